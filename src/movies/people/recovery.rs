//! Recovery codes. A salted hash cannot be looked up, so a keyed digest finds the row and Argon2id confirms it.

use super::{guests, retention};
use crate::{
    accounts::password::{Password, Turn},
    movies::access,
    platform::{
        Error, Result, Site, Tx,
        http::{client::Client, cookies},
        limits::Limit,
        live,
    },
};
use chrono::TimeDelta;
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;
use uuid::Uuid;

const ALPHABET: &[u8] = b"ACDEFGHJKLMNPQRTUVWXY23456789abdefhimnrty";
const LENGTH: usize = 24;
/// Carries a new code to the page that shows it, so that it is never stored or put in a URL.
const COOKIE: &str = "callboard_recovery";
const SHOWN_FOR: TimeDelta = TimeDelta::minutes(15);

const FAILURES: Limit = Limit {
    name: "movie_recovery",
    most: 5,
    within: TimeDelta::minutes(15),
    refusal: "That was 5 wrong codes in 15 minutes.",
};
const RENEWALS: Limit = Limit {
    name: "movie_recovery_codes",
    most: 10,
    within: TimeDelta::hours(1),
    refusal: "You can make 10 recovery codes an hour.",
};

pub(super) struct Recovery {
    code: String,
    pub digest: Vec<u8>,
    pub hash: String,
}

impl Recovery {
    pub async fn issue(site: &Site) -> Result<Self> {
        let code: String =
            (0..LENGTH).map(|_| char::from(ALPHABET[rand::random_range(..ALPHABET.len())])).collect();
        let hash = Password::parse(&code).map_err(Error::internal)?.hash().await?;
        Ok(Self { digest: digest(site, &code).await?, hash, code })
    }

    pub fn hand_over(&self, site: &Site) {
        cookies::send(cookies::set(site, COOKIE, &self.code, SHOWN_FOR.num_seconds()));
    }

    /// False when the guest's code is no longer the one with the digest `replacing`.
    async fn save(&self, tx: &mut Tx, guest: Uuid, replacing: Option<&[u8]>) -> Result<bool> {
        let saving = sqlx::query!(
            "update movie_people set recovery_digest = $2, recovery_hash = $3, last_active_at = $4
             where id = $1 and recovery_digest = coalesce($5, recovery_digest)",
            guest,
            self.digest,
            self.hash,
            tx.now,
            replacing,
        );
        Ok(saving.execute(tx.db()).await?.rows_affected() == 1)
    }
}

async fn digest(site: &Site, code: &str) -> Result<Vec<u8>> {
    let key = sqlx::query_scalar!("select recovery_key from movie_secrets").fetch_one(&site.db).await?;
    let keyed = Hmac::<Sha256>::new_from_slice(&key).map_err(Error::internal)?;
    Ok(keyed.chain_update(code).finalize().into_bytes().to_vec())
}

/// The code that this browser was just given, until its guest says that it is saved.
pub async fn unsaved(site: &Site, guest: Uuid) -> Result<Option<String>> {
    let Some(code) = access::cookie(COOKIE) else { return Ok(None) };
    let digest = digest(site, &code).await?;
    let current =
        sqlx::query!("select id from movie_people where id = $1 and recovery_digest = $2", guest, digest);
    Ok(current.fetch_optional(&site.db).await?.map(|_| code))
}

pub fn put_away(site: &Site) {
    cookies::send(cookies::set(site, COOKIE, "", 0));
}

/// Signs this browser in as the code's guest, and replaces the code.
pub async fn claim(site: &Site, client: &Client, typed: &str) -> Result {
    let wrong =
        || Error::field("code", "That code is wrong, or has been used. Capitals and small letters differ.");
    let code: String = typed.chars().filter(char::is_ascii_alphanumeric).take(LENGTH + 1).collect();
    let digest = digest(site, &code).await?;

    let mut tx = site.begin().await?;
    let attempt = FAILURES.take(&mut tx, client.address).await?;
    let guest = sqlx::query!(
        "select id, recovery_hash from movie_people where recovery_digest = $1 and last_active_at > $2",
        digest,
        retention::cutoff(tx.now),
    );
    let guest = guest.fetch_optional(tx.db()).await?;
    tx.commit().await?;
    let guest = guest.ok_or_else(wrong)?;
    if !Turn::wait().await?.verify(&code, guest.recovery_hash).await? {
        return Err(wrong());
    }

    let next = Recovery::issue(site).await?;
    let mut tx = site.begin().await?;
    if !next.save(&mut tx, guest.id, Some(&digest)).await? {
        return Err(wrong());
    }
    attempt.forgive(&mut tx).await?;
    guests::welcome(site, tx, guest.id, &next).await
}

/// For a lost code or a lost phone: every other device is signed out.
pub async fn renew(site: &Site, guest: Uuid) -> Result {
    let mut tx = site.begin().await?;
    RENEWALS.take(&mut tx, guest).await?;
    tx.commit().await?;

    let next = Recovery::issue(site).await?;
    let mut tx = site.begin().await?;
    if !next.save(&mut tx, guest, None).await? {
        return Err(Error::sign_in());
    }
    sqlx::query!("delete from movie_logins where person_id = $1", guest).execute(tx.db()).await?;
    live::reauthorise(&mut tx, guest).await?;
    guests::welcome(site, tx, guest, &next).await
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn a_code_holds_128_bits_and_no_look_alikes() {
        let letters: HashSet<_> = ALPHABET.iter().collect();
        assert!((letters.len() as f64).log2() * LENGTH as f64 >= 128.0);
        assert!(b"0Oo1IlSsZzB".iter().all(|letter| !letters.contains(letter)));
    }
}
