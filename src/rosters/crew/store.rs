use super::Permission;
use crate::{
    accounts::{Member, Rank},
    platform::{Error, Result, Tx, db, text},
    ui::{Row, Rows},
};
use sqlx::PgExecutor;
use uuid::Uuid;

pub const ANYONE: Uuid = uuid::uuid!("00000000-0000-4000-8000-000000000001");

/// A tag if it has a category, and otherwise a crew role.
#[derive(Clone)]
pub struct Trait {
    pub id: Uuid,
    pub category: String,
    pub name: String,
    pub permissions: Vec<Permission>,
}

impl Trait {
    pub fn label(&self) -> String {
        if self.category.is_empty() { self.name.clone() } else { format!("{}: {}", self.category, self.name) }
    }

    pub fn someone(&self) -> String {
        match text::name_key(&self.category).as_str() {
            "" => format!("someone with the role {}", self.name),
            "language" | "languages" => format!("someone who speaks {}", self.name),
            _ => format!("someone with {}", self.label()),
        }
    }
}

/// Roles first.
pub async fn traits(db: impl PgExecutor<'_>) -> Result<Vec<Trait>> {
    let traits = sqlx::query!("select id, category, name, permissions from traits order by kind, name_key")
        .map(|row| Trait {
            id: row.id,
            category: row.category,
            name: row.name,
            permissions: row
                .permissions
                .iter()
                .filter_map(|permission| Permission::parse(permission))
                .collect(),
        });
    Ok(traits.fetch_all(db).await?)
}

pub async fn held_by(db: impl PgExecutor<'_>, member: Uuid) -> Result<Vec<Uuid>> {
    Ok(sqlx::query_scalar!("select trait_id from member_traits where user_id = $1", member)
        .fetch_all(db)
        .await?)
}

/// An Admin has every permission but EncryptionAdmin, which only a crew role gives.
pub async fn permissions(db: impl PgExecutor<'_>, me: &Member) -> Result<Vec<Permission>> {
    let given = sqlx::query_scalar!(
        r#"select unnest(permissions) as "permission!" from traits
           where is_anyone or id in (select trait_id from member_traits where user_id = $1)"#,
        me.id,
    );
    let given = given.fetch_all(db).await?;
    let has = |permission: &Permission| {
        given.iter().any(|given| given == permission.as_str())
            || me.rank == Rank::Admin && *permission != Permission::EncryptionAdmin
    };
    Ok(Permission::ALL.iter().copied().filter(has).collect())
}

/// Gives all of the member's permissions, if `needed` is one.
pub async fn require(db: impl PgExecutor<'_>, me: &Member, needed: Permission) -> Result<Vec<Permission>> {
    Some(permissions(db, me).await?).filter(|held| held.contains(&needed)).ok_or_else(Error::not_found)
}

pub async fn holders(db: impl PgExecutor<'_>, permission: Permission) -> Result<Vec<Uuid>> {
    let holders = sqlx::query_scalar!(
        r#"select id as "id!" from users where is_active and rank = 'admin' and $1 <> 'encryption_admin'
           union select id from users where is_active and exists (select from traits where is_anyone and $1 = any(permissions))
           union select users.id from users join member_traits on user_id = users.id join traits on traits.id = trait_id
                 where is_active and $1 = any(permissions)"#,
        permission.as_str(),
    );
    Ok(holders.fetch_all(db).await?)
}

pub async fn put(tx: &mut Tx, one: &Trait) -> Result {
    let put = sqlx::query!(
        "insert into traits (id, kind, category, name, name_key, permissions)
         values ($1, case $2 when '' then 'role' else 'tag' end, $2, $3, $4, $5)
         on conflict (id) do update set category = $2, name = $3, name_key = $4, permissions = $5",
        one.id,
        one.category,
        one.name,
        text::name_key(&one.label()),
        &one.permissions.iter().map(|permission| permission.as_str().to_owned()).collect::<Vec<_>>(),
    );
    match put.execute(tx.db()).await {
        Err(error) if db::violates(&error, "trait_names") => Err(Error::field("name", "That name is taken.")),
        other => Ok(other.map(drop)?),
    }
}

/// Refuses one that a coming shift asks for.
pub(super) async fn delete(tx: &mut Tx, id: Uuid) -> Result {
    let user = sqlx::query_scalar!(
        r#"select plan ->> 'title' as "title!" from occurrences where ends_at > $2 and not is_cancelled and strpos(plan::text, $1) > 0 limit 1"#,
        id.to_string(),
        tx.now,
    );
    if let Some(title) = user.fetch_optional(tx.db()).await? {
        return Err(Error::conflict(format!("“{title}” asks for it. Edit that shift first.")));
    }
    sqlx::query!("delete from traits where id = $1 and not is_anyone", id).execute(tx.db()).await?;
    Ok(())
}

pub async fn give(tx: &mut Tx, id: Uuid, members: &[Uuid]) -> Result {
    sqlx::query!("insert into member_traits select id, $1 from users where id = any($2) and is_active on conflict do nothing", id, members).execute(tx.db()).await?;
    Ok(())
}

pub(super) async fn take(tx: &mut Tx, id: Uuid, members: &[Uuid]) -> Result {
    sqlx::query!("delete from member_traits where trait_id = $1 and user_id = any($2)", id, members)
        .execute(tx.db())
        .await?;
    Ok(())
}

/// Those who have the trait, or those who do not, in name order.
pub(super) async fn people(
    db: impl PgExecutor<'_>,
    id: Uuid,
    have_it: bool,
    search: &str,
    after: Option<Uuid>,
) -> Result<Rows> {
    let people = sqlx::query!(
        "select id, display_name, created_at from users
         where is_active and exists (select from member_traits where user_id = id and trait_id = $1) = $2
           and searchable(display_name) like all($3)
           and coalesce((display_name, id) > (select display_name, id from users where id = $4), true)
         order by display_name, id
         limit $5",
        id,
        have_it,
        &text::search_patterns(search),
        after,
        Rows::FETCH,
    );
    let rows = people.map(|row| Row {
        id: row.id.to_string(),
        title: row.display_name,
        detail: row.created_at.format("joined %b %Y").to_string(),
    });
    Ok(Rows::page(rows.fetch_all(db).await?))
}
