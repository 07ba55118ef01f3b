use crate::{
    platform::Query,
    ui::{Badge, Row, Rows},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Clone, Serialize, Deserialize)]
pub struct Slot {
    pub href: String,
    pub day: String,
    pub when: String,
    pub title: String,
    pub badges: Vec<Badge>,
    /// Its start in milliseconds since 1970, and the site's offset from UTC then in minutes.
    pub instant: (i64, i32),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Openings {
    pub lead: String,
    pub slots: Vec<Slot>,
    pub after: Option<String>,
    pub is_admin: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct SlotPage {
    pub id: Uuid,
    pub slot: Slot,
    pub zone: String,
    pub description: String,
    pub name: String,
    pub clashes: Vec<String>,
    pub step: Step,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Step {
    Book,
    Wait,
    Move(Uuid),
    Held { booking: Uuid, standing: String, notes: String, can_move: bool },
    Closed(String),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Mine {
    pub upcoming: Rows,
    pub past: Rows,
    pub is_admin: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Calendar {
    pub view: String,
    /// For the week: its title, and the links either side.
    pub week: Option<(String, String, String)>,
    pub slots: Vec<Slot>,
    pub after: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct EventPage {
    pub form: EventForm,
    pub hours: String,
    pub attendees: Rows,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Bulk {
    pub pattern: Query,
    /// A row for each day, or what is wrong with the pattern.
    pub preview: Result<Vec<Row>, String>,
    pub count: usize,
    /// Each a title and its pattern.
    pub templates: Vec<(String, String)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Summary {
    pub next: Rows,
    pub this_week: i64,
    pub utilisation: i64,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct BookingForm {
    /// The event.
    pub id: Uuid,
    pub notes: String,
    /// Whether to join the waitlist if it is full.
    pub wait: bool,
    /// The booking to move here.
    pub moving: String,
    /// Whom an Admin is booking for.
    pub email: String,
    pub confirmed: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct EventForm {
    pub id: String,
    pub title: String,
    pub description: String,
    pub date: String,
    pub start: String,
    pub minutes: String,
    pub capacity: String,
    pub reason: String,
    pub request_key: String,
}

pub const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
