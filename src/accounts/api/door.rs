//! The server functions that are open to people who are not signed in.

use crate::{
    accounts::model::{Credentials, Door, Link, Redemption, Registration},
    platform::{Done, Query, Result},
};
#[cfg(feature = "ssr")]
use crate::{
    accounts::{
        Email, Rank, email_change, invites, lifecycle, logins, proficiencies, recovery, registration, setup,
        store,
        tokens::{self, Purpose},
        viewer,
    },
    platform::{
        Error, Site,
        http::{client::Client, cookies, forms::local_path},
        profile::Area,
    },
};
use leptos::prelude::*;

#[server(endpoint = "accounts/door")]
pub async fn read_door(query: Query) -> Result<Door> {
    let site = Site::current();
    let demo =
        [(Rank::Cast, "cast1"), (Rank::CoPro, "copro"), (Rank::Leader, "leader"), (Rank::Admin, "admin")];
    let demo = demo.into_iter().filter(|_| site.settings.demo);
    let code = query.get("invite");
    Ok(Door {
        invite: invites::admits(&site, &code).await?.then_some(code),
        signed_in: viewer().is_some(),
        next: local_path(&query.get("next")).unwrap_or_default().into(),
        checks: site
            .profile
            .identity
            .checks
            .iter()
            .map(|check| (check.label.clone(), check.numeric))
            .collect(),
        demo_accounts: demo.map(|(rank, name)| (rank.name(&site), format!("{name}@example.com"))).collect(),
        demo_mail: site.settings.demo && site.mailer.folder().is_some(),
    })
}

#[server(endpoint = "accounts/register")]
pub async fn register(form: Registration) -> Result<Done> {
    let next = local_path(&form.next).unwrap_or_default();
    registration::register(&Site::current(), &Client::current(), &form, next).await?;
    Ok(Done::goto(Query::default().with("next", next).at("/register/sent")))
}

#[server(endpoint = "accounts/resend")]
pub async fn resend(form: Credentials) -> Result<Done> {
    registration::resend(&Site::current(), &parse_email(&form.email)?).await?;
    Ok(Done::stay().saying("If that address is waiting to be confirmed, a new link is on its way."))
}

#[server(endpoint = "accounts/link")]
pub async fn read_link(purpose: String, token: String) -> Result<Link> {
    let site = Site::current();
    let purpose = Purpose::parse(&purpose).ok_or_else(Error::not_found)?;
    let found = tokens::peek(&site, purpose, &token).await?;
    let needs_password =
        match found.as_ref().and_then(|found| found.user_id).filter(|_| purpose == Purpose::Verify) {
            Some(id) => store::by_id(&site.db, id).await?.is_contested,
            None => false,
        };
    let owner = match found {
        None => None,
        Some(found) if purpose == Purpose::Verify => {
            Some(serde_json::from_value::<registration::Pending>(found.payload)?.name)
        }
        Some(found) if purpose == Purpose::ChangeEmail => {
            Some(serde_json::from_value::<email_change::Pending>(found.payload)?.email)
        }
        Some(found) => match found.user_id {
            Some(id) => Some(store::by_id(&site.db, id).await?.display_name),
            None => Some(site.profile.name.clone()),
        },
    };
    Ok(Link { token, owner, needs_password })
}

#[server(endpoint = "accounts/verify")]
pub async fn verify(form: Redemption) -> Result<Done> {
    let site = Site::current();
    let (cookie, next) = registration::verify(&site, &Client::current(), &form.token, &form.password).await?;
    cookies::send(cookie);
    Ok(Done::restart_at(first_page(&site, &next, false)).saying("Your email is confirmed. Welcome!"))
}

#[server(endpoint = "accounts/sign_in")]
pub async fn sign_in(form: Credentials) -> Result<Done> {
    let site = Site::current();
    let (account, cookie) = logins::sign_in(&site, &Client::current(), &form.email, &form.password).await?;
    let settled = !proficiencies::of(&site.db, account.id).await?.is_empty();
    cookies::send(cookie);
    Ok(Done::restart_at(first_page(&site, &form.next, settled)))
}

#[server(endpoint = "accounts/forgot_password")]
pub async fn forgot_password(form: Credentials) -> Result<Done> {
    recovery::request(&Site::current(), &parse_email(&form.email)?).await?;
    Ok(Done::goto("/forgot-password/sent"))
}

#[server(endpoint = "accounts/reset_password")]
pub async fn reset_password(form: Redemption) -> Result<Done> {
    recovery::reset(&Site::current(), &form.token, &form.password).await?;
    Ok(Done::restart_at("/login").saying("Your password is changed. Sign in with it."))
}

#[server(endpoint = "accounts/confirm_email")]
pub async fn confirm_email(form: Redemption) -> Result<Done> {
    email_change::confirm(&Site::current(), &form.token).await?;
    Ok(Done::restart_at("/login").saying("Your email is changed. Sign in with it."))
}

#[server(endpoint = "accounts/reactivate")]
pub async fn reactivate(form: Redemption) -> Result<Done> {
    lifecycle::come_back(&Site::current(), &form.token).await?;
    Ok(Done::restart_at("/login").saying("Welcome back. Sign in to carry on."))
}

#[server(endpoint = "accounts/set_up")]
pub async fn set_up(form: Registration) -> Result<Done> {
    cookies::send(setup::create_admin(&Site::current(), &Client::current(), &form).await?);
    Ok(Done::restart_at("/").saying("You are this site's admin."))
}

#[cfg(feature = "ssr")]
pub(super) fn parse_email(typed: &str) -> Result<Email> {
    Email::parse(typed).map_err(|message| Error::field("email", message))
}

/// A board is empty until its member has a proficiency, so they pick those first.
#[cfg(feature = "ssr")]
fn first_page(site: &Site, next: &str, has_proficiencies: bool) -> String {
    let usual = if has_proficiencies || !site.has(Area::Board) { "/" } else { "/profile/proficiencies" };
    local_path(next).unwrap_or(usual).into()
}
