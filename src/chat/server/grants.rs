//! Session keys sealed to members, and the keys that newcomers wait for.

use super::{check_sealed, refresh, well_formed};
use crate::{
    chat::protocol::wire::{Grant, Want},
    platform::{Result, Tx},
};
use uuid::Uuid;

const MOST_AT_ONCE: usize = 500;

/// Records which keys to their windows `members` lack, among `sessions` or else among all.
pub async fn want(tx: &mut Tx, chat: Uuid, members: &[Uuid], sessions: Option<&[String]>) -> Result {
    let wanted = sqlx::query!(
        "insert into chat_grants (session_id, chat_id, user_id, is_wanted)
         select sessions.id, chats.id, seats.user_id, true
         from chats
         join chat_members as seats on seats.chat_id = chats.id
         join chat_identities as identities using (user_id)
         join chat_sessions as sessions on sessions.chat_id = chats.id and sessions.number > coalesce(after_session, 0)
         left join chat_grants as held on (held.session_id, held.user_id) = (sessions.id, seats.user_id)
         where chats.id = $1 and seats.user_id = any($2) and ($3::text[] is null or sessions.id = any($3))
           and held.is_wanted is not true and held.first_index is distinct from 0
           and exists (
             select from chat_messages
             where session_id = sessions.id and sent_at > chat_horizon(chats, reads_all, $4)
               and (held.first_index is null or ratchet_index < held.first_index)
           )
         on conflict (session_id, user_id) do update set is_wanted = true",
        chat,
        members,
        sessions,
        tx.now,
    );
    if wanted.execute(tx.db()).await?.rows_affected() > 0 { refresh(tx, chat).await } else { Ok(()) }
}

/// The chats in which someone waits for a key that `helper` holds.
pub async fn chats_wanting(tx: &mut Tx, helper: Uuid) -> Result<Vec<Uuid>> {
    let chats = sqlx::query_scalar!(
        "select distinct theirs.chat_id
         from chat_members as seats
         join chat_grants as theirs on theirs.chat_id = seats.chat_id and theirs.is_wanted
         join chat_grants as mine on (mine.session_id, mine.user_id) = (theirs.session_id, $1) and not mine.is_wanted
         where seats.user_id = $1
         limit 20",
        helper,
    );
    Ok(chats.fetch_all(tx.db()).await?)
}

pub async fn wants(tx: &mut Tx, chat: Uuid, helper: Uuid) -> Result<Vec<Want>> {
    let wants = sqlx::query_as!(
        Want,
        r#"select theirs.session_id as session, theirs.user_id as member, public_key as key,
                  needed.first_index as "first_index!", mine.sealed as "mine!"
           from chat_grants as theirs
           join chats on chats.id = theirs.chat_id
           join chat_members as seats on (seats.chat_id, seats.user_id) = (chats.id, theirs.user_id)
           join chat_identities as identities on identities.user_id = theirs.user_id
           join chat_grants as mine on (mine.session_id, mine.user_id) = (theirs.session_id, $2)
           cross join lateral (
             select min(ratchet_index) as first_index from chat_messages
             where session_id = theirs.session_id and sent_at > chat_horizon(chats, reads_all, $3)
           ) as needed
           where theirs.chat_id = $1 and theirs.is_wanted and mine.first_index <= needed.first_index
           limit 100"#,
        chat,
        helper,
        tx.now,
    );
    Ok(wants.fetch_all(tx.db()).await?)
}

/// A session's sender may give its key to any member. Others who hold it may only answer a want.
pub async fn give(tx: &mut Tx, chat: Uuid, giver: Uuid, grants: &[Grant]) -> Result {
    well_formed(grants.len() <= MOST_AT_ONCE)?;
    grants.iter().try_for_each(|grant| check_sealed(&grant.sealed).and(check_sealed(&grant.session)))?;
    let answered = sqlx::query_scalar!(
        r#"with offered as (
             select distinct on (session, member) offer.*, theirs.is_wanted
             from jsonb_to_recordset($3) as offer (session text, member uuid, first_index bigint, sealed text)
             join chat_sessions as sessions on sessions.id = offer.session and sessions.chat_id = $1
             join chat_members as seats on (seats.chat_id, seats.user_id) = ($1, offer.member)
             join chat_identities as identities on identities.user_id = offer.member and sessions.number > coalesce(after_session, 0)
             left join chat_grants as theirs on (theirs.session_id, theirs.user_id) = (offer.session, offer.member)
             left join chat_grants as mine on (mine.session_id, mine.user_id) = (offer.session, $2)
             where theirs.user_id is null and sender_id = $2 or theirs.is_wanted and mine.first_index <= offer.first_index
           ), given as (
             insert into chat_grants (session_id, chat_id, user_id, first_index, sealed, is_wanted)
             select session, $1, member, first_index, sealed, false from offered
             on conflict (session_id, user_id) do update
             set first_index = excluded.first_index, sealed = excluded.sealed, is_wanted = false
           )
           select exists (select from offered where is_wanted) as "answered!""#,
        chat,
        giver,
        serde_json::to_value(grants)?,
    );
    if answered.fetch_one(tx.db()).await? { refresh(tx, chat).await } else { Ok(()) }
}
