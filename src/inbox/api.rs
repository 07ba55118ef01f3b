use super::model::{Inbox, Preferences, PreferencesForm, Subscription};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{preferences, push, store},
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

#[server(endpoint = "inbox/preferences")]
pub async fn read_preferences() -> Result<Preferences> {
    let (site, me) = signed_in()?;
    preferences::read(&site, &me).await
}

#[server(endpoint = "inbox/save_preferences")]
pub async fn save_preferences(form: PreferencesForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    preferences::save(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Notification settings saved."))
}

#[server(endpoint = "inbox/start_push")]
pub async fn start_push(form: Subscription) -> Result<Done> {
    let (site, me) = signed_in()?;
    push::public_key(&site).await?;
    let mut tx = site.begin().await?;
    push::subscribe(&mut tx, me.login_id, &form).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Push is on for this device."))
}

#[server(endpoint = "inbox/stop_push")]
pub async fn stop_push() -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    push::unsubscribe(&mut tx, me.login_id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Push is off for this device."))
}
