//! The people of Movies: guests, and members under their account's id.

pub mod guests;
pub mod recovery;
pub mod retention;
pub mod succession;

use super::model::{Colour, Face};
use crate::platform::{Result, Site, Tx, text};
use chrono::{DateTime, Utc};
use uuid::Uuid;

pub const NAME_LIMIT: usize = 30;

pub struct Person {
    pub id: Uuid,
    pub name: String,
    pub colour: Colour,
    pub is_guest: bool,
    pub last_active_at: DateTime<Utc>,
}

impl Person {
    pub fn face(&self) -> Face {
        Face { name: self.name.clone(), colour: self.colour }
    }
}

/// The name of a guest or a list.
pub fn parse_name(typed: &str, limit: usize) -> Result<String, String> {
    let name = text::line(typed, "a name", limit)?;
    if name.contains(['<', '>']) { Err("Leave out < and >.".into()) } else { Ok(name) }
}

/// Made on a member's first visit, and kept in step with their account's name.
pub async fn of_member(site: &Site, id: Uuid, name: &str) -> Result<Person> {
    let name = name.replace(['<', '>'], "");
    let known = sqlx::query_as!(
        Person,
        r#"select id, name, colour as "colour: Colour", false as "is_guest!", last_active_at
           from movie_people
           where id = $1 and name = $2"#,
        id,
        name,
    );
    if let Some(person) = known.fetch_optional(&site.db).await? {
        return Ok(person);
    }
    let saved = sqlx::query_as!(
        Person,
        r#"insert into movie_people (id, member_id, name, colour, created_at, last_active_at)
           values ($1, $1, $2, $3, $4, $4)
           on conflict (id) do update set name = excluded.name
           returning id, name, colour as "colour: Colour", false as "is_guest!", last_active_at"#,
        id,
        name,
        Colour::suiting(&name).as_str(),
        site.now(),
    );
    Ok(saved.fetch_one(&site.db).await?)
}

pub async fn set_face(tx: &mut Tx, id: Uuid, face: &Face) -> Result {
    sqlx::query!(
        "update movie_people set name = $2, colour = $3 where id = $1",
        id,
        face.name,
        face.colour.as_str()
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// Everything that Movies keeps about a guest or a member.
pub async fn my_data(site: &Site, id: Uuid) -> Result<serde_json::Value> {
    let data = sqlx::query_scalar!(
        r#"select jsonb_build_object(
             'person', (select to_jsonb(person) - 'recovery_digest' - 'recovery_hash'
                        from movie_people as person where id = $1),
             'lists', array(select jsonb_build_object('id', id, 'name', name, 'is_admin', is_admin, 'joined_at', joined_at)
                            from movie_members join movie_lists on id = list_id
                            where person_id = $1 order by number),
             'added', array(select jsonb_build_object('list_id', list_id, 'title', title, 'year', year, 'at', added_at)
                            from movies where added_by = $1 order by number),
             'rolls', array(select jsonb_build_object('list_id', list_id, 'mood', mood, 'at', rolled_at)
                            from movie_rolls where rolled_by = $1)
           ) as "data!""#,
        id,
    );
    Ok(data.fetch_one(&site.db).await?)
}
