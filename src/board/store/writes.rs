use crate::{
    accounts::Member,
    board::{Closed, Draft, model::Change},
    platform::{Code, Error, Result, Tx, db},
};
use uuid::Uuid;

/// Keeps a post's history to one readable page.
const MOST_EDITS: i64 = 50;

pub async fn insert(tx: &mut Tx, id: Uuid, owner: &Member, draft: &Draft) -> Result {
    let inserted = sqlx::query!(
        "insert into posts (id, kind, owner_id, author, location_id, job_role_id, title, starts_at, ends_at, times,
                            is_trade, is_giveaway, is_overtime, comments, search_text, expires_at, created_at)
         values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17)",
        id,
        draft.kind.as_str(),
        owner.id,
        owner.name,
        draft.work.location_id,
        draft.work.job_role_id,
        draft.title,
        draft.span.start,
        draft.span.end,
        &draft.times.0,
        draft.is_trade,
        draft.is_giveaway,
        draft.is_overtime,
        draft.comments,
        draft.search_text(),
        draft.expires_at(),
        tx.now,
    );
    match inserted.execute(tx.db()).await {
        Err(error) if db::violates(&error, "posting_limit") => Err(Error::new(
            Code::TooMany,
            format!(
                "You can post 14 {}s in 24 hours, counting any that you deactivated.",
                draft.kind.as_str()
            ),
        )),
        other => Ok(other.map(drop)?),
    }
}

pub async fn update(tx: &mut Tx, id: Uuid, draft: &Draft) -> Result {
    sqlx::query!(
        "update posts
         set location_id = $2, job_role_id = $3, title = $4, starts_at = $5, ends_at = $6, times = $7,
             is_trade = $8, is_giveaway = $9, is_overtime = $10, comments = $11, search_text = $12,
             expires_at = $13, edited_at = $14
         where id = $1",
        id,
        draft.work.location_id,
        draft.work.job_role_id,
        draft.title,
        draft.span.start,
        draft.span.end,
        &draft.times.0,
        draft.is_trade,
        draft.is_giveaway,
        draft.is_overtime,
        draft.comments,
        draft.search_text(),
        draft.expires_at(),
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn record_edit(tx: &mut Tx, post: Uuid, changes: &[Change]) -> Result {
    let recorded = sqlx::query!(
        "insert into post_edits (post_id, at, changes)
         select $1, $2, $3
         where (select count(*) from post_edits where post_id = $1) < $4",
        post,
        tx.now,
        serde_json::to_value(changes)?,
        MOST_EDITS,
    );
    match recorded.execute(tx.db()).await?.rows_affected() {
        0 => Err(Error::new(
            Code::TooMany,
            format!("A post can be edited {MOST_EDITS} times. Deactivate it and post afresh."),
        )),
        _ => Ok(()),
    }
}

pub async fn close(tx: &mut Tx, id: Uuid, why: Closed) -> Result {
    sqlx::query!(
        "update posts set closed_at = $2, closed_as = $3 where id = $1 and closed_at is null",
        id,
        tx.now,
        why.as_str()
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// The posts stay off the board, and no longer count as covered.
pub async fn uncover(tx: &mut Tx, ids: &[Uuid]) -> Result {
    sqlx::query!("update posts set closed_as = 'undone' where id = any($1) and closed_as = 'covered'", ids)
        .execute(tx.db())
        .await?;
    Ok(())
}
