//! The files that `build.rs` embedded, already compressed.

use axum::{
    Router,
    http::{HeaderMap, HeaderValue, header},
    response::{IntoResponse, Response},
    routing::get,
};

struct Asset {
    path: &'static str,
    brotli: &'static [u8],
    gzip: &'static [u8],
    plain: &'static [u8],
}

include!(concat!(env!("OUT_DIR"), "/assets.rs"));

pub fn router() -> Router<super::Site> {
    ASSETS.iter().fold(Router::new(), |router, asset| {
        router.route(asset.path, get(move |headers: HeaderMap| async move { asset.respond(&headers) }))
    })
}

pub fn bytes(path: &str) -> Option<&'static [u8]> {
    ASSETS.iter().find(|asset| asset.path == path).map(|asset| asset.plain)
}

pub fn stylesheet() -> String {
    format!("/{PKG_DIR}/callboard.css")
}

impl Asset {
    fn respond(&self, request: &HeaderMap) -> Response {
        let accepted =
            request.get(header::ACCEPT_ENCODING).and_then(|value| value.to_str().ok()).unwrap_or_default();
        let accepts = |name| {
            accepted
                .split(',')
                .any(|item| item.trim().split(';').next() == Some(name) && !item.ends_with("q=0"))
        };
        let packed = [("br", self.brotli), ("gzip", self.gzip)].into_iter().find(|(name, _)| accepts(*name));
        // What is under /pkg has its content's hash in its path.
        let caching = if self.path.starts_with("/pkg/") {
            "public, max-age=31536000, immutable"
        } else {
            "public, max-age=3600"
        };
        let headers = [
            (header::CONTENT_TYPE, content_type(self.path)),
            (header::CACHE_CONTROL, caching),
            (header::VARY, "accept-encoding"),
        ];
        let mut response = (headers, packed.map_or(self.plain, |(_, bytes)| bytes)).into_response();
        if let Some((encoding, _)) = packed {
            response.headers_mut().insert(header::CONTENT_ENCODING, HeaderValue::from_static(encoding));
        }
        response
    }
}

pub fn content_type(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("json") => "application/json",
        Some("png") => "image/png",
        Some("svg") => "image/svg+xml",
        Some("txt") => "text/plain; charset=utf-8",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    }
}
