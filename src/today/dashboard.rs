use super::api::Today;
use crate::{
    board::{PostCard, trades::suggestion_list},
    schedule::item_list,
    ui::prelude::*,
};

pub fn today(today: Today) -> AnyView {
    let waiting = (!today.waiting.is_empty()).then(|| {
        let rows =
            each(today.waiting, |row| view! { <MenuLink href=row.id label=row.title detail=row.detail /> });
        view! { <h2>"Waiting on you"</h2> <ul class="menu">{rows}</ul> }
    });
    let next = match today.next.is_empty() {
        true => view! { <p class="note">"Nothing yet. " <a href="/schedule/import">"Import your schedule"</a> " to be warned of clashes."</p> }.into_any(),
        false => item_list(today.next),
    };
    let has_matches = !today.matches.posts.is_empty() || !today.matches.suggestions.is_empty();
    let matches = has_matches
        .then(|| view! { {section("Matches for you", "/trades/matches")} {suggestion_list(today.matches)} });
    let offers = today.offers.map(|cards| {
        view! { {section("Shifts that fit", "/board?fits=true")} <div class="cards">{each(cards, |card| view! { <PostCard card /> })}</div> }
    });
    view! {
        <Heading title="Today" lead=today.date />
        <section class="card spread">
            <div><h2>{today.name}</h2> <small>{today.email}</small> <small>{today.joined}</small> <Badges badges=vec![Tone::Accent.badge(today.rank)] /></div>
            <a class="button" href="/profile">"View profile"</a>
        </section>
        {waiting}
        {section("Next up", "/schedule")}
        <div class="timely">{next}</div>
        {matches}
        {offers}
    }
    .into_any()
}

fn section(title: &'static str, href: &'static str) -> AnyView {
    view! { <div class="spread"><h2>{title}</h2> <a class="button quiet" href=href aria-label=format!("See all: {title}")>"See all"</a></div> }.into_any()
}
