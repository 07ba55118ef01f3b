//! Members' public keys, and the sealed copies of an identity that take it to another browser.

use super::{check_sealed, grants, membership, well_formed};
use crate::{
    accounts::Member,
    chat::protocol::{
        PublicKey,
        wire::{Account, Person},
    },
    inbox::{self, Kind, Notification},
    platform::{
        Error, Result, Tx,
        limits::Limit,
        live::{self, Audience},
    },
};
use chrono::TimeDelta;
use uuid::Uuid;

const LINK_LIFETIME: TimeDelta = TimeDelta::minutes(15);
const FRESH_STARTS: Limit = Limit {
    name: "chat_fresh_starts",
    most: 5,
    within: TimeDelta::hours(24),
    refusal: "You can start afresh 5 times a day.",
};

pub async fn account(tx: &mut Tx, id: Uuid) -> Result<Account> {
    let account = sqlx::query_as!(
        Account,
        r#"select user_id as id, identities.public_key as "key?", backup, links.public_key as "link_key?", sealed as link_sealed
           from chat_identities as identities
           left join (select * from chat_links where expires_at > $2) as links using (user_id)
           where user_id = $1"#,
        id,
        tx.now,
    );
    Ok(account.fetch_optional(tx.db()).await?.unwrap_or(Account { id, ..Account::default() }))
}

pub async fn of(tx: &mut Tx, members: &[Uuid]) -> Result<Vec<Person>> {
    let people = sqlx::query_as!(
        Person,
        "select id, display_name as name, public_key as key from chat_identities join users on id = user_id where id = any($1) order by id",
        members,
    );
    Ok(people.fetch_all(tx.db()).await?)
}

/// The first key to arrive stands, unless this is a fresh start.
pub async fn publish(tx: &mut Tx, me: &Member, key: &str, afresh: bool) -> Result {
    well_formed(PublicKey::parse(key).is_some())?;
    tx.lock(&format!("chat_identity:{}", me.id)).await?;
    let before = account(tx, me.id).await?.key;
    if before.as_ref().is_some_and(|before| !afresh || before == key) {
        return Ok(());
    }
    let chats = sqlx::query_scalar!(
        "select id from chats where id in (select chat_id from chat_members where user_id = $1) order by id for no key update",
        me.id,
    );
    let chats = chats.fetch_all(tx.db()).await?;
    if before.is_some() {
        FRESH_STARTS.take(tx, me.id).await?;
        forget(tx, me.id).await?;
        me.audit(tx, "chat_keys_replaced", Some(me.id), "").await?;
        let (title, body) =
            ("Your chat keys were replaced".into(), "If that was not you, change your password.".into());
        inbox::notify(
            tx,
            &[me.id],
            &Notification { kind: Kind::Account, title, body, link: "/chat/keys".into() },
        )
        .await?;
    }
    sqlx::query!(
        "insert into chat_identities (user_id, public_key, after_session)
         values ($1, $2, case when $3 then (select coalesce(max(number), 0) from chat_sessions) end)",
        me.id,
        key,
        before.is_some(),
    )
    .execute(tx.db())
    .await?;
    for chat in chats {
        membership::rotate(tx, chat).await?;
        grants::want(tx, chat, &[me.id], None).await?;
    }
    refresh(tx, me).await
}

/// Deletes an identity and everything that is sealed to it.
pub async fn forget(tx: &mut Tx, member: Uuid) -> Result {
    sqlx::query!("with grants as (delete from chat_grants where user_id = $1) delete from chat_identities where user_id = $1", member)
        .execute(tx.db())
        .await?;
    Ok(())
}

pub async fn keep_backup(tx: &mut Tx, me: &Member, key: &str, backup: &str) -> Result {
    check_sealed(backup).and(check_sealed(key))?;
    sqlx::query!(
        "update chat_identities set backup = $3 where user_id = $1 and public_key = $2 returning user_id",
        me.id,
        key,
        backup
    )
    .fetch_one(tx.db())
    .await?;
    refresh(tx, me).await
}

pub async fn ask_to_link(tx: &mut Tx, me: &Member, key: &str) -> Result {
    well_formed(PublicKey::parse(key).is_some())?;
    sqlx::query!(
        "insert into chat_links (user_id, public_key, expires_at)
         select user_id, $2, $3 from chat_identities where user_id = $1
         on conflict (user_id) do update set public_key = $2, sealed = null, expires_at = $3",
        me.id,
        key,
        tx.now + LINK_LIFETIME,
    )
    .execute(tx.db())
    .await?;
    refresh(tx, me).await
}

pub async fn approve_link(tx: &mut Tx, me: &Member, key: &str, sealed: &str) -> Result {
    check_sealed(sealed).and(check_sealed(key))?;
    let approved = sqlx::query!(
        "update chat_links set sealed = $3 where user_id = $1 and public_key = $2 and expires_at > $4",
        me.id,
        key,
        sealed,
        tx.now,
    );
    if approved.execute(tx.db()).await?.rows_affected() == 0 {
        return Err(Error::conflict("That request has run out. Ask again on the other device."));
    }
    me.audit(tx, "chat_device_approved", Some(me.id), "").await?;
    refresh(tx, me).await
}

pub async fn end_link(tx: &mut Tx, me: &Member) -> Result {
    sqlx::query!("delete from chat_links where user_id = $1", me.id).execute(tx.db()).await?;
    refresh(tx, me).await
}

async fn refresh(tx: &mut Tx, me: &Member) -> Result {
    live::publish(tx, "chat", &[Audience::Member(me.id)]).await
}
