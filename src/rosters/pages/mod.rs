mod editor;
mod occurrence;
mod overview;
mod staffing;

use super::{crew, model::Card};
use crate::ui::prelude::*;

pages! {
    roster_pages:
    "/rosters" => overview::page,
    "/rosters/sheet" => overview::sheet_page,
    "/rosters/new" => editor::page,
    "/rosters/crew" => crew::list_page,
    "/rosters/crew/:id" => crew::trait_page,
    "/rosters/:id" => occurrence::page,
    "/rosters/:id/edit" => editor::page,
    "/rosters/:id/people" => staffing::picker_page,
    "/rosters/:id/fill" => staffing::proposal_page,
}

fn bar((met, of): (i64, i64)) -> AnyView {
    view! { <Track of stretches=vec![(0, met)] class=if met < of { "track short" } else { "track" } /> }
        .into_any()
}

fn status(card: &Card) -> AnyView {
    view! {
        {bar(card.progress)}
        <p class="status"><b>{card.status.clone()}</b></p>
        {(!card.on_now.is_empty()).then(|| view! { <p class="muted">{format!("On now: {}", card.on_now)}</p> })}
        <Badges badges=card.badges.clone() />
    }
    .into_any()
}

/// A button that sends a `PlaceForm` with these fields.
fn button(
    action: &'static str,
    label: impl Into<String>,
    class: &'static str,
    fields: &[(&'static str, &str)],
) -> AnyView {
    let key: String = fields.iter().map(|(_, value)| *value).collect();
    let (label, fields) =
        (label.into(), each(fields, |(name, value)| view! { <Hidden name=*name value=value.to_string() /> }));
    view! { <Form action key class="inline stack">{fields} <Submit label class /></Form> }.into_any()
}
