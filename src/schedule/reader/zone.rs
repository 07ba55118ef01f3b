//! The ways in which a file says where its clocks are.

use crate::time;
use chrono::{DateTime, NaiveDateTime, TimeDelta, Utc};
use chrono_tz::{America, Europe, TZ_VARIANTS, Tz};
use std::rc::Rc;
use windows_timezones::WindowsTimezone;

#[derive(Clone, Debug, PartialEq)]
pub enum Zone {
    Named(Tz),
    /// Ahead of UTC by this much.
    Fixed(TimeDelta),
    /// A calendar's own list of clock changes, earliest first.
    Listed(Rc<[Change]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Change {
    /// On the clock as it was before.
    pub at: NaiveDateTime,
    pub before: TimeDelta,
    pub after: TimeDelta,
}

impl Zone {
    pub const UTC: Self = Self::Fixed(TimeDelta::zero());

    pub fn resolve(&self, local: NaiveDateTime) -> DateTime<Utc> {
        let offset = match self {
            Self::Named(zone) => return time::resolve(*zone, local),
            Self::Fixed(offset) => *offset,
            Self::Listed(changes) => {
                let past =
                    |change: &Change| change.at + (change.after - change.before).max(TimeDelta::zero());
                match changes.partition_point(|change| past(change) <= local) {
                    0 => changes.first().map_or(TimeDelta::zero(), |first| first.before),
                    passed => changes[passed - 1].after,
                }
            }
        };
        (local - offset).and_utc()
    }

    /// An IANA name, also at the end of a vendor's path; a Windows name; or a usual abbreviation.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim();
        let mut endings = [name].into_iter().chain(name.match_indices('/').map(|(at, _)| &name[at + 1..]));
        let iana = |ending| TZ_VARIANTS.into_iter().find(|zone| zone.name().eq_ignore_ascii_case(ending));
        let windows = || name.parse::<WindowsTimezone>().ok()?.tzdb_id().parse().ok();
        abbreviated(name)
            .or_else(|| endings.by_ref().take(6).find_map(iana))
            .or_else(windows)
            .map(Self::Named)
    }
}

/// People write EST all year round, so these mean a place and not an offset.
fn abbreviated(name: &str) -> Option<Tz> {
    Some(match name {
        "ET" | "EST" | "EDT" => America::New_York,
        "CT" | "CST" | "CDT" => America::Chicago,
        "MT" | "MST" | "MDT" => America::Denver,
        "PT" | "PST" | "PDT" => America::Los_Angeles,
        "BST" => Europe::London,
        "CEST" => Europe::Berlin,
        "Z" => Tz::UTC,
        _ => return None,
    })
}

/// "+02", "-0500", "+05:30" or "-000115".
pub fn offset(text: &str) -> Option<TimeDelta> {
    let digits = text.trim().strip_prefix(['+', '-'])?.replace(':', "");
    let digits = if digits.len() % 2 == 1 { format!("0{digits}") } else { digits };
    let number: u32 = format!("{digits:0<6}").parse().ok().filter(|&number| number <= 140_000)?;
    let size = TimeDelta::seconds((number / 10_000 * 3600 + number / 100 % 100 * 60 + number % 100).into());
    Some(if text.contains('-') { -size } else { size })
}
