//! Who did what to whom. Written in the transaction that does it, and changed only to take
//! a deleted account's email addresses out.

use super::{Result, Tx};
use uuid::Uuid;

pub struct Entry<'a> {
    /// `None` for the system itself and for the command line.
    pub actor: Option<Uuid>,
    pub action: &'a str,
    pub subject: Option<Uuid>,
    pub detail: &'a str,
}

impl<'a> Entry<'a> {
    pub fn about(subject: Uuid, actor: Option<Uuid>, action: &'a str, detail: &'a str) -> Self {
        Self { actor, action, subject: Some(subject), detail }
    }
}

pub async fn record(tx: &mut Tx, entry: Entry<'_>) -> Result {
    sqlx::query!(
        "insert into audit_log (at, actor_id, action, subject_id, detail)
         values ($1, $2, $3, $4, $5)",
        tx.now,
        entry.actor,
        entry.action,
        entry.subject,
        entry.detail,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
