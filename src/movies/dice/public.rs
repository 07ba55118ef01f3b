//! A visitor's roll. Its result goes in a cookie, so trying the dice stores nothing.

use crate::{
    movies::{
        access,
        catalog::{Film, classics, mood::Mood},
        model::Spin,
        tmdb::Tmdb,
    },
    platform::{Error, Result, Site, http::cookies},
};
use base64::prelude::*;
use chrono::{DateTime, TimeDelta, Utc};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

const COOKIE: &str = "callboard_spin";
const SHOWN_FOR: TimeDelta = TimeDelta::minutes(5);
/// TMDB's best-known 2,000 films, or 200 for a mood.
const PAGES: u32 = 100;
const MOOD_PAGES: u32 = 10;

#[derive(Serialize, Deserialize)]
struct Outcome {
    id: Uuid,
    film: Film,
    unmatched: bool,
    turns_reels: bool,
    at: DateTime<Utc>,
}

pub async fn roll(site: &Site, typed: &str) -> Result {
    let mood = Mood::parse(typed);
    let mut pool = candidates(site, &mood).await;
    let unmatched = !typed.is_empty() && (mood.is_open() || pool.is_empty());
    if pool.is_empty() {
        pool = candidates(site, &Mood::default()).await;
    }
    let (film, _) = super::draw(pool, &mut rand::rng()).ok_or_else(Error::not_found)?;
    let outcome =
        Outcome { id: Uuid::new_v4(), film, unmatched, turns_reels: typed.is_empty(), at: site.now() };
    let value = BASE64_URL_SAFE_NO_PAD.encode(serde_json::to_vec(&outcome)?);
    cookies::send(cookies::set(site, COOKIE, &value, SHOWN_FOR.num_seconds()));
    Ok(())
}

async fn candidates(site: &Site, mood: &Mood) -> Vec<Film> {
    if let Some(tmdb) = Tmdb::of(site) {
        for page in [rand::random_range(1..=if mood.is_open() { PAGES } else { MOOD_PAGES }), 1] {
            match tmdb.discover(mood, page).await {
                Ok(films) if films.is_empty() => {}
                Ok(films) => return films,
                Err(_) => break,
            }
        }
    }
    classics::all().into_iter().filter(|film| mood.suits(film)).collect()
}

pub fn latest(site: &Site) -> Option<Spin> {
    let json = BASE64_URL_SAFE_NO_PAD.decode(access::cookie(COOKIE)?).ok()?;
    let Outcome { id, film, unmatched, turns_reels, at } = serde_json::from_slice(&json).ok()?;
    let turns_reels = turns_reels && site.now() - at < super::FRESH_FOR;
    Some(Spin { id, winner: film.teaser(site), unmatched, turns_reels })
}
