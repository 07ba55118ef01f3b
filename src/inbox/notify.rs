use super::{Kind, dispatch::Dispatch, store};
use crate::platform::{
    Result, Tx, jobs,
    live::{self, Audience},
};
use chrono::TimeDelta;
use uuid::Uuid;

/// How long the first of a burst waits for the rest.
const GATHERING: TimeDelta = TimeDelta::minutes(2);

pub struct Notification {
    pub kind: Kind,
    pub title: String,
    pub body: String,
    /// A path on this site.
    pub link: String,
}

/// Tells those of `members` who are active and want this kind of news.
pub async fn notify(tx: &mut Tx, members: &[Uuid], notification: &Notification) -> Result {
    let due_at =
        tx.now + if notification.kind.rules().gathered.is_some() { GATHERING } else { TimeDelta::zero() };
    let told = store::insert(tx, members, notification, due_at).await?;
    if !told.is_empty() {
        jobs::enqueue_at(tx, &Dispatch, due_at).await?;
    }
    live::publish(tx, "inbox", &told.into_iter().map(Audience::Member).collect::<Vec<_>>()).await
}
