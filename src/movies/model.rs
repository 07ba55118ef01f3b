//! What the pages show.

use crate::{
    platform::{Query, text_enum},
    ui::{Choice, Rows},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    Colour {
        Red = "red", Orange = "orange", Gold = "gold", Green = "green",
        Teal = "teal", Blue = "blue", Violet = "violet", Pink = "pink",
    }
}

impl Colour {
    /// Always the same one for the same text.
    pub fn suiting(text: &str) -> Self {
        Self::ALL[text.bytes().map(usize::from).sum::<usize>() % Self::ALL.len()]
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Face {
    pub name: String,
    pub colour: Colour,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Teaser {
    pub title: String,
    pub year: Option<i32>,
    /// The poster's address, before and after its size.
    pub image: Option<(String, String)>,
    pub genres: Vec<Choice>,
}

impl Teaser {
    pub fn full_title(&self) -> String {
        self.year.map_or_else(|| self.title.clone(), |year| format!("{} ({year})", self.title))
    }

    pub fn genre_names(&self) -> String {
        self.genres.iter().map(|genre| genre.label.as_str()).collect::<Vec<_>>().join(", ")
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Movie {
    pub id: Uuid,
    pub film: Teaser,
    pub added_by: Option<Face>,
    pub trailer: Option<String>,
    pub watched: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Shelf {
    pub movies: Vec<Movie>,
    pub after: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Roll {
    pub id: Uuid,
    pub winner: Movie,
    /// Others from the same pool, for the animation to throw out.
    pub rivals: Vec<Teaser>,
    /// Who rolled, when it was someone else.
    pub by: Option<String>,
    pub mood: String,
    pub unmatched: bool,
    /// Whether it happened just now, and so should be played.
    pub fresh: bool,
}

/// A visitor's roll.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spin {
    pub id: Uuid,
    pub winner: Teaser,
    pub unmatched: bool,
    pub turns_reels: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ListCard {
    pub id: Uuid,
    pub name: String,
    pub creator: String,
    pub movies: i64,
    pub watched: i64,
    pub revision: i64,
    /// Only its admin is told.
    pub invite_code: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Home {
    Landing { reel: Vec<Teaser>, spin: Option<Spin> },
    Lists(Lists),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Lists {
    pub me: Face,
    pub lists: Vec<ListCard>,
    pub roll: Option<Box<Roll>>,
    /// The guest that this member's browser also holds.
    pub guest: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ListPage {
    pub list: ListCard,
    pub query: Query,
    /// The name of the genre that the list is narrowed to.
    pub genre: Option<String>,
    pub unwatched: Shelf,
    pub watched: Shelf,
    pub roll: Option<Roll>,
    pub search: Option<Search>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Search {
    /// With their TMDB ids.
    pub found: Vec<(i32, Teaser)>,
    /// Why there are none.
    pub note: Option<String>,
    pub genres: Vec<Choice>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Settings {
    pub list: ListCard,
    pub invite_link: String,
    /// Everyone else, longest there first. Only the admin is told.
    pub others: Vec<(Uuid, Face)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Account {
    pub me: Face,
    pub is_guest: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct AdminSearch {
    pub people: bool,
    pub search: String,
    pub rows: Rows,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct AdminRecord {
    pub id: Uuid,
    pub name: String,
    pub facts: Vec<(String, String)>,
    pub consequence: String,
}
