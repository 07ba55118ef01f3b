//! Forms that work the same with and without JavaScript. `platform::http::forms` is the other half.

use super::{Disclosure, Hidden, Tab, submit::submit};
use crate::platform::{Code, Refusal};
use leptos::prelude::*;
use leptos_router::hooks::use_navigate;

/// The form that a field is in.
#[derive(Clone)]
pub(super) struct Scope {
    id: String,
    refusal: RwSignal<Option<Refusal>>,
}

impl Scope {
    pub fn enter(id: String) -> Self {
        let scope = Self { id, refusal: Tab::current().refusal };
        provide_context(scope.clone());
        scope
    }

    pub fn current() -> Self {
        expect_context()
    }

    pub fn id_of(&self, field: &str) -> String {
        format!("{}-{field}", self.id)
    }

    /// What was typed, when the server has rendered the page again after refusing this form.
    pub fn typed(&self, field: &str) -> Option<Vec<String>> {
        let refusal = self.refusal.read_untracked();
        let refusal =
            refusal.as_ref().filter(|refusal| refusal.form == self.id && !refusal.typed.is_empty())?;
        Some(refusal.typed.iter().filter(|(name, _)| name == field).map(|(_, value)| value.clone()).collect())
    }

    pub fn refused<T>(&self, read: impl FnOnce(&Refusal) -> Option<T>) -> Option<T> {
        self.refusal.read().as_ref().filter(|refusal| refusal.form == self.id).and_then(read)
    }
}

/// Sends its fields to a server function that takes one argument, `form`, and returns `Result<Done>`.
#[component]
pub fn Form(
    /// The server function's `PATH`.
    action: &'static str,
    /// Tells apart several forms on a page that have one action.
    #[prop(optional, into)]
    key: String,
    #[prop(default = "stack")] class: &'static str,
    /// Whether it holds a file field.
    #[prop(optional)]
    upload: bool,
    children: Children,
) -> AnyView {
    let id = format!("{}{key}", action.trim_start_matches("/api/").replace('/', "-"));
    Scope::enter(id.clone());
    let (tab, navigate, form_id) = (Tab::current(), use_navigate(), id.clone());
    view! {
        <form
            method="post"
            class=class
            enctype=upload.then_some("multipart/form-data")
            on:submit=move |event| submit(event, form_id.clone(), tab, navigate.clone())
        >
            <Hidden name="_action" value=action />
            <Hidden name="_form" value=id />
            <Hidden name="request_key" value=request_key() />
            {children()}
        </form>
    }
    .into_any()
}

/// The browser makes its own when it finds the field empty.
fn request_key() -> String {
    cfg_select! {
        feature = "ssr" => uuid::Uuid::new_v4().simple().to_string(),
        _ => String::new(),
    }
}

/// A form's main button. When the server answers with a warning, it shows that and a way to go ahead.
#[component]
pub fn Submit(
    #[prop(into)] label: String,
    #[prop(default = "button primary")] class: &'static str,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> AnyView {
    let (scope, again) = (Scope::current(), format!("{label} anyway"));
    let warning = move || {
        let message = scope.refused(|refusal| {
            (refusal.error.code == Code::Confirm).then(|| refusal.error.message.clone())
        })?;
        Some(view! {
            <div class="warning stack" role="alert">
                <p class="text">{message}</p>
                <button class="button" name="confirmed" value="true" autofocus>{again.clone()}</button>
            </div>
        })
    };
    // First in the form, so that Enter never confirms a warning.
    view! { <button class=class disabled=move || disabled.get()>{label}</button> {warning} }.into_any()
}

/// A form that is only a button, for a server function that takes `ById`.
#[component]
pub fn ActionButton(
    action: &'static str,
    #[prop(optional, into)] id: String,
    #[prop(into)] label: String,
    #[prop(default = "button")] class: &'static str,
) -> AnyView {
    view! {
        <Form action key=id.clone() class="inline">
            <Hidden name="id" value=id />
            <Submit label class />
        </Form>
    }
    .into_any()
}

/// An `ActionButton` that first says what will happen.
#[component]
pub fn Confirm(
    action: &'static str,
    #[prop(optional, into)] id: String,
    #[prop(into)] label: String,
    #[prop(into)] consequence: String,
    #[prop(into)] yes: String,
) -> AnyView {
    view! {
        <Disclosure label>
            <p>{consequence}</p>
            <ActionButton action id label=yes class="button danger" />
        </Disclosure>
    }
    .into_any()
}
