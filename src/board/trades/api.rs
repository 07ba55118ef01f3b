use super::model::{Matches, MyTrades, TradeForm, TradePage};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{claiming, ending, matching, settling, store, views},
    crate::{board::access::enter, platform::parse_id},
};

#[server(endpoint = "trades/list")]
pub async fn read_trades(query: Query) -> Result<MyTrades> {
    let (site, me) = enter()?;
    Ok(MyTrades {
        rows: views::list(&site, me.id, query.parsed("after")).await?,
        record: store::record(&site.db, me.id).await?,
    })
}

#[server(endpoint = "trades/trade")]
pub async fn read_trade(id: String) -> Result<TradePage> {
    let (site, me) = enter()?;
    views::page(&site, &me, parse_id(&id)?).await
}

#[server(endpoint = "trades/matches")]
pub async fn read_matches() -> Result<Matches> {
    let (site, me) = enter()?;
    matching::for_member(&site, me.id, 30).await
}

#[server(endpoint = "trades/claim")]
pub async fn claim_post(form: TradeForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let id = claiming::claim(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/trades/{id}")).saying("Sent. We will tell you when they answer."))
}

#[server(endpoint = "trades/propose")]
pub async fn propose_ring(form: ById<String>) -> Result<Done> {
    let (site, me) = enter()?;
    let posts = form.id.split(',').take(4).map(parse_id).collect::<Result<Vec<_>>>()?;
    let mut tx = site.begin().await?;
    let id = claiming::propose_ring(&mut tx, &site, &me, &posts).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/trades/{id}")).saying("Proposed. We will tell you when they answer."))
}

#[server(endpoint = "trades/agree")]
pub async fn agree(form: TradeForm) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    let settled = settling::agree(&mut tx, &site, &me, form.id, form.confirmed).await?;
    tx.commit().await?;
    Ok(Done::stay().saying(if settled {
        "Agreed. Your schedule has changed."
    } else {
        "Agreed. One more person has to."
    }))
}

#[server(endpoint = "trades/refuse")]
pub async fn refuse(form: ById) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    ending::refuse(&mut tx, &site, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("That trade is off."))
}

#[server(endpoint = "trades/enter")]
pub async fn mark_entered(form: ById) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    ending::enter(&mut tx, &site, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Marked as entered."))
}

#[server(endpoint = "trades/back_out")]
pub async fn back_out(form: ById) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    ending::back_out(&mut tx, &site, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("The schedules are back as they were."))
}

#[server(endpoint = "trades/fall_through")]
pub async fn fall_through(form: ById) -> Result<Done> {
    let (site, me) = enter()?;
    let mut tx = site.begin().await?;
    ending::fall_through(&mut tx, &site, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("The schedules are back as they were."))
}
