//! Prepares lines for reading: apps often break a date or its hours over several.

use super::{
    Line,
    dates::Role,
    day::{Date, Day},
    phrase::Phrase,
    scan,
    words::{self, Pattern, pattern},
};

pub struct Said {
    pub line: Line,
    pub phrase: Phrase,
    /// What its day is for.
    pub role: Role,
}

pub fn tidy(lines: &[Line]) -> Vec<Said> {
    let mut said: Vec<Said> = vec![];
    let lines = lines.iter().filter(|line| !line.text.trim().is_empty() && !words::is_remark(&line.text));
    for next in lines.flat_map(clauses) {
        match said.last_mut().and_then(|last| Some((last.joined(&next)?, last))) {
            Some((text, last)) => {
                *last = Said::of(Line { text, blurred: last.line.blurred || next.line.blurred })
            }
            None => said.push(next),
        }
    }
    said
}

/// Semicolons divide a line if there is a whole shift between each.
fn clauses(line: &Line) -> Vec<Said> {
    let parts: Vec<_> =
        line.text.split(';').map(|text| Said::of(Line { text: text.into(), ..*line })).collect();
    let whole = |said: &Said| !said.phrase.days.is_empty() && !said.phrase.hours.is_empty();
    if parts.len() == 1 || parts.iter().all(whole) { parts } else { vec![Said::of(line.clone())] }
}

impl Said {
    pub fn of(line: Line) -> Self {
        static WEEK: Pattern =
            pattern!(r"\b(?:(?<end>week end(?:ing|s)|w/e)|week (?:of|starting|beginning|commencing)|w/c)\b");
        static MONTH: Pattern = pattern!(r"^\D*?(\p{L}{3,10})\.?,? (20\d\d)\D*$");
        let mut phrase = Phrase::of(&line.text);
        let mut role = match WEEK.captures(&line.text) {
            _ if !phrase.hours.is_empty() => Role::Day,
            Some(found) if found.name("end").is_some() => Role::WeekEnd,
            None if !phrase.days.iter().any(|&(_, ends_range)| ends_range) => Role::Day,
            _ => Role::WeekStart,
        };
        if let Some(found) = MONTH.captures(&line.text)
            && let Some(month) = words::month(&found[1])
        {
            let first =
                Day { date: Date::Known { year: found[2].parse().ok(), month, day: 1 }, weekday: None };
            (phrase, role) = (Phrase { days: vec![(first, false)], ..Phrase::default() }, Role::MonthStart);
        }
        Self { line, phrase, role }
    }

    fn only_day(&self) -> Option<Day> {
        match self.phrase.days[..] {
            [(day, _)] if self.role == Role::Day && self.phrase.rest.is_empty() && !self.has_times() => {
                Some(day)
            }
            _ => None,
        }
    }

    pub fn has_times(&self) -> bool {
        !self.phrase.hours.is_empty() || self.phrase.lone.is_some()
    }

    /// The two lines as one, if `next` completes this one.
    fn joined(&self, next: &Self) -> Option<String> {
        static BADGE: Pattern = pattern!(r"^([0-3]?\d)(?:$| +(\p{L}.*))");
        let (text, more) = (self.line.text.trim(), next.line.text.trim());
        let is_number = |text: &str| text.parse().is_ok_and(|number: u8| number <= 31);
        let is_name = |text: &str| words::month(text).is_some() || words::weekday(text).is_some();
        let undated = matches!(self.phrase.days[..], [(Day { date: Date::Unsaid, .. }, _)]);
        let halves = self.only_day().zip(next.phrase.days.first()).filter(|_| next.role == Role::Day);
        let of_month = self.only_day().is_some_and(|day| matches!(day.date, Date::OfMonth(_) | Date::Unsaid));
        let one_day = halves.is_some_and(|(first, &(second, _))| scan::merge(first, second).is_some())
            || is_number(text) && is_name(more.split(' ').next()?)
            || is_name(text.rsplit(' ').next()?) && !text.contains(char::is_numeric) && is_number(more)
            || of_month && words::month(more).is_some();
        let waiting = self.phrase.lone.is_some() && self.phrase.hours.is_empty();
        let ends = next.phrase.lone.is_some() && next.phrase.days.is_empty() && next.phrase.hours.is_empty();
        if one_day || waiting && (ends || words::joins(more)) && text.len() < 200 {
            return Some(format!("{text} {more}"));
        }
        // A card's badge has the weekday above the day's number, and both are beside other text.
        let (name, after) = text.split_once(' ')?;
        let badge =
            BADGE.captures(more).filter(|_| (undated || words::month(name).is_some()) && is_name(name))?;
        let beside = &more[badge[1].len()..];
        (self.has_times() && next.phrase.days.is_empty())
            .then(|| format!("{name} {}, {after} {beside}", &badge[1]))
    }
}
