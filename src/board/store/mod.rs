//! The board's SQL. Most lists find ids, and `by_ids` turns any list of them into posts.

mod lists;
mod page;
pub mod replies;
mod writes;

pub use lists::*;
pub use page::on_board;
pub use writes::*;

use super::{Closed, Kind, Post};
use crate::{
    accounts::proficiencies::Work,
    platform::{Error, Result, Tx},
    time::Span,
};
use sqlx::PgExecutor;
use uuid::Uuid;

/// Each query has a row type of its own, with the same columns.
macro_rules! post {
    ($row:ident, $property:expr, $location:expr, $job_role:expr) => {
        $crate::board::Post {
            id: $row.id,
            number: $row.number,
            owner_id: $row.owner_id,
            owner_is_active: $row.owner_is_active,
            author: $row.author,
            draft: $crate::board::Draft {
                kind: $row.kind,
                work: Work { location_id: $row.location_id, job_role_id: $row.job_role_id },
                title: $row.title,
                span: Span { start: $row.starts_at, end: $row.ends_at },
                times: $crate::board::Times($row.times),
                is_trade: $row.is_trade,
                is_giveaway: $row.is_giveaway,
                is_overtime: $row.is_overtime,
                comments: $row.comments,
            },
            property: $property,
            location: $location,
            job_role: $job_role,
            created_at: $row.created_at,
            edited_at: $row.edited_at,
            closed_as: $row.closed_as,
            replies: $row.replies,
        }
    };
}
use post;

/// In the order of `ids`.
pub async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Post>> {
    let rows = sqlx::query!(
        r#"select posts.id, number, kind as "kind: Kind", owner_id, users.is_active as owner_is_active, author,
                  location_id, job_role_id, properties.name as property, locations.name as location,
                  job_roles.name as job_role, title, starts_at, ends_at, times, is_trade, is_giveaway, is_overtime,
                  comments, posts.created_at, edited_at, closed_as as "closed_as: Closed",
                  (select count(*) from replies where post_id = posts.id) as "replies!"
           from posts
           join users on users.id = owner_id
           join locations on locations.id = location_id
           join properties on properties.id = property_id
           join job_roles on job_roles.id = job_role_id
           where posts.id = any($1)
           order by array_position($1, posts.id)"#,
        ids,
    );
    Ok(rows.map(|row| post!(row, row.property, row.location, row.job_role)).fetch_all(db).await?)
}

pub async fn by_id(db: impl PgExecutor<'_>, id: Uuid) -> Result<Post> {
    by_ids(db, &[id]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn lock(tx: &mut Tx, id: Uuid) -> Result {
    lock_all(tx, &[id]).await
}

pub async fn lock_all(tx: &mut Tx, ids: &[Uuid]) -> Result {
    sqlx::query!("select from posts where id = any($1) order by id for no key update", ids)
        .execute(tx.db())
        .await?;
    Ok(())
}
