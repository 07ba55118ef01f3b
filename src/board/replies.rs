use super::{access, model::ReplyForm, posting, store};
use crate::{
    accounts::Member,
    inbox::{self, Notification},
    platform::{
        Error, Result, Site,
        limits::Limit,
        once::{self, Request},
        text,
    },
};

const LENGTH_LIMIT: usize = 1000;

const REPLIES: Limit = Limit {
    name: "replies",
    most: 60,
    within: chrono::TimeDelta::hours(1),
    refusal: "You can send 60 replies an hour.",
};

pub async fn add(site: &Site, me: &Member, form: &ReplyForm) -> Result {
    let body = text::paragraphs(&form.body, LENGTH_LIMIT).and_then(|body| text::required(body, "a reply"));
    let body = body.map_err(|message| Error::field("body", message))?;

    let mut tx = site.begin().await?;
    let Request::First(id) = once::claim(&mut tx, me.id, &form.request_key).await? else { return Ok(()) };
    let post = access::live(&mut tx, me, form.post).await?;
    if !post.owner_is_active {
        return Err(Error::conflict("The person who posted this is no longer active."));
    }
    REPLIES.take(&mut tx, me.id).await?;
    // The poster hears from everyone, and everyone hears from the poster.
    let mut told = if post.owner_id == me.id {
        store::replies::authors(tx.db(), post.id).await?
    } else {
        vec![post.owner_id]
    };
    told.retain(|member| *member != me.id);
    store::replies::insert(&mut tx, id, post.id, me, &body).await?;
    let title = format!("{} replied to {}", me.name, post.summary(site.moment()));
    inbox::notify(&mut tx, &told, &Notification { kind: inbox::Kind::Reply, title, body, link: post.path() })
        .await?;
    posting::announce(&mut tx, &post).await?;
    tx.commit().await
}
