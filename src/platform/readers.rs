//! A few connections kept apart from the pool, for the reads that nearly every request makes.
//!
//! The pool pings each connection that comes back, which costs as much as a small query, and lends the one that
//! has been idle longest, whose server process has gone cold. These are lent newest first, and without the ping.

use super::{Error, Result, db};
use sqlx::{ConnectOptions, Connection, Executor, PgConnection, PgPool, postgres::PgConnectOptions};
use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Instant,
};
use tokio::sync::{Semaphore, SemaphorePermit};

const CONNECTIONS: usize = 8;
/// These reads are index look-ups in pages that stay in memory, and planning one costs more than running it.
const TUNING: &str = "set plan_cache_mode = force_generic_plan; set random_page_cost = 1.1";

pub struct Readers {
    options: Arc<PgConnectOptions>,
    turns: Semaphore,
    idle: Mutex<Vec<(PgConnection, Instant)>>,
}

/// Dropped without `finish`, as it is after an error, it closes its connection.
pub struct Reader<'a> {
    connection: PgConnection,
    readers: &'a Readers,
    _turn: SemaphorePermit<'a>,
}

impl Readers {
    pub fn beside(pool: &PgPool) -> Self {
        Self { options: pool.connect_options(), turns: Semaphore::new(CONNECTIONS), idle: Mutex::default() }
    }

    pub async fn take(&self) -> Result<Reader<'_>> {
        let taking = async {
            let turn = self.turns.acquire().await.map_err(Error::internal)?;
            Ok(Reader { connection: self.connection().await?, readers: self, _turn: turn })
        };
        tokio::time::timeout(db::PATIENCE, taking).await.map_err(|_| Error::busy())?
    }

    async fn connection(&self) -> Result<PgConnection> {
        let newest = self.idle().pop();
        if let Some((mut connection, since)) = newest
            && (since.elapsed() < db::TRUSTED_FOR || connection.ping().await.is_ok())
        {
            return Ok(connection);
        }
        // Boxed, so that every request's future does not carry room for it.
        let mut connection = Box::pin(self.options.connect()).await?;
        connection.execute(TUNING).await?;
        Ok(connection)
    }

    fn idle(&self) -> MutexGuard<'_, Vec<(PgConnection, Instant)>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Reader<'_> {
    pub fn db(&mut self) -> &mut PgConnection {
        &mut self.connection
    }

    pub fn finish(self) {
        self.readers.idle().push((self.connection, Instant::now()));
    }
}
