//! The first admin, made through a link that only the operator sees.

use super::{
    Rank, logins,
    model::Registration,
    registration, store,
    tokens::{self, Purpose, Token},
};
use crate::platform::{Checks, Error, Result, Site, audit, http::client::Client};
use axum::http::HeaderValue;

/// `None` once the site has an admin.
pub async fn setup_link(site: &Site) -> Result<Option<String>> {
    if store::has_admin(&site.db).await? {
        return Ok(None);
    }
    let secret =
        tokens::issue(site, Purpose::SetUp, &Token { user_id: None, payload: serde_json::Value::Null })
            .await?;
    Ok(Some(site.link(&format!("/setup?token={secret}"))))
}

pub async fn create_admin(site: &Site, client: &Client, form: &Registration) -> Result<HeaderValue> {
    tokens::peek(site, Purpose::SetUp, &form.token).await?.ok_or_else(tokens::used_up)?;
    let mut checks = Checks::default();
    let (name, email, password) = registration::parse(&mut checks, form);
    checks.finish()?;
    let hash = password.hash().await?;

    let mut tx = site.begin().await?;
    tokens::spend(&mut tx, Purpose::SetUp, &form.token).await?;
    if store::has_admin(tx.db()).await? {
        return Err(tokens::used_up());
    }
    let taken = || Error::field("email", "That address already has an account. Use another for the admin.");
    let id = store::register(&mut tx, site, &email, &name, &hash).await?.ok_or_else(taken)?;
    store::verify(&mut tx, id, &name.0, &hash, Rank::Admin).await?;
    audit::record(
        &mut tx,
        audit::Entry { actor: Some(id), action: "site_set_up", subject: Some(id), detail: "" },
    )
    .await?;
    let cookie = logins::start(&mut tx, site, client, id, &hash).await?;
    tx.commit().await?;
    Ok(cookie)
}
