use super::Rank;
use crate::platform::{Error, Result, Site, Tx, audit, http};
use uuid::Uuid;

/// The person who is signed in, read afresh for every request.
#[derive(Clone, Debug)]
pub struct Member {
    pub id: Uuid,
    pub name: String,
    pub email: String,
    pub rank: Rank,
    pub login_id: Uuid,
}

impl Member {
    /// Records something that this member did.
    pub async fn audit(&self, tx: &mut Tx, action: &str, subject: Option<Uuid>, detail: &str) -> Result {
        audit::record(tx, audit::Entry { actor: Some(self.id), action, subject, detail }).await
    }
}

pub fn viewer() -> Option<Member> {
    http::extension()
}

/// The first line of nearly every server function.
pub fn signed_in() -> Result<(Site, Member)> {
    Ok((Site::current(), viewer().ok_or_else(Error::sign_in)?))
}

/// To a lower rank, the page or function does not exist.
pub fn signed_in_as(rank: Rank) -> Result<(Site, Member)> {
    signed_in().and_then(|(site, me)| if me.rank >= rank { Ok((site, me)) } else { Err(Error::not_found()) })
}

/// For plain axum routes.
impl<S: Sync> axum::extract::FromRequestParts<S> for Member {
    type Rejection = Error;

    async fn from_request_parts(request: &mut axum::http::request::Parts, _: &S) -> Result<Self> {
        request.extensions.get().cloned().ok_or_else(Error::sign_in)
    }
}
