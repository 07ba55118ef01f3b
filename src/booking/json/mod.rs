//! The JSON routes for events and bookings.

mod bookings;
mod events;

use crate::platform::{Error, Result, Site, http::Route, profile::Area};
use axum::routing::{delete, get, patch};

/// A longer list goes on from `after`, the id of its last item.
const PAGE: i64 = 500;

#[derive(utoipa::OpenApi)]
#[openapi(paths(
    events::list_events,
    events::create_event,
    events::update_event,
    events::delete_event,
    bookings::list_bookings,
    bookings::create_booking,
    bookings::cancel_booking
))]
pub struct Document;

pub fn routes(site: &Site) -> Vec<Route> {
    let routes = [
        ("/api/calendar/events", get(events::list_events).post(events::create_event)),
        ("/api/calendar/events/{id}", patch(events::update_event).delete(events::delete_event)),
        ("/api/bookings", get(bookings::list_bookings).post(bookings::create_booking)),
        ("/api/bookings/{id}", delete(bookings::cancel_booking)),
    ];
    routes.into_iter().filter(|_| site.has(Area::Booking)).collect()
}

fn within(name: &str, value: i32, allowed: std::ops::RangeInclusive<i32>) -> Result<i32> {
    crate::platform::text::number(&value.to_string(), allowed).map_err(|message| Error::field(name, message))
}
