//! Booking, waiting, moving and cancelling. Pages and JSON routes both come through here.

use super::{
    event::{Booking, Event, Status},
    mail::{self, News},
    store::{self, Bookings},
};
use crate::{
    accounts::{Member, Rank, lifecycle::Deleted},
    platform::{
        Error, Result, Site, Tx,
        jobs::Job,
        limits::Limit,
        live::{self, Audience},
        text,
    },
    schedule::{self, Commitment, Source},
    time::Span,
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// Each one mails every Admin.
const CHANGES: Limit = Limit {
    name: "bookings",
    most: 50,
    within: chrono::TimeDelta::hours(24),
    refusal: "You can make or move 50 bookings a day.",
};

async fn bookable(tx: &mut Tx, event: Uuid, member: Uuid) -> Result<Event> {
    let event = store::event(tx.db(), event).await?;
    if event.span.start <= tx.now {
        return Err(Error::conflict("That slot has already started."));
    }
    let held = Bookings {
        event: Some(event.id),
        member: Some(member),
        statuses: store::OPEN,
        ..Bookings::default()
    };
    match store::bookings(tx.db(), held).await?.is_empty() {
        true => Ok(event),
        false => Err(Error::conflict(
            "There is already a booking, or a place on the waitlist, for that person in that slot.",
        )),
    }
}

pub async fn book(
    tx: &mut Tx,
    site: &Site,
    member: Uuid,
    event: Uuid,
    notes: &str,
    wait: bool,
) -> Result<Booking> {
    let notes = text::paragraphs(notes, 1000).map_err(|message| Error::field("notes", message))?;
    store::lock(tx, &[event]).await?;
    let event = bookable(tx, event, member).await?;
    if event.is_full() && !wait {
        return Err(Error::conflict("That slot is full. You can join its waitlist."));
    }
    CHANGES.take(tx, member).await?;
    let booking = store::insert_booking(
        tx,
        event.id,
        member,
        if event.is_full() { Status::Waiting } else { Status::Confirmed },
        &notes,
    )
    .await?;
    if booking.status == Status::Confirmed {
        hold(tx, site, &booking, &event, News::Confirmed).await?;
    }
    fill(tx, site, event.id).await?;
    Ok(booking)
}

/// Puts a confirmed booking on its member's schedule and calendar, as its event now stands.
pub async fn hold(tx: &mut Tx, site: &Site, booking: &Booking, event: &Event, news: News<'_>) -> Result {
    let commitment = Commitment::new(booking.id, booking.user_id, Source::Booking, &event.title, event.span);
    schedule::store::put(tx, &Commitment { link: Some(event.path()), ..commitment }).await?;
    mail::send(tx, site, booking, event, news).await
}

/// Gives any free places to those who have waited longest, and refreshes everyone's counts.
pub async fn fill(tx: &mut Tx, site: &Site, event: Uuid) -> Result {
    let event = store::event(tx.db(), event).await?;
    let free = if event.span.start > tx.now { event.capacity - event.booked } else { 0 };
    let waiting = Bookings { event: Some(event.id), statuses: &[Status::Waiting], ..Bookings::default() };
    let waiting = if free > 0 { store::bookings(tx.db(), waiting).await? } else { Vec::new() };
    for booking in waiting.iter().filter(|booking| booking.is_active).take(free as usize) {
        store::update_booking(tx, booking.id, event.id, Status::Confirmed).await?;
        hold(tx, site, booking, &event, News::Promoted).await?;
    }
    live::publish(tx, "booking", &[Audience::Everyone]).await
}

/// The member's booking, or for an Admin anyone's, with its event locked, and `also`.
async fn open(tx: &mut Tx, me: &Member, id: Uuid, also: Option<Uuid>) -> Result<(Booking, Event)> {
    let seen = store::booking(tx.db(), id).await?;
    if seen.user_id != me.id && me.rank != Rank::Admin {
        return Err(Error::not_found());
    }
    store::lock(tx, &[seen.event_id, also.unwrap_or(seen.event_id)]).await?;
    let booking = store::booking(tx.db(), id).await?;
    if booking.status == Status::Cancelled || booking.event_id != seen.event_id {
        return Err(Error::conflict("That booking has been cancelled or moved."));
    }
    let event = store::event(tx.db(), booking.event_id).await?;
    if event.span.start <= tx.now {
        Err(Error::conflict("That slot has already started."))
    } else {
        Ok((booking, event))
    }
}

pub async fn cancel(tx: &mut Tx, site: &Site, me: &Member, id: Uuid) -> Result {
    let (booking, event) = open(tx, me, id, None).await?;
    if booking.user_id != me.id {
        me.audit(tx, "booking_cancelled", Some(booking.user_id), &event.title).await?;
    }
    release(tx, site, &booking, &event, News::Cancelled { by_admin: booking.user_id != me.id }).await?;
    fill(tx, site, event.id).await
}

pub async fn release(tx: &mut Tx, site: &Site, booking: &Booking, event: &Event, news: News<'_>) -> Result {
    store::update_booking(tx, booking.id, event.id, Status::Cancelled).await?;
    schedule::store::remove(tx, &[booking.id]).await?;
    mail::send(tx, site, booking, event, news).await
}

/// One transaction, so a slot that has just filled costs the member nothing.
pub async fn move_to(tx: &mut Tx, site: &Site, me: &Member, id: Uuid, to: Uuid) -> Result {
    let (booking, from) = open(tx, me, id, Some(to)).await?;
    let to = bookable(tx, to, booking.user_id).await?;
    if to.is_full() || booking.status != Status::Confirmed {
        return Err(Error::conflict("That slot is full, so your booking stays where it was."));
    }
    CHANGES.take(tx, me.id).await?;
    store::update_booking(tx, id, to.id, Status::Confirmed).await?;
    hold(tx, site, &booking, &to, News::Moved).await?;
    fill(tx, site, from.id).await
}

#[derive(Serialize, Deserialize)]
pub struct Forget(Deleted);

impl Job for Forget {
    const KIND: &str = Deleted::KIND;

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let coming = Some(Span { start: tx.now, ..Span::ALWAYS });
        let wanted = || Bookings {
            member: Some(self.0.member),
            statuses: store::OPEN,
            starting: coming,
            ..Bookings::default()
        };
        let events: Vec<_> =
            store::bookings(tx.db(), wanted()).await?.iter().map(|booking| booking.event_id).collect();
        store::lock(tx, &events).await?;
        for booking in store::bookings(tx.db(), wanted()).await? {
            let event = store::event(tx.db(), booking.event_id).await?;
            release(tx, site, &booking, &event, News::Cancelled { by_admin: false }).await?;
            fill(tx, site, event.id).await?;
        }
        Ok(())
    }
}
