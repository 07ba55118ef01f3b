use super::{GiveUp, Job};
use crate::platform::{Result, Site, Tx};
use anyhow::anyhow;
use chrono::TimeDelta;
use futures::{FutureExt, future::BoxFuture};
use serde_json::Value;
use std::{collections::HashMap, panic::AssertUnwindSafe, time::Duration};
use tokio_util::sync::CancellationToken;

/// With `retry_delay`, about two days of trying.
const ATTEMPTS: i32 = 56;
const IDLE: Duration = Duration::from_millis(500);

type Run = for<'a> fn(Value, &'a Site, &'a mut Tx) -> BoxFuture<'a, anyhow::Result<()>>;

/// The jobs that this process knows how to run. It leaves any other kind in the queue.
#[derive(Default)]
pub struct Registry {
    handlers: HashMap<&'static str, Vec<Run>>,
    recurring: HashMap<&'static str, TimeDelta>,
}

impl Registry {
    pub fn add<J: Job>(&mut self) {
        self.handlers.entry(J::KIND).or_default().push(|payload, site, tx| {
            Box::pin(async move { serde_json::from_value::<J>(payload)?.run(site, tx).await })
        });
    }

    /// A unit-struct job with one row, shared by all processes, that is put back after each run.
    pub fn every<J: Job + Default>(&mut self, interval: TimeDelta) {
        self.add::<J>();
        self.recurring.insert(J::KIND, interval);
    }

    pub async fn schedule_recurring(&self, site: &Site) -> Result {
        for kind in self.recurring.keys() {
            let mut tx = site.begin().await?;
            super::insert(&mut tx, kind, Value::Null, Some(kind), site.now()).await?;
            tx.commit().await?;
        }
        Ok(())
    }

    pub async fn work(&self, site: &Site, stop: &CancellationToken) {
        while !stop.is_cancelled() {
            if !self.run_one(site).await.unwrap_or(false) {
                stop.run_until_cancelled(tokio::time::sleep(IDLE)).await;
            }
        }
    }

    /// Runs the job that has been due longest. False when none is due.
    pub async fn run_one(&self, site: &Site) -> Result<bool> {
        let kinds: Vec<String> = self.handlers.keys().map(|&kind| kind.into()).collect();
        let mut tx = site.begin().await?;
        let due = sqlx::query!(
            "select id, kind, payload, attempts
             from jobs
             where failed_at is null and run_at <= $1 and kind = any($2)
             order by run_at, id
             limit 1
             for update skip locked",
            tx.now,
            &kinds,
        )
        .fetch_optional(tx.db())
        .await?;
        let Some(job) = due else { return Ok(false) };

        sqlx::query!("savepoint job").execute(tx.db()).await?;
        let running = AssertUnwindSafe(async {
            for run in &self.handlers[job.kind.as_str()] {
                run(job.payload.clone(), site, &mut tx).await?;
            }
            anyhow::Ok(())
        });
        let outcome = running.catch_unwind().await.unwrap_or_else(|_| Err(anyhow!("the job panicked")));
        let interval = self.recurring.get(job.kind.as_str());
        match (outcome, interval) {
            (Ok(()), None) => sqlx::query!("delete from jobs where id = $1", job.id).execute(tx.db()).await?,
            (Ok(()), Some(interval)) => {
                let next = tx.now + *interval;
                sqlx::query!(
                    "update jobs set run_at = $2, attempts = 0, last_error = null where id = $1",
                    job.id,
                    next
                )
                .execute(tx.db())
                .await?
            }
            (Err(error), _) => {
                let attempts = job.attempts + 1;
                let gave_up = interval.is_none() && (attempts >= ATTEMPTS || error.is::<GiveUp>());
                let error = format!("{error:#}").replace('\0', "");
                tracing::warn!(job = job.id, kind = job.kind, attempts, gave_up, error, "a job failed");
                sqlx::query!("rollback to savepoint job").execute(tx.db()).await?;
                sqlx::query!(
                    "update jobs set attempts = $2, last_error = $3, run_at = $4, failed_at = $5 where id = $1",
                    job.id,
                    attempts,
                    error,
                    tx.now + retry_delay(attempts),
                    gave_up.then_some(tx.now),
                )
                .execute(tx.db())
                .await?
            }
        };
        tx.commit().await?;
        Ok(true)
    }
}

/// Four seconds, doubling up to an hour.
fn retry_delay(attempts: i32) -> TimeDelta {
    TimeDelta::seconds(2 << attempts.min(11)).min(TimeDelta::hours(1))
}
