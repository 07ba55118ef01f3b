//! The value of one cell, where its column says what to expect.

use super::{
    clock::Clock,
    day::{self, Date, Day},
    scan::{self, Token},
    words::{Pattern, pattern},
};
use chrono::{DateTime, NaiveDate, TimeDelta};

#[derive(Default)]
pub struct Moment {
    pub day: Option<Day>,
    pub clock: Option<Clock>,
}

impl Moment {
    /// `partner` is the other end of the shift: beside 8.30, the number 0.25 is not a quarter of a day.
    pub fn of(cell: &str, partner: &str) -> Self {
        static DOTTED: Pattern = pattern!(r"^\d\d?\.[0-5]\d$");
        static FRACTION: Pattern = pattern!(r"^0[.,]\d+$");
        let in_days = FRACTION.is_match(partner) && !DOTTED.is_match(partner);
        let spelled = match cell {
            "1" if in_days => Some("00:00".into()),
            _ => from_number(cell).filter(|_| in_days || !DOTTED.is_match(cell)),
        };
        let tokens = scan::scan(spelled.as_deref().unwrap_or(cell));
        let clocks: Vec<_> = tokens.iter().filter_map(Token::clock).collect();
        let whole = |clock: &Clock| !clock.bare || cell.chars().all(|c| c.is_ascii_digit());
        let clock = match clocks[..] {
            [clock] if whole(clock) => Some(clock.clone()),
            [clock, extra] if cell.contains('+') && extra.bare => Some(clock.clone()),
            _ => None,
        };
        Self { day: tokens.iter().find_map(Token::day), clock }
    }
}

pub fn day(cell: &str) -> Option<Day> {
    static SHORT: Pattern = pattern!(r"^(?<first>\d\d?)(?:[-.](?<second>\d\d?))?$");
    let Some(found) = SHORT.captures(cell) else { return Moment::of(cell, "").day };
    let date = match (day::number(&found, "first")?, day::number(&found, "second")) {
        (first, Some(second)) => Date::Either { year: None, first, second, dotted: false },
        (day, None) => Date::OfMonth(day),
    };
    Some(Day { date, weekday: None })
}

/// "8", "7,5", "7:30" or "8 h".
pub fn length(cell: &str) -> Option<TimeDelta> {
    static LENGTH: Pattern =
        pattern!(r"^(?<hours>\d\d?(?:[.,]\d+)?)(?::(?<minutes>\d\d)(?::00)?)? ?(?:h|hrs?|hours?)?$");
    let found = LENGTH.captures(cell)?;
    let hours: f64 = found["hours"].replace(',', ".").parse().ok().filter(|&hours| hours < 24.0)?;
    Some(TimeDelta::minutes(
        (hours * 60.0).round() as i64 + i64::from(day::number(&found, "minutes").unwrap_or(0)),
    ))
}

/// Spells out a spreadsheet's count of days, or a Unix time.
fn from_number(cell: &str) -> Option<String> {
    let number: f64 = cell.replace(',', ".").parse().ok()?;
    let since = |days: f64| TimeDelta::minutes((days * 1440.0).round() as i64);
    let serial = || Some(NaiveDate::from_ymd_opt(1899, 12, 30)?.and_hms_opt(0, 0, 0)? + since(number));
    let unix = |seconds: f64| Some(DateTime::from_timestamp(seconds as i64, 0)?.format("%FT%TZ").to_string());
    match number {
        0.0..1.0 if cell.contains(['.', ',']) => Some(serial()?.format("%T").to_string()),
        36_526.0..73_051.0 if number.fract() == 0.0 => Some(serial()?.format("%F").to_string()),
        36_526.0..73_051.0 => Some(serial()?.format("%FT%T").to_string()),
        1e9..4e9 => unix(number),
        1e12..4e12 => unix(number / 1000.0),
        _ => None,
    }
}
