//! Mail that carries a secret link. The job makes the secret as it sends, so the queue never holds one.

use super::{
    store::Account,
    tokens::{self, Purpose, Token},
};
use crate::platform::{
    Result, Site, Tx,
    jobs::{self, Job},
    limits::Limit,
    mail::{self, Letter},
};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// Counted per address, whether or not it has an account.
pub const LINKS: Limit = Limit {
    name: "links",
    most: 5,
    within: TimeDelta::hours(1),
    refusal: "We send at most 5 links an hour to one address.",
};

#[derive(Serialize, Deserialize)]
pub struct MailLink {
    purpose: Purpose,
    user_id: Uuid,
    payload: serde_json::Value,
    /// Its button's path still lacks the token.
    letter: Letter,
}

impl Job for MailLink {
    const KIND: &str = "accounts.link";

    async fn run(mut self, site: &Site, _: &mut Tx) -> anyhow::Result<()> {
        let secret =
            tokens::issue(site, self.purpose, &Token { user_id: Some(self.user_id), payload: self.payload })
                .await?;
        if let Some((_, path)) = &mut self.letter.button {
            *path = format!("{path}?token={secret}");
        }
        mail::send(site, &self.letter).await
    }
}

pub async fn mail(
    tx: &mut Tx,
    purpose: Purpose,
    account: &Account,
    payload: impl Serialize,
    letter: Letter,
) -> Result {
    jobs::enqueue(
        tx,
        &MailLink { purpose, user_id: account.id, payload: serde_json::to_value(payload)?, letter },
    )
    .await
}

impl Account {
    pub fn letter(&self, subject: impl Into<String>) -> Letter {
        Letter::new(&self.email, &self.display_name, subject)
    }
}
