//! What has been written and not yet accepted. It survives a reload, and each draft keeps its id, so it arrives once.

use super::{sending, vault};
use crate::{
    chat::protocol::{Draft, Identity},
    platform::{Code, Result},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unsent {
    pub draft: Draft,
    pub problem: Option<String>,
    /// Whether the problem is one that waiting will not mend.
    pub is_refused: bool,
}

impl From<Draft> for Unsent {
    fn from(draft: Draft) -> Self {
        Self { draft, problem: None, is_refused: false }
    }
}

pub async fn change(member: Uuid, apply: impl FnOnce(&mut Vec<Unsent>)) -> Result<Vec<Unsent>> {
    vault::change(&format!("outbox/{member}"), |unsent: &mut Vec<Unsent>| {
        apply(unsent);
        unsent.clone()
    })
    .await
}

/// Sends in order, and stops at the first that may go through later.
pub async fn flush(member: Uuid, identity: &Identity, on_sent: impl Fn()) -> Result {
    while let Some(Unsent { draft, .. }) =
        change(member, |_| ()).await?.into_iter().find(|unsent| !unsent.is_refused)
    {
        let failure = sending::deliver(identity, &draft).await.err();
        let may_pass = failure.as_ref().is_some_and(|error| {
            error.status() >= 500 || matches!(error.code, Code::TooMany | Code::TimedOut | Code::SignIn)
        });
        change(member, |outbox| match &failure {
            None => outbox.retain(|unsent| unsent.draft.id != draft.id),
            Some(error) => {
                outbox.iter_mut().filter(|unsent| unsent.draft.id == draft.id).for_each(|unsent| {
                    (unsent.problem, unsent.is_refused) = (Some(error.message.clone()), !may_pass);
                })
            }
        })
        .await?;
        match failure {
            Some(error) if may_pass => return Err(error),
            _ => on_sent(),
        }
    }
    Ok(())
}
