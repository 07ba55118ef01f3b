//! What one line says: its days, its hours, and the words that are left.

use super::{
    clock::{self, Clock},
    day::{Date, Day},
    scan::{self, Token, is_filler},
    words::{self, Pattern, pattern},
};
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Hours {
    pub start: Clock,
    pub end: Clock,
    pub end_day: Option<Day>,
    /// How many of the line's days come before it.
    pub after_days: usize,
    pub is_break: bool,
}

impl Hours {
    pub fn starts_before(&self, other: &Self) -> bool {
        clock::settle(&self.start, &self.end, false).0 < clock::settle(&other.start, &other.end, false).0
    }

    /// Short enough to be a break.
    pub fn is_brief(&self) -> bool {
        let (start, end, _) = clock::settle(&self.start, &self.end, false);
        (0..=90).contains(&(end - start).num_minutes())
    }
}

#[derive(Debug, Default)]
pub struct Phrase {
    /// Each with whether it ends a range that the one before starts.
    pub days: Vec<(Day, bool)>,
    pub hours: Vec<Hours>,
    /// A time that has no partner.
    pub lone: Option<Clock>,
    pub rest: String,
}

impl Phrase {
    pub fn of(text: &str) -> Self {
        let tokens = scan::scan(text);
        let ranges = ranges(text, &tokens);
        let (mut phrase, mut used) = (Self::default(), Vec::<Range<usize>>::new());
        for (index, token) in tokens.iter().enumerate() {
            let gap = &text[used.last().map_or(0, |last| last.end).min(token.at.start)..token.at.start];
            if let Some(range) = ranges.iter().find(|range| range.contains(&index)) {
                let last = &tokens[range.end - 1];
                if let (true, Some(start), Some(end)) = (index == range.start, token.clock(), last.clock()) {
                    let (end_day, after_days) = (tokens[index + 1].day(), phrase.days.len());
                    let mut hours = Hours {
                        start: start.clone(),
                        end: end.clone(),
                        end_day,
                        after_days,
                        is_break: false,
                    };
                    hours.is_break = words::is_break(gap) && !phrase.hours.is_empty() && hours.is_brief();
                    let label =
                        if hours.is_break { gap.rsplit(['(', ',']).next().map_or(0, str::len) } else { 0 };
                    used.push(token.at.start - label..last.at.end);
                    phrase.hours.push(hours);
                }
            } else if let Some(day) =
                token.day().filter(|&day| phrase.admits(day, &tokens[index..], gap, text))
            {
                let follows = index > 0 && tokens[index - 1].day().is_some() && !phrase.days.is_empty();
                phrase.days.push((day, follows && words::joins(gap)));
                used.push(token.at.clone());
            } else if let Some(clock) = token.clock().filter(|clock| !clock.bare && ranges.is_empty()) {
                phrase.lone.get_or_insert(clock.clone());
                used.push(token.at.clone());
            }
        }
        // "Mon 9-5 Jan 11" is one day.
        if let ([(first, _), (second, false)], [Hours { after_days: 1, .. }]) =
            (&phrase.days[..], &phrase.hours[..])
            && let Some(day) = scan::merge(*first, *second)
        {
            phrase.days = vec![(day, false)];
        }
        phrase.rest = leftover(text, &used);
        phrase
    }

    /// "Sun Deck" and "Open 24/7" name no day.
    fn admits(&self, day: Day, tokens: &[Token], gap: &str, text: &str) -> bool {
        static NEXT: Pattern =
            pattern!(r"^\.?\s*(?:$|[^\p{L}\s]|(?:off|rdo|from|at|to|thru|through|and|noon)\b)");
        let (spelled, after) = (&text[tokens[0].at.clone()], &text[tokens[0].at.end..]);
        let word = gap.trim_matches(is_filler).to_lowercase();
        let linked =
            !word.contains(char::is_alphanumeric) || words::joins(gap) || words::lists("and on", &word);
        let before_token = tokens.get(1).is_some_and(|next| next.at.start <= tokens[0].at.end + 1);
        let stands_alone = NEXT.is_match(after) || before_token;
        let timed_later = tokens.iter().any(|token| token.clock().is_some());
        let dated_later = tokens[1..].iter().filter_map(Token::day).any(|day| day.date != Date::Unsaid);
        match day.date {
            Date::Known { .. } | Date::Either { year: Some(_), .. } | Date::OfMonth(_) => true,
            _ if !self.days.is_empty() => stands_alone && (linked || timed_later),
            Date::Either { .. } => spelled != "24/7" || linked,
            _ => stands_alone || !dated_later && (spelled.len() > 4 || linked && timed_later),
        }
    }
}

