use crate::{
    movies::model::{Colour, Face, ListCard},
    platform::{Error, Result, Tx},
};
use sqlx::PgExecutor;
use uuid::Uuid;

/// A list, as one of its members has it.
pub struct List {
    pub id: Uuid,
    pub name: String,
    pub invite_code: String,
    pub creator: Option<String>,
    pub is_admin: bool,
    pub revision: i64,
    pub movie_count: i64,
    pub watched_count: i64,
}

impl List {
    pub fn card(self) -> ListCard {
        ListCard {
            id: self.id,
            name: self.name,
            creator: self.creator.unwrap_or_else(|| "a former member".into()),
            movies: self.movie_count,
            watched: self.watched_count,
            revision: self.revision,
            invite_code: self.is_admin.then_some(self.invite_code),
        }
    }
}

async fn select(tx: &mut Tx, person: Uuid, only: Option<Uuid>) -> Result<Vec<List>> {
    let lists = sqlx::query_as!(
        List,
        r#"select list.id, list.name, invite_code, is_admin, revision, movie_count, watched_count,
                  (select name from movie_people where id = created_by) as creator
           from movie_members join movie_lists as list on list.id = list_id
           where person_id = $1 and list_id = coalesce($2, list_id)
           order by number desc"#,
        person,
        only,
    );
    Ok(lists.fetch_all(tx.db()).await?)
}

pub async fn all(tx: &mut Tx, person: Uuid) -> Result<Vec<List>> {
    select(tx, person, None).await
}

pub async fn one(tx: &mut Tx, person: Uuid, list: Uuid) -> Result<List> {
    select(tx, person, Some(list)).await?.pop().ok_or_else(Error::not_found)
}

/// In the order that they are locked in.
pub async fn ids_of(db: impl PgExecutor<'_>, person: Uuid) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "select list_id from movie_members where person_id = $1 order by list_id",
        person
    );
    Ok(ids.fetch_all(db).await?)
}

/// Longest there first.
pub async fn others(tx: &mut Tx, list: Uuid, me: Uuid) -> Result<Vec<(Uuid, Face)>> {
    let rows = sqlx::query!(
        r#"select id, name, colour as "colour: Colour"
           from movie_members join movie_people on id = person_id
           where list_id = $1 and id <> $2
           order by number"#,
        list,
        me,
    );
    Ok(rows.map(|row| (row.id, Face { name: row.name, colour: row.colour })).fetch_all(tx.db()).await?)
}

pub async fn rename(tx: &mut Tx, list: Uuid, name: &str) -> Result {
    sqlx::query!("update movie_lists set name = $2 where id = $1", list, name).execute(tx.db()).await?;
    Ok(())
}

pub async fn set_code(tx: &mut Tx, list: Uuid, code: &str) -> Result {
    sqlx::query!("update movie_lists set invite_code = $2 where id = $1", list, code)
        .execute(tx.db())
        .await?;
    Ok(())
}

pub async fn delete(tx: &mut Tx, list: Uuid) -> Result {
    sqlx::query!("delete from movie_lists where id = $1", list).execute(tx.db()).await?;
    Ok(())
}
