//! Between the shift form and a rule with its plan. Pure.

use super::{
    crew::Trait,
    model::{Fields, MOST_POSITIONS},
    plan::{Most, Plan, Position},
    repeat::{Repeat, Rule},
};
use crate::{
    platform::{Checks, Result, text},
    time,
};
use chrono::{Datelike, NaiveDate, NaiveTime, TimeDelta, Timelike};
use uuid::Uuid;

const DAY: i64 = 24 * 60;
const LONGEST_DAYS: i32 = 14;

pub fn value<'a>(fields: &'a Fields, name: &str) -> &'a str {
    fields.get(name).and_then(|values| values.last()).map_or("", |value| value.trim())
}

struct Form<'a> {
    fields: &'a Fields,
    traits: &'a [Trait],
    checks: Checks,
}

impl Form<'_> {
    fn get<T: Default>(&mut self, name: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> T {
        self.checks.field(name, parse(value(self.fields, name)))
    }

    fn optional<T: Default>(
        &mut self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        (!value(self.fields, name).is_empty()).then(|| self.get(name, parse))
    }

    fn traits(&self, name: &str) -> Vec<Uuid> {
        let chosen = |id: &Uuid| {
            *id != super::crew::ANYONE
                && self.fields.get(name).is_some_and(|values| values.contains(&id.to_string()))
        };
        self.traits.iter().map(|one| one.id).filter(chosen).collect()
    }

    /// Minutes from `start` to a time on a day of the shift. With no day, it is the first such time from `earliest` on.
    fn offset(&mut self, name: &str, start: NaiveTime, earliest: i64) -> Option<i64> {
        let on_first_day = (self.optional(name, time::parse_time)? - start).num_minutes();
        Some(match self.optional(&format!("{name}_day"), |day| text::number(day, 1..=LONGEST_DAYS)) {
            Some(day) => on_first_day + DAY * i64::from(day - 1),
            None => earliest + (on_first_day - earliest).rem_euclid(DAY),
        })
    }

    fn position(
        &mut self,
        number: usize,
        start: NaiveTime,
        minutes: i64,
        known: &[Uuid],
    ) -> Option<Position> {
        let field = |name: &str| format!("{name}_{number}");
        let needs = self.traits(&field("needs"));
        if value(self.fields, &field("name")).is_empty()
            && (needs.is_empty() || !value(self.fields, &field("id")).is_empty())
        {
            return None;
        }
        let least =
            self.optional(&field("least"), |least| text::number(least, 1..=500)).unwrap_or(1) as usize;
        let most = self
            .optional(&field("most"), |most| text::number(most, 1..=5000))
            .map_or(least, |most| most as usize);
        self.checks.require(&field("most"), most >= least, "The maximum cannot be below the minimum.");
        let from = self.offset(&field("from"), start, 0);
        let until = self.offset(&field("until"), start, from.unwrap_or(0) + 1);
        let window = from.or(until).map(|_| (from.unwrap_or(0), until.unwrap_or(minutes)));
        let (from, until) = window.unwrap_or((0, minutes));
        self.checks.require(
            &field("from"),
            window.is_none() || (0..minutes).contains(&from),
            "This is outside the shift.",
        );
        self.checks.require(
            &field("until"),
            window.is_none() || from < until && until <= minutes,
            "End after the start, and inside the shift.",
        );
        Some(Position {
            id: value(self.fields, &field("id"))
                .parse()
                .ok()
                .filter(|id| known.contains(id))
                .unwrap_or_else(Uuid::new_v4),
            name: self.get(&field("name"), |name| text::line(name, "a name", 40)),
            least,
            most: if value(self.fields, &field("unlimited")) == "true" {
                Most::Unlimited
            } else {
                Most::People(most)
            },
            needs,
            window,
        })
    }
}

