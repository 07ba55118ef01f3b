//! What makes the site an app: its manifest, its service worker and the page that the worker keeps.

use crate::{
    platform::{Site, assets, profile::Area},
    ui::document::plain_page,
};
use axum::{Router, extract::State, http::header, response::IntoResponse, routing::get};
use leptos::prelude::*;
use serde_json::json;

/// Like static files, these need no login and count against no limit.
pub fn router() -> Router<Site> {
    Router::new()
        .route("/manifest.webmanifest", get(manifest))
        .route("/sw.js", get(worker))
        .route("/offline", get(offline))
}

async fn manifest(State(site): State<Site>) -> impl IntoResponse {
    let icon = |name: &str, size: u32, purpose: &str| json!({ "src": format!("/icons/{name}-{size}.png"), "sizes": format!("{size}x{size}"), "type": "image/png", "purpose": purpose });
    let shortcuts =
        [("Board", "/board"), ("Post a shift", "/board/new")].into_iter().filter(|_| site.has(Area::Board));
    let manifest = json!({
        "id": "/",
        "name": site.profile.name,
        "short_name": site.profile.name,
        "description": format!("Shifts for {}", site.profile.audience),
        "start_url": "/",
        "display": "standalone",
        "background_color": "#f8f4ec",
        "theme_color": "#f8f4ec",
        "icons": [icon("icon", 192, "any"), icon("icon", 512, "any"), icon("maskable", 512, "maskable")],
        "shortcuts": shortcuts.map(|(name, url)| json!({ "name": name, "url": url })).collect::<Vec<_>>(),
    });
    ([(header::CONTENT_TYPE, "application/manifest+json")], manifest.to_string())
}

/// The stylesheet's path holds the build's hash, so each release is a new worker.
async fn worker() -> impl IntoResponse {
    let script = include_str!("worker.js").replace("{stylesheet}", &assets::stylesheet());
    ([(header::CONTENT_TYPE, "text/javascript; charset=utf-8")], script)
}

async fn offline(State(site): State<Site>) -> impl IntoResponse {
    plain_page(&site, "You are offline", || {
        view! {
            <p>"Shifts change by the minute, so we never show an old copy. Find a signal, then try again."</p>
            <a class="button primary" href="">"Try again"</a>
            {site.has(Area::Movies).then(|| view! { <a class="button" href="/movies">"Movie lists kept on this device"</a> })}
        }
        .into_any()
    })
}
