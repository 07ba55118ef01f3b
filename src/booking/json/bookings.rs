use super::{PAGE, events::CalendarEvent};
use crate::{
    accounts::{Caller, Rank},
    booking::{
        bookings,
        event::{self, Event, Status},
        store::{self, Bookings},
    },
    platform::{
        Result, Site,
        http::json::{Body, Id, Message, Parameters, message},
    },
};
use axum::{Json, extract::State, http::StatusCode};
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Booking {
    id: Uuid,
    user_id: Uuid,
    event_id: Uuid,
    #[schema(value_type = String, pattern = "^(CONFIRMED|WAITING|CANCELLED)$")]
    status: Status,
    notes: String,
    booked_at: DateTime<Utc>,
    cancelled_at: Option<DateTime<Utc>>,
    created_at: DateTime<Utc>,
    updated_at: DateTime<Utc>,
    event: CalendarEvent,
}

impl Booking {
    fn new(
        event::Booking { id, user_id, event_id, status, notes, cancelled_at, created_at, updated_at, .. }: event::Booking,
        event: Event,
    ) -> Self {
        Self {
            id,
            user_id,
            event_id,
            status,
            notes,
            booked_at: created_at,
            cancelled_at,
            created_at,
            updated_at,
            event: event.into(),
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct Wanted {
    /// Yours unless given. An Admin who gives only `eventId` gets everyone's.
    user_id: Option<Uuid>,
    event_id: Option<Uuid>,
    #[param(value_type = Option<String>, pattern = "^(CONFIRMED|WAITING|CANCELLED)$")]
    status: Option<Status>,
    /// Include cancelled bookings.
    include_history: Option<bool>,
    /// The id of the last booking of the page before. A page holds 500.
    after: Option<Uuid>,
}

/// List bookings
#[utoipa::path(get, path = "/api/bookings", params(Wanted), responses((status = 200, body = Vec<Booking>)), security(("token" = [])))]
pub async fn list_bookings(
    State(site): State<Site>,
    caller: Caller,
    Parameters(wanted): Parameters<Wanted>,
) -> Result<Json<Vec<Booking>>> {
    caller.may_act_for(wanted.user_id.unwrap_or(caller.0.id))?;
    let everyones = caller.0.rank == Rank::Admin && wanted.event_id.is_some();
    let statuses = if wanted.status.is_some() || wanted.include_history == Some(true) {
        wanted.status.as_slice()
    } else {
        store::OPEN
    };
    let member = wanted.user_id.or((!everyones).then_some(caller.0.id));
    let found = Bookings {
        member,
        event: wanted.event_id,
        statuses,
        after: wanted.after,
        most: Some(PAGE),
        ..Bookings::default()
    };
    let found = store::bookings(&site.db, found).await?;
    let events =
        store::events_by_ids(&site.db, &found.iter().map(|booking| booking.event_id).collect::<Vec<_>>())
            .await?;
    let with_event = |booking: event::Booking| {
        events
            .iter()
            .find(|event| event.id == booking.event_id)
            .map(|event| Booking::new(booking, event.clone()))
    };
    Ok(Json(found.into_iter().filter_map(with_event).collect()))
}

#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct NewBooking {
    event_id: Uuid,
    #[schema(max_length = 1000)]
    notes: Option<String>,
    /// If the event is full, join its waitlist and not get a 409.
    waitlist: Option<bool>,
}

/// Book a place
#[utoipa::path(post, path = "/api/bookings", request_body = NewBooking, responses((status = 201, body = Booking)), security(("token" = [])))]
pub async fn create_booking(
    State(site): State<Site>,
    Caller(me): Caller,
    Body(new): Body<NewBooking>,
) -> Result<(StatusCode, Json<Booking>)> {
    let mut tx = site.begin().await?;
    let booking = bookings::book(
        &mut tx,
        &site,
        me.id,
        new.event_id,
        &new.notes.unwrap_or_default(),
        new.waitlist == Some(true),
    )
    .await?;
    let event = store::event(tx.db(), new.event_id).await?;
    tx.commit().await?;
    Ok((StatusCode::CREATED, Json(Booking::new(booking, event))))
}

/// Cancel your own booking, or as an Admin anyone's
#[utoipa::path(delete, path = "/api/bookings/{id}", params(("id" = Uuid, Path)), responses((status = 200, body = Message)), security(("token" = [])))]
pub async fn cancel_booking(
    State(site): State<Site>,
    Caller(me): Caller,
    Id(id): Id,
) -> Result<Json<Message>> {
    let mut tx = site.begin().await?;
    bookings::cancel(&mut tx, &site, &me, id).await?;
    tx.commit().await?;
    Ok(message("The booking is cancelled."))
}
