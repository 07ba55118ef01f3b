use super::{bar, button, status};
use crate::{
    rosters::{
        api,
        model::{OccurrencePage, PositionView},
    },
    ui::prelude::*,
};

pub fn page() -> AnyView {
    refresh_on("rosters");
    load(|at| api::read_occurrence(at.param("id")), occurrence)
}

fn occurrence(
    OccurrencePage { card, facts, positions, repeats, manages, offers }: OccurrencePage,
) -> AnyView {
    let id = card.id.to_string();
    let offers = each(offers, |offer| {
        let fields = [("id", &*id), ("member", &offer.id)];
        let (take, refuse) = (
            button(api::TakeOver::PATH, "Take it", "button primary", &fields),
            button(api::TurnDown::PATH, "No, thanks", "button", &fields),
        );
        view! { <Panel title=offer.title><p>{offer.detail}</p> <div class="actions">{take} {refuse}</div></Panel> }
    });
    view! {
        <Heading title=card.title.clone() lead=card.when.clone() back=("Rosters", "/rosters") />
        <div class="card stack timely">{status(&card)} <Facts facts /></div>
        {offers}
        {manages.then(|| coordinate(id.clone(), repeats, card.progress.0 < card.progress.1))}
        {each(positions, |one| position(&id, one, repeats, manages))}
    }
    .into_any()
}

fn coordinate(id: String, repeats: bool, is_short: bool) -> AnyView {
    let cancelled = id.clone();
    view! {
        <div class="actions">
            {is_short.then(|| view! {
                <a class="button primary" href=format!("/rosters/{id}/fill")>"Fill this shift"</a>
                <Confirm action=api::CallForHelp::PATH id=id.clone() label="Call for help" consequence="Everyone who could close a gap is notified." yes="Ask them all" />
            })}
            <a class="button" href=format!("/rosters/{id}/edit")>"Edit"</a>
            <a class="button" href=format!("/rosters/new?copy={id}")>"Duplicate"</a>
            <Disclosure label="Cancel">
                <Form action=api::CancelShift::PATH>
                    <Hidden name="id" value=cancelled />
                    {repeats.then(|| super::editor::reach("Cancel"))}
                    <p>"Everyone on it loses their place, and is told."</p>
                    <Submit label="Cancel it" class="button danger" />
                </Form>
            </Disclosure>
        </div>
    }
    .into_any()
}

fn position(id: &str, one: PositionView, repeats: bool, manages: bool) -> AnyView {
    let position = one.id.to_string();
    let (once, every) =
        ([("id", id), ("position", &position)], [("id", id), ("position", &position), ("every", "true")]);
    let people = each(one.people, |(person, can_approve, can_remove)| {
        let fields = [("id", id), ("position", &position), ("member", &person.id)];
        let approve = can_approve.then(|| button(api::Assign::PATH, "Approve", "button", &fields));
        let remove = can_remove.then(|| {
            button(
                api::RemovePerson::PATH,
                if can_approve { "Refuse" } else { "Remove" },
                "button quiet",
                &fields,
            )
        });
        view! { <li class="spread"><p>{person.title} <small>{person.detail}</small></p> <div class="actions">{approve} {remove}</div></li> }
    });
    let joins_every = repeats && one.join.as_deref() == Some("Join");
    view! {
        <section class="card stack" aria-label=one.name.clone()>
            <h2>{one.name.clone()} <small>{one.about}</small></h2>
            {bar(one.progress)}
            <ul class="rows">{people}</ul>
            <div class="actions">
                {one.join.map(|label| button(api::Join::PATH, label, "button", &once))}
                {joins_every.then(|| button(api::Join::PATH, "Join every time", "button", &every))}
                {one.leave.map(|label| button(api::Leave::PATH, label, "button", &once))}
                {(repeats && one.is_mine).then(|| button(api::Leave::PATH, "Leave this and later ones", "button", &every))}
                {(one.is_mine && !one.is_handing).then(|| view! { <a class="button" href=format!("/rosters/{id}/people")>"Hand it over"</a> })}
                {one.is_handing.then(|| button(api::HandOver::PATH, "Keep my place", "button", &once))}
                {manages.then(|| view! { <a class="button quiet" href=format!("/rosters/{id}/people?position={position}")>"Find people"</a> })}
            </div>
        </section>
    }
    .into_any()
}
