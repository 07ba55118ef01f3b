use super::{Proficiency, Work};
use crate::platform::{Result, Tx};
use sqlx::PgExecutor;
use uuid::Uuid;

pub async fn of(db: impl PgExecutor<'_>, member: Uuid) -> Result<Vec<Proficiency>> {
    let held = sqlx::query_as!(
        Proficiency,
        r#"select property_id, properties.name as property, location_id, locations.name as location,
                  job_role_id, job_roles.name as job_role,
                  locations.approved_at is null or job_roles.approved_at is null as "pending!"
           from proficiencies
           join locations on locations.id = location_id
           join properties on properties.id = property_id
           join job_roles on job_roles.id = job_role_id
           where user_id = $1
           order by properties.name_key, locations.name_key, job_roles.name_key"#,
        member,
    );
    Ok(held.fetch_all(db).await?)
}

pub async fn holds(db: impl PgExecutor<'_>, member: Uuid, work: Work) -> Result<bool> {
    let holds = sqlx::query_scalar!(
        r#"select exists (
               select from proficiencies where user_id = $1 and location_id = $2 and job_role_id = $3
           ) as "holds!""#,
        member,
        work.location_id,
        work.job_role_id,
    );
    Ok(holds.fetch_one(db).await?)
}

/// Like `holds`, and keeps it so until the transaction ends: a merge or a rejection has to wait.
pub async fn rely_on(tx: &mut Tx, member: Uuid, work: Work) -> Result<bool> {
    let held = sqlx::query!(
        "select from proficiencies where user_id = $1 and location_id = $2 and job_role_id = $3 for key share",
        member,
        work.location_id,
        work.job_role_id,
    );
    Ok(held.execute(tx.db()).await?.rows_affected() == 1)
}

pub async fn holders(db: impl PgExecutor<'_>, work: Work) -> Result<Vec<Uuid>> {
    let holders = sqlx::query_scalar!(
        "select user_id from proficiencies where location_id = $1 and job_role_id = $2",
        work.location_id,
        work.job_role_id,
    );
    Ok(holders.fetch_all(db).await?)
}

pub async fn add(tx: &mut Tx, member: Uuid, location: i64, job_roles: &[i64]) -> Result {
    sqlx::query!(
        "insert into proficiencies (user_id, location_id, job_role_id)
         select $1, locations.id, job_roles.id
         from locations, job_roles
         where locations.id = $2 and locations.rejected_at is null
           and job_roles.id = any($3) and job_roles.rejected_at is null
         for share
         on conflict do nothing",
        member,
        location,
        job_roles,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn remove(tx: &mut Tx, member: Uuid, work: Work) -> Result {
    sqlx::query!(
        "delete from proficiencies where user_id = $1 and location_id = $2 and job_role_id = $3",
        member,
        work.location_id,
        work.job_role_id,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
