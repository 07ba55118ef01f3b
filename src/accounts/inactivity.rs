//! A member who stays away is mailed at 3 months and deactivated at 5. Admins are exempt.

use super::{
    lifecycle::{self, Departure},
    store,
};
use crate::platform::{
    Site, Tx,
    jobs::{self, Job},
};
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Sweep;

impl Job for Sweep {
    const KIND: &str = "accounts.inactivity";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        tx.lock("standing").await?;
        // However long the site itself was down, nobody goes without a month's warning.
        let gone = sqlx::query_scalar!(
            "select id
             from users
             where is_active and rank <> 'admin' and last_seen_at + interval '5 months' <= $1
               and inactivity_mailed_at between last_seen_at and $1 - interval '30 days'
             for no key update",
            tx.now,
        );
        for id in gone.fetch_all(tx.db()).await? {
            let account = store::by_id(tx.db(), id).await?;
            lifecycle::deactivate(tx, None, &account, Departure::Idle, "Unused for 5 months").await?;
            let why = "You have not been here for 5 months, so your account is deactivated.";
            lifecycle::mail_way_back(tx, site, &account, why).await?;
        }

        let missed = sqlx::query_scalar!(
            "update users set inactivity_mailed_at = $1
             where is_active and rank <> 'admin' and last_seen_at + interval '3 months' <= $1
               and (inactivity_mailed_at is null or inactivity_mailed_at <= last_seen_at)
             returning id",
            tx.now,
        );
        for id in missed.fetch_all(tx.db()).await? {
            let letter =
                store::by_id(tx.db(), id).await?.letter(format!("We miss you at {}", site.profile.name));
            jobs::enqueue(tx, &letter.say(&site.profile.inactivity_message).button("Sign in", "/login"))
                .await?;
        }
        Ok(())
    }
}
