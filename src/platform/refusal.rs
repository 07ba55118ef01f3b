use super::Error;
use serde::{Deserialize, Serialize};

/// A form that was turned down: which one, why, and what was in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub form: String,
    pub error: Error,
    pub typed: Vec<(String, String)>,
}

impl Refusal {
    /// Drops what was typed in any field that is both marked `forget` and wrong.
    pub fn new(mut typed: Vec<(String, String)>, error: Error) -> Self {
        let values = |wanted: &'static str| {
            typed.iter().filter(move |(name, _)| name == wanted).map(|(_, value)| value.clone())
        };
        let form = values("_form").next().unwrap_or_default();
        let forgotten: Vec<_> =
            values("_forget").filter(|name| error.fields.iter().any(|wrong| wrong.field == *name)).collect();
        typed.retain(|(name, _)| !forgotten.contains(name));
        Self { form, error, typed }
    }

    pub fn message_for(&self, field: &str) -> Option<&str> {
        self.error.fields.iter().find(|wrong| wrong.field == field).map(|wrong| wrong.message.as_str())
    }
}
