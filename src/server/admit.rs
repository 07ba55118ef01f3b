//! The door: who is asking, from where, how often, and with how much.

use crate::{
    accounts,
    movies::people::guests,
    platform::{
        Code, Error, Result, Site,
        http::{body, client::Client, cookies, guard, security, wants_html},
    },
    time,
    ui::document::turned_away,
};
use axum::{
    extract::{Request, State},
    http::header,
    middleware::Next,
    response::{IntoResponse, Response},
};

use tokio::sync::{Semaphore, SemaphorePermit};

/// Each is held in memory until it is answered.
static UPLOADS: Semaphore = Semaphore::const_new(8);

pub async fn admit(State(site): State<Site>, request: Request, next: Next) -> Response {
    let html = wants_html(request.headers());
    let mut retry_after = None;
    let mut response = match check(&site, request, &mut retry_after).await {
        Ok((request, _upload)) => return next.run(request).await,
        Err(error) if html => {
            retry_after = retry_after.or((error.code == Code::Unavailable).then_some(5));
            turned_away(&site, &error)
        }
        Err(error) => error.into_response(),
    };
    response.headers_mut().extend(retry_after.map(|seconds| (header::RETRY_AFTER, seconds.into())));
    response
}

async fn check(
    site: &Site,
    mut request: Request,
    retry_after: &mut Option<i64>,
) -> Result<(Request, Option<SemaphorePermit<'static>>)> {
    security::check_origin(site, &request)?;
    let client = Client::of(&request, &site.settings);
    let slot = guard::slot()?;
    let member = accounts::identify(site, request.headers()).await?;
    let is_upload = body::is_multipart(&request);
    let guest_token =
        cookies::get(request.headers(), guests::COOKIE).filter(|_| is_upload && member.is_none());
    let is_guest = match guest_token {
        Some(token) => guests::by_token(site, &token).await?.is_some(),
        None => false,
    };
    drop(slot);

    let limit = site.settings.request_limit;
    let who = member.as_ref().map_or_else(|| client.address.to_string(), |member| member.id.to_string());
    if limit > 0
        && let Err(wait) = site.requests.count(who, limit, site.now())
    {
        *retry_after = Some(wait.num_seconds());
        let message =
            format!("That is more than {limit} requests in 15 minutes. Try again in {}.", time::wait(wait));
        return Err(Error::new(Code::TooMany, message));
    }

    let upload = (is_upload && (member.is_some() || is_guest))
        .then(|| UPLOADS.try_acquire())
        .transpose()
        .map_err(|_| Error::busy())?;
    let allowance = if upload.is_some() { body::UPLOAD } else { body::ORDINARY };
    request.extensions_mut().insert(client);
    if let Some(member) = member {
        request.extensions_mut().insert(member);
    }
    Ok((body::read(request, allowance).await?, upload))
}
