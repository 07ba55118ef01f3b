use super::resolve;
use chrono::{DateTime, Days, NaiveDate, NaiveTime, TimeDelta, Utc};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

/// From `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Span {
    pub start: DateTime<Utc>,
    pub end: DateTime<Utc>,
}

impl Span {
    /// From 1970 to beyond any date that can be entered.
    pub const ALWAYS: Self =
        Self { start: DateTime::UNIX_EPOCH, end: DateTime::from_timestamp_nanos(i64::MAX) };

    /// A shift as people write it: an end at or before the start is on the next day.
    pub fn on(zone: Tz, date: NaiveDate, start: NaiveTime, end: NaiveTime) -> Result<Self, String> {
        let end_date = if end <= start { date + Days::new(1) } else { date };
        let span =
            Self { start: resolve(zone, date.and_time(start)), end: resolve(zone, end_date.and_time(end)) };
        if span.start < span.end {
            Ok(span)
        } else {
            Err("The clocks go forward then, which leaves no time. Check the hours.".into())
        }
    }

    pub fn length(self) -> TimeDelta {
        self.end - self.start
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    pub fn widened(self, by: TimeDelta) -> Self {
        Self { start: self.start - by, end: self.end + by }
    }

    pub fn shared_with(self, other: Self) -> Option<Self> {
        self.overlaps(other)
            .then(|| Self { start: self.start.max(other.start), end: self.end.min(other.end) })
    }

    /// What is left before and after `other`.
    pub fn without(self, other: Self) -> impl Iterator<Item = Self> {
        let parts = [
            Self { end: self.end.min(other.start), ..self },
            Self { start: self.start.max(other.end), ..self },
        ];
        parts.into_iter().filter(|part| part.start < part.end)
    }

    pub fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use chrono_tz::America::New_York;
    use proptest::prelude::*;

    fn shift(date: &str, start: &str, end: &str) -> Result<Span, String> {
        Span::on(New_York, date.parse().unwrap(), start.parse().unwrap(), end.parse().unwrap())
    }

    #[test]
    fn a_night_over_a_clock_change_keeps_its_wall_clock_end() {
        for (night, morning, hours) in [("2027-11-06", "2027-11-07", 9), ("2027-03-13", "2027-03-14", 7)] {
            let night = shift(night, "22:00", "06:00").unwrap();
            assert_eq!(night.length(), TimeDelta::hours(hours));
            assert!(!night.overlaps(shift(morning, "06:00", "14:00").unwrap()));
        }
    }

    #[test]
    fn a_skipped_time_moves_forward_and_a_repeated_one_is_the_first() {
        assert_eq!(
            shift("2027-03-14", "02:30", "09:00").unwrap().start.to_string(),
            "2027-03-14 07:30:00 UTC"
        );
        assert_eq!(
            shift("2027-11-07", "01:30", "09:00").unwrap().start.to_string(),
            "2027-11-07 05:30:00 UTC"
        );
        assert!(shift("2027-03-14", "02:30", "03:15").is_err());
    }

    proptest! {
        #![proptest_config(crate::platform::seeded())]
        #[test]
        fn a_shift_starts_on_its_date_and_lasts_at_most_25_hours(day in 0..730u64, start in 0..1440i64, end in 0..1440i64) {
            let date = NaiveDate::from_ymd_opt(2027, 1, 1).unwrap() + Days::new(day);
            let at = |minutes| NaiveTime::MIN + TimeDelta::minutes(minutes);
            if let Ok(span) = Span::on(New_York, date, at(start), at(end)) {
                prop_assert_eq!(span.start.with_timezone(&New_York).date_naive(), date);
                prop_assert!(span.length() <= TimeDelta::hours(25));
            }
        }
    }
}
