//! Slots and bookings as their pages show them.

use super::{
    event::{self, Booking, Status},
    model::{Calendar, EventForm, EventPage, Mine, Openings, Slot, SlotPage, Step, Summary},
    store::{self, Bookings, Events},
};
use crate::{
    accounts::{Member, Rank},
    platform::{Query, Result, Site, db, text},
    schedule::fit::{self, Instead},
    time::{self, Span},
    ui::{Row, Rows, Tone},
};
use chrono::Days;
use uuid::Uuid;

const PAGE: i64 = 100;

/// From now to the end of the last of so many days.
pub fn next_days(site: &Site, days: u64) -> Span {
    Span { start: site.now(), ..site.moment().days(site.moment().today(), days) }
}

pub async fn openings(site: &Site, viewer: Option<Member>, query: &Query) -> Result<Openings> {
    let (days, moving) = (site.profile.booking.days, query.parsed::<Uuid>("move"));
    let mut events = store::events(
        &site.db,
        Events::starting(next_days(site, days.into()), query.parsed("after"), PAGE + 1),
    )
    .await?;
    let after = db::page(&mut events, PAGE, |event| event.id.to_string());
    let mine = match &viewer {
        Some(me) => store::bookings(&site.db, coming(site, Some(me.id), store::OPEN)).await?,
        None => Vec::new(),
    };
    let slots = events.iter().map(|event| {
        let mut slot = event.slot(site);
        let held = mine.iter().find(|booking| booking.event_id == event.id);
        slot.badges.extend(held.map(|booking| {
            Tone::Info.badge(if booking.status == Status::Waiting { "You are waiting" } else { "Yours" })
        }));
        slot.href.extend(moving.map(|booking| format!("?move={booking}")));
        if viewer.is_none() {
            slot.href = Query::default().with("next", &slot.href).at("/login");
        }
        slot
    });
    let what = if moving.is_some() {
        "Pick the new slot. You keep the old one until it is yours.".into()
    } else {
        format!("The next {days} days.")
    };
    let lead = format!("{what} Times are in {} time.", site.moment().zone_name());
    Ok(Openings {
        lead,
        slots: slots.collect(),
        after,
        is_admin: viewer.is_some_and(|me| me.rank == Rank::Admin),
    })
}

fn coming<'a>(site: &Site, member: Option<Uuid>, statuses: &'a [Status]) -> Bookings<'a> {
    Bookings {
        member,
        statuses,
        starting: Some(Span { start: site.now(), ..Span::ALWAYS }),
        ..Bookings::default()
    }
}

pub async fn slot(site: &Site, me: &Member, id: Uuid, moving: Option<Uuid>) -> Result<SlotPage> {
    let (event, open) = (store::event(&site.db, id).await?, store::open_on(&site.db, id).await?);
    let mine = open.iter().find(|booking| booking.user_id == me.id);
    let step = match (mine, moving) {
        _ if event.span.start <= site.now() => Step::Closed("This slot has started, or is over.".into()),
        (Some(booking), _) => {
            let place = open
                .iter()
                .filter(|other| other.status == Status::Waiting)
                .position(|other| other.id == booking.id);
            let standing = place.map_or("You are booked.".into(), |place| {
                format!(
                    "You are number {} on the waitlist. If a place opens, we book you and email you.",
                    place + 1
                )
            });
            Step::Held {
                booking: booking.id,
                standing,
                notes: booking.notes.clone(),
                can_move: place.is_none(),
            }
        }
        (None, Some(_)) if event.is_full() => {
            Step::Closed("This slot is full, so your booking stays where it is.".into())
        }
        (None, Some(booking)) => Step::Move(booking),
        (None, None) if event.is_full() => Step::Wait,
        (None, None) => Step::Book,
    };
    let instead = mine.map(|booking| booking.id).or(moving).map_or(Instead::Nothing, Instead::Commitment);
    let clashes = fit::check(&site.db, site, me.id, event.span, instead).await?.clashes;
    let slot = Slot { when: site.moment().span(event.span), ..event.slot(site) };
    Ok(SlotPage {
        id,
        slot,
        zone: site.moment().zone_name(),
        description: event.description,
        name: me.name.clone(),
        clashes,
        step,
    })
}

