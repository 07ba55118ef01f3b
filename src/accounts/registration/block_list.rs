//! Addresses that may not register, because they failed the identity checks five times.

use crate::{
    accounts::Email,
    platform::{Error, Result, Site, Tx, audit, text},
    ui::{Row, Rows},
};
use uuid::Uuid;

pub async fn refuse(tx: &mut Tx, email: &Email) -> Result {
    let blocked =
        sqlx::query_scalar!("select blocked_at from registration_failures where email = $1", email.as_str());
    match blocked.fetch_optional(tx.db()).await?.flatten() {
        Some(_) => {
            Err(Error::field("email", "This address is blocked from registering. A Leader can unblock it."))
        }
        None => Ok(()),
    }
}

/// False if it was not on the list.
pub async fn remove(tx: &mut Tx, actor: Option<Uuid>, email: &str) -> Result<bool> {
    let email = &email.replace('\0', "");
    let removed =
        sqlx::query!("delete from registration_failures where email = $1 and blocked_at is not null", email);
    if removed.execute(tx.db()).await?.rows_affected() == 0 {
        return Ok(false);
    }
    audit::record(tx, audit::Entry { actor, action: "email_unblocked", subject: None, detail: email })
        .await?;
    Ok(true)
}

pub async fn page(site: &Site, search: &str, after: &str) -> Result<Rows> {
    let blocked = sqlx::query!(
        r#"select email, blocked_at as "blocked_at!", last_address
           from registration_failures
           where blocked_at is not null and email > $1 and searchable(email) like all($2)
           order by email
           limit $3"#,
        after,
        &text::search_patterns(search),
        Rows::FETCH,
    );
    let rows = blocked.map(|row| Row {
        id: row.email.clone(),
        title: row.email,
        detail: format!("{} · from {}", site.moment().date_and_time(row.blocked_at), row.last_address),
    });
    Ok(Rows::page(rows.fetch_all(&site.db).await?))
}
