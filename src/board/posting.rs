//! Putting a post up, changing it and taking it down.

use super::{Closed, Draft, Post, access, alerts::Posted, store};
use crate::{
    accounts::{Member, proficiencies},
    platform::{
        Code, Error, Result, Site, Tx, jobs,
live::{self, Audience},
    },
};
use uuid::Uuid;

pub async fn create(tx: &mut Tx, site: &Site, me: &Member, id: Uuid, draft: &Draft, confirmed: bool) -> Result<Post> {
    require_proficiency(tx, me, draft).await?;
    // The insert comes first because it takes the owner's lock: of two posts at once, the second is warned.
    store::insert(tx, id, me, draft).await?;
    if !confirmed {
        warn_of_overlap(tx, site, me, id, draft).await?;
    }
    let post = store::by_id(tx.db(), id).await?;
announce(tx, &post).await?;
jobs::enqueue(tx, &Posted { post: id }).await?;
Ok(post)
}

pub async fn edit(tx: &mut Tx, site: &Site, me: &Member, id: Uuid, draft: &Draft, confirmed: bool) -> Result<Post> {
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
    let after = store::by_id(tx.db(), id).await?;
    store::record_edit(tx, id, &before.changes_to(&after, site.moment())).await?;
    announce(tx, &after).await?;
    Ok(after)
}

/// The caller has locked the post.
pub async fn close(tx: &mut Tx, post: &Post, why: Closed) -> Result {
    store::close(tx, post.id, why).await?;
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
