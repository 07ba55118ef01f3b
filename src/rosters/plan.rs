//! Who a shift needs, and when. Stored as JSON.

use crate::time::{self, Span};
use chrono::{NaiveDate, NaiveTime, TimeDelta};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub title: String,
    pub place: String,
    pub notes: String,
    pub start: NaiveTime,
    /// On the wall clock, as are the positions' windows.
    pub minutes: i64,
    /// Roles and tags that someone, anyone, on the shift should have.
    pub wanted: Vec<Uuid>,
    pub positions: Vec<Position>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Position {
    pub id: Uuid,
    pub name: String,
    pub least: usize,
    pub most: Most,
    /// Roles and tags that each person in it must have.
    pub needs: Vec<Uuid>,
    /// Minutes after the shift's start.
    pub window: Option<(i64, i64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Most {
    People(usize),
    Unlimited,
}

impl Plan {
    pub fn span(&self, zone: Tz, date: NaiveDate, window: Option<(i64, i64)>) -> Span {
        let (from, until) = window.unwrap_or((0, self.minutes));
        let [start, end] = [from, until]
            .map(|minutes| time::resolve(zone, date.and_time(self.start) + TimeDelta::minutes(minutes)));
        // A clock change can swallow a short one whole.
        Span { start, end: if end > start { end } else { start + TimeDelta::minutes(until - from) } }
    }

    pub fn position(&self, id: Uuid) -> Option<&Position> {
        self.positions.iter().find(|position| position.id == id)
    }
}

impl Position {
    pub fn has_room(&self, filled: usize) -> bool {
        match self.most {
            Most::People(most) => filled < most,
            Most::Unlimited => true,
        }
    }

    pub fn suits(&self, traits: &[Uuid]) -> bool {
        self.needs.iter().all(|need| traits.contains(need))
    }

    /// "2", "1 to 2", "1 or more".
    pub fn size(&self) -> String {
        match self.most {
            Most::Unlimited => format!("{} or more", self.least),
            Most::People(most) if most == self.least => most.to_string(),
            Most::People(most) => format!("{} to {most}", self.least),
        }
    }
}
