//! Jobs whose last try failed, whether or not they will be tried again.

use crate::platform::{Result, Site, Tx};
use chrono::{DateTime, Utc};

pub struct Failure {
    pub id: i64,
    pub kind: String,
    pub attempts: i32,
    pub error: String,
    /// `None` once it has been given up on.
    pub next_try: Option<DateTime<Utc>>,
}

pub async fn count(site: &Site) -> Result<i64> {
    Ok(sqlx::query_scalar!(r#"select count(last_error) as "count!" from jobs"#).fetch_one(&site.db).await?)
}

pub async fn list(site: &Site, before: Option<i64>, most: i64) -> Result<Vec<Failure>> {
    let failures = sqlx::query_as!(
        Failure,
        r#"select id, kind, attempts, last_error as "error!", case when failed_at is null then run_at end as next_try
           from jobs
           where last_error is not null and id < $1
           order by id desc
           limit $2"#,
        before.unwrap_or(i64::MAX),
        most,
    );
    Ok(failures.fetch_all(&site.db).await?)
}

/// One, or all of them.
pub async fn retry(tx: &mut Tx, id: Option<i64>) -> Result {
    sqlx::query!(
        "update jobs set run_at = $2, attempts = 0, last_error = null, failed_at = null
         where last_error is not null and ($1::bigint is null or id = $1)",
        id,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// How far behind the workers are.
pub async fn due(site: &Site) -> Result<i64> {
    Ok(sqlx::query_scalar!(
        r#"select count(*) as "count!" from jobs where failed_at is null and run_at <= $1"#,
        site.now()
    )
    .fetch_one(&site.db)
    .await?)
}
