use crate::{
    board::{
        Draft,
        model::{Change, Edit},
    },
    platform::{Result, Site, Tx},
};
use sqlx::{PgExecutor, types::Json};
use uuid::Uuid;

/// Newest first.
pub async fn owned_by(
    db: impl PgExecutor<'_>,
    member: Uuid,
    before: Option<i64>,
    most: i64,
) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "select id from posts where owner_id = $1 and number < $2 order by number desc limit $3",
        member,
        before.unwrap_or(i64::MAX),
        most,
    );
    Ok(ids.fetch_all(db).await?)
}

/// The member's earliest live post of the same kind that shares time with `draft`, other than `id`.
pub async fn overlapping(tx: &mut Tx, member: Uuid, id: Uuid, draft: &Draft) -> Result<Option<Uuid>> {
    let other = sqlx::query_scalar!(
        "select id
         from posts
         where owner_id = $1 and id <> $2 and kind = $3 and closed_at is null and expires_at > $4
           and starts_at < $6 and ends_at > $5 and (kind = 'offer' or times && $7)
         order by starts_at, number
         limit 1",
        member,
        id,
        draft.kind.as_str(),
        tx.now,
        draft.span.start,
        draft.span.end,
        &draft.times.0,
    );
    Ok(other.fetch_optional(tx.db()).await?)
}

/// Newest first.
pub async fn edits(site: &Site, post: Uuid) -> Result<Vec<Edit>> {
    let edits = sqlx::query!(
        r#"select at, changes as "changes: Json<Vec<Change>>" from post_edits where post_id = $1 order by id desc"#,
        post,
    );
    let edits = edits.map(|row| Edit { when: site.moment().date_and_time(row.at), changes: row.changes.0 });
    Ok(edits.fetch_all(&site.db).await?)
}
