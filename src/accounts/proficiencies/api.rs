use super::model::{NewLocation, Picked, Picker};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{catalog, model::Step, store},
    crate::{
        accounts::signed_in,
        platform::{
            Checks, Error, Tx, db,
            limits::Limit,
            live::{self, Audience},
            parse_id,
            profile::Area,
        },
    },
};

#[cfg(feature = "ssr")]
const SHOWN: i64 = 24;

#[server(endpoint = "proficiencies/picker")]
pub async fn read_picker(query: Query) -> Result<Picker> {
    let (site, me) = signed_in()?;
    let search = query.get("q");
    let (step, more) = if let Some(id) = query.parsed("location") {
        let mut found = catalog::job_roles(&site.db, Some(id), &search, SHOWN + 1).await?;
        let more = db::page(&mut found, SHOWN, |_| ()).is_some();
        (Step::JobRoles { location: catalog::location(&site.db, id).await?, found }, more)
    } else {
        let mut found = catalog::locations(&site.db, query.parsed("property"), &search, SHOWN + 1).await?;
        let more = db::page(&mut found, SHOWN, |_| ()).is_some();
        (Step::Location { properties: catalog::properties(&site.db).await?, found }, more)
    };
    Ok(Picker {
        query,
        mine: store::of(&site.db, me.id).await?,
        has_board: site.has(Area::Board),
        step,
        more,
    })
}

#[server(endpoint = "proficiencies/add")]
pub async fn add_proficiencies(form: Picked) -> Result<Done> {
    const MOST: usize = 200;
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    tx.lock(&format!("proficiencies:{}", me.id)).await?;
    let location = catalog::location(tx.db(), form.location).await?;
    let mut job_roles = form.job_roles;
    if !form.new_job_role.trim().is_empty() {
        let name = catalog::parse_name(&form.new_job_role)
            .map_err(|message| Error::field("new_job_role", message))?;
        let entry = catalog::add_job_role(&mut tx, &name, Some(me.id)).await?;
        job_roles.push(count_suggestion(&mut tx, me.id, entry).await?);
    }
    if job_roles.is_empty() {
        return Err(Error::field("job_roles", "Choose at least one job role, or add yours."));
    }
    store::add(&mut tx, me.id, location.id, &job_roles).await?;
    if store::of(tx.db(), me.id).await?.len() > MOST {
        return Err(Error::field(
            "job_roles",
            format!("You can have {MOST} proficiencies. Remove one first."),
        ));
    }
    live::reauthorise(&mut tx, me.id).await?;
    tx.commit().await?;
    Ok(Done::goto("/profile/proficiencies").saying(format!("Added {}.", location.name)))
}

#[server(endpoint = "proficiencies/remove")]
pub async fn remove_proficiency(form: ById<String>) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    store::remove(&mut tx, me.id, parse_id(&form.id)?).await?;
    live::reauthorise(&mut tx, me.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Removed. You can add it again below."))
}

#[server(endpoint = "proficiencies/suggest_location")]
pub async fn suggest_location(form: NewLocation) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut checks = Checks::default();
    let property = checks.field("property", form.property.parse().map_err(|_| "Choose a property.".into()));
    let name = checks.field("name", catalog::parse_name(&form.name));
    checks.finish()?;
    let mut tx = site.begin().await?;
    let entry = catalog::add_location(&mut tx, property, &name, Some(me.id)).await?;
    let id = count_suggestion(&mut tx, me.id, entry).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/profile/proficiencies?location={id}")))
}

/// A name that was already there suggests nothing, and costs nothing.
#[cfg(feature = "ssr")]
async fn count_suggestion(tx: &mut Tx, member: uuid::Uuid, entry: catalog::Entry) -> Result<i64> {
    const SUGGESTIONS: Limit = Limit {
        name: "suggestions",
        most: 10,
        within: chrono::TimeDelta::hours(24),
        refusal: "You can suggest 10 locations or job roles a day.",
    };
    if entry.is_new {
        SUGGESTIONS.take(tx, member).await?;
        live::publish(tx, "badges", &[Audience::Leaders]).await?;
    }
    Ok(entry.id)
}
