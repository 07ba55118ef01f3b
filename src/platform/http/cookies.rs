use crate::platform::Site;
use axum::http::{HeaderMap, HeaderValue, header};
use cookie::{Cookie, SameSite, time::Duration};

pub fn get(headers: &HeaderMap, name: &str) -> Option<String> {
    let lines = headers.get_all(header::COOKIE).iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
    lines
        .flat_map(Cookie::split_parse)
        .flatten()
        .find(|cookie| cookie.name() == name)
        .map(|cookie| cookie.value().into())
}

/// A `Set-Cookie` value. `value` must be base64url; a life of zero seconds removes the cookie.
pub fn set(site: &Site, name: &str, value: &str, seconds: i64) -> HeaderValue {
    let cookie = Cookie::build((name, value))
        .path("/")
        .http_only(true)
        .same_site(SameSite::Lax)
        .secure(site.settings.is_https())
        .max_age(Duration::seconds(seconds));
    cookie.to_string().try_into().expect("base64url is valid in a header")
}

/// Adds a cookie to the response of the page or server function being served.
pub fn send(cookie: HeaderValue) {
    leptos::prelude::with_context(|response: &leptos_axum::ResponseOptions| {
        response.append_header(header::SET_COOKIE, cookie)
    });
}
