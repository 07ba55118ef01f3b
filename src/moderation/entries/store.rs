//! A statement here names all the tables, and the entry's kind picks the one that it touches.

use crate::{
    platform::{Error, Result, Site, Tx, db, text, text_enum},
    ui::{Choice, Row, Rows},
};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

text_enum! {
    Kind { Property = "property", Location = "location", JobRole = "job_role" }
}

pub struct Entry {
    pub id: String,
    pub kind: Kind,
    pub number: i64,
    pub name: String,
    pub property_id: Option<i64>,
    pub property: Option<String>,
    pub suggested_by: Option<Uuid>,
    pub suggester: Option<String>,
    /// `None` once it is approved.
    pub suggested_at: Option<DateTime<Utc>>,
}

impl Entry {
    fn as_a(&self, kind: Kind) -> Option<i64> {
        (self.kind == kind).then_some(self.number)
    }

    pub fn describe(&self, site: &Site) -> String {
        let what = match self.kind {
            Kind::Property => "Property".into(),
            Kind::Location => format!("Location in {}", self.property.as_deref().unwrap_or_default()),
            Kind::JobRole => "Job role".into(),
        };
        let suggested = self.suggested_at.map(|at| {
            format!(
                "suggested by {} · {}",
                self.suggester.as_deref().unwrap_or("a member"),
                site.moment().ago(at)
            )
        });
        text::dotted([&what, &suggested.unwrap_or_default()])
    }
}

pub enum Wanted<'a> {
    One(&'a str),
    /// Oldest first.
    Pending,
    /// In name order.
    Matching(&'a str),
}

pub async fn find(db: impl PgExecutor<'_>, wanted: Wanted<'_>, after: &str) -> Result<Vec<Entry>> {
    let (id, pending, search) = match wanted {
        Wanted::One(id) => (Some(id.replace('\0', "")), false, ""),
        Wanted::Pending => (None, true, ""),
        Wanted::Matching(search) => (None, false, search),
    };
    let entries = sqlx::query_as!(
        Entry,
        r#"with entries as (
             select *, case when $2 then extract(epoch from suggested_at)::text else name_key end as place
             from catalog_entries
           )
           select entries.id as "id!", kind as "kind!: Kind", number as "number!", entries.name as "name!", property_id,
                  properties.name as "property?", suggested_by, users.display_name as "suggester?", suggested_at
           from entries
           left join properties on properties.id = property_id
           left join users on users.id = suggested_by
           where ($1::text is null or entries.id = $1) and (not $2 or suggested_at is not null)
             and concat_ws(' ', entries.name_key, properties.name_key) like all($3)
             and coalesce((place, entries.id) > (select place, id from entries where id = $4), true)
           order by place, entries.id
           limit $5"#,
        id,
        pending,
        &text::search_patterns(search),
        after,
        Rows::FETCH,
    );
    Ok(entries.fetch_all(db).await?)
}

pub async fn rows(site: &Site, wanted: Wanted<'_>, after: &str) -> Result<Rows> {
    let entries = find(&site.db, wanted, after).await?.into_iter();
    Ok(Rows::page(
        entries.map(|entry| Row { detail: entry.describe(site), id: entry.id, title: entry.name }).collect(),
    ))
}

