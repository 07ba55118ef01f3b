//! What the master admin can find.

use crate::{
    movies::model::AdminRecord,
    platform::{Query, Result, Site, text},
    ui::{Row, Rows},
};
use uuid::Uuid;

/// `query` may hold `q`, a name or an id, and `after`.
pub async fn search(site: &Site, people: bool, query: &Query) -> Result<Rows> {
    let search = query.get("q");
    let rows = sqlx::query_as!(
        Row,
        r#"select id::text as "id!", name as "title!", kind || ' · ' || id as "detail!"
           from (select id, name, 'List' as kind from movie_lists where not $1
                 union all
                 select id, name, case when member_id is null then 'Guest' else 'Member' end
                 from movie_people where $1) as record
           where (id = $2 or searchable(name) like all($3)) and id > $4
           order by record.id
           limit $5"#,
        people,
        search.trim().parse::<Uuid>().ok(),
        &text::search_patterns(&search),
        query.parsed::<Uuid>("after").unwrap_or_default(),
        Rows::FETCH,
    );
    Ok(Rows::page(rows.fetch_all(&site.db).await?))
}

pub async fn list(site: &Site, id: Uuid) -> Result<AdminRecord> {
    let list = sqlx::query!(
        r#"select name, created_at, movie_count,
                  array(select name || case when is_admin then ' (admin)' else '' end
                        from movie_members join movie_people on id = person_id
                        where list_id = $1 order by number) as "members!"
           from movie_lists
           where id = $1"#,
        id,
    );
    let list = list.fetch_one(&site.db).await?;
    let facts = [
        ("Created", site.moment().long_date(list.created_at)),
        ("Movies", list.movie_count.to_string()),
        ("People", list.members.join("\n")),
    ];
    Ok(record(id, list.name, facts, "The list and all of its movies go for good, for everyone on it."))
}

pub async fn person(site: &Site, id: Uuid) -> Result<AdminRecord> {
    let person = sqlx::query!(
        r#"select name, member_id, created_at, last_active_at,
                  array(select name from movie_members join movie_lists on id = list_id
                        where person_id = $1 order by number) as "lists!"
           from movie_people
           where id = $1"#,
        id,
    );
    let (person, moment) = (person.fetch_one(&site.db).await?, site.moment());
    let (kind, consequence) = match person.member_id {
        Some(_) => (
            "Member".into(),
            "They leave every list, and those that they run are handed on. Their account stays.",
        ),
        None => (
            format!("Guest, last here {}", moment.long_date(person.last_active_at)),
            "This guest goes for good, and the lists that they run are handed on.",
        ),
    };
    let facts =
        [("Kind", kind), ("Since", moment.long_date(person.created_at)), ("Lists", person.lists.join("\n"))];
    Ok(record(id, person.name, facts, consequence))
}

fn record(id: Uuid, name: String, facts: [(&str, String); 3], consequence: &str) -> AdminRecord {
    let facts = [("Id", id.to_string())].into_iter().chain(facts).map(|(label, value)| (label.into(), value));
    AdminRecord { id, name, facts: facts.collect(), consequence: consequence.into() }
}
