//! The master admin: a sign-in of its own, by name and authenticator code, that belongs to no account.

pub mod records;

use super::access;
use crate::platform::{
    Code, Error, Result, Site,
    http::{client::Client, cookies},
    limits::Limit,
    secret,
};
use anyhow::Context;
use chrono::TimeDelta;
use cookie::{Cookie, SameSite};
use totp_rs::{Builder, Secret, Totp};

const COOKIE: &str = "callboard_movies_admin";
const LIFE: TimeDelta = TimeDelta::hours(8);

const FAILURES: Limit = Limit {
    name: "movie_admin",
    most: 5,
    within: TimeDelta::minutes(15),
    refusal: "That was 5 wrong tries in 15 minutes.",
};
/// Six digits would not last against guesses from many addresses.
const GUESSES: Limit = Limit {
    name: "movie_admin_codes",
    most: 20,
    within: TimeDelta::hours(6),
    refusal: "There have been too many wrong tries.",
};

pub struct Master<'a> {
    site: &'a Site,
    username: &'a str,
    totp: Totp,
}

pub fn check_settings(site: &Site) -> anyhow::Result<()> {
    Master::configured(site).map(drop)
}

impl<'a> Master<'a> {
    fn configured(site: &'a Site) -> anyhow::Result<Option<Self>> {
        let given = [&site.settings.master_admin_username, &site.settings.master_admin_totp_secret];
        let (username, base32) = match given
            .map(|value| value.as_deref().map(str::trim).filter(|value| !value.is_empty()))
        {
            [Some(username), Some(base32)] => (username, base32.replace([' ', '='], "").to_ascii_uppercase()),
            [None, None] => return Ok(None),
            _ => anyhow::bail!("MASTER_ADMIN_USERNAME and MASTER_ADMIN_TOTP_SECRET must be set together."),
        };
        let totp = (Secret::try_from_base32(base32).ok())
            .and_then(|secret| Builder::new().with_secret(secret).build().ok())
            .context(
                "MASTER_ADMIN_TOTP_SECRET must be at least 26 characters of base32: A to Z and 2 to 7.",
            )?;
        Ok(Some(Self { site, username, totp }))
    }

    /// Without its settings, the master admin's page does not exist.
    pub fn of(site: &'a Site) -> Result<Self> {
        Self::configured(site).ok().flatten().ok_or_else(Error::not_found)
    }

    /// A new name or secret ends every open session.
    fn token_hash(&self, token: &str) -> Vec<u8> {
        secret::hash(&format!("{token} {} {}", self.username, self.totp.secret().to_base32()))
    }

    pub async fn is_here(&self) -> Result<bool> {
        let Some(token) = access::cookie(COOKIE) else { return Ok(false) };
        let login = sqlx::query!(
            "select expires_at from movie_admin_logins where token_hash = $1 and expires_at > $2",
            self.token_hash(&token),
            self.site.now(),
        );
        Ok(login.fetch_optional(&self.site.db).await?.is_some())
    }

    pub async fn sign_in(&self, client: &Client, username: &str, code: &str) -> Result {
        let mut tx = self.site.begin().await?;
        let attempt = FAILURES.take(&mut tx, client.address).await?;
        let named = secret::hash(username.trim()) == secret::hash(self.username);
        let guess = if named { Some(GUESSES.take(&mut tx, "all").await?) } else { None };
        let step = self.totp.check(&code.replace(' ', ""), tx.now.timestamp() as u64).filter(|_| named);
        let spending = sqlx::query!(
            "update movie_secrets set last_admin_step = $1 where last_admin_step < $1",
            step.map(|step| step as i64),
        );
        let unused = spending.execute(tx.db()).await?.rows_affected() == 1;
        let Some(guess) = guess.filter(|_| unused) else {
            tx.commit().await?;
            return Err(Error::new(Code::Forbidden, "That name and code do not match. A code works once.")
                .beside("code"));
        };
        attempt.forgive(&mut tx).await?;
        guess.forgive(&mut tx).await?;
        let token = secret::generate();
        sqlx::query!(
            "insert into movie_admin_logins (token_hash, expires_at) values ($1, $2)",
            self.token_hash(&token),
            tx.now + LIFE,
        )
        .execute(tx.db())
        .await?;
        tx.commit().await?;
        self.send_cookie(&token, LIFE)
    }

    pub async fn sign_out(&self) -> Result {
        let hash = self.token_hash(&access::cookie(COOKIE).unwrap_or_default());
        sqlx::query!("delete from movie_admin_logins where token_hash = $1", hash)
            .execute(&self.site.db)
            .await?;
        self.send_cookie("", TimeDelta::zero())
    }

    fn send_cookie(&self, token: &str, life: TimeDelta) -> Result {
        let usual = cookies::set(self.site, COOKIE, token, life.num_seconds());
        let mut cookie = Cookie::parse(usual.to_str().map_err(Error::internal)?).map_err(Error::internal)?;
        cookie.set_same_site(SameSite::Strict);
        cookies::send(cookie.to_string().try_into().map_err(Error::internal)?);
        Ok(())
    }
}

/// The first line of each of the master admin's server functions.
pub async fn enter() -> Result<Site> {
    let site = access::site()?;
    let master = Master::of(&site).map_err(|_| Error::sign_in())?;
    if master.is_here().await? { Ok(site.clone()) } else { Err(Error::sign_in()) }
}
