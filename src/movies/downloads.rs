use super::{
    access::{self, Asker},
    lists::{shelves, store},
    people,
    transfer::export,
};
use crate::platform::{Result, Site, assets, parse_id, profile::Area};
use axum::{
    extract::{Path, State},
    http::header,
    response::IntoResponse,
};

pub async fn list(
    State(site): State<Site>,
    Asker(me): Asker,
    Path(id): Path<String>,
) -> Result<impl IntoResponse> {
    let mut tx = access::reading(&site, me).await?;
    let list = store::one(&mut tx, me, parse_id(&id)?).await?;
    let file = export::csv(&shelves::whole(&mut tx, list.id).await?)?;
    Ok(attachment("text/csv; charset=utf-8", "watchlist.csv", file))
}

pub async fn my_data(State(site): State<Site>, Asker(me): Asker) -> Result<impl IntoResponse> {
    let file = serde_json::to_vec_pretty(&people::my_data(&site, me).await?)?;
    Ok(attachment("application/json", "my-movies.json", file))
}

fn attachment(kind: &str, name: &str, file: Vec<u8>) -> impl IntoResponse + use<> {
    let disposition = format!("attachment; filename=\"{name}\"");
    ([(header::CONTENT_TYPE, kind.to_owned()), (header::CONTENT_DISPOSITION, disposition)], file)
}

/// TMDB's artwork is not ours to ship, so the operator supplies it. Until then it is their name in plain type.
pub async fn tmdb_logo(State(site): State<Site>) -> Result<impl IntoResponse> {
    site.require(Area::Movies)?;
    let supplied = tokio::fs::read(site.settings.data_dir.join("tmdb-logo.svg")).await.ok();
    let logo = supplied.or_else(|| assets::bytes("/movies/tmdb-name.svg").map(Vec::from)).unwrap_or_default();
    let headers = [
        (header::CONTENT_TYPE, "image/svg+xml"),
        (header::CACHE_CONTROL, "public, max-age=86400"),
        (header::CONTENT_SECURITY_POLICY, "default-src 'none'; style-src 'unsafe-inline'; sandbox"),
    ];
    Ok((headers, logo))
}
