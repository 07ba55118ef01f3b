//! Shifts as they were written, and how they become spans once the whole schedule has been seen.

use super::{
    clock::{self, Clock, Form},
    dates::{self, Dates, Mention, Role},
    day::Day,
    words,
};
use crate::{
    schedule::reader::{Unreadable, findings::Findings, refuse, zone::Zone},
    time::Span,
};
use chrono::{NaiveDate, TimeDelta};

const LONGEST_RANGE: i64 = 31;

#[derive(Default)]
pub struct Draft {
    /// Every day that is mentioned, days off too: each helps to date the others.
    pub days: Vec<Mention>,
    pub entries: Vec<Entry>,
    /// Text that looks like a shift, and why it is none.
    pub faults: Vec<(String, &'static str)>,
}

#[derive(Clone)]
pub struct Entry {
    pub source: String,
    /// A position in `Draft::days`.
    pub day: usize,
    /// The same hours on every day up to this one.
    pub through: Option<usize>,
    pub end_day: Option<Day>,
    pub start: Clock,
    pub end: Clock,
    pub title: String,
    pub doubts: Vec<String>,
}

impl Entry {
    pub fn new(source: &str, day: usize, start: Clock, end: Clock) -> Self {
        let (source, title) = (source.trim().into(), String::new());
        Self { source, day, through: None, end_day: None, start, end, title, doubts: vec![] }
    }
}

impl Draft {
    pub fn mention(&mut self, day: Day, role: Role) -> usize {
        self.days.push(Mention { day, role });
        self.days.len() - 1
    }

    pub fn fault(&mut self, source: &str, why: &'static str) {
        self.faults.push((source.into(), why));
    }

    pub fn finish(self, found: &mut Findings) -> Result<(), Unreadable> {
        if self.entries.is_empty() && self.faults.is_empty() {
            return refuse(
                "No shifts were found. Each needs a date and hours, such as “Jan 9 3:30 PM - 11 PM”.",
            );
        }
        self.faults.iter().for_each(|(source, why)| found.fault(source, why));
        if self.entries.is_empty() {
            return Ok(());
        }
        let ends: Vec<_> =
            self.entries.iter().filter_map(|entry| Some((entry.day, entry.end_day?))).collect();
        let dates = dates::settle(&self.days, &ends, found.options)?;
        let uses = |form| self.entries.iter().any(|entry| entry.start.form == form || entry.end.form == form);
        let all_24 = uses(Form::TwentyFour) && !uses(Form::Twelve);
        self.entries.iter().try_for_each(|entry| add(entry, &dates, all_24, found))
    }
}

fn add(entry: &Entry, dates: &Dates, all_24: bool, found: &mut Findings) -> Result<(), Unreadable> {
    if words::is_not_worked(&entry.title) {
        found.skip(&entry.source, "it is cancelled, or time off");
        return Ok(());
    }
    let date = |day: Option<usize>| dates.days[day.unwrap_or(entry.day)].as_ref();
    let end_date = entry.end_day.map_or(Some(None), |day| dates.end(entry.day, day).map(Some));
    let (Some(first), Some(last), Some(end_date)) = (date(None), date(entry.through), end_date) else {
        found.fault(&entry.source, "there is no such date");
        return Ok(());
    };
    if !(0..LONGEST_RANGE).contains(&(last.date - first.date).num_days()) {
        found.fault(&entry.source, "a range of days must run forwards, for 31 days at most");
        return Ok(());
    }
    for date in first.date.iter_days().take_while(|&date| date <= last.date) {
        let mut doubts: Vec<_> = first.doubt.iter().chain(&entry.doubts).cloned().collect();
        match span(entry, date, end_date, all_24, Zone::Named(found.options.zone), &mut doubts) {
            Ok(span) => found.add(span, &entry.title, doubts)?,
            Err(why) => found.fault(&entry.source, why),
        }
    }
    Ok(())
}

fn span(
    entry: &Entry,
    date: NaiveDate,
    end_date: Option<NaiveDate>,
    all_24: bool,
    home: Zone,
    doubts: &mut Vec<String>,
) -> Result<Span, &'static str> {
    let (start, end, guessed) = clock::settle(&entry.start, &entry.end, all_24);
    if guessed {
        doubts.push("AM or PM is not given. Check the hours.".into());
    }
    let date = date + TimeDelta::days(entry.start.ends_day().into());
    if entry.start.ends_day() {
        doubts.push("It starts at 24:00, which was read as the end of its day.".into());
    }
    if start == end && end_date.is_none_or(|end_date| end_date == date) {
        return Err("it ends when it starts");
    }
    let zone_of =
        |own: &Clock, other: &Clock| own.zone.clone().or(other.zone.clone()).unwrap_or(home.clone());
    let (start_zone, end_zone) = (zone_of(&entry.start, &entry.end), zone_of(&entry.end, &entry.start));
    let end_date = end_date.map(|day| day + TimeDelta::days(entry.end.ends_day().into()));
    let (start, end) = (date.and_time(start), end_date.unwrap_or(date).and_time(end));
    let mut span = Span { start: start_zone.resolve(start), end: end_zone.resolve(end) };
    if end.date() == date && if start_zone == end_zone { end < start } else { span.end < span.start } {
        span.end = end_zone.resolve(end + TimeDelta::days(1));
    }
    if matches!(start_zone, Zone::Named(_)) && span.start != home.resolve(start) {
        doubts.push("It was written in another time zone, and has been converted to yours.".into());
    }
    if span.start < span.end { Ok(span) } else { Err("it ends before it starts") }
}
