use crate::{
    accounts::Profile,
    ui::{Badge, Choice, Rows},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Clone, Serialize, Deserialize)]
pub struct Found {
    pub search: String,
    pub rows: Rows,
}

/// What this viewer may see of a person, and do to them.
#[derive(Clone, Serialize, Deserialize)]
pub struct Person {
    pub id: Uuid,
    pub name: String,
    pub badges: Vec<Badge>,
    pub facts: Vec<(String, String)>,
    pub can_flag: bool,
    pub can_message: bool,
    pub can_verify: bool,
    pub can_deactivate: bool,
    pub can_reactivate: bool,
    pub ranks: Vec<Choice>,
    /// For those who may edit and delete the account.
    pub profile: Option<Profile>,
    pub history: Option<Rows>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PersonForm {
    pub id: Uuid,
    pub rank: String,
    pub note: String,
    pub first_name: String,
    pub last_name: String,
    pub email: String,
    pub phone: String,
}
