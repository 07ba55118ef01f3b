//! Tries each thing that the server depends on, and changes nothing.

use crate::{
    movies,
    platform::{
        Site,
        clock::Clock,
        db,
        mail::{self, Letter},
        profile::Profile,
        settings::Settings,
    },
    schedule::reader,
};
use anyhow::{Result, ensure};
use sqlx::ConnectOptions;

pub async fn run(settings: Settings, mail_to: Option<String>) -> Result<()> {
    let profile = Profile::load(&settings.profile)?;
    let (database, _postgres) = super::database(&settings)?;
    let site = Site::new(settings, profile, db::pool(database.clone()), Clock::default())?;
    let mut failures = 0;
    let mut report = |name: &str, outcome: Result<String>| match outcome {
        Ok(detail) => println!("ok      {name}: {detail}"),
        Err(error) => {
            failures += 1;
            println!("FAILED  {name}: {error:#}");
        }
    };
    let valid = site.settings.require_mail().and(movies::check_settings(&site));
    report("settings", valid.map(|()| format!("{} at {}", site.profile.name, site.link(""))));
    report("database", describe(database).await);
    report("mail", try_mail(&site, mail_to).await);
    report(
        "screenshots",
        Ok(if reader::reads_screenshots() { "Tesseract is installed" } else { "off, without Tesseract" }
            .into()),
    );
    ensure!(failures == 0, "Not every check passed.");
    Ok(())
}

async fn describe(database: sqlx::postgres::PgConnectOptions) -> Result<String> {
    let mut connection = database.connect().await?;
    let version = connection.server_version_num().unwrap_or_default() / 10_000;
    ensure!(version >= 15, "Postgres {version} is older than 15.");
    let applied: i64 = sqlx::query_scalar("select count(*) from _sqlx_migrations")
        .fetch_one(&mut connection)
        .await
        .unwrap_or(0);
    let known = db::MIGRATOR.iter().count() as i64;
    ensure!(applied <= known, "It was migrated by a newer Callboard than this one.");
    Ok(format!("Postgres {version}, with {} migrations still to run", known - applied))
}

async fn try_mail(site: &Site, to: Option<String>) -> Result<String> {
    let Some(to) = to else { return site.mailer.probe().await };
    mail::send(
        site,
        &Letter::new(&to, "there", format!("A test from {}", site.profile.name)).say("Mail works."),
    )
    .await?;
    Ok(format!("sent a letter to {to}"))
}
