use super::protocol::wire::{Account, Person, Share, Transcript};
use crate::{
    platform::text_enum,
    ui::{Choice, Rows},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    /// What happens to someone who stops qualifying.
    #[derive(Default)]
    OnLapse { #[default] Remove = "remove", Notify = "notify", Keep = "keep" }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Chats {
    pub account: Account,
    pub chats: Vec<Summary>,
    pub after: Option<String>,
    pub keys_wanted: bool,
    pub oversees: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Summary {
    pub id: Uuid,
    pub title: String,
    pub detail: String,
    pub unread: i64,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Room {
    pub account: Account,
    pub title: String,
    pub lead: String,
    /// Why nothing can be sent just now.
    pub closed: Option<String>,
    pub transcript: Transcript,
    pub is_latest: bool,
    /// Those whose keys this page depends on.
    pub people: Vec<Person>,
    pub keys_wanted: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Directory {
    pub search: String,
    pub people: Rows,
    pub creates_groups: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Details {
    pub id: Uuid,
    pub account: Account,
    pub title: String,
    pub facts: Vec<(String, String)>,
    pub is_direct: bool,
    pub manages: bool,
    pub exports: bool,
    /// `None` for someone who oversees the chat from outside.
    pub is_muted: Option<bool>,
    pub members: Vec<Participant>,
    pub after: Option<String>,
    pub search: String,
    pub candidates: Vec<Choice>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Participant {
    pub id: Uuid,
    pub name: String,
    pub key: Option<String>,
    pub is_lapsed: bool,
    pub is_blocked: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ChatForm {
    pub id: String,
    pub title: String,
    pub groups: Vec<String>,
    pub include_me: bool,
    pub on_lapse: OnLapse,
    pub starts: String,
    pub ends: String,
    pub retention_hours: String,
    pub access_hours: String,
    pub approvals_needed: String,
    pub request_key: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Editor {
    pub form: ChatForm,
    pub is_direct: bool,
    pub groups: Vec<Choice>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct MemberForm {
    pub id: Uuid,
    pub member: Uuid,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ExportForm {
    pub id: Uuid,
    pub reason: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct ExportPage {
    pub account: Account,
    pub chat: Uuid,
    pub title: String,
    pub needed: i32,
    pub request: Option<ExportRequest>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct ExportRequest {
    pub id: Uuid,
    pub requester: Person,
    /// Whether the requester has replaced their keys, as someone who took over their account would.
    pub has_started_afresh: bool,
    pub reason: String,
    pub approvers: Vec<String>,
    pub is_released: bool,
    /// The viewer's shares, until they have approved.
    pub my_shares: Vec<Share>,
}
