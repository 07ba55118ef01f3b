//! What a form does once the wasm has arrived: the same request, without leaving the page.

use super::{Notice, Tab};
use crate::platform::{Code, Done, Error, Refusal, Result};
use leptos::{prelude::*, task::spawn_local};
use leptos_router::NavigateOptions;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    FormData, HtmlElement, HtmlFormElement, HtmlInputElement, RequestInit, Response, SubmitEvent,
    UrlSearchParams,
};

pub(super) fn submit(
    event: SubmitEvent,
    id: String,
    tab: Tab,
    navigate: impl Fn(&str, NavigateOptions) + 'static,
) {
    event.prevent_default();
    let form: HtmlFormElement = event_target(&event);
    if form.has_attribute("aria-busy") {
        return;
    }
    let _ = form.set_attribute("aria-busy", "true");
    spawn_local(async move {
        let answer = send(&form, event.submitter()).await.unwrap_or_else(|_| Err(Error::unreachable()));
        let _ = form.remove_attribute("aria-busy");
        match answer {
            Ok(done) => succeed(&form, done, tab, navigate),
            Err(error) => refuse(form, Refusal { form: id, error, typed: Vec::new() }, tab),
        }
    });
}

async fn send(form: &HtmlFormElement, button: Option<HtmlElement>) -> Result<Result<Done>, JsValue> {
    if let Some(key) = input(form, "[name=request_key]").filter(|key| key.value().is_empty()) {
        let random = || (js_sys::Math::random() * 9e15) as u64;
        key.set_value(&format!("{}-{}", random(), random()));
    }
    let fields = FormData::new_with_form(form)?;
    if let Some((name, value)) =
        button.and_then(|button| button.get_attribute("name").zip(button.get_attribute("value")))
    {
        fields.append_with_str(&name, &value)?;
    }
    let request = RequestInit::new();
    request.set_method("POST");
    match form.has_attribute("enctype") {
        true => request.set_body(&fields),
        false => request.set_body(&UrlSearchParams::new_with_str_sequence_sequence(&fields)?.into()),
    }
    let fetching = window().fetch_with_str_and_init(&window().location().href()?, &request);
    let response: Response = JsFuture::from(fetching).await?.unchecked_into();
    let body = JsFuture::from(response.text()?).await?.as_string().unwrap_or_default();
    let answer = match response.ok() {
        true => serde_json::from_slice(body.as_bytes()),
        false => serde_json::from_slice(body.as_bytes()).map(Err),
    };
    answer.map_err(|_| JsValue::NULL)
}

fn succeed(form: &HtmlFormElement, done: Done, tab: Tab, navigate: impl Fn(&str, NavigateOptions)) {
    let location = window().location();
    if done.reload {
        let _ = location.assign(done.goto.as_deref().unwrap_or("/"));
        return;
    }
    tab.refusal.set(None);
    tab.notice.set(done.notice.map(Notice::Success));
    tab.refresh_chrome();
    let path = location.pathname().unwrap_or_default();
    if done.goto.as_ref().is_none_or(|goto| goto.split(['?', '#']).next() == Some(&path)) {
        form.reset();
        input(form, "[name=request_key]").inspect(|key| key.set_value(""));
        let _ = form
            .closest("details.disclosure")
            .map(|details| details.map(|details| details.remove_attribute("open")));
        tab.refresh_page();
    }
    if let Some(goto) = done.goto {
        navigate(&goto, NavigateOptions::default());
    }
}

fn refuse(form: HtmlFormElement, refusal: Refusal, tab: Tab) {
    for wrong in &refusal.error.fields {
        input(&form, &format!("[data-forget][name='{}']", wrong.field)).inspect(|field| field.set_value(""));
    }
    if refusal.error.code == Code::Conflict {
        tab.refresh_page();
    }
    tab.refuse(refusal);
    request_animation_frame(move || {
        if let Ok(Some(first)) = form.query_selector("[aria-invalid], [name=confirmed]") {
            let _ =
                first.closest("details").map(|folded| folded.map(|folded| folded.set_attribute("open", "")));
            let _ = first.unchecked_into::<HtmlElement>().focus();
        }
    })
    .ok();
}

fn input(form: &HtmlFormElement, selector: &str) -> Option<HtmlInputElement> {
    form.query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}
