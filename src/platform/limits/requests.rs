//! The general request limit. A write per request would cost more than most pages, so each process
//! counts in memory and trades totals with Postgres once a second.

use crate::platform::Result;
use chrono::{DateTime, TimeDelta, Utc};
use sqlx::PgPool;
use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
};

const PERIOD_SECONDS: i64 = 15 * 60;

pub fn period(now: DateTime<Utc>) -> i64 {
    now.timestamp() / PERIOD_SECONDS
}

#[derive(Default)]
pub struct RequestCounter(Mutex<Counts>);

#[derive(Default)]
struct Counts {
    period: i64,
    totals: HashMap<String, i64>,
    unsaved: HashMap<String, i64>,
}

impl RequestCounter {
    /// Counts a request. Past the limit, gives the time until the count starts again.
    pub fn count(&self, client: String, limit: u32, now: DateTime<Utc>) -> Result<(), TimeDelta> {
        let mut counts = self.during(period(now));
        let total = counts.totals.entry(client.clone()).or_default();
        if *total >= limit.into() {
            return Err(TimeDelta::seconds(PERIOD_SECONDS - now.timestamp() % PERIOD_SECONDS));
        }
        *total += 1;
        *counts.unsaved.entry(client).or_default() += 1;
        Ok(())
    }

    pub async fn share(&self, db: &PgPool, now: DateTime<Utc>) -> Result {
        let period = period(now);
        let (clients, requests): (Vec<_>, Vec<_>) = self.during(period).unsaved.drain().unzip();
        if clients.is_empty() {
            return Ok(());
        }
        let shared = sqlx::query!(
            "insert into request_counts (client, period, requests)
             select client, $3, requests
             from unnest($1::text[], $2::bigint[]) as counted (client, requests)
             order by client
             on conflict (client, period) do update set requests = request_counts.requests + excluded.requests
             returning client, requests",
            &clients,
            &requests,
            period,
        )
        .fetch_all(db)
        .await?;
        let mut counts = self.during(period);
        if counts.period == period {
            for row in shared {
                let since = counts.unsaved.get(&row.client).copied().unwrap_or_default();
                counts.totals.insert(row.client, row.requests + since);
            }
        }
        Ok(())
    }

    fn during(&self, period: i64) -> MutexGuard<'_, Counts> {
        let mut counts = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if counts.period < period {
            *counts = Counts { period, ..Counts::default() };
        }
        counts
    }
}
