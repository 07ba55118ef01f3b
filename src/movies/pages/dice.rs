//! The roll buttons, and the stage that a roll lands on. `show.css` plays it when its element appears.

use super::poster::{eager_poster, poster};
use crate::{
    movies::{
        api,
        model::{Roll, Teaser},
    },
    ui::prelude::*,
};

pub const UNMATCHED: &str = "No matches — showing full list";

/// `list` is empty for a roll that belongs to no one list.
#[component]
pub fn RollButtons(action: &'static str, #[prop(optional)] list: String) -> AnyView {
    let for_mood = list.clone();
    view! {
        <div class="dice" on:submit=|_| look_at_stage()>
            <Form action class="roll">
                <Hidden name="list" value=list />
                <button class="button primary"><Icon path=icon::DICE />"Roll the Dice!"</button>
            </Form>
            <Disclosure label="Genre Roll!">
                <Form action key="mood">
                    <Hidden name="list" value=for_mood />
                    <Field name="mood" label="Genres or feelings" hint="Try “action, excited”, “cozy” or “nostalgic comedy”." />
                    <Submit label="Roll these" />
                </Form>
            </Disclosure>
        </div>
    }
    .into_any()
}

/// The buttons stay pinned while the stage scrolls away.
fn look_at_stage() {
    let stage = document().get_element_by_id("stage");
    stage
        .filter(|stage| stage.get_bounding_client_rect().top() < 0.0)
        .inspect(|stage| stage.scroll_into_view());
}

pub fn teaser(film: &Teaser, caption: String) -> AnyView {
    view! {
        {poster(film, "w342")}
        <span class="billing">
            <small>{caption}</small>
            <strong>{film.full_title()}</strong>
            <small>{film.genre_names()}</small>
        </span>
    }
    .into_any()
}

/// The region stays while its words change, so that a screen reader hears them.
pub fn announcement(result: Option<(&Teaser, bool)>) -> AnyView {
    let words = result.map(|(film, unmatched)| {
        format!("The dice chose {}. {}", film.full_title(), if unmatched { UNMATCHED } else { "" })
    });
    view! { <p class="unseen" aria-live="polite">{words.unwrap_or_default()}</p> }.into_any()
}

/// `present` wraps the winner's teaser.
pub fn stage(roll: Option<Roll>, list: String, present: fn(&Roll, AnyView) -> AnyView) -> AnyView {
    let spoken = announcement(roll.as_ref().map(|roll| (&roll.winner.film, roll.unmatched)));
    let landing = move |roll: Roll| {
        let caption =
            roll.by.as_ref().map_or_else(|| "The dice chose".into(), |name| format!("{name} rolled"));
        let news = format!("{caption} {}", roll.winner.film.title);
        let (list, mood) = (list.clone(), roll.mood.clone());
        view! {
            <div class="marquee throw" class:fresh=roll.fresh>
                <div class="rivals" aria-hidden="true">{each(&roll.rivals, eager_poster)}</div>
                {present(&roll, teaser(&roll.winner.film, caption))}
                {roll.unmatched.then(|| view! { <p class="later">{UNMATCHED}</p> })}
                <Form action=api::RollDice::PATH key="again" class="later">
                    <Hidden name="list" value=list />
                    <Hidden name="mood" value=mood />
                    <Submit label="Roll again" class="button" />
                </Form>
                {(roll.fresh && roll.by.is_some()).then(|| view! { <p class="toast news" aria-hidden="true">{news}</p> })}
            </div>
        }
        .into_any()
    };
    view! { <div id="stage">{spoken} {keyed(roll.into_iter().collect(), |roll| roll.id.to_string(), landing)}</div> }.into_any()
}
