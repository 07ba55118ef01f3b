//! Which movie's panel is open, and how the pointer and the keyboard move in and out of it.

use crate::movies::pages::room::query;
use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent, MouseEvent};

const STOPS: &str = "#panel :is(a, summary, .pair button:enabled, [open] button:enabled)";

/// It outlives the page's refreshes, so that someone else's change does not shut the panel.
#[derive(Clone, Copy)]
pub struct Opening(RwSignal<String>);

impl Opening {
    pub fn start() {
        let opening = Self(RwSignal::new(query().get("open")));
        provide_context(opening);
        Effect::new(move || {
            let clicks = window_event_listener(ev::click, move |event| opening.clicked(&event));
            let keys = window_event_listener(ev::keydown, move |event| opening.pressed(&event));
            on_cleanup(move || {
                clicks.remove();
                keys.remove();
            });
        });
    }

    pub fn current() -> Self {
        expect_context()
    }

    pub fn is(self, key: &str) -> bool {
        self.0.try_with(|open| open == key).unwrap_or_default()
    }

    pub fn toggle(self, key: &str) {
        if untrack(|| self.is(key)) {
            return self.close();
        }
        self.0.set(key.into());
        request_animation_frame(|| focus("#panel")).ok();
    }

    pub fn close(self) {
        focus(":is(.tile, .winner)[aria-expanded=true]");
        self.0.set(String::new());
    }

    fn clicked(self, event: &MouseEvent) {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let Some(target) = target.filter(|target| target.is_connected()) else { return };
        let within = |selector| matches!(target.closest(selector), Ok(Some(_)));
        if within(".twice summary") {
            request_animation_frame(|| focus(".twice[open] button")).ok();
        } else if !within(".twice") {
            find(".twice[open]").map(|armed| armed.remove_attribute("open"));
        }
        if !within("#panel, .tile, .winner, .watched > summary") && !untrack(|| self.is("")) {
            self.0.set(String::new());
        }
    }

    fn pressed(self, event: &KeyboardEvent) {
        match event.key().as_str() {
            "Escape" => self.close(),
            "Tab" => wrap_focus(event).unwrap_or_default(),
            _ => {}
        }
    }
}

/// Tab goes round inside the panel.
fn wrap_focus(event: &KeyboardEvent) -> Option<()> {
    let (stops, active) = (document().query_selector_all(STOPS).ok()?, document().active_element()?);
    let (first, last) = (stops.item(0)?, stops.item(stops.length() - 1)?);
    let (edge, other) = if event.shift_key() { (first, last) } else { (last, first) };
    if active.is_same_node(Some(&edge)) || event.shift_key() && active.id() == "panel" {
        event.prevent_default();
        other.unchecked_into::<HtmlElement>().focus().ok()?;
    }
    Some(())
}

fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

fn focus(selector: &str) {
    find(selector).map(|element| element.focus());
}
