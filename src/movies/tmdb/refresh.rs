//! The jobs that look for missing trailers, and keep what came from TMDB under a month old.

use super::{Failure, Tmdb};
use crate::platform::{
    Site, Tx,
    jobs::{self, Job},
    text,
};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

const STALE_AFTER: TimeDelta = TimeDelta::days(30);
/// Keeps under TMDB's limit, and leaves the queue free for mail.
const SPACING: TimeDelta = TimeDelta::milliseconds(500);

#[derive(Default, Serialize, Deserialize)]
pub struct FindTrailers;

impl Job for FindTrailers {
    const KIND: &str = "movies.find_trailers";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let ids = sqlx::query_scalar!("select distinct tmdb_id from movies where trailer_url is null");
        let ids = ids.fetch_all(tx.db()).await?;
        spread_out(tx, ids).await
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct FindStale;

impl Job for FindStale {
    const KIND: &str = "movies.find_stale";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let ids = sqlx::query_scalar!(
            "select distinct tmdb_id from movies where metadata_refreshed_at is null or metadata_refreshed_at <= $1",
            tx.now - STALE_AFTER,
        );
        let ids = ids.fetch_all(tx.db()).await?;
        spread_out(tx, ids).await
    }
}

async fn spread_out(tx: &mut Tx, ids: Vec<Option<i32>>) -> anyhow::Result<()> {
    let mut at = tx.now;
    for tmdb_id in ids.into_iter().flatten() {
        jobs::enqueue_at(tx, &Refresh { tmdb_id }, at).await?;
        at += SPACING;
    }
    Ok(())
}

/// One film, on every list that has it. A trailer that is there stays.
#[derive(Serialize, Deserialize)]
pub struct Refresh {
    tmdb_id: i32,
}

impl Job for Refresh {
    const KIND: &str = "movies.refresh";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let film = match Tmdb::for_job(site)?.details(self.tmdb_id).await {
            Ok(film) => film,
            Err(Failure::Missing) => return self.disown(tx).await,
            Err(failure) => return Err(failure.for_job()),
        };
        if film.trailer_url.is_none() {
            tracing::info!(tmdb_id = self.tmdb_id, "TMDB has no trailer");
        }
        sqlx::query!(
            "update movies
             set title = $2, title_key = $3, year = $4, poster_path = $5, genres = $6, metadata_refreshed_at = $8,
                 trailer_url = coalesce(trailer_url, $7),
                 trailer_refreshed_at = case when trailer_url is null then $8 else trailer_refreshed_at end
             where tmdb_id = $1",
            self.tmdb_id,
            film.title,
            text::name_key(&film.title),
            film.year,
            film.poster_path,
            &film.genres,
            film.trailer_url,
            tx.now,
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}

impl Refresh {
    /// A film that TMDB has dropped, or now marks as adult, stays on its lists as if added by hand.
    async fn disown(self, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "update movies set tmdb_id = null, poster_path = null, trailer_url = null where tmdb_id = $1",
            self.tmdb_id
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}
