use super::{
    access, grants, identities,
    transcript::{self, Reader},
};
use crate::{
    accounts::Member,
    chat::model::Room,
    platform::{
        Result, Site, Tx,
        live::{self, Audience},
        text,
    },
};
use uuid::Uuid;

/// Reading the latest page also marks the chat as read.
pub async fn open(site: &Site, tx: &mut Tx, me: &Member, id: Uuid, before: Option<i64>) -> Result<Room> {
    let (chat, seat) = access::reading(tx, me, id).await?;
    let reader = Reader::Member { id: me.id, reads_all: seat.reads_all, hides_blocked: !chat.is_direct };
    let transcript = transcript::page(tx, site.moment(), id, reader, before.unwrap_or(i64::MAX)).await?;
    let sessions: Vec<_> = transcript.sessions.iter().map(|session| session.id.clone()).collect();
    grants::want(tx, id, &[me.id], Some(&sessions)).await?;
    if before.is_none() {
        mark_read(tx, me, id).await?;
    }
    let members = sqlx::query!(
        r#"select count(*) as "count!", array_agg(user_id) filter (where $2 or after_session is not null) as watched
           from chat_members left join chat_identities using (user_id) where chat_id = $1"#,
        id,
        chat.is_direct,
    );
    let members = members.fetch_one(tx.db()).await?;
    let mut people = members.watched.unwrap_or_default();
    people.extend(transcript.sessions.iter().map(|session| session.sender));
    let size = if chat.is_direct { String::new() } else { text::count(members.count, "person", "people") };
    let window = chat.access_hours.filter(|_| !seat.reads_all).or(chat.retention_hours);
    let window = window.map(|hours| format!("Shows the last {}", self::hours(hours))).unwrap_or_default();
    Ok(Room {
        account: identities::account(tx, me.id).await?,
        title: chat.title_for(tx, me.id).await?,
        lead: text::dotted(["End-to-end encrypted", &size, &window]),
        closed: chat.closed(tx).await?.map(String::from),
        transcript,
        is_latest: before.is_none(),
        people: identities::of(tx, &people).await?,
        keys_wanted: !grants::chats_wanting(tx, me.id).await?.is_empty(),
    })
}

async fn mark_read(tx: &mut Tx, me: &Member, chat: Uuid) -> Result {
    let marked = sqlx::query!(
        "update chat_members set read_through = last_said, is_nudged = false
         from chats where id = $1 and chat_id = $1 and user_id = $2 and read_through < last_said",
        chat,
        me.id,
    );
    if marked.execute(tx.db()).await?.rows_affected() > 0 {
        live::publish(tx, "badges", &[Audience::Member(me.id)]).await?;
    }
    Ok(())
}

pub fn hours(hours: i32) -> String {
    match i64::from(hours) {
        hours if hours % 24 == 0 => text::count(hours / 24, "day", "days"),
        hours => text::count(hours, "hour", "hours"),
    }
}
