//! What a calendar's TZID means: a known name, the file's own rules, a label from Outlook, or an answer.

use super::{
    parts::Part,
    rule::{Budget, Rule},
    values::Stamp,
};
use crate::schedule::reader::{
    Options, Unreadable,
    findings::shorten,
    zone::{self, Change, Zone},
};
use chrono::{Datelike, NaiveDate, Offset, TimeDelta, TimeZone};
use chrono_tz::{America, TZ_VARIANTS, Tz};
use regex::Regex;
use std::{collections::HashMap, sync::LazyLock};

/// Outlook's labels that name no city in the IANA list.
const REGIONS: [(&str, Tz); 8] = [
    ("Eastern Time", America::New_York),
    ("Central Time", America::Chicago),
    ("Mountain Time", America::Denver),
    ("Pacific Time", America::Los_Angeles),
    ("Atlantic Time", America::Halifax),
    ("Arizona", America::Phoenix),
    ("Alaska", America::Anchorage),
    ("Coordinated Universal Time", Tz::UTC),
];

pub struct Zones<'a> {
    calendar: &'a Part,
    options: &'a Options,
    known: HashMap<String, Zone>,
    /// For times that name no zone.
    pub floating: Zone,
}

impl<'a> Zones<'a> {
    pub fn of(calendar: &'a Part, options: &'a Options) -> Self {
        let floating = Zone::named(calendar.value("X-WR-TIMEZONE")).unwrap_or(Zone::Named(options.zone));
        Self { calendar, options, known: HashMap::new(), floating }
    }

    pub fn find(&mut self, id: &str, budget: &mut Budget) -> Result<Zone, Unreadable> {
        if let Some(zone) = self.known.get(id) {
            return Ok(zone.clone());
        }
        budget.spend()?;
        let zone = match Zone::named(id).or_else(|| self.listed(id, budget)).or_else(|| self.labelled(id)) {
            Some(zone) => zone,
            None => budget.spend().and_then(|()| self.ask(id))?,
        };
        self.known.insert(id.into(), zone.clone());
        Ok(zone)
    }

    fn listed(&self, id: &str, budget: &mut Budget) -> Option<Zone> {
        let defines = |part: &&Part| part.kind == "VTIMEZONE" && part.text("TZID").trim_matches('"') == id;
        let horizon = NaiveDate::from_ymd_opt(self.options.today.year() + 30, 1, 1)?.into();
        let mut changes = vec![];
        for season in &self.calendar.parts.iter().find(defines)?.parts {
            let before = zone::offset(season.value("TZOFFSETFROM"))?;
            let after = zone::offset(season.value("TZOFFSETTO"))?;
            let first = Stamp::parse(season.value("DTSTART"), &Zone::Fixed(before))?;
            // Outlook starts its rules in 1601.
            let recent = first.at(first.local.with_year(first.local.year().max(1968))?);
            let mut times = vec![first.local];
            for rule in season.all("RRULE") {
                times.extend(Rule::parse(&rule.value, &recent).ok()?.starts(horizon, budget).ok()?.0);
            }
            for date in season.all("RDATE").flat_map(|dates| dates.value.split(',')) {
                times.push(Stamp::parse(date, &first.zone)?.local);
            }
            changes.extend(times.into_iter().map(|at| Change { at, before, after }));
        }
        changes.sort();
        (!changes.is_empty()).then(|| Zone::Listed(changes.into()))
    }

    /// "(UTC+10:00) Canberra, Melbourne, Sydney", or a bare "GMT-0500".
    fn labelled(&self, id: &str) -> Option<Zone> {
        static LABEL: LazyLock<Regex> =
            LazyLock::new(|| Regex::new(r"^\(?(?:(?:UTC|GMT) ?([-+][0-9:.]+)?)?\)? *(.*)$").unwrap());
        let found = LABEL.captures(id)?;
        let offset = found.get(1).and_then(|offset| zone::offset(&offset.as_str().replace('.', ":")));
        if found[2].is_empty() {
            return offset.map(Zone::Fixed);
        }
        let regions =
            REGIONS.into_iter().filter(|(name, _)| found[2].starts_with(name)).map(|(_, zone)| zone);
        let cities = found[2].split(',').take(8).flat_map(|city| {
            let ending = format!("/{}", city.trim().replace(' ', "_"));
            TZ_VARIANTS.into_iter().filter(move |zone| zone.name().ends_with(&ending))
        });
        let fits = |zone: &Tz| offset.is_none_or(|offset| self.winter_offset(*zone) == Some(offset));
        regions.chain(cities).find(fits).map(Zone::Named)
    }

    fn winter_offset(&self, zone: Tz) -> Option<TimeDelta> {
        let days = [1, 7].into_iter().filter_map(|month| self.options.today.with_day(1)?.with_month(month));
        let seconds = days.map(|day| zone.offset_from_utc_date(&day).fix().local_minus_utc()).min()?;
        Some(TimeDelta::seconds(seconds.into()))
    }

    fn ask(&self, id: &str) -> Result<Zone, Unreadable> {
        let name = shorten(id);
        let prefix = format!("zone:{name}=");
        let answer =
            self.options.answers.iter().rev().find_map(|value| Zone::named(value.strip_prefix(&prefix)?));
        let others = REGIONS.map(|(_, zone)| zone).into_iter().filter(|&zone| zone != self.options.zone);
        let choice = |zone: Tz| (format!("{prefix}{zone}"), zone.name().replace('_', " "));
        answer.ok_or_else(|| Unreadable::Question {
            text: format!("The calendar does not explain its time zone “{name}”. Which one is it?"),
            choices: [self.options.zone].into_iter().chain(others).map(choice).collect(),
        })
    }
}
