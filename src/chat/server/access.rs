//! Every way into a chat first brings its membership up to date.

use super::membership;
use crate::{
    accounts::Member,
    chat::model::OnLapse,
    platform::{Error, Result, Tx},
    rosters::crew::{self, Permission},
};
use chrono::{DateTime, Utc};
use uuid::Uuid;

#[derive(Clone)]
pub struct Chat {
    pub id: Uuid,
    pub is_direct: bool,
    pub title: String,
    pub created_by: Uuid,
    pub people: Vec<Uuid>,
    pub groups: Vec<Uuid>,
    pub excluded: Vec<Uuid>,
    pub on_lapse: OnLapse,
    pub starts_at: Option<DateTime<Utc>>,
    pub ends_at: Option<DateTime<Utc>>,
    pub retention_hours: Option<i32>,
    pub access_hours: Option<i32>,
    pub approvals_needed: i32,
    pub epoch: i64,
}

pub struct Seat {
    pub reads_all: bool,
    pub is_muted: bool,
}

pub async fn fetch(tx: &mut Tx, id: Uuid) -> Result<Chat> {
    let chat = sqlx::query_as!(
        Chat,
        r#"select id, is_direct, title, created_by, people, groups, excluded, on_lapse as "on_lapse: OnLapse",
                  starts_at, ends_at, retention_hours, access_hours, approvals_needed, epoch
           from chats where id = $1"#,
        id,
    );
    Ok(chat.fetch_one(tx.db()).await?)
}

/// Whatever changes a chat takes this first.
pub async fn lock(tx: &mut Tx, id: Uuid) -> Result {
    sqlx::query!("select id from chats where id = $1 for no key update", id).fetch_one(tx.db()).await?;
    Ok(())
}

pub async fn seat(tx: &mut Tx, chat: Uuid, member: Uuid) -> Result<Option<Seat>> {
    let seat = sqlx::query_as!(
        Seat,
        "select reads_all, is_muted from chat_members where chat_id = $1 and user_id = $2",
        chat,
        member
    );
    Ok(seat.fetch_optional(tx.db()).await?)
}

pub async fn reading(tx: &mut Tx, me: &Member, id: Uuid) -> Result<(Chat, Seat)> {
    let chat = membership::reconcile(tx, id).await?;
    Ok((chat, seat(tx, id, me.id).await?.ok_or_else(Error::not_found)?))
}

pub async fn writing(tx: &mut Tx, me: &Member, id: Uuid) -> Result<(Chat, Seat)> {
    lock(tx, id).await?;
    reading(tx, me, id).await
}

pub async fn managing(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Chat> {
    lock(tx, id).await?;
    let chat = membership::reconcile(tx, id).await?;
    if chat.is_managed_by(me, &crew::permissions(tx.db(), me).await?) {
        Ok(chat)
    } else {
        Err(Error::not_found())
    }
}

pub async fn exporting(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Chat> {
    crew::require(tx.db(), me, Permission::EncryptionAdmin).await?;
    lock(tx, id).await?;
    Some(fetch(tx, id).await?).filter(|chat| !chat.is_direct).ok_or_else(Error::not_found)
}

impl Chat {
    pub fn is_managed_by(&self, me: &Member, held: &[Permission]) -> bool {
        if self.is_direct {
            return self.people.contains(&me.id);
        }
        held.contains(&Permission::ManageChat)
            || self.created_by == me.id
                && !self.excluded.contains(&me.id)
                && held.contains(&Permission::CreateGroupChat)
    }

    /// A direct chat goes by the other person's name.
    pub async fn title_for(&self, tx: &mut Tx, me: Uuid) -> Result<String> {
        if !self.is_direct {
            return Ok(self.title.clone());
        }
        let other = sqlx::query_scalar!(
            "select display_name from users where id = any($1) and id <> $2",
            &self.people,
            me
        );
        Ok(other.fetch_one(tx.db()).await?)
    }

    /// Why nothing can be sent just now.
    pub async fn closed(&self, tx: &mut Tx) -> Result<Option<&'static str>> {
        Ok(if self.starts_at.is_some_and(|start| tx.now < start) {
            Some("This chat has not started yet.")
        } else if self.ends_at.is_some_and(|end| end <= tx.now) {
            Some("This chat has ended.")
        } else if self.is_direct && !can_talk(tx, &self.people).await? {
            Some("Messages cannot be sent between the two of you.")
        } else {
            None
        })
    }
}

pub async fn can_talk(tx: &mut Tx, pair: &[Uuid]) -> Result<bool> {
    let can = sqlx::query_scalar!(
        r#"select (select count(*) from users where id = any($1) and is_active) = 2
                  and not exists (select from chat_blocks where user_id = any($1) and blocked_id = any($1)) as "can!""#,
        pair,
    );
    Ok(can.fetch_one(tx.db()).await?)
}
