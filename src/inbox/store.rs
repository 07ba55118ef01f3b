use super::dispatch::Dispatch;
use super::{
    Notification,
    model::{Inbox, Item},
};
use crate::{
    accounts::lifecycle::Deleted,
    platform::{
        Result, Site, Tx, db,
        jobs::{self, Job},
    },
};
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

const PAGE: i64 = 30;

/// Gives the members who got it. One that gathers joins any of its kind that has not gone out yet.
pub async fn insert(
    tx: &mut Tx,
    members: &[Uuid],
    notification: &Notification,
    due_at: DateTime<Utc>,
) -> Result<Vec<Uuid>> {
    let rules = notification.kind.rules();
    let told = sqlx::query_scalar!(
        "with recipients as (
           select id
           from users
           where id = any($1) and is_active and (not $8 or exists (
             select from notification_channels where user_id = users.id and kind = $2 and channels <> '{}'
           ))
         ),
         settings as (
           insert into notification_settings (user_id) select id from recipients order by id on conflict do nothing
         )
         insert into notifications as earlier (user_id, kind, title, body, link, created_at, due_at, gathered)
         select id, $2, $3, $4, $5, $6, $7, case when $9::text is not null then 1 end from recipients order by id
         on conflict (user_id, kind) where due_at is not null and gathered is not null do update
         set gathered = earlier.gathered + 1, title = earlier.gathered + 1 || ' ' || $9, link = $10, read_at = null,
             body = case when earlier.gathered < 5 then earlier.body || chr(10) || $4 else earlier.body end
         returning user_id",
        members,
        notification.kind.as_str(),
        notification.title,
        notification.body,
        notification.link,
        tx.now,
        due_at,
        rules.defaults.is_empty(),
        rules.gathered.map(|(several, _)| several),
        rules.gathered.map(|(_, link)| link),
    );
    Ok(told.fetch_all(tx.db()).await?)
}

pub async fn page(site: &Site, member: Uuid, after: Option<i64>) -> Result<Inbox> {
    let mut items = sqlx::query!(
        "select id, title, body, link, created_at, read_at
         from notifications
         where user_id = $1 and id < $2
         order by id desc
         limit $3",
        member,
        after.unwrap_or(i64::MAX),
        PAGE + 1,
    )
    .map(|row| Item {
        id: row.id,
        title: row.title,
        body: row.body,
        link: row.link,
        when: site.moment().ago(row.created_at),
        unread: row.read_at.is_none(),
    })
    .fetch_all(&site.db)
    .await?;
    Ok(Inbox { after: db::page(&mut items, PAGE, |item| item.id.to_string()), items })
}

/// Gives its link.
pub async fn open(tx: &mut Tx, member: Uuid, id: i64) -> Result<String> {
    let link = sqlx::query_scalar!(
        "update notifications set read_at = coalesce(read_at, $3) where user_id = $1 and id = $2 returning link",
        member,
        id,
        tx.now,
    );
    Ok(link.fetch_one(tx.db()).await?)
}

pub async fn read_up_to(tx: &mut Tx, member: Uuid, newest: i64) -> Result {
    sqlx::query!(
        "update notifications set read_at = $3 where user_id = $1 and id <= $2 and read_at is null",
        member,
        newest,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

#[derive(Serialize, Deserialize)]
pub struct Forget(Deleted);

impl Job for Forget {
    const KIND: &str = Deleted::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "with chosen as (delete from notification_channels where user_id = $1),
                  settings as (delete from notification_settings where user_id = $1)
             delete from notifications where user_id = $1",
            self.0.member,
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}

/// An inbox goes back 90 days.
#[derive(Default, Serialize, Deserialize)]
pub struct Tidy;

impl Job for Tidy {
    const KIND: &str = "inbox.tidy";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "delete from notifications where created_at < $1::timestamptz - interval '90 days'",
            tx.now
        )
        .execute(tx.db())
        .await?;
        // Picks up any notification that was locked when its own dispatch ran.
        Ok(jobs::enqueue(tx, &Dispatch).await?)
    }
}
