//! A guest is a name, a colour and a cookie that only Movies reads.

use super::{Person, recovery::Recovery};
use crate::{
    movies::{
        access,
        model::{Colour, Face},
    },
    platform::{
        Result, Site, Tx,
        http::{client::Client, cookies},
        limits::Limit,
        live, secret,
    },
};
use chrono::TimeDelta;
use uuid::Uuid;

pub const COOKIE: &str = "callboard_guest";
/// The longest that browsers keep a cookie. Each day's first use starts it again.
const COOKIE_LIFE: TimeDelta = TimeDelta::days(400);
const SEEN_EVERY: TimeDelta = TimeDelta::days(1);

const ARRIVALS: Limit = Limit {
    name: "movie_guests",
    most: 100,
    within: TimeDelta::hours(1),
    refusal: "That is 100 new guests in an hour from your network.",
};

pub async fn by_token(site: &Site, token: &str) -> Result<Option<Person>> {
    let guest = sqlx::query_as!(
        Person,
        r#"select id, name, colour as "colour: Colour", true as "is_guest!", last_active_at
           from movie_logins join movie_people on id = person_id
           where token_hash = $1 and last_active_at > $2"#,
        secret::hash(token),
        super::retention::cutoff(site.now()),
    );
    Ok(guest.fetch_optional(&site.db).await?)
}

/// The guest of the page or server function being served.
pub async fn current(site: &Site) -> Result<Option<Person>> {
    let Some(token) = access::cookie(COOKIE) else { return Ok(None) };
    let Some(guest) = by_token(site, &token).await? else { return Ok(None) };
    if site.now() - guest.last_active_at >= SEEN_EVERY {
        sqlx::query!("update movie_people set last_active_at = $2 where id = $1", guest.id, site.now())
            .execute(&site.db)
            .await?;
        remember(site, &token);
    }
    Ok(Some(guest))
}

pub async fn create(site: &Site, client: &Client, face: &Face) -> Result {
    let mut tx = site.begin().await?;
    ARRIVALS.take(&mut tx, client.address).await?;
    tx.commit().await?;

    let (id, recovery) = (Uuid::new_v4(), Recovery::issue(site).await?);
    let mut tx = site.begin().await?;
    sqlx::query!(
        "insert into movie_people (id, name, colour, recovery_digest, recovery_hash, created_at, last_active_at)
         values ($1, $2, $3, $4, $5, $6, $6)",
        id,
        face.name,
        face.colour.as_str(),
        recovery.digest,
        recovery.hash,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    welcome(site, tx, id, &recovery).await
}

/// Commits, signs this browser in, and hands it the new recovery code.
pub(super) async fn welcome(site: &Site, mut tx: Tx, guest: Uuid, recovery: &Recovery) -> Result {
    let token = secret::generate();
    sqlx::query!(
        "insert into movie_logins (token_hash, person_id) values ($1, $2)",
        secret::hash(&token),
        guest
    )
    .execute(tx.db())
    .await?;
    tx.commit().await?;
    remember(site, &token);
    recovery.hand_over(site);
    Ok(())
}

pub async fn sign_out(site: &Site, guest: Uuid) -> Result {
    let token = access::cookie(COOKIE).unwrap_or_default();
    let mut tx = site.begin().await?;
    sqlx::query!("delete from movie_logins where token_hash = $1", secret::hash(&token))
        .execute(tx.db())
        .await?;
    live::reauthorise(&mut tx, guest).await?;
    tx.commit().await?;
    clear_cookies(site);
    Ok(())
}

fn remember(site: &Site, token: &str) {
    cookies::send(cookies::set(site, COOKIE, token, COOKIE_LIFE.num_seconds()));
}

pub fn clear_cookies(site: &Site) {
    cookies::send(cookies::set(site, COOKIE, "", 0));
    super::recovery::put_away(site);
}
