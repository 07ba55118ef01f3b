//! The browser's half of live updates: one event stream per visible tab.

use super::Tab;
use leptos::prelude::*;
use std::{cell::RefCell, time::Duration};
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{EventSource, MessageEvent};

/// A busy board is read again at most this often.
const CALM_MS: f64 = 2000.0;
const CHAT_CALM_MS: f64 = 300.0;
const RETRY: Duration = Duration::from_secs(5);

#[derive(Default)]
struct Stream {
    source: Option<EventSource>,
    has_opened: bool,
    next_refresh: f64,
}

thread_local!(static STREAM: RefCell<Stream> = RefCell::default());

/// Reads the current page again whenever the server publishes `topic` to this person.
pub fn refresh_on(topic: &'static str) {
    let topics = Tab::current().topics;
    Effect::new(move || {
        topics.write().push(topic);
        on_cleanup(move || {
            topics.update(|topics| {
                if let Some(at) = topics.iter().position(|other| *other == topic) {
                    topics.remove(at);
                }
            });
        });
    });
}

/// Keeps the stream open while the tab is visible, and `wanted` or some page is watching.
pub fn keep_live(wanted: Signal<bool>) {
    let tab = Tab::current();
    let tend = move || tend(tab, wanted.get_untracked() || !tab.topics.read_untracked().is_empty());
    Effect::new(move |started: Option<()>| {
        tab.topics.track();
        wanted.track();
        if started.is_none() {
            set_interval(tend, RETRY).ok();
            std::mem::forget(window_event_listener_untyped("visibilitychange", move |_| tend()));
        }
        tend();
    });
}

fn tend(tab: Tab, wanted: bool) {
    STREAM.with_borrow_mut(|stream| {
        // Browsers allow six connections to a site, so hidden tabs give theirs up.
        if document().hidden() {
            stream.source.take().inspect(EventSource::close);
        } else if wanted
            && stream.source.as_ref().is_none_or(|source| source.ready_state() == EventSource::CLOSED)
        {
            stream.source = connect(tab);
        }
    });
}

fn connect(tab: Tab) -> Option<EventSource> {
    let source = EventSource::new("/api/live").ok()?;
    let opened = move || {
        // Anything may have happened while no stream was open, even since this page was rendered.
        if STREAM.with_borrow_mut(|stream| std::mem::replace(&mut stream.has_opened, true)) {
            tab.refresh_chrome();
            tab.refresh_page();
        } else if !tab.topics.read_untracked().is_empty() {
            tab.refresh_page();
        }
    };
    let heard = move |event: MessageEvent| {
        let topic = event.data().as_string().unwrap_or_default();
        if topic == "inbox" || topic == "badges" {
            tab.refresh_chrome();
        }
        if tab.topics.read_untracked().contains(&topic.as_str()) {
            refresh_calmly(tab, if topic == "chat" { CHAT_CALM_MS } else { CALM_MS });
        }
    };
    source.set_onopen(Some(Closure::<dyn Fn()>::new(opened).into_js_value().unchecked_ref()));
    source.set_onmessage(Some(Closure::<dyn Fn(_)>::new(heard).into_js_value().unchecked_ref()));
    Some(source)
}

fn refresh_calmly(tab: Tab, gap: f64) {
    let now = js_sys::Date::now();
    STREAM.with_borrow_mut(|stream| {
        if stream.next_refresh <= now {
            stream.next_refresh = now.max(stream.next_refresh + gap);
            set_timeout(
                move || tab.refresh_page(),
                Duration::from_millis((stream.next_refresh - now) as u64),
            )
            .ok();
        }
    });
}
