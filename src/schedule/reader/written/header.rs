//! What the columns of a table hold, by their names.

use super::{phrase::Phrase, scan::scan, words::lists};
use crate::platform::text::name_key;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    Date,
    EndDate,
    Start,
    End,
    /// A range of times, a length, or the name of the shift.
    Hours,
    Person,
    Title,
    Notes,
    Status,
    AllDay,
    Zone,
    Other,
}

/// Without spaces, and without the words that `Column::named` drops.
const NAMES: [(Column, &str); 11] = [
    (Column::Date, "date day weekday dayofweek startdate datestart datetime fecha dia datum tag jour data"),
    (Column::EndDate, "enddate dateend finishdate"),
    (
        Column::Start,
        "start starts starttime startsat startat startdatetime begin begins begintime from in timein intime \
         clockin calltime call dtstart inicio entrada beginn von debut inizio van",
    ),
    (
        Column::End,
        "end ends endtime endsat endat enddatetime finish finishes finishtime stop to until till out timeout \
         outtime clockout dtend fin salida ende bis fine fim einde eind tot",
    ),
    (Column::Hours, "shift time times hours hrs when duration length horario horaires zeit schicht turno"),
    (
        Column::Person,
        "name fullname employee employeename staff staffname staffmember person worker teammember who \
         assignedto nombre empleado mitarbeiter nom",
    ),
    (
        Column::Title,
        "title subject summary event location place venue site where role position job assignment department \
         area station lugar ort lieu",
    ),
    (Column::Notes, "notes note description comment comments"),
    (Column::Status, "status type"),
    (Column::AllDay, "allday alldayevent"),
    (Column::Zone, "timezone tz"),
];

impl Column {
    pub fn named(cell: &str) -> Self {
        let name = cell.split('(').next().unwrap_or(cell);
        let key: String = name_key(name).chars().filter(|c| c.is_alphabetic()).collect();
        let short = ["shift", "scheduled", "work"].iter().find_map(|prefix| key.strip_prefix(prefix));
        match short.filter(|short| !short.is_empty()) {
            Some("name") => Self::Title,
            short => {
                NAMES.iter().find(|it| lists(it.1, short.unwrap_or(&key))).map_or(Self::Other, |it| it.0)
            }
        }
    }
}

pub struct Header(Vec<Column>);

impl Header {
    pub fn of(row: &[String]) -> Option<Self> {
        let header = Self(row.iter().map(|cell| Column::named(cell)).collect());
        let has = |column| header.0.contains(&column);
        let timed = has(Column::Start) || has(Column::Hours);
        let enough =
            timed && has(Column::Date) || has(Column::Start) && (has(Column::End) || has(Column::Hours));
        let has_values =
            || row.iter().map(|cell| Phrase::of(cell)).any(|it| it.lone.is_some() || !it.hours.is_empty());
        (enough && !has_values()).then_some(header)
    }

    /// Rejoins a date whose commas were not quoted, which would put the later cells in the wrong columns.
    pub fn mend(&self, row: &[String]) -> Vec<String> {
        let mut row = row.to_vec();
        for at in (0..self.0.len()).filter(|&at| matches!(self.0[at], Column::Date | Column::EndDate)) {
            while row.len() > self.0.len() {
                let joined = format!("{}, {}", row[at], row[at + 1]);
                if !matches!(&scan(&joined)[..], [only] if only.day().is_some() && only.at == (0..joined.len()))
                {
                    break;
                }
                row.splice(at..=at + 1, [joined]);
            }
        }
        row
    }

    pub fn cells<'a>(&self, row: &'a [String], column: Column) -> impl Iterator<Item = &'a str> {
        self.0.iter().zip(row).filter(move |(kind, _)| **kind == column).map(|(_, cell)| cell.as_str())
    }

    /// Empty if there is no such column.
    pub fn cell<'a>(&self, row: &'a [String], column: Column) -> &'a str {
        self.cells(row, column).find(|cell| !cell.is_empty()).unwrap_or("")
    }

    /// From the columns that are most likely to hold one.
    pub fn title(&self, row: &[String]) -> String {
        let worded = |cell: &String| cell.contains(char::is_alphabetic);
        let texts = |column| -> Vec<_> {
            let text = |cell: &str| if column == Column::Title { cell.into() } else { Phrase::of(cell).rest };
            self.cells(row, column).map(text).filter(worded).take(2).collect()
        };
        let likely = [Column::Title, Column::Hours, Column::Notes, Column::Other];
        likely.into_iter().map(texts).find(|texts| !texts.is_empty()).unwrap_or_default().join(", ")
    }
}
