//! The dates on which a shift repeats. Pure.

use chrono::{Datelike, NaiveDate, Weekday};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Repeat {
    Never,
    Daily,
    Weekly(Vec<Weekday>),
    /// On this day of the month, or the last day of a month that lacks it.
    Monthly(u32),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rule {
    pub repeat: Repeat,
    pub first: NaiveDate,
    pub until: Option<NaiveDate>,
}

impl Rule {
    /// Up to and including `last`.
    pub fn dates(&self, last: NaiveDate) -> impl Iterator<Item = NaiveDate> {
        let last = self.until.map_or(last, |until| until.min(last));
        self.first.iter_days().take_while(move |date| *date <= last).filter(|date| match &self.repeat {
            Repeat::Never => *date == self.first,
            Repeat::Daily => true,
            Repeat::Weekly(days) => days.contains(&date.weekday()),
            Repeat::Monthly(day) => date.day() == (*day).min(date.num_days_in_month().into()),
        })
    }

    pub fn words(&self) -> String {
        let often = match &self.repeat {
            Repeat::Never => return String::new(),
            Repeat::Daily => "Every day".into(),
            Repeat::Weekly(days) => {
                format!("Every {}", days.iter().map(Weekday::to_string).collect::<Vec<_>>().join(", "))
            }
            Repeat::Monthly(day) => format!("Monthly, on day {day}"),
        };
        often + &self.until.map(|until| until.format(" until %b %-d, %Y").to_string()).unwrap_or_default()
    }
}
