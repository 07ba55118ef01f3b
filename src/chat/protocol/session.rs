//! One sender's Megolm ratchet in one chat, and how its key reaches the others.

use super::{
    Identity, PublicKey, context, decode, encode, export,
    wire::{Envelope, Grant, Keyring, Kind, Opening, Want},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;
use vodozemac::megolm::{
    ExportedSessionKey, GroupSession, GroupSessionPickle, InboundGroupSession, MegolmMessage, SessionConfig,
};

const CONFIG: SessionConfig = SessionConfig::version_1();
/// Plain text is padded to a multiple of this, so that a length says little.
const PADDING: usize = 128;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Act {
    pub kind: Kind,
    /// What it replies to, edits or reacts to.
    pub target: Option<Uuid>,
    pub text: String,
}

/// What is encrypted. It repeats what the server files it under, so a reader can tell if that was changed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    pub id: Uuid,
    pub chat: Uuid,
    pub sender: Uuid,
    pub act: Act,
}

impl Draft {
    pub fn new(chat: Uuid, sender: Uuid, act: Act) -> Self {
        Self { id: uuid::Builder::from_random_bytes(rand::random()).into_uuid(), chat, sender, act }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Outbound(GroupSessionPickle);

impl Outbound {
    pub fn start(me: &Identity, chat: Uuid, sender: Uuid, keyring: &Keyring) -> (Self, Opening, Vec<Grant>) {
        let ratchet = GroupSession::new(CONFIG);
        let session = ratchet.session_id();
        let key = InboundGroupSession::new(&ratchet.session_key(), CONFIG).export_at_first_known_index();
        let grants = keyring.members.iter().filter_map(|member| {
            Some(Grant {
                session: session.clone(),
                member: member.id,
                first_index: 0,
                sealed: seal(&session, &key, &member.key)?,
            })
        });
        let grants = grants.collect();
        let deal = keyring.trustees.as_ref().and_then(export::deal);
        let export_key = deal.as_ref().map(|deal| &deal.export_key).or(keyring.export_key.as_ref());
        let escrow = export_key.and_then(|to| Some((to.clone(), seal(&session, &key, to)?)));
        let signature = me.sign(&statement(chat, sender, keyring.epoch, &session));
        (Self(ratchet.pickle()), Opening { session, epoch: keyring.epoch, signature, deal, escrow }, grants)
    }

    /// Gives back the ratchet one step on. A step is never used twice.
    pub fn encrypt(self, draft: &Draft) -> (Self, Envelope) {
        let mut ratchet = GroupSession::from_pickle(self.0);
        let mut plain = serde_json::to_vec(draft).unwrap_or_default();
        plain.resize(plain.len().next_multiple_of(PADDING), b' ');
        let body = encode(&[&ratchet.encrypt(plain).to_bytes()]);
        let Act { kind, target, .. } = draft.act;
        (Self(ratchet.pickle()), Envelope { id: draft.id, kind, target, session: ratchet.session_id(), body })
    }
}

fn statement(chat: Uuid, sender: Uuid, epoch: i64, session: &str) -> Vec<u8> {
    context("session", format_args!("{chat}/{sender}/{epoch}/{session}"))
}

pub fn is_signed(chat: Uuid, sender: Uuid, epoch: i64, session: &str, key: &str, signature: &str) -> bool {
    PublicKey::parse(key)
        .and_then(|key| key.verify(&statement(chat, sender, epoch, session), signature))
        .is_some()
}

fn seal(session: &str, key: &ExportedSessionKey, to: &str) -> Option<String> {
    PublicKey::parse(to)?.seal(&context("grant", session), &key.to_bytes())
}

pub(super) fn open(me: &Identity, session: &str, sealed: &str) -> Option<InboundGroupSession> {
    let key = ExportedSessionKey::from_bytes(&me.open(&context("grant", session), sealed)?).ok()?;
    Some(InboundGroupSession::import(&key, CONFIG)).filter(|ratchet| ratchet.session_id() == session)
}

/// Passes a key on, wound forward so that it opens nothing before the newcomer's window.
pub fn forward(me: &Identity, want: &Want) -> Option<Grant> {
    let first_index = want.first_index.try_into().ok()?;
    let key = open(me, &want.session, &want.mine)?.export_at(first_index)?;
    Some(Grant {
        session: want.session.clone(),
        member: want.member,
        first_index,
        sealed: seal(&want.session, &key, &want.key)?,
    })
}

pub(super) fn parse(body: &str) -> Option<MegolmMessage> {
    MegolmMessage::from_bytes(&decode(body)?).ok()
}

pub fn ratchet_index(body: &str) -> Option<u32> {
    parse(body).map(|message| message.message_index())
}
