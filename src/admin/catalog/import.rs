//! A CSV file of properties, locations and job roles. One mistake refuses the whole file.

use crate::{
    accounts::proficiencies::catalog,
    platform::{Result, Tx, table, text, text_file},
};

const MOST_BYTES: usize = 1024 * 1024;
const MOST_ROWS: usize = 5000;
const HEADINGS: [&[&str]; 3] =
    [&["property", "properties"], &["location", "locations"], &["jobrole", "jobroles", "role", "roles"]];

/// A property, a location in it, and a job role.
pub type Line = [Option<String>; 3];

pub fn read(bytes: &[u8]) -> Result<Vec<Line>, String> {
    if bytes.len() > MOST_BYTES {
        return Err("That file is over 1 MB.".into());
    }
    let rows = table::rows(&text_file::decode(bytes));
    let (heading, rows) = rows.split_first().ok_or("That file is empty.")?;
    let key = |cell: &String| text::name_key(cell).replace(['_', '-'], "");
    let columns = HEADINGS.map(|names| heading.iter().position(|cell| names.contains(&key(cell).as_str())));
    if columns == [None; 3] {
        return Err("The first row must name the columns: Property, Location, Job role. Save a workbook as CSV first.".into());
    }
    if rows.len() > MOST_ROWS {
        return Err(format!("That file has {} rows. The most is {MOST_ROWS}.", rows.len()));
    }
    let line = |row: &Vec<String>| {
        if row.iter().skip(heading.len()).any(|cell| !cell.is_empty()) {
            return Err(
                "It has more cells than the first row. Put quotes around a name with a separator in it."
                    .into(),
            );
        }
        let cell = |column: Option<usize>| {
            row.get(column?).filter(|cell| !cell.is_empty()).map(|cell| catalog::parse_name(cell))
        };
        match columns.map(|column| cell(column).transpose()) {
            [Ok(None), Ok(Some(_)), _] => Err("A location needs its property.".into()),
            [property, location, job_role] => Ok([property?, location?, job_role?]),
        }
    };
    rows.iter()
        .map(|row| {
            line(row).map_err(|problem: String| {
                format!("In the row “{}”: {problem}", text::shorten(&row.join(", "), 80))
            })
        })
        .collect()
}

/// Gives the number of entries that were new.
pub async fn add(tx: &mut Tx, lines: &[Line]) -> Result<i64> {
    let mut added = 0;
    for [property, location, job_role] in lines {
        if let Some(name) = property {
            let property = catalog::add_property(tx, name).await?;
            added += i64::from(property.is_new);
            if let Some(name) = location {
                added += i64::from(catalog::add_location(tx, property.id, name, None).await?.is_new);
            }
        }
        if let Some(name) = job_role {
            added += i64::from(catalog::add_job_role(tx, name, None).await?.is_new);
        }
    }
    Ok(added)
}
