//! The jobs that forget people.

use super::succession::erase;
use crate::{
    accounts::lifecycle::Deleted,
    movies::access,
    platform::{
        Site, Tx,
        jobs::{self, Job},
    },
};
use chrono::{DateTime, Months, Utc};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// A guest who has not been seen since this is gone, whether or not a job has deleted them yet.
pub fn cutoff(now: DateTime<Utc>) -> DateTime<Utc> {
    now - Months::new(12)
}

#[derive(Default, Serialize, Deserialize)]
pub struct Sweep;

impl Job for Sweep {
    const KIND: &str = "movies.sweep";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let idle = sqlx::query_scalar!(
            "with cached as (delete from movie_tmdb_cache where expires_at <= $1),
                  logins as (delete from movie_admin_logins where expires_at <= $1),
                  rolls as (delete from movie_rolls where rolled_at < $1 - interval '1 day')
             select id from movie_people where member_id is null and last_active_at <= $2",
            tx.now,
            cutoff(tx.now),
        );
        for guest in idle.fetch_all(tx.db()).await? {
            jobs::enqueue(tx, &Expire { guest }).await?;
        }
        Ok(())
    }
}

#[derive(Serialize, Deserialize)]
pub struct Expire {
    guest: Uuid,
}

impl Job for Expire {
    const KIND: &str = "movies.expire";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        access::lock(tx, self.guest).await?;
        let idle = sqlx::query!(
            "select id from movie_people where id = $1 and last_active_at <= $2",
            self.guest,
            cutoff(tx.now)
        );
        if idle.fetch_optional(tx.db()).await?.is_some() {
            erase(tx, self.guest).await?;
        }
        Ok(())
    }
}

#[derive(Serialize, Deserialize)]
pub struct Forget(Deleted);

impl Job for Forget {
    const KIND: &str = Deleted::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        Ok(erase(tx, self.0.member).await?)
    }
}
