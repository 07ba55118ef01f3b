//! The `callboard` command: one file per subcommand.

mod admin;
mod backup;
mod check;
mod demo;
mod schedule;
mod serve;

use crate::platform::{
    Site, clock::Clock, db, postgres::PrivatePostgres, profile::Profile, settings::Settings,
};
use anyhow::Result;
use clap::{Parser, Subcommand};
use std::{io::IsTerminal, path::PathBuf, process::ExitCode};
use tracing_subscriber::EnvFilter;

#[derive(Parser)]
#[command(name = "callboard", version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate the database and serve the site
    Serve,
    /// Serve sample data, from a data folder of its own
    Demo(crate::demo::Size),
    /// Print the shifts in a file, as an import would read them
    Schedule(schedule::Args),
    /// Write the whole database to a file, even while the site is serving
    Backup {
        /// [default: callboard-TIME.dump]
        file: Option<PathBuf>,
    },
    /// Read a backup into an empty database
    Restore { file: PathBuf },
    /// Test the settings, the database and mail
    Check {
        /// Also send a letter to this address
        #[arg(long)]
        mail_to: Option<String>,
    },
    /// Manage accounts from the shell
    #[command(subcommand)]
    Admin(admin::Action),
}

pub fn main() -> ExitCode {
    let cli = Cli::parse();
    match start_logging().and_then(|()| run(cli)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("callboard: {error:#}");
            ExitCode::FAILURE
        }
    }
}

#[tokio::main]
async fn run(Cli { command, settings }: Cli) -> Result<()> {
    match command {
        Command::Serve => serve::run(settings).await,
        Command::Schedule(arguments) => schedule::run(arguments, Profile::load(&settings.profile)?.time_zone),
        Command::Backup { file } => backup::write(settings, file).await,
        Command::Restore { file } => backup::restore(settings, file).await,
        Command::Check { mail_to } => check::run(settings, mail_to).await,
        Command::Admin(action) => admin::run(settings, action).await,
        Command::Demo(size) => demo::run(settings, size).await,
    }
}

/// Lines for a person at a terminal, JSON for anything else.
fn start_logging() -> Result<()> {
    let levels = std::env::var("CALLBOARD_LOG").unwrap_or_else(|_| "warn,callboard=info".into());
    let filter = EnvFilter::try_new(levels)
        .map_err(|error| anyhow::anyhow!("CALLBOARD_LOG is not valid: {error}."))?;
    let logs = tracing_subscriber::fmt().with_env_filter(filter).with_writer(std::io::stderr);
    if std::io::stderr().is_terminal() {
        logs.init()
    } else {
        logs.json().flatten_event(true).init()
    }
    Ok(())
}

/// The site, and its private Postgres if it has one, which stops when it is dropped.
async fn open(settings: Settings) -> Result<(Site, Option<PrivatePostgres>)> {
    let profile = Profile::load(&settings.profile)?;
    let (options, postgres) = database(&settings)?;
    Ok((Site::new(settings, profile, db::open(options).await?, Clock::default())?, postgres))
}

fn database(settings: &Settings) -> Result<(sqlx::postgres::PgConnectOptions, Option<PrivatePostgres>)> {
    Ok(match settings.database()? {
        Some(options) => (options, None),
        None => {
            settings.create_data_dir()?;
            let postgres = PrivatePostgres::start(&settings.data_dir)?;
            (postgres.options(), Some(postgres))
        }
    })
}
