//! Proposing a trade: claiming an offer, answering a request, or suggesting a swap or a ring.

use super::{
    messages,
    model::TradeForm,
    store::{self, Wanted},
    trade::{Leg, Status},
};
use crate::{
    accounts::{Member, proficiencies},
    board::{self, Kind, Post, access, posting},
    platform::{Error, Result, Site, Tx, limits::Limit, text},
    schedule::{
        self, Commitment,
        fit::{self, Instead},
        handover,
    },
};
use uuid::Uuid;

const PROPOSALS: Limit = Limit {
    name: "proposals",
    most: 60,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can propose 60 trades a day.",
};

/// Whether `shift` can be given in answer to `post`.
pub fn suits(shift: &Commitment, post: &Post, site: &Site) -> bool {
    let on_the_date = post.draft.span.start <= shift.span.start
        && shift.span.start < post.draft.span.end + chrono::TimeDelta::hours(6);
    let wanted = post.draft.kind == Kind::Offer
        || on_the_date && shift.work.is_none_or(|work| work == post.draft.work);
    shift.post_path(site).is_some() && wanted
}

/// The leg that gives an offer's time to `taker`.
async fn offered_leg(tx: &mut Tx, post: &Post, taker: Uuid) -> Result<Leg> {
    if !post.owner_is_active {
        return Err(Error::conflict("The person who posted this is no longer active."));
    }
    let shift = handover::held(tx, post.owner_id, post.draft.span, None).await?;
    let family =
        shift.ok_or_else(|| Error::conflict("That shift is no longer on its poster's schedule."))?.family;
    Ok(Leg {
        giver: post.owner_id,
        taker,
        family,
        title: post.title(),
        place: post.place(),
        span: post.draft.span,
        earlier_title: None,
        earlier_link: None,
    })
}

pub async fn claim(tx: &mut Tx, site: &Site, me: &Member, form: &TradeForm) -> Result<Uuid> {
    let note = text::paragraphs(&form.note, 500).map_err(|message| Error::field("note", message))?;
    let post = access::live(tx, me, form.id).await?;
    if post.owner_id == me.id
        || !post.owner_is_active
        || !proficiencies::holds(tx.db(), me.id, post.draft.work).await?
    {
        return Err(Error::conflict("You cannot answer that post."));
    }
    if let Some(open) = proposed(tx, me.id, &[post.id]).await? {
        return Ok(open);
    }
    let mine = own_shift(tx, site, me, &post, &form.shift).await?;
    let mut legs = Vec::new();
    if post.draft.kind == Kind::Offer {
        let instead = mine.as_ref().map_or(Instead::Nothing, |shift| Instead::Of(shift.span));
        fit::check(tx.db(), site, me.id, post.draft.span, instead).await?.confirm(form.confirmed)?;
        legs.push(offered_leg(tx, &post, me.id).await?);
    }
    legs.extend(mine.map(|Commitment { family, title, place, span, .. }| Leg {
        giver: me.id,
        taker: post.owner_id,
        family,
        title,
        place,
        span,
        earlier_title: None,
        earlier_link: None,
    }));
    propose(tx, site, me, &[post], &legs, &note).await
}

async fn own_shift(
    tx: &mut Tx,
    site: &Site,
    me: &Member,
    post: &Post,
    id: &str,
) -> Result<Option<Commitment>> {
    let refuse = |message| Err(Error::field("shift", message));
    let Ok(id) = id.parse() else {
        return if post.draft.is_giveaway { Ok(None) } else { refuse("Choose one of your shifts.") };
    };
    if post.draft.kind == Kind::Offer && !post.draft.is_trade {
        return Err(Error::conflict("That shift is a giveaway, so it takes none in return."));
    }
    let shift = schedule::store::own(tx.db(), me.id, id).await?;
    if !suits(&shift, post, site) {
        return refuse("That shift does not suit this post.");
    }
    match shift.work {
        Some(work) if !proficiencies::holds(tx.db(), post.owner_id, work).await? => {
            refuse("The poster is not qualified for that shift.")
        }
        _ => Ok(Some(shift)),
    }
}

/// Each post's owner takes the next post, and the last takes the first, which is the proposer's.
pub async fn propose_ring(tx: &mut Tx, site: &Site, me: &Member, ids: &[Uuid]) -> Result<Uuid> {
    let gone = || Error::conflict("That trade is no longer possible.");
    board::store::lock_all(tx, ids).await?;
    let posts = board::store::by_ids(tx.db(), ids).await?;
    if let Some(open) = proposed(tx, me.id, ids).await? {
        return Ok(open);
    }
    let offers: Vec<_> = posts
        .iter()
        .filter(|post| post.is_live(tx.now) && post.draft.is_trade)
        .map(super::rings::Offer::of)
        .collect();
    if offers.len() != ids.len() || offers.first().is_none_or(|first| first.owner != me.id) {
        return Err(gone());
    }
    if !super::matching::crew(tx, &offers).await?.can_ring(&offers.iter().collect::<Vec<_>>()) {
        return Err(gone());
    }
    let mut legs = Vec::new();
    for (taker, post) in posts.iter().zip(posts.iter().cycle().skip(1)) {
        legs.push(offered_leg(tx, post, taker.owner_id).await?);
    }
    propose(tx, site, me, &posts, &legs, "").await
}

/// The member's open proposal on exactly these posts. It makes a second tap the same as the first.
async fn proposed(tx: &mut Tx, member: Uuid, posts: &[Uuid]) -> Result<Option<Uuid>> {
    let open = store::of(
        tx.db(),
        member,
        Wanted { post: posts.first().copied(), status: Some(Status::Proposed), before: None },
        100,
    )
    .await?;
    let mut open =
        store::by_ids(tx, &open).await?.into_iter().filter(|trade| trade.status == Status::Proposed);
    Ok(open
        .find(|trade| trade.posts.len() == posts.len() && posts.iter().all(|post| trade.posts.contains(post)))
        .map(|trade| trade.id))
}

async fn propose(
    tx: &mut Tx,
    site: &Site,
    me: &Member,
    posts: &[Post],
    legs: &[Leg],
    note: &str,
) -> Result<Uuid> {
    PROPOSALS.take(tx, me.id).await?;
    let deadlines =
        posts.iter().map(|post| post.draft.expires_at()).chain(legs.iter().map(|leg| leg.span.start));
    let ids: Vec<_> = posts.iter().map(|post| post.id).collect();
    let id = store::insert(tx, me.id, &ids, legs, note, deadlines.min().unwrap_or(tx.now)).await?;
    let trade = store::own(tx, me.id, id).await?;
    let what = match (legs.len(), legs[0].taker == me.id) {
        (1, true) => "offers to take your shift",
        (1, false) => "has a shift for you",
        (2, _) => "proposes a swap",
        _ => "proposes a three-way trade",
    };
    messages::tell(tx, site, &trade, Some(me.id), &format!("{} {what}", me.name)).await?;
    for post in posts {
        posting::announce(tx, post).await?;
    }
    Ok(id)
}
