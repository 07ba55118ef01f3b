//! Trades as their pages show them.

use super::{
    claiming,
    model::{Claim, TradePage, Trading},
    settling,
    store::{self, Wanted},
    trade::{Status, Trade},
};
use crate::{
    accounts::{Member, proficiencies},
    board::{self, Kind, Post},
    platform::{Result, Site, Tx, db, text},
    schedule::{
        self,
        fit::{self, Fit, Instead},
    },
    ui::{Choice, Row, Rows},
};
use uuid::Uuid;

fn row(trade: &Trade, site: &Site, viewer: Uuid) -> Row {
    let leg = trade.taken_by(viewer).or(trade.given_by(viewer)).map(|leg| site.moment().span(leg.span));
    let detail =
        text::dotted([&trade.badge(viewer).label, &leg.unwrap_or_default(), &text::shorten(&trade.note, 80)]);
    Row { id: trade.id.to_string(), title: trade.title(viewer), detail }
}

pub async fn list(site: &Site, member: Uuid, before: Option<i64>) -> Result<Rows> {
    let mut tx = site.begin().await?;
    let ids = store::of(tx.db(), member, Wanted { before, ..Wanted::default() }, Rows::FETCH).await?;
    let mut trades = store::by_ids(&mut tx, &ids).await?;
    let after = db::page(&mut trades, Rows::FETCH - 1, |trade| trade.number.to_string());
    Ok(Rows { rows: trades.iter().map(|trade| row(trade, site, member)).collect(), after })
}

/// Proposals that need the member's answer, and coming trades that nobody has marked as entered. Each id is a path.
pub async fn waiting_on(site: &Site, member: Uuid) -> Result<Vec<Row>> {
    let mut tx = site.begin().await?;
    let ids = store::of(tx.db(), member, Wanted::default(), Rows::FETCH).await?;
    let trades = store::by_ids(&mut tx, &ids).await?;
    let waiting = trades.iter().filter(|trade| {
        trade.waits_for(member) || trade.status == Status::Accepted && !trade.has_begun(tx.now)
    });
    Ok(waiting.map(|trade| Row { id: trade.path(), ..row(trade, site, member) }).collect())
}

pub async fn on_post(tx: &mut Tx, site: &Site, me: &Member, post: &Post) -> Result<Trading> {
    let ids = store::of(tx.db(), me.id, Wanted { post: Some(post.id), ..Wanted::default() }, 100).await?;
    let trades = store::by_ids(tx, &ids).await?;
    let mut trading = Trading {
        trades: Rows {
            rows: trades.iter().rev().map(|trade| row(trade, site, me.id)).collect(),
            after: None,
        },
        claim: None,
    };
    let open = post.is_live(tx.now)
        && post.owner_is_active
        && post.owner_id != me.id
        && trades.iter().all(|trade| trade.status != Status::Proposed);
    if !open || !proficiencies::holds(tx.db(), me.id, post.draft.work).await? {
        return Ok(trading);
    }
    let is_request = post.draft.kind == Kind::Request;
    let fit = if is_request {
        Fit::default()
    } else {
        fit::check(tx.db(), site, me.id, post.draft.span, Instead::Nothing).await?
    };
    let mut shifts = None;
    if is_request || post.draft.is_trade {
        let upcoming = schedule::store::upcoming(tx.db(), site, me.id, 200).await?;
        let suitable = upcoming.iter().filter(|shift| claiming::suits(shift, post, site));
        shifts = Some(
            suitable
                .map(|shift| {
                    Choice::new(shift.id, format!("{} · {}", site.moment().span(shift.span), shift.title))
                })
                .collect(),
        );
    }
    trading.claim = Some(Claim {
        post: post.id,
        is_request,
        hours: fit.hours.clone(),
        warnings: fit.warnings(),
        shifts,
        needs_shift: !post.draft.is_giveaway,
    });
    Ok(trading)
}

pub async fn page(site: &Site, me: &Member, id: Uuid) -> Result<TradePage> {
    let mut tx = site.begin().await?;
    let trade = store::own(&mut tx, me.id, id).await?;
    let (proposed, official) = (trade.status == Status::Proposed, &site.profile.official_system);
    let fit = if proposed { settling::fit_for(&mut tx, site, &trade, me.id).await? } else { Fit::default() };
    let undone = matches!(trade.status, Status::BackedOut | Status::FellThrough);
    let next_step = match trade.status {
        Status::Proposed => {
            let silent = trade
                .parties
                .iter()
                .filter(|party| !party.agreed)
                .map(|party| if party.id == me.id { "you" } else { &party.name });
            format!(
                "Nothing changes until everyone agrees. Still to answer: {}",
                silent.collect::<Vec<_>>().join(", ")
            )
        }
        Status::Accepted => {
            format!("Your schedules here have changed, but the trade counts only once it is in {official}.")
        }
        _ if undone => "Every shift is back with the person who had it.".into(),
        _ => String::new(),
    };

    let mut links = Vec::new();
    for post in board::store::by_ids(tx.db(), &trade.posts).await? {
        if post.owner_id == me.id && undone && post.draft.expires_at() > tx.now {
            links.push(("Post it again".into(), format!("/board/new?again={}", post.id)));
        } else if trade.posts.len() == 1 {
            links.push(("Open the post".into(), post.path()));
        }
    }
    for other in
        trade.others(me.id).filter(|_| trade.is_in_effect() && site.has(crate::platform::profile::Area::Chat))
    {
        links.push((format!("Message {}", other.name), format!("/chat/new?with={}", other.id)));
    }
    for other in trade.others(me.id).filter(|_| undone || trade.status == Status::Accepted) {
        links.push((
            format!("Flag {} for ghosting", other.name),
            format!("/flag?target=person&id={}&reason=ghosting", other.id),
        ));
    }
    Ok(TradePage {
        id,
        title: trade.title(me.id),
        status: trade.badge(me.id),
        legs: trade.legs_in_words(me.id, site.moment()),
        next_step,
        hours: fit.hours.clone(),
        warnings: fit.warnings(),
        can_agree: trade.waits_for(me.id),
        refuse: proposed.then(|| if trade.proposer == me.id { "Withdraw" } else { "Decline" }.into()),
        can_enter: trade.status == Status::Accepted,
        can_back_out: trade.status == Status::Accepted && !trade.has_begun(tx.now),
        can_fall_through: trade.is_in_effect(),
        official_system: official.clone(),
        links,
        note: trade.note,
    })
}
