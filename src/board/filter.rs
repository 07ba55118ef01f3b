//! The filters and the page cursor in the board's URL. Anything unreadable counts as not set.

use super::{Kind, Post};
use crate::{
    accounts::proficiencies::Proficiency,
    platform::{Query, text},
    time::{self, Moment},
};
use chrono::{DateTime, Utc};

pub struct Filter {
    pub kind: Kind,
    pub property: Option<i64>,
    pub location: Option<i64>,
    pub job_role: Option<i64>,
    /// A post counts if any part of it is in the range, so a day also shows the night before's late shifts.
    pub ends_after: Option<DateTime<Utc>>,
    pub starts_before: Option<DateTime<Utc>>,
    pub trade: bool,
    pub giveaway: bool,
    pub overtime: bool,
    /// Leaves out offers that clash with the member's schedule, or leave too little rest.
    pub fits: bool,
    pub words: Vec<String>,
}

impl Filter {
    pub fn parse(query: &Query, moment: Moment) -> Self {
        let day = |name| time::parse_date(&query.get(name)).ok().map(|date| moment.whole_day(date));
        let kind = if query.get("tab") == "requests" { Kind::Request } else { Kind::Offer };
        let only = |way| kind == Kind::Offer && query.get("kind") == way;
        Self {
            kind,
            property: query.parsed("property"),
            location: query.parsed("location"),
            job_role: query.parsed("role"),
            ends_after: day("from").map(|day| day.start),
            starts_before: day("to").map(|day| day.end),
            trade: only("trade"),
            giveaway: only("giveaway"),
            overtime: only("overtime"),
            fits: kind == Kind::Offer && query.has("fits"),
            words: text::search_patterns(&query.get("q")),
        }
    }

    pub fn includes(&self, held: &Proficiency) -> bool {
        self.property.is_none_or(|id| id == held.property_id)
            && self.location.is_none_or(|id| id == held.location_id)
            && self.job_role.is_none_or(|id| id == held.job_role_id)
    }
}

/// A place in the board's order: by start, then times of day, then newest first.
#[derive(Default)]
pub struct Cursor {
    pub starts_at: DateTime<Utc>,
    pub times: Vec<i16>,
    pub number: i64,
}

impl Cursor {
    pub fn after(post: &Post) -> String {
        let times: String = post.draft.times.0.iter().map(i16::to_string).collect();
        format!("{}.{times}.{}", post.draft.span.start.timestamp(), post.number)
    }

    pub fn parse(text: &str) -> Option<Self> {
        let [seconds, times, number] = text.split('.').collect::<Vec<_>>()[..] else { return None };
        Some(Self {
            starts_at: DateTime::from_timestamp(seconds.parse::<u32>().ok()?.into(), 0)?,
            times: times.chars().take(4).filter_map(|digit| digit.to_digit(10)?.try_into().ok()).collect(),
            number: number.parse().ok().filter(|number| *number >= 0)?,
        })
    }
}
