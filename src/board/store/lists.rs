use crate::{
    board::{
        Draft, Filter, Kind,
        draft::LAST_CALL,
        filter::Cursor,
        model::{Change, Edit},
    },
    platform::{Result, Site, Tx},
};
use chrono::TimeDelta;
use sqlx::{PgExecutor, types::Json};
use uuid::Uuid;

/// Takes one page from each proficiency's stretch of the index and merges them, so that the cost follows the
/// member's proficiencies and not the size of the board.
pub async fn on_board(db: impl PgExecutor<'_>, site: &Site, member: Uuid, filter: &Filter, after: Cursor, most: i64) -> Result<Vec<Uuid>> {
    let now = site.now();
    let earliest_start = match filter.kind {
        Kind::Offer => now + LAST_CALL,
        Kind::Request => now - TimeDelta::hours(25),
    };
    let ids = sqlx::query_scalar!(
        "select post.id
         from proficiencies as held
         join locations on locations.id = held.location_id
         join properties on properties.id = locations.property_id
         join job_roles on job_roles.id = held.job_role_id
         cross join lateral (
             select id, starts_at, times, number
             from posts
             where location_id = held.location_id and job_role_id = held.job_role_id and kind = $2
               and closed_at is null and expires_at > $3 and starts_at >= $4
               and (starts_at, times, -number) > ($5, $6, -$7::bigint)
               and ($8::timestamptz is null or ends_at > $8) and ($9::timestamptz is null or starts_at < $9)
               and (is_trade or not $10) and (is_giveaway or not $11) and (is_overtime or not $12)
               and ($13::text[] = '{}'
                  or concat_ws(' ', search_text, locations.name_key, properties.name_key, job_roles.name_key) like all($13))
             and not ($18 and exists (
               select
               from commitments as own,
                    make_interval(hours => case when own.source = 'booking' then 0 else $19 end) as rest
               where own.user_id = $1 and own.ends_at + rest > posts.starts_at and own.starts_at - rest < posts.ends_at
             ))
             order by starts_at, times, -number
             limit $17
         ) as post
         where held.user_id = $1
           and ($14::bigint is null or locations.property_id = $14)
           and ($15::bigint is null or held.location_id = $15)
           and ($16::bigint is null or held.job_role_id = $16)
         order by post.starts_at, post.times, -post.number
         limit $17",
        member,
        filter.kind.as_str(),
        now,
        earliest_start.max(after.starts_at),
        after.starts_at,
        &after.times,
        after.number,
        filter.ends_after,
        filter.starts_before,
        filter.trade,
        filter.giveaway,
        filter.overtime,
        &filter.words,
        filter.property,
        filter.location,
        filter.job_role,
most,
filter.fits,
i32::from(site.profile.schedule.min_rest_hours),
    );
    Ok(ids.fetch_all(db).await?)
}

/// Newest first.
pub async fn owned_by(db: impl PgExecutor<'_>, member: Uuid, before: Option<i64>, most: i64) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "select id from posts where owner_id = $1 and number < $2 order by number desc limit $3",
        member,
        before.unwrap_or(i64::MAX),
        most,
    );
    Ok(ids.fetch_all(db).await?)
}

/// The member's earliest live post of the same kind that shares time with `draft`, other than `id`.
pub async fn overlapping(tx: &mut Tx, member: Uuid, id: Uuid, draft: &Draft) -> Result<Option<Uuid>> {
    let other = sqlx::query_scalar!(
        "select id
         from posts
         where owner_id = $1 and id <> $2 and kind = $3 and closed_at is null and expires_at > $4
           and starts_at < $6 and ends_at > $5 and (kind = 'offer' or times && $7)
         order by starts_at, number
         limit 1",
        member,
        id,
        draft.kind.as_str(),
        tx.now,
        draft.span.start,
        draft.span.end,
        &draft.times.0,
    );
    Ok(other.fetch_optional(tx.db()).await?)
}

/// Newest first.
pub async fn edits(site: &Site, post: Uuid) -> Result<Vec<Edit>> {
    let edits = sqlx::query!(
        r#"select at, changes as "changes: Json<Vec<Change>>" from post_edits where post_id = $1 order by id desc"#,
        post,
    );
    let edits = edits.map(|row| Edit { when: site.moment().date_and_time(row.at), changes: row.changes.0 });
    Ok(edits.fetch_all(&site.db).await?)
}
