use super::{PAGE, within};
use crate::{
    accounts::Caller,
    booking::{
        Draft,
        event::Event,
        events,
        store::{self, Events},
        views,
    },
    platform::{
        Result, Site,
        http::json::{Body, Id, Message, Parameters, message},
    },
    time::Span,
};
use axum::{Json, extract::State, http::StatusCode};
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

const FIELD_NAMES: &[(&str, &str)] = &[("start", "startTime"), ("minutes", "durationMinutes")];

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct CalendarEvent {
    id: Uuid,
    title: String,
    description: String,
    start_time: DateTime<Utc>,
    end_time: DateTime<Utc>,
    capacity: i32,
    booked_count: i32,
    admin_id: Uuid,
    created_at: DateTime<Utc>,
    updated_at: DateTime<Utc>,
}

impl From<Event> for CalendarEvent {
    fn from(
        Event { id, title, description, span, capacity, booked, admin_id, created_at, updated_at, .. }: Event,
    ) -> Self {
        Self {
            id,
            title,
            description,
            start_time: span.start,
            end_time: span.end,
            capacity,
            booked_count: booked,
            admin_id,
            created_at,
            updated_at,
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct Wanted {
    /// Today and the days after it. 7 unless the profile says otherwise.
    #[param(minimum = 1, maximum = 731)]
    days: Option<i32>,
    /// In the site's zone. Every slot is within opening hours when it is made.
    #[param(minimum = 0, maximum = 24)]
    start_hour: Option<i32>,
    #[param(minimum = 0, maximum = 24)]
    end_hour: Option<i32>,
    /// For Admins: every event, past and full ones too, whatever `days` is.
    admin_only: Option<bool>,
    /// The id of the last event of the page before. A page holds 500.
    after: Option<Uuid>,
}

/// List the coming events that have places left
#[utoipa::path(get, path = "/api/calendar/events", params(Wanted), responses((status = 200, body = Vec<CalendarEvent>)), security((), ("token" = [])))]
pub async fn list_events(
    State(site): State<Site>,
    caller: Result<Caller>,
    Parameters(wanted): Parameters<Wanted>,
) -> Result<Json<Vec<CalendarEvent>>> {
    let all = wanted.admin_only == Some(true) && caller?.admin().map(|_| true)?;
    let days = within("days", wanted.days.unwrap_or(site.profile.booking.days.into()), 1..=731)?;
    let (from, to) = (
        within("startHour", wanted.start_hour.unwrap_or(0), 0..=24)?,
        within("endHour", wanted.end_hour.unwrap_or(24), 0..=24)?,
    );
    let starting = if all { Span::ALWAYS } else { views::next_days(&site, days as u64) };
    let wanted = Events {
        with_places: !all,
        hours: Some((site.profile.time_zone.name(), from, to)),
        ..Events::starting(starting, wanted.after, PAGE)
    };
    Ok(Json(store::events(&site.db, wanted).await?.into_iter().map(Into::into).collect()))
}

#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct NewEvent {
    #[schema(min_length = 1, max_length = 100)]
    title: String,
    description: Option<String>,
    start_time: DateTime<Utc>,
    #[schema(minimum = 1, maximum = 1000)]
    capacity: Option<i32>,
    /// 30, 60 or 90. 60 unless given.
    #[schema(minimum = 30, maximum = 90, multiple_of = 30)]
    duration_minutes: Option<i32>,
}

/// Create an event, as an Admin
#[utoipa::path(post, path = "/api/calendar/events", request_body = NewEvent, responses((status = 201, body = CalendarEvent)), security(("token" = [])))]
pub async fn create_event(
    State(site): State<Site>,
    caller: Caller,
    Body(new): Body<NewEvent>,
) -> Result<(StatusCode, Json<CalendarEvent>)> {
    let (admin, id) = (caller.admin()?, Uuid::new_v4());
    let draft = Draft {
        title: new.title,
        description: new.description.unwrap_or_default(),
        start: new.start_time,
        minutes: new.duration_minutes.unwrap_or(60),
        capacity: new.capacity.unwrap_or(site.profile.booking.capacity.into()),
    };
    let mut tx = site.begin().await?;
    events::create(&mut tx, &site, admin.id, id, draft).await.map_err(|error| error.renaming(FIELD_NAMES))?;
    let event = store::event(tx.db(), id).await?;
    tx.commit().await?;
    Ok((StatusCode::CREATED, Json(event.into())))
}

#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct EventChange {
    title: Option<String>,
    description: Option<String>,
    start_time: Option<DateTime<Utc>>,
    capacity: Option<i32>,
    duration_minutes: Option<i32>,
}

/// Change an event, as an Admin
#[utoipa::path(patch, path = "/api/calendar/events/{id}", params(("id" = Uuid, Path)), request_body = EventChange, responses((status = 200, body = CalendarEvent)), security(("token" = [])))]
pub async fn update_event(
    State(site): State<Site>,
    caller: Caller,
    Id(id): Id,
    Body(change): Body<EventChange>,
) -> Result<Json<CalendarEvent>> {
    let admin = caller.admin()?;
    let change = |before: Draft| Draft {
        title: change.title.unwrap_or(before.title),
        description: change.description.unwrap_or(before.description),
        start: change.start_time.unwrap_or(before.start),
        minutes: change.duration_minutes.unwrap_or(before.minutes),
        capacity: change.capacity.unwrap_or(before.capacity),
    };
    let mut tx = site.begin().await?;
    let event = events::edit(&mut tx, &site, &admin, id, change)
        .await
        .map_err(|error| error.renaming(FIELD_NAMES))?;
    tx.commit().await?;
    Ok(Json(event.into()))
}

/// Delete an event and cancel its bookings, as an Admin
#[utoipa::path(delete, path = "/api/calendar/events/{id}", params(("id" = Uuid, Path)), responses((status = 200, body = Message)), security(("token" = [])))]
pub async fn delete_event(State(site): State<Site>, caller: Caller, Id(id): Id) -> Result<Json<Message>> {
    let admin = caller.admin()?;
    let mut tx = site.begin().await?;
    events::delete(&mut tx, &site, &admin, id, "").await?;
    tx.commit().await?;
    Ok(message("The event is deleted, and its bookings are cancelled."))
}
