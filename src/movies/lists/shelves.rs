//! Reading what is on a list.

use super::movies::MOVIES_PER_LIST;
use crate::{
    movies::{
        catalog::Film,
        model::{Colour, Face, Movie, Shelf},
    },
    platform::{Query, Result, Site, Tx, db, text},
};
use uuid::Uuid;

const FIRST_PAGE: i64 = 12;
/// A tab that has scrolled asks again for all that it shows, up to this.
const LONGEST_PAGE: i64 = 1000;

pub struct Stored {
    pub id: Uuid,
    number: i64,
    pub tmdb_id: Option<i32>,
    pub title: String,
    pub year: Option<i32>,
    poster_path: Option<String>,
    pub genres: Vec<i32>,
    trailer_url: Option<String>,
    pub watched: bool,
    pub adder: Option<String>,
    colour: Option<Colour>,
}

impl Stored {
    pub fn shown(self, site: &Site) -> Movie {
        let Self { title, year, poster_path, genres, .. } = self;
        Movie {
            id: self.id,
            film: Film { title, year, poster_path, genres, ..Film::default() }.teaser(site),
            added_by: self.adder.zip(self.colour).map(|(name, colour)| Face { name, colour }),
            trailer: self.trailer_url,
            watched: self.watched,
        }
    }
}

/// Newest first. `query` may hold `q`, `genre`, and this shelf's `after`, `show` and `through`.
pub async fn page(tx: &mut Tx, site: &Site, list: Uuid, watched: bool, query: &Query) -> Result<Shelf> {
    let prefix = if watched { "watched_" } else { "" };
    let size = query.parsed(&format!("{prefix}show")).unwrap_or(FIRST_PAGE).clamp(FIRST_PAGE, LONGEST_PAGE);
    let mut rows = sqlx::query_as!(
        Stored,
        r#"select movies.id, number, tmdb_id, title, year, poster_path, genres, trailer_url, watched,
                  name as "adder?", colour as "colour?: Colour"
           from (select * from movies
                 where list_id = $1 and watched = $2 and number < $3
                   and ($4::integer is null or $4 = any(genres)) and title_key like all($5)
                 order by number desc
                 limit $6) as movies
           left join lateral (select name, colour from movie_people where id = added_by limit 1) as adder on true
           order by number desc"#,
        list,
        watched,
        query.parsed(&format!("{prefix}after")).unwrap_or(i64::MAX),
        query.parsed::<i32>("genre"),
        &text::search_patterns(&query.get("q")),
        size + 1,
    )
    .fetch_all(tx.db())
    .await?;
    let through = query.parsed(&format!("{prefix}through")).unwrap_or(0);
    let size = (rows.iter().filter(|row| row.number >= through).count() as i64).clamp(FIRST_PAGE, size);
    let after = db::page(&mut rows, size, |row| row.number.to_string());
    Ok(Shelf { movies: rows.into_iter().map(|row| row.shown(site)).collect(), after })
}

/// In the order that they were added.
pub async fn by_ids(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<Stored>> {
    let rows = sqlx::query_as!(
        Stored,
        r#"select movies.id, number, tmdb_id, title, year, poster_path, genres, trailer_url, watched,
                  name as "adder?", colour as "colour?: Colour"
           from movies
           left join lateral (select name, colour from movie_people where id = added_by limit 1) as adder on true
           where movies.id = any($1)
           order by number"#,
        ids,
    );
    Ok(rows.fetch_all(tx.db()).await?)
}

/// For the copies that leave the site.
pub async fn whole(tx: &mut Tx, list: Uuid) -> Result<Vec<Stored>> {
    let ids = sqlx::query_scalar!("select id from movies where list_id = $1 limit $2", list, MOVIES_PER_LIST);
    let ids = ids.fetch_all(tx.db()).await?;
    by_ids(tx, &ids).await
}

/// Those of `tmdb_ids` that are on the list.
pub async fn holding(tx: &mut Tx, list: Uuid, tmdb_ids: &[i32]) -> Result<Vec<Option<i32>>> {
    let held = sqlx::query_scalar!(
        "select tmdb_id from movies where list_id = $1 and tmdb_id = any($2)",
        list,
        tmdb_ids
    );
    Ok(held.fetch_all(tx.db()).await?)
}
