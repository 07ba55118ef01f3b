use super::{
    Notification,
    model::{Inbox, Item},
};
use crate::platform::{Result, Site, Tx, db};
use uuid::Uuid;

const PAGE: i64 = 30;

/// Gives each recipient's email address and name.
pub async fn insert(tx: &mut Tx, members: &[Uuid], notification: &Notification) -> Result<Vec<(String, String)>> {
    let recipients = sqlx::query!(
        r#"with recipients as (select id, email, display_name from users where id = any($1) and is_active),
           inserted as (
               insert into notifications (user_id, kind, title, body, link, created_at)
               select id, $2, $3, $4, $5, $6 from recipients
           )
           select email as "email!", display_name from recipients"#,
        members,
        notification.kind.as_str(),
        notification.title,
        notification.body,
        notification.link,
        tx.now,
    );
    Ok(recipients.map(|row| (row.email, row.display_name)).fetch_all(tx.db()).await?)
}

/// Counts no further than 99.
pub async fn unread(site: &Site, member: Uuid) -> Result<i64> {
    let count = sqlx::query_scalar!(
        r#"select count(*) as "count!"
           from (select from notifications where user_id = $1 and read_at is null limit 99) as unread"#,
        member,
    );
    Ok(count.fetch_one(&site.db).await?)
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
