use crate::{
    accounts::{Member, Rank},
    platform::{Result, Site, Tx, text},
    ui::{Row, Rows},
};
use uuid::Uuid;

/// Whether they share a proficiency or a trade, or `other` has posted or replied on the member's board.
pub async fn have_met(tx: &mut Tx, member: Uuid, other: Uuid) -> Result<bool> {
    let met = sqlx::query_scalar!(
        r#"select exists (
             select location_id, job_role_id from proficiencies where user_id = $1
             intersect (
               select location_id, job_role_id from proficiencies where user_id = $2
               union select location_id, job_role_id from posts where owner_id = $2
               union select location_id, job_role_id from replies join posts on posts.id = post_id where author_id = $2
             )
           ) or exists (
             select trade_id from trade_parties where user_id = $1 intersect select trade_id from trade_parties where user_id = $2
           ) as "met!""#,
        member,
        other,
    );
    Ok(met.fetch_one(tx.db()).await?)
}

/// A Leader finds someone by name or by their whole address, and is shown only addresses that await verifying.
pub async fn search(site: &Site, me: &Member, search: &str, after: Option<Uuid>) -> Result<Rows> {
    let is_admin = me.rank == Rank::Admin;
    let people = sqlx::query!(
        r#"select id, display_name, email as "email!", rank as "rank: Rank", verified_at, deactivated_at
           from users
           where deleted_at is null
             and ($1::uuid is null or (display_name, id) > (select display_name, id from users where id = $1))
             and (email = $2
                  or searchable(concat_ws(' ', display_name, case when $3 or verified_at is null then email end)) like all($4))
           order by display_name, id
           limit $5"#,
        after,
        search.trim().to_lowercase(),
        is_admin,
        &text::search_patterns(search),
        Rows::FETCH,
    );
    let rows = people.map(|person| {
        let standing = match (person.verified_at, person.deactivated_at) {
            (_, Some(_)) => "Deactivated",
            (None, _) => "Not verified",
            _ => "",
        };
        let email = if is_admin || person.verified_at.is_none() { &person.email } else { "" };
        Row {
            id: person.id.to_string(),
            detail: text::dotted([&person.rank.name(site), standing, email]),
            title: person.display_name,
        }
    });
    Ok(Rows::page(rows.fetch_all(&site.db).await?))
}

/// How many flags against the person led to action.
pub async fn upheld_flags(site: &Site, person: Uuid) -> Result<i64> {
    let count = sqlx::query_scalar!(
        r#"select count(*) as "count!" from flags where subject_id = $1 and outcome <> 'dismissed'"#,
        person
    );
    Ok(count.fetch_one(&site.db).await?)
}
