//! A page of a member's board: the busiest query of all, so it reads `posts` and joins nothing.

use super::post;
use crate::{
    accounts::proficiencies::{self, Proficiency, Work},
    board::{Closed, Filter, Kind, Post, draft::LAST_CALL, filter::Cursor},
    platform::{Result, Site, text},
    schedule,
    time::Span,
};
use chrono::TimeDelta;
use sqlx::postgres::types::PgRange;
use uuid::Uuid;

/// The posts, and all of the member's proficiencies.
///
/// Takes one page from each proficiency's stretch of the index and merges them, so that the cost follows the
/// member's proficiencies and not the size of the board.
pub async fn on_board(
    site: &Site,
    member: Uuid,
    filter: &Filter,
    after: Cursor,
    most: i64,
) -> Result<(Vec<Post>, Vec<Proficiency>)> {
    let now = site.now();
    let earliest_start = match filter.kind {
        Kind::Offer => now + LAST_CALL,
        Kind::Request => now - TimeDelta::hours(25),
    };
    let mut reader = site.readers.take().await?;
    let held = proficiencies::of(reader.db(), member).await?;
    let wanted: Vec<_> = held.iter().filter(|held| filter.includes(held)).collect();
    let names = |held: &&Proficiency| match filter.words.is_empty() {
        true => String::new(),
        false => [&held.location, &held.property, &held.job_role].map(|name| text::name_key(name)).join(" "),
    };
    let busy = if filter.fits { schedule::fit::busy(reader.db(), site, member).await? } else { Vec::new() };
    let rows = sqlx::query!(
        r#"with page as (
             select post.*, wanted.place
             from unnest($1::bigint[], $2::bigint[], $3::text[]) with ordinality as wanted (location, job_role, names, place)
             cross join lateral (
               select *
               from posts
               where location_id = wanted.location and job_role_id = wanted.job_role and kind = $4
                 and closed_at is null and expires_at > $5 and starts_at >= $6
                 and (starts_at, times, -number) > ($7, $8, -$9::bigint)
                 and ($10::timestamptz is null or ends_at > $10) and ($11::timestamptz is null or starts_at < $11)
                 and (is_trade or not $12) and (is_giveaway or not $13) and (is_overtime or not $14)
                 and ($15::text[] = '{}' or search_text || ' ' || wanted.names like all($15))
                 and ($16::tstzrange[] = '{}' or not tstzrange(starts_at, ends_at) && any($16))
               order by starts_at, times, -number
               limit $17
             ) as post
             order by starts_at, times, -number
             limit $17
           )
           select place as "place!", id, number, kind as "kind: Kind", owner_id, author, location_id, job_role_id,
                  title, starts_at, ends_at, times, is_trade, is_giveaway, is_overtime, comments,
                  created_at, edited_at, closed_as as "closed_as: Closed",
                  (select id from users where id = owner_id and not is_active) is null as "owner_is_active!",
                  (select count(*) from replies where post_id = page.id) as "replies!"
           from page"#,
        &wanted.iter().map(|held| held.location_id).collect::<Vec<_>>(),
        &wanted.iter().map(|held| held.job_role_id).collect::<Vec<_>>(),
        &wanted.iter().map(names).collect::<Vec<_>>(),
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
        &busy.iter().map(|span| PgRange::from(span.start..span.end)).collect::<Vec<_>>(),
        most,
    );
    let posts = rows.map(|row| {
        let at = wanted[row.place as usize - 1];
        post!(row, at.property.clone(), at.location.clone(), at.job_role.clone())
    });
    let mut posts = posts.fetch_all(reader.db()).await?;
    reader.finish();
    // They come in order, but only a second sort in Postgres would promise that.
    posts.sort_by(|one, other| one.order().cmp(&other.order()));
    Ok((posts, held))
}
