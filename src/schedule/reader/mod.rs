//! Finds the shifts in a file or in pasted text. It asks what it cannot tell, and marks what it doubts.

mod calendar;
mod findings;
mod screenshot;
#[cfg(test)]
mod tests;
mod workbook;
mod written;
mod zone;

pub use screenshot::reads_screenshots;

use crate::{platform::text_file, time::Span};
use chrono::{Datelike, NaiveDate};
use chrono_tz::Tz;
use findings::Findings;

pub const MOST_BYTES: usize = 8 * 1024 * 1024;
pub const MOST_SHIFTS: usize = 600;

#[derive(Clone, Debug)]
pub struct Options {
    /// The zone of times that name none, and of `from` and `to`.
    pub zone: Tz,
    pub today: NaiveDate,
    pub from: Option<NaiveDate>,
    /// The first day that is left out.
    pub to: Option<NaiveDate>,
    /// The values chosen for earlier questions.
    pub answers: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// Earliest first.
    pub shifts: Vec<Shift>,
    /// Sentences that say what was left out, and why.
    pub skipped: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shift {
    pub span: Span,
    /// May be empty.
    pub title: String,
    pub doubts: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unreadable {
    Refused(String),
    /// Each choice is a value for `Options::answers` and its label.
    Question {
        text: String,
        choices: Vec<(String, String)>,
    },
}

/// Blocks, for seconds if it is given a screenshot.
pub fn read(bytes: &[u8], options: &Options) -> Result<Reading, Unreadable> {
    if bytes.len() > MOST_BYTES {
        return refuse(format!("This file is too large. The limit is {} MB.", MOST_BYTES >> 20));
    }
    let days = [Some(options.today), options.from, options.to];
    if days.iter().flatten().any(|day| !(1900..2200).contains(&day.year())) {
        return refuse("Choose dates between the years 1900 and 2199.");
    }
    // The libraries for workbooks and recurrence can panic on a damaged file.
    std::panic::catch_unwind(|| by_format(bytes, options))
        .unwrap_or_else(|_| refuse("This file is damaged. Export it again."))
}

fn by_format(bytes: &[u8], options: &Options) -> Result<Reading, Unreadable> {
    let mut found = Findings::new(options);
    match bytes {
        _ if screenshot::is_picture(bytes) => screenshot::read(bytes, &mut found)?,
        [b'P', b'K', 3, 4, ..] => workbook::read(bytes, &mut found)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return refuse("This workbook is an old .xls or has a password. Save it as plain .xlsx or CSV.");
        }
        [b'%', b'P', b'D', b'F', ..] => {
            return refuse("This is a PDF. Paste its text, or take a screenshot.");
        }
        _ => read_text(&calendar::mend_folds(bytes), &mut found)?,
    }
    found.finish()
}

fn read_text(bytes: &[u8], found: &mut Findings) -> Result<(), Unreadable> {
    // UTF-16 is the one other encoding that is certain, and only it has zero bytes.
    found.guessed_encoding = str::from_utf8(bytes).is_err() && !bytes.contains(&0);
    match text_file::decode(bytes) {
        text if text.trim().is_empty() => refuse("There is nothing in this schedule."),
        text if is_binary(&text) => {
            refuse("Use text, .ics, CSV, .xlsx, or a screenshot in PNG, JPEG or WebP.")
        }
        text if calendar::is_calendar(&text) => calendar::read(&text, found),
        text => written::read_text(&text, found),
    }
}

fn is_binary(text: &str) -> bool {
    text.chars().take(1000).filter(|c| c.is_control() && !c.is_whitespace() && *c != '\x1b').count() > 4
}

fn refuse<T>(why: impl Into<String>) -> Result<T, Unreadable> {
    Err(Unreadable::Refused(why.into()))
}

impl Options {
    /// The position of the choice that has been made, or else the question.
    fn ask(&self, text: &str, choices: Vec<(String, String)>) -> Result<usize, Unreadable> {
        let position = |answer| choices.iter().position(|(value, _)| value == answer);
        let chosen = self.answers.iter().rev().find_map(position);
        chosen.ok_or_else(|| Unreadable::Question { text: text.into(), choices })
    }
}
