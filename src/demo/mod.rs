//! Sample data for `callboard demo`, dated around today. The people and places are invented.

mod answers;
mod chats;
mod help;
mod mail;
mod moderation;
mod movies;
mod people;
mod posts;
mod rosters;
mod schedules;

use crate::{
    accounts::proficiencies,
    platform::{
        Site,
        http::{Route, json::Body},
    },
};
use anyhow::{Result, ensure};

#[derive(clap::Args)]
pub struct Size {
    /// How many members to make (at least 33)
    #[arg(long, default_value_t = 60, value_parser = clap::value_parser!(u32).range(..=1_000_000))]
    pub members: u32,
    /// How many posts to make (at least 66)
    #[arg(long, default_value_t = 150, value_parser = clap::value_parser!(u32).range(..=1_000_000))]
    pub posts: u32,
}

pub fn routes(site: &Site) -> Vec<Route> {
    let clock = site.settings.test_clock.then(|| ("/demo/clock", axum::routing::post(advance)));
    [("/demo/mail", axum::routing::get(mail::page))]
        .into_iter()
        .chain(clock)
        .filter(|_| site.settings.demo)
        .collect()
}

async fn advance(axum::extract::State(site): axum::extract::State<Site>, Body(minutes): Body<u16>) {
    site.clock.set(site.now() + chrono::TimeDelta::minutes(minutes.into()));
}

/// Keeps what is there if it was made today at this size, and otherwise starts afresh.
pub async fn fill(site: &Site, size: &Size) -> Result<()> {
    let description =
        format!("{} {} {} {}", site.moment().today(), site.profile.name, size.members, size.posts);
    let mut tx = site.begin().await?;
    let found = sqlx::query!(
        r#"select exists (select from users where not is_demo) as "real_accounts!",
                  exists (select from demo_seed where description = $1) as "current!""#,
        description,
    )
    .fetch_one(tx.db())
    .await?;
    ensure!(
        !found.real_accounts,
        "This database has real accounts, and the demo would replace them. Unset DATABASE_URL, or name an empty database."
    );
    if found.current {
        return Ok(());
    }
    let tables = "users, properties, job_roles, jobs, limit_hits, request_keys, audit_log, registration_failures, invites, slot_templates, demo_seed";
    sqlx::raw_sql(sqlx::AssertSqlSafe(format!("truncate {tables} restart identity cascade")))
        .execute(tx.db())
        .await?;
    tx.commit().await?;
    proficiencies::stock_catalog(site).await?;

    let mut tx = site.begin().await?;
    let people = people::create(&mut tx, site, size.members as usize).await?;
    posts::create(&mut tx, site, &people, size.posts as usize).await?;
    moderation::create(&mut tx, &people).await?;
    schedules::create(&mut tx, site, &people).await?;
    rosters::create(&mut tx, site, &people).await?;
    help::create(&mut tx, site, &people).await?;
    sqlx::query!("insert into demo_seed (description) values ($1)", description).execute(tx.db()).await?;
    tx.commit().await?;
    answers::create(site, &people).await?;
    chats::create(site, &people).await?;
    movies::create(site, &people).await?;
    sqlx::raw_sql("analyze").execute(&site.db).await?;
    Ok(())
}
