//! Reading TMDB's JSON, in which nearly anything may be null, empty or absent.

use crate::{
    movies::catalog::{Film, TITLE_LIMIT, YEARS, genres},
    platform::text,
};
use serde_json::Value;

const PAGE: usize = 20;

/// The films of a page of results or of one film's details, without adult titles. `None` if it is neither.
pub fn films(reply: Value) -> Option<Vec<Film>> {
    match reply["results"].as_array() {
        Some(results) => Some(results.iter().filter_map(film).take(PAGE).collect()),
        None => reply["id"].is_number().then(|| film(&reply).into_iter().collect()),
    }
}

fn film(item: &Value) -> Option<Film> {
    if item["adult"] == true {
        return None;
    }
    let number = |value: &Value| i32::try_from(value.as_i64()?).ok();
    let genre_ids = list(&item["genre_ids"]).chain(list(&item["genres"]).map(|genre| &genre["id"]));
    let year = item["release_date"].as_str().and_then(|date| date.get(..4)?.parse().ok());
    let poster =
        item["poster_path"].as_str().filter(|path| path.strip_prefix('/').is_some_and(is_plain_name));
    Some(Film {
        tmdb_id: Some(number(&item["id"])?),
        title: text::line(&text::shorten(item["title"].as_str()?, TITLE_LIMIT), "", TITLE_LIMIT).ok()?,
        year: year.filter(|year| YEARS.contains(year)),
        poster_path: poster.map(String::from),
        genres: genres::known(genre_ids.filter_map(number)),
        trailer_url: trailer(&item["videos"]["results"]),
    })
}

/// The address is built here, so it can only be YouTube's. An official trailer comes first.
fn trailer(videos: &Value) -> Option<String> {
    let trailers = list(videos).filter(|video| video["site"] == "YouTube" && video["type"] == "Trailer");
    let keys = trailers.filter_map(|video| Some((video["official"] != true, video["key"].as_str()?)));
    let (_, key) = keys.filter(|(_, key)| is_plain_name(key)).min_by_key(|(unofficial, _)| *unofficial)?;
    Some(format!("https://www.youtube.com/watch?v={key}"))
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn is_plain_name(name: &str) -> bool {
    (1..=100).contains(&name.len())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
}
