use super::model::{Editor, Schedule, Settings, ShiftForm};
use crate::platform::{ById, Done, Query, Result};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::{feed, reminders, shifts, views},
    crate::{
        accounts::{
            proficiencies::{self, Proficiency},
            signed_in,
        },
        platform::{Error, parse_id, secret, text},
    },
};

#[server(endpoint = "schedule/view")]
pub async fn read_schedule(query: Query) -> Result<Schedule> {
    let (site, me) = signed_in()?;
    views::read(&site, me.id, &query).await
}

#[server(endpoint = "schedule/editor")]
pub async fn read_editor(id: String) -> Result<Editor> {
    let (site, me) = signed_in()?;
    let works = proficiencies::of(&site.db, me.id).await?.iter().map(Proficiency::choice).collect();
    if id.is_empty() {
        return Ok(Editor { form: ShiftForm::default(), works, post: None });
    }
    let (shift, moment) =
        (shifts::editable(&mut site.begin().await?, &me, parse_id(&id)?).await?, site.moment());
    let form = ShiftForm {
        id,
        title: shift.title.clone(),
        work: shift.work.map(|work| work.to_string()).unwrap_or_default(),
        date: moment.date_of(shift.span.start).to_string(),
        start: moment.time_value(shift.span.start),
        end: moment.time_value(shift.span.end),
        ..ShiftForm::default()
    };
    Ok(Editor { form, works, post: shift.post_path(&site) })
}

#[server(endpoint = "schedule/save")]
pub async fn save_shift(form: ShiftForm) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    let span = shifts::save(&mut tx, &site, &me, &form).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/schedule?view=week&date={}", site.moment().date_of(span.start)))
        .saying("Shift saved."))
}

#[server(endpoint = "schedule/delete")]
pub async fn delete_shift(form: ById) -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    shifts::delete(&mut tx, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::goto("/schedule").saying("Shift deleted."))
}

#[server(endpoint = "schedule/settings")]
pub async fn read_settings(query: Query) -> Result<Settings> {
    let (site, me) = signed_in()?;
    let stored =
        sqlx::query!("select reminder_minutes, feed_hash from schedule_settings where user_id = $1", me.id);
    let (minutes, hash) = stored
        .map(|row| (row.reminder_minutes, row.feed_hash))
        .fetch_optional(&site.db)
        .await?
        .unwrap_or_default();
    let key = Some(query.get("key")).filter(|key| hash == Some(secret::hash(key)));
    Ok(Settings {
        reminder_minutes: minutes.unwrap_or(reminders::USUAL_MINUTES),
        has_feed: hash.is_some(),
        feed_url: key.map(|key| feed::url(&site, &key)),
    })
}

#[server(endpoint = "schedule/set_reminder")]
pub async fn set_reminder(form: ById<String>) -> Result<Done> {
    let (site, me) = signed_in()?;
    let minutes =
        text::number(&form.id, 0..=reminders::MOST_MINUTES).map_err(|message| Error::field("id", message))?;
    let mut tx = site.begin().await?;
    reminders::set(&mut tx, me.id, minutes).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Reminders saved."))
}

#[server(endpoint = "schedule/new_feed")]
pub async fn new_feed() -> Result<Done> {
    let (site, me) = signed_in()?;
    let (mut tx, key) = (site.begin().await?, secret::generate());
    feed::set_key(&mut tx, me.id, Some(&key)).await?;
    tx.commit().await?;
    Ok(Done::goto(format!("/schedule/settings?key={key}")))
}

#[server(endpoint = "schedule/revoke_feed")]
pub async fn revoke_feed() -> Result<Done> {
    let (site, me) = signed_in()?;
    let mut tx = site.begin().await?;
    feed::set_key(&mut tx, me.id, None).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("The link no longer works."))
}
