//! Getting a member's identity into this browser: by making it, by approval, or with a recovery key.

use super::{MARKER, storage, vault};
use crate::{
    chat::{
        api,
        protocol::{Identity, Pins, wire::Account},
    },
    platform::{Code, Error, Result},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// A secret is stored before its public key is sent and never overwritten, so no failure can lose one.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Secrets {
    identities: Vec<String>,
    link: Option<String>,
}

async fn secrets<R>(member: Uuid, apply: impl FnOnce(&mut Secrets) -> R) -> Result<R> {
    vault::change(&format!("secrets/{member}"), apply).await
}

pub async fn pins(member: Uuid, apply: impl FnOnce(&mut Pins)) -> Result<Pins> {
    vault::change(&format!("pins/{member}"), |pins: &mut Pins| {
        apply(pins);
        pins.clone()
    })
    .await
}

#[derive(Clone)]
pub enum Keys {
    Ready(Identity),
    /// The identity is in another browser. This one's temporary key, if it has asked to join.
    Elsewhere(Option<String>),
}

pub async fn unlock(account: &Account) -> Result<Keys> {
    let held = secrets(account.id, |held| {
        if account.key.is_none() && held.identities.is_empty() {
            held.identities.push(Identity::generate().secret());
        }
        held.clone()
    })
    .await?;
    let mut identities =
        held.identities.iter().rev().filter_map(|secret| Identity::from_secret(secret)).peekable();
    let published = match (&account.key, identities.peek()) {
        (None, Some(newest)) => api::publish_key(newest.public.clone(), false).await?.key,
        (key, _) => key.clone(),
    };
    let published = published.unwrap_or_default();
    storage().map(|storage| storage.set_item(MARKER, "made"));
    if let Some(identity) = identities.find(|identity| identity.public == published) {
        return Ok(Keys::Ready(identity));
    }
    let link = held
        .link
        .and_then(|secret| Identity::from_secret(&secret))
        .filter(|link| Some(&link.public) == account.link_key.as_ref());
    match link
        .as_ref()
        .zip(account.link_sealed.as_ref())
        .and_then(|(link, sealed)| link.receive(&published, sealed))
    {
        Some(identity) => {
            keep(account.id, &identity).await?;
            api::end_link().await.ok();
            Ok(Keys::Ready(identity))
        }
        None => Ok(Keys::Elsewhere(link.map(|link| link.public))),
    }
}

async fn keep(member: Uuid, identity: &Identity) -> Result {
    secrets(member, |held| {
        held.identities.push(identity.secret());
        held.link = None;
    })
    .await
}

pub async fn ask_to_link(account: Account) -> Result {
    let link = Identity::generate();
    secrets(account.id, |held| held.link = Some(link.secret())).await?;
    api::ask_to_link(link.public).await
}

pub async fn approve_link(identity: Identity, key: String) -> Result {
    let sealed = identity.seal_to(&key).ok_or_else(Error::not_found)?;
    api::approve_link(key, sealed).await
}

/// Gives the new recovery key. It replaces any earlier one.
pub async fn back_up(identity: Identity) -> Result<String> {
    let (recovery_key, sealed) = identity.back_up().ok_or_else(Error::not_found)?;
    api::keep_backup(identity.public, sealed).await.map(|()| recovery_key)
}

pub async fn recover(account: Account, typed: String) -> Result {
    let recovered = account
        .key
        .zip(account.backup)
        .and_then(|(key, backup)| Identity::from_recovery_key(&typed).receive(&key, &backup));
    let identity = recovered
        .ok_or_else(|| Error::new(Code::Invalid, "That is not your recovery key. Check it and try again."))?;
    keep(account.id, &identity).await
}

pub async fn start_afresh(account: Account) -> Result {
    let identity = Identity::generate();
    keep(account.id, &identity).await?;
    api::publish_key(identity.public, true).await.map(drop)
}
