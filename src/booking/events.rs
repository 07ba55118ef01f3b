//! Creating, changing and deleting slots. The caller has checked that `admin` is one.

use super::{
    bookings,
    event::{Draft, Event, Status},
    mail::News,
    store,
};
use crate::{
    accounts::Member,
    platform::{
        Error, Result, Site, Tx,
        live::{self, Audience},
    },
};
use uuid::Uuid;

pub async fn create(tx: &mut Tx, site: &Site, admin: Uuid, id: Uuid, draft: Draft) -> Result {
    store::put_event(tx, id, admin, &draft.checked(site, None)?).await?;
    live::publish(tx, "booking", &[Audience::Everyone]).await
}

/// `change` is given the event as it is once it is locked.
pub async fn edit(
    tx: &mut Tx,
    site: &Site,
    admin: &Member,
    id: Uuid,
    change: impl FnOnce(Draft) -> Draft,
) -> Result<Event> {
    store::lock(tx, &[id]).await?;
    let before = store::event(tx.db(), id).await?;
    let draft = change(before.draft()).checked(site, Some(before.span))?;
    if draft.capacity < before.booked {
        return Err(Error::field(
            "capacity",
            format!("{} places are booked. Cancel some first.", before.booked),
        ));
    }
    store::put_event(tx, id, admin.id, &draft).await?;
    let after = store::event(tx.db(), id).await?;
    if (after.span, &after.title, &after.description) != (before.span, &before.title, &before.description)
        && after.span.end > tx.now
    {
        for booking in
            store::open_on(tx.db(), id).await?.iter().filter(|booking| booking.status == Status::Confirmed)
        {
            bookings::hold(tx, site, booking, &after, News::Changed).await?;
        }
    }
    bookings::fill(tx, site, id).await?;
    admin.audit(tx, "event_edited", None, &after.title).await?;
    store::event(tx.db(), id).await
}

pub async fn delete(tx: &mut Tx, site: &Site, admin: &Member, id: Uuid, reason: &str) -> Result {
    store::lock(tx, &[id]).await?;
    let event = store::event(tx.db(), id).await?;
    for booking in store::open_on(tx.db(), id).await? {
        bookings::release(tx, site, &booking, &event, News::EventCancelled { reason }).await?;
    }
    store::delete_event(tx, id).await?;
    admin.audit(tx, "event_deleted", None, &event.title).await?;
    live::publish(tx, "booking", &[Audience::Everyone]).await
}
