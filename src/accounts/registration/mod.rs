//! Registering and verifying. No answer here shows whether an address has an account.

pub mod block_list;
mod handshake;

use super::{
    DisplayName, Email, Rank, invites,
    links::{self, LINKS},
    logins,
    model::Registration,
    password::Password,
    person::is_staff_address,
    store::{self, Account},
    tokens::{self, Purpose},
};
use crate::platform::{Checks, Error, Result, Site, Tx, http::client::Client, jobs};
use axum::http::HeaderValue;
use serde::{Deserialize, Serialize};

/// What a verification link confirms. Anyone can register an unverified address again, so each link
/// carries the name and password of the registration that sent it.
#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub name: String,
    password_hash: String,
    next: String,
}

pub fn parse(checks: &mut Checks, form: &Registration) -> (DisplayName, Email, Password) {
    let name = DisplayName::check(checks, &form.first_name, &form.last_name);
    (
        name,
        checks.field("email", Email::parse(&form.email)),
        checks.field("password", Password::parse(&form.password)),
    )
}

pub async fn register(site: &Site, client: &Client, form: &Registration, next: &str) -> Result {
    if !invites::admits(site, &form.token).await? {
        return Err(invites::needed());
    }
    let mut checks = Checks::default();
    let (name, email, password) = parse(&mut checks, form);
    checks.require("terms", form.terms, "Agree to the terms to create an account.");
    checks.finish()?;
    handshake::check(site, client, &email, [&form.identity_1, &form.identity_2, &form.identity_3]).await?;
    let hash = password.hash().await?;

    let mut tx = site.begin().await?;
    LINKS.take(&mut tx, email.as_str()).await?;
    invites::spend(&mut tx, site, &form.token).await?;
    let created = store::register(&mut tx, site, &email, &name, &hash).await?;
    let account = store::by_email(tx.db(), &email).await?.ok_or_else(Error::not_found)?;
    if created.is_some() {
        mail_verification(&mut tx, site, &account, next).await?;
    } else {
        let letter = account
            .letter(format!("You already have a {} account", site.profile.name))
            .say("Someone tried to register with this address. If it was you, sign in, or reset your password there.")
            .say("If it was not you, nothing has changed and you can ignore this.")
            .button("Sign in", "/login");
        jobs::enqueue(&mut tx, &letter).await?;
    }
    tx.commit().await
}

pub async fn resend(site: &Site, email: &Email) -> Result {
    let mut tx = site.begin().await?;
    LINKS.take(&mut tx, email.as_str()).await?;
    if let Some(account) =
        store::by_email(tx.db(), email).await?.filter(|account| account.verified_at.is_none())
    {
        mail_verification(&mut tx, site, &account, "").await?;
    }
    tx.commit().await
}

pub async fn mail_verification(tx: &mut Tx, site: &Site, account: &Account, next: &str) -> Result {
    let pending = Pending {
        name: account.display_name.clone(),
        password_hash: account.password_hash.clone(),
        next: next.into(),
    };
    let letter = account
        .letter(format!("Confirm your email for {}", site.profile.name))
        .say("Confirm this address to finish creating your account. The link works for 24 hours.")
        .say("If you did not register, you can ignore this.")
        .button("Confirm my email", "/verify");
    links::mail(tx, Purpose::Verify, account, pending, letter).await
}

pub fn starting_rank(site: &Site, email: &str) -> Rank {
    if is_staff_address(site, email) { Rank::CoPro } else { Rank::Cast }
}

/// Signs the new member in. Gives their cookie, and where they were headed when they registered.
pub async fn verify(
    site: &Site,
    client: &Client,
    secret: &str,
    password: &str,
) -> Result<(HeaderValue, String)> {
    tokens::peek(site, Purpose::Verify, secret).await?.ok_or_else(tokens::used_up)?;
    let chosen = match Password::parse(password) {
        Ok(password) => Ok(password.hash().await?),
        Err(message) => Err(Error::field("password", message)),
    };
    let mut tx = site.begin().await?;
    let token = tokens::spend(&mut tx, Purpose::Verify, secret).await?;
    let account = token.account(&mut tx).await?;
    let mut pending: Pending = serde_json::from_value(token.payload)?;
    if account.is_contested {
        pending.password_hash = chosen?;
    }
    let rank = starting_rank(site, &account.email);
    if !store::verify(&mut tx, account.id, &pending.name, &pending.password_hash, rank).await? {
        return Err(tokens::used_up());
    }
    let cookie = logins::start(&mut tx, site, client, account.id, &pending.password_hash).await?;
    tx.commit().await?;
    Ok((cookie, pending.next))
}
