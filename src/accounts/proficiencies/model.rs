use crate::{platform::Query, ui::Choice};
use serde::{Deserialize, Serialize};

/// A job role at a location. In forms it is written `location-role`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Work {
    pub location_id: i64,
    pub job_role_id: i64,
}

impl Work {
    #[cfg(feature = "ssr")]
    pub fn audience(self) -> crate::platform::live::Audience {
        crate::platform::live::Audience::Proficiency(self.location_id, self.job_role_id)
    }
}

impl std::fmt::Display for Work {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}-{}", self.location_id, self.job_role_id)
    }
}

impl std::str::FromStr for Work {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (location, job_role) = text.split_once('-').unwrap_or_default();
        Ok(Self { location_id: location.parse()?, job_role_id: job_role.parse()? })
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Proficiency {
    pub property_id: i64,
    pub property: String,
    pub location_id: i64,
    pub location: String,
    pub job_role_id: i64,
    pub job_role: String,
    /// Whether its location or job role is a suggestion that no Leader has reviewed yet.
    pub pending: bool,
}

impl Proficiency {
    pub fn work(&self) -> Work {
        Work { location_id: self.location_id, job_role_id: self.job_role_id }
    }

    pub fn choice(&self) -> Choice {
        Choice::new(self.work(), format!("{} · {} ({})", self.location, self.job_role, self.property))
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Location {
    pub id: i64,
    pub name: String,
    pub property: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Picker {
    pub query: Query,
    pub mine: Vec<Proficiency>,
    pub has_board: bool,
    pub step: Step,
    /// Whether the search matches more than is shown.
    pub more: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Step {
    Location { properties: Vec<Choice>, found: Vec<Location> },
    JobRoles { location: Location, found: Vec<Choice> },
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Picked {
    pub location: i64,
    pub job_roles: Vec<i64>,
    pub new_job_role: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct NewLocation {
    pub property: String,
    pub name: String,
}
