//! What becomes of someone's lists when they go.

use crate::{
    movies::{
        access,
        lists::{self, membership::LISTS_EACH, store},
    },
    platform::{Error, Result, Tx, live},
};
use uuid::Uuid;

/// Each list that they ran passes to whoever has been on it longest, or goes with them if they were alone.
pub async fn erase(tx: &mut Tx, person: Uuid) -> Result {
    let lists = lock_lists(tx, person).await?;
    sqlx::query!("delete from movie_people where id = $1", person).execute(tx.db()).await?;
    sqlx::query!(
        "with emptied as (
             delete from movie_lists
             where id = any($1) and not exists (select from movie_members where list_id = id)
         )
         update movie_members set is_admin = true
         where list_id = any($1)
           and number in (select min(number) from movie_members
                          where list_id = any($1)
                          group by list_id having not bool_or(is_admin))",
        &lists,
    )
    .execute(tx.db())
    .await?;
    announce(tx, &lists).await?;
    live::reauthorise(tx, person).await
}

/// Gives a member all that a guest had, and ends the guest.
pub async fn adopt(tx: &mut Tx, member: Uuid, guest: Uuid) -> Result {
    access::lock(tx, member).await?;
    let lists = lock_lists(tx, guest).await?;
    let own = store::ids_of(tx.db(), member).await?;
    if own.len() + lists.iter().filter(|list| !own.contains(list)).count() > LISTS_EACH {
        return Err(Error::conflict(format!(
            "Together that is more than {LISTS_EACH} lists. Leave some first."
        )));
    }
    sqlx::query!(
        "with shared as (
             update movie_members set is_admin = true
             where person_id = $1 and list_id in (select list_id from movie_members where person_id = $2 and is_admin)
         ),
         moved as (update movie_members set person_id = $1 where person_id = $2 and list_id <> all($3)),
         created as (update movie_lists set created_by = $1 where created_by = $2)
         update movies set added_by = $1 where added_by = $2",
        member,
        guest,
        &own,
    )
    .execute(tx.db())
    .await?;
    erase(tx, guest).await?;
    announce(tx, &lists).await?;
    live::reauthorise(tx, member).await
}

async fn lock_lists(tx: &mut Tx, person: Uuid) -> Result<Vec<Uuid>> {
    access::lock(tx, person).await?;
    let lists = store::ids_of(tx.db(), person).await?;
    for &list in &lists {
        access::lock(tx, list).await?;
    }
    Ok(lists)
}

async fn announce(tx: &mut Tx, changed: &[Uuid]) -> Result {
    for &list in changed {
        lists::announce(tx, list).await?;
    }
    Ok(())
}
