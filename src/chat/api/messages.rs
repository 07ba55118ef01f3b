use crate::{
    chat::{model::Room, protocol::wire::Outcome},
    platform::{ById, Done, Query, Result},
    ui::Rows,
};
use leptos::prelude::*;
use uuid::Uuid;
#[cfg(feature = "ssr")]
use {
    super::inside::*,
    crate::chat::server::{access, messages, reports, room},
    crate::{
        accounts::{Rank, signed_in_as},
        platform::parse_id,
    },
};

#[server(endpoint = "chat/room")]
pub async fn read_room(id: String, query: Query) -> Result<Room> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let room = room::open(&site, &mut tx, &me, parse_id(&id)?, query.parsed("before")).await?;
    finish(tx, room).await
}

#[server(endpoint = "chat/send")]
pub async fn send_message(id: Uuid, #[server(default)] json: String) -> Result<Outcome> {
    let (mut tx, me) = begin().await?;
    let (mut chat, seat) = access::writing(&mut tx, &me, id).await?;
    let outcome = messages::send(&mut tx, &me, &mut chat, &seat, &unpack(&json)?).await?;
    finish(tx, outcome).await
}

#[server(endpoint = "chat/unsend")]
pub async fn delete_message(id: Uuid, #[server(default)] message: Uuid) -> Result<()> {
    let (mut tx, me) = begin().await?;
    let (chat, _) = access::writing(&mut tx, &me, id).await?;
    messages::delete(&mut tx, &me, &chat, message).await?;
    tx.commit().await
}

#[server(endpoint = "chat/report")]
pub async fn report_message(
    id: Uuid,
    #[server(default)] message: Uuid,
    #[server(default)] quote: String,
) -> Result<()> {
    let (mut tx, me) = begin().await?;
    reports::raise(&mut tx, &me, id, message, &quote).await?;
    tx.commit().await
}

#[server(endpoint = "chat/reports")]
pub async fn read_reports(query: Query) -> Result<(Rows, Vec<Uuid>)> {
    let (site, me) = enter().and_then(|_| signed_in_as(Rank::Leader))?;
    reports::list(&site, &me, query.parsed("after").unwrap_or(0)).await
}

#[server(endpoint = "chat/close_report")]
pub async fn close_report(form: ById<i64>) -> Result<Done> {
    let (site, me) = enter().and_then(|_| signed_in_as(Rank::Leader))?;
    let mut tx = site.begin().await?;
    reports::close(&mut tx, &me, form.id).await?;
    finish(tx, Done::stay().saying("Report closed.")).await
}