/// Each row's id is its event's.
async fn rows(site: &Site, mut bookings: Vec<Booking>, with_names: bool) -> Result<Rows> {
    let after = db::page(&mut bookings, Rows::FETCH - 1, |booking| booking.id.to_string());
    let events =
        store::events_by_ids(&site.db, &bookings.iter().map(|booking| booking.event_id).collect::<Vec<_>>())
            .await?;
    let rows = bookings.iter().filter_map(|booking| {
        let event = events.iter().find(|event| event.id == booking.event_id)?;
        let standing = match booking.status {
            Status::Confirmed if with_names => &booking.name,
            Status::Confirmed => "",
            Status::Waiting => "On the waitlist",
            Status::Cancelled => "Cancelled",
        };
        Some(Row {
            id: event.id.to_string(),
            title: event.title.clone(),
            detail: text::dotted([&site.moment().span(event.span), standing]),
        })
    });
    Ok(Rows { rows: rows.collect(), after })
}

pub async fn mine(site: &Site, me: &Member, after: Option<Uuid>) -> Result<Mine> {
    let upcoming = store::bookings(
        &site.db,
        Bookings { after, most: Some(Rows::FETCH), ..coming(site, Some(me.id), store::OPEN) },
    )
    .await?;
    let over = Some(Span { end: site.now(), ..Span::ALWAYS });
    let past = Bookings {
        starting: over,
        latest_first: true,
        most: Some(Rows::FETCH - 1),
        ..coming(site, Some(me.id), &[Status::Confirmed, Status::Cancelled])
    };
    let past = rows(site, store::bookings(&site.db, past).await?, false).await?;
    Ok(Mine { upcoming: rows(site, upcoming, false).await?, past, is_admin: me.rank == Rank::Admin })
}

pub async fn calendar(site: &Site, query: &Query) -> Result<Calendar> {
    let (moment, view) = (site.moment(), query.get("view"));
    let first =
        fit::week_of(time::parse_date(&query.get("date")).unwrap_or(moment.today()), site.profile.schedule);
    let period = match view.as_str() {
        "week" => moment.days(first, 7),
        "past" => Span { end: moment.now, ..Span::ALWAYS },
        _ => Span { start: moment.now, ..Span::ALWAYS },
    };
    let mut events =
        store::events(&site.db, Events::starting(period, query.parsed("after"), PAGE + 1)).await?;
    let after = db::page(&mut events, PAGE, |event| event.id.to_string());
    let slots = events.iter().map(|event| Slot {
        href: format!("/booking/events/{}", event.id),
        day: moment.date(moment.date_of(event.span.start)),
        badges: vec![
            if event.is_full() { Tone::Warn } else { Tone::Accent }
                .badge(format!("{}/{} booked", event.booked, event.capacity)),
        ],
        ..event.slot(site)
    });
    let link = |date| format!("/booking/events?view=week&date={date}");
    let week = (view == "week").then(|| {
        (first.format("Week of %b %-d").to_string(), link(first - Days::new(7)), link(first + Days::new(7)))
    });
    Ok(Calendar { view, week, slots: slots.collect(), after })
}

pub async fn event_page(site: &Site, id: Option<Uuid>, after: Option<Uuid>) -> Result<EventPage> {
    let (moment, hours) = (site.moment(), event::hours(site));
    let Some(id) = id else {
        let form = EventForm {
            minutes: "60".into(),
            capacity: site.profile.booking.capacity.to_string(),
            ..EventForm::default()
        };
        return Ok(EventPage { form, hours, attendees: Rows::default() });
    };
    let draft = store::event(&site.db, id).await?.draft();
    let attendees = store::bookings(
        &site.db,
        Bookings {
            event: Some(id),
            statuses: store::OPEN,
            after,
            most: Some(Rows::FETCH),
            ..Bookings::default()
        },
    );
    let attendees = attendees.await?.into_iter().map(|booking| Row {
        id: booking.id.to_string(),
        title: text::dotted([&booking.name, if booking.status == Status::Waiting { "waiting" } else { "" }]),
        detail: text::dotted([
            &booking.email.unwrap_or_default(),
            &format!("booked {}", moment.date_and_time(booking.created_at)),
            &booking.notes,
        ]),
    });
    let form = EventForm {
        id: id.to_string(),
        date: moment.date_of(draft.start).to_string(),
        start: moment.time_value(draft.start),
        minutes: draft.minutes.to_string(),
        capacity: draft.capacity.to_string(),
        title: draft.title,
        description: draft.description,
        ..EventForm::default()
    };
    Ok(EventPage { form, hours, attendees: Rows::page(attendees.collect()) })
}

/// For the Admin's home page.
pub async fn summary(site: &Site) -> Result<Summary> {
    let next =
        store::bookings(&site.db, Bookings { most: Some(5), ..coming(site, None, &[Status::Confirmed]) })
            .await?;
    let week = site.moment().days(fit::week_of(site.moment().today(), site.profile.schedule), 7);
    let (this_week, utilisation) = store::figures(&site.db, week).await?;
    Ok(Summary { next: rows(site, next, true).await?, this_week, utilisation })
}
