use crate::{platform::text_enum, ui::Choice};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    Target { Post = "post", Reply = "reply", Person = "person" }
}

impl Target {
    pub fn noun(self) -> &'static str {
        if self == Self::Person { "profile" } else { self.as_str() }
    }
}

text_enum! {
    Reason { Fake = "fake", Wording = "wording", ForAnother = "for_another", Ghosting = "ghosting", Other = "other" }
}

impl Reason {
    pub fn label(self) -> &'static str {
        match self {
            Self::Fake => "Fake post",
            Self::Wording => "Inappropriate wording",
            Self::ForAnother => "Posted for someone without permission",
            Self::Ghosting => "Agreed to a trade and never put it through",
            Self::Other => "Other misconduct",
        }
    }
}

text_enum! {
    Outcome { Warned = "warned", Removed = "removed", Deactivated = "deactivated", Dismissed = "dismissed" }
}

/// What is about to be flagged.
#[derive(Clone, Serialize, Deserialize)]
pub struct Preview {
    pub target: Target,
    pub id: Uuid,
    pub excerpt: String,
    pub reason: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Queue {
    pub flags: Vec<Entry>,
    pub after: Option<String>,
    pub suggestions: i64,
    pub chat_reports: i64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub id: Uuid,
    pub title: String,
    pub byline: String,
    pub excerpt: String,
    pub details: String,
    /// Each a label and a path.
    pub links: Vec<(String, String)>,
    pub outcomes: Vec<Choice>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct FlagForm {
    pub target: String,
    pub id: String,
    pub reason: String,
    pub details: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Resolution {
    pub id: Uuid,
    pub outcome: String,
    pub note: String,
}
