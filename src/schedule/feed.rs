//! A member's schedule as a calendar subscription. The secret in its URL stands in for a login.

use super::{ics, store};
use crate::{
    accounts::lifecycle::Recovered,
    platform::{Query, Result, Site, Tx, http::Route, jobs::Job, secret},
    time::Span,
};
use axum::{
    extract::{RawQuery, State},
    http::header,
    response::IntoResponse,
    routing::get,
};
use chrono::TimeDelta;
use uuid::Uuid;

const PATH: &str = "/schedule/feed.ics";

pub fn routes() -> Vec<Route> {
    vec![(PATH, get(serve))]
}

async fn serve(State(site): State<Site>, RawQuery(query): RawQuery) -> Result<impl IntoResponse> {
    let member = owner(&site, &Query::new(&query.unwrap_or_default()).get("key")).await?;
    let period = Span { start: site.now() - TimeDelta::days(60), end: site.now() + TimeDelta::days(400) };
    let events = store::during(&site.db, member, period).await?.into_iter().map(|held| ics::Event {
        uid: held.id.to_string(),
        sequence: 0,
        span: held.span,
        path: held.path(),
        title: held.title,
        place: held.place,
        description: String::new(),
    });
    Ok(([(header::CONTENT_TYPE, "text/calendar; charset=utf-8")], ics::feed(&site, events)))
}

pub async fn owner(site: &Site, key: &str) -> Result<Uuid> {
    let owner = sqlx::query_scalar!(
        "select user_id from schedule_settings join users on users.id = user_id where feed_hash = $1 and is_active",
        secret::hash(key),
    );
    Ok(owner.fetch_one(&site.db).await?)
}

pub fn url(site: &Site, key: &str) -> String {
    site.link(&Query::default().with("key", key).at(PATH))
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Revoke(Recovered);

impl Job for Revoke {
    const KIND: &str = Recovered::KIND;

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        Ok(set_key(tx, self.0.member, None).await?)
    }
}

/// Any earlier key stops working.
pub async fn set_key(tx: &mut Tx, member: Uuid, key: Option<&str>) -> Result {
    sqlx::query!(
        "insert into schedule_settings (user_id, feed_hash) values ($1, $2) on conflict (user_id) do update set feed_hash = $2",
        member,
        key.map(secret::hash),
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
