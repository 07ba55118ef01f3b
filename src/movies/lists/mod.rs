//! Lists, who is on them and what is on them.

pub mod invite;
pub mod membership;
pub mod movies;
pub mod search;
pub mod shelves;
pub mod store;

use super::access;
use crate::platform::{
    Result, Tx,
    live::{self, Audience},
};
use uuid::Uuid;

pub const NAME_LIMIT: usize = 50;

pub fn path(list: Uuid) -> String {
    format!("/movies/lists/{list}")
}

/// The last step of every change to a locked list. It lifts row-level security.
pub async fn announce(tx: &mut Tx, list: Uuid) -> Result {
    access::release(tx).await?;
    sqlx::query!(
        "update movie_lists
         set revision = revision + 1,
             (movie_count, watched_count) = (select count(*), count(*) filter (where watched)
                                             from movies where list_id = $1)
         where id = $1",
        list,
    )
    .execute(tx.db())
    .await?;
    live::publish(tx, "movies", &[Audience::Room(list)]).await
}

pub async fn commit(mut tx: Tx, list: Uuid) -> Result {
    announce(&mut tx, list).await?;
    tx.commit().await
}
