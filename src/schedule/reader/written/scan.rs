//! Finds the days and times in a line of text.

use super::{
    clock::{self, Clock},
    day::{self, Date, Day},
    words::{self, Pattern, pattern},
};
use std::ops::Range;

#[derive(Clone, Debug)]
pub enum Kind {
    Day(Day),
    Clock(Clock),
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub at: Range<usize>,
}

impl Token {
    pub fn day(&self) -> Option<Day> {
        if let Kind::Day(day) = self.kind { Some(day) } else { None }
    }

    pub fn clock(&self) -> Option<&Clock> {
        if let Kind::Clock(clock) = &self.kind { Some(clock) } else { None }
    }
}

pub fn scan(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = vec![];
    let mut at = 0;
    while let Some(next) = text[at..].chars().next() {
        let (rest, last) = (&text[at..], tokens.last());
        let gap = &text[last.map_or(0, |last| last.at.end)..at];
        let stamped = gap.is_empty() && next == 'T' && last.is_some_and(|last| last.day().is_some());
        let found = match next {
            _ if stamped => {
                clock::clock(&rest[1..], true).map(|(clock, size)| (Kind::Clock(clock), size + 1))
            }
            _ if next.is_alphanumeric() => token(rest, gap, last),
            _ => None,
        };
        let length = found.as_ref().map_or_else(|| word(rest).len().max(next.len_utf8()), |found| found.1);
        if let Some((kind, _)) = found {
            push(&mut tokens, Token { kind, at: at..at + length }, text);
        }
        at += length;
    }
    tokens
}

/// What to pass over when nothing starts here, so that no match starts in the middle of 12:75 or B12.
fn word(text: &str) -> &str {
    static WORD: Pattern = pattern!(r"^(?:[$€£#]?\d+(?:[:.]\d+)*)?[\p{Latin}0-9]*");
    WORD.find(text).map_or("", |word| word.as_str())
}

fn token(text: &str, gap: &str, last: Option<&Token>) -> Option<(Kind, usize)> {
    let dated = |(date, length)| (Kind::Day(Day { date, weekday: None }), length);
    let timed = || clock::clock(text, false).map(|(clock, length)| (Kind::Clock(clock), length));
    let leading = last.is_none_or(|last| last.day().is_some_and(|day| day.date == Date::Unsaid));
    if leading && !gap.contains(char::is_alphanumeric) {
        let after_weekday = last.is_some();
        if let Some(found) = day::date(text).or_else(|| loose_date(text, after_weekday)) {
            return Some(dated(found));
        }
    }
    // In "9-5 Jan 11" the 5 ends the hours, and in "11-15 Jan" the 15 is a day.
    let ends_hours = last.is_some_and(|last| last.clock().is_some()) && words::joins(gap);
    if let Some(end) =
        timed().filter(|(_, size)| ends_hours && day::date(text[*size..].trim_start()).is_some())
    {
        return Some(end);
    }
    let borrowed =
        || last.and_then(|last| month_before(text, gap, last.day()?)).or_else(|| month_after(text));
    day::date(text).or_else(borrowed).map(dated).or_else(timed).or_else(|| named_day(text))
}

/// What is a date only at the start of a line: "11.01 9:00-17:00", "Mon 11", "11th".
fn loose_date(text: &str, after_weekday: bool) -> Option<(Date, usize)> {
    static PAIR: Pattern = pattern!(
        r"^(?<all>(?<first>[0-3]?\d)[-.](?<second>0?[1-9]|[1-3]\d))(?:[\s,:;]+|\s[-–—]\s)",
        r"\d\d?(?:[:.]?\d\d|\s?[ap]m?)+\s?(?:[-–—]|to)",
    );
    static NUMBER: Pattern = pattern!(
        r"^(?<all>(?<day>[0-3]?\d)(?<th>st|nd|rd|th)?)",
        r"(?:\.?$|[,;:|.]?\s+(?<next>[^-–—~\s]\p{L}*)",
        r"|[,;|]\S|\s+[-–—]\s+\d\S*\s?(?:[ap]m)?\s?[-–—])",
    );
    if let Some(found) = PAIR.captures(text) {
        let (first, second) = (day::number(&found, "first")?, day::number(&found, "second")?);
        return Some((Date::Either { year: None, first, second, dotted: false }, found["all"].len()));
    }
    let found = NUMBER.captures(text)?;
    let next = found.name("next").map_or("", |next| next.as_str());
    let is_day = after_weekday || found.name("th").is_some() && !next.starts_with(char::is_alphabetic);
    let is_time = words::joins(next) || words::lists("am pm a p uhr noon midnight", &next.to_lowercase());
    let date = Date::OfMonth(day::number(&found, "day")?);
    (is_day && !is_time || words::weekday(next).is_some()).then_some((date, found["all"].len()))
}

