use crate::{
    platform::Upload,
    ui::{Badge, Choice},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Source {
    pub text: String,
    pub file: Upload,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Review {
    Nothing,
    Question { text: String, choices: Vec<Choice> },
    Shifts { lines: Vec<Line>, skipped: Vec<String>, works: Vec<Choice> },
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Line {
    pub when: String,
    pub title: String,
    pub date: String,
    pub start: String,
    pub end: String,
    pub keep: bool,
    pub badges: Vec<Badge>,
    pub notes: Vec<String>,
}
