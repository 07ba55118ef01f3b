//! Tables with a row for each shift, under a header that names the columns.

use super::{
    Line,
    cells::{self, Moment},
    clock::Clock,
    dates::Role,
    day::{Date, Day},
    draft::{Draft, Entry},
    header::{Column, Header},
    people,
    phrase::Phrase,
    scan,
    tidy::Said,
    words,
};
use crate::schedule::reader::{Options, Unreadable, zone::Zone};

/// Nothing, if no row is such a header.
pub fn read(rows: &[Vec<String>], options: &Options) -> Result<Option<Draft>, Unreadable> {
    let Some((top, mut header)) = rows.iter().enumerate().find_map(|(at, row)| Some((at, Header::of(row)?)))
    else {
        return Ok(None);
    };
    let mut draft = Draft::default();
    rows[..top].iter().for_each(|row| heading(row, &mut draft));
    let body: Vec<_> = rows[top + 1..].iter().map(|row| header.mend(row)).collect();
    let timed = body.iter().filter(|row| Header::of(row).is_none() && !hours(&header, row).is_empty());
    let person = people::choose(timed.map(|row| header.cell(row, Column::Person)), options)?;
    let (mut day, mut owner) = (None, "");
    for row in body
        .iter()
        .filter(|row| !row.iter().find(|cell| !cell.is_empty()).is_some_and(|it| words::is_remark(it)))
    {
        if let Some(repeated) = Header::of(row) {
            header = repeated;
            continue;
        }
        if Said::of(Line::typed(&row.join(" "))).role != Role::Day && hours(&header, row).is_empty() {
            heading(row, &mut draft);
            day = None;
            continue;
        }
        let own_day = day_of(&header, row).map(|day| draft.mention(day, Role::Day));
        // A merged cell leaves the rows below it blank.
        let blank = header.cells(row, Column::Date).all(str::is_empty);
        day = own_day.or(day.filter(|_| blank));
        owner = Some(header.cell(row, Column::Person)).filter(|name| !name.is_empty()).unwrap_or(owner);
        if person.as_ref().is_none_or(|person| people::same(person, owner)) {
            add(&header, row, day, own_day.is_none(), &mut draft);
        }
    }
    Ok(Some(draft))
}

pub fn heading(row: &[String], draft: &mut Draft) {
    let said = Said::of(Line::typed(&row.join(" ")));
    if let Some(&(day, _)) = said.phrase.days.first().filter(|_| said.role != Role::Day) {
        draft.mention(day, said.role);
    }
}

fn day_of(header: &Header, row: &[String]) -> Option<Day> {
    let dates = header.cells(row, Column::Date).filter_map(cells::day);
    let others = [Column::Start, Column::Hours].map(|column| Moment::of(header.cell(row, column), "").day);
    let days = dates.chain(others.into_iter().flatten());
    days.reduce(|first, second| match (scan::merge(first, second), first.date) {
        (Some(merged), _) => merged,
        (None, Date::Unsaid | Date::OfMonth(_)) => second,
        (None, _) => first,
    })
}

/// Each start and end in the row, with the day of the end if that is given.
fn hours(header: &Header, row: &[String]) -> Vec<(Clock, Clock, Option<Day>)> {
    let end_day = cells::day(header.cell(row, Column::EndDate));
    let mut ends = header.cells(row, Column::End);
    let pair = |start_cell| {
        let end_cell = ends.next().unwrap_or("");
        let (start, end) = (Moment::of(start_cell, end_cell), Moment::of(end_cell, start_cell));
        let both_dated =
            start.day.is_some() && end.day.is_some() && (start.clock.is_some() || end.clock.is_some());
        // A workbook's midnight looks like a plain date.
        let midnight = || both_dated.then(Clock::midnight);
        let start = start.clock.or_else(midnight)?;
        let length = || cells::length(header.cell(row, Column::Hours)).filter(|_| end_cell.is_empty());
        let close = end.clock.or_else(midnight).or_else(|| Some(start.after(length()?)))?;
        Some((start, close, end.day.or(end_day)))
    };
    let pairs: Vec<_> = header.cells(row, Column::Start).filter_map(pair).collect();
    let ranged = header.cells(row, Column::Hours).chain(header.cells(row, Column::Start));
    let ranges = ranged.flat_map(|cell| Phrase::of(cell).hours).filter(|hours| !hours.is_break);
    if pairs.is_empty() {
        ranges.map(|it| (it.start, it.end, it.end_day.or(end_day))).collect()
    } else {
        pairs
    }
}

fn add(header: &Header, row: &[String], day: Option<usize>, inherited: bool, draft: &mut Draft) {
    let filled: Vec<_> = row.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect();
    let (source, hours) = (filled.join(", "), hours(header, row));
    let named_zone = Some(header.cell(row, Column::Zone)).filter(|name| !name.is_empty()).map(Zone::named);
    let day = match day {
        _ if words::lists("true yes 1", &header.cell(row, Column::AllDay).to_lowercase()) => {
            Err("it lasts all day")
        }
        _ if hours.is_empty() && filled.iter().any(|cell| words::is_day_off(cell)) => return,
        _ if hours.is_empty() && (filled.len() < 2 || !source.contains(char::is_numeric)) => return,
        _ if hours.is_empty() => Err("its start and end could not be read"),
        _ if words::is_not_worked(header.cell(row, Column::Status)) => Err("it is cancelled, or time off"),
        _ if named_zone == Some(None) => Err("its time zone is not known"),
        day => day.ok_or("its date could not be read"),
    };
    let day = match day {
        Ok(day) => day,
        Err(why) => return draft.fault(&source, why),
    };
    for (mut start, end, end_day) in hours {
        start.zone = start.zone.or(named_zone.clone().flatten());
        let mut entry = Entry { end_day, title: header.title(row), ..Entry::new(&source, day, start, end) };
        entry
            .doubts
            .extend(inherited.then(|| "Its date is blank, so it has the date of the row above.".into()));
        draft.entries.push(entry);
    }
}
