//! Collects what every format finds, and applies the rules that they share.

use super::{MOST_SHIFTS, Options, Reading, Shift, Unreadable, refuse};
use crate::{
    platform::text::{self, count},
    time::{self, Span},
};
use chrono::TimeDelta;

const LONGEST_TITLE: usize = 80;
const MOST_NOTES: usize = 50;
const LONGEST_USUAL_SHIFT: TimeDelta = TimeDelta::hours(16);

pub struct Findings<'a> {
    pub options: &'a Options,
    pub guessed_encoding: bool,
    shifts: Vec<Shift>,
    skipped: Vec<String>,
    unlisted: i64,
    outside: i64,
    first_fault: Option<String>,
}

impl<'a> Findings<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            options,
            guessed_encoding: false,
            shifts: vec![],
            skipped: vec![],
            unlisted: 0,
            outside: 0,
            first_fault: None,
        }
    }

    pub fn add(&mut self, span: Span, title: &str, mut doubts: Vec<String>) -> Result<(), Unreadable> {
        let Options { zone, from, to, .. } = self.options;
        let day = span.start.with_timezone(zone).date_naive();
        if from.is_some_and(|from| day < from) || to.is_some_and(|to| day >= to) {
            self.outside += 1;
            return Ok(());
        }
        let title = shorten(title);
        if self.shifts.iter().any(|shift| shift.span == span && shift.title == title) {
            self.skip(&format!("{title} {day}"), "it is there twice");
            return Ok(());
        }
        if self.shifts.len() == MOST_SHIFTS {
            return refuse(format!("This has more than {MOST_SHIFTS} shifts. Import a shorter period."));
        }
        if span.length() > LONGEST_USUAL_SHIFT {
            doubts.push(format!("It lasts {}, which is long for a shift.", time::length(span.length())));
        }
        // A few letters beyond the Latin ones are valid in several legacy encodings.
        let unsure = |c: char| c == char::REPLACEMENT_CHARACTER || c.is_alphabetic() && c > '\u{24f}';
        if self.guessed_encoding && title.contains(unsure) {
            doubts.push("The file's encoding is unclear. Check the title.".into());
        }
        self.shifts.push(Shift { span, title, doubts });
        Ok(())
    }

    /// Something that was understood, and is no shift.
    pub fn skip(&mut self, what: &str, why: &str) {
        self.note(sentence(what, why));
    }

    /// Something that may be a shift, and could not be read.
    pub fn fault(&mut self, what: &str, why: &str) {
        self.first_fault.get_or_insert_with(|| sentence(what, why));
        self.skip(what, why);
    }

    pub fn note(&mut self, sentence: String) {
        match self.skipped.len() {
            _ if self.skipped.contains(&sentence) => {}
            MOST_NOTES => self.unlisted += 1,
            _ => self.skipped.push(sentence),
        }
    }

    pub fn finish(self) -> Result<Reading, Unreadable> {
        let Self { mut shifts, mut skipped, unlisted, outside, first_fault, .. } = self;
        if let Some(fault) = first_fault.filter(|_| shifts.is_empty() && outside == 0) {
            return refuse(format!("No shift could be read. {fault}"));
        }
        if unlisted > 0 {
            skipped.push(format!("Skipped {}.", count(unlisted, "more entry", "more entries")));
        }
        if outside > 0 {
            skipped.push(format!("Skipped {} outside the chosen dates.", count(outside, "shift", "shifts")));
        }
        shifts.sort();
        let spans: Vec<_> = shifts.iter().map(|shift| shift.span).collect();
        for shift in &mut shifts {
            if spans.iter().filter(|span| span.overlaps(shift.span)).count() > 1 {
                shift.doubts.push("It overlaps another shift in this import.".into());
            }
        }
        Ok(Reading { shifts, skipped })
    }
}

fn sentence(what: &str, why: &str) -> String {
    format!("Skipped “{}”: {why}.", shorten(what))
}

/// Tidy text of a length that suits a title or a quotation.
pub fn shorten(typed: &str) -> String {
    let start: String = typed.trim_start().chars().take(4 * LONGEST_TITLE).collect();
    let tidy = text::optional_line(&start, usize::MAX).unwrap_or_default();
    match tidy.chars().count() {
        ..=LONGEST_TITLE => tidy,
        _ => tidy.chars().take(LONGEST_TITLE - 1).chain(['…']).collect(),
    }
}
