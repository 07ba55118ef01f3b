//! The `<head>` of every page, and whole pages that need neither the database nor the wasm.

use super::{Brand, Footer};
use crate::platform::{Error, Site, assets};
use axum::response::{Html, IntoResponse, Response};
use leptos::{prelude::*, server_fn::error::FromServerFnError};

pub fn brand(site: &Site) -> Brand {
    let profile = &site.profile;
    Brand {
        name: profile.name.clone(),
        disclaimer: profile.disclaimer.clone(),
        copyright: profile.copyright.clone(),
        contact: profile.contact_line(),
    }
}

pub fn head() -> impl IntoView {
    view! {
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
        <meta name="description" content="Trade, give away and ask for shifts with the people qualified to work them." />
        {theme_colour("light", "#f8f4ec")}
        {theme_colour("dark", "#11181d")}
        <link rel="icon" href="/icon.svg" />
        <link rel="apple-touch-icon" href="/icons/touch-180.png" />
        <link rel="manifest" href="/manifest.webmanifest" />
        <link rel="stylesheet" href=assets::stylesheet() />
    }
}

fn theme_colour(scheme: &str, colour: &'static str) -> impl IntoView + use<> {
    view! { <meta name="theme-color" content=colour /> }
        .attr("media", format!("(prefers-color-scheme: {scheme})"))
}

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
