//! The posters on the landing page's reels.

use super::{Failure, Tmdb};
use crate::{
    movies::catalog::{Film, classics},
    platform::{Result, Site, Tx, jobs::Job},
};
use serde::{Deserialize, Serialize};

const POSTERS: usize = 20;

pub async fn films(site: &Site) -> Result<Vec<Film>> {
    let stored = sqlx::query!("select title, poster_path from movie_reel order by tmdb_id")
        .map(|row| Film { title: row.title, poster_path: Some(row.poster_path), ..Film::default() })
        .fetch_all(&site.db)
        .await?;
    let usable = !stored.is_empty() && Tmdb::of(site).is_some();
    Ok(if usable { stored } else { classics::all().into_iter().take(POSTERS).collect() })
}

#[derive(Default, Serialize, Deserialize)]
pub struct Refill;

impl Job for Refill {
    const KIND: &str = "movies.reel";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let (tmdb, mut films) = (Tmdb::for_job(site)?, Vec::new());
        for chart in ["movie/popular", "movie/top_rated"] {
            let charting = tmdb.films(chart, &[]).await.map_err(Failure::for_job)?;
            films.extend(charting.into_iter().filter(|film| film.poster_path.is_some()).take(POSTERS / 2));
        }
        anyhow::ensure!(!films.is_empty(), "TMDB's charts had no posters.");
        sqlx::query!("delete from movie_reel").execute(tx.db()).await?;
        sqlx::query!(
            "insert into movie_reel (tmdb_id, title, poster_path, refreshed_at)
             select tmdb_id, title, poster_path, $2
             from jsonb_to_recordset($1) as film (tmdb_id integer, title text, poster_path text)
             on conflict do nothing",
            serde_json::to_value(films)?,
            tx.now,
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}
