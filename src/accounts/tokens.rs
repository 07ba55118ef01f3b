//! The single-use secrets in links.

use super::store::{self, Account};
use crate::platform::{Error, Result, Site, Tx, jobs::Job, secret, text_enum};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

const LIFE: TimeDelta = TimeDelta::hours(24);

text_enum! {
    Purpose { Verify = "verify", Reset = "reset", SetUp = "set_up", ChangeEmail = "change_email", Return = "return" }
}

pub struct Token {
    pub user_id: Option<Uuid>,
    pub payload: serde_json::Value,
}

impl Token {
    /// The account that it was issued to, locked.
    pub async fn account(&self, tx: &mut Tx) -> Result<Account> {
        store::lock(tx, self.user_id.ok_or_else(used_up)?).await
    }
}

/// Commits at once, so that the link works the moment it is read.
pub async fn issue(site: &Site, purpose: Purpose, token: &Token) -> Result<String> {
    let secret = secret::generate();
    sqlx::query!(
        "insert into tokens (token_hash, purpose, user_id, payload, expires_at) values ($1, $2, $3, $4, $5)",
        secret::hash(&secret),
        purpose.as_str(),
        token.user_id,
        token.payload,
        site.now() + LIFE,
    )
    .execute(&site.db)
    .await?;
    Ok(secret)
}

/// Looks without using: mail scanners open links too.
pub async fn peek(site: &Site, purpose: Purpose, secret: &str) -> Result<Option<Token>> {
    let token = sqlx::query_as!(
        Token,
        "select user_id, payload from tokens where token_hash = $1 and purpose = $2 and expires_at > $3",
        secret::hash(secret),
        purpose.as_str(),
        site.now(),
    );
    Ok(token.fetch_optional(&site.db).await?)
}

/// Uses the token up, along with the person's others for the same purpose.
pub async fn spend(tx: &mut Tx, purpose: Purpose, secret: &str) -> Result<Token> {
    let spent = sqlx::query!(
        r#"with presented as (
               select user_id from tokens where token_hash = $1 and purpose = $2 and expires_at > $3
           )
           delete from tokens using presented
           where purpose = $2 and tokens.user_id is not distinct from presented.user_id
           returning tokens.user_id, payload, token_hash = $1 as "presented!""#,
        secret::hash(secret),
        purpose.as_str(),
        tx.now,
    )
    .fetch_all(tx.db())
    .await?;
    let token = spent.into_iter().find(|token| token.presented).ok_or_else(used_up)?;
    Ok(Token { user_id: token.user_id, payload: token.payload })
}

pub async fn revoke(tx: &mut Tx, user_id: Uuid) -> Result {
    sqlx::query!("delete from tokens where user_id = $1", user_id).execute(tx.db()).await?;
    Ok(())
}

pub fn used_up() -> Error {
    Error::conflict("That link has been used, or has expired.")
}

/// Deletes tokens and logins that no longer work.
#[derive(Default, Serialize, Deserialize)]
pub struct Expire;

impl Job for Expire {
    const KIND: &str = "accounts.expire";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!(
            "with expired as (delete from tokens where expires_at <= $1)
             delete from logins where last_seen_at <= $2",
            tx.now,
            tx.now - super::logins::IDLE_LIFE,
        )
        .execute(tx.db())
        .await?;
        Ok(())
    }
}
