use super::{Span, resolve};
use chrono::{DateTime, Datelike, Days, Month, NaiveDate, NaiveTime, Timelike, Utc};
use chrono_tz::Tz;

/// Here and now: what it takes to put an instant into words.
#[derive(Clone, Copy)]
pub struct Moment {
    pub now: DateTime<Utc>,
    pub zone: Tz,
}

impl Moment {
    pub fn today(self) -> NaiveDate {
        self.date_of(self.now)
    }

    pub fn date_of(self, instant: DateTime<Utc>) -> NaiveDate {
        instant.with_timezone(&self.zone).date_naive()
    }

    pub fn start_of(self, date: NaiveDate) -> DateTime<Utc> {
        resolve(self.zone, date.and_time(NaiveTime::MIN))
    }

    pub fn whole_day(self, date: NaiveDate) -> Span {
        Span { start: self.start_of(date), end: self.start_of(date + Days::new(1)) }
    }

    /// From the start of `first`, for so many days.
    pub fn days(self, first: NaiveDate, days: u64) -> Span {
        Span { start: self.start_of(first), end: self.start_of(first + Days::new(days)) }
    }

    /// "New York".
    pub fn zone_name(self) -> String {
        self.zone.name().rsplit('/').next().unwrap_or_default().replace('_', " ")
    }

    /// "Sat, Jan 9", with the year when that is not obvious.
    pub fn date(self, date: NaiveDate) -> String {
        let obvious = date.year() == self.today().year() || (date - self.today()).num_days().abs() < 120;
        let (weekday, month, day) = (&weekday(date)[..3], &month(date)[..3], date.day());
        if obvious {
            format!("{weekday}, {month} {day}")
        } else {
            format!("{weekday}, {month} {day}, {}", date.year())
        }
    }

    /// "Today", "Tomorrow", "Saturday, January 9".
    pub fn heading(self, date: NaiveDate) -> String {
        match (date - self.today()).num_days() {
            -1 => "Yesterday".into(),
            0 => "Today".into(),
            1 => "Tomorrow".into(),
            _ => format!("{}, {} {}", weekday(date), month(date), date.day()),
        }
    }

    /// "January 31, 2026".
    pub fn long_date(self, instant: DateTime<Utc>) -> String {
        self.date_of(instant).format("%B %-d, %Y").to_string()
    }

    /// "3:30 PM".
    pub fn time(self, instant: DateTime<Utc>) -> String {
        let time = instant.with_timezone(&self.zone).time();
        let (is_pm, hour) = time.hour12();
        format!("{hour}:{:02} {}", time.minute(), if is_pm { "PM" } else { "AM" })
    }

    /// "15:30", for a time input.
    pub fn time_value(self, instant: DateTime<Utc>) -> String {
        instant.with_timezone(&self.zone).format("%H:%M").to_string()
    }

    /// "Sat, Jan 9, 3:30 PM".
    pub fn date_and_time(self, instant: DateTime<Utc>) -> String {
        format!("{}, {}", self.date(self.date_of(instant)), self.time(instant))
    }

    /// "3:30 PM to 12:30 AM (next day)".
    pub fn hours(self, span: Span) -> String {
        let (start, end) = (self.time(span.start), self.time(span.end));
        match (self.date_of(span.end) - self.date_of(span.start)).num_days() {
            0 => format!("{start} to {end}"),
            1 => format!("{start} to {end} (next day)"),
            _ => format!("{start} to {}", self.date_and_time(span.end)),
        }
    }

    /// "Sat, Jan 9 · 3:30 PM to 12:30 AM (next day) · 9 h".
    pub fn span(self, span: Span) -> String {
        format!(
            "{} · {} · {}",
            self.date(self.date_of(span.start)),
            self.hours(span),
            super::length(span.length())
        )
    }

    /// "just now", "5 min ago", "3 h ago", then the date.
    pub fn ago(self, instant: DateTime<Utc>) -> String {
        match (self.now - instant).num_minutes() {
            ..1 => "just now".into(),
            minutes @ ..60 => format!("{minutes} min ago"),
            minutes @ ..1440 => format!("{} h ago", minutes / 60),
            _ => self.date(self.date_of(instant)),
        }
    }
}

// A page has hundreds of dates and times, and chrono's `format` parses its pattern for each.
fn weekday(date: NaiveDate) -> &'static str {
    const NAMES: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
    NAMES[date.weekday() as usize]
}

fn month(date: NaiveDate) -> &'static str {
    Month::try_from(date.month() as u8).map_or("", |month| month.name())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_agree_with_chrono_through_a_leap_year() {
        let moment =
            Moment { now: "2020-01-01T00:00:00Z".parse().unwrap(), zone: chrono_tz::America::New_York };
        for step in 0..800 {
            let instant = "2028-01-01T00:00:00Z".parse::<DateTime<Utc>>().unwrap()
                + chrono::TimeDelta::minutes(step * 671);
            let local = instant.with_timezone(&moment.zone);
            assert_eq!(moment.date_and_time(instant), local.format("%a, %b %-d, %Y, %-I:%M %p").to_string());
            assert_eq!(moment.heading(local.date_naive()), local.format("%A, %B %-d").to_string());
        }
    }
}
