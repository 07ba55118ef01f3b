//! Resetting and changing passwords.

use super::{
    Email, Member,
    links::{self, LINKS},
    logins,
    password::Password,
    registration, store,
    tokens::{self, Purpose},
};
use crate::platform::{Error, Result, Site, Tx, audit, jobs};
use uuid::Uuid;

pub async fn request(site: &Site, email: &Email) -> Result {
    let mut tx = site.begin().await?;
    LINKS.take(&mut tx, email.as_str()).await?;
    match store::by_email(tx.db(), email).await? {
        Some(account) if account.verified_at.is_none() => {
            store::contest(&mut tx, account.id).await?;
            registration::mail_verification(&mut tx, site, &account, "").await?;
        }
        Some(account) => {
            let letter = account
                .letter(format!("Reset your {} password", site.profile.name))
                .say("Use this link to choose a new password. It works once, for 24 hours.")
                .say("If you did not ask for it, you can ignore this: your password has not changed.")
                .button("Choose a new password", "/auth/reset-password");
            // The link is good only while the account still has the address that it went to.
            links::mail(&mut tx, Purpose::Reset, &account, &account.email, letter).await?;
        }
        None => {}
    }
    tx.commit().await
}

pub async fn reset(site: &Site, secret: &str, password: &str) -> Result {
    let password = Password::parse(password).map_err(|message| Error::field("password", message))?;
    tokens::peek(site, Purpose::Reset, secret).await?.ok_or_else(tokens::used_up)?;
    let hash = password.hash().await?;

    let mut tx = site.begin().await?;
    let token = tokens::spend(&mut tx, Purpose::Reset, secret).await?;
    let account = token.account(&mut tx).await?;
    if token.payload != account.email {
        return Err(tokens::used_up());
    }
    replace(&mut tx, &account, &hash, "password_reset", None).await?;
    tx.commit().await
}

pub async fn change(site: &Site, me: &Member, current: &str, new: &str) -> Result {
    let new = Password::parse(new).map_err(|message| Error::field("new_password", message))?;
    let checked = logins::confirm(site, me, current).await?;
    let hash = new.hash().await?;
    let mut tx = site.begin().await?;
    let account = store::lock(&mut tx, me.id).await?;
    if account.password_hash != checked.password_hash {
        return Err(Error::field("password", "Your password has just been changed."));
    }
    replace(&mut tx, &account, &hash, "password_changed", Some(me.login_id)).await?;
    tx.commit().await
}

async fn replace(
    tx: &mut Tx,
    account: &store::Account,
    hash: &str,
    action: &str,
    keep_login: Option<Uuid>,
) -> Result {
    store::set_password(tx, account.id, hash).await?;
    logins::end_all(tx, account.id, keep_login).await?;
    tokens::revoke(tx, account.id).await?;
    if keep_login.is_none() {
        jobs::enqueue(tx, &super::lifecycle::Recovered { member: account.id }).await?;
    }
    logins::FAILURES.reset(tx, &account.email).await?;
    audit::record(tx, audit::Entry::about(account.id, Some(account.id), action, "")).await?;
    let letter = account
        .letter("Your password was changed")
        .say("Your password has been changed, and your other devices were signed out.")
        .say("If that was not you, reset it now.")
        .button("Reset my password", "/forgot-password");
    jobs::enqueue(tx, &letter).await
}
