use super::event::{Booking, Draft, Event, Status};
use crate::{
    platform::{Error, Result, Tx},
    time::Span,
};
use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use uuid::Uuid;

pub struct Events {
    pub starting: Span,
    /// The event after which this page starts.
    pub after: Option<Uuid>,
    pub with_places: bool,
    /// A zone, and the hours of the day in it that a slot must lie within.
    pub hours: Option<(&'static str, i32, i32)>,
    pub most: i64,
}

impl Events {
    pub fn starting(starting: Span, after: Option<Uuid>, most: i64) -> Self {
        Self { starting, after, with_places: false, hours: None, most }
    }
}

struct EventRow {
    id: Uuid,
    title: String,
    description: String,
    starts_at: DateTime<Utc>,
    ends_at: DateTime<Utc>,
    capacity: i32,
    booked_count: i32,
    admin_id: Uuid,
    created_at: DateTime<Utc>,
    updated_at: DateTime<Utc>,
    deleted_at: Option<DateTime<Utc>>,
}

impl From<EventRow> for Event {
    fn from(row: EventRow) -> Self {
        let EventRow { id, title, description, capacity, admin_id, created_at, updated_at, .. } = row;
        let span = Span { start: row.starts_at, end: row.ends_at };
        Self {
            id,
            title,
            description,
            span,
            capacity,
            booked: row.booked_count,
            admin_id,
            created_at,
            updated_at,
            is_deleted: row.deleted_at.is_some(),
        }
    }
}

/// Earliest first.
pub async fn events(db: impl PgExecutor<'_>, wanted: Events) -> Result<Vec<Event>> {
    let (zone, from_hour, to_hour) = wanted.hours.unwrap_or(("UTC", 0, 48));
    let events = sqlx::query_as!(
        EventRow,
        "select *
         from events
         where deleted_at is null and starts_at >= $1 and starts_at < $2
           and ($3::uuid is null or (starts_at, id) > (select starts_at, id from events where id = $3))
           and (not $4 or booked_count < capacity)
           and extract(hour from starts_at at time zone $5)::int >= $6
           and ends_at at time zone $5 <= date_trunc('day', starts_at at time zone $5) + make_interval(hours => $7)
         order by starts_at, id
         limit $8",
        wanted.starting.start,
        wanted.starting.end,
        wanted.after,
        wanted.with_places,
        zone,
        from_hour,
        to_hour,
        wanted.most,
    );
    Ok(events.map(Event::from).fetch_all(db).await?)
}

/// Deleted ones too.
pub async fn events_by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Event>> {
    Ok(sqlx::query_as!(EventRow, "select * from events where id = any($1)", ids)
        .map(Event::from)
        .fetch_all(db)
        .await?)
}

pub async fn event(db: impl PgExecutor<'_>, id: Uuid) -> Result<Event> {
    events_by_ids(db, &[id]).await?.pop().filter(|event| !event.is_deleted).ok_or_else(Error::not_found)
}

/// Whoever changes an event's bookings holds its lock.
pub async fn lock(tx: &mut Tx, events: &[Uuid]) -> Result {
    sqlx::query!("select from events where id = any($1) order by id for no key update", events)
        .execute(tx.db())
        .await?;
    Ok(())
}

pub async fn put_event(tx: &mut Tx, id: Uuid, admin: Uuid, draft: &Draft) -> Result {
    sqlx::query!(
        "insert into events (id, title, description, starts_at, ends_at, capacity, admin_id, created_at, updated_at)
         values ($1, $2, $3, $4, $5, $6, $7, $8, $8)
         on conflict (id) do update set title = $2, description = $3, starts_at = $4, ends_at = $5, capacity = $6, updated_at = $8",
        id,
        draft.title,
        draft.description,
        draft.start,
        draft.span().end,
        draft.capacity,
        admin,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

pub async fn delete_event(tx: &mut Tx, id: Uuid) -> Result {
    sqlx::query!("update events set deleted_at = $2 where id = $1", id, tx.now).execute(tx.db()).await?;
    Ok(())
}

#[derive(Default)]
pub struct Bookings<'a> {
    pub id: Option<Uuid>,
    pub event: Option<Uuid>,
    pub member: Option<Uuid>,
    /// Empty for any.
    pub statuses: &'a [Status],
    pub starting: Option<Span>,
    pub latest_first: bool,
    pub after: Option<Uuid>,
    pub most: Option<i64>,
}

pub const OPEN: &[Status] = &[Status::Confirmed, Status::Waiting];

/// By their events' starts, then in the order that they were made.
pub async fn bookings(db: impl PgExecutor<'_>, wanted: Bookings<'_>) -> Result<Vec<Booking>> {
    let starting = wanted.starting.unwrap_or(Span::ALWAYS);
    let bookings = sqlx::query_as!(
        Booking,
        r#"with placed as not materialized (
             select bookings.*, starts_at, extract(epoch from starts_at) * case when $7 then -1 else 1 end as place
             from bookings join events on events.id = event_id
           )
           select placed.id as "id!", event_id as "event_id!", user_id as "user_id!", display_name as name, email, is_active,
                  status as "status!: Status", notes as "notes!", placed.created_at as "created_at!", updated_at as "updated_at!", cancelled_at
           from placed join users on users.id = user_id
           where ($1::uuid is null or placed.id = $1) and ($2::uuid is null or event_id = $2) and ($3::uuid is null or user_id = $3)
             and ($4::text[] = '{}' or status = any($4)) and starts_at >= $5 and starts_at < $6
             and ($8::uuid is null or (place, number) > (select place, number from placed where id = $8))
           order by place, number
           limit $9"#,
        wanted.id,
        wanted.event,
        wanted.member,
        &wanted.statuses.iter().map(|status| status.as_str().to_owned()).collect::<Vec<_>>(),
        starting.start,
        starting.end,
        wanted.latest_first,
        wanted.after,
        wanted.most,
    );
    Ok(bookings.fetch_all(db).await?)
}

pub async fn booking(db: impl PgExecutor<'_>, id: Uuid) -> Result<Booking> {
    bookings(db, Bookings { id: Some(id), ..Bookings::default() }).await?.pop().ok_or_else(Error::not_found)
}

/// In the order that they were made.
pub async fn open_on(db: impl PgExecutor<'_>, event: Uuid) -> Result<Vec<Booking>> {
    bookings(db, Bookings { event: Some(event), statuses: OPEN, ..Bookings::default() }).await
}

pub async fn insert_booking(
    tx: &mut Tx,
    event: Uuid,
    member: Uuid,
    status: Status,
    notes: &str,
) -> Result<Booking> {
    let id = sqlx::query_scalar!(
        "insert into bookings (id, event_id, user_id, status, notes, created_at, updated_at)
         values (gen_random_uuid(), $1, $2, $3, $4, $5, $5)
         returning id",
        event,
        member,
        status.as_str(),
        notes,
        tx.now,
    );
    let id = id.fetch_one(tx.db()).await?;
    booking(tx.db(), id).await
}

pub async fn update_booking(tx: &mut Tx, id: Uuid, event: Uuid, status: Status) -> Result {
    sqlx::query!(
        "update bookings set event_id = $2, status = $3, updated_at = $4, cancelled_at = $5 where id = $1",
        id,
        event,
        status.as_str(),
        tx.now,
        (status == Status::Cancelled).then_some(tx.now),
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

/// The SEQUENCE of the booking's next invite.
pub async fn next_sequence(tx: &mut Tx, booking: Uuid) -> Result<i32> {
    Ok(sqlx::query_scalar!(
        r#"update bookings set invites = invites + 1 where id = $1 returning invites - 1 as "sequence!""#,
        booking
    )
    .fetch_one(tx.db())
    .await?)
}

/// Places booked, and the mean share of its places that an event has filled, in percent.
pub async fn figures(db: impl PgExecutor<'_>, period: Span) -> Result<(i64, i64)> {
    let figures = sqlx::query!(
        r#"select coalesce(sum(booked_count), 0) as "booked!", coalesce(avg(booked_count * 100.0 / capacity), 0)::bigint as "share!"
           from events where deleted_at is null and starts_at >= $1 and starts_at < $2"#,
        period.start,
        period.end,
    );
    Ok(figures.map(|row| (row.booked, row.share)).fetch_one(db).await?)
}
