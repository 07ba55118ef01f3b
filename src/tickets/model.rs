use crate::{
    platform::{Query, text_enum},
    ui::{Badge, Choice, Tone},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

text_enum! {
    #[derive(Default)]
    Status { #[default] Todo = "todo", InProgress = "in_progress", Blocked = "blocked", Done = "done" }
}

text_enum! {
    #[derive(Default)]
    Priority { Low = "low", #[default] Medium = "medium", High = "high", Urgent = "urgent" }
}

impl Status {
    pub fn badge(self) -> Badge {
        match self {
            Self::Todo => Tone::Plain.badge("To do"),
            Self::InProgress => Tone::Info.badge("In progress"),
            Self::Blocked => Tone::Danger.badge("Blocked"),
            Self::Done => Tone::Accent.badge("Done"),
        }
    }

    pub fn choices() -> Vec<Choice> {
        Self::ALL.iter().map(|status| Choice::new(status.as_str(), status.badge().label)).collect()
    }
}

impl Priority {
    pub fn badge(self) -> Badge {
        match self {
            Self::Low => Tone::Plain.badge("Low"),
            Self::Medium => Tone::Plain.badge("Medium"),
            Self::High => Tone::Warn.badge("High"),
            Self::Urgent => Tone::Danger.badge("Urgent"),
        }
    }

    pub fn choices() -> Vec<Choice> {
        Self::ALL.iter().map(|priority| Choice::new(priority.as_str(), priority.badge().label)).collect()
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Card {
    pub id: Uuid,
    pub title: String,
    pub byline: String,
    pub status: Status,
    pub priority: Priority,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Tickets {
    pub query: Query,
    /// One for the list; one for each status on the board. Each has the cursor of its next page.
    pub lists: Vec<(Vec<Card>, Option<String>)>,
    /// Empty unless the viewer is an Admin.
    pub assignees: Vec<Choice>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct TicketPage {
    pub form: TicketForm,
    pub byline: String,
    pub assignees: Vec<Choice>,
    /// Each a comment and its replies.
    pub threads: Vec<Vec<Comment>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Comment {
    pub id: Uuid,
    pub byline: String,
    pub body: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct TicketForm {
    pub id: String,
    pub title: String,
    pub description: String,
    pub status: Status,
    pub priority: Priority,
    pub assignee: String,
    /// The board's query, to return to after a move.
    pub board: String,
    pub request_key: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct CommentForm {
    pub id: Uuid,
    pub parent: String,
    pub body: String,
    pub request_key: String,
}
