use super::Item;
use crate::{
    accounts::proficiencies::Work,
    platform::{Site, profile::Area, text, text_enum},
    time::{Moment, Span},
    ui::Tone,
};
use chrono::TimeDelta;
use uuid::Uuid;

text_enum! {
    /// `Posted` is a shift that the schedule knows of only because it was offered on the board.
    Source { Shift = "shift", Posted = "posted", Booking = "booking", Roster = "roster" }
}

impl Source {
    pub fn is_shift(self) -> bool {
        matches!(self, Self::Shift | Self::Posted)
    }
}

#[derive(Clone, Debug)]
pub struct Commitment {
    pub id: Uuid,
    pub member: Uuid,
    pub source: Source,
    pub family: Uuid,
    pub title: String,
    pub place: String,
    pub work: Option<Work>,
    /// The page that governs it, when its holder cannot simply edit it.
    pub link: Option<String>,
    pub span: Span,
}

impl Commitment {
    pub fn new(id: Uuid, member: Uuid, source: Source, title: impl Into<String>, span: Span) -> Self {
        Self {
            id,
            member,
            source,
            family: id,
            title: title.into(),
            place: String::new(),
            work: None,
            link: None,
            span,
        }
    }

    /// Whether it can change hands on the board.
    pub fn is_shift(&self) -> bool {
        self.source.is_shift()
    }

    /// Whether it counts towards hours and rest.
    pub fn is_work(&self) -> bool {
        self.source != Source::Booking
    }

    pub fn path(&self) -> String {
        self.link.clone().unwrap_or_else(|| format!("/schedule/shifts/{}", self.id))
    }

    pub fn summary(&self, moment: Moment) -> String {
        format!("“{}”, {}", self.title, moment.span(self.span))
    }

    pub fn post_path(&self, site: &Site) -> Option<String> {
        let in_time = self.span.start > site.now() + TimeDelta::minutes(30);
        (self.is_shift() && in_time && site.has(Area::Board)).then(|| format!("/board/new?shift={}", self.id))
    }

    /// `others` are the holder's other commitments around it.
    pub fn item(&self, site: &Site, others: &[Self]) -> Item {
        let kind = match self.source {
            Source::Booking => Some("Booking"),
            Source::Roster => Some("Roster"),
            _ => self.link.as_ref().map(|_| "Traded to you"),
        };
        let clash = others.iter().any(|other| other.id != self.id && other.span.overlaps(self.span));
        Item {
            when: site.moment().span(self.span),
            what: text::dotted([&self.title, &self.place]),
            href: self.path(),
            badges: kind
                .map(|kind| Tone::Info.badge(kind))
                .into_iter()
                .chain(clash.then(|| Tone::Danger.badge("Clash")))
                .collect(),
            post: self.post_path(site),
        }
    }
}
