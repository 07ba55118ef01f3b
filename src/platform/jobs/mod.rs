//! Side effects, queued in the transaction that causes them.
//!
//! A job runs inside a transaction that holds its row. What it writes commits together with its removal
//! from the queue, and a killed process frees it at once. What it sends to the outside world may go twice.

pub mod failures;
mod worker;

pub use worker::Registry;

use super::{Result, Site, Tx};
use chrono::{DateTime, Utc};
use serde::{Serialize, de::DeserializeOwned};

/// Its serialised form is stored, so a later release must still read it.
///
/// Jobs that share a `KIND` all run, in one transaction. That is how an area hears of an event in an area
/// that it imports.
pub trait Job: Serialize + DeserializeOwned + Send + Sync + 'static {
    const KIND: &str;

    /// An event that only other areas act on leaves this out.
    fn run(self, _site: &Site, _tx: &mut Tx) -> impl Future<Output = anyhow::Result<()>> + Send {
        async { Ok(()) }
    }
}

/// The error of a job that retrying cannot help.
#[derive(Debug)]
pub struct GiveUp(pub String);

impl std::fmt::Display for GiveUp {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for GiveUp {}

pub async fn enqueue<J: Job>(tx: &mut Tx, job: &J) -> Result {
    let now = tx.now;
    enqueue_at(tx, job, now).await
}

pub async fn enqueue_at<J: Job>(tx: &mut Tx, job: &J, run_at: DateTime<Utc>) -> Result {
    insert(tx, J::KIND, serde_json::to_value(job)?, None, run_at).await
}

async fn insert(
    tx: &mut Tx,
    kind: &str,
    payload: serde_json::Value,
    unique_key: Option<&str>,
    run_at: DateTime<Utc>,
) -> Result {
    sqlx::query!(
        "insert into jobs (kind, payload, unique_key, run_at)
         values ($1, $2, $3, $4)
         on conflict (unique_key) do nothing",
        kind,
        payload,
        unique_key,
        run_at,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
