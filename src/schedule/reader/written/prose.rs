//! Free text, where hours take their day and their title from the lines around them.

use super::{
    Line,
    dates::Role,
    draft::{Draft, Entry},
    tidy::{Said, tidy},
    words,
};

pub fn read(lines: &[Line]) -> Draft {
    let lines = tidy(lines);
    let mut draft = Draft::default();
    let mentions: Vec<Vec<usize>> = lines.iter().map(|said| mention(said, &mut draft)).collect();
    let (dates_follow, titles_lead) = (dates_follow(&lines), titles_lead(&lines));
    let mut previous: Option<usize> = None;
    for (at, said) in lines.iter().enumerate().filter(|(_, said)| said.has_times()) {
        let source = &said.line.text;
        let has_days = |&other: &usize| !lines[other].phrase.days.is_empty();
        let home = if dates_follow { (at..lines.len()).find(has_days) } else { (0..=at).rfind(has_days) };
        let Some(home) = home.filter(|&home| lines[home].role == Role::Day) else {
            draft.fault(source, if said.phrase.hours.is_empty() { NO_END } else { "it has no date" });
            continue;
        };
        let again = previous == Some(home);
        if said.phrase.hours.is_empty() {
            draft.fault(source, NO_END);
        } else if again && words::is_break(&said.phrase.rest) && said.phrase.hours[0].is_brief() {
            draft.fault(source, BREAK);
        } else if home != at && mentions[home].len() > 1 {
            draft.fault(source, "there are several days above it, and it is unclear which is meant");
        } else if again && is_title(said) {
            draft.fault(source, "its numbers do not look like hours");
        } else {
            let first = draft.entries.len();
            add(said, &lines[home], &mentions[home], &mut draft);
            let title = title(&lines, at, home, titles_lead);
            let doubts = [
                (again, "It has no date of its own, so it shares the date of the shift before it."),
                (home > at, "Its date was taken from below its hours."),
                (words::is_day_off(&lines[home].phrase.rest), "Its day is marked as a day off."),
                (said.line.blurred || lines[home].line.blurred, "This was hard to make out in the picture."),
            ];
            for entry in &mut draft.entries[first..] {
                entry.title.clone_from(&title);
                entry.doubts.extend(doubts.iter().filter(|doubt| doubt.0).map(|doubt| doubt.1.into()));
            }
            previous = Some(home);
        }
    }
    for (at, said) in lines.iter().enumerate() {
        if is_unreadable(said, lines.get(at + 1)) {
            draft.fault(&said.line.text, "its hours could not be read");
        }
    }
    draft
}

const NO_END: &str = "it has only one time that can be read";
const BREAK: &str = "it is a break within a shift";

fn mention(said: &Said, draft: &mut Draft) -> Vec<usize> {
    let days = said.phrase.days.iter();
    days.map(|&(day, ends_range)| draft.mention(day, if ends_range { Role::End } else { said.role }))
        .collect()
}

/// Cards that give the hours first start with hours and end with a date.
fn dates_follow(lines: &[Said]) -> bool {
    let dated = |said: &Said| said.role == Role::Day && !said.phrase.days.is_empty();
    let marks: Vec<_> = lines.iter().filter(|said| dated(said) || !said.phrase.hours.is_empty()).collect();
    let worded = |said: &&Said| dated(said) && !said.has_times() && !said.phrase.rest.is_empty();
    // A heading with a date in it may come before them all.
    let cards = &marks[usize::from(marks.first().is_some_and(worded) && !marks[1..].iter().any(worded))..];
    let only_date = |said: &&Said| !said.has_times() && !words::is_day_off(&said.phrase.rest);
    cards.first().is_some_and(|first| !dated(first)) && cards.last().is_some_and(only_date)
}

