#[cfg(feature = "ssr")]
use crate::{
    accounts,
    movies::{
        access,
        model::{Colour, Face},
        people::{self, guests, recovery, succession},
        privacy,
    },
    platform::{
        Error,
        http::{client::Client, forms::local_path},
    },
};
use crate::{
    movies::{
        forms::{CodeForm, FaceForm},
        model::Account,
    },
    platform::{Done, Query, Result},
};
use leptos::prelude::*;

#[cfg(feature = "ssr")]
fn guest_face(form: &FaceForm) -> Result<Face> {
    let name = people::parse_name(&form.name, people::NAME_LIMIT)
        .map_err(|message| Error::field("name", message))?;
    Ok(Face { colour: Colour::parse(&form.colour).unwrap_or_else(|| Colour::suiting(&name)), name })
}

/// Where someone was heading before they had a name.
#[cfg(feature = "ssr")]
fn onward(next: &str) -> &str {
    local_path(next).filter(|path| path.starts_with("/movies")).unwrap_or("/movies")
}

#[cfg(feature = "ssr")]
fn show_code(next: &str) -> Done {
    Done::restart_at(Query::default().with("next", onward(next)).at("/movies/code"))
}

/// Where to go on to, and whether this browser already has someone to go as.
#[server(endpoint = "movies/door")]
pub async fn read_door(query: Query) -> Result<(String, bool)> {
    let known = access::viewer(&access::site()?).await?.is_some();
    Ok((onward(&query.get("next")).into(), known))
}

#[server(endpoint = "movies/privacy")]
pub async fn read_privacy() -> Result<Vec<(String, String)>> {
    Ok(privacy::sections(&access::site()?))
}

#[server(endpoint = "movies/start")]
pub async fn start_as_guest(form: FaceForm) -> Result<Done> {
    let site = access::site()?;
    if access::viewer(&site).await?.is_none() {
        guests::create(&site, &Client::current(), &guest_face(&form)?).await?;
    }
    Ok(show_code(&form.next))
}

#[server(endpoint = "movies/recover")]
pub async fn recover_guest(form: CodeForm) -> Result<Done> {
    recovery::claim(&access::site()?, &Client::current(), &form.code).await?;
    Ok(show_code(&form.next).saying("Welcome back. That code is used up, so here is your next."))
}

/// Where to go on to, and a new recovery code if there is one to show.
#[server(endpoint = "movies/code")]
pub async fn read_code(query: Query) -> Result<(String, Option<String>)> {
    let (site, me) = access::enter().await?;
    // A member can recover a guest too, to bring its lists along.
    let guest = guests::current(&site).await?.unwrap_or(me);
    Ok((onward(&query.get("next")).into(), recovery::unsaved(&site, guest.id).await?))
}

#[server(endpoint = "movies/code_saved")]
pub async fn code_saved(form: CodeForm) -> Result<Done> {
    recovery::put_away(&access::enter().await?.0);
    Ok(Done::goto(onward(&form.next)))
}

#[server(endpoint = "movies/new_code")]
pub async fn new_code() -> Result<Done> {
    let (site, me) = access::enter_as_guest().await?;
    recovery::renew(&site, me.id).await?;
    Ok(show_code("/movies/me"))
}

#[server(endpoint = "movies/account")]
pub async fn read_account() -> Result<Account> {
    let (_, me) = access::enter().await?;
    Ok(Account { me: me.face(), is_guest: me.is_guest })
}

#[server(endpoint = "movies/set_face")]
pub async fn set_face(form: FaceForm) -> Result<Done> {
    let (site, me) = access::enter().await?;
    let face = match me.is_guest {
        true => guest_face(&form)?,
        false => Face { colour: Colour::parse(&form.colour).unwrap_or(me.colour), name: me.name },
    };
    let mut tx = access::reading(&site, me.id).await?;
    people::set_face(&mut tx, me.id, &face).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Saved."))
}

#[server(endpoint = "movies/adopt")]
pub async fn adopt_guest() -> Result<Done> {
    accounts::signed_in()?;
    let (site, me) = access::enter().await?;
    let guest = guests::current(&site).await?.ok_or_else(Error::not_found)?;
    let mut tx = site.begin().await?;
    succession::adopt(&mut tx, me.id, guest.id).await?;
    tx.commit().await?;
    guests::clear_cookies(&site);
    Ok(Done::stay().saying("Those lists are now in your account."))
}

#[server(endpoint = "movies/sign_out")]
pub async fn sign_guest_out() -> Result<Done> {
    let (site, me) = access::enter_as_guest().await?;
    guests::sign_out(&site, me.id).await?;
    Ok(Done::restart_at("/movies").saying("You are signed out."))
}

#[server(endpoint = "movies/erase_me")]
pub async fn erase_me() -> Result<Done> {
    let (site, me) = access::enter().await?;
    let mut tx = site.begin().await?;
    succession::erase(&mut tx, me.id).await?;
    tx.commit().await?;
    if me.is_guest {
        guests::clear_cookies(&site);
    }
    Ok(Done::restart_at("/movies").saying("Your movie data is deleted."))
}
