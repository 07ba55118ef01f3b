//! The server's half of `ui::Form`.
//!
//! A form posts to its own page, naming a server function in `_action`. That function's one argument,
//! `form`, is filled from the other fields. With JavaScript the answer goes back as JSON. Without, success
//! redirects, and a refusal renders the page again with what was typed: nothing is stored or put in a URL.

use super::{body, cookies, wants_html};
use crate::platform::{Code, Done, Error, Refusal, Result, Site};
use axum::{
    Json,
    body::Body,
    extract::{FromRequest, Multipart, Request},
    http::{HeaderValue, StatusCode, header, request::Parts},
    response::{IntoResponse, Redirect, Response},
};
use base64::prelude::*;
use leptos::{prelude::provide_context, server_fn::axum::server_fn_paths};

const NOTICE_COOKIE: &str = "callboard_notice";

type Fields = Vec<(String, String)>;

/// Calls the server function that the request's path names.
pub async fn call(site: &Site, mut request: Request) -> Response {
    // Given `text/html`, Leptos would redirect, with any error in the URL.
    request.headers_mut().remove(header::ACCEPT);
    let site = site.clone();
    leptos_axum::handle_server_fns_with_context(move || provide_context(site.clone()), request)
        .await
        .into_response()
}

/// The response; or, for a browser without JavaScript, a refusal to render the page with.
pub async fn submit(site: &Site, request: Request) -> Result<Response, Box<Refusal>> {
    let multipart = body::is_multipart(&request);
    let (page, body) = request.into_parts();
    let (typed, files) = match read(Request::from_parts(page.clone(), body), multipart).await {
        Ok(fields) => fields,
        Err(error) => return Ok(error.into_response()),
    };
    let html = wants_html(&page.headers);
    let (done, set_cookies) = match act(site, page.clone(), &typed, &files).await {
        Ok(outcome) => outcome,
        Err(error) if html => return Err(Box::new(Refusal::new(typed, error))),
        // Browsers log every 4xx as an error, and a form with a mistake in it is not one.
        Err(error) => return Ok(Json(Err::<Done, _>(error)).into_response()),
    };
    let here = page.uri.path_and_query().map_or("/", |here| local_path(here.as_str()).unwrap_or("/"));
    let mut response = match html {
        true => Redirect::to(done.goto.as_deref().unwrap_or(here)).into_response(),
        false => Json(Ok::<_, Error>(&done)).into_response(),
    };
    let notice = done.notice.filter(|_| html || done.reload);
    let notice =
        notice.map(|text| cookies::set(site, NOTICE_COOKIE, &BASE64_URL_SAFE_NO_PAD.encode(text), 60));
    for cookie in set_cookies.into_iter().chain(notice) {
        response.headers_mut().append(header::SET_COOKIE, cookie);
    }
    Ok(response)
}

async fn act(
    site: &Site,
    mut parts: Parts,
    typed: &Fields,
    files: &Fields,
) -> Result<(Done, Vec<HeaderValue>)> {
    let action = typed.iter().find(|(name, _)| name == "_action").map(|(_, action)| action);
    let known = action.filter(|action| server_fn_paths().any(|(path, _)| path == *action));
    parts.uri = known.and_then(|path| path.parse().ok()).ok_or_else(Error::not_found)?;
    parts.headers.insert(header::CONTENT_TYPE, HeaderValue::from_static("application/x-www-form-urlencoded"));
    let arguments = typed.iter().chain(files).map(|(name, value)| (format!("form[{name}]"), value));
    let arguments = form_urlencoded::Serializer::new(String::new()).extend_pairs(arguments).finish();

    let (answer, body) = call(site, Request::from_parts(parts, Body::from(arguments))).await.into_parts();
    let body = axum::body::to_bytes(body, usize::MAX).await.map_err(Error::internal)?;
    if answer.status != StatusCode::OK {
        return Err(serde_json::from_slice(&body)?);
    }
    let done = serde_json::from_slice(&body).map_err(|_| Error::not_found())?;
    Ok((done, answer.headers.get_all(header::SET_COOKIE).iter().cloned().collect()))
}

async fn read(request: Request, multipart: bool) -> Result<(Fields, Fields)> {
    let malformed =
        |cause: String| Error::new(Code::Malformed, format!("That form could not be read: {cause}"));
    let (mut typed, mut files) = (Fields::new(), Fields::new());
    if !multipart {
        let bytes = axum::body::to_bytes(request.into_body(), usize::MAX).await.map_err(Error::internal)?;
        typed.extend(form_urlencoded::parse(&bytes).into_owned());
        return Ok((typed, files));
    }
    let mut parts =
        Multipart::from_request(request, &()).await.map_err(|error| malformed(error.body_text()))?;
    while let Some(part) = parts.next_field().await.map_err(|error| malformed(error.body_text()))? {
        let (name, is_file) = (part.name().unwrap_or_default().to_owned(), part.file_name().is_some());
        let bytes = part.bytes().await.map_err(|error| malformed(error.body_text()))?;
        match is_file {
            true => files.push((name, BASE64_URL_SAFE_NO_PAD.encode(bytes))),
            false => typed.push((name, String::from_utf8_lossy(&bytes).into_owned())),
        }
    }
    Ok((typed, files))
}

/// The notice that a form left for the page now being rendered. It is shown once.
pub fn take_notice(site: &Site) -> Option<String> {
    let encoded = super::with_request(|request| cookies::get(&request.headers, NOTICE_COOKIE))??;
    cookies::send(cookies::set(site, NOTICE_COOKIE, "", 0));
    String::from_utf8(BASE64_URL_SAFE_NO_PAD.decode(encoded).ok()?).ok()
}

/// `path`, if following it stays on this site.
pub fn local_path(path: &str) -> Option<&str> {
    let plain = path.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
    let climbs = path.split('?').next().is_some_and(|path| path.contains("//") || path.contains("/."));
    (plain && path.starts_with('/') && !climbs && !path.to_ascii_lowercase().contains("/%2e")).then_some(path)
}
