//! Changing what is on a list. Callers hold the list's lock.

use super::store::List;
use crate::{
    movies::catalog::Film,
    platform::{Error, Result, Tx, text},
};
use serde::Serialize;
use std::collections::HashSet;
use uuid::Uuid;

pub const MOVIES_PER_LIST: i64 = 5000;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Entry {
    #[serde(flatten)]
    pub film: Film,
    pub watched: bool,
    pub awaits_match: bool,
}

impl From<Film> for Entry {
    fn from(film: Film) -> Self {
        Self { film, ..Self::default() }
    }
}

/// Adds those that the list lacks, the last on top, and says how many that was.
pub async fn add(tx: &mut Tx, list: &List, me: Uuid, entries: &[Entry]) -> Result<i64> {
    #[derive(Serialize)]
    struct Row<'a> {
        position: usize,
        title_key: String,
        #[serde(flatten)]
        entry: &'a Entry,
    }
    let mut seen = HashSet::new();
    let rows: Vec<_> = (entries.iter().enumerate())
        .map(|(position, entry)| Row { position, title_key: text::name_key(&entry.film.title), entry })
        .filter(|row| seen.insert((row.title_key.clone(), row.entry.film.year, row.entry.film.tmdb_id)))
        .collect();
    // Two films can share a title and a year, but only TMDB can tell them apart.
    let adding = sqlx::query!(
        "insert into movies (list_id, added_by, added_at, tmdb_id, title, title_key, year, poster_path, genres,
                             trailer_url, awaits_match, watched_at, trailer_refreshed_at, metadata_refreshed_at)
         select $1, $2, $3, tmdb_id, title, title_key, year, poster_path, genres, trailer_url, awaits_match,
                case when watched then $3::timestamptz end, fetched_at, fetched_at
         from jsonb_to_recordset($4) as new (
                  position integer, tmdb_id integer, title text, title_key text, year integer, poster_path text,
                  genres integer[], trailer_url text, awaits_match boolean, watched boolean
              ),
              lateral (select case when tmdb_id is not null and not awaits_match then $3::timestamptz end) as fetched (fetched_at)
         where not exists (
             select from movies as old
             where old.list_id = $1 and old.title_key = new.title_key and old.year is not distinct from new.year
               and (old.tmdb_id is null or new.tmdb_id is null)
         )
         order by position
         on conflict (tmdb_id, list_id) do nothing",
        list.id,
        me,
        tx.now,
        serde_json::to_value(rows)?,
    );
    let added = adding.execute(tx.db()).await?.rows_affected() as i64;
    if list.movie_count + added > MOVIES_PER_LIST {
        let room = MOVIES_PER_LIST - list.movie_count;
        return Err(Error::conflict(format!(
            "A list holds 5,000 movies, and this one has room for {room} more."
        )));
    }
    Ok(added)
}

pub async fn list_of(tx: &mut Tx, movie: Uuid) -> Result<Uuid> {
    Ok(sqlx::query_scalar!("select list_id from movies where id = $1", movie).fetch_one(tx.db()).await?)
}

/// Gives its title.
pub async fn set_watched(tx: &mut Tx, movie: Uuid, watched: bool) -> Result<String> {
    let title = sqlx::query_scalar!(
        "update movies set watched_at = case when $2 then coalesce(watched_at, $3) end where id = $1 returning title",
        movie,
        watched,
        tx.now,
    );
    Ok(title.fetch_one(tx.db()).await?)
}

/// Gives its title.
pub async fn delete(tx: &mut Tx, movie: Uuid) -> Result<String> {
    Ok(sqlx::query_scalar!("delete from movies where id = $1 returning title", movie)
        .fetch_one(tx.db())
        .await?)
}
