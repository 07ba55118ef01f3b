use crate::{
    booking::model::{BookingForm, Mine, Openings, SlotPage},
    platform::{ById, Done, Query, Result},
};
use leptos::prelude::*;
#[cfg(feature = "ssr")]
use {
    super::enter,
    crate::{
        accounts::{Rank, viewer},
        booking::{bookings, event::Status, store, views},
        platform::{Site, parse_id, profile::Area},
        schedule::fit::{self, Instead},
    },
};

#[server(endpoint = "booking/openings")]
pub async fn read_openings(query: Query) -> Result<Openings> {
    let site = Site::current();
    site.require(Area::Booking)?;
    views::openings(&site, viewer(), &query).await
}

#[server(endpoint = "booking/slot")]
pub async fn read_slot(id: String, query: Query) -> Result<SlotPage> {
    let (site, me) = enter(Rank::Cast)?;
    views::slot(&site, &me, parse_id(&id)?, query.parsed("move")).await
}

#[server(endpoint = "booking/mine")]
pub async fn read_mine(query: Query) -> Result<Mine> {
    let (site, me) = enter(Rank::Cast)?;
    views::mine(&site, &me, query.parsed("after")).await
}

#[server(endpoint = "booking/book")]
pub async fn book_slot(form: BookingForm) -> Result<Done> {
    let (site, me) = enter(Rank::Cast)?;
    let mut tx = site.begin().await?;
    let (id, notice) = match form.moving.parse() {
        Ok(id) => (bookings::move_to(&mut tx, &site, &me, id, form.id).await.map(|()| id)?, "Moved."),
        Err(_) => match bookings::book(&mut tx, &site, me.id, form.id, &form.notes, form.wait).await? {
            booking if booking.status == Status::Waiting => (booking.id, "You are on the waitlist."),
            booking => (booking.id, "Booked. A calendar invite is on its way."),
        },
    };
    let event = store::event(tx.db(), form.id).await?;
    fit::check(tx.db(), &site, me.id, event.span, Instead::Commitment(id))
        .await?
        .confirm_clashes(form.confirmed)?;
    tx.commit().await?;
    Ok(Done::goto(event.path()).saying(notice))
}

#[server(endpoint = "booking/cancel")]
pub async fn cancel_booking(form: ById) -> Result<Done> {
    let (site, me) = enter(Rank::Cast)?;
    let mut tx = site.begin().await?;
    bookings::cancel(&mut tx, &site, &me, form.id).await?;
    tx.commit().await?;
    Ok(Done::stay().saying("Cancelled."))
}
