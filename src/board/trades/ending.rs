//! The ways that a trade ends, before or after it is agreed.

use super::{
    messages,
    settling::{close_unheld, locked},
    store::{self, Wanted},
    trade::{Status, Trade},
};
use crate::{
    accounts::{Member, lifecycle::Deleted},
    platform::{Error, Result, Site, Tx, jobs::Job},
    schedule::handover,
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

fn moved_on() -> Error {
    Error::conflict("That trade has changed since you opened it.")
}

/// The proposer withdraws it; anyone else declines it.
pub async fn refuse(tx: &mut Tx, site: &Site, me: &Member, id: Uuid) -> Result {
    let trade = locked(tx, me.id, id).await?;
    if trade.status != Status::Proposed {
        return Err(moved_on());
    }
    let (status, verb) = if trade.proposer == me.id {
        (Status::Withdrawn, "withdrew")
    } else {
        (Status::Declined, "declined")
    };
    store::set_status(tx, id, status, Some(me.id)).await?;
    messages::tell(tx, site, &trade, Some(me.id), &format!("{} {verb} a trade", me.name)).await
}

/// Ends every proposal on a post that has changed or gone, and tells all but its owner `why`.
pub async fn lapse(tx: &mut Tx, site: &Site, post: Uuid, owner: Uuid, why: &str) -> Result {
    let lapsed = store::lapse(tx, post).await?;
    for trade in store::by_ids(tx, &lapsed).await? {
        messages::tell(tx, site, &trade, Some(owner), why).await?;
    }
    Ok(())
}

pub async fn enter(tx: &mut Tx, site: &Site, me: &Member, id: Uuid) -> Result {
    let trade = locked(tx, me.id, id).await?;
    match trade.status {
        Status::Entered => return Ok(()),
        Status::Accepted => store::set_status(tx, id, Status::Entered, Some(me.id)).await?,
        _ => return Err(moved_on()),
    }
    messages::tell(
        tx,
        site,
        &trade,
        Some(me.id),
        &format!("{} says your trade is in {}", me.name, site.profile.official_system),
    )
    .await
}

pub async fn back_out(tx: &mut Tx, site: &Site, me: &Member, id: Uuid) -> Result {
    let trade = locked(tx, me.id, id).await?;
    if trade.status != Status::Accepted || trade.has_begun(tx.now) {
        return Err(moved_on());
    }
    undo(tx, site, &trade, me.id, Status::BackedOut, &format!("{} backed out of your trade", me.name)).await
}

pub async fn fall_through(tx: &mut Tx, site: &Site, me: &Member, id: Uuid) -> Result {
    let trade = locked(tx, me.id, id).await?;
    if !trade.is_in_effect() {
        return Err(moved_on());
    }
    undo(tx, site, &trade, me.id, Status::FellThrough, &format!("{} says your trade fell through", me.name))
        .await
}

/// Every shift goes back, or none does.
async fn undo(tx: &mut Tx, site: &Site, trade: &Trade, by: Uuid, status: Status, title: &str) -> Result {
    for leg in &trade.legs {
        let shift = handover::held(tx, leg.taker, leg.span, Some(leg.family))
            .await?
            .filter(|shift| shift.link == Some(trade.path()));
        let passed_on = || {
            Error::conflict(format!(
                "{} has traded that shift on. That trade must be undone first.",
                trade.name(leg.taker)
            ))
        };
        handover::give(
            tx,
            &shift.ok_or_else(passed_on)?,
            leg.span,
            leg.giver,
            leg.earlier_title.clone().unwrap_or_default(),
            leg.earlier_link.clone(),
        )
        .await?;
        if leg.span.start > tx.now {
            messages::invite(tx, site, trade, leg, leg.taker, leg.giver).await?;
        }
    }
    store::set_status(tx, trade.id, status, Some(by)).await?;
    crate::board::store::uncover(tx, &trade.posts).await?;
    for member in trade.members() {
        close_unheld(tx, site, member).await?;
    }
    messages::tell(tx, site, trade, Some(by), title).await
}

/// A deleted member's proposals end, and the coming shifts that they took go back.
#[derive(Serialize, Deserialize)]
pub struct Forget(Deleted);

impl Job for Forget {
    const KIND: &str = Deleted::KIND;

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let (member, title) = (self.0.member, "Someone in your trade has left the site");
        for id in store::of(tx.db(), member, Wanted::default(), 500).await? {
            let trade = locked(tx, member, id).await?;
            let mut all_held =
                trade.is_in_effect() && !trade.has_begun(tx.now) && trade.taken_by(member).is_some();
            for leg in &trade.legs {
                all_held &= handover::held(tx, leg.taker, leg.span, Some(leg.family))
                    .await?
                    .is_some_and(|shift| shift.link == Some(trade.path()));
            }
            if trade.status == Status::Proposed {
                store::set_status(tx, id, Status::Lapsed, None).await?;
                messages::tell(tx, site, &trade, Some(member), title).await?;
            } else if all_held {
                undo(tx, site, &trade, member, Status::BackedOut, title).await?;
            }
        }
        Ok(())
    }
}