/// Cards that give the title first have words before each shift, and none after the last.
fn titles_lead(lines: &[Said]) -> bool {
    let plain = |said: &Said| said.phrase.days.is_empty() && !said.has_times();
    let mut runs = lines.chunk_by(|one, other| plain(one) == plain(other));
    let single = |run: &[Said]| run.iter().filter(|said| !said.phrase.hours.is_empty()).count() <= 1;
    lines.first().is_some_and(plain)
        && !lines.last().is_some_and(plain)
        && lines.len() > 3
        && runs.all(single)
}

fn add(said: &Said, home: &Said, days: &[usize], draft: &mut Draft) {
    let all = &said.phrase.hours;
    for (order, hours) in all.iter().enumerate() {
        if hours.is_break {
            draft.fault(&said.line.text, "part of it is a break within the shift");
            continue;
        }
        // In "Mon, Tue 9-5, Wed 1-9" hours belong to the days since the last hours.
        let places = all.iter().map(|other| other.after_days);
        let own = match all[0].after_days {
            0 => hours.after_days..places.skip(order).find(|&it| it > hours.after_days).unwrap_or(days.len()),
            _ => places.rev().find(|&it| it < hours.after_days).unwrap_or(0)..hours.after_days,
        };
        if own.is_empty() {
            draft.fault(&said.line.text, "part of it has no date");
        }
        let ends_range = |day: usize| home.phrase.days.get(day).is_some_and(|&(_, ends)| ends);
        for day in own.filter(|&day| !ends_range(day)) {
            let mut entry = Entry::new(&said.line.text, days[day], hours.start.clone(), hours.end.clone());
            entry.through = ends_range(day + 1).then(|| days[day + 1]);
            entry.end_day = hours.end_day;
            if all[..order]
                .last()
                .is_some_and(|it| it.after_days == hours.after_days && hours.starts_before(it))
            {
                entry.doubts.push("These numbers may be lengths of time, and no shift.".into());
            }
            draft.entries.push(entry);
        }
    }
}

fn title(lines: &[Said], at: usize, home: usize, titles_lead: bool) -> String {
    let plain = |other: &usize| {
        lines.get(*other).is_some_and(|said| said.phrase.days.is_empty() && !said.has_times())
    };
    let rest = |place: usize| &lines[place].phrase.rest;
    let outside = if titles_lead { at.min(home).checked_sub(1) } else { Some(at.max(home) + 1) };
    let between = Some(at.min(home) + 1).filter(|_| at.abs_diff(home) == 2);
    let own = [Some(at), Some(home).filter(|&home| !lines[home].has_times())];
    let places = own.into_iter().flatten().chain([between, outside].into_iter().flatten().filter(plain));
    let below = (at.max(home) + 1..).take_while(|next| !titles_lead && plain(next));
    let cancelled =
        [at, home].into_iter().chain(between).chain(below).find(|&it| words::is_cancelled(rest(it)));
    let mut titles = places.filter(|&it| !rest(it).is_empty() && (it == at || !words::is_day_off(rest(it))));
    cancelled.or_else(|| titles.next()).map(rest).cloned().unwrap_or_default()
}

/// "Gates 1-4", below a day that has its hours.
fn is_title(said: &Said) -> bool {
    let bare = said.phrase.hours.iter().all(|hours| hours.start.bare && hours.end.bare);
    bare && said.line.text.trim_start().starts_with(char::is_alphabetic)
}

/// A line that has a day or a range of numbers, and gave no hours.
fn is_unreadable(said: &Said, next: Option<&Said>) -> bool {
    static RANGE: words::Pattern = words::pattern!(r"\d[:.]\d\d|\d\s?[ap]m\b|\d\s?[-–—]\s?\S");
    let continued = next.is_some_and(|next| next.has_times() && next.phrase.days.is_empty());
    let dated = !said.phrase.days.is_empty() && !continued && !words::is_day_off(&said.phrase.rest);
    let suspect = RANGE.is_match(&said.phrase.rest) || dated && !said.phrase.rest.is_empty();
    said.role == Role::Day && !said.has_times() && suspect
}
