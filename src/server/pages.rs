use crate::{
    platform::{Error, Site, assets, http::forms},
    shell::document::{BUILT_BY_CARGO_LEPTOS, OPTIONS, document},
};
use axum::{
    body::Body,
    extract::{Request, State},
    http::{Method, StatusCode, header},
    response::{IntoResponse, Response},
};
use leptos::{prelude::provide_context, server_fn::error::FromServerFnError};

/// Everything that no other route claims: a page, or a form posted to one.
pub async fn serve(State(site): State<Site>, request: Request) -> Response {
    let path = request.uri().path();
    if path.starts_with("/api/") || path.starts_with("/pkg/") {
        return watched_file(path).await.unwrap_or_else(|| Error::not_found().into_response());
    }
    match *request.method() {
        Method::GET | Method::HEAD => render(site, request).await,
        Method::POST => submit(site, request).await,
        _ => (StatusCode::METHOD_NOT_ALLOWED, [(header::ALLOW, "GET, HEAD, POST")]).into_response(),
    }
}

async fn submit(site: Site, request: Request) -> Response {
    let (mut page, body) = request.into_parts();
    let refusal = match forms::submit(&site, Request::from_parts(page.clone(), body)).await {
        Ok(response) => return response,
        Err(refusal) => *refusal,
    };
    let status = refusal.error.status_code();
    page.extensions.insert(refusal);
    let mut response = render(site, Request::from_parts(page, Body::empty())).await;
    if response.status() == StatusCode::OK {
        *response.status_mut() = status;
    }
    response
}

/// Waits for all of the page's data: streaming would need JavaScript, and would fix the status too early.
async fn render(site: Site, mut request: Request) -> Response {
    // Leptos builds a URL from these, and panics on one that does not parse.
    for name in ["host", "forwarded", "x-forwarded-host", "x-forwarded-proto"] {
        request.headers_mut().remove(name);
    }
    if request.uri().path_and_query().is_none_or(|path| {
        !path.as_str().starts_with('/') || path.path().contains(['\\']) || path.path().starts_with("//")
    }) {
        return Error::not_found().into_response();
    }
    leptos_axum::render_app_async_with_context(move || provide_context(site.clone()), document)(request).await
}

async fn watched_file(path: &str) -> Option<Response> {
    let name = path.strip_prefix("/pkg/").filter(|name| BUILT_BY_CARGO_LEPTOS && !name.contains('/'))?;
    let bytes = tokio::fs::read(format!("{}/pkg/{name}", OPTIONS.site_root)).await.ok()?;
    Some(([(header::CONTENT_TYPE, assets::content_type(name))], bytes).into_response())
}
