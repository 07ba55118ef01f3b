//! What differs between one organisation's site and another's. `docs/profiles.md` describes the file.

use super::{text_enum, text_file};
use anyhow::{Context, Result, ensure};
use chrono::NaiveTime;
use chrono_tz::Tz;
use regex::Regex;
use serde::{Deserialize, Deserializer};

const FORMAT: i64 = 1;

text_enum! {
    Area {
        Board = "board",
        Rosters = "rosters",
        Chat = "chat",
        Booking = "booking",
        Tickets = "tickets",
        Movies = "movies",
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Profile {
    pub format: i64,
    pub name: String,
    pub audience: String,
    pub disclaimer: String,
    pub copyright: String,
    pub time_zone: Tz,
    pub staff_email_domain: Option<String>,
    pub invite_only: bool,
    pub areas: Vec<Area>,
    /// Where a trade becomes real, worded to follow "in".
    pub official_system: String,
    pub overtime_note: String,
    pub inactivity_message: String,
    #[serde(default)]
    pub contact: Contact,
    pub ranks: RankNames,
    #[serde(default)]
    pub schedule: ScheduleRules,
    #[serde(default)]
    pub booking: BookingRules,
    #[serde(default)]
    pub identity: Identity,
    pub properties: Vec<StartingProperty>,
    pub job_roles: Vec<String>,
    pub terms: Vec<Section>,
    #[serde(default)]
    pub privacy: Vec<Section>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ScheduleRules {
    pub min_rest_hours: u8,
    pub max_weekly_hours: u8,
    pub week_starts: chrono::Weekday,
}

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct BookingRules {
    pub opens: NaiveTime,
    pub closes: NaiveTime,
    pub capacity: u16,
    pub days: u8,
}

impl Default for BookingRules {
    fn default() -> Self {
        let at = |hour| NaiveTime::MIN + chrono::TimeDelta::hours(hour);
        Self { opens: at(10), closes: at(16), capacity: 2, days: 7 }
    }
}

impl Default for ScheduleRules {
    fn default() -> Self {
        Self { min_rest_hours: 8, max_weekly_hours: 40, week_starts: chrono::Weekday::Sun }
    }
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Contact {
    pub email: Option<String>,
    pub phone: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RankNames {
    pub cast: String,
    pub copro: String,
    pub leader: String,
    pub admin: String,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Identity {
    pub failure: String,
    pub checks: Vec<IdentityCheck>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IdentityCheck {
    pub label: String,
    #[serde(deserialize_with = "whole_match")]
    pub pattern: Regex,
    #[serde(default)]
    pub numeric: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StartingProperty {
    pub name: String,
    #[serde(default)]
    pub locations: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    pub heading: String,
    pub text: String,
}

impl Profile {
    /// A built-in profile by name, or a file by path.
    pub fn load(name: &str) -> Result<Self> {
        let text = match name {
            "wdwshiftx" => include_str!("../../profiles/wdwshiftx.toml").into(),
            "community" => include_str!("../../profiles/community.toml").into(),
            path => text_file::decode(&std::fs::read(path).with_context(|| {
                format!(
                    "CALLBOARD_PROFILE must be `wdwshiftx`, `community` or a readable file, and {path} is not"
                )
            })?),
        };
        Self::parse(&text).with_context(|| format!("CALLBOARD_PROFILE: {name} is not a valid profile"))
    }

    fn parse(text: &str) -> Result<Self> {
        let format = text.parse::<toml::Table>()?.get("format").and_then(toml::Value::as_integer);
        ensure!(
            format == Some(FORMAT),
            "this version of Callboard reads profiles that say `format = {FORMAT}`"
        );
        let profile: Self = toml::from_str(text)?;
        ensure!(!profile.name.trim().is_empty(), "`name` is empty");
        let booking = &profile.booking;
        ensure!(booking.opens < booking.closes, "`booking.opens` must be before `booking.closes`");
        ensure!(
            booking.capacity > 0 && booking.days > 0,
            "`booking.capacity` and `booking.days` must be at least 1"
        );
        ensure!(profile.identity.checks.len() <= 3, "a profile can have at most 3 identity checks");
        ensure!(!profile.name.contains(char::is_control), "`name` must be one line");
        Ok(profile)
    }

    /// The contact details as one line, for footers. Empty when the profile has none.
    pub fn contact_line(&self) -> String {
        let parts: Vec<_> =
            [&self.contact.email, &self.contact.phone].into_iter().flatten().cloned().collect();
        parts.join(" · ")
    }
}

fn whole_match<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Regex, D::Error> {
    Regex::new(&format!("^(?:{})$", String::deserialize(deserializer)?)).map_err(serde::de::Error::custom)
}
