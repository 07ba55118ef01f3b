//! The one way to TMDB. Its key travels in the URL, so no error from the HTTP client is ever shown or logged.

mod cache;
pub mod matching;
pub mod reel;
pub mod refresh;
mod replies;

use super::catalog::{Film, mood::Mood};
use crate::platform::{Code, Error, Site, jobs::GiveUp};
use std::time::Duration;

const PATIENCE: Duration = Duration::from_secs(4);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    KeyRefused,
    Throttled,
    Missing,
    Silent,
    Broken,
}

impl Failure {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::KeyRefused => "TMDB refused this site's key.",
            Self::Throttled => "TMDB is busy just now.",
            Self::Missing => "TMDB does not offer that movie.",
            Self::Silent => "TMDB did not answer in time.",
            Self::Broken => "TMDB is not working just now.",
        }
    }

    pub fn refusal(self) -> Error {
        let code = if self == Self::Missing { Code::NotFound } else { Code::Unavailable };
        Error::new(code, format!("{} You can add the movie by hand.", self.sentence()))
    }

    /// The queue tries a job again, unless it is the key that is wrong.
    fn for_job(self) -> anyhow::Error {
        match self {
            Self::KeyRefused => GiveUp(self.sentence().into()).into(),
            _ => anyhow::anyhow!(self.sentence()),
        }
    }
}

type Answer<T> = Result<T, Failure>;
type Parameters<'a> = [(&'a str, String)];

pub struct Tmdb<'a> {
    site: &'a Site,
    key: &'a str,
    cached: bool,
}

impl<'a> Tmdb<'a> {
    /// Its cache uses the pool, so hold no transaction while you ask it.
    pub fn of(site: &'a Site) -> Option<Self> {
        let key = site.settings.tmdb_api_key.as_deref().map(str::trim).filter(|key| !key.is_empty())?;
        Some(Self { site, key, cached: true })
    }

    /// A job holds a transaction, and wants today's answer.
    fn for_job(site: &'a Site) -> anyhow::Result<Self> {
        let tmdb = Self::of(site).ok_or_else(|| GiveUp("TMDB_API_KEY is not set.".into()))?;
        Ok(Self { cached: false, ..tmdb })
    }

    pub async fn search(&self, title: &str, year: Option<i32>) -> Answer<Vec<Film>> {
        let mut parameters = vec![("query", title.to_lowercase())];
        parameters.extend(year.map(|year| ("year", year.to_string())));
        self.films("search/movie", &parameters).await
    }

    pub async fn discover(&self, mood: &Mood, page: u32) -> Answer<Vec<Film>> {
        let any_genre = mood.genres.iter().map(i32::to_string).collect::<Vec<_>>().join("|");
        let mut parameters = vec![("page", page.to_string()), ("sort_by", "vote_count.desc".into())];
        parameters.extend((!any_genre.is_empty()).then_some(("with_genres", any_genre)));
        parameters
            .extend(mood.before.map(|year| ("primary_release_date.lte", format!("{}-12-31", year - 1))));
        self.films("discover/movie", &parameters).await
    }

    /// With its trailer. An adult title is missing.
    pub async fn details(&self, id: i32) -> Answer<Film> {
        let found = self.films(&format!("movie/{id}"), &[("append_to_response", "videos".into())]).await;
        found?.pop().ok_or(Failure::Missing)
    }

    async fn films(&self, path: &str, parameters: &Parameters<'_>) -> Answer<Vec<Film>> {
        let request = format!("{path} {parameters:?}");
        if self.cached
            && let Some(films) = cache::get(self.site, &request).await
        {
            return Ok(films);
        }
        let films = self.fetch(path, parameters).await.inspect_err(|failure| {
            tracing::warn!(path, cause = failure.sentence(), "a request to TMDB failed");
        })?;
        if self.cached {
            cache::put(self.site, &request, &films).await;
        }
        Ok(films)
    }

    async fn fetch(&self, path: &str, parameters: &Parameters<'_>) -> Answer<Vec<Film>> {
        let url = format!("{}/{path}", self.site.settings.tmdb_base_url.as_str().trim_end_matches('/'));
        let request =
            self.site.http.get(url).timeout(PATIENCE).query(parameters).query(&[("include_adult", "false")]);
        // A read access token is a JWT, and an API key has no dots.
        let request = match self.key.contains('.') {
            true => request.bearer_auth(self.key),
            false => request.query(&[("api_key", self.key)]),
        };
        let lost = |error: reqwest::Error| if error.is_timeout() { Failure::Silent } else { Failure::Broken };
        let response = request.send().await.map_err(lost)?;
        match response.status().as_u16() {
            200 => replies::films(response.json().await.map_err(lost)?).ok_or(Failure::Broken),
            401 => Err(Failure::KeyRefused),
            404 => Err(Failure::Missing),
            429 => Err(Failure::Throttled),
            _ => Err(Failure::Broken),
        }
    }
}
