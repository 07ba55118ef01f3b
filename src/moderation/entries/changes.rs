use super::store::{self, Entry, Wanted};
use crate::{
    accounts::{Member, Rank},
    board::{self, Closed, posting},
    inbox::{self, Notification},
    platform::{
        Error, Result, Site, Tx,
        live::{self, Audience},
    },
};
use uuid::Uuid;

/// A Leader reaches only suggestions. Changes to the catalog go one at a time.
pub async fn entry(tx: &mut Tx, me: &Member, id: &str) -> Result<Entry> {
    tx.lock("catalog").await?;
    let entry = store::find(tx.db(), Wanted::One(id), "").await?.pop();
    entry.filter(|entry| entry.suggested_at.is_some() || me.rank == Rank::Admin).ok_or_else(Error::not_found)
}

pub async fn approve(tx: &mut Tx, me: &Member, entry: &Entry, name: &str) -> Result {
    store::approve(tx, entry, name, me.id).await?;
    let detail =
        if name == entry.name { name.into() } else { format!("“{}” as “{name}”", entry.name) };
    if let Some(suggester) = entry.suggested_by.filter(|_| entry.suggested_at.is_some()) {
        tell(tx, &[suggester], format!("Your suggestion “{name}” is approved"), "").await?;
    }
    finish(
        tx,
        me,
        if entry.suggested_at.is_some() { "suggestion_approved" } else { "entry_renamed" },
        &detail,
        &[],
    )
    .await
}

pub async fn merge(tx: &mut Tx, me: &Member, entry: &Entry, into: &str) -> Result {
    let peer = store::peers(tx.db(), entry).await?.into_iter().find(|peer| peer.value == into);
    let (peer, into) =
        peer.zip(into.parse().ok()).ok_or_else(|| Error::field("into", "Choose what to merge it into."))?;
    let holders = store::withdraw(tx, entry, Some(into)).await?;
    store::move_uses(tx, entry, into).await?;
    let change = format!("“{}” is now part of “{}”", entry.name, peer.label);
    tell(tx, &holders, change.clone(), "Your proficiencies and posts have moved with it.").await?;
    finish(tx, me, "entry_merged", &change, &holders).await
}

pub async fn reject(tx: &mut Tx, site: &Site, me: &Member, entry: &Entry) -> Result {
    if store::has_locations(tx, entry).await? {
        return Err(Error::conflict("This property still has locations. Remove or merge them first."));
    }
    let holders = store::withdraw(tx, entry, None).await?;
    let posts = store::live_posts(tx, entry).await?;
    for post in board::store::by_ids(tx.db(), &posts).await? {
        posting::close(tx, site, &post, Closed::Rejected).await?;
        let notification = Notification {
            kind: inbox::Kind::Account,
            title: format!("Your post {} is off the board", post.summary(site.moment())),
            body: format!("A Leader withdrew “{}”. You can post it again under another.", entry.name),
            link: post.path(),
        };
        inbox::notify(tx, &[post.owner_id], &notification).await?;
    }
    tell(tx, &holders, format!("A Leader withdrew “{}”", entry.name), "It has left your proficiencies.")
        .await?;
    finish(
        tx,
        me,
        if entry.suggested_at.is_some() { "suggestion_rejected" } else { "entry_removed" },
        &entry.name,
        &holders,
    )
    .await
}

async fn tell(tx: &mut Tx, members: &[Uuid], title: String, body: &str) -> Result {
    let link = "/profile/proficiencies".into();
    inbox::notify(tx, members, &Notification { kind: inbox::Kind::Account, title, body: body.into(), link })
        .await
}

async fn finish(tx: &mut Tx, me: &Member, action: &str, detail: &str, holders: &[Uuid]) -> Result {
    for &holder in holders {
        live::reauthorise(tx, holder).await?;
    }
    live::publish(tx, "badges", &[Audience::Leaders]).await?;
    me.audit(tx, action, None, detail).await
}