pub async fn pending(site: &Site) -> Result<i64> {
    Ok(sqlx::query_scalar!(r#"select count(suggested_at) as "count!" from catalog_entries"#)
        .fetch_one(&site.db)
        .await?)
}

/// What the entry can be merged into: approved entries of its kind, and for a location, in its property.
pub async fn peers(db: impl PgExecutor<'_>, entry: &Entry) -> Result<Vec<Choice>> {
    let peers = sqlx::query_as!(
        Choice,
        r#"select number::text as "value!", name as "label!"
           from catalog_entries
           where kind = $1 and kind <> 'property' and number <> $2 and property_id is not distinct from $3
             and suggested_at is null
           order by name_key"#,
        entry.kind.as_str(),
        entry.number,
        entry.property_id,
    );
    Ok(peers.fetch_all(db).await?)
}

pub async fn approve(tx: &mut Tx, entry: &Entry, name: &str, leader: Uuid) -> Result {
    let approved = sqlx::query!(
        "with property as (update properties set name = $4, name_key = $5 where id = $1),
              location as (
                update locations
                set name = $4, name_key = $5, approved_by = coalesce(approved_by, $6), approved_at = coalesce(approved_at, $7)
                where id = $2
              )
         update job_roles
         set name = $4, name_key = $5, approved_by = coalesce(approved_by, $6), approved_at = coalesce(approved_at, $7)
         where id = $3",
        entry.as_a(Kind::Property),
        entry.as_a(Kind::Location),
        entry.as_a(Kind::JobRole),
        name,
        text::name_key(name),
        leader,
        tx.now,
    );
    match approved.execute(tx.db()).await {
        Err(error)
            if ["property_names", "location_names", "job_role_names"]
                .iter()
                .any(|index| db::violates(&error, index)) =>
        {
            Err(Error::field(
                "name",
                "Another entry has that name. Merge this one into it, or choose another.",
            ))
        }
        other => Ok(other.map(drop)?),
    }
}

/// Takes the entry out of use, and out of everyone's proficiencies, where `into` replaces it. Gives those people.
pub async fn withdraw(tx: &mut Tx, entry: &Entry, into: Option<i64>) -> Result<Vec<Uuid>> {
    let (location, job_role) = (entry.as_a(Kind::Location), entry.as_a(Kind::JobRole));
    sqlx::query!(
        "with property as (update properties set removed_at = $4 where id = $1),
              location as (update locations set rejected_at = $4 where id = $2)
         update job_roles set rejected_at = $4 where id = $3",
        entry.as_a(Kind::Property),
        location,
        job_role,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    let holders = sqlx::query_scalar!(
        r#"with held as (delete from proficiencies where location_id = $1 or job_role_id = $2 returning *),
                moved as (
                  insert into proficiencies (user_id, location_id, job_role_id)
                  select user_id, case when $1 is null then location_id else $3 end, case when $2 is null then job_role_id else $3 end
                  from held where $3::bigint is not null
                  on conflict do nothing
                )
           select distinct user_id as "user_id!" from held"#,
        location,
        job_role,
        into,
    );
    Ok(holders.fetch_all(tx.db()).await?)
}

pub async fn move_uses(tx: &mut Tx, entry: &Entry, into: i64) -> Result {
    sqlx::query!(
        "with shifts as (
           update commitments
           set location_id = case when $1::bigint is null then location_id else $3 end,
               job_role_id = case when $2::bigint is null then job_role_id else $3 end
           where location_id = $1 or job_role_id = $2
         )
         update posts
         set location_id = case when $1::bigint is null then location_id else $3 end,
             job_role_id = case when $2::bigint is null then job_role_id else $3 end
         where location_id = $1 or job_role_id = $2",
        entry.as_a(Kind::Location),
        entry.as_a(Kind::JobRole),
        into,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// Locked.
pub async fn live_posts(tx: &mut Tx, entry: &Entry) -> Result<Vec<Uuid>> {
    let posts = sqlx::query_scalar!(
        "select id from posts
         where (location_id = $1 or job_role_id = $2) and closed_at is null and expires_at > $3
         order by id
         for no key update",
        entry.as_a(Kind::Location),
        entry.as_a(Kind::JobRole),
        tx.now,
    );
    Ok(posts.fetch_all(tx.db()).await?)
}

pub async fn has_locations(tx: &mut Tx, entry: &Entry) -> Result<bool> {
    let location = sqlx::query!(
        "select id from catalog_entries where property_id = $1 limit 1",
        entry.as_a(Kind::Property)
    );
    Ok(location.fetch_optional(tx.db()).await?.is_some())
}
