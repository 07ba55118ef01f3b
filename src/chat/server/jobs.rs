use super::{identities, membership, sessions};
use crate::{
    accounts::lifecycle,
    inbox::{self, Kind, Notification},
    platform::{
        Site, Tx,
        jobs::{self, Job, Registry},
        profile::Area,
    },
};
use anyhow::Result;
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub fn register_jobs(jobs: &mut Registry, site: &Site) {
    jobs.add::<MemberDeleted>();
    jobs.add::<Tell>();
    if site.has(Area::Chat) {
        jobs.every::<Follow>(TimeDelta::minutes(1));
        jobs.every::<Nudge>(TimeDelta::minutes(1));
        jobs.every::<Expire>(TimeDelta::minutes(10));
    }
}

/// Moves people in and out of the chats that nobody has opened lately.
#[derive(Default, Serialize, Deserialize)]
struct Follow;

impl Job for Follow {
    const KIND: &str = "chat.follow";

    async fn run(self, site: &Site, tx: &mut Tx) -> Result<()> {
        let chats = sqlx::query_scalar!(
            "select id from chats where not is_direct and (ends_at is null or ends_at > $1)",
            tx.now
        );
        for chat in chats.fetch_all(tx.db()).await? {
            membership::settle(site, chat).await?;
        }
        Ok(())
    }
}

/// Finds who should be told of unread messages, once until they have read them.
#[derive(Default, Serialize, Deserialize)]
struct Nudge;

impl Job for Nudge {
    const KIND: &str = "chat.nudge";

    async fn run(self, _: &Site, tx: &mut Tx) -> Result<()> {
        let chats = sqlx::query_as!(
            Unread,
            r#"with due as (
                 select chat_id, user_id from chat_members as seats join chats on id = chat_id
                 where active_at > $1::timestamptz - interval '1 day' and last_said > read_through and not is_nudged and not is_muted
                   and exists (
                     select from chat_messages
                     where chat_id = chats.id and number > read_through and kind = 'say' and sent_at > chat_horizon(chats, reads_all, $1)
                       and sender_id not in (select blocked_id from chat_blocks where user_id = seats.user_id)
                   )
                 for no key update of seats skip locked
               ), nudged as (
                 update chat_members set is_nudged = true where (chat_id, user_id) in (select * from due) returning chat_id, user_id
               )
               select id, array_agg(user_id) as "members!",
                      coalesce('from ' || (select display_name from users where is_direct and users.id = any(people) and users.id <> user_id), 'in ' || title) as "source!"
               from nudged join chats on id = chat_id
               group by 1, 3"#,
            tx.now,
        );
        let chats = chats.fetch_all(tx.db()).await?;
        if !chats.is_empty() {
            jobs::enqueue(tx, &Tell { chats }).await?;
        }
        Ok(())
    }
}

#[derive(Serialize, Deserialize)]
struct Unread {
    id: Uuid,
    members: Vec<Uuid>,
    source: String,
}

/// A job of its own, because nobody can read or write in a chat while `Nudge` holds their seat.
#[derive(Serialize, Deserialize)]
struct Tell {
    chats: Vec<Unread>,
}

impl Job for Tell {
    const KIND: &str = "chat.tell";

    async fn run(self, _: &Site, tx: &mut Tx) -> Result<()> {
        for chat in self.chats {
            let (title, link) = (format!("New messages {}", chat.source), format!("/chat/{}", chat.id));
            inbox::notify(
                tx,
                &chat.members,
                &Notification { kind: Kind::Chat, title, body: String::new(), link },
            )
            .await?;
        }
        Ok(())
    }
}

/// Deletes what has left its retention window, and then the keys that open nothing any more.
#[derive(Default, Serialize, Deserialize)]
struct Expire;

impl Job for Expire {
    const KIND: &str = "chat.expire";

    async fn run(self, _: &Site, tx: &mut Tx) -> Result<()> {
        sqlx::query!(
            "with links as (delete from chat_links where expires_at <= $1),
                  exports as (delete from chat_exports where expires_at <= $1),
                  expired as (
                    delete from chat_messages using chats
                    where chats.id = chat_id and retention_hours is not null and sent_at <= chat_horizon(chats, true, $1)
                    returning chat_messages.id
                  )
             delete from chat_messages where kind in ('edit', 'react') and target_id in (select id from expired)",
            tx.now,
        )
        .execute(tx.db())
        .await?;
        sqlx::query!(
            "delete from chat_grants as grants using chats, chat_members as seats
             where is_wanted and chats.id = grants.chat_id and (seats.chat_id, seats.user_id) = (chats.id, grants.user_id)
               and not exists (
                 select from chat_messages where session_id = grants.session_id and sent_at > chat_horizon(chats, reads_all, $1)
               )",
            tx.now,
        )
        .execute(tx.db())
        .await?;
        sqlx::query!(
            "delete from chat_sessions where created_at <= $1 and not exists (select from chat_messages where session_id = chat_sessions.id)",
            tx.now - sessions::LIFETIME * 2,
        )
        .execute(tx.db())
        .await?;
        sqlx::query!("delete from chat_export_keys where dealt_for is null and not exists (select from chat_sessions where export_key = public_key)")
            .execute(tx.db())
            .await?;
        Ok(())
    }
}

#[derive(Serialize, Deserialize)]
struct MemberDeleted {
    member: Uuid,
}

impl Job for MemberDeleted {
    const KIND: &str = lifecycle::Deleted::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> Result<()> {
        let chats = sqlx::query_scalar!(
            "select chat_id from chat_members where user_id = $1 order by chat_id",
            self.member
        );
        for chat in chats.fetch_all(tx.db()).await? {
            membership::reconcile(tx, chat).await?;
        }
        sqlx::query!("delete from chat_blocks where $1 in (user_id, blocked_id)", self.member)
            .execute(tx.db())
            .await?;
        Ok(identities::forget(tx, self.member).await?)
    }
}
