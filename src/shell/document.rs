//! The HTML around the app, which only the server renders.

use crate::{
    app::App,
    platform::{assets, http::security},
    ui::document::head,
};
use axum::http::header;
use leptos::{WasmSplitManifest, config::get_config_from_str, prelude::*};
use leptos_meta::MetaTags;
use std::sync::LazyLock;

/// `cargo leptos watch` builds the wasm itself, into the site root.
pub const BUILT_BY_CARGO_LEPTOS: bool = option_env!("LEPTOS_OUTPUT_NAME").is_some();

pub static OPTIONS: LazyLock<LeptosOptions> = LazyLock::new(|| {
    let mut options = get_config_from_str(include_str!("../../Leptos.toml")).expect("Leptos.toml is valid");
    if !BUILT_BY_CARGO_LEPTOS {
        options.site_pkg_dir = assets::PKG_DIR.into();
    }
    options
});

/// Lets a page preload its own part of the wasm, beside the main part and not after it.
static CHUNKS: LazyLock<Option<WasmSplitManifest>> = LazyLock::new(|| {
    let folder = format!("/{}", assets::PKG_DIR);
    let chunks =
        serde_json::from_slice(assets::bytes(&format!("{folder}/__wasm_split_manifest.json"))?).ok()?;
    Some(WasmSplitManifest(ArcStoredValue::new((
        folder,
        chunks,
        "__wasm_split.______________________.js".into(),
    ))))
});

pub fn document() -> impl IntoView {
    if let Some(policy) = use_nonce().and_then(|nonce| security::page_policy(&nonce).parse().ok()) {
        expect_context::<leptos_axum::ResponseOptions>()
            .insert_header(header::CONTENT_SECURITY_POLICY, policy);
    }
    if let Some(chunks) = CHUNKS.clone() {
        provide_context(chunks);
    }
    let scripts = (cfg!(feature = "bundle") || BUILT_BY_CARGO_LEPTOS)
        .then(|| view! { <HydrationScripts options=OPTIONS.clone() /> });
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>{head()} {scripts} <script type="module" src="/app.js" nonce=use_nonce()></script> <MetaTags /></head>
            <body><App /></body>
        </html>
    }
}