/// The positions of the tokens that form hours: a time, perhaps a day, and a time.
fn ranges(text: &str, tokens: &[Token]) -> Vec<Range<usize>> {
    // Any one non-ASCII character may be a dash in the wrong encoding.
    static LABEL: Pattern = pattern!(r"^\W*(?:(?:ends?|finish|out)(?: time| at)?|[[:^ascii:]])?\W*$");
    static AMOUNT: Pattern = pattern!(r"^\s*(?:hours?|hrs?|min|minutes|people|%)(?:\W|$)");
    let gap = |index: usize| &text[tokens[index].at.end..tokens[index + 1].at.start];
    let pair = |first: usize, joined: bool| {
        let last = first + if tokens.get(first + 1)?.day().is_some() { 2 } else { 1 };
        let (start, end) = (tokens[first].clock()?, tokens.get(last)?.clock()?);
        let dated = first > 0 && tokens[first - 1].day().is_some() && gap(last - 1).len() <= 4;
        let listed = !start.bare && !end.bare && LABEL.is_match(gap(first));
        let amount = end.bare && tokens[last].at.len() < 4 && AMOUNT.is_match(&text[tokens[last].at.end..]);
        let linked = if joined { words::joins(gap(first)) } else { listed };
        // 555-1234 is a phone number.
        let odd = [start, end].iter().all(|it| it.bare) && !(start.is_round() && end.is_round());
        (linked && !amount && !odd && (last == first + 1 || dated))
            .then_some((first..last + 1, u8::from(start.bare) + u8::from(end.bare)))
    };
    let all = |joined| (0..tokens.len()).filter_map(move |first| pair(first, joined));
    let mut candidates: Vec<_> = all(true).collect();
    if candidates.iter().all(|&(_, bare)| bare == 2) {
        candidates.extend(all(false));
    }
    // In "24 - 9:45 - 18:00" the two clear times belong together.
    candidates.sort_by_key(|&(_, bare)| bare);
    let mut ranges: Vec<(Range<usize>, bool)> = vec![];
    for (new, bare) in candidates {
        if ranges.iter().all(|(old, _)| old.end <= new.start || new.end <= old.start) {
            ranges.push((new, bare == 2));
        }
    }
    // Beside clear hours, or after a word that follows the first hours, 1-4 is part of a title.
    let clear = ranges.iter().any(|(_, bare)| !bare);
    let worded =
        |first: usize| first > 0 && !words::lists(" and & then", gap(first - 1).trim_matches(is_filler));
    let is_title = |order: usize, first: usize| match clear {
        true => first == 0 || worded(first),
        false => order > 0 && worded(first),
    };
    let kept =
        ranges.iter().enumerate().filter(|(order, (range, bare))| !(*bare && is_title(*order, range.start)));
    kept.map(|(_, (range, _))| range.clone()).collect()
}

fn leftover(text: &str, used: &[Range<usize>]) -> String {
    static NOISE: Pattern = pattern!(
        r"^(?:from|at|on|to|and|thru|through|von|de|(?:starts?|ends?|in|out)(?: time)?|date|time|hrs",
        r"|[+]1d?|next day|\d+(?:[.,:]\d+)? ?(?:h|hrs?|hours?)?)$",
    );
    let starts = [0].into_iter().chain(used.iter().map(|range| range.end));
    let ends = used.iter().map(|range| range.start).chain([text.len()]);
    let pieces = starts.zip(ends).flat_map(|(start, end)| text[start..end].split(['\t', '|', ';']));
    let pieces =
        pieces.map(trim).filter(|piece| piece.contains(char::is_alphanumeric) && !NOISE.is_match(piece));
    pieces.collect::<Vec<_>>().join(", ")
}

/// Keeps the brackets of "Bar (late)".
fn trim(piece: &str) -> &str {
    let inner = piece.trim_matches(is_filler);
    let start = piece.len() - piece.trim_start_matches(is_filler).len();
    let closed = inner.contains('(') && piece[start + inner.len()..].starts_with(')');
    &piece[start..start + inner.len() + usize::from(closed)]
}
