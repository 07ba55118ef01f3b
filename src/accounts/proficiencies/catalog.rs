//! The properties, locations and job roles that proficiencies are made of.

use super::model::Location;
use crate::{
    platform::{Result, Site, Tx, text},
    ui::Choice,
};
use sqlx::PgExecutor;
use uuid::Uuid;

const NAME_LIMIT: usize = 60;

pub fn parse_name(typed: &str) -> Result<String, String> {
    let name = text::line(typed, "a name", NAME_LIMIT)?;
    if name.contains(char::is_alphanumeric) {
        Ok(name)
    } else {
        Err("A name needs a letter or a digit.".into())
    }
}

/// An entry with the wanted name, however that was spelled, and whether it had to be made.
pub struct Entry {
    pub id: i64,
    pub is_new: bool,
}

/// Gives an empty site the profile's starting entries.
pub async fn stock(site: &Site) -> Result {
    let mut tx = site.begin().await?;
    tx.lock("catalog").await?;
    if sqlx::query!("select id from properties limit 1").fetch_optional(tx.db()).await?.is_some() {
        return Ok(());
    }
    for starting in &site.profile.properties {
        let property = add_property(&mut tx, &starting.name).await?;
        for name in &starting.locations {
            add_location(&mut tx, property.id, name, None).await?;
        }
    }
    for name in &site.profile.job_roles {
        add_job_role(&mut tx, name, None).await?;
    }
    tx.commit().await
}

// In these upserts the update changes nothing: it is there to return the row. `xmax` is 0 for an insert.

pub async fn add_property(tx: &mut Tx, name: &str) -> Result<Entry> {
    let entry = sqlx::query_as!(
        Entry,
        r#"insert into properties (name, name_key) values ($1, $2)
           on conflict (name_key) where removed_at is null do update set name = properties.name
           returning id, xmax = 0 as "is_new!""#,
        name,
        text::name_key(name),
    );
    Ok(entry.fetch_one(tx.db()).await?)
}

/// Approved from the start, unless someone is suggesting it.
pub async fn add_location(
    tx: &mut Tx,
    property: i64,
    name: &str,
    suggested_by: Option<Uuid>,
) -> Result<Entry> {
    let entry = sqlx::query_as!(
        Entry,
        r#"insert into locations (property_id, name, name_key, suggested_by, created_at, approved_at)
           select id, $2, $3, $4, $5, $6 from properties where id = $1 and removed_at is null
           on conflict (property_id, name_key) where rejected_at is null do update set name = locations.name
           returning id, xmax = 0 as "is_new!""#,
        property,
        name,
        text::name_key(name),
        suggested_by,
        tx.now,
        suggested_by.is_none().then_some(tx.now),
    );
    Ok(entry.fetch_one(tx.db()).await?)
}

pub async fn add_job_role(tx: &mut Tx, name: &str, suggested_by: Option<Uuid>) -> Result<Entry> {
    let entry = sqlx::query_as!(
        Entry,
        r#"insert into job_roles (name, name_key, suggested_by, created_at, approved_at)
           values ($1, $2, $3, $4, $5)
           on conflict (name_key) where rejected_at is null do update set name = job_roles.name
           returning id, xmax = 0 as "is_new!""#,
        name,
        text::name_key(name),
        suggested_by,
        tx.now,
        suggested_by.is_none().then_some(tx.now),
    );
    Ok(entry.fetch_one(tx.db()).await?)
}

pub async fn properties(db: impl PgExecutor<'_>) -> Result<Vec<Choice>> {
    let choices = sqlx::query_as!(
        Choice,
        r#"select id::text as "value!", name as label from properties where removed_at is null order by name_key"#
    );
    Ok(choices.fetch_all(db).await?)
}

pub async fn location(db: impl PgExecutor<'_>, id: i64) -> Result<Location> {
    let location = sqlx::query_as!(
        Location,
        "select locations.id, locations.name, properties.name as property
         from locations join properties on properties.id = property_id
         where locations.id = $1 and rejected_at is null",
        id,
    );
    Ok(location.fetch_one(db).await?)
}

pub async fn locations(
    db: impl PgExecutor<'_>,
    property: Option<i64>,
    search: &str,
    most: i64,
) -> Result<Vec<Location>> {
    let found = sqlx::query_as!(
        Location,
        "select locations.id, locations.name, properties.name as property
         from locations join properties on properties.id = property_id
         where rejected_at is null and ($1::bigint is null or property_id = $1)
           and locations.name_key || ' ' || properties.name_key like all($2)
         order by locations.name_key, properties.name_key
         limit $3",
        property,
        &text::search_patterns(search),
        most,
    );
    Ok(found.fetch_all(db).await?)
}

/// Those that people already work at `location` come first.
pub async fn job_roles(
    db: impl PgExecutor<'_>,
    location: Option<i64>,
    search: &str,
    most: i64,
) -> Result<Vec<Choice>> {
    let found = sqlx::query_as!(
        Choice,
        r#"select id::text as "value!", name as label
           from job_roles
           where rejected_at is null and name_key like all($2)
           order by exists (select from proficiencies where location_id = $1 and job_role_id = id) desc, name_key
           limit $3"#,
        location,
        &text::search_patterns(search),
        most,
    );
    Ok(found.fetch_all(db).await?)
}
