//! A report is the one way that a message's text reaches the server: its reader chooses to send it.

use super::{access, messages};
use crate::{
    accounts::{Member, Rank},
    chat::protocol::LONGEST_MESSAGE,
    platform::{
        Code, Error, Result, Site, Tx,
        limits::Limit,
        live::{self, Audience},
        profile::Area,
        text,
    },
    ui::{Row, Rows},
};
use uuid::Uuid;

const REPORTS: Limit = Limit {
    name: "chat_reports",
    most: 20,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can report 20 messages a day.",
};

pub async fn raise(tx: &mut Tx, me: &Member, chat: Uuid, message: Uuid, quote: &str) -> Result {
    let (chat, seat) = access::reading(tx, me, chat).await?;
    let said = messages::visible(tx, &chat, &seat, message).await?;
    let quote = text::paragraphs(&text::shorten(quote, LONGEST_MESSAGE), LONGEST_MESSAGE)
        .map_err(|why| Error::new(Code::Invalid, why))?;
    REPORTS.take(tx, me.id).await?;
    sqlx::query!(
        "insert into chat_reports (message_id, reporter_id, sender_id, quote, sent_at) values ($1, $2, $3, $4, $5) on conflict do nothing",
        message,
        me.id,
        said.sender_id,
        quote,
        said.sent_at,
    )
    .execute(tx.db())
    .await?;
    live::publish(tx, "badges", &[Audience::Leaders]).await
}

/// Each report, and who sent its message. A Leader never sees a report about themselves.
pub async fn list(site: &Site, me: &Member, after: i64) -> Result<(Rows, Vec<Uuid>)> {
    let reports = sqlx::query!(
        "select reports.id, quote, sent_at, sender_id, senders.display_name as sender, reporters.display_name as reporter
         from chat_reports as reports join users as senders on senders.id = sender_id join users as reporters on reporters.id = reporter_id
         where reports.id > $1 and (sender_id <> $2 or $3)
         order by reports.id
         limit $4",
        after,
        me.id,
        me.rank == Rank::Admin,
        Rows::FETCH,
    );
    let rows = reports.fetch_all(&site.db).await?.into_iter().map(|report| {
        let title = format!(
            "{} · {} · reported by {}",
            report.sender,
            site.moment().date_and_time(report.sent_at),
            report.reporter
        );
        (Row { id: report.id.to_string(), title, detail: report.quote }, report.sender_id)
    });
    let (rows, senders) = rows.unzip();
    Ok((Rows::page(rows), senders))
}

pub async fn close(tx: &mut Tx, me: &Member, id: i64) -> Result {
    let sender = sqlx::query_scalar!(
        "delete from chat_reports where id = $1 and (sender_id <> $2 or $3) returning sender_id",
        id,
        me.id,
        me.rank == Rank::Admin
    );
    let sender = sender.fetch_one(tx.db()).await?;
    me.audit(tx, "chat_report_closed", Some(sender), "").await?;
    live::publish(tx, "badges", &[Audience::Leaders]).await
}

pub async fn waiting(site: &Site, me: &Member) -> Result<i64> {
    if !site.has(Area::Chat) || me.rank < Rank::Leader {
        return Ok(0);
    }
    let count = sqlx::query_scalar!(
        r#"select count(*) as "count!" from chat_reports where sender_id <> $1 or $2"#,
        me.id,
        me.rank == Rank::Admin
    );
    Ok(count.fetch_one(&site.db).await?)
}
