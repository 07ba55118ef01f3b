//! Forgotten passwords.

use super::{
    Email,
    links::{self, LINKS},
    logins,
    password::Password,
    registration, store,
    tokens::{self, Purpose},
};
use crate::platform::{Error, Result, Site, audit, jobs};

pub async fn request(site: &Site, email: &Email) -> Result {
    let mut tx = site.begin().await?;
    LINKS.take(&mut tx, email.as_str()).await?;
    match store::by_email(tx.db(), email).await? {
        Some(account) if account.verified_at.is_none() => registration::mail_verification(&mut tx, site, &account, "").await?,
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
    let account = store::by_id(tx.db(), token.user_id.ok_or_else(tokens::used_up)?).await?;
    if token.payload != account.email {
        return Err(tokens::used_up());
    }
    store::set_password(&mut tx, account.id, &hash).await?;
    logins::end_all(&mut tx, account.id, None).await?;
    logins::FAILURES.reset(&mut tx, &account.email).await?;
    let id = Some(account.id);
    audit::record(&mut tx, audit::Entry { actor: id, action: "password_reset", subject: id, detail: "" }).await?;
    let letter = account
        .letter("Your password was changed")
        .say("Your password has been reset, and every device was signed out.")
        .say("If that was not you, reset it again now.")
        .button("Reset my password", "/forgot-password");
    jobs::enqueue(&mut tx, &letter).await?;
    tx.commit().await
}
