//! The shifts that a member enters themselves.

use super::{
    Commitment, Source,
    fit::{self, Instead},
    model::ShiftForm,
    store,
};
use crate::{
    accounts::{Member, proficiencies},
    platform::{
        Checks, Code, Error, Result, Site, Tx,
        jobs::{self, Job},
        once::{self, Request},
        parse_id, text,
    },
    time::{self, Span},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub const TITLE_LIMIT: usize = 80;
const MOST_HELD: i64 = 5000;

/// A member has moved or removed a shift. The board handles this too, for offers of it.
#[derive(Serialize, Deserialize)]
pub struct Changed {
    pub member: Uuid,
}

impl Job for Changed {
    const KIND: &str = "schedule.changed";
}

/// A title and a span, from fields whose names end in `suffix`.
pub fn parse(
    checks: &mut Checks,
    site: &Site,
    suffix: &str,
    [title, date, start, end]: [&str; 4],
) -> (String, Span) {
    let name = |field: &str| format!("{field}{suffix}");
    let title = checks.field(&name("title"), text::optional_line(title, TITLE_LIMIT));
    let date = checks.field(&name("date"), time::parse_date(date));
    let start = checks.field(&name("start"), time::parse_time(start));
    let end = checks.field(&name("end"), time::parse_time(end));
    (
        if title.is_empty() { "Shift".into() } else { title },
        checks.field(&name("end"), Span::on(site.profile.time_zone, date, start, end)),
    )
}

pub async fn editable(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Commitment> {
    store::lock(tx, &[me.id]).await?;
    let shift = store::own(tx.db(), me.id, id).await?;
    if shift.link.is_some() {
        Err(Error::conflict("Other people rely on that one, so change it on its own page."))
    } else {
        Ok(shift)
    }
}

pub async fn save(tx: &mut Tx, site: &Site, me: &Member, form: &ShiftForm) -> Result<Span> {
    let mut checks = Checks::default();
    let (title, span) = parse(&mut checks, site, "", [&form.title, &form.date, &form.start, &form.end]);
    checks.finish()?;
    let work = form.work.parse().ok();
    if let Some(work) = work
        && !proficiencies::holds(tx.db(), me.id, work).await?
    {
        return Err(Error::field("work", "Choose one of your proficiencies."));
    }
    let shift = if form.id.is_empty() {
        let Request::First(id) = once::claim(tx, me.id, &form.request_key).await? else { return Ok(span) };
        make_room(tx, me.id, 1).await?;
        Commitment { work, ..Commitment::new(id, me.id, Source::Shift, title, span) }
    } else {
        let before = editable(tx, me, parse_id(&form.id)?).await?;
        jobs::enqueue(tx, &Changed { member: me.id }).await?;
        Commitment { title, span, work, place: String::new(), source: Source::Shift, ..before }
    };
    fit::check(tx.db(), site, me.id, span, Instead::Commitment(shift.id))
        .await?
        .confirm_clashes(form.confirmed)?;
    store::put(tx, &shift).await?;
    Ok(span)
}

pub async fn delete(tx: &mut Tx, me: &Member, id: Uuid) -> Result {
    editable(tx, me, id).await?;
    store::remove(tx, &[id]).await?;
    jobs::enqueue(tx, &Changed { member: me.id }).await
}

pub async fn make_room(tx: &mut Tx, member: Uuid, adding: usize) -> Result {
    store::lock(tx, &[member]).await?;
    let held =
        sqlx::query_scalar!(r#"select count(*) as "count!" from commitments where user_id = $1"#, member)
            .fetch_one(tx.db())
            .await?;
    match held + adding as i64 > MOST_HELD {
        true => Err(Error::new(
            Code::TooMany,
            format!("A schedule holds {MOST_HELD} shifts. Delete some old ones first."),
        )),
        false => Ok(()),
    }
}
