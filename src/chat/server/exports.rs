//! An export is requested, approved by enough encryption admins, and then released to the requester.

use super::{
    access::Chat,
    check_sealed, identities, messages, sessions,
    transcript::{self, Reader},
    well_formed,
};
use crate::{
    accounts::Member,
    chat::{
        model::{ExportPage, ExportRequest},
        protocol::wire::{Share, Transcript},
    },
    inbox::{self, Kind, Notification},
    platform::{
        Error, Result, Site, Tx,
        live::{self, Audience},
        text,
    },
    rosters::crew::{self, Permission},
};
use chrono::TimeDelta;
use sqlx::types::Json;
use uuid::Uuid;

const TIME_TO_APPROVE: TimeDelta = TimeDelta::hours(24);
const TIME_TO_DOWNLOAD: TimeDelta = TimeDelta::hours(1);
const MOST_SHARES: usize = 500;

struct Export {
    id: Uuid,
    requested_by: Uuid,
    reason: String,
    through: Option<i64>,
}

struct Approval {
    user_id: Uuid,
    name: String,
    shares: Json<Vec<Share>>,
}

async fn current(tx: &mut Tx, chat: &Chat) -> Result<Option<Export>> {
    let export = sqlx::query_as!(
        Export,
        "select id, requested_by, reason, through from chat_exports where chat_id = $1 and expires_at > $2",
        chat.id,
        tx.now
    );
    Ok(export.fetch_optional(tx.db()).await?)
}

async fn admins(tx: &mut Tx) -> Result<Vec<Uuid>> {
    crew::holders(tx.db(), Permission::EncryptionAdmin).await
}

/// Only those of people who are still encryption admins.
async fn approvals(tx: &mut Tx, chat: &Chat) -> Result<Vec<Approval>> {
    let admins = admins(tx).await?;
    let approvals = sqlx::query_as!(
        Approval,
        r#"select user_id, display_name as name, shares as "shares: _" from chat_approvals join users on id = user_id
           where chat_id = $1 and user_id = any($2) order by display_name"#,
        chat.id,
        &admins,
    );
    Ok(approvals.fetch_all(tx.db()).await?)
}

pub async fn page(tx: &mut Tx, me: &Member, chat: &Chat) -> Result<ExportPage> {
    let mut request = None;
    if let Some(export) = current(tx, chat).await? {
        let approvals = approvals(tx, chat).await?;
        let my_shares = sqlx::query_as!(
            Share,
            "select export_key, sealed from chat_shares join chat_export_keys on public_key = export_key
             where chat_id = $1 and user_id = $2 and not $3 limit $4",
            chat.id,
            me.id,
            export.through.is_some() || approvals.iter().any(|approval| approval.user_id == me.id),
            MOST_SHARES as i64,
        );
        let replaced = sqlx::query_scalar!(
            r#"select after_session is not null as "replaced!" from chat_identities where user_id = $1"#,
            export.requested_by
        );
        request = Some(ExportRequest {
            has_started_afresh: replaced.fetch_one(tx.db()).await?,
            id: export.id,
            my_shares: my_shares.fetch_all(tx.db()).await?,
            requester: identities::of(tx, &[export.requested_by])
                .await?
                .pop()
                .ok_or_else(Error::not_found)?,
            reason: export.reason,
            approvers: approvals.into_iter().map(|approval| approval.name).collect(),
            is_released: export.through.is_some(),
        });
    }
    Ok(ExportPage {
        account: identities::account(tx, me.id).await?,
        chat: chat.id,
        title: chat.title.clone(),
        needed: chat.approvals_needed,
        request,
    })
}

