use crate::{
    booking::model::{BookingForm, Bulk, Calendar, EventForm, EventPage},
    platform::{ById, Done, Query, Result},
};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::enter,
    crate::{
        accounts::{self, Email, Rank},
        booking::{Draft, bookings, bulk, events, views},
        platform::{
            Error,
            once::{self, Request},
            parse_id, text,
        },
    },
};

#[server(endpoint = "events/calendar")]
pub async fn read_calendar(query: Query) -> Result<Calendar> {
    views::calendar(&enter(Rank::Admin)?.0, &query).await
}

#[server(endpoint = "events/event")]
pub async fn read_event(id: String, query: Query) -> Result<EventPage> {
    let (site, _) = enter(Rank::Admin)?;
    views::event_page(&site, (!id.is_empty()).then(|| parse_id(&id)).transpose()?, query.parsed("after"))
        .await
}

#[server(endpoint = "events/save")]
pub async fn save_event(form: EventForm) -> Result<Done> {
    let (site, me) = enter(Rank::Admin)?;
    let draft = Draft::from_form(&form, &site)?;
    let mut tx = site.begin().await?;
    let id = match form.id.as_str() {
        "" => match once::claim(&mut tx, me.id, &form.request_key).await? {
            Request::First(id) => events::create(&mut tx, &site, me.id, id, draft).await.map(|()| id)?,
            Request::Repeat(id) => id,
        },
        id => events::edit(&mut tx, &site, &me, parse_id(id)?, |_| draft).await?.id,
    };
    tx.commit().await?;
    Ok(Done::goto(format!("/booking/events/{id}")).saying("Slot saved."))
}

#[server(endpoint = "events/delete")]
pub async fn delete_event(form: EventForm) -> Result<Done> {
    let (site, me) = enter(Rank::Admin)?;
    let reason = text::optional_line(&form.reason, 300).map_err(|message| Error::field("reason", message))?;
    let mut tx = site.begin().await?;
    events::delete(&mut tx, &site, &me, parse_id(&form.id)?, &reason).await?;
    tx.commit().await?;
    Ok(Done::goto("/booking/events").saying("Slot deleted."))
}

#[server(endpoint = "events/book_for")]
pub async fn book_for(form: BookingForm) -> Result<Done> {
    let (site, me) = enter(Rank::Admin)?;
    let email = Email::parse(&form.email).map_err(|message| Error::field("email", message))?;
    let mut tx = site.begin().await?;
    let account = accounts::store::by_email(tx.db(), &email).await?.filter(|account| account.is_active());
    let account = account.ok_or_else(|| Error::field("email", "No active member has that address."))?;
    bookings::book(&mut tx, &site, account.id, form.id, "", true).await?;
    me.audit(&mut tx, "booked_on_behalf", Some(account.id), "").await?;
    tx.commit().await?;
    Ok(Done::stay().saying(format!("Added {}", account.display_name)))
}

#[server(endpoint = "events/preview")]
pub async fn read_preview(query: Query) -> Result<Bulk> {
    bulk::preview(&enter(Rank::Admin)?.0, query).await
}

#[server(endpoint = "events/create_many")]
pub async fn create_many(form: ById<String>) -> Result<Done> {
    let (site, me) = enter(Rank::Admin)?;
    let mut tx = site.begin().await?;
    let made = text::count(
        bulk::create(&mut tx, &site, me.id, &Query::new(&form.id)).await? as i64,
        "slot",
        "slots",
    );
    me.audit(&mut tx, "events_created", None, &made).await?;
    tx.commit().await?;
    Ok(Done::goto("/booking/events").saying(format!("Made {made}.")))
}

#[server(endpoint = "events/delete_template")]
pub async fn delete_template(form: ById<String>) -> Result<Done> {
    bulk::delete_template(&enter(Rank::Admin)?.0, &form.id).await?;
    Ok(Done::stay().saying("Template deleted. Its slots stay."))
}
