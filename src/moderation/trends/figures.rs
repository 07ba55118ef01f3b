use super::Figures;
use crate::{
    platform::{Result, Site},
    schedule::fit,
    time,
};
use chrono::{Days, TimeDelta};

const MOST_GROUPS: i64 = 50;

/// `by` is `week`, `property`, `location` or `role`.
pub async fn by(site: &Site, by: &str) -> Result<Vec<Figures>> {
    let moment = site.moment();
    let first_week = fit::week_of(moment.today(), site.profile.schedule) - Days::new(7 * 11);
    let groups = sqlx::query!(
        r#"select case $1
                    when 'week' then to_char($2::date + ((posts.created_at at time zone $3)::date - $2) / 7 * 7, 'Mon FMDD')
                    when 'location' then locations.name || ' (' || properties.name || ')'
                    when 'role' then job_roles.name
                    else properties.name
                  end as "name!",
                  count(*) as "posts!",
                  count(*) filter (where closed_as = 'covered') as "covered!",
                  percentile_cont(0.5) within group (order by extract(epoch from closed_at - posts.created_at)::float8)
                    filter (where closed_as = 'covered') as seconds_to_cover,
                  coalesce(sum(open.flags), 0)::bigint as "flags!",
                  min(open.since) as oldest_flag
           from posts
           join locations on locations.id = location_id
           join properties on properties.id = property_id
           join job_roles on job_roles.id = job_role_id
           left join (
             select post_id, count(*) as flags, min(created_at) as since from flags where outcome is null group by post_id
           ) as open on open.post_id = posts.id
           where posts.created_at >= $4
           group by 1
           order by case when $1 = 'week' then min(posts.created_at) end, 2 desc, 1
           limit $5"#,
        by,
        first_week,
        moment.zone.name(),
        moment.start_of(first_week),
        MOST_GROUPS,
    );
    let groups = groups.map(|row| Figures {
        name: row.name,
        posts: row.posts,
        covered: row.covered,
        time_to_cover: row
            .seconds_to_cover
            .map_or("None".into(), |seconds| time::length(TimeDelta::seconds(seconds as i64))),
        flags: row
            .oldest_flag
            .map_or("0".into(), |at| format!("{}, oldest {}", row.flags, time::length(moment.now - at))),
    });
    Ok(groups.fetch_all(&site.db).await?)
}
