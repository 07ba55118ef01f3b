//! Coming and going. Creating and joining happen outside row-level security, since the person is not yet in.

use super::{
    invite,
    store::{self, List},
};
use crate::{
    movies::access,
    platform::{Error, Result, Site, Tx, http::client::Client, limits::Limit, live},
};
use chrono::TimeDelta;
use uuid::Uuid;

pub const LISTS_EACH: usize = 50;
const PEOPLE_PER_LIST: usize = 100;

const FAILURES: Limit = Limit {
    name: "movie_join",
    most: 10,
    within: TimeDelta::minutes(15),
    refusal: "That was 10 wrong codes in 15 minutes.",
};

pub async fn create(tx: &mut Tx, me: Uuid, id: Uuid, name: &str) -> Result {
    access::lock(tx, me).await?;
    let code = invite::unused(tx).await?;
    sqlx::query!(
        "insert into movie_lists (id, name, invite_code, created_by, created_at) values ($1, $2, $3, $4, $5)",
        id,
        name,
        code,
        me,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    admit(tx, id, me).await
}

pub async fn join(site: &Site, client: &Client, me: Uuid, typed: &str) -> Result<List> {
    let wrong = || Error::field("code", "No list has that code. Check it, or ask for the current one.");
    let mut tx = site.begin().await?;
    let attempt = FAILURES.take(&mut tx, client.address).await?;
    tx.commit().await?;

    let mut tx = site.begin().await?;
    let id = invite::list_of(&mut tx, typed).await?.ok_or_else(wrong)?;
    access::lock(&mut tx, me).await?;
    access::lock(&mut tx, id).await?;
    // The code may have been replaced while this waited its turn.
    invite::list_of(&mut tx, typed).await?.filter(|&still| still == id).ok_or_else(wrong)?;
    admit(&mut tx, id, me).await?;
    attempt.forgive(&mut tx).await?;
    let list = store::one(&mut tx, me, id).await?;
    super::commit(tx, id).await?;
    Ok(list)
}

/// The first one in is the admin.
pub async fn admit(tx: &mut Tx, list: Uuid, person: Uuid) -> Result {
    let own = store::ids_of(tx.db(), person).await?;
    if own.contains(&list) {
        return Ok(());
    }
    if own.len() >= LISTS_EACH {
        return Err(Error::conflict(format!("You can be on {LISTS_EACH} lists. Leave one first.")));
    }
    let others = store::others(tx, list, person).await?;
    if others.len() >= PEOPLE_PER_LIST {
        return Err(Error::conflict(format!("That list is full: it has {PEOPLE_PER_LIST} people.")));
    }
    sqlx::query!(
        "insert into movie_members (list_id, person_id, is_admin, joined_at) values ($1, $2, $3, $4)",
        list,
        person,
        others.is_empty(),
        tx.now,
    )
    .execute(tx.db())
    .await?;
    live::reauthorise(tx, person).await
}

/// An admin names an heir, or takes the list with them if they are alone.
pub async fn leave(tx: &mut Tx, list: &List, me: Uuid, heir: Option<Uuid>) -> Result {
    if list.is_admin {
        let others = store::others(tx, list.id, me).await?;
        if others.is_empty() && heir.is_none() {
            return store::delete(tx, list.id).await;
        }
        if !others.iter().any(|(other, _)| Some(*other) == heir) {
            return Err(Error::conflict("Choose someone who is on this list to take it over."));
        }
        sqlx::query!(
            "update movie_members set is_admin = true where list_id = $1 and person_id = $2",
            list.id,
            heir
        )
        .execute(tx.db())
        .await?;
    }
    remove(tx, list.id, me).await
}

pub async fn remove(tx: &mut Tx, list: Uuid, person: Uuid) -> Result {
    let removing =
        sqlx::query!("delete from movie_members where list_id = $1 and person_id = $2", list, person);
    if removing.execute(tx.db()).await?.rows_affected() == 0 {
        return Err(Error::conflict("They are no longer on this list."));
    }
    live::reauthorise(tx, person).await
}
