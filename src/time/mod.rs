//! Zones, spans, and times in words. Pure, and on the server only: browsers are sent the words.

mod moment;
mod span;

pub use moment::Moment;
pub use span::Span;

use crate::platform::text::count;
use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, Offset, TimeDelta, TimeZone, Utc};
use chrono_tz::Tz;

/// The instant that a wall clock shows. A time that a clock change skips moves forward by the gap, and one
/// that it repeats means its first occurrence.
pub fn resolve(zone: Tz, local: NaiveDateTime) -> DateTime<Utc> {
    match zone.from_local_datetime(&local).earliest() {
        Some(instant) => instant.to_utc(),
        None => (local - zone.offset_from_utc_datetime(&(local - TimeDelta::days(1))).fix()).and_utc(),
    }
}

/// The value of a date input.
pub fn parse_date(text: &str) -> Result<NaiveDate, String> {
    let date = text.trim().parse::<NaiveDate>().ok().filter(|date| (2000..2200).contains(&date.year()));
    date.ok_or_else(|| "Choose a date, such as 2027-01-09.".into())
}

/// The value of a time input.
pub fn parse_time(text: &str) -> Result<NaiveTime, String> {
    NaiveTime::parse_from_str(text.trim(), "%H:%M")
        .or_else(|_| NaiveTime::parse_from_str(text.trim(), "%H:%M:00"))
        .map_err(|_| "Choose a time, such as 15:30.".into())
}

/// "9 h", "7 h 45 min", "30 min".
pub fn length(length: TimeDelta) -> String {
    match (length.num_hours(), length.num_minutes() % 60) {
        (hours, 0) => format!("{hours} h"),
        (0, minutes) => format!("{minutes} min"),
        (hours, minutes) => format!("{hours} h {minutes} min"),
    }
}

/// How long to wait, rounded up: "3 minutes", "5 hours".
pub fn wait(length: TimeDelta) -> String {
    match (length.num_seconds().max(1) + 59) / 60 {
        minutes @ ..=90 => count(minutes, "minute", "minutes"),
        minutes => count((minutes + 59) / 60, "hour", "hours"),
    }
}
