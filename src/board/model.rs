//! What the board's pages show and send. Times are already in words.

use crate::{
    platform::{Query, text_enum},
    ui::{Badge, Choice},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    #[derive(Default)]
    Kind { #[default] Offer = "offer", Request = "request" }
}

/// The times of day that a request can ask for, in order, each with its hours.
pub const TIMES_OF_DAY: [(&str, &str); 4] = [
    ("Morning", "6 AM to noon"),
    ("Afternoon", "noon to 6 PM"),
    ("Evening", "6 PM to midnight"),
    ("Late", "midnight to 6 AM"),
];

#[derive(Clone, Serialize, Deserialize)]
pub struct Card {
    pub id: Uuid,
    /// The heading that it is listed under.
    pub day: String,
    pub when: String,
    pub title: String,
    pub place: String,
    pub badges: Vec<Badge>,
    pub comments: String,
    pub byline: String,
    pub replies: i64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Listing {
    pub cards: Vec<Card>,
    pub after: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Board {
    pub query: Query,
    pub kind: Kind,
    pub listing: Listing,
    pub places: Places,
}

/// The choices of the place filters.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Places {
    pub properties: Vec<Choice>,
    pub locations: Vec<Choice>,
    pub job_roles: Vec<Choice>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct PostPage {
    pub card: Card,
    pub kind: Kind,
    pub url: String,
    /// Small print: where the trade becomes real, and what to check first.
    pub notes: Vec<String>,
    /// `None` on one's own post.
    pub poster: Option<Uuid>,
    pub can_edit: bool,
    pub can_reply: bool,
    pub trading: super::trades::Trading,
    pub replies: Vec<Reply>,
    pub after: Option<String>,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Reply {
    pub id: Uuid,
    pub author_id: Uuid,
    pub byline: String,
    pub body: String,
    pub mine: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Edit {
    pub when: String,
    pub changes: Vec<Change>,
}

/// Stored as it is in `post_edits`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Change {
    pub field: String,
    pub before: String,
    pub after: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Editor {
    pub form: PostForm,
    pub works: Vec<Choice>,
    pub zone: String,
    pub overtime_note: String,
    /// Whether it is filled in from a shift on the schedule.
    pub from_shift: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PostForm {
    /// Empty for a new post.
    pub id: String,
    pub kind: Kind,
    pub work: String,
    pub title: String,
    pub date: String,
    pub start: String,
    pub end: String,
    /// `trade`, `giveaway` or both.
    pub ways: Vec<String>,
    pub overtime: bool,
    /// Numbers from 1, into `TIMES_OF_DAY`.
    pub times: Vec<String>,
    pub comments: String,
    pub confirmed: bool,
    pub request_key: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ReplyForm {
    pub post: Uuid,
    pub body: String,
    pub request_key: String,
}
