use crate::platform::text_enum;
use serde::{Deserialize, Serialize};

text_enum! {
    /// What a notification is about.
    Kind { Reply = "reply" }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Inbox {
    pub items: Vec<Item>,
    pub after: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Item {
    pub id: i64,
    pub title: String,
    pub body: String,
    pub link: String,
    pub when: String,
    pub unread: bool,
}
