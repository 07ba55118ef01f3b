use super::{
    occurrence::{Occurrence, Place, Standing},
    plan::Plan,
    repeat::Rule,
};
use crate::{
    platform::{
        Error, Result, Tx,
        live::{self, Audience},
    },
    time::Span,
};
use chrono::NaiveDate;
use sqlx::types::Json;
use uuid::Uuid;

pub struct Series {
    pub id: Uuid,
    pub rule: Rule,
    pub plan: Plan,
    pub made_until: NaiveDate,
    pub created_by: Uuid,
}

pub async fn series(tx: &mut Tx, id: Uuid) -> Result<Series> {
    let row = sqlx::query!(
        r#"select rule as "rule: Json<Rule>", plan as "plan: Json<Plan>", made_until, created_by from roster_shifts where id = $1"#,
        id
    );
    Ok(row
        .map(|row| Series {
            id,
            rule: row.rule.0,
            plan: row.plan.0,
            made_until: row.made_until,
            created_by: row.created_by,
        })
        .fetch_one(tx.db())
        .await?)
}

pub async fn put_series(tx: &mut Tx, series: &Series) -> Result {
    sqlx::query!(
        "insert into roster_shifts values ($1, $2, $3, $4, $5, $6) on conflict (id) do update set title = $2, rule = $3, plan = $4, made_until = $5",
        series.id,
        series.plan.title,
        serde_json::to_value(&series.rule)?,
        serde_json::to_value(&series.plan)?,
        series.made_until,
        series.created_by,
    )
    .execute(tx.db())
    .await?;
    live::publish(tx, "rosters", &[Audience::Everyone]).await
}

/// Every change to a series, its occurrences or their people holds this lock.
pub async fn lock_series(tx: &mut Tx, id: Uuid) -> Result {
    sqlx::query!("select from roster_shifts where id = $1 for no key update", id).execute(tx.db()).await?;
    live::publish(tx, "rosters", &[Audience::Everyone]).await
}

/// The occurrence, locked, if it can still be changed.
pub async fn open(tx: &mut Tx, id: Uuid) -> Result<Occurrence> {
    let shift =
        sqlx::query_scalar!("select shift_id from occurrences where id = $1", id).fetch_one(tx.db()).await?;
    lock_series(tx, shift).await?;
    let occurrence = by_id(tx, id).await?;
    if occurrence.is_cancelled || occurrence.span.end <= tx.now {
        Err(Error::conflict("That shift is over, or cancelled."))
    } else {
        Ok(occurrence)
    }
}

pub async fn by_id(tx: &mut Tx, id: Uuid) -> Result<Occurrence> {
    by_ids(tx, &[id]).await?.pop().ok_or_else(Error::not_found)
}

