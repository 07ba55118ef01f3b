//! Dates, times and durations as iCalendar spells them.

use crate::schedule::reader::zone::{self, Zone};
use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};
use regex::Regex;
use std::sync::LazyLock;

#[derive(Clone)]
pub struct Stamp {
    pub local: NaiveDateTime,
    pub zone: Zone,
    pub all_day: bool,
}

impl Stamp {
    /// `zone` applies unless the text names its own.
    pub fn parse(text: &str, zone: &Zone) -> Option<Self> {
        static STAMP: LazyLock<Regex> = LazyLock::new(|| {
            let date = "([0-9]{4})-?([0-9]{2})-?([0-9]{2})";
            let time = r"[Tt ]([0-9]{2}):?([0-9]{2})(?::?([0-9]{2})(?:\.[0-9]+)?)?";
            Regex::new(&format!("^{date}(?:{time})?([Zz]|[-+][0-9:]+)?$")).unwrap()
        });
        let found = STAMP.captures(text.trim())?;
        let number = |group| found.get(group).and_then(|digits| digits.as_str().parse().ok()).unwrap_or(0u32);
        let date = NaiveDate::from_ymd_opt(number(1).cast_signed(), number(2), number(3))?;
        let local = match (number(4), number(5), number(6)) {
            (24, 0, 0) => date.succ_opt()?.and_time(NaiveTime::MIN),
            (hour, minute, second) => date.and_hms_opt(hour, minute, second)?,
        };
        let zone = match found.get(7).map(|suffix| suffix.as_str()) {
            None => zone.clone(),
            Some("Z" | "z") => Zone::UTC,
            Some(offset) => Zone::Fixed(zone::offset(offset)?),
        };
        (date.year() > 0).then_some(Self { local, zone, all_day: found.get(4).is_none() })
    }

    pub fn instant(&self) -> DateTime<Utc> {
        self.zone.resolve(self.local)
    }

    pub fn at(&self, local: NaiveDateTime) -> Self {
        Self { local, ..self.clone() }
    }

    /// Whether this names the occurrence that starts at `start`. A bare date names any on that day.
    pub fn names(&self, start: &Self) -> bool {
        if self.all_day { self.local.date() == start.local.date() } else { self.instant() == start.instant() }
    }
}

/// How long an event lasts: first along the wall clock, then in elapsed time.
#[derive(Clone, Copy, Default)]
pub struct Length {
    on_the_clock: TimeDelta,
    elapsed: TimeDelta,
}

impl Length {
    /// A repeating night shift keeps its wall-clock end over a clock change.
    pub fn between(start: &Stamp, end: &Stamp) -> Self {
        if start.zone == end.zone {
            Self { on_the_clock: end.local - start.local, ..Self::default() }
        } else {
            Self { elapsed: end.instant() - start.instant(), ..Self::default() }
        }
    }

    /// "PT8H30M", "P1D".
    pub fn parse(text: &str) -> Option<Self> {
        static DURATION: LazyLock<Regex> = LazyLock::new(|| {
            let [w, d, h, m, s] = ["W", "D", "H", "M", "S"].map(|unit| format!("(?:([0-9]{{1,6}}){unit})?"));
            Regex::new(&format!(r"(?i)^\+?P{w}{d}(?:T{h}{m}{s})?$")).unwrap()
        });
        let found = DURATION.captures(text)?;
        let number = |group| found.get(group).and_then(|digits| digits.as_str().parse().ok()).unwrap_or(0);
        Some(Self {
            on_the_clock: TimeDelta::days(number(1) * 7 + number(2)),
            elapsed: TimeDelta::seconds(number(3) * 3600 + number(4) * 60 + number(5)),
        })
    }

    pub fn end(self, start: &Stamp) -> DateTime<Utc> {
        start.zone.resolve(start.local + self.on_the_clock) + self.elapsed
    }
}
