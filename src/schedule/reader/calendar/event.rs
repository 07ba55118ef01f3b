//! One VEVENT, with its values understood.

use super::{
    parts::{Field, Part},
    rule::{Budget, Rule},
    values::{Length, Stamp},
    zones::Zones,
};
use crate::schedule::reader::{Unreadable, zone::Zone};

pub struct Event {
    pub title: String,
    pub start: Stamp,
    pub length: Length,
    pub rules: Vec<Rule>,
    pub added: Vec<(Stamp, Length)>,
    pub removed: Vec<Stamp>,
    pub tentative: bool,
}

pub enum Problem {
    /// It is no shift, for this reason.
    NoShift(&'static str),
    /// It may be a shift, but has this fault.
    Fault(&'static str),
    Stop(Unreadable),
}

/// Reads the values that depend on their calendar's zones.
pub struct Events<'a> {
    pub zones: Zones<'a>,
    pub budget: &'a mut Budget,
}

const BAD_TIME: Problem = Problem::Fault("one of its dates or times is not valid");

impl Events<'_> {
    pub fn read(&mut self, part: &Part) -> Result<Event, Problem> {
        if part.says("STATUS", "CANCELLED") {
            return Err(Problem::NoShift("it is cancelled"));
        }
        let floating = self.zones.floating.clone();
        let start = self.stamp(part.field("DTSTART").ok_or(Problem::Fault("it has no start"))?, &floating)?;
        if start.all_day || part.says("X-MICROSOFT-CDO-ALLDAYEVENT", "TRUE") {
            return Err(Problem::NoShift("it lasts all day"));
        }
        if part.field("EXRULE").is_some() {
            return Err(Problem::Fault("it has a rule for exceptions (EXRULE), which is not supported"));
        }
        let length = match (part.field("DTEND"), part.field("DURATION")) {
            (Some(end), _) => Length::between(&start, &self.stamp(end, &start.zone)?),
            (None, Some(duration)) => Length::parse(&duration.value).ok_or(BAD_TIME)?,
            (None, None) => return Err(Problem::NoShift("it has no end")),
        };
        let rules = part.all("RRULE").filter(|rule| !rule.value.is_empty());
        let rules = rules.map(|rule| Rule::parse(&rule.value, &start).map_err(Problem::Fault));
        let rules = rules.collect::<Result<_, _>>()?;
        let added = self.list(part, "RDATE", &start, length)?;
        let removed = self.list(part, "EXDATE", &start, length)?.into_iter().map(|(day, _)| day).collect();
        let tentative = part.says("STATUS", "TENTATIVE");
        Ok(Event { title: title(part), start, length, rules, added, removed, tentative })
    }

    pub fn stamp(&mut self, field: &Field, otherwise: &Zone) -> Result<Stamp, Problem> {
        Stamp::parse(&field.value, &self.zone(field, otherwise)?).ok_or(BAD_TIME)
    }

    fn zone(&mut self, field: &Field, otherwise: &Zone) -> Result<Zone, Problem> {
        match field.parameter("TZID").filter(|id| !id.is_empty() && field.value.contains(['T', 't'])) {
            Some(id) => self.zones.find(id, self.budget).map_err(Problem::Stop),
            None => Ok(otherwise.clone()),
        }
    }

    fn list(
        &mut self,
        part: &Part,
        name: &'static str,
        start: &Stamp,
        usual: Length,
    ) -> Result<Vec<(Stamp, Length)>, Problem> {
        let mut list = vec![];
        for field in part.all(name) {
            let zone = self.zone(field, &start.zone)?;
            for item in field.value.split(',').filter(|item| !item.trim().is_empty()) {
                self.budget.spend().map_err(Problem::Stop)?;
                list.push(period(item, &zone, usual).ok_or(BAD_TIME)?);
            }
        }
        Ok(list)
    }
}

fn period(text: &str, zone: &Zone, usual: Length) -> Option<(Stamp, Length)> {
    let Some((start, end)) = text.split_once('/') else { return Some((Stamp::parse(text, zone)?, usual)) };
    let start = Stamp::parse(start, zone)?;
    let length = Length::parse(end).or_else(|| Some(Length::between(&start, &Stamp::parse(end, zone)?)))?;
    Some((start, length))
}

pub fn title(part: &Part) -> String {
    Some(part.text("SUMMARY")).filter(|summary| !summary.is_empty()).unwrap_or_else(|| part.text("LOCATION"))
}
