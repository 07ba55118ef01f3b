use super::each;
use crate::platform::text_enum;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

text_enum! {
    Tone { Plain = "plain", Accent = "accent", Info = "info", Warn = "warn", Danger = "danger" }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Badge {
    pub tone: Tone,
    pub label: String,
}

impl Tone {
    pub fn badge(self, label: impl Into<String>) -> Badge {
        Badge { tone: self, label: label.into() }
    }
}

#[component]
pub fn Badges(badges: Vec<Badge>) -> AnyView {
    let badges = each(
        badges,
        |badge| view! { <span class="badge" data-tone=badge.tone.as_str()>{badge.label}</span> },
    );
    view! { <p class="badges">{badges}</p> }.into_any()
}
