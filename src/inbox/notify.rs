use super::{Kind, store};
use crate::platform::{
    Result, Tx,
    jobs::{self, Registry},
    live::{self, Audience},
    mail::Letter,
};
use uuid::Uuid;

pub struct Notification {
    pub kind: Kind,
    pub title: String,
    pub body: String,
    /// A path on this site.
    pub link: String,
}

/// Puts a notification in each active member's inbox, and mails it.
pub async fn notify(tx: &mut Tx, members: &[Uuid], notification: &Notification) -> Result {
    for (email, name) in store::insert(tx, members, notification).await? {
        let letter = Letter::new(email, name, &notification.title).say(&notification.body).button("Open", &notification.link);
        jobs::enqueue(tx, &letter).await?;
    }
    live::publish(tx, "inbox", &members.iter().copied().map(Audience::Member).collect::<Vec<_>>()).await
}

pub fn register_jobs(_: &mut Registry) {}
