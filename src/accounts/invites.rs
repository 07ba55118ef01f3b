//! The links through which people join an invite-only site.

use crate::{
    platform::{Code, Error, Result, Site, Tx, secret},
    ui::{Row, Rows},
};
use chrono::TimeDelta;

/// Gives its code, which is not stored and so can be shown only now.
pub async fn create(tx: &mut Tx, label: &str, most_uses: i32, life: TimeDelta) -> Result<String> {
    let code = secret::generate();
    sqlx::query!(
        "insert into invites (code_hash, label, uses, most_uses, expires_at) values ($1, $2, 0, $3, $4)",
        secret::hash(&code),
        label,
        most_uses,
        tx.now + life,
    )
    .execute(tx.db())
    .await?;
    Ok(code)
}

/// The invite's label, if it still works.
pub async fn find(site: &Site, code: &str) -> Result<Option<String>> {
    let label = sqlx::query_scalar!(
        "select label from invites where code_hash = $1 and uses < most_uses and expires_at > $2",
        secret::hash(code),
        site.now(),
    );
    Ok(label.fetch_optional(&site.db).await?)
}

pub(super) async fn admits(site: &Site, code: &str) -> Result<bool> {
    Ok(!site.profile.invite_only || find(site, code).await?.is_some())
}

pub(super) async fn spend(tx: &mut Tx, site: &Site, code: &str) -> Result {
    let spent = sqlx::query!(
        "update invites set uses = uses + 1 where code_hash = $1 and uses < most_uses and expires_at > $2",
        secret::hash(code),
        tx.now,
    );
    if spent.execute(tx.db()).await?.rows_affected() == 0 && site.profile.invite_only {
        Err(needed())
    } else {
        Ok(())
    }
}

pub(super) fn needed() -> Error {
    Error::new(Code::Forbidden, "Joining takes an invite link that still works. Ask a Leader for one.")
}

/// Gives its label.
pub async fn revoke(tx: &mut Tx, id: i64) -> Result<String> {
    Ok(sqlx::query_scalar!("delete from invites where id = $1 returning label", id)
        .fetch_one(tx.db())
        .await?)
}

pub async fn page(site: &Site, before: Option<i64>) -> Result<Rows> {
    let invites = sqlx::query!(
        "select id, label, uses, most_uses, expires_at from invites where id < $1 and expires_at > $2 order by id desc limit $3",
        before.unwrap_or(i64::MAX),
        site.now(),
        Rows::FETCH,
    );
    let rows = invites.map(|invite| Row {
        id: invite.id.to_string(),
        title: invite.label,
        detail: format!(
            "Used {} of {} · until {}",
            invite.uses,
            invite.most_uses,
            site.moment().date_and_time(invite.expires_at)
        ),
    });
    Ok(Rows::page(rows.fetch_all(&site.db).await?))
}
