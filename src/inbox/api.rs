use super::model::Inbox;
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::store,
    crate::{
        accounts::signed_in,
        platform::live::{self, Audience},
    },
};

#[server(endpoint = "inbox/list")]
pub async fn read_inbox(query: Query) -> Result<Inbox> {
    let (site, me) = signed_in()?;
    store::page(&site, me.id, query.parsed("after")).await
}

#[server(endpoint = "inbox/open")]
pub async fn open_notification(form: ById<i64>) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let link = store::open(&mut tx, me.id, form.id).await?;
    live::publish(&mut tx, "inbox", &[Audience::Member(me.id)]).await?;
    tx.commit().await?;
    Ok(Done::goto(link))
}

/// Takes the newest one on the page, so that one which arrives meanwhile stays unread.
#[server(endpoint = "inbox/read_all")]
pub async fn read_all(form: ById<i64>) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    store::read_up_to(&mut tx, me.id, form.id).await?;
    live::publish(&mut tx, "inbox", &[Audience::Member(me.id)]).await?;
    tx.commit().await?;
    Ok(Done::stay())
}
