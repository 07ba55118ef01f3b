//! TMDB's recent answers, shared by every process. A failure here only costs a request.

use crate::{
    movies::catalog::Film,
    platform::{Site, secret},
};
use chrono::TimeDelta;
use sqlx::types::Json;

const LIFE: TimeDelta = TimeDelta::hours(6);

pub async fn get(site: &Site, request: &str) -> Option<Vec<Film>> {
    let films = sqlx::query_scalar!(
        r#"select films as "films: Json<Vec<Film>>" from movie_tmdb_cache where request_hash = $1 and expires_at > $2"#,
        secret::hash(request),
        site.now(),
    );
    Some(films.fetch_optional(&site.db).await.ok()??.0)
}

pub async fn put(site: &Site, request: &str, films: &[Film]) {
    let saving = sqlx::query!(
        "insert into movie_tmdb_cache (request_hash, films, expires_at) values ($1, $2, $3)
         on conflict (request_hash) do update set films = $2, expires_at = $3",
        secret::hash(request),
        Json(films) as _,
        site.now() + LIFE,
    );
    if let Err(error) = saving.execute(&site.db).await {
        tracing::warn!(%error, "an answer from TMDB could not be cached");
    }
}
