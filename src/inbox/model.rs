use crate::{platform::text_enum, ui::Choice};
use serde::{Deserialize, Serialize};

text_enum! {
    /// What a notification is about.
    Kind { NewPost = "new_post", Reply = "reply", Trade = "trade", Match = "match", Reminder = "reminder", Booking = "booking", BookingChange = "booking_change", Ticket = "ticket", Roster = "roster", Chat = "chat", Account = "account", Queue = "queue" }
}

text_enum! {
    Channel { Inbox = "inbox", Email = "email", Push = "push", Sms = "sms" }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Preferences {
    pub kinds: Vec<KindChoices>,
    pub quiet_from: String,
    pub quiet_until: String,
    /// Why texts are not on offer, if they are not.
    pub texts_note: String,
    /// The site's VAPID key, for the browser to subscribe with.
    pub push_key: String,
    pub push_is_on: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct KindChoices {
    pub label: String,
    pub hint: String,
    /// Each value is `kind.channel`.
    pub choices: Vec<Choice>,
    pub chosen: Vec<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PreferencesForm {
    pub channels: Vec<String>,
    pub quiet_from: String,
    pub quiet_until: String,
}

/// As the browser's push manager gives it, with its keys in base64url.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Subscription {
    pub endpoint: String,
    pub p256dh: String,
    pub auth: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Inbox {
    pub items: Vec<Item>,
    pub after: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Item {
    pub id: i64,
    pub title: String,
    pub body: String,
    pub link: String,
    pub when: String,
    pub unread: bool,
}