pub async fn request(tx: &mut Tx, me: &Member, chat: &Chat, reason: &str) -> Result {
    let reason = text::line(reason, "a reason", 200).map_err(|why| Error::field("reason", why))?;
    if current(tx, chat).await?.is_some() {
        return Err(Error::conflict("An export of this chat is already under way."));
    }
    if identities::account(tx, me.id).await?.key.is_none() {
        return Err(Error::conflict("You have no chat keys yet. Open Chat first."));
    }
    withdraw(tx, chat).await?;
    sqlx::query!(
        "insert into chat_exports (chat_id, id, requested_by, reason, expires_at) values ($1, $2, $3, $4, $5)",
        chat.id,
        Uuid::new_v4(),
        me.id,
        reason,
        tx.now + TIME_TO_APPROVE,
    )
    .execute(tx.db())
    .await?;
    me.audit(tx, "chat_export_requested", None, &format!("{}: {reason}", chat.title)).await?;
    let others: Vec<_> = admins(tx).await?.into_iter().filter(|admin| *admin != me.id).collect();
    let (title, link) =
        (format!("{} asks to export {}", me.name, chat.title), format!("/chat/{}/export", chat.id));
    inbox::notify(tx, &others, &Notification { kind: Kind::Chat, title, body: reason, link }).await
}

pub async fn withdraw(tx: &mut Tx, chat: &Chat) -> Result {
    sqlx::query!("delete from chat_exports where chat_id = $1", chat.id).execute(tx.db()).await?;
    refresh(tx).await
}

pub async fn approve(tx: &mut Tx, me: &Member, chat: &Chat, request: Uuid, shares: &[Share]) -> Result {
    current(tx, chat)
        .await?
        .filter(|export| export.id == request)
        .ok_or_else(|| Error::conflict("That request is over."))?;
    well_formed((1..=MOST_SHARES).contains(&shares.len()))?;
    shares.iter().try_for_each(|share| check_sealed(&share.sealed).and(check_sealed(&share.export_key)))?;
    let added = sqlx::query!(
        "insert into chat_approvals (chat_id, user_id, shares) values ($1, $2, $3) on conflict do nothing",
        chat.id,
        me.id,
        serde_json::to_value(shares)?,
    );
    if added.execute(tx.db()).await?.rows_affected() > 0 {
        me.audit(tx, "chat_export_approved", None, &chat.title).await?;
    }
    refresh(tx).await
}

/// Hands over the shares, but not before the chat has been told and its export key retired.
pub async fn release(tx: &mut Tx, me: &Member, chat: &mut Chat) -> Result<Vec<Share>> {
    let export = current(tx, chat)
        .await?
        .filter(|export| export.requested_by == me.id)
        .ok_or_else(Error::not_found)?;
    let approvals = approvals(tx, chat).await?;
    if approvals.len() < chat.approvals_needed as usize {
        let needed = text::count(chat.approvals_needed.into(), "approval", "approvals");
        return Err(Error::conflict(format!("This export needs {needed}, and has {}.", approvals.len())));
    }
    if export.through.is_none() {
        let names = approvals.iter().map(|approval| approval.name.as_str()).collect::<Vec<_>>().join(", ");
        messages::announce(tx, me, chat.id, &format!("exported this chat, approved by {names}")).await?;
        me.audit(tx, "chat_exported", None, &format!("{}, approved by {names}", chat.title)).await?;
        sessions::retire_export_key(tx, chat).await?;
        sqlx::query!(
            "update chat_exports set through = (select last_number from chats where id = $1), expires_at = $2 where chat_id = $1",
            chat.id,
            tx.now + TIME_TO_DOWNLOAD,
        )
        .execute(tx.db())
        .await?;
        refresh(tx).await?;
    }
    Ok(approvals.into_iter().flat_map(|approval| approval.shares.0).collect())
}

pub async fn transcript(
    site: &Site,
    tx: &mut Tx,
    me: &Member,
    chat: &Chat,
    before: Option<i64>,
) -> Result<Transcript> {
    let export = current(tx, chat).await?.filter(|export| export.requested_by == me.id);
    let through = export.and_then(|export| export.through).ok_or_else(Error::not_found)?;
    let mut page = transcript::page(
        tx,
        site.moment(),
        chat.id,
        Reader::Exporter,
        before.unwrap_or(i64::MAX).min(through + 1),
    )
    .await?;
    page.messages.retain(|message| message.number <= through);
    Ok(page)
}

async fn refresh(tx: &mut Tx) -> Result {
    let admins: Vec<_> = admins(tx).await?.into_iter().map(Audience::Member).collect();
    live::publish(tx, "chat", &admins).await
}
