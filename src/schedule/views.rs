//! The agenda, the week and the month: each is some weeks of days.

use super::{
    Commitment, fit,
    model::{Day, Schedule, Week},
    store,
};
use crate::{
    platform::{Query, Result, Site},
    time,
};
use chrono::{Datelike, Days, Months, NaiveDate, Timelike};
use uuid::Uuid;

const AGENDA_WEEKS: u64 = 4;

pub async fn read(site: &Site, member: Uuid, query: &Query) -> Result<Schedule> {
    let (moment, rules) = (site.moment(), site.profile.schedule);
    let date = time::parse_date(&query.get("date")).unwrap_or(moment.today());
    let this_week = fit::week_of(date, rules);
    let view =
        Some(query.get("view")).filter(|view| view == "week" || view == "month").unwrap_or("agenda".into());
    let (earlier, first, later) = match view.as_str() {
        "week" => (this_week - Days::new(7), this_week, this_week + Days::new(7)),
        "month" => {
            let first = date - Days::new(date.day0().into());
            (first - Months::new(1), first, first + Months::new(1))
        }
        _ => (this_week - Days::new(7 * AGENDA_WEEKS), date, this_week + Days::new(7 * AGENDA_WEEKS)),
    };
    let starts: Vec<_> = fit::week_of(first, rules).iter_weeks().take_while(|start| *start < later).collect();
    let held = store::during(&site.db, member, moment.days(starts[0], 7 * starts.len() as u64)).await?;

    let weeks = starts.into_iter().map(|start| {
        let hours = fit::hours_in(&held, moment.days(start, 7));
        Week {
            title: if start == fit::week_of(moment.today(), rules) {
                "This week".into()
            } else {
                start.format("Week of %b %-d").to_string()
            },
            href: format!("/schedule?view=week&date={start}"),
            hours: format!("{} h", (hours.num_minutes() as f64 / 0.6).round() / 100.0),
            is_over: hours.num_minutes() > 60 * i64::from(rules.max_weekly_hours),
            days: start.iter_days().take(7).map(|date| day(site, &held, date, first..later)).collect(),
        }
    });
    let title = match view.as_str() {
        "month" => first.format("%B %Y").to_string(),
        _ => format!("{} to {}", first.format("%b %-d"), (later - Days::new(1)).format("%b %-d")),
    };
    let link = |date: NaiveDate| query.with("date", &date.to_string()).at("/schedule");
    Ok(Schedule { title, earlier: link(earlier), later: link(later), weeks: weeks.collect(), view })
}

fn day(site: &Site, held: &[Commitment], date: NaiveDate, in_view: std::ops::Range<NaiveDate>) -> Day {
    let (moment, whole) = (site.moment(), site.moment().whole_day(date));
    let starting = || held.iter().filter(|one| moment.date_of(one.span.start) == date);
    // The first day shown also lists what began before it.
    let carried = held
        .iter()
        .filter(|one| date == in_view.start && one.span.start < whole.start && one.span.overlaps(whole));
    let start = starting().next().map(|first| {
        let local = first.span.start.with_timezone(&moment.zone);
        local.format(if local.minute() == 0 { "%-I%P" } else { "%-I:%M%P" }).to_string().replace('m', "")
    });
    let busy = held.iter().filter_map(|one| one.span.shared_with(whole));
    Day {
        name: date.format("%a").to_string(),
        number: date.day(),
        label: moment.heading(date),
        is_today: date == moment.today(),
        in_view: in_view.contains(&date),
        bars: busy
            .map(|busy| ((busy.start - whole.start).num_minutes(), busy.length().num_minutes()))
            .collect(),
        start: start.unwrap_or_default(),
        items: carried.chain(starting()).map(|one| one.item(site, held)).collect(),
    }
}
