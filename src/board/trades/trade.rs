use crate::{
    platform::{text, text_enum},
    time::{Moment, Span},
    ui::{Badge, Tone},
};
use chrono::{DateTime, Utc};
use uuid::Uuid;

text_enum! {
    Status {
        Proposed = "proposed",
        Declined = "declined",
        Withdrawn = "withdrawn",
        /// Its post went to someone else, changed, or left the board.
        Lapsed = "lapsed",
        Accepted = "accepted",
        Entered = "entered",
        BackedOut = "backed_out",
        FellThrough = "fell_through",
    }
}

#[derive(Clone)]
pub struct Leg {
    pub giver: Uuid,
    pub taker: Uuid,
    pub family: Uuid,
    pub title: String,
    pub place: String,
    pub span: Span,
    pub earlier_title: Option<String>,
    pub earlier_link: Option<String>,
}

#[derive(Clone)]
pub struct Party {
    pub id: Uuid,
    pub name: String,
    pub agreed: bool,
}

pub struct Trade {
    pub id: Uuid,
    pub number: i64,
    pub posts: Vec<Uuid>,
    pub proposer: Uuid,
    pub note: String,
    pub status: Status,
    pub parties: Vec<Party>,
    pub legs: Vec<Leg>,
}

impl Leg {
    pub fn describe(&self, moment: Moment) -> String {
        format!("{}\n{}", moment.span(self.span), text::dotted([&self.title, &self.place]))
    }
}

/// "You take Ben T.'s shift", as `viewer` would put it.
pub fn who_takes(
    viewer: Uuid,
    (taker, taker_name): (Uuid, &str),
    (giver, giver_name): (Uuid, &str),
) -> String {
    let takes = if taker == viewer { "You take".into() } else { format!("{taker_name} takes") };
    if giver == viewer { format!("{takes} your shift") } else { format!("{takes} a shift from {giver_name}") }
}

impl Trade {
    pub fn path(&self) -> String {
        format!("/trades/{}", self.id)
    }

    pub fn members(&self) -> Vec<Uuid> {
        self.parties.iter().map(|party| party.id).collect()
    }

    pub fn others(&self, member: Uuid) -> impl Iterator<Item = &Party> {
        self.parties.iter().filter(move |party| party.id != member)
    }

    pub fn name(&self, member: Uuid) -> &str {
        self.parties.iter().find(|party| party.id == member).map_or("", |party| &party.name)
    }

    pub fn waits_for(&self, member: Uuid) -> bool {
        self.status == Status::Proposed
            && self.parties.iter().any(|party| party.id == member && !party.agreed)
    }

    pub fn is_in_effect(&self) -> bool {
        matches!(self.status, Status::Accepted | Status::Entered)
    }

    pub fn has_begun(&self, now: DateTime<Utc>) -> bool {
        self.legs.iter().any(|leg| leg.span.start <= now)
    }

    pub fn taken_by(&self, member: Uuid) -> Option<&Leg> {
        self.legs.iter().find(|leg| leg.taker == member)
    }

    pub fn given_by(&self, member: Uuid) -> Option<&Leg> {
        self.legs.iter().find(|leg| leg.giver == member)
    }

    pub fn title(&self, viewer: Uuid) -> String {
        let others = self.others(viewer).map(|party| party.name.as_str()).collect::<Vec<_>>().join(" and ");
        match (self.legs.len(), self.taken_by(viewer)) {
            (1, Some(_)) => format!("Shift from {others}"),
            (1, None) => format!("Shift to {others}"),
            (2, _) => format!("Swap with {others}"),
            _ => format!("Three-way with {others}"),
        }
    }

    /// The viewer's own legs come first.
    pub fn legs_in_words(&self, viewer: Uuid, moment: Moment) -> Vec<(String, String)> {
        let mut legs: Vec<_> = self.legs.iter().collect();
        legs.sort_by_key(|leg| (leg.taker != viewer, leg.giver != viewer));
        let named = |member| (member, self.name(member));
        legs.into_iter()
            .map(|leg| (who_takes(viewer, named(leg.taker), named(leg.giver)), leg.describe(moment)))
            .collect()
    }

    pub fn badge(&self, viewer: Uuid) -> Badge {
        match self.status {
            Status::Proposed if self.waits_for(viewer) => Tone::Warn.badge("Waiting for you"),
            Status::Proposed => Tone::Info.badge("Waiting for an answer"),
            Status::Declined => Tone::Plain.badge("Declined"),
            Status::Withdrawn => Tone::Plain.badge("Withdrawn"),
            Status::Lapsed => Tone::Plain.badge("No longer available"),
            Status::Accepted => Tone::Accent.badge("Agreed, not yet entered"),
            Status::Entered => Tone::Accent.badge("Entered"),
            Status::BackedOut => Tone::Danger.badge("Backed out"),
            Status::FellThrough => Tone::Danger.badge("Fell through"),
        }
    }
}
