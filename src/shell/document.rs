//! The HTML around the app, which only the server renders.

use super::frame::{Footer, brand};
use crate::{
    app::App,
    platform::{Error, Site, assets, http::security},
};
use axum::{
    http::header,
    response::{Html, IntoResponse, Response},
};
use leptos::{
    WasmSplitManifest, config::get_config_from_str, prelude::*, server_fn::error::FromServerFnError,
};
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
            <head>{head()} {scripts} <MetaTags /></head>
            <body><App /></body>
        </html>
    }
}

fn head() -> impl IntoView {
    view! {
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
        <meta name="description" content="Trade, give away and ask for shifts with the people qualified to work them." />
        {theme_colour("light", "#f8f4ec")}
        {theme_colour("dark", "#11181d")}
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href=assets::stylesheet() />
    }
}

fn theme_colour(scheme: &str, colour: &'static str) -> impl IntoView + use<> {
    view! { <meta name="theme-color" content=colour /> }
        .attr("media", format!("(prefers-color-scheme: {scheme})"))
}

/// A page outside the app, which needs neither the database nor the wasm.
pub fn plain_page(site: &Site, title: &'static str, content: impl FnOnce() -> AnyView) -> Html<String> {
    Html(Owner::new().with(|| {
        view! {
            <!DOCTYPE html>
            <html lang="en">
                <head>{head()} <title>{format!("{title} · {}", site.profile.name)}</title></head>
                <body>
                    <main class="narrow"><h1>{title}</h1> {content()}</main>
                    <Footer brand=brand(site) />
                </body>
            </html>
        }
        .to_html()
    }))
}

/// The error page for a request that was refused before the app saw it.
pub fn turned_away(site: &Site, error: &Error) -> Response {
    let message = || view! { <p>{error.message.clone()}</p> }.into_any();
    (error.status_code(), plain_page(site, "That did not work", message)).into_response()
}
