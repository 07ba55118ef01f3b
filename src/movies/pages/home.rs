use super::{
    dice::{RollButtons, stage},
    landing::{Logo, landing},
    poster::avatar,
    room::{HOME, Room, gated, query, to_the_door},
};
use crate::{
    movies::{
        api,
        model::{Colour, Home, ListCard, Lists},
    },
    ui::prelude::*,
};

pub fn home_page() -> AnyView {
    load(
        |_| api::read_home(),
        |home| match home {
            Home::Landing { reel, spin } => landing(reel, spin),
            Home::Lists(home) => lists(home),
        },
    )
}

fn lists(Lists { me, lists, roll, guest }: Lists) -> AnyView {
    // Here and not in `home_page`, so that a visitor holds no stream open.
    refresh_on("movies");
    let edition: Vec<_> = lists.iter().map(|list| list.id.to_string()).collect();
    let cards = match lists.is_empty() {
        true => view! {
            <Empty title="No lists yet"><p>"Create one and invite your friends, or join theirs with its code."</p></Empty>
        }
        .into_any(),
        false => view! { <ul class="tickets">{each(lists, ticket)}</ul> }.into_any(),
    };
    let winner = |_: &_, teaser| view! { <div class="winner">{teaser}</div> }.into_any();
    view! {
        <Room>
            {guest.map(offer_to_adopt)}
            <div class="marquee lobby" data-keep=format!("home {}", edition.join(" "))>
                <Logo tagline="Can't decide? Roll across all of your lists." />
                {stage(roll.map(|roll| *roll), String::new(), winner)}
                <RollButtons action=api::RollDice::PATH />
                <div class="actions">
                    <a class="button" href="/movies/new">"Create List"</a>
                    <a class="button" href="/movies/join">"Join with a Code"</a>
                </div>
            </div>
            <div class="spread">
                <h2>"Your lists"</h2>
                <a class="button quiet" href="/movies/me">{avatar(&me)} {me.name} <span class="unseen">" settings"</span></a>
            </div>
            {cards}
        </Room>
    }
    .into_any()
}

fn ticket(list: ListCard) -> AnyView {
    let colour = Colour::suiting(&list.name).as_str();
    view! {
        <li>
            <a class="card" data-colour=colour href=format!("/movies/lists/{}", list.id)>
                <span class="spread">
                    <b>{list.name}</b>
                    <span>{list.movies} " " <span role="img" aria-label="movies">"🎬"</span></span>
                </span>
                <small>"Created by: " {list.creator}</small>
                {list.invite_code.map(|code| view! { <small>"Invite code: " <code>{code}</code></small> })}
            </a>
        </li>
    }
    .into_any()
}

fn offer_to_adopt(guest: String) -> AnyView {
    view! {
        <Panel title="Bring your lists along">
            <p>{format!("This browser also has the guest {guest}. If that is you, move those lists into your account.")}</p>
            <ActionButton action=api::AdoptGuest::PATH label="Move them to my account" class="button primary" />
        </Panel>
    }
    .into_any()
}

pub fn new_list_page() -> AnyView {
    load(|_| gated(api::read_account()), |me| me.map_or_else(to_the_door, |_| new_list()))
}

fn new_list() -> AnyView {
    view! {
        <Room narrow=true>
            <Heading title="Create a list" back=HOME lead="You get a two-word code for your friends to join with." />
            <Form action=api::CreateList::PATH>
                <Field name="name" label="List name" hint="Such as “Friday nights”." />
                <Submit label="Create List" />
            </Form>
        </Room>
    }
    .into_any()
}

pub fn join_page() -> AnyView {
    load(|_| gated(api::read_account()), |me| me.map_or_else(to_the_door, |_| join()))
}

fn join() -> AnyView {
    view! {
        <Room narrow=true>
            <Heading title="Join a list" back=HOME lead="Ask whoever runs the list for its code." />
            <Form action=api::JoinList::PATH>
                <Field name="code" label="Invite code" value=query().get("code") hint="Two words, such as WOLF-MOON." />
                <Submit label="Join" />
            </Form>
        </Room>
    }
    .into_any()
}
