//! Putting a post up, changing it and taking it down.

use super::{Closed, Draft, Kind, Post, access, alerts::Posted, store, trades};
use crate::{
    accounts::{Member, proficiencies},
    platform::{
        Code, Error, Result, Site, Tx, jobs,
        live::{self, Audience},
    },
    schedule::{self, Commitment, Source, handover},
    time::Span,
};
use uuid::Uuid;

pub async fn create(
    tx: &mut Tx,
    site: &Site,
    me: &Member,
    id: Uuid,
    draft: &Draft,
    confirmed: bool,
) -> Result<Post> {
    schedule::store::lock(tx, &[me.id]).await?;
    require_proficiency(tx, me, draft).await?;
    store::insert(tx, id, me, draft).await?;
    put_on_schedule(tx, me.id, draft, None).await?;
    if !confirmed {
        warn_of_overlap(tx, site, me, id, draft).await?;
    }
    let post = store::by_id(tx.db(), id).await?;
    announce(tx, &post).await?;
    jobs::enqueue(tx, &Posted { post: id, edited: false }).await?;
    Ok(post)
}

pub async fn edit(
    tx: &mut Tx,
    site: &Site,
    me: &Member,
    id: Uuid,
    draft: &Draft,
    confirmed: bool,
) -> Result<Post> {
    schedule::store::lock(tx, &[me.id]).await?;
    let before = access::editable(tx, me, id).await?;
    if draft.kind != before.draft.kind {
        return Err(Error::conflict("An offer cannot become a request, nor a request an offer."));
    }
    if *draft == before.draft {
        return Ok(before);
    }
    if draft.work != before.draft.work {
        require_proficiency(tx, me, draft).await?;
        announce(tx, &before).await?;
    }
    if !confirmed && (draft.span, &draft.times) != (before.draft.span, &before.draft.times) {
        warn_of_overlap(tx, site, me, id, draft).await?;
    }
    store::update(tx, id, draft).await?;
    put_on_schedule(tx, me.id, draft, Some(before.draft.span)).await?;
    let terms = |draft: &Draft| (draft.span, draft.work, draft.times.clone());
    if terms(draft) != terms(&before.draft) {
        trades::lapse(tx, site, id, me.id, "A post that you answered has changed").await?;
        trades::close_unheld(tx, site, me.id).await?;
        jobs::enqueue(tx, &Posted { post: id, edited: true }).await?;
    }
    let after = store::by_id(tx.db(), id).await?;
    store::record_edit(tx, id, &before.changes_to(&after, site.moment())).await?;
    announce(tx, &after).await?;
    Ok(after)
}

/// An offer is of time on its owner's schedule. If no shift there covers it, it becomes one, which follows its edits.
pub async fn put_on_schedule(tx: &mut Tx, owner: Uuid, draft: &Draft, was: Option<Span>) -> Result {
    if draft.kind == Kind::Request {
        return Ok(());
    }
    let earlier = match was {
        Some(was) => handover::held(tx, owner, was, None)
            .await?
            .filter(|shift| shift.source == Source::Posted && shift.span == was),
        None => None,
    };
    if earlier.is_none() && handover::held(tx, owner, draft.span, None).await?.is_some() {
        return Ok(());
    }
    let id = earlier.map_or_else(Uuid::new_v4, |shift| shift.id);
    schedule::store::put(
        tx,
        &Commitment {
            work: Some(draft.work),
            ..Commitment::new(id, owner, Source::Posted, &draft.title, draft.span)
        },
    )
    .await
}

/// The caller has locked the post.
pub async fn close(tx: &mut Tx, site: &Site, post: &Post, why: Closed) -> Result {
    store::close(tx, post.id, why).await?;
    let news = if why == Closed::Covered {
        "A post that you answered went to someone else"
    } else {
        "A post that you answered has left the board"
    };
    trades::lapse(tx, site, post.id, post.owner_id, news).await?;
    announce(tx, post).await
}

/// Refreshes every open page that shows the post.
pub async fn announce(tx: &mut Tx, post: &Post) -> Result {
    live::publish(tx, "board", &[post.draft.work.audience(), Audience::Member(post.owner_id)]).await
}

async fn require_proficiency(tx: &mut Tx, me: &Member, draft: &Draft) -> Result {
    match proficiencies::rely_on(tx, me.id, draft.work).await? {
        true => Ok(()),
        false => Err(Error::field("work", "Choose one of your proficiencies.")),
    }
}

async fn warn_of_overlap(tx: &mut Tx, site: &Site, me: &Member, id: Uuid, draft: &Draft) -> Result {
    let Some(other) = store::overlapping(tx, me.id, id, draft).await? else { return Ok(()) };
    let other = store::by_id(tx.db(), other).await?;
    Err(Error::new(Code::Confirm, format!("This overlaps your post {}.", other.summary(site.moment()))))
}
