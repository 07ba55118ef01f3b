//! Genres go by TMDB's ids, with or without TMDB.

use crate::ui::Choice;

/// Each id, its name, and what else people call it.
const GENRES: [(i32, &str, &[&str]); 19] = [
    (28, "Action", &[]),
    (12, "Adventure", &["adventures"]),
    (16, "Animation", &["animated", "cartoon", "cartoons"]),
    (35, "Comedy", &["comedies"]),
    (80, "Crime", &[]),
    (99, "Documentary", &["documentaries"]),
    (18, "Drama", &["dramas"]),
    (10751, "Family", &[]),
    (14, "Fantasy", &[]),
    (36, "History", &["biography", "biopic", "historical"]),
    (27, "Horror", &[]),
    (10402, "Music", &["musical", "musicals"]),
    (9648, "Mystery", &["mysteries"]),
    (10749, "Romance", &[]),
    (878, "Science Fiction", &["sci fi", "scifi"]),
    (10770, "TV Movie", &[]),
    (53, "Thriller", &["thrillers"]),
    (10752, "War", &[]),
    (37, "Western", &["westerns"]),
];

pub fn name(id: i32) -> Option<&'static str> {
    GENRES.iter().find(|genre| genre.0 == id).map(|genre| genre.1)
}

pub fn names(ids: &[i32]) -> String {
    ids.iter().copied().filter_map(name).collect::<Vec<_>>().join(", ")
}

pub fn choice(id: i32) -> Option<Choice> {
    name(id).map(|name| Choice::new(id, name))
}

pub fn choices() -> Vec<Choice> {
    GENRES.iter().map(|(id, name, _)| Choice::new(id, *name)).collect()
}

/// Without repeats or strangers, in their first order.
pub fn known(ids: impl IntoIterator<Item = i32>) -> Vec<i32> {
    let mut kept = Vec::new();
    for id in ids {
        if name(id).is_some() && !kept.contains(&id) {
            kept.push(id);
        }
    }
    kept
}

/// The genre that one word or phrase names.
pub fn called(phrase: &str) -> Option<i32> {
    let named = |name: &str| name.eq_ignore_ascii_case(phrase);
    GENRES
        .iter()
        .find(|(_, name, others)| named(name) || others.iter().copied().any(named))
        .map(|genre| genre.0)
}

/// The genres in a list such as "Action, Sci-Fi".
pub fn listed(text: &str) -> Vec<i32> {
    known(text.split([',', ';', '|', '/']).filter_map(|name| called(name.replace('-', " ").trim())))
}
