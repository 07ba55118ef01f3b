//! One occurrence with its people, and what it still needs. Pure.

use super::{
    crew::Trait,
    plan::{Plan, Position},
};
use crate::{
    platform::text_enum,
    time::{Moment, Span},
};
use chrono::NaiveDate;
use uuid::Uuid;

text_enum! {
    Standing { Joined = "joined", Asked = "asked", Invited = "invited" }
}

#[derive(Clone)]
pub struct Place {
    pub id: Uuid,
    pub member: Uuid,
    pub name: String,
    pub traits: Vec<Uuid>,
    pub position: Uuid,
    pub standing: Standing,
    pub handing_to: Option<Uuid>,
}

#[derive(Clone)]
pub struct Occurrence {
    pub id: Uuid,
    pub shift: Uuid,
    pub slot: NaiveDate,
    pub date: NaiveDate,
    pub plan: Plan,
    pub span: Span,
    pub is_cancelled: bool,
    /// In the order that they were taken.
    pub places: Vec<Place>,
}

impl Occurrence {
    pub fn path(&self) -> String {
        format!("/rosters/{}", self.id)
    }

    pub fn summary(&self, moment: Moment) -> String {
        format!("{}, {}", self.plan.title, moment.date(self.date))
    }

    pub fn window(&self, moment: Moment, position: &Position) -> Span {
        self.plan.span(moment.zone, self.date, position.window)
    }

    pub fn joined(&self) -> impl Iterator<Item = &Place> {
        self.places.iter().filter(|place| place.standing == Standing::Joined)
    }

    pub fn place_of(&self, member: Uuid) -> Option<&Place> {
        self.places.iter().find(|place| place.member == member)
    }

    pub fn holds(&self, member: Uuid) -> Option<&Place> {
        self.joined().find(|place| place.member == member)
    }

    pub fn filled(&self, position: &Position) -> usize {
        self.joined().filter(|place| place.position == position.id).count()
    }

    pub fn short(&self, position: &Position) -> usize {
        position.least.saturating_sub(self.filled(position))
    }

    /// The shift-wide roles and tags that nobody on it has.
    pub fn missing(&self) -> Vec<Uuid> {
        self.plan
            .wanted
            .iter()
            .copied()
            .filter(|wanted| self.joined().all(|place| !place.traits.contains(wanted)))
            .collect()
    }

    /// How many of its requirements are met, out of how many.
    pub fn progress(&self) -> (i64, i64) {
        let all =
            self.plan.positions.iter().map(|position| position.least).sum::<usize>() + self.plan.wanted.len();
        let unmet = self.plan.positions.iter().map(|position| self.short(position)).sum::<usize>()
            + self.missing().len();
        ((all - unmet) as i64, all as i64)
    }

    pub fn is_short(&self) -> bool {
        let (met, all) = self.progress();
        met < all
    }

    /// "Needs 1 Driver and someone who speaks Spanish".
    pub fn status(&self, traits: &[Trait]) -> String {
        let people = self.plan.positions.iter().filter_map(|position| match self.short(position) {
            0 => None,
            short => Some(format!(
                "{short} {}{}",
                position.name,
                if short == 1 || position.name.ends_with('s') { "" } else { "s" }
            )),
        });
        let missing = self.missing();
        let gaps: Vec<_> = people
            .chain(traits.iter().filter(|wanted| missing.contains(&wanted.id)).map(Trait::someone))
            .collect();
        match &gaps[..] {
            _ if self.is_cancelled => "Cancelled".into(),
            [] => "Fully staffed".into(),
            [only] => format!("Needs {only}"),
            [most @ .., last] => format!("Needs {} and {last}", most.join(", ")),
        }
    }
}
