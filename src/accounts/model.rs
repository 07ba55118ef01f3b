use crate::{platform::text_enum, ui::Rows};
use serde::{Deserialize, Serialize};

pub const DEMO_PASSWORD: &str = "callboard-demo";

text_enum! {
    /// What an account may moderate, from least to most.
    Rank { Cast = "cast", CoPro = "copro", Leader = "leader", Admin = "admin" }
}

#[cfg(feature = "ssr")]
impl Rank {
    /// What this site calls the rank.
    pub fn name(self, site: &crate::platform::Site) -> String {
        let names = &site.profile.ranks;
        match self {
            Self::Cast => &names.cast,
            Self::CoPro => &names.copro,
            Self::Leader => &names.leader,
            Self::Admin => &names.admin,
        }
        .clone()
    }
}

/// What the pages for people who are not signed in need to know.
#[derive(Clone, Serialize, Deserialize)]
pub struct Door {
    pub signed_in: bool,
    /// Where to go after signing in: a path on this site, or empty.
    pub next: String,
    /// Each identity check's label, and whether it is all digits.
    pub checks: Vec<(String, bool)>,
    /// On the demo, a rank's name and an email address for each rank.
    pub demo_accounts: Vec<(String, String)>,
    pub demo_mail: bool,
    /// The code from an invite link; `None` when the site needs one and this is not it.
    pub invite: Option<String>,
}

/// The page that a mailed or printed link opens.
#[derive(Clone, Serialize, Deserialize)]
pub struct Link {
    pub token: String,
    /// Whose it is; `None` once it has been used or has expired.
    pub owner: Option<String>,
    pub needs_password: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Profile {
    pub name: String,
    pub first_name: String,
    pub initial: String,
    pub email: String,
    pub phone: String,
    pub rank: String,
    pub joined: String,
    pub last_login: String,
    pub proficiencies: usize,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Registration {
    pub first_name: String,
    pub last_name: String,
    pub email: String,
    pub password: String,
    /// The answers to the profile's identity checks. They are looked at once and never stored or logged.
    pub identity_1: String,
    pub identity_2: String,
    pub identity_3: String,
    pub terms: bool,
    pub next: String,
    pub token: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Credentials {
    pub email: String,
    pub password: String,
    pub next: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Redemption {
    pub token: String,
    pub password: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct ProfileEdit {
    pub first_name: String,
    pub last_name: String,
    pub phone: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Security {
    pub email: String,
    pub devices: Rows,
    pub history: Rows,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct EmailChange {
    pub email: String,
    pub password: String,
    pub confirmed: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PasswordForm {
    pub password: String,
    pub new_password: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct TokenForm {
    pub label: String,
    pub password: String,
}
