//! What every request passes through, whatever it is for.

pub mod body;
pub mod client;
pub mod cookies;
pub mod forms;
pub mod guard;
pub mod json;
pub mod security;

use super::{Code, Error};
use axum::{
    Json,
    extract::Request,
    http::{HeaderMap, HeaderValue, header, request::Parts},
    middleware::Next,
    response::{IntoResponse, Response},
};
use leptos::server_fn::error::FromServerFnError;

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let mut response = (self.status_code(), Json(&self)).into_response();
        if self.code == Code::Unavailable {
            response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from_static("5"));
        }
        response
    }
}

pub fn header_text(headers: &HeaderMap, name: impl header::AsHeaderName) -> &str {
    headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default()
}

pub fn wants_html(headers: &HeaderMap) -> bool {
    header_text(headers, header::ACCEPT).contains("text/html")
}

/// Reads from the request of the page or server function being served.
pub fn with_request<T>(read: impl FnOnce(&Parts) -> T) -> Option<T> {
    leptos::prelude::with_context(read)
}

/// Something that middleware attached to that request.
pub fn extension<T: Clone + Send + Sync + 'static>() -> Option<T> {
    with_request(|request| request.extensions.get().cloned()).flatten()
}

/// Logs the route's path only: queries carry tokens and searches.
pub async fn log(request: Request, next: Next) -> Response {
    let (method, uri, started) = (request.method().clone(), request.uri().clone(), std::time::Instant::now());
    let response = next.run(request).await;
    let (path, status, ms) = (uri.path(), response.status().as_u16(), started.elapsed().as_millis() as u64);
    if status >= 500 {
        tracing::warn!(%method, path, status, ms, "request");
    } else {
        tracing::debug!(%method, path, status, ms, "request");
    }
    response
}

/// A path and its handlers. Areas list theirs, so that a test can walk them all.
pub type Route = (&'static str, axum::routing::MethodRouter<super::Site>);
