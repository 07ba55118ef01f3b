//! What browsers and the server exchange. Keys, signatures and ciphertext are versioned base64url.

use crate::platform::text_enum;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    Kind { Say = "say", Edit = "edit", React = "react", Notice = "notice" }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Person {
    pub id: Uuid,
    pub name: String,
    pub key: String,
}

/// Everyone that a new session must be sealed to.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Keyring {
    pub epoch: i64,
    pub members: Vec<Person>,
    pub export_key: Option<String>,
    /// Set when the chat needs a new export key, which the sender then deals.
    pub trustees: Option<Trustees>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trustees {
    pub threshold: u8,
    pub admins: Vec<Person>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Deal {
    pub export_key: String,
    pub shares: Vec<(Uuid, String)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Opening {
    pub session: String,
    pub epoch: i64,
    pub signature: String,
    pub deal: Option<Deal>,
    /// The export key, and the session's key sealed to it.
    pub escrow: Option<(String, String)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Grant {
    pub session: String,
    pub member: Uuid,
    pub first_index: u32,
    pub sealed: String,
}

/// A key that another member waits for, with the helper's own copy of it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Want {
    pub session: String,
    pub member: Uuid,
    pub key: String,
    pub first_index: i64,
    pub mine: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Envelope {
    pub id: Uuid,
    pub kind: Kind,
    pub target: Option<Uuid>,
    pub session: String,
    pub body: String,
}

text_enum! {
    /// `Stale` is a refusal that the sender mends with a new session.
    Outcome { Accepted = "accepted", Stale = "stale" }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Session {
    pub id: String,
    pub sender: Uuid,
    pub sender_key: String,
    pub epoch: i64,
    pub signature: String,
    pub sealed_to: Option<String>,
    pub sealed: Option<String>,
    /// Whether the reader's key for it is gone for good.
    pub is_lost: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: Uuid,
    pub number: i64,
    pub kind: Kind,
    pub sender: Uuid,
    pub name: String,
    pub target: Option<Uuid>,
    pub session: Option<String>,
    pub body: String,
    pub day: String,
    pub time: String,
}

/// A page of messages, oldest first, with their edits and reactions and the messages that they reply to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Transcript {
    pub chat: Uuid,
    pub messages: Vec<Message>,
    pub sessions: Vec<Session>,
    /// Set when there is an earlier page. Messages below this number are here only to be quoted.
    pub earlier: Option<i64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Share {
    pub export_key: String,
    pub sealed: String,
}

/// A member's identity as the server holds it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub id: Uuid,
    pub key: Option<String>,
    pub backup: Option<String>,
    /// The temporary key of a browser that asks to join, and the identity sealed to it once approved.
    pub link_key: Option<String>,
    pub link_sealed: Option<String>,
}
