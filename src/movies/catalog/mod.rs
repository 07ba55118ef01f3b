//! Films and genres, apart from any list.

pub mod classics;
pub mod genres;
pub mod mood;

use super::{forms::FilmForm, model::Teaser, tmdb::Tmdb};
use crate::platform::{Checks, Result, Site, text};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

pub const TITLE_LIMIT: usize = 200;
pub const YEARS: RangeInclusive<i32> = 1870..=2200;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Film {
    pub tmdb_id: Option<i32>,
    pub title: String,
    pub year: Option<i32>,
    pub poster_path: Option<String>,
    pub genres: Vec<i32>,
    pub trailer_url: Option<String>,
}

impl Film {
    pub(super) fn parse(form: &FilmForm) -> Result<Self> {
        let mut checks = Checks::default();
        let title = checks.field("title", text::line(&form.title, "a title", TITLE_LIMIT));
        let year = checks.field("year", parse_year(&form.year));
        checks.finish()?;
        let genres = genres::known(form.genres.iter().filter_map(|id| id.parse().ok()));
        Ok(Self { title, year, genres, ..Self::default() })
    }

    pub(super) fn teaser(self, site: &Site) -> Teaser {
        let images = site.settings.tmdb_image_base_url.as_str().trim_end_matches('/');
        Teaser {
            title: self.title,
            year: self.year,
            image: self.poster_path.filter(|_| Tmdb::of(site).is_some()).map(|path| (images.into(), path)),
            genres: self.genres.into_iter().filter_map(genres::choice).collect(),
        }
    }
}

pub(super) fn parse_year(typed: &str) -> Result<Option<i32>, String> {
    if typed.trim().is_empty() { Ok(None) } else { text::number(typed, YEARS).map(Some) }
}
