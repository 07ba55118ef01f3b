//! What an operator who is locked out can do from the shell.

use super::{
    Email, Rank, block_list, lifecycle, logins,
    store::{self, Account},
    tokens::{self, Purpose, Token},
};
use crate::platform::{Site, audit};
use anyhow::{Context, Result, anyhow, ensure};

fn parse(email: &str) -> Result<Email> {
    Email::parse(email).map_err(|message| anyhow!(message))
}

async fn find(site: &Site, email: &str) -> Result<Account> {
    store::by_email(&site.db, &parse(email)?)
        .await?
        .with_context(|| format!("No account has the address {email}."))
}

/// Each active Admin's address and name.
pub async fn admins(site: &Site) -> Result<Vec<(String, String)>> {
    let admins = sqlx::query!(
        r#"select email as "email!", display_name from users where rank = 'admin' and is_active order by email"#
    );
    Ok(admins.map(|admin| (admin.email, admin.display_name)).fetch_all(&site.db).await?)
}

/// Verifies and reactivates the account too, where it needs that.
pub async fn grant_admin(site: &Site, email: &str) -> Result<()> {
    let id = find(site, email).await?.id;
    let mut tx = site.begin().await?;
    let account = lifecycle::take_turn(&mut tx, id).await?;
    if account.deactivated_as.is_some() {
        lifecycle::reactivate(&mut tx, None, &account).await?;
    }
    lifecycle::verify(&mut tx, site, None, &account).await?;
    lifecycle::set_rank(&mut tx, site, None, &account, Rank::Admin).await?;
    Ok(tx.commit().await?)
}

pub async fn reset_link(site: &Site, email: &str) -> Result<String> {
    let account = find(site, email).await?;
    let secret = tokens::issue(
        site,
        Purpose::Reset,
        &Token { user_id: Some(account.id), payload: account.email.clone().into() },
    )
    .await?;
    let mut tx = site.begin().await?;
    logins::FAILURES.reset(&mut tx, &account.email).await?;
    audit::record(&mut tx, audit::Entry::about(account.id, None, "reset_link_printed", "")).await?;
    tx.commit().await?;
    Ok(site.link(&format!("/auth/reset-password?token={secret}")))
}

pub async fn unblock(site: &Site, email: &str) -> Result<()> {
    let mut tx = site.begin().await?;
    ensure!(block_list::remove(&mut tx, None, parse(email)?.as_str()).await?, "{email} is not blocked.");
    Ok(tx.commit().await?)
}
