use crate::ui::{Badge, Choice};
use serde::{Deserialize, Serialize};

/// A commitment in a list.
#[derive(Clone, Serialize, Deserialize)]
pub struct Item {
    pub when: String,
    pub what: String,
    pub href: String,
    pub badges: Vec<Badge>,
    /// A path that opens the board's form, filled in, if it can be posted.
    pub post: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Schedule {
    /// `agenda`, `week` or `month`.
    pub view: String,
    pub title: String,
    pub earlier: String,
    pub later: String,
    pub weeks: Vec<Week>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Week {
    pub title: String,
    pub href: String,
    pub hours: String,
    pub is_over: bool,
    pub days: Vec<Day>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Day {
    pub name: String,
    pub number: u32,
    pub label: String,
    pub is_today: bool,
    pub in_view: bool,
    /// The busy stretches, each as minutes after midnight and a length.
    pub bars: Vec<(i64, i64)>,
    /// The first start, for the month's grid: "3:30p".
    pub start: String,
    pub items: Vec<Item>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Editor {
    pub form: ShiftForm,
    pub works: Vec<Choice>,
    pub post: Option<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ShiftForm {
    pub id: String,
    pub title: String,
    pub work: String,
    pub date: String,
    pub start: String,
    pub end: String,
    pub confirmed: bool,
    pub request_key: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Settings {
    pub reminder_minutes: i32,
    pub has_feed: bool,
    /// Only just after it is made.
    pub feed_url: Option<String>,
}
