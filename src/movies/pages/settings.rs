//! A list's settings, and its files.

use super::{
    door::CopyButton,
    poster::avatar,
    room::{Room, gated, to_the_door},
};
use crate::{
    movies::{
        api,
        model::{Face, ListCard, Settings},
    },
    ui::prelude::*,
};
use uuid::Uuid;

pub fn settings_page() -> AnyView {
    load(|at| gated(api::read_settings(at.param("id"))), |page| page.map_or_else(to_the_door, settings))
}

fn heading(list: &ListCard, title: &'static str) -> AnyView {
    view! {
        <a class="back" href=format!("/movies/lists/{}", list.id)><Icon path=icon::BACK />{list.name.clone()}</a>
        <Heading title />
    }
    .into_any()
}

fn settings(Settings { list, invite_link, others }: Settings) -> AnyView {
    let (id, heading) = (list.id, heading(&list, "List settings"));
    let Some(code) = list.invite_code else {
        let leave = move || leave(id, "You will need an invite code to come back.");
        return view! { <Room narrow=true>{heading} {leave()}</Room> }.into_any();
    };
    let people = others.clone();
    let leave =
        move || leave(id, "You are the only one here, so the list and its movies are deleted for good.");
    view! {
        <Room narrow=true>
            {heading}
            {invitation(id, code, invite_link)}
            <Panel title="People">
                {people.is_empty().then(|| view! { <p class="muted">"Just you so far. Send someone the code."</p> })}
                <ul class="rows">{keyed(people, |(id, _)| id.to_string(), |person| member(id, person))}</ul>
            </Panel>
            <Form action=api::RenameList::PATH class="card stack">
                <Hidden name="id" value=id.to_string() />
                <Field name="name" label="List name" value=list.name />
                <Submit label="Rename" class="button" />
            </Form>
            {if others.is_empty() { leave() } else { transfer(id, others) }}
            <Confirm
                action=api::DeleteList::PATH
                id=id.to_string()
                label="Delete the list"
                consequence="The list and all of its movies go for good, for everyone on it."
                yes="Delete it for everyone"
            />
        </Room>
    }
    .into_any()
}

fn invitation(list: Uuid, code: String, url: String) -> AnyView {
    let text = code.clone();
    view! {
        <section class="marquee">
            <h2>"Invite code"</h2>
            <code class="secret">{code}</code>
            <div class="actions"><CopyButton text /> <ShareButton url label="Share link" /></div>
            <Confirm
                action=api::NewInvite::PATH
                id=list.to_string()
                label="Make a new code"
                consequence="The old code and link stop working. Nobody is removed."
                yes="Replace the code"
            />
        </section>
    }
    .into_any()
}

fn member(list: Uuid, (person, face): (Uuid, Face)) -> AnyView {
    let label = format!("Remove {}", face.name);
    view! {
        <li class="person">
            {avatar(&face)}
            <b>{face.name}</b>
            <Disclosure label="Remove">
                <Form action=api::RemoveMember::PATH key=person.to_string()>
                    <Hidden name="list" value=list.to_string() />
                    <Hidden name="person" value=person.to_string() />
                    <Submit label class="button danger" />
                </Form>
            </Disclosure>
        </li>
    }
    .into_any()
}

fn leave(list: Uuid, consequence: &'static str) -> AnyView {
    view! {
        <Disclosure label="Leave this list">
            <p>{consequence}</p>
            <Form action=api::LeaveList::PATH>
                <Hidden name="list" value=list.to_string() />
                <Submit label="Leave" class="button danger" />
            </Form>
        </Disclosure>
    }
    .into_any()
}

/// A popover opens and closes without JavaScript.
fn transfer(list: Uuid, others: Vec<(Uuid, Face)>) -> AnyView {
    let choices: Vec<_> = others.into_iter().map(|(id, face)| Choice::new(id, face.name)).collect();
    let values = choices.iter().take(1).map(|longest| longest.value.clone()).collect();
    view! {
        <div><button type="button" class="button" popovertarget="transfer">"Leave this list"</button></div>
        <div id="transfer" class="card" popover="auto" role="dialog" aria-labelledby="transfer-title">
            <Form action=api::LeaveList::PATH>
                <h2 id="transfer-title">"Transfer Ownership"</h2>
                <Hidden name="list" value=list.to_string() />
                <Chips name="person" label="Who runs the list once you have left?" choices values single=true />
                <Submit label="Transfer and leave" />
                <button type="button" class="button" popovertarget="transfer" popovertargetaction="hide">"Cancel"</button>
            </Form>
        </div>
    }
    .into_any()
}

pub fn import_page() -> AnyView {
    load(
        |at| gated(api::read_settings(at.param("id"))),
        |page| page.map_or_else(to_the_door, |page| import(page.list)),
    )
}

fn import(list: ListCard) -> AnyView {
    let (id, heading) = (list.id, heading(&list, "Import and export"));
    view! {
        <Room narrow=true>
            {heading}
            <Panel title="Bring in a watchlist">
                <p>"Export your watchlist from Letterboxd or IMDb, then choose the CSV file. Movies that are already here are left as they are."</p>
                <Form action=api::ImportMovies::PATH upload=true>
                    <Hidden name="list" value=id.to_string() />
                    <Field name="file" label="CSV file" kind="file" />
                    <Submit label="Import" />
                </Form>
            </Panel>
            <a class="button" href=format!("/movies/lists/{id}/export.csv") download>"Download this list as CSV"</a>
        </Room>
    }
    .into_any()
}
