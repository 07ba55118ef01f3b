//! Callboard: one crate, compiled twice. Feature `ssr` is the server and `hydrate` is the wasm that
//! takes over its pages in the browser. See `docs/architecture.md`.
#![recursion_limit = "256"]

pub mod accounts;
pub mod admin;
pub mod app;
pub mod board;
pub mod booking;
pub mod chat;
#[cfg(feature = "ssr")]
pub mod cli;
#[cfg(feature = "ssr")]
pub mod demo;
pub mod inbox;
pub mod moderation;
pub mod movies;
pub mod platform;
pub mod rosters;
pub mod schedule;
#[cfg(feature = "ssr")]
pub mod server;
pub mod shell;
pub mod tickets;
#[cfg(feature = "ssr")]
pub mod time;
pub mod today;
pub mod ui;

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(async {
        ui::load_current_chunk(&app::pages()).await;
        leptos::mount::hydrate_body(app::App);
    });
}
