use super::model::{FlagForm, Preview, Queue, Resolution};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{
        closing,
        model::{Entry, Outcome},
        raising, store,
    },
    crate::{
        accounts::{Rank, signed_in, signed_in_as},
        moderation::entries,
        platform::{Error, db, text},
        ui::Choice,
    },
};

#[server(endpoint = "flags/preview")]
pub async fn read_preview(query: Query) -> Result<Preview> {
    let (site, me) = signed_in()?;
    let flagged =
        raising::find(&mut site.begin().await?, &site, &me, &query.get("target"), &query.get("id")).await?;
    Ok(Preview {
        target: flagged.target,
        id: flagged.id,
        excerpt: flagged.excerpt,
        reason: query.get("reason"),
    })
}

#[server(endpoint = "flags/raise")]
pub async fn raise_flag(form: FlagForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    Ok(Done::goto(raising::raise(&site, &me, &form).await?).saying("Flag sent. A Leader will look at it."))
}

#[server(endpoint = "flags/queue")]
pub async fn read_queue(query: Query) -> Result<Queue> {
    const PAGE: i64 = 20;
    let (site, me) = signed_in_as(Rank::Leader)?;
    let mut flags =
        store::pending_for(&site.db, &me, query.parsed("after").unwrap_or_default(), None, PAGE + 1).await?;
    let after = db::page(&mut flags, PAGE, |flag| flag.number.to_string());
    let flags = flags.into_iter().map(|flag| {
        let post = flag.post_id.map(|post| ("Open the post".into(), format!("/board/posts/{post}")));
        Entry {
            id: flag.id,
            title: format!("{}: {}'s {}", flag.reason.label(), flag.subject, flag.target.noun()),
            byline: format!(
                "Flagged by {} · {}",
                if flag.subject_id == me.id { "a member" } else { &flag.flagger },
                site.moment().ago(flag.created_at)
            ),
            links: post
                .into_iter()
                .chain([("Their profile".into(), format!("/people/{}", flag.subject_id))])
                .collect(),
            outcomes: closing::outcomes(&me, &flag)
                .into_iter()
                .map(|(outcome, label)| Choice::new(outcome.as_str(), label))
                .collect(),
            excerpt: flag.excerpt,
            details: flag.details,
        }
    });
    Ok(Queue {
        flags: flags.collect(),
        after,
        chat_reports: crate::chat::reports_waiting(&site, &me).await?,
        suggestions: entries::store::pending(&site).await?,
    })
}

#[server(endpoint = "flags/resolve")]
pub async fn resolve_flag(form: Resolution) -> Result<Done> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    let outcome =
        Outcome::parse(&form.outcome).ok_or_else(|| Error::field("outcome", "Choose an action."))?;
    let note = text::line(&form.note, "a note", 500).map_err(|message| Error::field("note", message))?;
    closing::close(&site, &me, form.id, outcome, &note).await?;
    Ok(Done::stay().saying("Resolved."))
}

#[server(endpoint = "flags/dismiss")]
pub async fn dismiss_flag(form: ById) -> Result<Done> {
    let (site, me) = signed_in_as(Rank::Leader)?;
    closing::close(&site, &me, form.id, Outcome::Dismissed, "").await?;
    Ok(Done::stay().saying("Dismissed."))
}
