//! Controls whose state is the URL.

use super::{each, form::Scope};
use crate::platform::Query;
use leptos::{html, prelude::*};
use leptos_router::{
    NavigateOptions,
    hooks::{use_location, use_navigate},
};
use std::time::Duration;
use wasm_bindgen::JsCast;
use web_sys::{FormData, HtmlFormElement, HtmlInputElement, UrlSearchParams};

const TYPING_PAUSE: Duration = Duration::from_millis(250);

/// A GET form. With JavaScript it applies itself as it changes.
#[component]
pub fn Filters(#[prop(default = "Search")] label: &'static str, children: Children) -> AnyView {
    Scope::enter("filter".into());
    let (form, location, navigate) = (NodeRef::<html::Form>::new(), use_location(), use_navigate());
    let apply = move |form: &HtmlFormElement| {
        let fields = FormData::new_with_form(form)
            .and_then(|fields| UrlSearchParams::new_with_str_sequence_sequence(&fields));
        if let (Ok(fields), true) = (fields, form.is_connected()) {
            let url = Query::new(&String::from(fields.to_string()))
                .with("after", "")
                .at(&location.pathname.get_untracked());
            navigate(&url, NavigateOptions { replace: true, scroll: false, ..Default::default() });
        }
    };
    let apply_now = apply.clone();
    let mut waiting: Option<TimeoutHandle> = None;
    Effect::new(move |loaded: Option<()>| {
        let query = Query::new(&location.search.get());
        if let Some((form, ())) = form.get_untracked().zip(loaded) {
            follow(&form, &query);
        }
    });
    view! {
        <form
            class="filters"
            role="search"
            aria-label=label
            node_ref=form
            on:submit=move |event| {
                event.prevent_default();
                apply_now(&event_target(&event));
            }
            on:input=move |event| {
                waiting.take().inspect(|timer| timer.clear());
                let (apply, form) = (apply.clone(), event.current_target().map(JsCast::unchecked_into));
                waiting = set_timeout(move || form.iter().for_each(&apply), TYPING_PAUSE).ok();
            }
        >
            {children()}
            <button class="button apply">{label}</button>
        </form>
    }
    .into_any()
}

/// Brings the controls in line with a URL that a link or the back button changed.
fn follow(form: &HtmlFormElement, query: &Query) {
    if form.matches(":has(:is(input, select):focus)").unwrap_or_default() {
        return;
    }
    let Ok(controls) = form.query_selector_all("input:not([type=hidden]), select") else { return };
    for control in (0..controls.length()).filter_map(|index| controls.item(index)) {
        let control: HtmlInputElement = control.unchecked_into();
        let value = query.get(&control.name());
        match control.type_().as_str() {
            "checkbox" | "radio" => control.set_checked(control.value() == value),
            _ => control.set_value(&value),
        }
    }
}

/// Links to the views of one page: each a label, a URL, and whether it is the current one.
#[component]
pub fn Tabs(label: &'static str, tabs: Vec<(String, String, bool)>) -> AnyView {
    let links = each(
        tabs,
        |(label, href, current)| view! { <a href=href aria-current=current.then_some("page")>{label}</a> },
    );
    view! { <nav class="tabs" aria-label=label>{links}</nav> }.into_any()
}

/// Links to the next page of a list, through `after` in the URL, and back to its start.
#[component]
pub fn More(after: Option<String>) -> AnyView {
    let location = use_location();
    let (path, query) = (location.pathname.get_untracked(), Query::new(&location.search.get_untracked()));
    let link = |after: &str, label: &'static str| view! { <a class="button" href=query.with("after", after).at(&path)>{label}</a> };
    view! {
        <div class="actions pager">
            {query.has("after").then(|| link("", "Back to the start"))}
            {after.map(|after| link(&after, "Next page"))}
        </div>
    }
    .into_any()
}

/// A list's one search box, for `q` in the URL.
#[component]
pub fn Search(label: &'static str, value: String) -> AnyView {
    view! { <Filters><super::Field name="q" label kind="search" value optional=true /></Filters> }.into_any()
}
