//! Finds posters, genres and trailers for imported titles, a few at a time.

use super::{Answer, Failure, Tmdb};
use crate::{
    movies::{access, catalog::Film, lists},
    platform::{
        Result, Site, Tx,
        jobs::{self, Job},
        text,
    },
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

const BATCH: i64 = 12;

#[derive(Serialize, Deserialize)]
pub struct Match {
    pub list: Uuid,
}

impl Job for Match {
    const KIND: &str = "movies.match";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let waiting = sqlx::query!(
            "select id, tmdb_id, title, year from movies where list_id = $1 and awaits_match order by number desc limit $2",
            self.list,
            BATCH,
        );
        let (tmdb, mut found) = (Tmdb::for_job(site)?, Vec::new());
        for movie in waiting.fetch_all(tx.db()).await? {
            match look_up(&tmdb, movie.tmdb_id, &movie.title, movie.year).await {
                Ok(film) => found.push((movie.id, Some(film))),
                Err(Failure::Missing) => found.push((movie.id, None)),
                Err(failure) => return Err(failure.for_job()),
            }
        }
        if found.is_empty() {
            return Ok(());
        }
        access::lock(tx, self.list).await?;
        for (id, film) in found {
            settle(tx, id, film).await?;
        }
        lists::announce(tx, self.list).await?;
        Ok(jobs::enqueue(tx, &self).await?)
    }
}

/// A wrong poster is worse than none, so the title must be the same. Sites differ by a year on release dates.
async fn look_up(tmdb: &Tmdb<'_>, known: Option<i32>, title: &str, year: Option<i32>) -> Answer<Film> {
    if let Some(id) = known {
        return tmdb.details(id).await;
    }
    let letters = |title: &str| text::name_key(title).replace(|c: char| !c.is_alphanumeric(), "");
    let gap = |film: &Film| year.map_or(0, |year| film.year.map_or(u32::MAX, |other| other.abs_diff(year)));
    let results = tmdb.search(title, year).await?;
    let same = results.iter().filter(|film| letters(&film.title) == letters(title) && gap(film) <= 1);
    let id = same.min_by_key(|film| gap(film)).and_then(|film| film.tmdb_id);
    tmdb.details(id.ok_or(Failure::Missing)?).await
}

async fn settle(tx: &mut Tx, id: Uuid, film: Option<Film>) -> Result {
    sqlx::query!("update movies set awaits_match = false, tmdb_id = null where id = $1", id)
        .execute(tx.db())
        .await?;
    let Some(film) = film else { return Ok(()) };
    sqlx::query!(
        "update movies
         set tmdb_id = $2, poster_path = $3, genres = $4, trailer_url = $5,
             trailer_refreshed_at = $6, metadata_refreshed_at = $6
         where id = $1 and not exists (select from movies as twin where twin.list_id = movies.list_id and twin.tmdb_id = $2)",
        id,
        film.tmdb_id,
        film.poster_path,
        &film.genres,
        film.trailer_url,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
