//! Signing in and out. A login is a row, so ending it or changing its account takes effect at once.

use super::{
    Email, Member, Rank,
    lifecycle::{self, Departure},
    links::LINKS,
    password::Turn,
    registration, store,
};
use crate::platform::{
    Code, Error, Result, Site, Tx,
    http::{client::Client, cookies},
    limits::Limit,
    live, secret,
};
use axum::http::{HeaderMap, HeaderValue};
use chrono::TimeDelta;
use uuid::Uuid;

const COOKIE: &str = "callboard_login";
/// The longest that browsers keep a cookie.
const COOKIE_LIFE: TimeDelta = TimeDelta::days(400);
pub const IDLE_LIFE: TimeDelta = TimeDelta::days(90);
/// Use is noted this often, so that reading a page is not also a write.
const SEEN_EVERY: TimeDelta = TimeDelta::hours(1);

pub const FAILURES: Limit = Limit {
    name: "sign_in",
    most: 5,
    within: TimeDelta::minutes(15),
    refusal: "That was 5 wrong passwords in 15 minutes for this address.",
};

pub async fn identify(site: &Site, headers: &HeaderMap) -> Result<Option<Member>> {
    let Some(secret) = cookies::get(headers, COOKIE) else { return Ok(None) };
    holder(site, &secret, false).await
}

pub async fn holder(site: &Site, secret: &str, is_api_token: bool) -> Result<Option<Member>> {
    let now = site.now();
    let login = sqlx::query!(
        r#"select logins.id, logins.last_seen_at, user_id, display_name, email as "email!", rank as "rank: Rank"
           from logins join users on users.id = user_id
           where token_hash = $1 and logins.last_seen_at > $2 and is_active and (label is not null) = $3"#,
        secret::hash(secret),
        now - IDLE_LIFE,
        is_api_token,
    );
    let mut reader = site.readers.take().await?;
    let login = login.fetch_optional(reader.db()).await?;
    reader.finish();
    let Some(login) = login else { return Ok(None) };
    if now - login.last_seen_at >= SEEN_EVERY {
        sqlx::query!("update users set last_seen_at = $2 where id = $1", login.user_id, now)
            .execute(&site.db)
            .await?;
        sqlx::query!("update logins set last_seen_at = $2 where id = $1", login.id, now)
            .execute(&site.db)
            .await?;
    }
    Ok(Some(Member {
        id: login.user_id,
        name: login.display_name,
        email: login.email,
        rank: login.rank,
        login_id: login.id,
    }))
}

/// The account that this is the password of. Wrong ones count against the address.
pub async fn authenticate(site: &Site, email: &Email, password: &str) -> Result<Option<store::Account>> {
    let turn = Turn::wait().await?;
    let mut tx = site.begin().await?;
    let attempt = FAILURES.take(&mut tx, email.as_str()).await?;
    let account = store::by_email(tx.db(), email).await?;
    tx.commit().await?;
    if !turn.verify(password, account.as_ref().map(|account| account.password_hash.clone())).await? {
        return Ok(None);
    }
    // Otherwise the limit would show which addresses had no account until someone registered them.
    if account.as_ref().is_some_and(|account| account.verified_at.is_some()) {
        let mut tx = site.begin().await?;
        attempt.forgive(&mut tx).await?;
        tx.commit().await?;
    }
    Ok(account)
}

/// Asks a signed-in member for their password again, before something that cannot easily be undone.
pub async fn confirm(site: &Site, me: &Member, password: &str) -> Result<store::Account> {
    let email = Email::parse(&me.email).map_err(Error::internal)?;
    let account = authenticate(site, &email, password).await?.filter(|account| account.id == me.id);
    account.ok_or_else(|| Error::field("password", "That is not your password."))
}

/// Who signed in, and their cookie.
pub async fn sign_in(
    site: &Site,
    client: &Client,
    email: &str,
    password: &str,
) -> Result<(store::Account, HeaderValue)> {
    let email = Email::parse(email).map_err(|message| Error::field("email", message))?;
    let account = authenticate(site, &email, password).await?.ok_or_else(no_match)?;
    let refuse = |message| Err(Error::new(Code::Forbidden, message).beside("email"));
    if account.deactivated_as == Some(Departure::Moderated) {
        return refuse("This account has been deactivated. Ask a Leader to bring it back.");
    }
    let mut tx = site.begin().await?;
    if account.deactivated_as.is_some() {
        if LINKS.allows(&mut tx, email.as_str()).await? {
            lifecycle::mail_way_back(
                &mut tx,
                site,
                &account,
                "You asked to sign in, but your account is deactivated.",
            )
            .await?;
        }
        tx.commit().await?;
        return refuse("This account is deactivated. We have emailed you a link that brings it back.");
    }
    if account.verified_at.is_none() {
        if LINKS.allows(&mut tx, email.as_str()).await? {
            registration::mail_verification(&mut tx, site, &account, "").await?;
        }
        tx.commit().await?;
        return Err(no_match());
    }
    let cookie = start(&mut tx, site, client, account.id, &account.password_hash).await?;
    tx.commit().await?;
    Ok((account, cookie))
}

fn no_match() -> Error {
    Error::new(Code::SignIn, "That email address and password do not match. If you have just registered, open the link that we emailed first.").beside("password")
}

/// Refuses if the password has changed since `hash` was checked.
pub async fn start(
    tx: &mut Tx,
    site: &Site,
    client: &Client,
    user_id: Uuid,
    hash: &str,
) -> Result<HeaderValue> {
    let secret = secret::generate();
    let started = sqlx::query!(
        "with account as (
             update users set last_login_at = $4, last_seen_at = $4
             where id = $1 and password_hash = $5 and is_active
             returning id
         )
         insert into logins (id, user_id, token_hash, user_agent, created_at, last_seen_at)
         select gen_random_uuid(), id, $2, $3, $4, $4 from account",
        user_id,
        secret::hash(&secret),
        client.user_agent,
        tx.now,
        hash,
    );
    match started.execute(tx.db()).await?.rows_affected() {
        0 => Err(no_match()),
        _ => Ok(cookies::set(site, COOKIE, &secret, COOKIE_LIFE.num_seconds())),
    }
}

pub async fn end(tx: &mut Tx, user_id: Uuid, login_id: Uuid) -> Result {
    sqlx::query!("delete from logins where user_id = $1 and id = $2", user_id, login_id)
        .execute(tx.db())
        .await?;
    live::reauthorise(tx, user_id).await
}

pub async fn end_all(tx: &mut Tx, user_id: Uuid, except: Option<Uuid>) -> Result {
    sqlx::query!("delete from logins where user_id = $1 and id is distinct from $2", user_id, except)
        .execute(tx.db())
        .await?;
    live::reauthorise(tx, user_id).await
}

pub fn clear_cookie(site: &Site) {
    cookies::send(cookies::set(site, COOKIE, "", 0));
}
