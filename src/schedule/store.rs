use super::{Commitment, Source};
use crate::{
    accounts::{lifecycle::Deleted, proficiencies::Work},
    platform::{
        Error, Result, Site, Tx,
        jobs::Job,
        live::{self, Audience},
    },
    time::Span,
};
use serde::{Deserialize, Serialize};
use sqlx::PgExecutor;
use std::collections::HashMap;
use uuid::Uuid;

/// Makes changes to these members' shifts take turns. Call it before locking any row.
pub async fn lock(tx: &mut Tx, members: &[Uuid]) -> Result {
    for member in members.iter().collect::<std::collections::BTreeSet<_>>() {
        tx.lock(&format!("schedule:{member}")).await?;
    }
    Ok(())
}

/// Those that share any time with `span`, earliest first.
pub async fn during(db: impl PgExecutor<'_>, member: Uuid, span: Span) -> Result<Vec<Commitment>> {
    find(db, member, span, None, None).await
}

/// Like `during`, for many members: only what the index holds, in no order.
pub async fn times_during(
    db: impl PgExecutor<'_>,
    members: &[Uuid],
    span: Span,
) -> Result<HashMap<Uuid, Vec<(Source, Span)>>> {
    let rows = sqlx::query!(
        r#"select user_id, source as "source: Source", starts_at, ends_at
           from commitments where user_id = any($1) and ends_at > $2 and starts_at < $3"#,
        members,
        span.start,
        span.end,
    );
    let mut times = HashMap::<_, Vec<_>>::new();
    for row in rows.fetch_all(db).await? {
        times
            .entry(row.user_id)
            .or_default()
            .push((row.source, Span { start: row.starts_at, end: row.ends_at }));
    }
    Ok(times)
}

/// Those not yet over.
pub async fn upcoming(
    db: impl PgExecutor<'_>,
    site: &Site,
    member: Uuid,
    most: i64,
) -> Result<Vec<Commitment>> {
    find(db, member, Span { start: site.now(), ..Span::ALWAYS }, None, Some(most)).await
}

pub async fn own(db: impl PgExecutor<'_>, member: Uuid, id: Uuid) -> Result<Commitment> {
    find(db, member, Span::ALWAYS, Some(id), None).await?.pop().ok_or_else(Error::not_found)
}

async fn find(
    db: impl PgExecutor<'_>,
    member: Uuid,
    span: Span,
    id: Option<Uuid>,
    most: Option<i64>,
) -> Result<Vec<Commitment>> {
    let found = sqlx::query!(
        r#"select commitments.id, user_id, source as "source: Source", family, title, location_id, job_role_id, link,
                  coalesce(locations.name || ' · ' || job_roles.name, place) as "place!", starts_at, ends_at
           from commitments
           left join locations on locations.id = location_id
           left join job_roles on job_roles.id = job_role_id
           where user_id = $1 and ends_at > $2 and starts_at < $3 and ($4::uuid is null or commitments.id = $4)
           order by starts_at, ends_at, commitments.id
           limit $5"#,
        member,
        span.start,
        span.end,
        id,
        most,
    );
    let found = found.map(|row| Commitment {
        id: row.id,
        member: row.user_id,
        source: row.source,
        family: row.family,
        title: row.title,
        place: row.place,
        work: row
            .location_id
            .zip(row.job_role_id)
            .map(|(location_id, job_role_id)| Work { location_id, job_role_id }),
        link: row.link,
        span: Span { start: row.starts_at, end: row.ends_at },
    });
    Ok(found.fetch_all(db).await?)
}

/// Adds it, or replaces the one with its id.
pub async fn put(tx: &mut Tx, commitment: &Commitment) -> Result {
    sqlx::query!(
        "insert into commitments as old (id, user_id, source, family, title, place, location_id, job_role_id, link,
                                         starts_at, ends_at, updated_at, reminded_at)
         values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $12)
         on conflict (id) do update
         set user_id = $2, source = $3, title = $5, place = $6, location_id = $7, job_role_id = $8, link = $9,
             starts_at = $10, ends_at = $11, updated_at = $12,
             reminded_at = case when old.starts_at = $10 then old.reminded_at else $12 end",
        commitment.id,
        commitment.member,
        commitment.source.as_str(),
        commitment.family,
        commitment.title,
        if commitment.work.is_some() { "" } else { &commitment.place },
        commitment.work.map(|work| work.location_id),
        commitment.work.map(|work| work.job_role_id),
        commitment.link,
        commitment.span.start,
        commitment.span.end,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    live::publish(tx, "schedule", &[Audience::Member(commitment.member)]).await
}

pub async fn remove(tx: &mut Tx, ids: &[Uuid]) -> Result {
    let holders = sqlx::query_scalar!("delete from commitments where id = any($1) returning user_id", ids)
        .fetch_all(tx.db())
        .await?;
    live::publish(tx, "schedule", &holders.into_iter().map(Audience::Member).collect::<Vec<_>>()).await
}

#[derive(Serialize, Deserialize)]
pub struct Forget(Deleted);

impl Job for Forget {
    const KIND: &str = Deleted::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "with settings as (delete from schedule_settings where user_id = $1),
                  import as (delete from imports where user_id = $1)
             delete from commitments where user_id = $1",
            self.0.member,
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}