/// Earliest first. A deactivated person's place does not count.
pub async fn by_ids(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<Occurrence>> {
    let places = sqlx::query!(
        r#"select places.id, occurrence_id, user_id, display_name, position_id, standing as "standing: Standing", handing_to,
                  array(select trait_id from member_traits where user_id = users.id) as "traits!"
           from places join users on users.id = user_id
           where occurrence_id = any($1) and is_active
           order by number"#,
        ids,
    );
    let places = places.fetch_all(tx.db()).await?;
    let occurrences = sqlx::query!(
        r#"select id, shift_id, slot, date, plan as "plan: Json<Plan>", starts_at, ends_at, is_cancelled
           from occurrences where id = any($1) order by starts_at, id"#,
        ids,
    );
    let occurrences = occurrences.map(|row| {
        let places = places.iter().filter(|place| place.occurrence_id == row.id).map(|place| Place {
            id: place.id,
            member: place.user_id,
            name: place.display_name.clone(),
            traits: place.traits.clone(),
            position: place.position_id,
            standing: place.standing,
            handing_to: place.handing_to,
        });
        let span = Span { start: row.starts_at, end: row.ends_at };
        Occurrence {
            id: row.id,
            shift: row.shift_id,
            slot: row.slot,
            date: row.date,
            plan: row.plan.0,
            span,
            is_cancelled: row.is_cancelled,
            places: places.collect(),
        }
    });
    Ok(occurrences.fetch_all(tx.db()).await?)
}

/// Those that share time with `period` and are not cancelled, after the one given.
pub async fn during(tx: &mut Tx, period: Span, after: Option<Uuid>, most: i64) -> Result<Vec<Occurrence>> {
    let ids = sqlx::query_scalar!(
        "select id from occurrences
         where not is_cancelled and ends_at > $1 and starts_at < $2
           and coalesce((starts_at, id) > (select starts_at, id from occurrences where id = $3), true)
         order by starts_at, id
         limit $4",
        period.start,
        period.end,
        after,
        most,
    );
    let ids = ids.fetch_all(tx.db()).await?;
    by_ids(tx, &ids).await
}

/// A series' occurrences that are not over, cancelled ones too, from the slot `from` on.
pub async fn following(tx: &mut Tx, shift: Uuid, from: Option<NaiveDate>) -> Result<Vec<Occurrence>> {
    let ids = sqlx::query_scalar!(
        "select id from occurrences where shift_id = $1 and slot >= coalesce($2, slot) and ends_at > $3",
        shift,
        from,
        tx.now
    );
    let ids = ids.fetch_all(tx.db()).await?;
    by_ids(tx, &ids).await
}

pub async fn put(tx: &mut Tx, occurrence: &Occurrence) -> Result {
    sqlx::query!(
        "insert into occurrences values ($1, $2, $3, $4, $5, $6, $7, $8)
         on conflict (id) do update set slot = $3, date = $4, plan = $5, starts_at = $6, ends_at = $7, is_cancelled = $8, is_warned = false",
        occurrence.id,
        occurrence.shift,
        occurrence.slot,
        occurrence.date,
        serde_json::to_value(&occurrence.plan)?,
        occurrence.span.start,
        occurrence.span.end,
        occurrence.is_cancelled,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn delete(tx: &mut Tx, occurrence: Uuid) -> Result {
    sqlx::query!("delete from occurrences where id = $1", occurrence).execute(tx.db()).await?;
    Ok(())
}

/// Gives the place's id.
pub async fn put_place(
    tx: &mut Tx,
    occurrence: Uuid,
    member: Uuid,
    position: Uuid,
    standing: Standing,
) -> Result<Uuid> {
    let id = sqlx::query_scalar!(
        "insert into places (id, occurrence_id, user_id, position_id, standing) values (gen_random_uuid(), $1, $2, $3, $4)
         on conflict (occurrence_id, user_id) do update
         set position_id = $3, standing = $4, handing_to = case when places.position_id = $3 then places.handing_to end
         returning id",
        occurrence,
        member,
        position,
        standing.as_str(),
    );
    Ok(id.fetch_one(tx.db()).await?)
}

/// One member's place, or everyone's. Gives their ids. The coordinators may need warning again.
pub async fn remove_places(tx: &mut Tx, occurrence: Uuid, member: Option<Uuid>) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "with unwarned as (update occurrences set is_warned = false where id = $1)
         delete from places where occurrence_id = $1 and user_id = coalesce($2, user_id) returning id",
        occurrence,
        member,
    );
    Ok(ids.fetch_all(tx.db()).await?)
}

pub async fn set_handing(tx: &mut Tx, place: Uuid, to: Option<Uuid>) -> Result {
    sqlx::query!("update places set handing_to = $2 where id = $1", place, to).execute(tx.db()).await?;
    Ok(())
}

/// With no position, they stop being a regular.
pub async fn set_regular(tx: &mut Tx, shift: Uuid, member: Uuid, position: Option<Uuid>) -> Result {
    sqlx::query!("delete from regulars where shift_id = $1 and user_id = $2", shift, member)
        .execute(tx.db())
        .await?;
    sqlx::query!(
        "insert into regulars select $1, $2, $3, $4 where $3::uuid is not null",
        shift,
        member,
        position,
        tx.now
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub struct Regular {
    pub user_id: Uuid,
    pub position_id: Uuid,
    pub traits: Vec<Uuid>,
}

pub async fn regulars(tx: &mut Tx, shift: Uuid) -> Result<Vec<Regular>> {
    let regulars = sqlx::query_as!(
        Regular,
        r#"select user_id, position_id, array(select trait_id from member_traits where user_id = users.id) as "traits!"
           from regulars join users on users.id = user_id where shift_id = $1 and is_active order by since"#,
        shift,
    );
    Ok(regulars.fetch_all(tx.db()).await?)
}

/// Coming occurrences with an invitation or a hand-over for the member; and with any request, if they approve those.
pub async fn awaiting(tx: &mut Tx, member: Uuid, approves: bool) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "select distinct occurrence_id
         from places join occurrences on occurrences.id = occurrence_id
         where ends_at > $3 and (user_id = $1 and standing = 'invited' or handing_to = $1 or $2 and standing = 'asked')
         limit 20",
        member,
        approves,
        tx.now,
    );
    Ok(ids.fetch_all(tx.db()).await?)
}
