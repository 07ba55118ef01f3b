//! The `users` table.

use super::{DisplayName, Email, Profile, Rank, lifecycle::Departure, proficiencies};
use crate::platform::{Result, Site, Tx};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

pub struct Account {
    pub id: Uuid,
    pub display_name: String,
    pub email: String,
    pub password_hash: String,
    pub phone: Option<String>,
    pub rank: Rank,
    pub is_contested: bool,
    pub created_at: DateTime<Utc>,
    pub verified_at: Option<DateTime<Utc>>,
    pub last_login_at: Option<DateTime<Utc>>,
    pub deactivated_as: Option<Departure>,
}

impl Account {
    pub fn is_active(&self) -> bool {
        self.verified_at.is_some() && self.deactivated_as.is_none()
    }

    pub async fn profile(&self, site: &Site) -> Result<Profile> {
        let (first_name, initial) = DisplayName::parts(&self.display_name);
        Ok(Profile {
            first_name: first_name.into(),
            initial: initial.into(),
            name: self.display_name.clone(),
            email: self.email.clone(),
            phone: self.phone.clone().unwrap_or_default(),
            rank: self.rank.name(site),
            joined: site.moment().long_date(self.created_at),
            last_login: self.last_login_at.map(|at| site.moment().date_and_time(at)).unwrap_or_default(),
            proficiencies: proficiencies::of(&site.db, self.id).await?.len(),
        })
    }
}

pub async fn lock(tx: &mut Tx, id: Uuid) -> Result<Account> {
    sqlx::query!("select from users where id = $1 for no key update", id).execute(tx.db()).await?;
    by_id(tx.db(), id).await
}

pub async fn by_email(db: impl PgExecutor<'_>, email: &Email) -> Result<Option<Account>> {
    find(db, None, Some(email.as_str())).await
}

pub async fn by_id(db: impl PgExecutor<'_>, id: Uuid) -> Result<Account> {
    find(db, Some(id), None).await?.ok_or_else(crate::platform::Error::not_found)
}

/// The account, if it is one that we may write to.
pub async fn reachable(db: impl PgExecutor<'_>, id: Uuid) -> Result<Option<Account>> {
    Ok(find(db, Some(id), None).await?.filter(Account::is_active))
}

async fn find(db: impl PgExecutor<'_>, id: Option<Uuid>, email: Option<&str>) -> Result<Option<Account>> {
    let account = sqlx::query_as!(
        Account,
        r#"select id, display_name, email as "email!", password_hash as "password_hash!", phone,
                  rank as "rank: Rank", is_contested, created_at, verified_at, last_login_at,
                  deactivated_as as "deactivated_as: Departure"
           from users
           where (id = $1 or email = $2) and deleted_at is null"#,
        id,
        email,
    );
    Ok(account.fetch_optional(db).await?)
}

/// Creates an unverified account, or takes over one that was never verified. `None` if the address is taken.
pub async fn register(
    tx: &mut Tx,
    site: &Site,
    email: &Email,
    name: &DisplayName,
    hash: &str,
) -> Result<Option<Uuid>> {
    let id = sqlx::query_scalar!(
        "insert into users (id, display_name, email, password_hash, rank, is_demo, created_at)
         values ($1, $2, $3, $4, 'cast', $5, $6)
         on conflict (email) do update
             set display_name = excluded.display_name, password_hash = excluded.password_hash, is_contested = true
             where users.verified_at is null
         returning id",
        Uuid::new_v4(),
        name.0,
        email.as_str(),
        hash,
        site.settings.demo,
        tx.now,
    );
    Ok(id.fetch_optional(tx.db()).await?)
}

pub async fn contest(tx: &mut Tx, id: Uuid) -> Result {
    sqlx::query!("update users set is_contested = true where id = $1", id).execute(tx.db()).await?;
    Ok(())
}

/// False if the account was verified already.
pub async fn verify(tx: &mut Tx, id: Uuid, name: &str, hash: &str, rank: Rank) -> Result<bool> {
    let verified = sqlx::query!(
        "update users set verified_at = $2, last_seen_at = $2, display_name = $3, password_hash = $4, rank = $5
         where id = $1 and verified_at is null and deactivated_at is null",
        id,
        tx.now,
        name,
        hash,
        rank.as_str(),
    );
    Ok(verified.execute(tx.db()).await?.rows_affected() == 1)
}

pub async fn set_password(tx: &mut Tx, id: Uuid, hash: &str) -> Result {
    sqlx::query!("update users set password_hash = $2 where id = $1 and deleted_at is null", id, hash)
        .execute(tx.db())
        .await?;
    Ok(())
}

pub async fn set_profile(tx: &mut Tx, id: Uuid, name: &DisplayName, phone: Option<&str>) -> Result {
    sqlx::query!(
        "update users set display_name = $2, phone = $3 where id = $1 and deleted_at is null",
        id,
        name.0,
        phone
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// Each active Admin's id and name.
pub async fn admins(db: impl PgExecutor<'_>) -> Result<Vec<(Uuid, String)>> {
    let admins = sqlx::query!(
        "select id, display_name from users where rank = 'admin' and is_active order by display_name"
    );
    Ok(admins.map(|admin| (admin.id, admin.display_name)).fetch_all(db).await?)
}

pub async fn has_admin(db: impl PgExecutor<'_>) -> Result<bool> {
    Ok(sqlx::query_scalar!(
        r#"select exists (select from users where rank = 'admin' and is_active) as "exists!""#
    )
    .fetch_one(db)
    .await?)
}
