//! Turns an event into its occurrences.

use super::{
    event::Event,
    rule::Budget,
    values::{Length, Stamp},
};
use crate::{
    schedule::reader::{
        Unreadable,
        findings::{Findings, shorten},
    },
    time::Span,
};
use chrono::{NaiveDate, TimeDelta};

/// How far a series is followed when no last day is chosen.
const HORIZON: TimeDelta = TimeDelta::weeks(26);
/// More than any two zones differ by.
const MARGIN: TimeDelta = TimeDelta::days(2);

/// An occurrence that another VEVENT replaces.
pub struct Exception {
    pub original: Stamp,
    /// Whether the later occurrences change with it.
    pub onward: bool,
    /// Nothing, if it is no longer a shift.
    pub event: Option<Event>,
}

pub fn add_series(
    event: &Event,
    exceptions: &[Exception],
    budget: &mut Budget,
    found: &mut Findings,
) -> Result<(), Unreadable> {
    let gone = || event.removed.iter().chain(exceptions.iter().map(|exception| &exception.original));
    let starts = starts(event, budget, found)?;
    for (start, length) in &starts {
        budget.spend()?;
        let near: Vec<_> = gone().filter(|gone| (gone.local - start.local).abs() < MARGIN).collect();
        if near.iter().any(|gone| gone.names(start)) {
            continue;
        }
        let stray = |gone: &&Stamp| {
            gone.local.date() == start.local.date() && !starts.iter().any(|(start, _)| gone.names(start))
        };
        let doubt = "The calendar removes or moves this day, but gives another time for it.";
        let doubts = near.iter().take(20).any(stray).then(|| doubt.into()).into_iter().collect();
        let earlier = exceptions.iter().filter(|it| it.onward && it.original.instant() < start.instant());
        match earlier.max_by_key(|exception| exception.original.instant()) {
            None => add_one(event, start, *length, doubts, found)?,
            Some(Exception { original, event: Some(changed), .. }) => {
                let moved = start.at(start.local + (changed.start.instant() - original.instant()));
                add_one(changed, &moved, changed.length, doubts, found)?;
            }
            Some(_) => {}
        }
    }
    Ok(())
}

fn starts(
    event: &Event,
    budget: &mut Budget,
    found: &mut Findings,
) -> Result<Vec<(Stamp, Length)>, Unreadable> {
    let (options, start) = (found.options, &event.start);
    let endless = event.rules.iter().any(|rule| rule.endless);
    let first = match (options.from, options.to) {
        (Some(from), _) if !event.rules.is_empty() => from - MARGIN,
        (None, None) if endless => options.today,
        _ => NaiveDate::MIN,
    };
    let latest = options.today.max(start.local.date()).max(options.from.unwrap_or(options.today));
    let horizon = options.to.map_or(latest + HORIZON, |to| to + MARGIN);
    let (mut locals, mut cut) = (vec![start.local], false);
    for rule in &event.rules {
        let (starts, more) = rule.starts(horizon.into(), budget)?;
        locals.extend(starts);
        cut |= more;
    }
    if cut && options.to.is_none() {
        let since = options.from.unwrap_or(first).max(start.local.date());
        let [since, before] = [since, horizon].map(|day| day.format("%b %-d, %Y"));
        found.note(format!(
            "Read the repeats of “{}” only from {since} until {before}.",
            shorten(&event.title)
        ));
    }
    let ruled = locals.into_iter().filter(|local| local.date() >= first);
    let added = event.added.iter().map(|(day, length)| match day.all_day {
        true => (start.at(day.local.date().and_time(start.local.time())), *length),
        false => (day.clone(), *length),
    });
    let mut starts: Vec<_> = added.chain(ruled.map(|local| (start.at(local), event.length))).collect();
    starts.sort_by_cached_key(|(start, _)| start.instant());
    starts.dedup_by_key(|(start, _)| start.instant());
    Ok(starts)
}

pub fn add_one(
    event: &Event,
    start: &Stamp,
    length: Length,
    mut doubts: Vec<String>,
    found: &mut Findings,
) -> Result<(), Unreadable> {
    let span = Span { start: start.instant(), end: length.end(start) };
    if event.tentative {
        doubts.push("The calendar marks it as tentative.".into());
    }
    match span.end.cmp(&span.start) {
        std::cmp::Ordering::Greater => return found.add(span, &event.title, doubts),
        std::cmp::Ordering::Equal => found.skip(&event.title, "it ends when it starts"),
        std::cmp::Ordering::Less => found.fault(&event.title, "it ends before it starts"),
    }
    Ok(())
}
