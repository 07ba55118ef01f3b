//! How a stretch of time would sit in someone's schedule: clashes, rest and weekly hours.

use super::{Commitment, Source, store};
use crate::{
    platform::{Code, Error, Result, Site, profile::ScheduleRules},
    time::{self, Moment, Span},
};
use chrono::{NaiveDate, TimeDelta};
use sqlx::PgExecutor;
use uuid::Uuid;

#[derive(Debug, Default)]
pub struct Fit {
    pub clashes: Vec<String>,
    /// Too little rest, and too many hours.
    pub strains: Vec<String>,
    /// What the week would come to.
    pub hours: String,
}

impl Fit {
    pub fn warnings(self) -> Vec<String> {
        [self.clashes, self.strains].concat()
    }

    /// Asks before going ahead, unless the person has been asked.
    pub fn confirm(self, confirmed: bool) -> Result {
        confirm(self.warnings(), confirmed)
    }

    pub fn confirm_clashes(self, confirmed: bool) -> Result {
        confirm(self.clashes, confirmed)
    }
}

fn confirm(warnings: Vec<String>, confirmed: bool) -> Result {
    if confirmed || warnings.is_empty() {
        Ok(())
    } else {
        Err(Error::new(Code::Confirm, warnings.join("\n")))
    }
}

/// What the member is giving up in exchange.
#[derive(Clone, Copy)]
pub enum Instead {
    Nothing,
    /// That time, out of their shifts.
    Of(Span),
    Commitment(Uuid),
}

pub async fn check(
    db: impl PgExecutor<'_>,
    site: &Site,
    member: Uuid,
    taking: Span,
    instead: Instead,
) -> Result<Fit> {
    let around = store::during(db, member, taking.widened(TimeDelta::days(11))).await?;
    Ok(assess(&without(around, instead), taking, site.profile.schedule, site.moment()))
}

/// The times from now on that another shift must not touch: each commitment, with the rest that it needs.
pub async fn busy(db: impl PgExecutor<'_>, site: &Site, member: Uuid) -> Result<Vec<Span>> {
    let rest = TimeDelta::hours(site.profile.schedule.min_rest_hours.into());
    let held = store::during(db, member, Span { start: site.now() - rest, ..Span::ALWAYS }).await?;
    Ok(held.iter().map(|held| if held.is_work() { held.span.widened(rest) } else { held.span }).collect())
}

fn without(commitments: Vec<Commitment>, instead: Instead) -> Vec<Commitment> {
    let left = commitments.into_iter().flat_map(|kept| match instead {
        Instead::Commitment(id) if kept.id == id => Vec::new(),
        Instead::Of(given) if kept.is_shift() && kept.span.contains(given) => {
            kept.span.without(given).map(|span| Commitment { span, ..kept.clone() }).collect()
        }
        _ => vec![kept],
    });
    left.collect()
}

/// Whether someone with these commitments has nothing on during `taking`, once `giving` is off their hands.
pub fn is_free(commitments: &[(Source, Span)], taking: Span, giving: Span) -> bool {
    commitments.iter().all(|(source, held)| match held.shared_with(taking) {
        Some(shared) => source.is_shift() && held.contains(giving) && giving.contains(shared),
        None => true,
    })
}

pub fn week_of(date: NaiveDate, rules: ScheduleRules) -> NaiveDate {
    date.week(rules.week_starts).first_day()
}

/// A shift that crosses the edge of `period` counts for the part inside it.
pub fn hours_in(commitments: &[Commitment], period: Span) -> TimeDelta {
    commitments
        .iter()
        .filter(|held| held.is_work())
        .filter_map(|held| held.span.shared_with(period))
        .map(Span::length)
        .sum()
}

pub fn assess(commitments: &[Commitment], taking: Span, rules: ScheduleRules, moment: Moment) -> Fit {
    let mut fit = Fit::default();
    for held in commitments {
        let gap = (held.span.start - taking.end).max(taking.start - held.span.end);
        if held.span.overlaps(taking) {
            fit.clashes.push(format!("It clashes with {}.", held.summary(moment)));
        } else if held.is_work() && gap < TimeDelta::hours(rules.min_rest_hours.into()) {
            let rest =
                if gap.is_zero() { "no rest".into() } else { format!("only {} of rest", time::length(gap)) };
            let side = if held.span.start < taking.start { "after" } else { "before" };
            fit.strains.push(format!("It leaves {rest} {side} {}.", held.summary(moment)));
        }
    }
    let mut weeks = [taking.start, taking.end - TimeDelta::seconds(1)]
        .map(|at| week_of(moment.date_of(at), rules))
        .to_vec();
    weeks.dedup();
    for first_day in weeks {
        let week = moment.days(first_day, 7);
        let total =
            hours_in(commitments, week) + taking.shared_with(week).map(Span::length).unwrap_or_default();
        let sentence =
            format!("Your week of {} would come to {}", first_day.format("%b %-d"), time::length(total));
        if total > TimeDelta::hours(rules.max_weekly_hours.into()) {
            fit.strains.push(format!("{sentence}, which is over {}.", rules.max_weekly_hours));
        } else {
            fit.hours += &format!("{sentence}. ");
        }
    }
    fit
}
