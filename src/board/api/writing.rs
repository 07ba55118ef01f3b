#[cfg(feature = "ssr")]
use crate::{
    accounts::proficiencies::{self, Proficiency},
    board::{Closed, Draft, Kind, access, posting, replies, store},
    platform::{
        once::{self, Request},
        parse_id,
    },
    ui::Choice,
};
use crate::{
    board::model::{Editor, PostForm, ReplyForm},
    platform::{ById, Done, Query, Result},
};
use leptos::prelude::*;

/// The form for the post `id`. With no id, it is filled in from the `shift` or the earlier post (`again`) in the
/// URL, or else like the member's last post.
#[server(endpoint = "board/editor")]
pub async fn read_editor(id: String, query: Query) -> Result<Editor> {
    let (site, me) = access::enter()?;
    let moment = site.moment();
    let mut works: Vec<_> =
        proficiencies::of(&site.db, me.id).await?.iter().map(Proficiency::choice).collect();
    let form = if let Some(earlier) = query.parsed("again") {
        access::visible(&mut site.begin().await?, &me, earlier).await?.draft.form(moment)
    } else if let Some(shift) = query.parsed("shift") {
        let shift = crate::schedule::store::own(&site.db, me.id, shift).await?;
        let (title, span, work) = (shift.title, shift.span, shift.work.unwrap_or_default());
        Draft { title, span, work, is_trade: true, is_giveaway: true, ..Draft::default() }.form(moment)
    } else if id.is_empty() {
        let recent = store::by_ids(&site.db, &store::owned_by(&site.db, me.id, None, 5).await?).await?;
        let kind = Kind::parse(&query.get("kind")).unwrap_or_default();
        let last = recent.iter().find(|post| post.draft.kind == kind).map(|post| post.draft.form(moment));
        let like_last = last.unwrap_or_default();
        PostForm { kind, date: String::new(), overtime: false, comments: String::new(), ..like_last }
    } else {
        let post = access::editable(&mut site.begin().await?, &me, parse_id(&id)?).await?;
        let form = PostForm { id, ..post.draft.form(moment) };
        if !works.iter().any(|choice| choice.value == form.work) {
            works.push(Choice::new(&form.work, post.place()));
        }
        form
    };
    Ok(Editor {
        form,
        works,
        zone: moment.zone_name(),
        from_shift: query.has("shift"),
        overtime_note: site.profile.overtime_note.clone(),
    })
}

#[server(endpoint = "board/save")]
pub async fn save_post(form: PostForm) -> Result<Done> {
    let (site, me) = access::enter()?;
    let draft = Draft::parse(&form, site.moment())?;
    let mut tx = site.begin().await?;
    let (id, notice) = if form.id.is_empty() {
        let id = match once::claim(&mut tx, me.id, &form.request_key).await? {
            Request::First(id) => posting::create(&mut tx, &site, &me, id, &draft, form.confirmed).await?.id,
            Request::Repeat(id) => id,
        };
        (id, "Posted. We will tell you when someone replies.")
    } else {
        (posting::edit(&mut tx, &site, &me, parse_id(&form.id)?, &draft, form.confirmed).await?.id, "Saved.")
    };
    tx.commit().await?;
    Ok(Done::goto(format!("/board/posts/{id}")).saying(notice))
}

#[server(endpoint = "board/deactivate")]
pub async fn deactivate_post(form: ById) -> Result<Done> {
    let (site, me) = access::enter()?;
    let mut tx = site.begin().await?;
    let post = access::editable(&mut tx, &me, form.id).await?;
    posting::close(&mut tx, &site, &post, Closed::Deactivated).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Your post is off the board."))
}

#[server(endpoint = "board/reply")]
pub async fn send_reply(form: ReplyForm) -> Result<Done> {
    let (site, me) = access::enter()?;
    replies::add(&site, &me, &form).await?;
    Ok(Done::goto(format!("/board/posts/{}", form.post)).saying("Reply sent."))
}
