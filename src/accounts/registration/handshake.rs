//! The profile's identity checks, and the block list that failing them leads to.

use crate::{
    accounts::Email,
    platform::{Checks, Result, Site, Tx, audit, http::client::Client, limits::Limit},
};
use chrono::TimeDelta;

const FAILURES_TO_BLOCK: i32 = 5;

/// Past this, an address's failures are still refused but no longer counted, so it cannot block a
/// list of other people's emails.
const COUNTED_FAILURES: Limit = Limit {
    name: "handshake",
    most: 3 * FAILURES_TO_BLOCK as i64,
    within: TimeDelta::hours(24),
    refusal: "",
};

pub async fn check(site: &Site, client: &Client, email: &Email, answers: [&str; 3]) -> Result {
    let identity = &site.profile.identity;
    let mut tx = site.begin().await?;
    tx.lock(&format!("handshake:{}", email.as_str())).await?;
    super::block_list::refuse(&mut tx, email).await?;
    if identity.checks.iter().zip(answers).all(|(check, answer)| check.pattern.is_match(answer.trim())) {
        sqlx::query!("delete from registration_failures where email = $1", email.as_str())
            .execute(tx.db())
            .await?;
        return tx.commit().await;
    }
    if COUNTED_FAILURES.allows(&mut tx, client.address).await? {
        count_failure(&mut tx, client, email).await?;
    }
    tx.commit().await?;

    // Every answer is marked and emptied, so that the reply does not say which was wrong.
    let mut checks = Checks::default();
    for number in 1..=identity.checks.len() {
        let message = if number == 1 { &identity.failure } else { "Enter this again." };
        checks.require(&format!("identity_{number}"), false, message);
    }
    checks.finish()
}

async fn count_failure(tx: &mut Tx, client: &Client, email: &Email) -> Result {
    let blocked_at = sqlx::query_scalar!(
        "insert into registration_failures as record (email, failures, last_address, updated_at)
         values ($1, 1, $2, $3)
         on conflict (email) do update
             set failures = record.failures + 1, last_address = $2, updated_at = $3,
                 blocked_at = case when record.failures + 1 >= $4 then $3 end
         returning blocked_at",
        email.as_str(),
        client.address.to_string(),
        tx.now,
        FAILURES_TO_BLOCK,
    );
    if blocked_at.fetch_one(tx.db()).await?.is_some() {
        audit::record(
            tx,
            audit::Entry { actor: None, action: "email_blocked", subject: None, detail: email.as_str() },
        )
        .await?;
    }
    Ok(())
}
