//! A stored post, and how it is put into words.

use super::{Card, Draft, Kind, model::Change};
use crate::{platform::text_enum, time::Moment, ui::Tone};
use chrono::{DateTime, Utc};
use uuid::Uuid;

text_enum! {
    /// Why a post left the board before it expired.
    Closed { Deactivated = "deactivated", Removed = "removed", Rejected = "rejected", Covered = "covered", Unheld = "unheld", Undone = "undone" }
}

impl Closed {
    fn label(self) -> &'static str {
        match self {
            Self::Deactivated => "Deactivated",
            Self::Covered => "Covered",
            Self::Undone => "Trade undone",
            Self::Unheld => "Off its poster's schedule",
            Self::Removed => "Removed by a Leader",
            Self::Rejected => "Location or job role withdrawn",
        }
    }
}

#[derive(Clone)]
pub struct Post {
    pub id: Uuid,
    pub number: i64,
    pub owner_id: Uuid,
    pub owner_is_active: bool,
    pub author: String,
    pub draft: Draft,
    pub property: String,
    pub location: String,
    pub job_role: String,
    pub created_at: DateTime<Utc>,
    pub edited_at: Option<DateTime<Utc>>,
    pub closed_as: Option<Closed>,
    pub replies: i64,
}

impl Post {
    pub fn is_live(&self, now: DateTime<Utc>) -> bool {
        self.closed_as.is_none() && self.draft.expires_at() > now
    }

    /// Where it stands on the board.
    pub(super) fn order(&self) -> impl Ord {
        (self.draft.span.start, &self.draft.times.0, -self.number)
    }

    pub fn path(&self) -> String {
        format!("/board/posts/{}", self.id)
    }

    pub fn title(&self) -> String {
        match self.draft.kind {
            Kind::Offer => self.draft.title.clone(),
            Kind::Request => format!("Looking for a shift in {}", self.job_role),
        }
    }

    pub fn place(&self) -> String {
        format!("{} · {} · {}", self.location, self.property, self.job_role)
    }

    /// One line, for warnings and notifications.
    pub fn summary(&self, moment: Moment) -> String {
        format!("“{}”, {}", self.title(), self.draft.when(moment))
    }

    /// Why it is no longer on the board, if it is not.
    pub fn gone(&self, now: DateTime<Utc>) -> Option<&'static str> {
        self.closed_as.map(Closed::label).or((!self.is_live(now)).then_some("Expired"))
    }

    pub fn card(&self, moment: Moment, viewer: Uuid) -> Card {
        let draft = &self.draft;
        let badges = [
            self.gone(moment.now).map(|label| {
                if self.closed_as == Some(Closed::Covered) { Tone::Accent } else { Tone::Danger }.badge(label)
            }),
            (draft.kind == Kind::Request).then(|| Tone::Info.badge("Request")),
            draft.is_trade.then(|| Tone::Info.badge("Trade")),
            draft.is_giveaway.then(|| Tone::Accent.badge("Giveaway")),
            draft.is_overtime.then(|| Tone::Warn.badge("Overtime Approved")),
            (self.owner_id == viewer).then(|| Tone::Plain.badge("Yours")),
            (!self.owner_is_active).then(|| Tone::Danger.badge("Poster no longer active")),
        ];
        let edited = if self.edited_at.is_some() { " · edited" } else { "" };
        Card {
            id: self.id,
            day: moment.heading(moment.date_of(draft.span.start)),
            when: draft.when(moment),
            title: self.title(),
            place: self.place(),
            badges: badges.into_iter().flatten().collect(),
            comments: draft.comments.clone(),
            byline: format!("{} · {}{edited}", self.author, moment.ago(self.created_at)),
            replies: self.replies,
        }
    }

    pub(super) fn changes_to(&self, edited: &Self, moment: Moment) -> Vec<Change> {
        let pairs = self.in_words(moment).into_iter().zip(edited.in_words(moment));
        let changed = pairs.filter(|(before, after)| before != after);
        changed.map(|((field, before), (_, after))| Change { field: field.into(), before, after }).collect()
    }

    fn in_words(&self, moment: Moment) -> [(&'static str, String); 7] {
        let yes_or_no = |yes| String::from(if yes { "Yes" } else { "No" });
        [
            ("Title", self.draft.title.clone()),
            ("When", self.draft.when(moment)),
            ("Where", self.place()),
            ("Trade", yes_or_no(self.draft.is_trade)),
            ("Giveaway", yes_or_no(self.draft.is_giveaway)),
            ("Overtime approved", yes_or_no(self.draft.is_overtime)),
            ("Comments", self.draft.comments.clone()),
        ]
    }
}
