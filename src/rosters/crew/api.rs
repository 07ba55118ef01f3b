use super::Permission;
use crate::{
    platform::{ById, Done, Query, Result},
    ui::Rows,
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use uuid::Uuid;
#[cfg(feature = "ssr")]
use {
    super::store::{self, ANYONE, Trait},
    crate::{
        accounts::{Member, Rank, signed_in},
        platform::{Checks, Error, Site, Tx, parse_id, profile::Area, text},
        ui::Row,
    },
};

#[derive(Clone, Serialize, Deserialize)]
pub struct TraitPage {
    pub form: TraitForm,
    pub is_anyone: bool,
    pub query: Query,
    pub people: Rows,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct TraitForm {
    pub id: String,
    pub is_tag: bool,
    pub category: String,
    pub name: String,
    pub permissions: Vec<Permission>,
    pub members: Vec<Uuid>,
    pub give: bool,
}

/// Also gives the permissions that the member may hand out: their own, or for an Admin all.
#[cfg(feature = "ssr")]
async fn enter() -> Result<(Tx, Member, Vec<Permission>)> {
    let site = Site::current();
    site.require(Area::Rosters).or(site.require(Area::Chat))?;
    let (me, mut tx) = (signed_in()?.1, site.begin().await?);
    let held = store::require(tx.db(), &me, Permission::ManageCrew).await?;
    let grantable = if me.rank == Rank::Admin { Permission::ALL.to_vec() } else { held };
    Ok((tx, me, grantable))
}

#[cfg(feature = "ssr")]
async fn find(tx: &mut Tx, id: Uuid) -> Result<Trait> {
    tx.lock("traits").await?;
    store::traits(tx.db()).await?.into_iter().find(|one| one.id == id).ok_or_else(Error::not_found)
}

#[cfg(feature = "ssr")]
fn within(grantable: &[Permission], permissions: &[Permission]) -> Result {
    match permissions.iter().find(|permission| !grantable.contains(permission)) {
        Some(lacked) => Err(Error::new(
            crate::platform::Code::Forbidden,
            format!("That takes “{}”, which you do not have.", lacked.label()),
        )),
        None => Ok(()),
    }
}

#[server(endpoint = "crew/list")]
pub async fn read_traits() -> Result<Rows> {
    let rows = store::traits(enter().await?.0.db()).await?.into_iter().map(|one| {
        let permissions: Vec<_> = one.permissions.iter().map(|permission| permission.label()).collect();
        Row {
            id: one.id.to_string(),
            title: one.label(),
            detail: text::dotted([
                if one.category.is_empty() { "Crew role" } else { "Tag" },
                &permissions.join(", "),
            ]),
        }
    });
    Ok(Rows { rows: rows.collect(), after: None })
}

#[server(endpoint = "crew/trait")]
pub async fn read_trait(id: String, query: Query) -> Result<TraitPage> {
    let (mut tx, ..) = enter().await?;
    let one = find(&mut tx, parse_id(&id)?).await?;
    let people =
        store::people(tx.db(), one.id, !query.has("add"), &query.get("q"), query.parsed("after")).await?;
    let form = TraitForm {
        id,
        is_tag: !one.category.is_empty(),
        category: one.category,
        name: one.name,
        permissions: one.permissions,
        ..TraitForm::default()
    };
    Ok(TraitPage { form, is_anyone: one.id == ANYONE, query, people })
}

#[server(endpoint = "crew/save")]
pub async fn save_trait(form: TraitForm) -> Result<Done> {
    const MOST: usize = 200;
    let (mut tx, me, grantable) = enter().await?;
    let before = if form.id.is_empty() { None } else { Some(find(&mut tx, parse_id(&form.id)?).await?) };
    let is_tag = before.as_ref().map_or(form.is_tag, |before| !before.category.is_empty());
    let mut checks = Checks::default();
    let name = checks.field("name", text::line(&form.name, "a name", 40));
    let category = if is_tag {
        checks.field("category", text::line(&form.category, "a category", 40))
    } else {
        String::new()
    };
    checks.require(
        "name",
        before.is_some() || store::traits(tx.db()).await?.len() < MOST,
        "A site can have 200 roles and tags.",
    );
    checks.finish()?;
    let id = before.as_ref().map_or_else(Uuid::new_v4, |before| before.id);
    let permissions: Vec<_> = Permission::ALL
        .iter()
        .copied()
        .filter(|permission| !is_tag && form.permissions.contains(permission))
        .collect();
    within(
        &grantable,
        &[&permissions[..], &before.map(|before| before.permissions).unwrap_or_default()].concat(),
    )?;
    let after = Trait { id, category, name: if id == ANYONE { "Anyone".into() } else { name }, permissions };
    store::put(&mut tx, &after).await?;
    me.audit(&mut tx, "crew_trait_saved", None, &format!("{} {:?}", after.label(), after.permissions))
        .await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/rosters/crew/{id}?add=1")).saying("Saved."))
}

#[server(endpoint = "crew/set_people")]
pub async fn set_people(form: TraitForm) -> Result<Done> {
    let (mut tx, me, grantable) = enter().await?;
    let one = find(&mut tx, parse_id(&form.id)?).await?;
    within(&grantable, &one.permissions)?;
    if form.members.is_empty() {
        return Err(Error::field("members", "Tick at least one person."));
    }
    if form.give {
        store::give(&mut tx, one.id, &form.members).await?
    } else {
        store::take(&mut tx, one.id, &form.members).await?
    }
    for &member in &form.members {
        me.audit(
            &mut tx,
            if form.give { "crew_trait_given" } else { "crew_trait_taken" },
            Some(member),
            &one.label(),
        )
        .await?;
    }
    tx.commit().await?;
    Ok(Done::stay()
        .saying(format!("Changed for {}.", text::count(form.members.len() as i64, "person", "people"))))
}

#[server(endpoint = "crew/delete")]
pub async fn delete_trait(form: ById) -> Result<Done> {
    let (mut tx, me, grantable) = enter().await?;
    let one = find(&mut tx, form.id).await?;
    within(&grantable, &one.permissions)?;
    store::delete(&mut tx, one.id).await?;
    me.audit(&mut tx, "crew_trait_deleted", None, &one.label()).await?;
    tx.commit().await?;
    Ok(Done::goto("/rosters/crew").saying("Deleted."))
}