/// The 15 of "Jan 11-15" or of "Jan 11, 15".
fn month_before(text: &str, gap: &str, earlier: Day) -> Option<(Date, usize)> {
    static NUMBER: Pattern = pattern!(
        r"^(?<all>(?<day>[0-3]?\d)(?:st|nd|rd|th)?(?:,? 20\d\d)?)(?:$|[,:]?\s+[\d&]|[,:)]\s*$|[,:]\s| and )"
    );
    let found = NUMBER.captures(text)?;
    let number = day::number(&found, "day")?;
    let (Date::Known { year: None, day, .. } | Date::OfMonth(day)) = earlier.date else { return None };
    let listed = words::lists(", & and", gap.trim()) && gap.ends_with(' ') && number > day;
    (listed || words::joins(gap)).then_some((Date::OfMonth(number), found["all"].len()))
}

/// The 11 of "11-15 Jan" or of "11, 13 and 15 Jan".
fn month_after(text: &str) -> Option<(Date, usize)> {
    static LIST: Pattern =
        pattern!(r"^(?<day>[0-3]?\d)(?<th>st|nd|rd|th)?(?: ?(?:[-–—,&]|and|to) ?(?<last>[0-3]?\d))+");
    let found = LIST.captures(text)?;
    let (first, last) = (day::number(&found, "day")?, found.name("last")?);
    let (Date::Known { year, month, day }, _) = day::date(&text[last.start()..])? else { return None };
    let own_day = day::date(text[last.end()..].trim_start()).is_some();
    let length = found.name("th").or(found.name("day"))?.end();
    (first < day && !own_day).then_some((Date::Known { year, month, day: first }, length))
}

fn named_day(text: &str) -> Option<(Kind, usize)> {
    let name = word(text).trim_end_matches(char::is_numeric);
    let day = match name.to_lowercase().as_str() {
        "today" | "tonight" => Day { date: Date::FromToday(0), weekday: None },
        "tomorrow" => Day { date: Date::FromToday(1), weekday: None },
        "yesterday" => Day { date: Date::FromToday(-1), weekday: None },
        _ => Day { date: Date::Unsaid, weekday: Some(words::weekday(name)?) },
    };
    let possessive = text[name.len()..].starts_with(['\'', '’']);
    (!possessive).then_some((Kind::Day(day), name.len()))
}

/// Joins a weekday to the date beside it.
fn push(tokens: &mut Vec<Token>, token: Token, text: &str) {
    if let (Some(last), Some(day)) = (tokens.last_mut(), token.day())
        && let Some(merged) = last.day().and_then(|earlier| merge(earlier, day))
        && words::lists(" the den le", text[last.at.end..token.at.start].trim_matches(is_filler))
    {
        *last = Token { kind: Kind::Day(merged), at: last.at.start..token.at.end };
    } else {
        tokens.push(token);
    }
}

/// Two mentions that can be parts of one day: "Saturday" and "Jan 9", or "Today" and either.
pub fn merge(first: Day, second: Day) -> Option<Day> {
    let date = match (first.date, second.date) {
        _ if first.weekday.is_some() && second.weekday.is_some() => return None,
        (Date::FromToday(_), Date::FromToday(_)) => return None,
        (Date::Unsaid, date) | (date, Date::Unsaid) | (Date::FromToday(_), date) => date,
        _ => return None,
    };
    Some(Day { date, weekday: first.weekday.or(second.weekday) })
}

pub fn is_filler(c: char) -> bool {
    c.is_whitespace() || ",;:|.·•*\"()[]-–—@".contains(c)
}
