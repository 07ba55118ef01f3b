//! Fetching a post and deciding who may have it, in one step.

use super::{
    Post, store,
    trades::{self, store::Wanted},
};
use crate::{
    accounts::{self, Member, Rank, proficiencies},
    platform::{Error, Result, Site, Tx, profile::Area},
};
use uuid::Uuid;

pub fn enter() -> Result<(Site, Member)> {
    Site::current().require(Area::Board)?;
    accounts::signed_in()
}

/// A post is for its owner, for those who answered it, and for Leaders; while live, also for the qualified.
pub async fn visible(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Post> {
    let (post, now) = (store::by_id(tx.db(), id).await?, tx.now);
    let allowed = post.owner_id == me.id
        || me.rank >= Rank::Leader
        || post.is_live(now) && proficiencies::holds(tx.db(), me.id, post.draft.work).await?
        || store::replies::authors(tx.db(), id).await?.contains(&me.id)
        || !trades::store::of(tx.db(), me.id, Wanted { post: Some(id), ..Wanted::default() }, 1)
            .await?
            .is_empty();
    if allowed { Ok(post) } else { Err(Error::not_found()) }
}

/// A visible post that is still on the board, locked.
pub async fn live(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Post> {
    store::lock(tx, id).await?;
    let post = visible(tx, me, id).await?;
    if post.is_live(tx.now) { Ok(post) } else { Err(Error::conflict("That post is no longer on the board.")) }
}

/// The member's own live post, locked.
pub async fn editable(tx: &mut Tx, me: &Member, id: Uuid) -> Result<Post> {
    if store::by_id(tx.db(), id).await?.owner_id != me.id {
        return Err(Error::not_found());
    }
    live(tx, me, id).await
}
