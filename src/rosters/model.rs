use crate::ui::{Badge, Choice, Row};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use uuid::Uuid;

/// The shift form, by field name. A position's fields end in its number.
pub type Fields = BTreeMap<String, Vec<String>>;

#[derive(Clone, Serialize, Deserialize)]
pub struct Card {
    pub id: Uuid,
    pub day: String,
    pub title: String,
    pub when: String,
    pub status: String,
    /// Requirements met, out of how many.
    pub progress: (i64, i64),
    pub badges: Vec<Badge>,
    /// Who is on it at this moment.
    pub on_now: String,
    /// Positions that the viewer can join in one tap.
    pub joinable: Vec<Choice>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Overview {
    pub view: String,
    pub cards: Vec<Card>,
    pub after: Option<String>,
    /// For the week: its first date, its title, and the links either side.
    pub week: Option<[String; 4]>,
    pub manages_shifts: bool,
    pub manages_crew: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct OccurrencePage {
    pub card: Card,
    pub facts: Vec<(String, String)>,
    pub positions: Vec<PositionView>,
    pub repeats: bool,
    pub manages: bool,
    /// Those who are handing their place to the viewer.
    pub offers: Vec<Row>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct PositionView {
    pub id: Uuid,
    pub name: String,
    pub about: String,
    pub progress: (i64, i64),
    /// Each with whether the viewer may approve them, and remove them.
    pub people: Vec<(Row, bool, bool)>,
    /// The labels of the viewer's own buttons.
    pub join: Option<String>,
    pub leave: Option<String>,
    pub is_mine: bool,
    pub is_handing: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Picker {
    pub id: Uuid,
    pub position: Uuid,
    pub title: String,
    pub lead: String,
    pub search: String,
    pub is_hand_over: bool,
    pub people: Vec<Row>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Proposal {
    pub id: Uuid,
    /// Each value is `position.member`.
    pub choices: Vec<Choice>,
    pub outcome: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Editor {
    pub fields: Fields,
    pub positions: usize,
    pub traits: Vec<Choice>,
    pub repeats: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PlaceForm {
    /// The occurrence.
    pub id: Uuid,
    pub position: Uuid,
    pub member: Uuid,
    /// This occurrence and the later ones.
    pub every: bool,
    pub invite: bool,
    pub confirmed: bool,
    pub reach: String,
    pub proposed: Vec<String>,
}

pub const MOST_POSITIONS: usize = 50;
