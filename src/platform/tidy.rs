use super::{Site, Tx, jobs::Job, limits};
use serde::{Deserialize, Serialize};

/// Deletes the platform's rows that no query looks at any more.
#[derive(Default, Serialize, Deserialize)]
pub struct Tidy;

impl Job for Tidy {
    const KIND: &str = "platform.tidy";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "with hits as (delete from limit_hits where expires_at <= $1),
                  counts as (delete from request_counts where period < $2),
                  failures as (delete from jobs where failed_at < $1 - interval '30 days')
             delete from request_keys where created_at < $1 - interval '7 days'",
            tx.now,
            limits::period(tx.now),
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}
