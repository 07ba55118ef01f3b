//! What a browser does with its secrets. Only lazily loaded code may call into these modules.

pub mod export;
pub mod keys;
pub mod outbox;
pub mod sending;
mod vault;

use super::api;
use leptos::{LazyViewError, prelude::*, task::spawn_local};
use std::{pin::Pin, time::Duration};
use wasm_bindgen::{JsCast, closure::Closure};

const MARKER: &str = "callboard-chat-keys";
const HEAD_START: Duration = Duration::from_secs(3);

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

/// Makes a new member's keys once the page is idle, so that they can be written to before they open Chat.
pub fn prepare_keys(signed_in: bool) {
    if !signed_in {
        // Whoever signs in next may be someone else.
        storage().map(|storage| storage.remove_item(MARKER));
        return;
    }
    if storage().is_none_or(|storage| matches!(storage.get_item(MARKER), Ok(Some(_)))) {
        return;
    }
    let prepare = || {
        spawn_local(async {
            if let Ok(making) = chat_keys().await {
                making.await;
            }
        });
    };
    let when_idle = move || {
        let request = js_sys::Reflect::get(&window(), &"requestIdleCallback".into());
        match request.and_then(JsCast::dyn_into::<js_sys::Function>) {
            Ok(request) => drop(request.call1(&window(), &Closure::once_into_js(prepare))),
            Err(_) => prepare(),
        }
    };
    set_timeout(when_idle, HEAD_START).ok();
}

#[leptos::lazy(fallible)]
fn chat_keys() -> Result<Pin<Box<dyn Future<Output = ()>>>, LazyViewError> {
    Ok(Box::pin(async {
        if let Ok(account) = api::read_account().await {
            keys::unlock(&account).await.ok();
        }
    }))
}
