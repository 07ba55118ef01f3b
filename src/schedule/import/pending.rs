//! Running the reader, and keeping what it found until the review is done.

use crate::{
    platform::{Error, Result, Site, Tx, jobs::Job, limits::Limit},
    schedule::reader::{self, Options, Unreadable},
    time::Span,
};
use chrono::{Days, TimeDelta};
use serde::{Deserialize, Serialize};
use sqlx::{PgExecutor, types::Json};
use tokio::sync::Semaphore;
use uuid::Uuid;

const READS: Limit = Limit {
    name: "imports",
    most: 30,
    within: TimeDelta::hours(1),
    refusal: "You can try 30 imports an hour.",
};
/// A screenshot holds a core for seconds.
static READERS: Semaphore = Semaphore::const_new(1);

#[derive(Serialize, Deserialize)]
pub enum Outcome {
    Question { text: String, choices: Vec<(String, String)> },
    Read { shifts: Vec<Found>, skipped: Vec<String> },
}

#[derive(Serialize, Deserialize)]
pub struct Found {
    pub span: Span,
    pub title: String,
    pub doubts: Vec<String>,
}

/// Replaces the member's pending import. A refusal is shown beside `field`.
pub async fn read(site: &Site, member: Uuid, file: Vec<u8>, answers: Vec<String>, field: &str) -> Result {
    let mut tx = site.begin().await?;
    READS.take(&mut tx, member).await?;
    tx.commit().await?;

    let today = site.moment().today();
    let (from, to) = (Some(today - Days::new(7)), Some(today + Days::new(366)));
    let options = Options { zone: site.profile.time_zone, today, from, to, answers: answers.clone() };
    let turn = tokio::time::timeout(std::time::Duration::from_secs(20), READERS.acquire())
        .await
        .map_err(|_| Error::busy())?;
    let reading = tokio::task::spawn_blocking(move || (reader::read(&file, &options), file, turn));
    let (reading, file, _) = reading.await.map_err(Error::internal)?;
    let (outcome, kept) = match reading {
        Err(Unreadable::Refused(why)) => return Err(Error::field(field, why)),
        Err(Unreadable::Question { text, choices }) => (Outcome::Question { text, choices }, file),
        Ok(reading) => {
            let shifts = reading.shifts.into_iter().map(|shift| Found {
                span: shift.span,
                title: shift.title,
                doubts: shift.doubts,
            });
            (Outcome::Read { shifts: shifts.collect(), skipped: reading.skipped }, Vec::new())
        }
    };
    sqlx::query!(
        "insert into imports (user_id, file, answers, outcome, created_at) values ($1, $2, $3, $4::text::jsonb, $5)
         on conflict (user_id) do update set file = $2, answers = $3, outcome = excluded.outcome, created_at = $5",
        member,
        kept,
        &answers,
        serde_json::to_string(&outcome)?.replace(r"\u0000", r"\u0020"),
        site.now(),
    )
    .execute(&site.db)
    .await?;
    Ok(())
}

pub async fn answer(site: &Site, member: Uuid, answer: String) -> Result {
    let Some(Outcome::Question { choices, .. }) = outcome(&site.db, member).await? else { return Ok(()) };
    if choices.iter().all(|(value, _)| *value != answer) {
        return Err(Error::field("id", "Choose one of these."));
    }
    let asked = sqlx::query!("select file, answers from imports where user_id = $1", member)
        .fetch_one(&site.db)
        .await?;
    read(site, member, asked.file, [asked.answers, vec![answer]].concat(), "id").await
}

pub async fn outcome(db: impl PgExecutor<'_>, member: Uuid) -> Result<Option<Outcome>> {
    let outcome = sqlx::query_scalar!(
        r#"select outcome as "outcome: Json<Outcome>" from imports where user_id = $1"#,
        member
    );
    Ok(outcome.fetch_optional(db).await?.map(|outcome| outcome.0))
}

pub async fn discard(tx: &mut Tx, member: Uuid) -> Result {
    sqlx::query!("delete from imports where user_id = $1", member).execute(tx.db()).await?;
    Ok(())
}

#[derive(Default, Serialize, Deserialize)]
pub struct Tidy;

impl Job for Tidy {
    const KIND: &str = "schedule.tidy";

    async fn run(self, _: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        sqlx::query!("delete from imports where created_at < $1", tx.now - TimeDelta::days(1))
            .execute(tx.db())
            .await?;
        Ok(())
    }
}
