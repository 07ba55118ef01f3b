//! Sets of people that follow the roster, for chat. One id names a crew role, a tag, a shift or a position.

use super::crew;
use crate::{platform::Result, ui::Choice};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

pub async fn choices(db: impl PgExecutor<'_>, now: DateTime<Utc>) -> Result<Vec<Choice>> {
    let choices = sqlx::query_as!(
        Choice,
        r#"with current as (select * from roster_shifts where id in (select shift_id from occurrences where ends_at > $1 and not is_cancelled))
           select id::text as "value!", label as "label!" from (
             select 1, id, case kind when 'role' then 'Crew role: ' else category || ': ' end || name from traits
             union all select 2, id, 'Shift: ' || title from current
             union all select 3, (position ->> 'id')::uuid, title || ': ' || (position ->> 'name')
                       from current, jsonb_array_elements(plan -> 'positions') as position
           ) as groups (sort, id, label)
           order by sort, label"#,
        now,
    );
    Ok(choices.fetch_all(db).await?)
}

/// The active members of any of them. A shift's are those on its running occurrence, or else its next.
pub async fn members(db: impl PgExecutor<'_>, now: DateTime<Utc>, ids: &[Uuid]) -> Result<Vec<Uuid>> {
    let members = sqlx::query_scalar!(
        r#"select id as "id!" from users where is_active and $3::uuid = any($2::uuid[])
           union
           select id from users where is_active and id in (
             select user_id from member_traits where trait_id = any($2)
             union
             select user_id
             from roster_shifts
             cross join lateral (
               select id from occurrences where shift_id = roster_shifts.id and ends_at > $1 and not is_cancelled order by starts_at limit 1
             ) as current
             join places on occurrence_id = current.id and standing = 'joined'
             where roster_shifts.id = any($2) or position_id = any($2)
           )"#,
        now,
        ids,
        crew::ANYONE,
    );
    Ok(members.fetch_all(db).await?)
}
