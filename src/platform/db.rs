use super::Result;
use anyhow::Context;
use chrono::{DateTime, Utc};
use sqlx::{
    ConnectOptions, Connection, PgConnection, PgPool, Postgres, Transaction,
    migrate::Migrator,
    postgres::{PgConnectOptions, PgPoolOptions},
};
use std::time::Duration;

pub static MIGRATOR: Migrator = sqlx::migrate!();

const CONNECTIONS: u32 = 20;
pub(super) const PATIENCE: Duration = Duration::from_secs(10);
/// A ping costs as much as a small query, so only a connection that has been idle for longer gets one.
pub(super) const TRUSTED_FOR: Duration = Duration::from_millis(250);

/// Connects, and brings the schema up to date.
pub async fn open(options: PgConnectOptions) -> anyhow::Result<PgPool> {
    // A pool would retry in silence until it timed out, and lose the cause.
    let mut first = options.connect().await.context("The database (DATABASE_URL) could not be reached")?;
    MIGRATOR.run(&mut first).await.context("The database could not be migrated")?;
    Ok(pool(options))
}

pub fn pool(options: PgConnectOptions) -> PgPool {
    PgPoolOptions::new()
        .max_connections(CONNECTIONS)
        .acquire_timeout(PATIENCE)
        .test_before_acquire(false)
        .before_acquire(|connection, about| {
            Box::pin(async move { Ok(about.idle_for < TRUSTED_FOR || connection.ping().await.is_ok()) })
        })
        .connect_lazy_with(options)
}

/// A transaction, and the one instant that everything in it is stamped with.
///
/// While you hold one, query through it and not through the pool: under load, every connection can be
/// held by a transaction that is waiting for another.
pub struct Tx {
    inner: Transaction<'static, Postgres>,
    pub now: DateTime<Utc>,
}

impl Tx {
    pub(super) fn new(inner: Transaction<'static, Postgres>, now: DateTime<Utc>) -> Self {
        Self { inner, now }
    }

    pub fn db(&mut self) -> &mut PgConnection {
        &mut self.inner
    }

    /// Makes transactions that name the same thing take turns, where there is no row to lock.
    pub async fn lock(&mut self, name: &str) -> Result {
        sqlx::query!("select from pg_advisory_xact_lock(hashtextextended($1, 0))", name)
            .execute(self.db())
            .await?;
        Ok(())
    }

    pub async fn commit(self) -> Result {
        Ok(self.inner.commit().await?)
    }
}

pub fn violates(error: &sqlx::Error, constraint: &str) -> bool {
    error.as_database_error().and_then(|error| error.constraint()) == Some(constraint)
}

/// Cuts rows fetched with `limit size + 1` down to one page, and gives the next page's cursor.
pub fn page<Row, Cursor>(rows: &mut Vec<Row>, size: i64, cursor: impl Fn(&Row) -> Cursor) -> Option<Cursor> {
    let more = rows.len() > size as usize;
    rows.truncate(size as usize);
    rows.last().filter(|_| more).map(cursor)
}
