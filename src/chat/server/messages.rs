//! Writing to a chat. The caller holds its lock.

use super::{
    access::{Chat, Seat},
    check_sealed, malformed, refresh, sessions, well_formed,
};
use crate::{
    accounts::Member,
    chat::protocol::{
        self,
        wire::{Envelope, Kind, Outcome},
    },
    platform::{
        Error, Result, Tx,
        limits::Limit,
        live::{self, Audience},
    },
};
use chrono::{DateTime, TimeDelta, Utc};
use uuid::Uuid;

/// Room for the longest message when every character needs a JSON escape.
const LONGEST_BODY: usize = protocol::LONGEST_MESSAGE * 9;
const MESSAGES: Limit = Limit {
    name: "chat_messages",
    most: 120,
    within: TimeDelta::minutes(1),
    refusal: "You can send 120 messages a minute.",
};

pub struct Said {
    pub sender_id: Uuid,
    pub sent_at: DateTime<Utc>,
}

/// A message that this seat can see and that has not been deleted.
pub async fn visible(tx: &mut Tx, chat: &Chat, seat: &Seat, id: Uuid) -> Result<Said> {
    let said = sqlx::query_as!(
        Said,
        "select sender_id, sent_at from chat_messages join chats on chats.id = chat_id
         where chat_messages.id = $1 and chat_id = $2 and kind = 'say' and body <> '' and sent_at > chat_horizon(chats, $3, $4)",
        id,
        chat.id,
        seat.reads_all,
        tx.now,
    );
    Ok(said.fetch_one(tx.db()).await?)
}

pub async fn send(
    tx: &mut Tx,
    me: &Member,
    chat: &mut Chat,
    seat: &Seat,
    envelope: &Envelope,
) -> Result<Outcome> {
    let Envelope { id, kind, target, session, body } = envelope;
    check_sealed(session)?;
    well_formed(body.len() <= LONGEST_BODY && *kind != Kind::Notice)?;
    let index = i64::from(protocol::ratchet_index(body).ok_or_else(malformed)?);
    let before = sqlx::query!("select chat_id, sender_id from chat_messages where id = $1", id);
    if let Some(before) = before.fetch_optional(tx.db()).await? {
        return well_formed((before.chat_id, before.sender_id) == (chat.id, me.id))
            .map(|()| Outcome::Accepted);
    }
    if let Some(why) = chat.closed(tx).await? {
        return Err(Error::conflict(why));
    }
    if !is_fresh(tx, me, chat, session, index).await? {
        return Ok(Outcome::Stale);
    }
    MESSAGES.take(tx, me.id).await?;
    if *kind != Kind::Say {
        let said = visible(tx, chat, seat, target.ok_or_else(malformed)?).await?;
        if *kind == Kind::Edit && said.sender_id != me.id {
            return Err(Error::not_found());
        }
        sqlx::query!(
            "delete from chat_messages where (target_id, sender_id, kind) = ($1, $2, $3) and kind in ('edit', 'react')",
            *target,
            me.id,
            kind.as_str(),
        )
        .execute(tx.db())
        .await?;
    }
    append(tx, me, chat.id, envelope, Some(index)).await.map(|()| Outcome::Accepted)
}

async fn is_fresh(tx: &mut Tx, me: &Member, chat: &mut Chat, session: &str, index: i64) -> Result<bool> {
    let (export_key, trustees) = sessions::export_key(tx, chat).await?;
    let fresh = sqlx::query_scalar!(
        "select id from chat_sessions
         where id = $1 and chat_id = $2 and sender_id = $3 and epoch = $4 and created_at > $5 and export_key is not distinct from $6
           and not exists (select from chat_messages where session_id = $1 and ratchet_index = $7)",
        session,
        chat.id,
        me.id,
        chat.epoch,
        tx.now - sessions::LIFETIME,
        export_key,
        index,
    );
    Ok(trustees.is_none() && fresh.fetch_optional(tx.db()).await?.is_some())
}

/// Tells the chat what someone did. The server writes this, so it is not encrypted.
pub async fn announce(tx: &mut Tx, me: &Member, chat: Uuid, news: &str) -> Result {
    let notice = Envelope {
        id: Uuid::new_v4(),
        kind: Kind::Notice,
        target: None,
        session: String::new(),
        body: format!("{} {news}", me.name),
    };
    append(tx, me, chat, &notice, None).await
}

async fn append(tx: &mut Tx, me: &Member, chat: Uuid, envelope: &Envelope, index: Option<i64>) -> Result {
    sqlx::query!(
        "with chat as (
           update chats
           set last_number = last_number + 1,
               last_said = case when $4 = 'say' then last_number + 1 else last_said end,
               active_at = case when $4 in ('say', 'notice') then $9 else active_at end
           where id = $2
           returning last_number
         ), seen as (
           update chat_members set read_through = last_number from chat where chat_id = $2 and user_id = $3 and $4 = 'say'
         )
         insert into chat_messages (id, chat_id, number, sender_id, kind, target_id, session_id, ratchet_index, body, sent_at)
         select $1, $2, last_number, $3, $4, $5, nullif($6, ''), $7, $8, $9 from chat",
        envelope.id,
        chat,
        me.id,
        envelope.kind.as_str(),
        envelope.target,
        envelope.session,
        index,
        envelope.body,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    if envelope.kind == Kind::Say {
        live::publish(tx, "badges", &[Audience::Room(chat)]).await?;
    }
    refresh(tx, chat).await
}

/// Leaves an empty row, so that a late retry does not bring the message back.
pub async fn delete(tx: &mut Tx, me: &Member, chat: &Chat, id: Uuid) -> Result {
    sqlx::query!(
        "with emptied as (
           update chat_messages set body = '' where id = $1 and chat_id = $2 and sender_id = $3 and kind = 'say' returning id
         ), amendments as (
           delete from chat_messages where target_id in (select id from emptied) and kind in ('edit', 'react')
         )
         select id from emptied",
        id,
        chat.id,
        me.id,
    )
    .fetch_one(tx.db())
    .await?;
    refresh(tx, chat.id).await
}
