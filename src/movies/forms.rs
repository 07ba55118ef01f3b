//! What the forms send, as it was typed.

use crate::platform::Upload;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct FaceForm {
    pub name: String,
    pub colour: String,
    pub next: String,
}

/// A recovery code, an invite code or an authenticator's.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct CodeForm {
    pub username: String,
    pub code: String,
    pub next: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ListForm {
    pub id: String,
    pub name: String,
    pub request_key: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct MemberForm {
    pub list: String,
    pub person: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct FilmForm {
    pub list: String,
    /// Empty for a film that is added by hand.
    pub tmdb_id: String,
    pub title: String,
    pub year: String,
    pub genres: Vec<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct WatchedForm {
    pub id: String,
    /// The state wanted and not a toggle, so that two people who press at once agree.
    pub watched: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct RollForm {
    /// Empty to roll across all of one's lists.
    pub list: String,
    pub mood: String,
    pub request_key: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ImportForm {
    pub list: String,
    pub file: Upload,
}
