//! The link at the foot of a notification's email. Opening it asks; posting to it, as a mail program's own
//! unsubscribe button does, turns that kind of email off. Neither needs a login.

use super::{Kind, model::Channel, preferences};
use crate::{
    platform::{Error, Query, Result, Site, http::Route, parse_id},
    ui::document::{plain_page, turned_away},
};
use axum::{
    extract::{RawQuery, State},
    http::Method,
    response::{IntoResponse, Response},
    routing::get,
};
use leptos::prelude::*;
use uuid::Uuid;

pub fn routes() -> Vec<Route> {
    vec![("/unsubscribe", get(respond).post(respond))]
}

async fn respond(State(site): State<Site>, method: Method, RawQuery(query): RawQuery) -> Response {
    let query = Query::new(&query.unwrap_or_default());
    page(&site, &query, method == Method::POST).await.unwrap_or_else(|error| turned_away(&site, &error))
}

async fn page(site: &Site, query: &Query, go_ahead: bool) -> Result<Response> {
    let kind = Kind::parse(&query.get("kind")).ok_or_else(Error::not_found)?;
    let member = sqlx::query_scalar!(
        "select user_id from notification_settings where unsubscribe_key = $1",
        parse_id::<Uuid>(&query.get("key"))?
    );
    let member = member.fetch_one(&site.db).await?;
    if go_ahead {
        let mut tx = site.begin().await?;
        preferences::turn_off(&mut tx, member, kind, Channel::Email).await?;
        tx.commit().await?;
    }
    let content = || {
        view! {
            <p>"Emails about: " <b>{kind.rules().label}</b></p>
            {(!go_ahead).then(|| view! { <form method="post" class="stack"><button class="button primary">"Stop these emails"</button></form> })}
            <a class="button" href="/inbox/settings">"All notification settings"</a>
        }
        .into_any()
    };
    Ok(plain_page(site, if go_ahead { "You are unsubscribed" } else { "Unsubscribe" }, content)
        .into_response())
}