/// A position keeps its id only if it is one of `known`.
pub fn parse(
    fields: &Fields,
    traits: &[Trait],
    mut known: Vec<Uuid>,
    today: NaiveDate,
) -> Result<(Rule, Plan)> {
    let mut form = Form { fields, traits, checks: Checks::default() };
    let (first, start) = (form.get("date", time::parse_date), form.get("start", time::parse_time));
    form.get("end", time::parse_time);
    form.checks.finish()?;
    form.checks.require("date", (first - today).num_days().abs() <= 366, "Choose a date within a year.");
    let minutes = form.offset("end", start, 1).unwrap_or_default();
    form.checks.require("end", minutes > 0, "End after the start.");
    let repeat = match value(fields, "repeat") {
        "daily" => Repeat::Daily,
        "weekly" => {
            let days: std::collections::BTreeSet<_> = fields
                .get("weekdays")
                .into_iter()
                .flatten()
                .filter_map(|day| day.parse::<chrono::Weekday>().ok())
                .map(|day| day.num_days_from_monday())
                .collect();
            let days: Vec<_> = days.into_iter().filter_map(|day| (day as u8).try_into().ok()).collect();
            Repeat::Weekly(if days.is_empty() { vec![first.weekday()] } else { days })
        }
        // February 28 may be standing in for the 30th.
        "monthly" => Repeat::Monthly(
            value(fields, "month_day")
                .parse()
                .ok()
                .filter(|day: &u32| (*day).min(first.num_days_in_month().into()) == first.day())
                .unwrap_or(first.day()),
        ),
        _ => Repeat::Never,
    };
    let until = form.optional("until", time::parse_date).filter(|_| repeat != Repeat::Never);
    form.checks.require(
        "until",
        until.is_none_or(|until| until >= first),
        "The repeats cannot end before they start.",
    );
    let mut positions = Vec::new();
    for number in 0..MOST_POSITIONS {
        positions.extend(
            form.position(number, start, minutes, &known)
                .inspect(|position| known.retain(|id| *id != position.id)),
        );
    }
    form.checks.require("name_0", !positions.is_empty(), "A shift needs at least one position.");
    let plan = Plan {
        title: form.get("title", |title| text::line(title, "a title", 80)),
        place: form.get("place", |place| text::optional_line(place, 120)),
        notes: form.get("notes", |notes| text::paragraphs(notes, 2000)),
        start,
        minutes,
        wanted: form.traits("wanted"),
        positions,
    };
    form.checks.finish()?;
    Ok((Rule { repeat, first, until }, plan))
}

pub fn fill(rule: &Rule, plan: &Plan) -> Fields {
    let ids = |ids: &[Uuid]| ids.iter().map(Uuid::to_string).collect();
    let mut fields = Fields::from([("wanted".into(), ids(&plan.wanted))]);
    let mut single = vec![
        ("title".to_owned(), plan.title.clone()),
        ("place".into(), plan.place.clone()),
        ("notes".into(), plan.notes.clone()),
        ("date".into(), rule.first.to_string()),
        ("start".into(), plan.start.format("%H:%M").to_string()),
        ("until".into(), rule.until.map(|until| until.to_string()).unwrap_or_default()),
    ];
    // The day is left out where the time alone says it.
    let time = |name: String, offset: i64, earliest: i64| {
        let day = (i64::from(plan.start.num_seconds_from_midnight() / 60) + offset) / DAY + 1;
        [
            (format!("{name}_day"), if offset - earliest < DAY { String::new() } else { day.to_string() }),
            (name, (plan.start + TimeDelta::minutes(offset)).format("%H:%M").to_string()),
        ]
    };
    single.extend(time("end".into(), plan.minutes, 1));
    match &rule.repeat {
        Repeat::Never => {}
        Repeat::Daily => single.push(("repeat".into(), "daily".into())),
        Repeat::Monthly(day) => {
            single.extend([("repeat".into(), "monthly".into()), ("month_day".into(), day.to_string())])
        }
        Repeat::Weekly(days) => {
            single.push(("repeat".into(), "weekly".into()));
            fields.insert(
                "weekdays".into(),
                days.iter().filter(|_| *days != [rule.first.weekday()]).map(ToString::to_string).collect(),
            );
        }
    }
    for (number, position) in plan.positions.iter().enumerate() {
        let field = |name: &str| format!("{name}_{number}");
        fields.insert(field("needs"), ids(&position.needs));
        single.extend([
            (field("id"), position.id.to_string()),
            (field("name"), position.name.clone()),
            (field("least"), position.least.to_string()),
        ]);
        match position.most {
            Most::Unlimited => single.push((field("unlimited"), "true".into())),
            Most::People(most) => {
                single.extend((most != position.least).then(|| (field("most"), most.to_string())))
            }
        }
        if let Some((from, until)) = position.window {
            single.extend([time(field("from"), from, 0), time(field("until"), until, from + 1)].concat());
        }
    }
    fields.extend(single.into_iter().map(|(name, value)| (name, vec![value])));
    fields
}
