//! Many slots from one weekly pattern. The pattern is a form's query string, so a preview is only a URL.

use super::{
    event::Draft,
    events,
    model::{Bulk, WEEKDAYS},
    store::{self, Events},
};
use crate::{
    platform::{Error, Query, Result, Site, Tx},
    time::{self, Span},
    ui::Row,
};
use chrono::{Datelike, Days, TimeDelta};
use uuid::Uuid;

const MOST_SLOTS: usize = 1000;

/// Leaves out slots that have passed, and those that exist with the same title and start.
async fn slots(tx: &mut Tx, site: &Site, pattern: &Query) -> Result<Result<Vec<Draft>, String>> {
    let planned = match plan(site, pattern) {
        Ok(planned) => planned,
        refused => return Ok(refused),
    };
    let period = planned
        .first()
        .zip(planned.last())
        .map(|(first, last)| Span { start: first.start, end: last.span().end });
    let existing =
        store::events(tx.db(), Events::starting(period.unwrap_or_default(), None, i64::MAX)).await?;
    Ok(Ok(planned
        .into_iter()
        .filter(|draft| {
            existing.iter().all(|event| (event.span.start, &event.title) != (draft.start, &draft.title))
        })
        .collect()))
}

fn plan(site: &Site, pattern: &Query) -> Result<Vec<Draft>, String> {
    let (from, to) = (time::parse_date(&pattern.get("from"))?, time::parse_date(&pattern.get("to"))?);
    let (opens, closes) =
        (time::parse_time(&pattern.get("opens"))?, time::parse_time(&pattern.get("closes"))?);
    if to < from || closes <= opens {
        return Err("An end comes before its start.".into());
    }
    let (minutes, capacity) =
        (pattern.parsed("minutes").unwrap_or_default(), pattern.parsed("capacity").unwrap_or_default());
    let days = from
        .iter_days()
        .take_while(|day| *day <= to)
        .filter(|day| pattern.has(WEEKDAYS[day.weekday().num_days_from_monday() as usize]));
    let mut planned = Vec::new();
    for day in days {
        let open = Span::on(site.profile.time_zone, day, opens, closes)?;
        let length = TimeDelta::minutes(i64::from(minutes).max(1));
        for start in (0..)
            .map(|nth| open.start + length * nth)
            .take_while(|start| *start + length <= open.end)
            .filter(|start| *start > site.now())
        {
            let draft = Draft {
                title: pattern.get("title"),
                description: pattern.get("description"),
                start,
                minutes,
                capacity,
            };
            planned.push(draft.checked(site, None).map_err(|error| error.message)?);
        }
        if planned.len() > MOST_SLOTS {
            return Err(format!("That is over {MOST_SLOTS} slots. Choose fewer weeks."));
        }
    }
    Ok(planned)
}

pub async fn preview(site: &Site, query: Query) -> Result<Bulk> {
    let (moment, rules) = (site.moment(), &site.profile.booking);
    let defaults = [
        ("from", moment.today().to_string()),
        ("to", (moment.today() + Days::new(27)).to_string()),
        ("opens", rules.opens.format("%H:%M").to_string()),
        ("closes", rules.closes.format("%H:%M").to_string()),
        ("minutes", "60".into()),
        ("capacity", rules.capacity.to_string()),
    ];
    let pattern =
        defaults.iter().fold(
            query,
            |pattern, (name, value)| if pattern.has(name) { pattern } else { pattern.with(name, value) },
        );
    let mut tx = site.begin().await?;
    let drafts = slots(&mut tx, site, &pattern).await?;
    let templates = sqlx::query!("select * from slot_templates order by title limit 50")
        .map(|row| (row.title, row.pattern));
    let day = |drafts: &[Draft]| Row {
        id: String::new(),
        title: moment.date(moment.date_of(drafts[0].start)),
        detail: drafts.iter().map(|draft| moment.time(draft.start)).collect::<Vec<_>>().join(", "),
    };
    Ok(Bulk {
        pattern,
        count: drafts.as_ref().map_or(0, Vec::len),
        preview: drafts.map(|drafts| {
            drafts.chunk_by(|a, b| moment.date_of(a.start) == moment.date_of(b.start)).map(day).collect()
        }),
        templates: templates.fetch_all(tx.db()).await?,
    })
}

/// Also keeps the pattern, without its dates, as the template of that title. Gives how many slots it made.
pub async fn create(tx: &mut Tx, site: &Site, admin: Uuid, pattern: &Query) -> Result<usize> {
    tx.lock("bulk slots").await?;
    let drafts = slots(tx, site, pattern).await?.map_err(Error::conflict)?;
    for draft in &drafts {
        events::create(tx, site, admin, Uuid::new_v4(), draft.clone()).await?;
    }
    if let Some(first) = drafts.first() {
        sqlx::query!(
            "insert into slot_templates values ($1, $2) on conflict (title) do update set pattern = $2",
            first.title,
            pattern.with("from", "").with("to", "").at(""),
        )
        .execute(tx.db())
        .await?;
    }
    Ok(drafts.len())
}

pub async fn delete_template(site: &Site, title: &str) -> Result {
    sqlx::query!("delete from slot_templates where title = $1", title.replace('\0', ""))
        .execute(&site.db)
        .await?;
    Ok(())
}
