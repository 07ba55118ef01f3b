//! Reads a Letterboxd or IMDb watchlist, or one of our own exports.

use super::FORMULA_STARTS;
use crate::{
    movies::{
        catalog::{Film, TITLE_LIMIT, genres, parse_year},
        lists::movies::{Entry, MOVIES_PER_LIST},
    },
    platform::{table, text, text_file},
};

/// How far down the header may be. Letterboxd puts a list's own name and description above it.
const PREAMBLE: usize = 20;
/// Parts of IMDb's title types that are not films.
const NOT_FILMS: [&str; 3] = ["series", "episode", "game"];

#[derive(Debug, Default, PartialEq)]
pub struct Watchlist {
    pub entries: Vec<Entry>,
    pub not_films: i64,
}

struct Header(Vec<String>);

impl Header {
    const TITLE: &[&str] = &["title", "name"];
    const YEAR: &[&str] = &["year", "releaseyear"];

    fn new(row: &[String]) -> Self {
        Self(row.iter().map(|name| text::name_key(name).replace(['_', '-'], "")).collect())
    }

    fn column(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|name| self.0.iter().position(|column| column == name))
    }

    fn cell<'a>(&self, row: &'a [String], names: &[&str]) -> &'a str {
        self.column(names).and_then(|column| row.get(column)).map_or("", String::as_str)
    }

    fn entry(&self, row: &[String]) -> Result<Entry, String> {
        let title = self.cell(row, Self::TITLE);
        if row.iter().skip(self.0.len()).any(|cell| !cell.is_empty()) {
            return Err(
                "It has more cells than the header. Put quotes around a title that holds the separator."
                    .into(),
            );
        }
        if title.contains('\u{fffd}') {
            return Err("Its title has a damaged character. Save the file as CSV UTF-8.".into());
        }
        if title.contains('\n') {
            return Err("Its title runs over several lines. Look for a missing closing quote.".into());
        }
        let title = title.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA_STARTS)).unwrap_or(title);
        let year = self.cell(row, Self::YEAR);
        let film = Film {
            title: text::line(title, "a title", TITLE_LIMIT)?,
            year: parse_year(&plain_number(year))
                .map_err(|fix| format!("Its year is “{}”. {fix}", text::shorten(year, 20)))?,
            genres: genres::listed(self.cell(row, &["genres", "genre"])),
            tmdb_id: plain_number(self.cell(row, &["tmdbid"])).parse().ok().filter(|&id| id > 0),
            ..Film::default()
        };
        let watched =
            ["yes", "y", "true", "1", "x"].contains(&self.cell(row, &["watched"]).to_lowercase().as_str());
        Ok(Entry { film, watched, awaits_match: true })
    }
}

/// A whole number without what spreadsheets add: "1,999", "1999.0".
fn plain_number(cell: &str) -> String {
    let whole = [".0", ",0", ".00", ",00"].iter().find_map(|zeros| cell.strip_suffix(zeros)).unwrap_or(cell);
    whole.replace(|c: char| c.is_whitespace() || ",.'".contains(c), "")
}

/// All of the file's films, or what is wrong with it.
pub fn read(bytes: &[u8]) -> Result<Watchlist, String> {
    if bytes.starts_with(b"PK\x03\x04") {
        return Err(
            "That is a ZIP or Excel file. Choose watchlist.csv from inside it, or save it as CSV.".into()
        );
    }
    let rows = table::rows(&text_file::decode(bytes));
    let headers = rows.iter().take(PREAMBLE).map(|row| Header::new(row)).enumerate();
    let (at, header) = headers
        .filter(|(_, header)| header.column(Header::TITLE).is_some())
        .min_by_key(|(_, header)| header.column(Header::YEAR).is_none())
        .ok_or(
            "That file has no column called Title or Name. Choose a CSV export from Letterboxd or IMDb.",
        )?;

    let mut watchlist = Watchlist::default();
    let films = rows[at..].iter().filter(|row| Header::new(row).0 != header.0);
    for (index, row) in films.enumerate() {
        let kind = header.cell(row, &["titletype"]).to_lowercase();
        if NOT_FILMS.iter().any(|other| kind.contains(other)) {
            watchlist.not_films += 1;
            continue;
        }
        let located = |cause| {
            format!("Row {} below the header (“{}”): {cause}", index + 1, text::shorten(&row.join(", "), 60))
        };
        watchlist.entries.push(header.entry(row).map_err(located)?);
    }
    match watchlist.entries.len() as i64 {
        0 => Err("That file has a header, but no films below it.".into()),
        1..=MOVIES_PER_LIST => Ok(watchlist),
        count => Err(format!("That file has {count} films, and a list holds 5,000.")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LETTERBOXD: &str = "Date,Name,Year,Letterboxd URI\n2026-01-02,Amélie,2001,https://boxd.it/a\n\
                              2026-01-03,\"I, Tonya\",2017,https://boxd.it/b\n2026-01-04,Léon à Noël,,https://boxd.it/c\n";

    fn titles(bytes: &[u8]) -> Vec<(String, Option<i32>)> {
        read(bytes).unwrap().entries.into_iter().map(|entry| (entry.film.title, entry.film.year)).collect()
    }

    #[test]
    fn other_encodings_and_separators_read_the_same() {
        let expected =
            [("Amélie".into(), Some(2001)), ("I, Tonya".into(), Some(2017)), ("Léon à Noël".into(), None)];
        for separator in [",", ";", "\t", "|"] {
            let text = LETTERBOXD
                .replace(',', separator)
                .replace(&format!("I{separator}"), "I,")
                .replace('\n', "\r\n");
            let utf_16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
            for bytes in [text.clone().into_bytes(), utf_16, encoding_rs::WINDOWS_1252.encode(&text).0.into()]
            {
                assert_eq!(titles(&bytes), expected, "{separator}");
            }
        }
    }

    #[test]
    fn a_letterboxd_list_has_a_header_of_its_own_above_the_films() {
        let file = "Letterboxd list export v7\nDate,Name,Tags,URL\n2026-01-02,Rainy days,,u\n\nPosition,Name,Year,URL\n1,Jaws,1975.0,u\n";
        assert_eq!(titles(file.as_bytes()), [("Jaws".into(), Some(1975))]);
    }

    #[test]
    fn imdb_gives_genres_and_its_series_are_left_out() {
        let file = "Const,Title,Original Title,Title Type,Year,Genres\n\
                    tt1,Alien,Alien,Movie,1979,\"Horror, Sci-Fi, Sport\"\ntt2,Lost,Lost,TV Series,2004,Drama\n";
        let Watchlist { entries, not_films } = read(file.as_bytes()).unwrap();
        assert_eq!((entries.len(), &entries[0].film.genres[..], not_films), (1, &[27, 878][..], 1));
    }

    #[test]
    fn a_file_that_cannot_be_read_is_told_why() {
        for (file, cause) in [
            ("", "no column called Title"),
            ("PK\x03\x04", "ZIP"),
            ("Const,Title Type\ntt1,Movie\ntt2,Short\n", "no column called Title"),
            ("Title,Year\n", "no films"),
            (
                "Title,Year\nJaws,1975\nHeat,soon\n",
                "Row 2 below the header (“Heat, soon”): Its year is “soon”",
            ),
            ("Title,Year\nJaws,1975\nI, Tonya,2017\n", "more cells"),
            ("Title,Year\nJaws,1975\n\"Heat,1995\nBig,1988\n", "closing quote"),
        ] {
            let said = read(file.as_bytes()).unwrap_err();
            assert!(said.contains(cause), "{said}");
        }
    }
}
