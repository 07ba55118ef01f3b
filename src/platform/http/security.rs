use super::header_text;
use crate::platform::{Code, Error, Result, Site, profile::Area};
use axum::{
    extract::{Request, State},
    http::{HeaderValue, header},
    middleware::Next,
    response::Response,
};

/// The policy of a page, whose inline scripts carry `nonce`. Nothing comes from another site but posters.
pub fn page_policy(nonce: &str) -> String {
    let posters = leptos::prelude::use_context::<Site>()
        .filter(|site| site.has(Area::Movies) && site.settings.tmdb_api_key.is_some())
        .map(|site| {
            format!("img-src 'self' {}; ", site.settings.tmdb_image_base_url.origin().ascii_serialization())
        })
        .unwrap_or_default();
    format!(
        "default-src 'self'; script-src 'self' 'nonce-{nonce}' 'wasm-unsafe-eval'; object-src 'none'; \
         {posters}base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    )
}

pub async fn headers(State(site): State<Site>, request: Request, next: Next) -> Response {
    let mut response = next.run(request).await;
    let hsts = site.settings.is_https().then_some(("strict-transport-security", "max-age=31536000"));
    let defaults = [
        (
            "content-security-policy",
            "default-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
        ),
        ("cache-control", "no-store"),
        ("x-content-type-options", "nosniff"),
        ("x-frame-options", "DENY"),
        // Under `no-referrer`, browsers send `Origin: null` with forms.
        ("referrer-policy", "same-origin"),
        ("cross-origin-opener-policy", "same-origin"),
        ("permissions-policy", "camera=(), microphone=(), geolocation=()"),
    ];
    for (name, value) in defaults.into_iter().chain(hsts) {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}

/// Refuses a change that another site's page asked for. Scripts send neither header, and pass.
pub fn check_origin(site: &Site, request: &Request) -> Result {
    if request.method().is_safe() {
        return Ok(());
    }
    let headers = request.headers();
    let origin = header_text(headers, header::ORIGIN);
    let ours = if headers.contains_key(header::ORIGIN) {
        let scheme = if site.settings.is_https() { "https" } else { "http" };
        origin == site.settings.origin()
            || origin == format!("{scheme}://{}", header_text(headers, header::HOST))
    } else {
        !matches!(header_text(headers, "sec-fetch-site"), "cross-site" | "same-site")
    };
    if ours {
        Ok(())
    } else {
        Err(Error::new(Code::Forbidden, "That request came from another site, so it was refused."))
    }
}
