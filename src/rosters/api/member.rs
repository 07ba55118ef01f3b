use crate::{
    platform::{Done, Query, Result},
    rosters::model::{OccurrencePage, Overview, Picker, PlaceForm},
};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::enter,
    crate::{
        platform::{Error, parse_id},
        rosters::{
            crew::{self, Permission},
            places, staffing, store, views,
        },
        ui::Row,
    },
};

#[server(endpoint = "rosters/overview")]
pub async fn read_overview(query: Query) -> Result<Overview> {
    let (site, me) = enter()?;
    views::overview(&site, &me, &query).await
}

#[server(endpoint = "rosters/occurrence")]
pub async fn read_occurrence(id: String) -> Result<OccurrencePage> {
    let (site, me) = enter()?;
    views::page(&site, &me, parse_id(&id)?).await
}

#[server(endpoint = "rosters/sheet")]
pub async fn read_sheet(query: Query) -> Result<(String, Vec<Vec<String>>)> {
    views::sheet(&enter()?.0, &query).await
}

/// Suggestions for the `position` in the URL, for a coordinator. With none: whom I could hand my place to,
/// by name alone, since who is busy is not a member's to see.
#[server(endpoint = "rosters/picker")]
pub async fn read_picker(id: String, query: Query) -> Result<Picker> {
    let (site, me) = enter()?;
    let (mut tx, moment, search, is_hand_over) =
        (site.begin().await?, site.moment(), query.get("q"), !query.has("position"));
    let one = store::by_id(&mut tx, parse_id(&id)?).await?;
    let position = match is_hand_over {
        true => one.holds(me.id).map(|place| place.position),
        false => {
            crew::require(tx.db(), &me, Permission::ManageShifts).await.map(|_| query.parsed("position"))?
        }
    };
    let position = position.and_then(|id| one.plan.position(id)).ok_or_else(Error::not_found)?;
    let (mut candidates, traits) =
        (staffing::candidates(&mut tx, &one, &search).await?, crew::traits(tx.db()).await?);
    if is_hand_over {
        candidates.retain(|candidate| position.suits(&candidate.traits));
        candidates.sort_by(|one, other| one.name.cmp(&other.name));
    } else {
        staffing::rank(&mut candidates, moment, &one, position);
    }
    let people = candidates.iter().take(20).map(|candidate| Row {
        id: candidate.id.to_string(),
        title: candidate.name.clone(),
        detail: if is_hand_over { String::new() } else { candidate.reasons(moment, &one, position, &traits) },
    });
    Ok(Picker {
        id: one.id,
        position: position.id,
        title: position.name.clone(),
        lead: one.summary(moment),
        search,
        is_hand_over,
        people: people.collect(),
    })
}

#[server(endpoint = "rosters/join")]
pub async fn join(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let notice = places::join(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying(notice))
}

#[server(endpoint = "rosters/leave")]
pub async fn leave(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    places::leave(&mut tx, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("You are not on it."))
}

#[server(endpoint = "rosters/assign")]
pub async fn assign(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    places::assign(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/rosters/{}", form.id)).saying(if form.invite {
        "Invited."
    } else {
        "They are on."
    }))
}

#[server(endpoint = "rosters/remove")]
pub async fn remove_person(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    places::remove(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Done. We have told them."))
}

#[server(endpoint = "rosters/hand_over")]
pub async fn hand_over(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    places::hand_over(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/rosters/{}", form.id)).saying(if form.member.is_nil() {
        "The place stays yours."
    } else {
        "Offered. It is yours until they take it."
    }))
}

#[server(endpoint = "rosters/take_over")]
pub async fn take_over(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    places::answer_hand_over(&mut tx, &site, &me, &form, true).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("You are on."))
}

#[server(endpoint = "rosters/turn_down")]
pub async fn turn_down(form: PlaceForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    places::answer_hand_over(&mut tx, &site, &me, &form, false).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("We have told them."))
}
