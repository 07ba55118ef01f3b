//! Starting a session, under the membership and export key of the moment.

use super::{access::Chat, check_sealed, identities, membership, well_formed};
use crate::{
    accounts::Member,
    chat::protocol::{
        self, PublicKey,
        wire::{Deal, Keyring, Opening, Outcome, Person, Trustees},
    },
    platform::{Result, Tx, limits::Limit},
    rosters::crew::{self, Permission},
};
use chrono::TimeDelta;

pub const LIFETIME: TimeDelta = TimeDelta::hours(24);
const MOST_TRUSTEES: usize = 100;
const SESSIONS: Limit = Limit {
    name: "chat_sessions",
    most: 120,
    within: TimeDelta::hours(1),
    refusal: "Your keys have changed too often.",
};

/// The chat's export key; or, when it has none that fits today's admins, whom to deal one to.
///
/// A key that no longer fits is retired here, with the sessions that are sealed to it.
pub async fn export_key(tx: &mut Tx, chat: &mut Chat) -> Result<(Option<String>, Option<Trustees>)> {
    if chat.is_direct {
        return Ok((None, None));
    }
    let holders = crew::holders(tx.db(), Permission::EncryptionAdmin).await?;
    let mut admins = identities::of(tx, &holders).await?;
    admins.truncate(MOST_TRUSTEES);
    let trustees = Trustees { threshold: chat.approvals_needed as u8, admins };
    let current = sqlx::query!(
        "select public_key, dealt_for, dealt_by from chat_export_keys where chat_id = $1 and dealt_for is not null",
        chat.id
    );
    if let Some(current) = current.fetch_optional(tx.db()).await? {
        if current.dealt_for == Some(describe(&trustees))
            && super::access::seat(tx, chat.id, current.dealt_by).await?.is_some()
        {
            return Ok((Some(current.public_key), None));
        }
        retire_export_key(tx, chat).await?;
    }
    Ok((None, Some(trustees).filter(|trustees| trustees.admins.len() >= trustees.threshold.into())))
}

pub async fn retire_export_key(tx: &mut Tx, chat: &mut Chat) -> Result {
    sqlx::query!("update chat_export_keys set dealt_for = null where chat_id = $1", chat.id)
        .execute(tx.db())
        .await?;
    chat.epoch += 1;
    membership::rotate(tx, chat.id).await
}

fn describe(trustees: &Trustees) -> String {
    trustees
        .admins
        .iter()
        .fold(trustees.threshold.to_string(), |text, admin| format!("{text} {}:{}", admin.id, admin.key))
}

pub async fn keyring(tx: &mut Tx, chat: &mut Chat) -> Result<Keyring> {
    let (export_key, trustees) = export_key(tx, chat).await?;
    let members = sqlx::query_as!(
        Person,
        "select id, display_name as name, public_key as key
         from chat_members join chat_identities using (user_id) join users on id = user_id
         where chat_id = $1",
        chat.id,
    );
    Ok(Keyring { epoch: chat.epoch, members: members.fetch_all(tx.db()).await?, export_key, trustees })
}

pub async fn open(tx: &mut Tx, me: &Member, chat: &mut Chat, opening: &Opening) -> Result<Outcome> {
    let Opening { session, epoch, signature, deal, escrow } = opening;
    let my_key = identities::account(tx, me.id).await?.key.unwrap_or_default();
    check_sealed(session)?;
    well_formed(protocol::is_signed(chat.id, me.id, *epoch, session, &my_key, signature))?;
    let (current, trustees) = export_key(tx, chat).await?;
    let (sealed_to, escrow) = escrow.clone().unzip();
    let dealt_to = deal.as_ref().map(|deal| deal.shares.iter().map(|(admin, _)| *admin).collect::<Vec<_>>());
    let due_to = trustees.as_ref().map(|trustees| trustees.admins.iter().map(|admin| admin.id).collect());
    if *epoch != chat.epoch
        || dealt_to != due_to
        || sealed_to != deal.as_ref().map(|deal| deal.export_key.clone()).or(current)
    {
        return Ok(Outcome::Stale);
    }
    escrow.as_deref().map_or(Ok(()), check_sealed)?;
    SESSIONS.take(tx, me.id).await?;
    if let Some((deal, trustees)) = deal.as_ref().zip(trustees) {
        keep_deal(tx, me, chat, deal, &trustees).await?;
    }
    sqlx::query!(
        "insert into chat_sessions (id, chat_id, sender_id, sender_key, epoch, signature, export_key, escrow, created_at)
         values ($1, $2, $3, $4, $5, $6, $7, $8, $9)
         on conflict (id) do nothing",
        session,
        chat.id,
        me.id,
        my_key,
        epoch,
        signature,
        sealed_to,
        escrow,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(Outcome::Accepted)
}

async fn keep_deal(tx: &mut Tx, me: &Member, chat: &Chat, deal: &Deal, trustees: &Trustees) -> Result {
    well_formed(PublicKey::parse(&deal.export_key).is_some())?;
    let (admins, shares): (Vec<_>, Vec<_>) = deal.shares.iter().cloned().unzip();
    shares.iter().try_for_each(|share| check_sealed(share))?;
    let kept = sqlx::query!(
        "with key as (
           insert into chat_export_keys (public_key, chat_id, dealt_for, dealt_by) values ($1, $2, $3, $6)
           on conflict do nothing returning public_key
         )
         insert into chat_shares (export_key, user_id, sealed)
         select public_key, shares.* from key, unnest($4::uuid[], $5::text[]) as shares",
        deal.export_key,
        chat.id,
        describe(trustees),
        &admins,
        &shares,
        me.id,
    );
    well_formed(kept.execute(tx.db()).await?.rows_affected() > 0)
}
