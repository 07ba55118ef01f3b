use crate::{
    accounts::model::{Profile, ProfileEdit},
    platform::{Done, Result},
};
#[cfg(feature = "ssr")]
use crate::{
    accounts::{DisplayName, logins, person::parse_phone, proficiencies, signed_in, store},
    platform::Checks,
};
use leptos::prelude::*;

#[server(endpoint = "accounts/profile")]
pub async fn read_profile() -> Result<Profile> {
    let (site, me) = signed_in()?;
    let (account, moment) = (store::by_id(&site.db, me.id).await?, site.moment());
    let (first_name, initial) = DisplayName::parts(&me.name);
    Ok(Profile {
        first_name: first_name.into(),
        initial: initial.into(),
        name: account.display_name,
        email: account.email,
        phone: account.phone.unwrap_or_default(),
        rank: account.rank.name(&site),
        joined: moment.long_date(account.created_at),
        last_login: account.last_login_at.map(|at| moment.date_and_time(at)).unwrap_or_default(),
        proficiencies: proficiencies::of(&site.db, me.id).await?.len(),
    })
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
