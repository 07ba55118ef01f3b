//! Decides which date each day means, from the days around it and from today.

use super::day::{Date, Day};
use crate::schedule::reader::{Options, Unreadable};
use chrono::{Datelike, Months, NaiveDate, TimeDelta};

/// Schedules look ahead: a date without a year is the one nearest to this long after today.
const LEAD: TimeDelta = TimeDelta::days(60);
const FAR: TimeDelta = TimeDelta::days(366);

pub struct Mention {
    pub day: Day,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Day,
    /// Where a range of days ends. The days after it do not count from it.
    End,
    /// "Week of Jan 10".
    WeekStart,
    /// "Week ending Jan 16".
    WeekEnd,
    /// "January 2027".
    MonthStart,
}

pub struct Dated {
    pub date: NaiveDate,
    pub doubt: Option<String>,
}

pub struct Dates {
    /// One for each mention, where there is such a date.
    pub days: Vec<Option<Dated>>,
    today: NaiveDate,
    day_first: bool,
}

impl Dates {
    /// The date on which a shift ends that starts on the mention at `start`.
    pub fn end(&self, start: usize, end: Day) -> Option<NaiveDate> {
        locate(end, Some(self.days[start].as_ref()?.date), self.today, self.day_first)
    }

    /// How many dates are impossible in this order, fall on another weekday, or make a shift last for weeks.
    fn misfits(&self, days: &[Mention], ends: &[(usize, Day)]) -> usize {
        let either = |day: Day| matches!(day.date, Date::Either { .. });
        let date = |at: usize| self.days[at].as_ref().map(|dated| dated.date);
        let wrong =
            |at: &usize| either(days[*at].day) && !date(*at).is_some_and(|it| falls_on(days[*at].day, it));
        let length = |start, end| Some((self.end(start, end)? - date(start)?).num_days());
        let long = |&&(start, end): &&(usize, Day)| either(end) && !matches!(length(start, end), Some(0..7));
        (0..days.len()).filter(wrong).count() + ends.iter().filter(long).count()
    }
}

/// Asks, if day and month can be read either way round. `ends` are the days on which shifts end.
pub fn settle(days: &[Mention], ends: &[(usize, Day)], options: &Options) -> Result<Dates, Unreadable> {
    let today = options.today;
    let [month_first, day_first] =
        [false, true].map(|day_first| Dates { days: read(days, today, day_first), today, day_first });
    let misfits = (month_first.misfits(days, ends), day_first.misfits(days, ends));
    let differing = month_first.days.iter().zip(&day_first.days).filter_map(|(one, other)| {
        let dates = [one, other].map(|dated| dated.as_ref().map(|dated| dated.date));
        (dates[0] != dates[1]).then_some(dates)
    });
    let example = differing.min_by_key(|dates| dates.contains(&None));
    let dotted = days.iter().all(|mention| !matches!(mention.day.date, Date::Either { dotted: false, .. }));
    let is_day_first = match (misfits, example) {
        ((1.., 0), _) => true,
        ((0, 1..), _) | (_, None) => false,
        ((0, 0), _) if dotted => true,
        (_, Some(example)) => {
            let choice = |value: &str, label: &str, date: Option<NaiveDate>| {
                let example = date.map(|date| date.format(", as in %A, %B %-d, %Y").to_string());
                (value.into(), format!("{label}{}", example.unwrap_or_default()))
            };
            let choices = vec![
                choice("month-first", "The month", example[0]),
                choice("day-first", "The day", example[1]),
            ];
            options.ask("These dates can be read two ways. Which comes first, month or day?", choices)? == 1
        }
    };
    Ok(if is_day_first { day_first } else { month_first })
}

fn falls_on(day: Day, date: NaiveDate) -> bool {
    day.weekday.is_none_or(|weekday| weekday == date.weekday())
}

fn read(days: &[Mention], today: NaiveDate, day_first: bool) -> Vec<Option<Dated>> {
    let (mut previous, mut week) = (None, None);
    let mut anchored = false;
    let date = |&Mention { day, role }: &Mention| {
        let date = locate(day, previous, today, day_first)?;
        let in_week = week.is_some_and(|week: NaiveDate| (0..7).contains(&(date - week).num_days()));
        let doubt = match day.date {
            _ if !falls_on(day, date) => Some("The weekday does not match: %B %-d is a %A."),
            Date::Unsaid if !in_week => Some("Only the weekday is given. Check the date."),
            Date::OfMonth(_) if !anchored => Some("The month is not given. Check the date."),
            Date::FromToday(_) => Some("The date is counted from today. Check it if this is older."),
            _ if (date - today).abs() > FAR => Some("It is more than a year from today."),
            _ => None,
        };
        anchored |= matches!(day.date, Date::Known { .. } | Date::Either { .. });
        match role {
            Role::Day | Role::MonthStart => previous = Some(date),
            Role::End => {}
            Role::WeekStart => (previous, week) = (Some(date), Some(date)),
            Role::WeekEnd => (previous, week) = [Some(date - TimeDelta::days(6)); 2].into(),
        }
        Some(Dated { date, doubt: doubt.map(|doubt| date.format(doubt).to_string()) })
    };
    days.iter().map(date).collect()
}

fn locate(day: Day, previous: Option<NaiveDate>, today: NaiveDate, day_first: bool) -> Option<NaiveDate> {
    let since = previous.unwrap_or(today);
    let (year, month, number) = match day.date {
        Date::Known { year, month, day } => (year, month, day),
        Date::Either { year, first, second, .. } if day_first => (year, second, first),
        Date::Either { year, first, second, .. } => (year, first, second),
        Date::FromToday(days) => return Some(today + TimeDelta::days(days)),
        Date::Unsaid => return since.iter_days().take(7).find(|&date| falls_on(day, date)),
        Date::OfMonth(number) => {
            let first = since.with_day(1)? - Months::new(1);
            let dates = (0..4).filter_map(|months| (first + Months::new(months)).with_day(number));
            return dates.min_by_key(|&date| (!falls_on(day, date), date < since, (date - since).abs()));
        }
    };
    let near = previous.unwrap_or(today + LEAD);
    let years = year.map_or(near.year() - 1..=near.year() + 1, |year| year..=year);
    let dates = years.filter_map(|year| NaiveDate::from_ymd_opt(year, month, number));
    dates.min_by_key(|&date| (date - near).abs())
}
