//! Agreeing to a trade, and moving its shifts once everyone has.

use super::{
    messages, store,
    trade::{Status, Trade},
};
use crate::{
    accounts::{self, Member, proficiencies},
    board::{self, Closed, Kind, posting},
    platform::{Error, Result, Site, Tx, jobs::Job},
    schedule::{
        self, Changed,
        fit::{self, Fit, Instead},
        handover,
    },
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// Locks its parties' schedules, then its posts, and reads it as it is after that.
pub async fn locked(tx: &mut Tx, member: Uuid, id: Uuid) -> Result<Trade> {
    let trade = store::own(tx, member, id).await?;
    schedule::store::lock(tx, &trade.members()).await?;
    board::store::lock_all(tx, &trade.posts).await?;
    store::own(tx, member, id).await
}

/// How the shift that `member` would take sits in their schedule.
pub async fn fit_for(tx: &mut Tx, site: &Site, trade: &Trade, member: Uuid) -> Result<Fit> {
    let Some(taken) = trade.taken_by(member) else { return Ok(Fit::default()) };
    fit::check(
        tx.db(),
        site,
        member,
        taken.span,
        trade.given_by(member).map_or(Instead::Nothing, |given| Instead::Of(given.span)),
    )
    .await
}

/// True if that was the last agreement needed.
pub async fn agree(tx: &mut Tx, site: &Site, me: &Member, id: Uuid, confirmed: bool) -> Result<bool> {
    let trade = locked(tx, me.id, id).await?;
    if !trade.waits_for(me.id) {
        return Err(Error::conflict("That trade is not waiting for you any more."));
    }
    fit_for(tx, site, &trade, me.id).await?.confirm(confirmed)?;
    store::agree(tx, id, me.id).await?;
    let everyone = trade.others(me.id).all(|party| party.agreed);
    if everyone {
        settle(tx, site, &trade).await?;
    }
    let title =
        if everyone { "Your trade is agreed".into() } else { format!("{} agrees to your trade", me.name) };
    messages::tell(tx, site, &trade, Some(me.id), &title).await?;
    Ok(everyone)
}

async fn settle(tx: &mut Tx, site: &Site, trade: &Trade) -> Result {
    let posts = board::store::by_ids(tx.db(), &trade.posts).await?;
    store::set_status(tx, trade.id, Status::Accepted, None).await?;
    for leg in &trade.legs {
        let (giver, taker) = (trade.name(leg.giver), trade.name(leg.taker));
        for (member, name) in [(leg.giver, giver), (leg.taker, taker)] {
            if accounts::store::reachable(tx.db(), member).await?.is_none() {
                return Err(Error::conflict(format!("{name} is no longer active.")));
            }
        }
        let shift = handover::held(tx, leg.giver, leg.span, Some(leg.family)).await?;
        let mut shift = shift.ok_or_else(|| Error::conflict(format!("{giver} no longer has that shift.")))?;
        let posted = posts.iter().find(|post| post.owner_id == leg.giver && post.draft.kind == Kind::Offer);
        shift.work = posted.map(|post| post.draft.work).or(shift.work);
        if let Some(work) = shift.work
            && !proficiencies::holds(tx.db(), leg.taker, work).await?
        {
            return Err(Error::conflict(format!("{taker} is no longer qualified for that shift.")));
        }
        store::note_earlier(tx, trade.id, &shift).await?;
        handover::give(tx, &shift, leg.span, leg.taker, leg.title.clone(), Some(trade.path())).await?;
        messages::invite(tx, site, trade, leg, leg.giver, leg.taker).await?;
    }
    for post in &posts {
        posting::close(tx, site, post, Closed::Covered).await?;
    }
    for member in trade.members() {
        close_unheld(tx, site, member).await?;
    }
    Ok(())
}

/// Takes down the member's offers of time that is no longer theirs. The caller has locked their schedule.
pub async fn close_unheld(tx: &mut Tx, site: &Site, member: Uuid) -> Result {
    let offers = store::unheld_offers(tx, member).await?;
    for post in board::store::by_ids(tx.db(), &offers).await? {
        posting::close(tx, site, &post, Closed::Unheld).await?;
    }
    Ok(())
}

#[derive(Serialize, Deserialize)]
pub struct Unheld(Changed);

impl Job for Unheld {
    const KIND: &str = Changed::KIND;

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        schedule::store::lock(tx, &[self.0.member]).await?;
        Ok(close_unheld(tx, site, self.0.member).await?)
    }
}
