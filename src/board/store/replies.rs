use crate::{
    accounts::Member,
    board::model::Reply,
    platform::{Result, Site, Tx, db},
};
use sqlx::PgExecutor;
use uuid::Uuid;

const PAGE: i64 = 50;

pub async fn insert(tx: &mut Tx, id: Uuid, post: Uuid, author: &Member, body: &str) -> Result {
    sqlx::query!(
        "insert into replies (id, post_id, author_id, author, body, created_at) values ($1, $2, $3, $4, $5, $6)",
        id,
        post,
        author.id,
        author.name,
        body,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub struct Stored {
    pub post_id: Uuid,
    pub author_id: Uuid,
    pub body: String,
}

pub async fn by_id(db: impl PgExecutor<'_>, id: Uuid) -> Result<Stored> {
    let reply = sqlx::query_as!(
        Stored,
        "select post_id, author_id, body from replies where id = $1 and removed_at is null",
        id
    );
    Ok(reply.fetch_one(db).await?)
}

pub async fn remove(tx: &mut Tx, id: Uuid) -> Result {
    sqlx::query!("update replies set removed_at = $2 where id = $1", id, tx.now).execute(tx.db()).await?;
    Ok(())
}

pub async fn authors(db: impl PgExecutor<'_>, post: Uuid) -> Result<Vec<Uuid>> {
    Ok(sqlx::query_scalar!("select distinct author_id from replies where post_id = $1", post)
        .fetch_all(db)
        .await?)
}

/// The latest page of replies before the cursor, oldest first, and the cursor for earlier ones.
pub async fn page(
    site: &Site,
    post: Uuid,
    viewer: Uuid,
    before: Option<i64>,
) -> Result<(Vec<Reply>, Option<String>)> {
    let mut rows = sqlx::query!(
        "select id, number, author_id, author, body, created_at, removed_at
         from replies
         where post_id = $1 and number < $2
         order by number desc
         limit $3",
        post,
        before.unwrap_or(i64::MAX),
        PAGE + 1,
    )
    .fetch_all(&site.db)
    .await?;
    let earlier = db::page(&mut rows, PAGE, |row| row.number.to_string());
    let replies = rows.into_iter().rev().map(|row| Reply {
        id: row.id,
        author_id: row.author_id,
        byline: format!("{} · {}", row.author, site.moment().ago(row.created_at)),
        body: if row.removed_at.is_some() { "(Removed by a Leader)".into() } else { row.body },
        mine: row.author_id == viewer,
    });
    Ok((replies.collect(), earlier))
}
