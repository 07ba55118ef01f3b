//! The spellings of a day, before it is known which date they mean.

use super::words::{self, Pattern, pattern};
use chrono::Weekday;
use regex::Captures;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Day {
    pub date: Date,
    pub weekday: Option<Weekday>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Date {
    Known {
        year: Option<i32>,
        month: u32,
        day: u32,
    },
    /// A day and a month in either order. `dotted` is 31.12.2027, which nobody writes month first.
    Either {
        year: Option<i32>,
        first: u32,
        second: u32,
        dotted: bool,
    },
    OfMonth(u32),
    FromToday(i64),
    #[default]
    Unsaid,
}

/// A date at the very start of the text, and its length.
pub fn date(text: &str) -> Option<(Date, usize)> {
    [year_first, numeric, day_then_month, month_then_day, without_year]
        .iter()
        .find_map(|spelling| spelling(text))
}

fn year_first(text: &str) -> Option<(Date, usize)> {
    static DATE: Pattern = pattern!(
        r"^(?<all>(?<year>(?:19|2[01])\d\d)",
        r"(?:[-/.年년]\s?(?<month>\d\d?|\p{L}{3,9})[-/.月월]\s?(?<day>\d\d?)[日일]?",
        r"|(?<mm>[01]\d)(?<dd>[0-3]\d)))(?:\D|$)",
    );
    let found = DATE.captures(text)?;
    let month = number(&found, "month").or(number(&found, "mm")).or_else(|| words::month(&found["month"]))?;
    let day = number(&found, "day").or(number(&found, "dd"))?;
    Some((Date::Known { year: year(&found), month, day }, found["all"].len()))
}

fn numeric(text: &str) -> Option<(Date, usize)> {
    static DATE: Pattern = pattern!(
        r"^(?<all>(?<first>\d\d?)(?<a>[-/.])(?:(?<second>\d\d?)(?<b>[-/.])| (?<spaced>\d\d?)\. )",
        r"(?<year>(?:19|2[01])\d\d|\d\d))(?:[^0-9:]|:\s|$)",
    );
    let found = DATE.captures(text)?;
    let long = found["year"].len() == 4;
    if !found.name("b").map_or(long, |mark| mark.as_str() == &found["a"]) {
        return None;
    }
    let (first, second) = (number(&found, "first")?, number(&found, "second").or(number(&found, "spaced"))?);
    let dotted = &found["a"] == "." && found["all"].len() >= 10;
    Some((Date::Either { year: year(&found), first, second, dotted }, found["all"].len()))
}

fn day_then_month(text: &str) -> Option<(Date, usize)> {
    static DATE: Pattern =
        pattern!(r"^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?(?: of | de |[-/ ]|) ?(?<month>\p{L}{3,10})\.?");
    // In "Gate 2 Jan 11" and "2. Jan 11" the day is the number after the month.
    static DAY: Pattern = pattern!(
        r"^ [0-3]?\d(?:st|nd|rd|th|$|[,:)]\s|\s+\d|\s+(?:at|from)\b|\s+[-–—]\s+\S+\s?(?:[ap]m )?[-–—])"
    );
    static LISTED: Pattern = pattern!(r"^\d\d?\. \p{L}+\.? \d\d$");
    named(text, &DATE)
        .filter(|&(_, length)| !DAY.is_match(&text[length..]) && !LISTED.is_match(&text[..length]))
}

fn month_then_day(text: &str) -> Option<(Date, usize)> {
    static DATE: Pattern =
        pattern!(r"^(?<month>\p{L}{3,10})\.?(?: the |[-/ ]|) ?(?<day>\d\d?)(?:st|nd|rd|th)?\b");
    static TIME: Pattern = pattern!(r"^(?:[:.]\d|\s?[ap]\.?m\b)");
    named(text, &DATE).filter(|&(_, length)| !TIME.is_match(&text[length..]))
}

fn named(text: &str, spelling: &Pattern) -> Option<(Date, usize)> {
    // Not a year if it is the start of hours: 2000-0400, or 10-6.
    static YEAR: Pattern = pattern!(
        r"^(?<all>(?:,? ?|[-/]| de )(?<year>(?:19|2[01])\d\d)|(?:[-/]|,? '|)(?<short>\d\d)| (?<lone>[2-9]\d))",
        r"(?:$|[,;|\t)\x22]|:\s|\s+[^-–—t\s]|\s+t[^oi]|\s*[-–—]\s*(?:\d\d?\D|\p{L})|\.(?:\s|$))",
    );
    static HOURS: Pattern = pattern!(r"^\s*(?:[-–—]|[ap]\.?m\b|h\b|uhr)");
    let found = spelling.captures(text)?;
    let (month, day, length) = (words::month(&found["month"])?, number(&found, "day")?, found[0].len());
    let rest = &text[length..];
    let after = YEAR.captures(rest).filter(|after| {
        // "Jan 11-15" is a range of days, but "11-Jan-27" has a year.
        let short = after.name("short").is_some() && !found[0].contains(' ') || after["all"].contains('\'');
        let lone = after.name("lone").is_some() && text.starts_with(|c: char| c.is_ascii_digit());
        let hour = number(after, "lone").is_some_and(|lone| lone <= 24)
            && HOURS.is_match(&rest[after["all"].len()..]);
        after.name("year").is_some() || short || lone && !hour
    });
    let length = length + after.as_ref().map_or(0, |after| after["all"].len());
    Some((Date::Known { year: after.as_ref().and_then(year), month, day }, length))
}

fn without_year(text: &str) -> Option<(Date, usize)> {
    static DATE: Pattern = pattern!(
        r"^(?:(?<first>\d\d?)(?:/(?<second>\d\d?)\b|\.(?<dotted>0?[1-9]|1[0-2])\.\B)",
        r"|(?<month>\d\d?)[月월] ?(?<day>\d\d?)[日일])",
    );
    let found = DATE.captures(text)?;
    let date = match (number(&found, "first"), number(&found, "second")) {
        (Some(first), Some(second)) => Date::Either { year: None, first, second, dotted: false },
        (Some(day), None) => Date::Known { year: None, month: number(&found, "dotted")?, day },
        (None, _) => Date::Known { year: None, month: number(&found, "month")?, day: number(&found, "day")? },
    };
    Some((date, found[0].len()))
}

pub fn number(found: &Captures, group: &str) -> Option<u32> {
    found.name(group)?.as_str().parse().ok()
}

fn year(found: &Captures) -> Option<i32> {
    let year = ["year", "short", "lone"].iter().find_map(|group| number(found, group))?.cast_signed();
    Some(if year < 100 { year + 2000 } else { year })
}
