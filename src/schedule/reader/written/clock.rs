//! The spellings of a time, and which half of the day they mean.

use super::{
    day::number,
    words::{Pattern, pattern},
};
use crate::schedule::reader::zone::{self, Zone};
use chrono::{NaiveTime, TimeDelta};

const HALF_DAY: u32 = 12 * 60;

#[derive(Clone, Debug, PartialEq)]
pub struct Clock {
    /// After midnight, or after noon too if the form is open.
    minutes: u32,
    pub form: Form,
    /// A number that need not be a time at all: 9, or 1730.
    pub bare: bool,
    pub zone: Option<Zone>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// 5 PM, or noon.
    Twelve,
    /// 17:00, or 05:00.
    TwentyFour,
    /// 5:00.
    Open,
}

/// A time at the very start of the text, and its length. `stamped` is for what follows the T of ISO 8601.
pub fn clock(text: &str, stamped: bool) -> Option<(Clock, usize)> {
    static WORD: Pattern = pattern!(r"^(?:12(?::00)? ?)?(?:(?<noon>noon|midday)|midnight)\b");
    static TIME: Pattern = pattern!(
        r"^(?:(?<hour>\d\d?)(?:(?<mark>[:.h時])(?<minute>\d\d)分?(?<seconds>:\d\d(?:[.,]\d{3,9})?)?)?",
        r"|(?<hh>\d\d?)(?<mm>\d\d)(?<ss>00)?)",
        r"(?:\s?(?<half>[ap])(?:\. ?m\b\.?|m\b\.?)|(?<letter>[ap])\b|(?<unit>h\b|\s?uhr\b|時)|\b|(?<z>z)\b)",
    );
    if let Some(found) = WORD.captures(text) {
        let minutes = if found.name("noon").is_some() { HALF_DAY } else { 0 };
        return Some((Clock { minutes, form: Form::Twelve, bare: false, zone: None }, found[0].len()));
    }
    let found = TIME.captures(text)?;
    let has = |group| found.name(group).is_some();
    let hour = number(&found, "hour").or(number(&found, "hh"))?;
    let minute = number(&found, "minute").or(number(&found, "mm")).unwrap_or(0);
    let half =
        found.name("half").or(found.name("letter")).map(|half| half.as_str().eq_ignore_ascii_case("p"));
    let padded = text.starts_with('0') || found.name("hh").is_some_and(|hours| hours.len() == 2 && hour > 12);
    let spelled =
        stamped || has("seconds") || has("unit") || found.name("mark").is_some_and(|m| m.as_str() == "h");
    let (hour, form) = match (hour, half) {
        _ if minute > 59 || hour * 60 + minute > 2 * HALF_DAY || has("ss") && !stamped => return None,
        (..=12, Some(afternoon)) => (hour % 12 + if afternoon { 12 } else { 0 }, Form::Twelve),
        (_, Some(false)) => return None,
        (1..=12, None) if !padded && !spelled => (hour, Form::Open),
        _ => (hour, Form::TwentyFour),
    };
    let rest = &text[found[0].len()..];
    if rest.starts_with([':', '.']) && rest[1..].starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let bare = !(has("mark") || half.is_some() || spelled);
    let (zone, length) = zone_after(rest, stamped || has("seconds")).filter(|_| !bare).unzip();
    let zone = if has("z") { Some(Zone::UTC) } else { zone };
    Some((Clock { minutes: hour * 60 + minute, form, bare, zone }, found[0].len() + length.unwrap_or(0)))
}

/// `precise` allows a bare offset, which would otherwise be the end of 22:00-06:00.
fn zone_after(text: &str, precise: bool) -> Option<(Zone, usize)> {
    static OFFSET: Pattern =
        pattern!(r"^(?<all> ?(?<named>UTC|GMT)?(?<by>[-+]\d\d?(?::?\d\d)?))(?:[^0-9:]|$)");
    static NAME: Pattern = pattern!(r"^ ?\(?(?-i:(UTC|GMT|[ECMP][SD]T|ET|BST|CES?T))\b\)?");
    if let Some(found) = OFFSET.captures(text).filter(|found| precise || found.name("named").is_some()) {
        return Some((Zone::Fixed(zone::offset(&found["by"])?), found["all"].len()));
    }
    let found = NAME.captures(text)?;
    Some((Zone::named(&found[1])?, found[0].len()))
}

impl Clock {
    pub fn midnight() -> Self {
        Self { minutes: 0, form: Form::TwentyFour, bare: false, zone: None }
    }

    pub fn is_round(&self) -> bool {
        self.minutes.is_multiple_of(5) || self.minutes == 2 * HALF_DAY - 1
    }

    /// Written as 24:00.
    pub fn ends_day(&self) -> bool {
        self.minutes == 2 * HALF_DAY
    }

    pub fn after(&self, length: TimeDelta) -> Self {
        let minutes = (i64::from(self.minutes) + length.num_minutes()).rem_euclid(24 * 60) as u32;
        Self { minutes, ..self.clone() }
    }
}

/// The start and the end, and whether they had to be guessed. `all_24` is for a file that never says AM or PM
/// and has 24-hour times elsewhere.
pub fn settle(start: &Clock, end: &Clock, all_24: bool) -> (NaiveTime, NaiveTime, bool) {
    let gap = |from: u32, to: u32| (to + 4 * HALF_DAY - 1 - from) % (2 * HALF_DAY);
    let halves = |clock: &Clock| [clock.minutes % HALF_DAY, clock.minutes % HALF_DAY + HALF_DAY];
    let end_after = |from| halves(end).into_iter().min_by_key(|&to| gap(from, to)).unwrap_or(0);
    let (from, to, guessed) = match (start.form, end.form) {
        (Form::Twelve, Form::Open) => (start.minutes, end_after(start.minutes), false),
        (Form::Open, Form::Twelve) => {
            let from = halves(start).into_iter().min_by_key(|&from| gap(from, end.minutes)).unwrap_or(0);
            (from, end.minutes, false)
        }
        (Form::Open, Form::Open) if !all_24 || end.minutes <= start.minutes => {
            let from = halves(start)[usize::from(start.minutes % HALF_DAY < 6 * 60)];
            (from, end_after(from), true)
        }
        _ => (start.minutes, end.minutes, false),
    };
    let time = |minutes: u32| NaiveTime::MIN + TimeDelta::minutes(minutes.into());
    // "3-11pm" is clear, but "8-9pm" may be thirteen hours.
    let brief = [start.form, end.form].contains(&Form::Open) && start.form != end.form && gap(from, to) < 150;
    (time(from), time(to), guessed || brief && !all_24)
}
