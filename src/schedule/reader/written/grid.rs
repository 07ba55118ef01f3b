//! Rotas with the days along one edge, and hours in the cells.

use super::{
    cells::{self, Moment},
    columns,
    dates::Role,
    day::{Date, Day},
    draft::{Draft, Entry},
    header::Column,
    people,
    phrase::Phrase,
    scan, words,
};
use crate::schedule::reader::{Options, Unreadable};

struct Cell<'a> {
    name: &'a str,
    day: usize,
    text: String,
}

/// Nothing, if the rows are no such grid.
pub fn read(rows: &[Vec<String>], options: &Options) -> Result<Option<Draft>, Unreadable> {
    let mut draft = Draft::default();
    let mut cells = days_across(rows, &mut draft);
    if cells.is_empty() {
        draft = Draft::default();
        cells = days_down(rows, &mut draft).unwrap_or_default();
    }
    let timed = || cells.iter().filter(|cell| has_hours(&cell.text));
    if timed().next().is_none() {
        return Ok(None);
    }
    let person = people::choose(timed().map(|cell| cell.name), options)?;
    for cell in cells.iter().filter(|cell| person.as_ref().is_none_or(|name| people::same(name, cell.name))) {
        let Phrase { hours, rest, .. } = Phrase::of(&cell.text);
        if hours.is_empty() && !words::is_day_off(&cell.text) && cell.text.contains(char::is_alphanumeric) {
            draft.fault(&cell.text, "its hours could not be read");
        }
        for hours in hours.into_iter().filter(|hours| !hours.is_break) {
            let entry = Entry::new(&cell.text, cell.day, hours.start, hours.end);
            draft.entries.push(Entry { title: rest.clone(), ..entry });
        }
    }
    Ok(Some(draft))
}

fn has_hours(cell: &str) -> bool {
    !Phrase::of(cell).hours.is_empty()
}

/// The day in each cell, if the row is one of days.
fn days_in(row: &[String]) -> Option<Vec<Option<Day>>> {
    let moments: Vec<_> = row.iter().map(|cell| Moment::of(cell, "")).collect();
    let timed = |(moment, cell): (&Moment, &String)| {
        moment.clock.as_ref().is_some_and(|it| !it.bare) || has_hours(cell)
    };
    let days: Vec<_> = moments.iter().map(|moment| moment.day).collect();
    let several = match days.iter().flatten().collect::<Vec<_>>()[..] {
        [&first, &second] => scan::merge(first, second).is_none(),
        ref days => days.len() > 2,
    };
    (several && !moments.iter().zip(row).any(timed)).then_some(days)
}

fn days_across<'a>(rows: &'a [Vec<String>], draft: &mut Draft) -> Vec<Cell<'a>> {
    let (mut cells, mut columns, mut name) = (vec![], Vec::<Option<usize>>::new(), "");
    let mut rows = rows.iter().peekable();
    while let Some(row) = rows.next() {
        if let Some(mut days) = days_in(row).or_else(|| numbers(row).filter(|_| !columns.is_empty())) {
            // Weekdays and dates often have a row each.
            let weekdays = days.iter().flatten().all(|day| day.date == Date::Unsaid);
            let below =
                rows.peek().and_then(|next| days_in(next).or_else(|| numbers(next).filter(|_| weekdays)));
            let merged = |(one, other): (&Option<Day>, Option<Day>)| scan::merge((*one)?, other?);
            let both: Vec<_> = days.iter().zip(below.unwrap_or_default()).map(merged).collect();
            if both.iter().any(Option::is_some) {
                days = both;
                rows.next();
            }
            columns = days.into_iter().map(|day| Some(draft.mention(day?, Role::Day))).collect();
            name = "";
        } else if columns.is_empty()
            || row.iter().filter(|cell| !cell.is_empty()).count() == 1 && !row.iter().any(|it| has_hours(it))
        {
            columns::heading(row, draft);
        } else if !words::is_remark(&row[0]) {
            let mut labels = row.iter().zip(&columns).take_while(|(_, day)| day.is_none());
            name = labels.find(|(cell, _)| cell.contains(char::is_alphabetic)).map_or(name, |(cell, _)| cell);
            for (at, (text, day)) in row.iter().zip(&columns).enumerate() {
                // A day that spans two columns has its start in one and its end in the other.
                let end = row.get(at + 1).filter(|_| columns.get(at + 1).is_none_or(Option::is_none));
                let spans =
                    |end: &&String| [text, *end].iter().all(|cell| Moment::of(cell, "").clock.is_some());
                let text = end.filter(spans).map_or_else(|| text.clone(), |end| format!("{text} - {end}"));
                cells.extend(day.map(|day| Cell { name, day, text }));
            }
        }
    }
    cells
}

/// A week of a month's calendar: 11, 12, 13.
fn numbers(row: &[String]) -> Option<Vec<Option<Day>>> {
    let numbers: Vec<u32> = row.iter().filter_map(|cell| cell.parse().ok()).collect();
    let counting = numbers.len() > 1
        && numbers
            .windows(2)
            .all(|pair| pair[1] == 1 && pair[0] >= 28 || pair[1].checked_sub(1) == Some(pair[0]));
    counting.then(|| row.iter().map(|cell| cell.parse::<u32>().ok().and_then(|_| cells::day(cell))).collect())
}

fn days_down<'a>(rows: &'a [Vec<String>], draft: &mut Draft) -> Option<Vec<Cell<'a>>> {
    let first = rows.iter().position(|row| row.iter().any(|cell| has_hours(cell)))?;
    let undated =
        |row: &Vec<String>| row.len() > 2 && row.iter().all(|cell| Moment::of(cell, "").day.is_none());
    let top = rows[..first].iter().rposition(undated)?;
    rows[..top].iter().for_each(|row| columns::heading(row, draft));
    let (names, body) = (&rows[top], &rows[top + 1..]);
    let is_person = |&at: &usize| {
        Column::named(&names[at]) == Column::Other
            && body.iter().any(|row| row.get(at).is_some_and(|it| has_hours(it)))
    };
    let people: Vec<_> = (0..names.len()).filter(is_person).collect();
    let mut cells = vec![];
    for row in body.iter().filter(|row| !words::is_remark(&row[0])) {
        let days = row.iter().take(*people.first()?).filter_map(|cell| cells::day(cell));
        let Some(day) = days.reduce(|first, second| scan::merge(first, second).unwrap_or(first)) else {
            draft.fault(&row.join(" "), "its date could not be read");
            continue;
        };
        let day = draft.mention(day, Role::Day);
        cells.extend(
            people.iter().filter_map(|&at| Some(Cell { name: &names[at], day, text: row.get(at)?.clone() })),
        );
    }
    (people.len() > 1).then_some(cells)
}
