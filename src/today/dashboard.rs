use super::api::Today;
use crate::{board::PostCard, ui::prelude::*};

pub fn today(today: Today) -> AnyView {
    let offers = today.offers.map(|cards| {
        view! {
            <h2>"Next on your board"</h2>
            <div class="cards">{each(cards, |card| view! { <PostCard card /> })}</div>
            <a class="button primary" href="/board">"Open the board"</a>
        }
    });
    view! {
        <Heading title="Today" lead=today.date />
        <Panel title=today.name>
            <p class="muted">{today.email}</p>
            <Badges badges=vec![Tone::Accent.badge(today.rank)] />
            <a class="button" href="/profile">"View profile"</a>
        </Panel>
        {offers}
    }
    .into_any()
}
