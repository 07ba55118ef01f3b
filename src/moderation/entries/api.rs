use crate::{
    platform::{ById, Done, Query, Result},
    ui::{Choice, Rows},
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{
        changes,
        store::{self, Entry, Wanted},
    },
    crate::{
        accounts::{Rank, proficiencies::catalog, signed_in_as},
        platform::Error,
    },
};

#[derive(Clone, Serialize, Deserialize)]
pub struct EntryPage {
    pub id: String,
    pub name: String,
    pub about: String,
    pub is_pending: bool,
    pub peers: Vec<Choice>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct EntryForm {
    pub id: String,
    pub name: String,
    pub into: String,
}

#[server(endpoint = "entries/queue")]
pub async fn read_suggestions(query: Query) -> Result<Rows> {
    let (site, _) = signed_in_as(Rank::Leader)?;
    store::rows(&site, Wanted::Pending, &query.get("after")).await
}

#[server(endpoint = "entries/entry")]
pub async fn read_entry(id: String) -> Result<EntryPage> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let entry = changes::entry(&mut site.begin().await?, &me, &id).await?;
    let peers = store::peers(&site.db, &entry).await?;
    Ok(EntryPage {
        id,
        about: entry.describe(&site),
        is_pending: entry.suggested_at.is_some(),
        name: entry.name,
        peers,
    })
}

#[server(endpoint = "entries/approve")]
pub async fn approve_entry(form: EntryForm) -> Result<Done> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let name = catalog::parse_name(&form.name).map_err(|message| Error::field("name", message))?;
    let mut tx = site.begin().await?;
    let entry = changes::entry(&mut tx, &me, &form.id).await?;
    changes::approve(&mut tx, &me, &entry, &name).await?;
    tx.commit().await?;
    Ok(back_to_its_list(&entry).saying(format!("“{name}” is on the list.")))
}

#[server(endpoint = "entries/merge")]
pub async fn merge_entry(form: EntryForm) -> Result<Done> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let mut tx = site.begin().await?;
    let entry = changes::entry(&mut tx, &me, &form.id).await?;
    changes::merge(&mut tx, &me, &entry, &form.into).await?;
    tx.commit().await?;
    Ok(back_to_its_list(&entry).saying("Merged."))
}

#[server(endpoint = "entries/reject")]
pub async fn reject_entry(form: ById<String>) -> Result<Done> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let mut tx = site.begin().await?;
    let entry = changes::entry(&mut tx, &me, &form.id).await?;
    changes::reject(&mut tx, &site, &me, &entry).await?;
    tx.commit().await?;
    Ok(back_to_its_list(&entry).saying(format!("“{}” is removed.", entry.name)))
}

#[cfg(feature = "ssr")]
fn back_to_its_list(entry: &Entry) -> Done {
    Done::goto(if entry.suggested_at.is_some() { "/moderation/suggestions" } else { "/admin/catalog" })
}
