use crate::{
    accounts::model::{Profile, ProfileEdit},
    platform::{Done, Result},
};
#[cfg(feature = "ssr")]
use crate::{
    accounts::{DisplayName, logins, parse_phone, signed_in, store},
    platform::Checks,
};
use leptos::prelude::*;

#[server(endpoint = "accounts/profile")]
pub async fn read_profile() -> Result<Profile> {
    let (site, me) = signed_in()?;
    store::by_id(&site.db, me.id).await?.profile(&site).await
}

#[server(endpoint = "accounts/edit_profile")]
pub async fn edit_profile(form: ProfileEdit) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut checks = Checks::default();
    let name = DisplayName::check(&mut checks, &form.first_name, &form.last_name);
    let phone = checks.field("phone", parse_phone(&form.phone));
    checks.finish()?;
    let mut tx = site.begin().await?;
    store::set_profile(&mut tx, me.id, &name, phone.as_deref()).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Profile saved."))
}

#[server(endpoint = "accounts/sign_out")]
pub async fn sign_out() -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    logins::end(&mut tx, me.id, me.login_id).await?;
    tx.commit().await?;
    logins::clear_cookie(&site);
    Ok(Done::restart_at("/").saying("You are signed out."))
}
