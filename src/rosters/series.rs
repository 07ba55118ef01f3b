//! Making, editing and cancelling shifts. Occurrences are made half a year ahead.

use super::{
    occurrence::{Occurrence, Standing},
    places,
    plan::Plan,
    repeat::{Repeat, Rule},
    store::{self, Series},
};
use crate::platform::{Error, Result, Site, Tx, text_enum};
use chrono::{Datelike, Days, NaiveDate};
use std::collections::{BTreeMap, BTreeSet};
use uuid::Uuid;

const AHEAD: Days = Days::new(26 * 7);

text_enum! {
    /// Which occurrences a change is for. Those that are over never change.
    Reach { One = "one", Following = "following", All = "all" }
}

/// Gives the first occurrence.
pub async fn create(tx: &mut Tx, site: &Site, id: Uuid, by: Uuid, rule: Rule, plan: Plan) -> Result<Uuid> {
    let mut series = Series { id, made_until: rule.first - Days::new(1), rule, plan, created_by: by };
    store::put_series(tx, &series).await?;
    extend(tx, site, &mut series).await?;
    first_occurrence(tx, id).await
}

pub async fn first_occurrence(tx: &mut Tx, shift: Uuid) -> Result<Uuid> {
    let first = store::following(tx, shift, None).await?.first().map(|first| first.id);
    first.ok_or_else(|| Error::field("date", "These dates and repeats give no shift that is still to come."))
}

fn horizon(site: &Site, rule: &Rule) -> NaiveDate {
    (site.moment().today() + AHEAD).max(rule.first + Days::new(31))
}

/// The caller has locked the series.
pub async fn extend(tx: &mut Tx, site: &Site, series: &mut Series) -> Result {
    let until = horizon(site, &series.rule).max(series.made_until);
    let dates: Vec<_> = series.rule.dates(until).filter(|date| *date > series.made_until).collect();
    make(tx, site, series, dates).await?;
    series.made_until = until;
    store::put_series(tx, series).await
}

async fn make(
    tx: &mut Tx,
    site: &Site,
    series: &Series,
    dates: impl IntoIterator<Item = NaiveDate>,
) -> Result {
    let regulars = store::regulars(tx, series.id).await?;
    for date in dates {
        let span = series.plan.span(site.profile.time_zone, date, None);
        if span.end <= tx.now {
            continue;
        }
        let occurrence = Occurrence {
            id: Uuid::new_v4(),
            shift: series.id,
            slot: date,
            date,
            plan: series.plan.clone(),
            span,
            is_cancelled: false,
            places: Vec::new(),
        };
        store::put(tx, &occurrence).await?;
        for position in &series.plan.positions {
            let theirs = regulars
                .iter()
                .filter(|regular| regular.position_id == position.id && position.suits(&regular.traits));
            for (_, regular) in theirs.enumerate().take_while(|(filled, _)| position.has_room(*filled)) {
                places::seat(tx, site, &occurrence, position, regular.user_id).await?;
            }
        }
    }
    Ok(())
}

/// What each person is to be told: whether they lost a place.
type Affected = BTreeMap<Uuid, bool>;

