//! Submitting twice does it once. Every form carries a `request_key` that is new each time it is shown.

use super::{Result, Tx, secret};
use base64::prelude::*;
use uuid::Uuid;

pub enum Request {
    /// Create the thing, with this id.
    First(Uuid),
    /// It was created before, with this id.
    Repeat(Uuid),
}

/// A simultaneous repeat waits here until the first commits or rolls back.
pub async fn claim(tx: &mut Tx, owner: Uuid, request_key: &str) -> Result<Request> {
    let fresh = Uuid::new_v4();
    if request_key.is_empty() {
        return Ok(Request::First(fresh));
    }
    let id = sqlx::query_scalar!(
        "insert into request_keys (owner_id, key, created_id, created_at)
         values ($1, $2, $3, $4)
         on conflict (owner_id, key) do update set key = excluded.key
         returning created_id",
        owner,
        BASE64_URL_SAFE_NO_PAD.encode(secret::hash(request_key)),
        fresh,
        tx.now,
    )
    .fetch_one(tx.db())
    .await?;
    Ok(if id == fresh { Request::First(id) } else { Request::Repeat(id) })
}
