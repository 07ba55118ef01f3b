use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// What a form's server function answers: where to go next, and what to say there.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Done {
    pub goto: Option<String>,
    pub notice: Option<String>,
    pub reload: bool,
}

impl Done {
    pub fn stay() -> Self {
        Self::default()
    }

    pub fn goto(path: impl Into<String>) -> Self {
        Self { goto: Some(path.into()), ..Self::default() }
    }

    /// Loads the page afresh, so that nothing of the previous person's stays in the tab.
    pub fn restart_at(path: impl Into<String>) -> Self {
        Self { reload: true, ..Self::goto(path) }
    }

    pub fn saying(self, notice: impl Into<String>) -> Self {
        Self { notice: Some(notice.into()), ..self }
    }
}

/// The input of a form that is only a button.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ById<Id = Uuid> {
    pub id: Id,
}
