use crate::{
    accounts::proficiencies::catalog,
    board::{self, Filter, Places, Post},
    platform::{Result, Site},
    ui::Choice,
};
use chrono::TimeDelta;

const OLDEST: TimeDelta = TimeDelta::days(90);

/// Newest first.
pub async fn posts(site: &Site, filter: &Filter, before: Option<i64>, most: i64) -> Result<Vec<Post>> {
    let ids = sqlx::query_scalar!(
        "select posts.id
         from posts
         join locations on locations.id = location_id
         join properties on properties.id = property_id
         join job_roles on job_roles.id = job_role_id
         where kind = $1 and (closed_at is not null or expires_at <= $2) and posts.created_at >= $3 and number < $4
           and ($5::bigint is null or property_id = $5) and ($6::bigint is null or location_id = $6)
           and ($7::bigint is null or job_role_id = $7)
           and ($8::timestamptz is null or ends_at > $8) and ($9::timestamptz is null or starts_at < $9)
           and (is_trade or not $10) and (is_giveaway or not $11) and (is_overtime or not $12)
           and concat_ws(' ', search_text, searchable(author), locations.name_key, properties.name_key, job_roles.name_key)
               like all($13)
         order by number desc
         limit $14",
        filter.kind.as_str(),
        site.now(),
        site.now() - OLDEST,
        before.unwrap_or(i64::MAX),
        filter.property,
        filter.location,
        filter.job_role,
        filter.ends_after,
        filter.starts_before,
        filter.trade,
        filter.giveaway,
        filter.overtime,
        &filter.words,
        most,
    );
    board::store::by_ids(&site.db, &ids.fetch_all(&site.db).await?).await
}

pub async fn places(site: &Site) -> Result<Places> {
    const MOST: i64 = 2000;
    let locations = catalog::locations(&site.db, None, "", MOST).await?.into_iter();
    Ok(Places {
        properties: catalog::properties(&site.db).await?,
        locations: locations
            .map(|location| Choice::new(location.id, format!("{} ({})", location.name, location.property)))
            .collect(),
        job_roles: catalog::job_roles(&site.db, None, "", MOST).await?,
    })
}
