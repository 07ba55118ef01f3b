//! An event, a booking, and the rules for a slot.

use super::model::{EventForm, Slot};
use crate::{
    platform::{Checks, Result, Site, text, text_enum},
    time::{self, Span},
    ui::Tone,
};
use chrono::{DateTime, Offset, TimeDelta, Utc};
use uuid::Uuid;

pub const LENGTHS: [i32; 3] = [30, 60, 90];
const MOST_PLACES: i32 = 1000;

text_enum! {
    Status { Confirmed = "CONFIRMED", Waiting = "WAITING", Cancelled = "CANCELLED" }
}

#[derive(Clone)]
pub struct Event {
    pub id: Uuid,
    pub title: String,
    pub description: String,
    pub span: Span,
    pub capacity: i32,
    pub booked: i32,
    pub admin_id: Uuid,
    pub created_at: DateTime<Utc>,
    pub updated_at: DateTime<Utc>,
    pub is_deleted: bool,
}

#[derive(Clone)]
pub struct Booking {
    pub id: Uuid,
    pub event_id: Uuid,
    pub user_id: Uuid,
    pub name: String,
    pub email: Option<String>,
    pub is_active: bool,
    pub status: Status,
    pub notes: String,
    pub created_at: DateTime<Utc>,
    pub updated_at: DateTime<Utc>,
    pub cancelled_at: Option<DateTime<Utc>>,
}

impl Event {
    pub fn path(&self) -> String {
        format!("/booking/slots/{}", self.id)
    }

    pub fn is_full(&self) -> bool {
        self.booked >= self.capacity
    }

    pub fn slot(&self, site: &Site) -> Slot {
        let (moment, Self { capacity, booked, .. }) = (site.moment(), self);
        let places = match self.is_full() {
            true => Tone::Warn.badge(format!("{booked}/{capacity} Fully booked")),
            false => Tone::Accent.badge(format!("{}/{capacity} spots available", capacity - booked)),
        };
        let offset = self.span.start.with_timezone(&moment.zone).offset().fix().local_minus_utc() / 60;
        Slot {
            href: self.path(),
            day: moment.heading(moment.date_of(self.span.start)),
            when: moment.hours(self.span),
            title: self.title.clone(),
            badges: vec![places],
            instant: (self.span.start.timestamp_millis(), offset),
        }
    }

    pub fn draft(&self) -> Draft {
        let (title, description) = (self.title.clone(), self.description.clone());
        Draft {
            title,
            description,
            start: self.span.start,
            minutes: self.span.length().num_minutes() as i32,
            capacity: self.capacity,
        }
    }
}

/// What an Admin enters, from a form or from JSON.
#[derive(Clone, PartialEq)]
pub struct Draft {
    pub title: String,
    pub description: String,
    pub start: DateTime<Utc>,
    pub minutes: i32,
    pub capacity: i32,
}

impl Draft {
    pub fn from_form(form: &EventForm, site: &Site) -> Result<Self> {
        let mut checks = Checks::default();
        let local = checks
            .field("date", time::parse_date(&form.date))
            .and_time(checks.field("start", time::parse_time(&form.start)));
        checks.finish()?;
        Ok(Self {
            title: form.title.clone(),
            description: form.description.clone(),
            start: time::resolve(site.profile.time_zone, local),
            minutes: form.minutes.parse().unwrap_or_default(),
            capacity: form.capacity.trim().parse().unwrap_or_default(),
        })
    }

    pub fn span(&self) -> Span {
        Span { start: self.start, end: self.start + TimeDelta::minutes(self.minutes.into()) }
    }

    /// Tidied, or refused. A slot that stays where it `was` is not held to the clock or the opening hours.
    pub fn checked(self, site: &Site, was: Option<Span>) -> Result<Self> {
        let mut checks = Checks::default();
        let title = checks.field("title", text::line(&self.title, "a title", 100));
        let description = checks.field("description", text::paragraphs(&self.description, 2000));
        checks.require("minutes", LENGTHS.contains(&self.minutes), "A slot lasts 30, 60 or 90 minutes.");
        checks.require(
            "capacity",
            (1..=MOST_PLACES).contains(&self.capacity),
            "Enter a number of places from 1 to 1000.",
        );
        checks.require(
            "start",
            (self.start - site.now()).abs() < TimeDelta::days(730),
            "Choose a time within two years.",
        );
        checks.finish()?;
        if was != Some(self.span()) {
            let (moment, rules) = (site.moment(), &site.profile.booking);
            let open = Span::on(moment.zone, moment.date_of(self.start), rules.opens, rules.closes);
            checks.require("start", open.is_ok_and(|open| open.contains(self.span())), &hours(site));
            checks.require("start", self.start > moment.now, "That time has passed.");
            checks.require(
                "start",
                self.start.timestamp() % 60 == 0 && self.start.timestamp_subsec_nanos() == 0,
                "Start on a whole minute.",
            );
            checks.finish()?;
        }
        Ok(Self { title, description, ..self })
    }
}

pub fn hours(site: &Site) -> String {
    let [opens, closes] =
        [site.profile.booking.opens, site.profile.booking.closes].map(|time| time.format("%-I:%M %p"));
    format!("A slot starts at {opens} or later and ends by {closes}, {} time.", site.moment().zone_name())
}
