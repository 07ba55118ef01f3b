//! Excel workbooks, turned into the rows that their CSV would have.

use super::{Unreadable, findings::Findings, refuse, written};
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use chrono::{DurationRound, TimeDelta, Timelike};
use std::{
    collections::BTreeMap,
    io::{self, Cursor, Read},
};
use zip::ZipArchive;

const MOST_UNPACKED: u64 = 20 * 1024 * 1024;
const MOST_COLUMNS: u32 = 400;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub fn read(bytes: &[u8], found: &mut Findings) -> Result<(), Unreadable> {
    if unpacked_size(bytes).ok_or_else(damaged)? > MOST_UNPACKED {
        return refuse(format!(
            "This workbook unpacks to more than {} MB. Save one sheet.",
            MOST_UNPACKED >> 20
        ));
    }
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let (mut sheets, mut size) = (vec![], written::Size::default());
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet {
            let rows = rows(&mut workbook, &sheet.name, &mut size)?;
            sheets.extend(written::has_shifts(&rows, found.options).then_some((sheet.name, rows)));
        }
    }
    let chosen = match sheets.len() {
        0 => return written::read_rows(&[], found),
        1 => 0,
        _ => {
            let choices = sheets.iter().map(|(name, _)| (format!("sheet:{name}"), name.clone())).collect();
            found.options.ask("Several sheets have shifts. Which one do you want?", choices)?
        }
    };
    written::read_rows(&sheets[chosen].1, found)
}

fn damaged() -> Unreadable {
    Unreadable::Refused("This is not an .xlsx workbook, or it is damaged. Save it as .xlsx or CSV.".into())
}

/// Measured, because an archive can misstate it. Counting stops once it is over the limit.
fn unpacked_size(bytes: &[u8]) -> Option<u64> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    (0..archive.len()).try_fold(0, |size, index| {
        let mut rest = archive.by_index(index).ok()?.take(MOST_UNPACKED + 1 - size);
        Some(size + io::copy(&mut rest, &mut io::sink()).ok()?)
    })
}

/// Goes cell by cell: calamine's ranges take memory for all the blanks between distant cells.
fn rows(
    workbook: &mut Workbook,
    sheet: &str,
    size: &mut written::Size,
) -> Result<Vec<Vec<String>>, Unreadable> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(|_| damaged())?;
    let mut rows = BTreeMap::<_, Vec<String>>::new();
    while let Some(cell) = cells.next_cell().map_err(|_| damaged())? {
        let ((row, column), text) = (cell.get_position(), text(cell.get_value()));
        if text.is_empty() {
            continue;
        }
        if column >= MOST_COLUMNS {
            return refuse(format!("This workbook is too wide. The limit is {MOST_COLUMNS} columns."));
        }
        size.add(usize::from(!rows.contains_key(&row)), text.len())?;
        let (row, column) = (rows.entry(row).or_default(), column as usize);
        row.resize(row.len().max(column + 1), String::new());
        row[column] = text;
    }
    Ok(rows.into_values().collect())
}

fn text(cell: &DataRef) -> String {
    match cell {
        DataRef::SharedString(text) => text.trim().into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.trim().into(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(moment) => moment_text(moment).unwrap_or_else(|| moment.as_f64().to_string()),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

fn moment_text(moment: &ExcelDateTime) -> Option<String> {
    let days = Some(moment.as_f64()).filter(|days| (0.0..100_000.0).contains(days))?;
    let local = moment.as_datetime()?.duration_round(TimeDelta::minutes(1)).ok()?;
    let format = match local.num_seconds_from_midnight() {
        // The seconds tell the reader that this is a 24-hour time.
        _ if days < 2.0 => "%H:%M:00",
        0 => "%F",
        _ => "%F %H:%M:00",
    };
    Some(local.format(format).to_string())
}
