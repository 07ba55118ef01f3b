//! Fields that are picked, not typed.

use super::{each, field::Binding};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub value: String,
    pub label: String,
}

impl Choice {
    pub fn new(value: impl ToString, label: impl Into<String>) -> Self {
        Self { value: value.to_string(), label: label.into() }
    }
}

#[component]
pub fn Select(
    #[prop(into)] name: String,
    #[prop(into)] label: String,
    choices: Vec<Choice>,
    #[prop(optional, into)] value: String,
    /// The label of an empty first choice, such as "Any".
    #[prop(optional)]
    blank: Option<&'static str>,
    #[prop(optional, into)] hint: String,
) -> AnyView {
    let binding = Binding::new(&name);
    let chosen = binding.value_or(value);
    let options = each(blank.map(|label| Choice::new("", label)).into_iter().chain(choices), |choice| {
        let selected = choice.value == chosen;
        view! { <option value=choice.value selected=selected>{choice.label}</option> }
    });
    let control = view! {
        <select
            id=binding.id.clone()
            name=name
            autofocus=binding.focus()
            aria-describedby=binding.notes_id()
            aria-invalid=binding.invalid()
        >
            {options}
        </select>
    };
    binding.labelled(label, hint, control.into_any())
}

/// A checkbox for a `bool`. Its children are its label.
#[component]
pub fn Check(
    #[prop(into)] name: String,
    #[prop(optional)] checked: bool,
    #[prop(optional)] required: bool,
    #[prop(optional, into)] hint: String,
    children: Children,
) -> AnyView {
    let binding = Binding::new(&name);
    view! {
        <div class="field">
            <label class="check">
                <input
                    type="checkbox"
                    name=name
                    value="true"
                    checked=binding.value_or(checked.to_string()) == "true"
                    required=required
                    aria-describedby=binding.notes_id()
                    aria-invalid=binding.invalid()
                />
                <span>{children()}</span>
            </label>
            {binding.notes(hint)}
        </div>
    }
    .into_any()
}

/// Any number of a few choices, for a `Vec`; or with `single`, one of them.
#[component]
pub fn Chips(
    #[prop(into)] name: String,
    #[prop(into)] label: String,
    choices: Vec<Choice>,
    #[prop(optional)] values: Vec<String>,
    #[prop(optional)] single: bool,
    /// Tells apart several groups that fill one field.
    #[prop(optional)]
    key: usize,
    #[prop(optional, into)] hint: String,
) -> AnyView {
    let mut binding = Binding::new(&name);
    binding.id += &key.to_string();
    let chosen = binding.values_or(values);
    let chips = each(choices, |choice| {
        let checked = chosen.contains(&choice.value);
        view! {
            <label class="chip">
                <input
                    type=if single { "radio" } else { "checkbox" }
                    name=name.clone()
                    value=choice.value
                    checked=checked
                    autofocus=binding.focus()
                    aria-invalid=binding.invalid()
                />
                {choice.label}
            </label>
        }
    });
    let notes_id = binding.notes_id();
    view! {
        <fieldset class="field" aria-describedby=notes_id>
            <legend>{label}</legend>
            <div class="chips">{chips}</div>
            {binding.notes(hint)}
        </fieldset>
    }
    .into_any()
}
