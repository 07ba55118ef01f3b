//! Turns due notifications into mail, push and text jobs, so that each channel fails and retries alone.

use super::{Kind, model::Channel, preferences::Quiet, push::Push, sms::Text};
use crate::platform::{
    Result, Site, Tx,
    jobs::{self, Job},
    mail::Letter,
    text,
};
use chrono::NaiveTime;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use uuid::Uuid;

const BATCH: i64 = 200;

#[derive(Serialize, Deserialize)]
pub struct Dispatch;

struct Due {
    id: i64,
    user_id: Uuid,
    kind: Kind,
    title: String,
    body: String,
    link: String,
    wanted: bool,
    email: Option<String>,
    display_name: String,
    channels: Option<Vec<String>>,
    unsubscribe_key: Uuid,
    quiet_from: Option<NaiveTime>,
    quiet_until: Option<NaiveTime>,
    devices: Vec<Uuid>,
}

impl Job for Dispatch {
    const KIND: &str = "inbox.dispatch";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let batch = due(tx).await?;
        let mut again: BTreeSet<_> = (batch.len() as i64 == BATCH).then_some(tx.now).into_iter().collect();
        let mut held_until = Vec::new();
        for notification in &batch {
            let quiet = notification
                .quiet_from
                .zip(notification.quiet_until)
                .filter(|_| !notification.kind.rules().breaks_quiet);
            let until = quiet.and_then(|(from, until)| Quiet { from, until }.ends_at(site.moment()));
            if until.is_none() && notification.wanted {
                notification.send(tx, site).await?;
            }
            again.extend(until);
            held_until.push(until);
        }
        sqlx::query!(
            "update notifications set due_at = held.until
             from unnest($1::bigint[], $2::timestamptz[]) as held (id, until)
             where notifications.id = held.id",
            &batch.iter().map(|notification| notification.id).collect::<Vec<_>>(),
            &held_until as _,
        )
        .execute(tx.db())
        .await?;
        for at in again {
            jobs::enqueue_at(tx, &Dispatch, at).await?;
        }
        Ok(())
    }
}

/// What has been read in the inbox meanwhile is not sent.
async fn due(tx: &mut Tx) -> Result<Vec<Due>> {
    let due = sqlx::query_as!(
        Due,
        r#"select notifications.id, notifications.user_id, notifications.kind as "kind: Kind", title, body, link,
                  read_at is null and is_active as "wanted!", email, display_name, channels as "channels?",
                  unsubscribe_key, quiet_from, quiet_until,
                  array(select login_id from push_subscriptions join logins on logins.id = login_id
                        where logins.user_id = users.id) as "devices!"
           from notifications
           join users on users.id = notifications.user_id
           join notification_settings as settings on settings.user_id = users.id
           left join notification_channels as chosen on chosen.user_id = users.id and chosen.kind = notifications.kind
           where due_at <= $1
           order by due_at, notifications.id
           limit $2
           for update of notifications skip locked"#,
        tx.now,
        BATCH,
    );
    Ok(due.fetch_all(tx.db()).await?)
}

impl Due {
    fn goes_by(&self, channel: Channel) -> bool {
        match &self.channels {
            Some(chosen) => chosen.iter().any(|chosen| chosen == channel.as_str()),
            None => self.kind.rules().defaults.contains(&channel),
        }
    }

    async fn send(&self, tx: &mut Tx, site: &Site) -> Result {
        for &device in self.devices.iter().filter(|_| self.goes_by(Channel::Push)) {
            let (title, body) = (text::shorten(&self.title, 200), text::shorten(&self.body, 300));
            jobs::enqueue(tx, &Push { device, title, body, link: self.link.clone() }).await?;
        }
        if self.goes_by(Channel::Sms) {
            let body = format!(
                "{}: {} {}",
                site.profile.name,
                text::shorten(&self.title, 160),
                site.link(&self.link)
            );
            jobs::enqueue(tx, &Text { member: self.user_id, body }).await?;
        }
        if let Some(email) = self.email.as_ref().filter(|_| self.goes_by(Channel::Email)) {
            let letter = Letter::new(email, &self.display_name, &self.title)
                .say(&self.body)
                .button("Open", &self.link);
            let unsubscribe =
                Some(format!("/unsubscribe?key={}&kind={}", self.unsubscribe_key, self.kind.as_str()));
            jobs::enqueue(tx, &Letter { unsubscribe, ..letter }).await?;
        }
        Ok(())
    }
}