/// `rule.first` is the new date of the occurrence being edited. Gives an occurrence to show afterwards.
pub async fn edit(
    tx: &mut Tx,
    site: &Site,
    id: Uuid,
    reach: Reach,
    mut rule: Rule,
    plan: Plan,
) -> Result<Uuid> {
    let edited = store::open(tx, id).await?;
    let (mut affected, mut shown) = (Affected::new(), id);
    if reach == Reach::One {
        replan(tx, site, &edited, edited.slot, rule.first, &plan, &mut affected).await?;
    } else {
        let old =
            store::following(tx, edited.shift, (reach == Reach::Following).then_some(edited.slot)).await?;
        let (moved_by, earliest) =
            (rule.first - edited.date, old.iter().map(|one| one.slot).min().unwrap_or(edited.slot));
        if earliest < edited.slot && rule.repeat != Repeat::Never {
            rule.first = if matches!(rule.repeat, Repeat::Monthly(_)) {
                earliest - Days::new(earliest.day0().into())
            } else {
                earliest + moved_by
            };
        }
        let before = store::series(tx, edited.shift).await?;
        let series = Series { made_until: horizon(site, &rule).max(before.made_until), rule, plan, ..before };
        let mut dates: BTreeSet<_> = series.rule.dates(series.made_until).collect();
        for untouched in
            store::following(tx, edited.shift, None).await?.iter().filter(|one| one.slot < earliest)
        {
            dates.remove(&untouched.slot);
        }
        let is_monthly = matches!(series.rule.repeat, Repeat::Monthly(_));
        let mut old: Vec<_> = old.iter().collect();
        old.sort_by_key(|one| series.rule.repeat == Repeat::Never && one.id != id);
        for occurrence in old {
            let moved = occurrence.slot + moved_by;
            let same_month = dates
                .iter()
                .copied()
                .find(|date| is_monthly && (date.year(), date.month()) == (moved.year(), moved.month()));
            let itself = (series.rule.repeat == Repeat::Never).then_some(series.rule.first);
            let same_week = || {
                dates.iter().copied().find(|date| {
                    matches!(&series.rule.repeat, Repeat::Weekly(days) if days.len() == 1)
                        && (*date - moved).num_days().abs() <= 3
                })
            };
            match [Some(moved), same_month, same_week(), Some(occurrence.slot), itself]
                .into_iter()
                .flatten()
                .find(|date| dates.remove(date))
            {
                Some(date) => replan(tx, site, occurrence, date, date, &series.plan, &mut affected).await?,
                None => {
                    empty(tx, occurrence, &mut affected).await?;
                    store::delete(tx, occurrence.id).await?;
                }
            }
        }
        make(tx, site, &series, dates).await?;
        store::put_series(tx, &series).await?;
        if store::by_ids(tx, &[id]).await?.is_empty() {
            shown = first_occurrence(tx, series.id).await?;
        }
    }
    for (member, lost) in affected {
        let body = if lost {
            "You no longer have a place on at least one date. Check your schedule."
        } else {
            "You keep your place. Check the new details."
        };
        places::tell(
            tx,
            &[member],
            format!("{} has changed", edited.summary(site.moment())),
            body,
            format!("/rosters/{shown}"),
        )
        .await?;
    }
    Ok(shown)
}

/// People keep their places, first come first kept, while their position exists and has room.
async fn replan(
    tx: &mut Tx,
    site: &Site,
    before: &Occurrence,
    slot: NaiveDate,
    date: NaiveDate,
    plan: &Plan,
    affected: &mut Affected,
) -> Result {
    let after = Occurrence {
        slot,
        date,
        plan: plan.clone(),
        span: plan.span(site.profile.time_zone, date, None),
        ..before.clone()
    };
    store::put(tx, &after).await?;
    if (date, plan) == (before.date, &before.plan) {
        return Ok(());
    }
    let mut filled = BTreeMap::<Uuid, usize>::new();
    for place in &before.places {
        let count = filled.entry(place.position).or_default();
        match plan.position(place.position) {
            Some(_) if place.standing != Standing::Joined => {}
            Some(position) if position.has_room(*count) => {
                *count += 1;
                places::seat(tx, site, &after, position, place.member).await?;
                affected.entry(place.member).or_default();
            }
            _ => {
                places::unseat(tx, after.id, Some(place.member)).await?;
                affected.insert(place.member, true);
            }
        }
    }
    Ok(())
}

async fn empty(tx: &mut Tx, occurrence: &Occurrence, affected: &mut Affected) -> Result {
    affected.extend(occurrence.places.iter().map(|place| (place.member, true)));
    places::unseat(tx, occurrence.id, None).await
}

pub async fn cancel(tx: &mut Tx, site: &Site, id: Uuid, reach: Reach) -> Result {
    let chosen = store::open(tx, id).await?;
    let mut cancelled = vec![chosen.clone()];
    if reach != Reach::One {
        cancelled =
            store::following(tx, chosen.shift, (reach == Reach::Following).then_some(chosen.slot)).await?;
        let mut series = store::series(tx, chosen.shift).await?;
        series.rule.until = cancelled.iter().map(|one| one.slot - Days::new(1)).min();
        store::put_series(tx, &series).await?;
    }
    let mut affected = Affected::new();
    for occurrence in cancelled {
        empty(tx, &occurrence, &mut affected).await?;
        store::put(tx, &Occurrence { is_cancelled: true, ..occurrence }).await?;
    }
    let body = match reach {
        Reach::One => "Only this date.",
        Reach::Following => "This date and all later ones.",
        Reach::All => "Every coming date.",
    };
    places::tell(
        tx,
        &affected.into_keys().collect::<Vec<_>>(),
        format!("{} is cancelled", chosen.summary(site.moment())),
        body,
        chosen.path(),
    )
    .await
}
