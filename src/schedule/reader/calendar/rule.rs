//! Recurrence rules, followed along the wall clock: `rrule` is never shown a real zone.

use super::values::Stamp;
use crate::schedule::reader::{Unreadable, refuse};
use chrono::{NaiveDateTime, TimeDelta};
use rrule::{Frequency, RRule, RRuleSet, Unvalidated};
use std::time::{Duration, Instant};

const MOST_REPEATS: usize = 200_000;
const LONGEST_WAIT: Duration = Duration::from_secs(5);
const MOST_IN_A_DAY: usize = 4;

pub struct Rule {
    repeats: RRuleSet,
    start: Stamp,
    until: Option<Stamp>,
    pub endless: bool,
}

/// What one file may spend on following its rules.
pub struct Budget {
    repeats: usize,
    deadline: Instant,
}

impl Budget {
    pub fn new() -> Self {
        Self { repeats: 0, deadline: Instant::now() + LONGEST_WAIT }
    }

    pub fn spend(&mut self) -> Result<(), Unreadable> {
        self.repeats += 1;
        if self.repeats > MOST_REPEATS || Instant::now() > self.deadline {
            let limit = format!("{MOST_REPEATS} repeats or {} seconds", LONGEST_WAIT.as_secs());
            return refuse(format!(
                "This calendar repeats too much: the limit is {limit}. Export less of it."
            ));
        }
        Ok(())
    }
}

impl Rule {
    pub fn parse(text: &str, start: &Stamp) -> Result<Self, &'static str> {
        const BROKEN: &str = "its rule for repeating is not valid";
        let text = text.replace(char::is_whitespace, "").to_ascii_uppercase();
        let parts = || text.split(';').filter(|part| !part.is_empty() && !part.starts_with("X-"));
        let until = parts().find_map(|part| part.strip_prefix("UNTIL="));
        let until = until.map(|until| Stamp::parse(until, &start.zone).ok_or(BROKEN)).transpose()?;
        let rest: Vec<_> = parts().filter(|part| !part.starts_with("UNTIL=")).collect();
        let rule: RRule<Unvalidated> = rest.join(";").parse().or(Err(BROKEN))?;
        let times = [rule.get_by_hour(), rule.get_by_minute(), rule.get_by_second()];
        if matches!(rule.get_freq(), Frequency::Hourly | Frequency::Minutely | Frequency::Secondly)
            || times.iter().map(|list| list.len().max(1)).product::<usize>() > MOST_IN_A_DAY
        {
            return Err("it repeats by the hour or faster, and the limit is four times a day");
        }
        if rule.get_interval() == 0 {
            return Err(BROKEN);
        }
        let endless = until.is_none() && rule.get_count().is_none();
        let repeats = rule.build(start.local.and_utc().with_timezone(&rrule::Tz::UTC)).or(Err(BROKEN))?;
        Ok(Self { repeats: repeats.limit(), start: start.clone(), until, endless })
    }

    /// The starts before `horizon`, and whether more follow.
    pub fn starts(
        &self,
        horizon: NaiveDateTime,
        budget: &mut Budget,
    ) -> Result<(Vec<NaiveDateTime>, bool), Unreadable> {
        let mut starts = vec![];
        budget.spend()?;
        for local in self.repeats.into_iter().map(|start| start.naive_utc()) {
            budget.spend()?;
            match &self.until {
                Some(until) if until.all_day && local >= until.local + TimeDelta::days(1) => break,
                Some(until) if !until.all_day && self.start.zone.resolve(local) > until.instant() => break,
                _ if local >= horizon => return Ok((starts, true)),
                _ => starts.push(local),
            }
        }
        Ok((starts, false))
    }
}
