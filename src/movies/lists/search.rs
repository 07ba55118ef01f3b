use super::shelves;
use crate::{
    movies::{
        access,
        catalog::{TITLE_LIMIT, genres},
        model::Search,
        tmdb::Tmdb,
    },
    platform::{Result, Site, text},
};
use uuid::Uuid;

/// What TMDB has that the list lacks. When TMDB cannot say, the search still leads to adding by hand.
pub async fn elsewhere(site: &Site, me: Uuid, list: Uuid, typed: &str) -> Result<Option<Search>> {
    let Ok(title) = text::line(&text::shorten(typed, TITLE_LIMIT), "", TITLE_LIMIT) else { return Ok(None) };
    let answer = match Tmdb::of(site) {
        Some(tmdb) => tmdb.search(&title, None).await.map_err(|failure| failure.sentence()),
        None => Err("TMDB search is not set up on this site."),
    };
    let (films, why_none) =
        answer.map_or_else(|why| (Vec::new(), why), |films| (films, "TMDB has nothing else by that name."));
    let ids: Vec<_> = films.iter().filter_map(|film| film.tmdb_id).collect();
    let held = shelves::holding(&mut access::reading(site, me).await?, list, &ids).await?;
    let new = films.into_iter().filter(|film| !held.contains(&film.tmdb_id));
    let found: Vec<_> = new.filter_map(|film| Some((film.tmdb_id?, film.teaser(site)))).collect();
    let note = found.is_empty().then(|| format!("{why_none} You can add the movie by hand."));
    Ok(Some(Search { found, note, genres: genres::choices() }))
}
