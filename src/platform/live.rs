//! Live updates. An event is only a topic, such as "board", sent to an audience; a page that watches the
//! topic then reads its data again through the usual access rules.

use super::{Result, Site, Tx};
use serde::{Deserialize, Serialize};
use sqlx::postgres::PgListener;
use std::{
    collections::HashMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};
use tokio::sync::mpsc;
use uuid::Uuid;

const CHANNEL: &str = "live";
/// Keeps a notification under Postgres's 8,000 bytes.
const AUDIENCES_PER_EVENT: usize = 100;
const BACKLOG: usize = 32;
/// Ends the audience's streams. Their browsers reconnect, and are authorised afresh.
const RECONNECT: &str = "reconnect";

/// Who may hear an event. A stream's audiences are settled when it connects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Audience {
    Everyone,
    Leaders,
    Member(Uuid),
    /// Members with this location and job role.
    Proficiency(i64, i64),
    /// The people in one movie list or chat.
    Room(Uuid),
}

/// Sent when the transaction commits.
pub async fn publish(tx: &mut Tx, topic: &str, audiences: &[Audience]) -> Result {
    for audiences in audiences.chunks(AUDIENCES_PER_EVENT) {
        let event = serde_json::to_string(&(topic, audiences))?;
        sqlx::query!("select from pg_notify($1, $2)", CHANNEL, event).execute(tx.db()).await?;
    }
    Ok(())
}

/// Call this whenever what a member may hear changes.
pub async fn reauthorise(tx: &mut Tx, member: Uuid) -> Result {
    publish(tx, RECONNECT, &[Audience::Member(member)]).await
}

/// This process's open streams.
#[derive(Default)]
pub struct Hub(Mutex<Streams>);

#[derive(Default)]
struct Streams {
    last_id: u64,
    senders: HashMap<u64, mpsc::Sender<Arc<str>>>,
    by_audience: HashMap<Audience, std::collections::HashSet<u64>>,
}

impl Hub {
    fn streams(&self) -> MutexGuard<'_, Streams> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn deliver(&self, topic: Arc<str>, audiences: &[Audience]) {
        let Streams { senders, by_audience, .. } = &mut *self.streams();
        for id in audiences.iter().filter_map(|audience| by_audience.get(audience)).flatten() {
            // A stream that has fallen behind is ended too: its browser catches up when it reconnects.
            if &*topic == RECONNECT
                || senders.get(id).is_some_and(|sender| sender.try_send(topic.clone()).is_err())
            {
                senders.remove(id);
            }
        }
    }

    pub fn count(&self) -> usize {
        self.streams().senders.len()
    }

    pub fn end_all(&self) {
        self.streams().senders.clear();
    }
}

pub struct Subscription {
    site: Site,
    id: u64,
    audiences: Vec<Audience>,
    topics: mpsc::Receiver<Arc<str>>,
}

impl Subscription {
    pub fn new(site: &Site, audiences: Vec<Audience>) -> Self {
        let (sender, topics) = mpsc::channel(BACKLOG);
        let mut streams = site.live.streams();
        streams.last_id += 1;
        let id = streams.last_id;
        streams.senders.insert(id, sender);
        for audience in &audiences {
            streams.by_audience.entry(*audience).or_default().insert(id);
        }
        Self { site: site.clone(), id, audiences, topics }
    }

    pub async fn next(&mut self) -> Option<Arc<str>> {
        self.topics.recv().await
    }
}

impl Drop for Subscription {
    fn drop(&mut self) {
        let mut streams = self.site.live.streams();
        streams.senders.remove(&self.id);
        for audience in &self.audiences {
            if streams.by_audience.get_mut(audience).is_some_and(|ids| ids.remove(&self.id) && ids.is_empty())
            {
                streams.by_audience.remove(audience);
            }
        }
    }
}

pub async fn listen(site: &Site) -> sqlx::Result<PgListener> {
    let mut listener = PgListener::connect_with(&site.db).await?;
    listener.listen(CHANNEL).await?;
    Ok(listener)
}

/// Passes Postgres's notifications on to this process's streams, for ever.
pub async fn relay(site: Site, mut listener: PgListener) {
    loop {
        while let Ok(Some(event)) = listener.try_recv().await {
            if let Ok((topic, audiences)) = serde_json::from_str::<(String, Vec<Audience>)>(event.payload()) {
                site.live.deliver(topic.into(), &audiences);
            }
        }
        listener = loop {
            match listen(&site).await {
                Ok(listener) => break listener,
                Err(_) => tokio::time::sleep(Duration::from_secs(1)).await,
            }
        };
        // Postgres replays nothing, so every browser must read again.
        site.live.end_all();
    }
}
