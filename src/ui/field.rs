//! Text fields. They are uncontrolled, so hydration leaves alone whatever was typed before it.

use super::form::Scope;
use leptos::prelude::*;

/// One field's link to its form: its ids, what was typed in it, and what is wrong with it.
#[derive(Clone)]
pub(super) struct Binding {
    scope: Scope,
    name: String,
    pub id: String,
}

impl Binding {
    pub fn new(name: &str) -> Self {
        let scope = Scope::current();
        Self { id: scope.id_of(name), name: name.into(), scope }
    }

    pub fn values_or(&self, initial: Vec<String>) -> Vec<String> {
        self.scope.typed(&self.name).unwrap_or(initial)
    }

    pub fn value_or(&self, initial: String) -> String {
        self.values_or(vec![initial]).pop().unwrap_or_default()
    }

    fn error(&self) -> Option<String> {
        self.scope.refused(|refusal| refusal.message_for(&self.name).map(String::from))
    }

    pub fn invalid(&self) -> Box<dyn FnMut() -> Option<&'static str> + Send> {
        let binding = self.clone();
        Box::new(move || binding.error().map(|_| "true"))
    }

    /// Without JavaScript, this is what scrolls a refused form into view.
    pub fn focus(&self) -> bool {
        self.scope.typed(&self.name).is_some() && untrack(|| self.error().is_some())
    }

    pub fn notes_id(&self) -> String {
        format!("{}-notes", self.id)
    }

    pub fn notes(self, hint: String) -> AnyView {
        let id = self.notes_id();
        let error = move || self.error().map(|message| view! { <p class="error" role="alert">{message}</p> });
        view! { <div class="notes" id=id>{error} {(!hint.is_empty()).then(|| view! { <p>{hint}</p> })}</div> }
            .into_any()
    }

    pub fn labelled(self, label: String, hint: String, control: AnyView) -> AnyView {
        view! { <div class="field"><label for=self.id.clone()>{label}</label> {control} {self.notes(hint)}</div> }.into_any()
    }
}

#[component]
pub fn Field(
    #[prop(into)] name: String,
    #[prop(into)] label: String,
    /// The input's `type`.
    #[prop(default = "text")]
    kind: &'static str,
    #[prop(optional, into)] value: String,
    #[prop(optional, into)] hint: String,
    #[prop(default = "off")] autocomplete: &'static str,
    #[prop(optional)] optional: bool,
    #[prop(optional)] numeric: bool,
    /// Empties the field when it is what was wrong.
    #[prop(optional)]
    forget: bool,
) -> AnyView {
    let binding = Binding::new(&name);
    let control = view! {
        <input
            id=binding.id.clone()
            name=name.clone()
            type=kind
            value=(kind != "file").then(|| binding.value_or(value))
            autocomplete=autocomplete
            inputmode=numeric.then_some("numeric")
            required=!optional
            autofocus=binding.focus()
            data-forget=forget
            aria-describedby=binding.notes_id()
            aria-invalid=binding.invalid()
        />
        {forget.then(|| view! { <Hidden name="_forget" value=name /> })}
    };
    binding.labelled(label, hint, control.into_any())
}

#[component]
pub fn TextArea(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(optional, into)] value: String,
    #[prop(optional, into)] hint: String,
    #[prop(optional)] optional: bool,
    #[prop(default = 3)] rows: u8,
) -> AnyView {
    let binding = Binding::new(name);
    let control = view! {
        <textarea
            id=binding.id.clone()
            name=name
            rows=rows
            required=!optional
            autofocus=binding.focus()
            aria-describedby=binding.notes_id()
            aria-invalid=binding.invalid()
        >
            {binding.value_or(value)}
        </textarea>
    };
    binding.labelled(label, hint, control.into_any())
}

#[component]
pub fn Hidden(#[prop(into)] name: String, #[prop(into)] value: String) -> AnyView {
    view! { <input type="hidden" name=name value=value /> }.into_any()
}
