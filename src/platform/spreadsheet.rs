//! CSV downloads in which a member's text stays text.

use super::{Error, Result};
use axum::{
    http::header,
    response::{IntoResponse, Response},
};

pub fn download<const COLUMNS: usize>(
    name: &str,
    heading: [&str; COLUMNS],
    rows: Vec<[String; COLUMNS]>,
) -> Result<Response> {
    // Without the byte-order mark, Excel misreads accents.
    let mut file = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    for row in [heading.map(String::from)].into_iter().chain(rows) {
        file.write_record(row.map(inert)).map_err(Error::internal)?;
    }
    let headers = [
        (header::CONTENT_TYPE, "text/csv; charset=utf-8".into()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\"")),
    ];
    Ok((headers, file.into_inner().map_err(Error::internal)?).into_response())
}

/// An apostrophe before anything that could start a formula: at the start of the cell, and after a semicolon,
/// tab or line break, where a spreadsheet that expects another separator starts a new one.
fn inert(cell: String) -> String {
    let (mut safe, mut at_start) = (String::new(), true);
    for letter in cell.chars() {
        if at_start && "=+-@＝＋－＠".contains(letter) {
            safe.push('\'');
        }
        at_start = ";\t\r\n".contains(letter) || at_start && (letter == '"' || letter.is_whitespace());
        safe.push(letter);
    }
    safe
}
