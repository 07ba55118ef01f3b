#[cfg(feature = "ssr")]
use crate::accounts::{
    api_tokens, devices, email_change,
    history::{self, Scope},
    lifecycle::{self, Departure},
    logins, recovery, signed_in,
};
use crate::{
    accounts::model::{EmailChange, PasswordForm, Security, TokenForm},
    platform::{ById, Done, Query, Result},
    ui::Rows,
};
use leptos::prelude::*;

#[server(endpoint = "accounts/security")]
pub async fn read_security(query: Query) -> Result<Security> {
    let (site, me) = signed_in()?;
    let history = history::page(&site, Scope::Own(me.id), "", query.parsed("after")).await?;
    Ok(Security { devices: devices::others(&site, &me).await?, history, email: me.email })
}

#[server(endpoint = "accounts/change_email")]
pub async fn change_email(form: EmailChange) -> Result<Done> {
    let (site, me) = signed_in()?;
    email_change::request(&site, &me, &super::door::parse_email(&form.email)?, &form).await?;
    Ok(Done::stay().saying("Unless that address has an account, a link is on its way to it."))
}

#[server(endpoint = "accounts/change_password")]
pub async fn change_password(form: PasswordForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    recovery::change(&site, &me, &form.password, &form.new_password).await?;
    Ok(Done::stay().saying("Your password is changed."))
}

#[server(endpoint = "accounts/sign_out_device")]
pub async fn sign_out_device(form: ById) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    logins::end(&mut tx, me.id, form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("It no longer has access."))
}

#[server(endpoint = "accounts/sign_out_others")]
pub async fn sign_out_others() -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    logins::end_all(&mut tx, me.id, Some(me.login_id)).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Your other devices and API tokens are signed out."))
}

#[server(endpoint = "accounts/deactivate")]
pub async fn deactivate_account() -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let account = lifecycle::take_turn(&mut tx, me.id).await?;
    if account.is_active() {
        lifecycle::deactivate(&mut tx, Some(me.id), &account, Departure::Chosen, "").await?;
    }
    tx.commit().await?;
    Ok(Done::restart_at("/").saying("Your account is deactivated."))
}

#[server(endpoint = "accounts/delete")]
pub async fn delete_account(form: PasswordForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    logins::confirm(&site, &me, &form.password).await?;
    let mut tx = site.begin().await?;
    let account = lifecycle::take_turn(&mut tx, me.id).await?;
    lifecycle::delete(&mut tx, Some(me.id), &account).await?;
    tx.commit().await?;
    Ok(Done::restart_at("/").saying("Your account is deleted."))
}

/// The member's tokens, and the one in the URL if it is theirs.
#[server(endpoint = "accounts/api_tokens")]
pub async fn read_api_tokens(query: Query) -> Result<(Rows, Option<String>)> {
    let (site, me) = signed_in()?;
    let fresh = query.get("token");
    let is_mine = logins::holder(&site, &fresh, true).await?.is_some_and(|holder| holder.id == me.id);
    Ok((api_tokens::list(&site, me.id).await?, is_mine.then_some(fresh)))
}

#[server(endpoint = "accounts/create_api_token")]
pub async fn create_api_token(form: TokenForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    let label = crate::platform::text::line(&form.label, "a name", 60)
        .map_err(|message| crate::platform::Error::field("label", message))?;
    logins::confirm(&site, &me, &form.password).await?;
    let mut tx = site.begin().await?;
    let token = api_tokens::create(&mut tx, &me, &label).await?;
    me.audit(&mut tx, "api_token_created", Some(me.id), &label).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/profile/tokens?token={token}")))
}
