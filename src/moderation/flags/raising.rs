use super::{
    model::{FlagForm, Reason, Target},
    store::{self, Flagged},
};
use crate::{
    accounts::Member,
    board,
    inbox::{self, Notification},
    moderation::people,
    platform::{
        Checks, Error, Result, Site, Tx,
        limits::Limit,
        live::{self, Audience},
        parse_id, text,
    },
};

const FLAGS: Limit = Limit {
    name: "flags",
    most: 20,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can send 20 flags a day.",
};

/// A member can flag what they can see, unless it is their own.
pub async fn find(tx: &mut Tx, site: &Site, me: &Member, target: &str, id: &str) -> Result<Flagged> {
    let (target, id) = (Target::parse(target).ok_or_else(Error::not_found)?, parse_id(id)?);
    let (subject_id, post_id, excerpt) = match target {
        Target::Post => {
            let post = board::access::visible(tx, me, id).await?;
            (
                post.owner_id,
                Some(id),
                format!("{}\n{}\n{}", post.summary(site.moment()), post.place(), post.draft.comments),
            )
        }
        Target::Reply => {
            let reply = board::store::replies::by_id(tx.db(), id).await?;
            (reply.author_id, Some(board::access::visible(tx, me, reply.post_id).await?.id), reply.body)
        }
        Target::Person => {
            let account = Some(people::access::visible(tx, me, id).await?)
                .filter(|account| account.verified_at.is_some());
            (id, None, account.ok_or_else(Error::not_found)?.display_name)
        }
    };
    if subject_id == me.id {
        return Err(Error::conflict("That is your own."));
    }
    Ok(Flagged { target, id, subject_id, post_id, excerpt: excerpt.trim().into() })
}

/// Gives the page to go back to.
pub async fn raise(site: &Site, me: &Member, form: &FlagForm) -> Result<String> {
    let mut tx = site.begin().await?;
    let flagged = find(&mut tx, site, me, &form.target, &form.id).await?;
    let mut checks = Checks::default();
    let reason = checks
        .field("reason", Reason::parse(&form.reason).map(Some).ok_or_else(|| "Choose a reason.".into()));
    let details = checks.field("details", text::paragraphs(&form.details, 1000));
    checks.require(
        "details",
        reason != Some(Reason::Other) || !form.details.trim().is_empty(),
        "Say what happened.",
    );
    checks.finish()?;
    let reason = reason.unwrap_or(Reason::Other);

    if let Some(id) = store::insert(&mut tx, me.id, &flagged, reason, &details).await? {
        FLAGS.take(&mut tx, me.id).await?;
        let mut reviewers = store::reviewers(&mut tx, id).await?;
        reviewers.retain(|reviewer| ![me.id, flagged.subject_id].contains(reviewer));
        let (title, link) = ("A flag needs review".into(), "/moderation".into());
        inbox::notify(
            &mut tx,
            &reviewers,
            &Notification { kind: inbox::Kind::Queue, title, body: reason.label().into(), link },
        )
        .await?;
        live::publish(&mut tx, "badges", &[Audience::Leaders]).await?;
    }
    tx.commit().await?;
    Ok(flagged
        .post_id
        .map_or_else(|| format!("/people/{}", flagged.id), |post| format!("/board/posts/{post}")))
}
