use crate::{
    chat::protocol::wire::{Account, Keyring, Outcome, Want},
    platform::{Done, Result},
};
use leptos::prelude::*;
use uuid::Uuid;
#[cfg(feature = "ssr")]
use {
    super::inside::*,
    crate::chat::protocol::wire::Grant,
    crate::chat::server::{access, grants, identities, membership, sessions},
};

#[server(endpoint = "chat/account")]
pub async fn read_account() -> Result<Account> {
    let (mut tx, me) = begin().await?;
    identities::account(&mut tx, me.id).await
}

#[server(endpoint = "chat/publish")]
pub async fn publish_key(#[server(default)] key: String, #[server(default)] afresh: bool) -> Result<Account> {
    let (mut tx, me) = begin().await?;
    identities::publish(&mut tx, &me, &key, afresh).await?;
    let account = identities::account(&mut tx, me.id).await?;
    finish(tx, account).await
}

#[server(endpoint = "chat/back_up")]
pub async fn keep_backup(#[server(default)] key: String, #[server(default)] sealed: String) -> Result<()> {
    let (mut tx, me) = begin().await?;
    identities::keep_backup(&mut tx, &me, &key, &sealed).await?;
    tx.commit().await
}

#[server(endpoint = "chat/ask_to_link")]
pub async fn ask_to_link(#[server(default)] key: String) -> Result<()> {
    let (mut tx, me) = begin().await?;
    identities::ask_to_link(&mut tx, &me, &key).await?;
    tx.commit().await
}

#[server(endpoint = "chat/approve_link")]
pub async fn approve_link(#[server(default)] key: String, #[server(default)] sealed: String) -> Result<()> {
    let (mut tx, me) = begin().await?;
    identities::approve_link(&mut tx, &me, &key, &sealed).await?;
    tx.commit().await
}

#[server(endpoint = "chat/end_link")]
pub async fn end_link() -> Result<Done> {
    let (mut tx, me) = begin().await?;
    identities::end_link(&mut tx, &me).await?;
    finish(tx, Done::stay()).await
}

#[server(endpoint = "chat/epoch")]
pub async fn read_epoch(id: Uuid) -> Result<i64> {
    let (mut tx, me) = begin().await?;
    let (mut chat, _) = access::writing(&mut tx, &me, id).await?;
    sessions::export_key(&mut tx, &mut chat).await?;
    finish(tx, chat.epoch).await
}

#[server(endpoint = "chat/keyring")]
pub async fn read_keyring(id: Uuid) -> Result<Keyring> {
    let (mut tx, me) = begin().await?;
    let (mut chat, _) = access::writing(&mut tx, &me, id).await?;
    let keyring = sessions::keyring(&mut tx, &mut chat).await?;
    finish(tx, keyring).await
}

#[server(endpoint = "chat/open_session")]
pub async fn open_session(id: Uuid, #[server(default)] json: String) -> Result<Outcome> {
    let (mut tx, me) = begin().await?;
    let (mut chat, _) = access::writing(&mut tx, &me, id).await?;
    let outcome = sessions::open(&mut tx, &me, &mut chat, &unpack(&json)?).await?;
    finish(tx, outcome).await
}

#[server(endpoint = "chat/grant")]
pub async fn give_keys(id: Uuid, #[server(default)] json: String) -> Result<()> {
    let (mut tx, me) = begin().await?;
    access::writing(&mut tx, &me, id).await?;
    grants::give(&mut tx, id, me.id, &unpack::<Vec<Grant>>(&json)?).await?;
    tx.commit().await
}

/// For each chat, some of the keys that its members wait for and that the caller holds.
#[server(endpoint = "chat/wants")]
pub async fn read_wants() -> Result<Vec<(Uuid, Vec<Want>)>> {
    let (site, me) = enter()?;
    let chats = grants::chats_wanting(&mut site.begin().await?, me.id).await?;
    let mut wants = Vec::new();
    for chat in chats {
        membership::settle(&site, chat).await?;
        wants.push((chat, grants::wants(&mut site.begin().await?, chat, me.id).await?));
    }
    Ok(wants)
}
