//! Who is asking, and transactions in which Postgres itself keeps them to their own lists.
//!
//! Locks are taken in one order: the person, then lists by id.

use super::{
    lists::{
        movies,
        store::{self, List},
    },
    people::{self, Person, guests},
};
use crate::{
    accounts::{self, Member},
    platform::{Error, Result, Site, Tx, http, live::Audience, profile::Area},
};
use axum::{
    extract::FromRequestParts,
    http::{HeaderMap, request::Parts},
};
use uuid::Uuid;

pub fn site() -> Result<Site> {
    let site = Site::current();
    site.require(Area::Movies)?;
    Ok(site)
}

pub fn cookie(name: &str) -> Option<String> {
    http::with_request(|request| http::cookies::get(&request.headers, name)).flatten()
}

/// A member comes before a guest in the same browser.
pub async fn viewer(site: &Site) -> Result<Option<Person>> {
    match accounts::viewer() {
        Some(member) => people::of_member(site, member.id, &member.name).await.map(Some),
        None => guests::current(site).await,
    }
}

pub async fn enter() -> Result<(Site, Person)> {
    let site = site()?;
    let me = viewer(&site).await?.ok_or_else(Error::sign_in)?;
    Ok((site, me))
}

pub async fn enter_as_guest() -> Result<(Site, Person)> {
    enter().await.and_then(|(site, me)| if me.is_guest { Ok((site, me)) } else { Err(Error::not_found()) })
}

/// The id of whoever is asking, for plain axum routes.
pub struct Asker(pub Uuid);

impl FromRequestParts<Site> for Asker {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, site: &Site) -> Result<Self> {
        site.require(Area::Movies)?;
        identify(site, &request.headers, request.extensions.get()).await?.map(Self).ok_or_else(Error::sign_in)
    }
}

async fn identify(site: &Site, headers: &HeaderMap, member: Option<&Member>) -> Result<Option<Uuid>> {
    match (member, http::cookies::get(headers, guests::COOKIE)) {
        (Some(member), _) => Ok(Some(member.id)),
        (None, Some(token)) => Ok(guests::by_token(site, &token).await?.map(|guest| guest.id)),
        (None, None) => Ok(None),
    }
}

pub async fn audiences(site: &Site, headers: &HeaderMap, member: Option<&Member>) -> Result<Vec<Audience>> {
    if !site.has(Area::Movies) {
        return Ok(Vec::new());
    }
    let Some(person) = identify(site, headers, member).await? else { return Ok(Vec::new()) };
    let rooms = store::ids_of(&site.db, person).await?.into_iter().map(Audience::Room);
    // Lets `live::reauthorise` reach a guest's streams too.
    Ok(rooms.chain(member.is_none().then_some(Audience::Member(person))).collect())
}

/// From here to `release` or the end of the transaction, row-level security applies.
pub async fn restrict(tx: &mut Tx, person: Uuid) -> Result {
    sqlx::query!(
        "select set_config('role', 'callboard_movies', true) as role,
                set_config('callboard.movie_person', $1, true) as person",
        person.to_string(),
    )
    .fetch_one(tx.db())
    .await
    .map_err(|error| match error {
        sqlx::Error::Database(cause) => {
            Error::internal(format!("{cause}: see \"The database role\" in docs/movies.md"))
        }
        other => other.into(),
    })?;
    Ok(())
}

pub async fn release(tx: &mut Tx) -> Result {
    sqlx::query!("select set_config('role', 'none', true)").fetch_one(tx.db()).await?;
    Ok(())
}

pub async fn lock(tx: &mut Tx, person_or_list: Uuid) -> Result {
    tx.lock(&format!("movies:{person_or_list}")).await
}

pub async fn reading(site: &Site, me: Uuid) -> Result<Tx> {
    let mut tx = site.begin().await?;
    restrict(&mut tx, me).await?;
    Ok(tx)
}

/// One of the person's lists, locked.
pub async fn editing(site: &Site, me: Uuid, list: Uuid) -> Result<(Tx, List)> {
    hold(reading(site, me).await?, me, list).await
}

/// A list that the person is the admin of, locked.
pub async fn managing(site: &Site, me: Uuid, list: Uuid) -> Result<(Tx, List)> {
    let (tx, list) = editing(site, me, list).await?;
    if list.is_admin { Ok((tx, list)) } else { Err(Error::not_found()) }
}

/// The list that a movie is on, locked.
pub async fn editing_movie(site: &Site, me: Uuid, movie: Uuid) -> Result<(Tx, List)> {
    let mut tx = reading(site, me).await?;
    let list = movies::list_of(&mut tx, movie).await?;
    hold(tx, me, list).await
}

async fn hold(mut tx: Tx, me: Uuid, list: Uuid) -> Result<(Tx, List)> {
    lock(&mut tx, me).await?;
    lock(&mut tx, list).await?;
    let list = store::one(&mut tx, me, list).await?;
    Ok((tx, list))
}
