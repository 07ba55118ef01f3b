use crate::{
    chat::{
        model::{ExportForm, ExportPage},
        protocol::wire::{Share, Transcript},
    },
    platform::{ById, Done, Result},
};
use leptos::prelude::*;
use uuid::Uuid;
#[cfg(feature = "ssr")]
use {
    super::inside::*,
    crate::chat::server::{access, exports},
    crate::platform::parse_id,
};

#[server(endpoint = "chat/export")]
pub async fn read_export(id: String) -> Result<ExportPage> {
    let (mut tx, me) = begin().await?;
    let chat = access::exporting(&mut tx, &me, parse_id(&id)?).await?;
    exports::page(&mut tx, &me, &chat).await
}

#[server(endpoint = "chat/request_export")]
pub async fn request_export(form: ExportForm) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let chat = access::exporting(&mut tx, &me, form.id).await?;
    exports::request(&mut tx, &me, &chat, &form.reason).await?;
    finish(tx, Done::stay().saying("The other encryption admins have been asked.")).await
}

#[server(endpoint = "chat/withdraw_export")]
pub async fn withdraw_export(form: ById) -> Result<Done> {
    let (mut tx, me) = begin().await?;
    let chat = access::exporting(&mut tx, &me, form.id).await?;
    exports::withdraw(&mut tx, &chat).await?;
    me.audit(&mut tx, "chat_export_closed", None, &chat.title).await?;
    finish(tx, Done::stay().saying("Request closed.")).await
}

#[server(endpoint = "chat/approve_export")]
pub async fn approve_export(
    id: Uuid,
    #[server(default)] request: Uuid,
    #[server(default)] json: String,
) -> Result<()> {
    let (mut tx, me) = begin().await?;
    let chat = access::exporting(&mut tx, &me, id).await?;
    exports::approve(&mut tx, &me, &chat, request, &unpack::<Vec<Share>>(&json)?).await?;
    tx.commit().await
}

#[server(endpoint = "chat/release_export")]
pub async fn release_export(id: Uuid) -> Result<Vec<Share>> {
    let (mut tx, me) = begin().await?;
    let mut chat = access::exporting(&mut tx, &me, id).await?;
    let shares = exports::release(&mut tx, &me, &mut chat).await?;
    finish(tx, shares).await
}

#[server(endpoint = "chat/exported")]
pub async fn read_exported(id: Uuid, before: Option<i64>) -> Result<Transcript> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let chat = access::exporting(&mut tx, &me, id).await?;
    exports::transcript(&site, &mut tx, &me, &chat, before).await
}
