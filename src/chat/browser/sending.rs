use super::{keys, vault};
use crate::{
    chat::{
        api::{self, pack},
        protocol::{self, Draft, Identity, Outbound, wire::Outcome},
    },
    platform::{Code, Error, Result},
};

const ATTEMPTS: usize = 4;
/// Keeps a request under the site's limit on bodies.
const GRANTS_PER_REQUEST: usize = 500;
const HELPING_ROUNDS: usize = 20;

/// Sends under the stored session, and under a new one if that is stale.
///
/// It asks first, because even a refused request would carry the text under a key that a leaver holds.
pub async fn deliver(identity: &Identity, draft: &Draft) -> Result {
    let record = format!("outbound/{}/{}", draft.sender, draft.chat);
    let mut fresh = None;
    for _ in 0..ATTEMPTS {
        let epoch = api::read_epoch(draft.chat).await?;
        let envelope = vault::change(&record, |stored: &mut Option<(i64, Outbound)>| {
            let (_, session) =
                fresh.take().or(stored.take()).filter(|(started_in, _)| *started_in == epoch)?;
            let (next, envelope) = session.encrypt(draft);
            *stored = Some((epoch, next));
            Some(envelope)
        });
        if let Some(envelope) = envelope.await?
            && api::send_message(draft.chat, pack(&envelope)).await? == Outcome::Accepted
        {
            return Ok(());
        }
        fresh = start_session(identity, draft).await?;
    }
    Err(Error::new(Code::Unavailable, "The people in this chat keep changing."))
}

async fn start_session(identity: &Identity, draft: &Draft) -> Result<Option<(i64, Outbound)>> {
    let keyring = api::read_keyring(draft.chat).await?;
    keys::pins(draft.sender, |pins| pins.meet(&keyring.members)).await?;
    let (outbound, opening, grants) = Outbound::start(identity, draft.chat, draft.sender, &keyring);
    if api::open_session(draft.chat, pack(&opening)).await? == Outcome::Stale {
        return Ok(None);
    }
    for grants in grants.chunks(GRANTS_PER_REQUEST) {
        api::give_keys(draft.chat, pack(&grants)).await?;
    }
    Ok(Some((keyring.epoch, outbound)))
}

/// Hands newcomers the keys that they wait for.
pub async fn help(identity: &Identity) -> Result {
    for _ in 0..HELPING_ROUNDS {
        let mut has_helped = false;
        for (chat, wants) in api::read_wants().await? {
            let grants: Vec<_> = wants.iter().filter_map(|want| protocol::forward(identity, want)).collect();
            if !grants.is_empty() {
                api::give_keys(chat, pack(&grants)).await?;
                has_helped = true;
            }
        }
        if !has_helped {
            break;
        }
    }
    Ok(())
}
