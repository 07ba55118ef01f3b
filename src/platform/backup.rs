//! A backup is a `pg_dump` archive of the whole database. Its table of migrations is its format's version, and
//! restoring an older one migrates it.

use super::{Site, Tx, jobs::Job, postgres};
use anyhow::{Context, Result, ensure};
use chrono::{Days, NaiveDate};
use serde::{Deserialize, Serialize};
use sqlx::{ConnectOptions, postgres::PgConnectOptions};
use std::{fs::DirBuilder, os::unix::fs::DirBuilderExt, path::Path, process::Stdio};
use tokio::process::Command;

const DAILY_NAME: &str = "callboard-%Y-%m-%d.dump";

/// Appears under its name only once it is whole, readable by its owner alone.
pub async fn write(database: &PgConnectOptions, file: &Path) -> Result<()> {
    let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = tempfile::NamedTempFile::new_in(folder)
        .with_context(|| format!("Cannot write in {}", folder.display()))?;
    run(client("pg_dump", database)?
        .args(["--format=custom", "--no-owner", "--no-privileges"])
        .stdout(draft.reopen()?))
    .await?;
    draft.as_file().sync_all()?;
    draft.persist(file)?;
    Ok(())
}

/// All of it or none, and only into a database that has no tables.
pub async fn restore(database: &PgConnectOptions, file: &Path) -> Result<()> {
    let archive = || std::fs::File::open(file).with_context(|| format!("Cannot read {}", file.display()));
    let contents =
        run(client("pg_restore", database)?.arg("--list").stdin(archive()?).stdout(Stdio::piped())).await;
    ensure!(
        contents.is_ok_and(|contents| contents.contains("_sqlx_migrations")),
        "{} is not a whole Callboard backup.",
        file.display()
    );

    let mut connection =
        database.connect().await.context("The database (DATABASE_URL) could not be reached")?;
    let tables = sqlx::query_scalar!(
        r#"select count(*) as "count!" from pg_tables where schemaname = current_schema()"#
    )
    .fetch_one(&mut connection)
    .await?;
    ensure!(
        tables == 0,
        "That database is not empty. Restore into a new database, or a new CALLBOARD_DATA_DIR."
    );
    let options = ["--single-transaction", "--no-owner", "--no-privileges", "--dbname="];
    run(client("pg_restore", database)?.args(options).stdin(archive()?)).await.map(drop)
}

/// The connection goes in the environment, where other users cannot read the password.
fn client(program: &str, database: &PgConnectOptions) -> Result<Command> {
    let mut command =
        Command::new(postgres::programs(None).map_or_else(|_| program.into(), |folder| folder.join(program)));
    let url = database.to_url_lossy();
    match database.get_socket() {
        Some(socket) => command.env("PGHOST", socket),
        None => command.env("PGHOST", database.get_host()),
    };
    command.env("PGPORT", database.get_port().to_string()).env("PGUSER", database.get_username());
    command.envs(database.get_database().map(|name| ("PGDATABASE", name)));
    let password = url.password().and_then(|encoded| form_urlencoded::parse(encoded.as_bytes()).next());
    command.envs(password.map(|(password, _)| ("PGPASSWORD", password.into_owned())));
    for (name, value) in url.query_pairs().filter(|(name, _)| name == "sslmode" || name == "sslrootcert") {
        command.env(format!("PG{}", name.to_uppercase()), value.trim_start_matches("file: "));
    }
    command.stdin(Stdio::null()).stderr(Stdio::piped()).kill_on_drop(true);
    Ok(command)
}

async fn run(command: &mut Command) -> Result<String> {
    let program = command.as_std().get_program().display().to_string();
    let output = command
        .spawn()
        .with_context(|| format!("Backups need {program}, from Postgres's client programs"))?
        .wait_with_output()
        .await?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr).trim());
    Ok(String::from_utf8_lossy(&output.stdout).into())
}

#[derive(Default, Serialize, Deserialize)]
pub struct Daily;

impl Job for Daily {
    const KIND: &str = "platform.backup";

    async fn run(self, site: &Site, _: &mut Tx) -> Result<()> {
        let (folder, today) = (site.settings.data_dir.join("backups"), site.moment().today());
        site.settings.create_data_dir()?;
        DirBuilder::new().recursive(true).mode(0o700).create(&folder)?;
        write(&site.db.connect_options(), &folder.join(today.format(DAILY_NAME).to_string())).await?;
        for file in folder.read_dir()?.flatten() {
            let made = NaiveDate::parse_from_str(&file.file_name().to_string_lossy(), DAILY_NAME);
            if made.is_ok_and(|made| made + Days::new(site.settings.backup_days.into()) <= today) {
                std::fs::remove_file(file.path())?;
            }
        }
        Ok(())
    }
}
