//! Rate limits. They are kept in Postgres, so that they hold across processes and restarts.

mod requests;

pub use requests::{RequestCounter, period};

use super::{Code, Error, Result, Tx};
use chrono::TimeDelta;

/// An exact limit over a rolling window.
pub struct Limit {
    pub name: &'static str,
    pub most: i64,
    pub within: TimeDelta,
    /// What is limited, and to what: "You can send 20 flags a day."
    pub refusal: &'static str,
}

/// One counted use.
pub struct Hit(i64);

impl Limit {
    /// Counts one use by `who`, or refuses it. A use that is rolled back is not counted.
    pub async fn take(&self, tx: &mut Tx, who: impl std::fmt::Display) -> Result<Hit> {
        let bucket = format!("{}:{who}", self.name);
        tx.lock(&bucket).await?;
        let used = sqlx::query!(
            r#"select count(*) as "count!", min(expires_at) as frees_at
               from limit_hits
               where bucket = $1 and expires_at > $2"#,
            bucket,
            tx.now,
        )
        .fetch_one(tx.db())
        .await?;
        if let Some(frees_at) = used.frees_at.filter(|_| used.count >= self.most) {
            let wait = crate::time::wait(frees_at - tx.now);
            return Err(Error::new(Code::TooMany, format!("{} Try again in {wait}.", self.refusal)));
        }
        let id = sqlx::query_scalar!(
            "insert into limit_hits (bucket, expires_at) values ($1, $2) returning id",
            bucket,
            tx.now + self.within,
        )
        .fetch_one(tx.db())
        .await?;
        Ok(Hit(id))
    }

    /// Like `take`, for callers that carry on quietly past the limit.
    pub async fn allows(&self, tx: &mut Tx, who: impl std::fmt::Display) -> Result<bool> {
        match self.take(tx, who).await {
            Err(error) if error.code == Code::TooMany => Ok(false),
            taken => taken.map(|_| true),
        }
    }

    pub async fn reset(&self, tx: &mut Tx, who: impl std::fmt::Display) -> Result {
        let bucket = format!("{}:{who}", self.name);
        sqlx::query!("delete from limit_hits where bucket = $1", bucket).execute(tx.db()).await?;
        Ok(())
    }
}

impl Hit {
    /// For limits on failures: count the attempt first, so that a burst cannot outrun the count, and
    /// forgive it when it succeeds.
    pub async fn forgive(self, tx: &mut Tx) -> Result {
        sqlx::query!("delete from limit_hits where id = $1", self.0).execute(tx.db()).await?;
        Ok(())
    }
}
