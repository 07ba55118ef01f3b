//! Schedules that are written for people to read: text, tables, and the words in a screenshot.
//!
//! A layout (`columns`, `grid` or `prose`) makes a `Draft`. Its days become dates only at the end, because one
//! 1/13 settles how every other date is read.

mod cells;
mod clock;
mod columns;
mod dates;
mod day;
mod draft;
mod grid;
mod header;
mod people;
mod phrase;
mod prose;
mod scan;
#[cfg(test)]
mod tests;
mod tidy;
mod words;

use super::{Options, Unreadable, findings::Findings, refuse};
use crate::platform::table;
use draft::Draft;
use unicode_normalization::UnicodeNormalization;
use words::{Pattern, pattern};

const MOST_LINES: usize = 5_000;
const MOST_TEXT: usize = 256 * 1024;
const LONGEST_LINE: usize = 4_000;

#[derive(Clone, Default)]
pub struct Line {
    pub text: String,
    /// Its digits may have been misread from a picture.
    pub blurred: bool,
}

impl Line {
    fn typed(text: &str) -> Self {
        Self { text: text.into(), blurred: false }
    }
}

/// How much has been taken in so far.
#[derive(Default)]
pub struct Size {
    lines: usize,
    bytes: usize,
}

impl Size {
    pub fn add(&mut self, lines: usize, bytes: usize) -> Result<(), Unreadable> {
        *self = Self { lines: self.lines + lines, bytes: self.bytes + bytes };
        if self.lines > MOST_LINES || self.bytes > MOST_TEXT {
            let limit = format!("{MOST_LINES} lines and {} KB of text", MOST_TEXT >> 10);
            return refuse(format!("This schedule is too long. The limit is {limit}."));
        }
        Ok(())
    }
}

pub fn read_text(text: &str, found: &mut Findings) -> Result<(), Unreadable> {
    Size::default().add(text.lines().count(), text.len())?;
    let text = plain(text);
    text.lines().try_for_each(|line| within_a_line(line.len()))?;
    let table = tabular(&table::rows(&text), found.options)?;
    table.unwrap_or_else(|| prose::read(&text.lines().map(Line::typed).collect::<Vec<_>>())).finish(found)
}

pub fn read_lines(lines: &[Line], found: &mut Findings) -> Result<(), Unreadable> {
    let lines: Vec<_> = lines.iter().map(|line| Line { text: plain(&line.text), ..*line }).collect();
    prose::read(&lines).finish(found)
}

pub fn read_rows(rows: &[Vec<String>], found: &mut Findings) -> Result<(), Unreadable> {
    sheet(rows, found.options)?.finish(found)
}

pub fn has_shifts(rows: &[Vec<String>], options: &Options) -> bool {
    !sheet(rows, options).is_ok_and(|draft| draft.entries.is_empty())
}

fn sheet(rows: &[Vec<String>], options: &Options) -> Result<Draft, Unreadable> {
    let rows: Vec<Vec<_>> = rows.iter().map(|row| row.iter().map(|cell| plain(cell)).collect()).collect();
    let lines = || rows.iter().map(|row| Line::typed(&row.join("\t"))).collect::<Vec<_>>();
    Ok(tabular(&rows, options)?.unwrap_or_else(|| prose::read(&lines())))
}

fn tabular(rows: &[Vec<String>], options: &Options) -> Result<Option<Draft>, Unreadable> {
    rows.iter().try_for_each(|row| within_a_line(row.iter().map(String::len).sum()))?;
    let by_columns = columns::read(rows, options)?;
    if by_columns.as_ref().is_some_and(|draft| !draft.entries.is_empty()) {
        return Ok(by_columns);
    }
    Ok(grid::read(rows, options)?.or(by_columns.filter(|draft| !draft.faults.is_empty())))
}

fn within_a_line(bytes: usize) -> Result<(), Unreadable> {
    if bytes > LONGEST_LINE {
        return refuse(format!("A line or row is over {LONGEST_LINE} bytes long. Give each shift its own."));
    }
    Ok(())
}

/// Makes wide digits and odd spaces ordinary, and drops colour codes and the invisible marks of copied dates.
fn plain(text: &str) -> String {
    static HIDDEN: Pattern = pattern!(r"\x1b\[[0-9;]*m|[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]");
    let ordinary = |c: char| match c {
        '！'..='～' => c.nfkc().next().unwrap_or(c),
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    };
    let mut plain: Vec<char> = HIDDEN.replace_all(text, "").nfc().map(ordinary).collect();
    plain.dedup_by(|one, other| *one == ' ' && *other == ' ');
    plain.into_iter().collect()
}
