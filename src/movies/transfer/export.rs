use super::FORMULA_STARTS;
use crate::{
    movies::{catalog::genres, lists::shelves::Stored},
    platform::{Error, Result},
};

/// The byte-order mark tells Excel that it is UTF-8.
pub fn csv(movies: &[Stored]) -> Result<Vec<u8>> {
    let mut file = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    file.write_record(["Title", "Year", "Genres", "Watched", "Added by", "tmdbID"])
        .map_err(Error::internal)?;
    let number = |number: Option<i32>| number.map(|number| number.to_string()).unwrap_or_default();
    for movie in movies {
        file.write_record([
            inert(&movie.title),
            number(movie.year),
            genres::names(&movie.genres),
            if movie.watched { "yes" } else { "no" }.into(),
            inert(movie.adder.as_deref().unwrap_or_default()),
            number(movie.tmdb_id),
        ])
        .map_err(Error::internal)?;
    }
    file.into_inner().map_err(Error::internal)
}

fn inert(text: &str) -> String {
    if text.starts_with(FORMULA_STARTS) { format!("'{text}") } else { text.into() }
}
