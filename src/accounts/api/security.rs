#[cfg(feature = "ssr")]
use crate::accounts::{
    devices, email_change,
    history::{self, Scope},
    lifecycle::{self, Departure},
    logins, recovery, signed_in,
};
use crate::{
    accounts::model::{EmailChange, PasswordForm, Security},
    platform::{ById, Done, Query, Result},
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
    Ok(Done::stay().saying("That device is signed out."))
}

#[server(endpoint = "accounts/sign_out_others")]
pub async fn sign_out_others() -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    logins::end_all(&mut tx, me.id, Some(me.login_id)).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Your other devices are signed out."))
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
