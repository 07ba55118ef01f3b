#[cfg(feature = "ssr")]
use crate::{
    accounts::Member,
    platform::{
        Code, Error, Site, Tx, jobs,
        limits::Limit,
        once::{self, Request},
        parse_id, text,
    },
    rosters::{
        crew::{self, Permission},
        form,
        jobs::Call,
        occurrence::{Place, Standing},
        places,
        repeat::{Repeat, Rule},
        series::{self, Reach},
        staffing, store,
    },
    ui::Choice,
};
use crate::{
    platform::{ById, Done, Query, Result},
    rosters::model::{Editor, Fields, PlaceForm, Proposal},
};
use leptos::prelude::*;

#[cfg(feature = "ssr")]
async fn enter() -> Result<(Site, Member, Tx)> {
    let (site, me) = super::enter()?;
    let mut tx = site.begin().await?;
    crew::require(tx.db(), &me, Permission::ManageShifts).await?;
    Ok((site, me, tx))
}

/// The form for the occurrence `id`; or for a new shift, like the one that `copy` in the URL names.
#[server(endpoint = "coordinate/editor")]
pub async fn read_editor(id: String, query: Query) -> Result<Editor> {
    let (_, _, mut tx) = enter().await?;
    let traits = crew::traits(tx.db())
        .await?
        .iter()
        .filter(|one| one.id != crew::ANYONE)
        .map(|one| Choice::new(one.id, one.label()))
        .collect();
    let source = if id.is_empty() { query.get("copy") } else { id.clone() };
    if source.is_empty() {
        return Ok(Editor { fields: Fields::new(), positions: 0, traits, repeats: false });
    }
    let one = store::by_id(&mut tx, parse_id(&source)?).await?;
    let rule = Rule { first: one.date, ..store::series(&mut tx, one.shift).await?.rule };
    let mut fields = form::fill(&rule, &one.plan);
    let repeats = !id.is_empty() && rule.repeat != Repeat::Never;
    fields.insert(if id.is_empty() { "date" } else { "id" }.into(), vec![id]);
    Ok(Editor { fields, positions: one.plan.positions.len(), traits, repeats })
}

#[server(endpoint = "coordinate/save")]
pub async fn save_shift(form: Fields) -> Result<Done> {
    let (site, me, mut tx) = enter().await?;
    let (traits, today) = (crew::traits(tx.db()).await?, site.moment().today());
    let shown = if form::value(&form, "id").is_empty() {
        let (rule, plan) = form::parse(&form, &traits, Vec::new(), today)?;
        match once::claim(&mut tx, me.id, form::value(&form, "request_key")).await? {
            Request::First(id) => series::create(&mut tx, &site, id, me.id, rule, plan).await?,
            Request::Repeat(id) => series::first_occurrence(&mut tx, id).await?,
        }
    } else {
        let one = store::open(&mut tx, parse_id(form::value(&form, "id"))?).await?;
        let (rule, plan) = form::parse(
            &form,
            &traits,
            one.plan.positions.iter().map(|position| position.id).collect(),
            today,
        )?;
        let reach = Reach::parse(form::value(&form, "reach")).unwrap_or(Reach::All);
        series::edit(&mut tx, &site, one.id, reach, rule, plan).await?
    };
    tx.commit().await?;
    Ok(Done::goto(format!("/rosters/{shown}")).saying("Shift saved."))
}

#[server(endpoint = "coordinate/cancel")]
pub async fn cancel_shift(form: PlaceForm) -> Result<Done> {
    let (site, me, mut tx) = enter().await?;
    series::cancel(&mut tx, &site, form.id, Reach::parse(&form.reach).unwrap_or(Reach::One)).await?;
    let summary = store::by_id(&mut tx, form.id).await?.summary(site.moment());
    me.audit(&mut tx, "shift_cancelled", None, &summary).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Cancelled. Everyone on it has been told."))
}

#[server(endpoint = "coordinate/proposal")]
pub async fn read_proposal(id: String) -> Result<Proposal> {
    let (site, _, mut tx) = enter().await?;
    let (one, traits) = (store::by_id(&mut tx, parse_id(&id)?).await?, crew::traits(tx.db()).await?);
    let candidates = staffing::candidates(&mut tx, &one, "").await?;
    let (mut after, mut choices) = (one.clone(), Vec::new());
    for (position, person) in staffing::fill(&candidates, site.moment(), &one) {
        let label = format!(
            "{}: {} ({})",
            position.name,
            person.name,
            person.reasons(site.moment(), &one, position, &traits)
        );
        choices.push(Choice::new(format!("{}.{}", position.id, person.id), label));
        let (name, traits) = (person.name.clone(), person.traits.clone());
        after.places.push(Place {
            id: person.id,
            member: person.id,
            name,
            traits,
            position: position.id,
            standing: Standing::Joined,
            handing_to: None,
        });
    }
    Ok(Proposal { id: one.id, choices, outcome: after.status(&traits) })
}

#[server(endpoint = "coordinate/fill")]
pub async fn fill_shift(form: PlaceForm) -> Result<Done> {
    let (site, me, mut tx) = enter().await?;
    for proposed in &form.proposed {
        let (position, member) = proposed.split_once('.').unwrap_or_default();
        let place = PlaceForm {
            id: form.id,
            position: parse_id(position)?,
            member: parse_id(member)?,
            invite: form.invite,
            ..PlaceForm::default()
        };
        places::assign(&mut tx, &site, &me, &place).await.map_err(|error| match error.code {
            Code::Confirm => {
                Error::conflict("Someone's plans have changed since this was proposed. Look it over again.")
            }
            _ => error,
        })?;
    }
    tx.commit().await?;
    let people = text::count(form.proposed.len() as i64, "person", "people");
    Ok(Done::goto(format!("/rosters/{}", form.id))
        .saying(format!("{} {people}.", if form.invite { "Invited" } else { "Assigned" })))
}

#[server(endpoint = "coordinate/call")]
pub async fn call_for_help(form: ById) -> Result<Done> {
    const CALLS: Limit = Limit {
        name: "calls",
        most: 1,
        within: chrono::TimeDelta::hours(6),
        refusal: "Everyone has been asked about this shift lately.",
    };
    let (_, _, mut tx) = enter().await?;
    let occurrence = store::open(&mut tx, form.id).await?.id;
    CALLS.take(&mut tx, occurrence).await?;
    jobs::enqueue(&mut tx, &Call { occurrence }).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("We are asking everyone who could help."))
}
