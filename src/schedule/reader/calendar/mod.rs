//! iCalendar files.

mod event;
mod parts;
mod rule;
mod series;
#[cfg(test)]
mod tests;
mod values;
mod zones;

pub use parts::{is_calendar, mend_folds};

use super::{Unreadable, findings::Findings, refuse};
use event::{Events, Problem};
use parts::Part;
use rule::Budget;
use series::Exception;
use std::collections::{BTreeMap, HashMap};
use zones::Zones;

pub fn read(text: &str, found: &mut Findings) -> Result<(), Unreadable> {
    let Some(outermost) = parts::parse(text) else {
        return refuse("This calendar is cut off or damaged: a BEGIN has no matching END. Export it again.");
    };
    let (mut calendars, loose): (Vec<_>, _) =
        outermost.into_iter().partition(|part| part.kind == "VCALENDAR");
    calendars.push(Part::holding(loose));
    if calendars.iter().all(|calendar| by_uid(calendar).is_empty()) {
        return refuse("This calendar has no events.");
    }
    let mut budget = Budget::new();
    for calendar in &calendars {
        let mut events = Events { zones: Zones::of(calendar, found.options), budget: &mut budget };
        let cancels = calendar.says("METHOD", "CANCEL");
        for family in by_uid(calendar).into_values() {
            match cancels {
                true => found.skip(&event::title(family[0]), "it is cancelled"),
                false => read_family(&newest(family), &mut events, found)?,
            }
        }
    }
    Ok(())
}

/// An event without a UID is related to no other.
fn by_uid(calendar: &Part) -> BTreeMap<(&str, usize), Vec<&Part>> {
    let mut families = BTreeMap::<_, Vec<_>>::new();
    for (position, part) in calendar.parts.iter().enumerate().filter(|(_, part)| part.kind == "VEVENT") {
        let uid = part.value("UID");
        families.entry((uid, if uid.is_empty() { position } else { 0 })).or_default().push(part);
    }
    families
}

/// Drops earlier revisions. Equal ones all stay, because some apps give every shift the same UID.
fn newest(mut family: Vec<&Part>) -> Vec<&Part> {
    let revision = |part: &Part| part.value("SEQUENCE").parse().unwrap_or(0u64);
    let mut highest = HashMap::new();
    for part in &family {
        let seen = highest.entry(part.value("RECURRENCE-ID")).or_insert(0);
        *seen = revision(part).max(*seen);
    }
    family.retain(|part| revision(part) == highest[part.value("RECURRENCE-ID")]);
    family
}

fn read_family(family: &[&Part], events: &mut Events, found: &mut Findings) -> Result<(), Unreadable> {
    let mut masters = vec![];
    for part in family.iter().filter(|part| part.field("RECURRENCE-ID").is_none()) {
        masters.extend(reported(events.read(part), part, found)?);
    }
    let zone = masters.first().map_or(&events.zones.floating, |master| &master.start.zone).clone();
    let mut exceptions = vec![];
    for (part, id) in family.iter().filter_map(|part| Some((part, part.field("RECURRENCE-ID")?))) {
        let Some(original) = reported(events.stamp(id, &zone), part, found)? else { continue };
        let mut event = reported(events.read(part), part, found)?;
        if let Some(event) = &mut event {
            if let Some(master) = masters.first().filter(|_| event.title.is_empty()) {
                event.title.clone_from(&master.title);
            }
            series::add_one(event, &event.start, event.length, vec![], found)?;
        }
        let onward = id.parameter("RANGE").is_some_and(|range| range.eq_ignore_ascii_case("THISANDFUTURE"));
        exceptions.push(Exception { original, onward, event });
    }
    masters.iter().try_for_each(|master| series::add_series(master, &exceptions, events.budget, found))
}

fn reported<T>(read: Result<T, Problem>, part: &Part, found: &mut Findings) -> Result<Option<T>, Unreadable> {
    let name = || Some(event::title(part)).filter(|title| !title.is_empty()).unwrap_or("Untitled".into());
    match read {
        Ok(value) => return Ok(Some(value)),
        Err(Problem::Stop(unreadable)) => return Err(unreadable),
        Err(Problem::NoShift(why)) => found.skip(&name(), why),
        Err(Problem::Fault(why)) => found.fault(&name(), why),
    }
    Ok(None)
}
