//! A reminder before each commitment: when the member chose, or for a booking, at 24 hours and 1 hour.

use super::{Source, store};
use crate::{
    inbox::{self, Notification},
    platform::{Result, Site, Tx, jobs::Job, text},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub const USUAL_MINUTES: i32 = 120;
pub const MOST_MINUTES: i32 = 24 * 60;

/// Zero turns them off.
pub async fn set(tx: &mut Tx, member: Uuid, minutes: i32) -> Result {
    sqlx::query!(
        "insert into schedule_settings (user_id, reminder_minutes) values ($1, $2)
         on conflict (user_id) do update set reminder_minutes = $2",
        member,
        minutes,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}

#[derive(Default, Serialize, Deserialize)]
pub struct Remind;

impl Job for Remind {
    const KIND: &str = "schedule.remind";

    async fn run(self, site: &Site, tx: &mut Tx) -> anyhow::Result<()> {
        let due = sqlx::query!(
            "update commitments set reminded_at = $1
             where id in (
               select id
               from commitments
               left join schedule_settings using (user_id)
               where starts_at > $1 and starts_at <= $1 + interval '24 hours' and exists (
                 select
                 from unnest(case when source = 'booking' then '{1440, 60}' else array[coalesce(reminder_minutes, $2)] end)
                   as ahead (minutes)
                 where starts_at - make_interval(mins => minutes) > reminded_at
                   and starts_at - make_interval(mins => minutes) <= $1
               )
               for no key update of commitments skip locked
             )
             returning id, user_id",
            tx.now,
            USUAL_MINUTES,
        );
        for row in due.fetch_all(tx.db()).await? {
            let (held, moment) = (store::own(tx.db(), row.user_id, row.id).await?, site.moment());
            let day = moment.heading(moment.date_of(held.span.start)).to_lowercase();
            let notification = Notification {
                kind: if held.source == Source::Booking {
                    inbox::Kind::Booking
                } else {
                    inbox::Kind::Reminder
                },
                title: format!("Reminder: {}, {day} at {}", held.title, moment.time(held.span.start)),
                body: text::dotted([&moment.span(held.span), &held.place]),
                link: held.path(),
            };
            inbox::notify(tx, &[held.member], &notification).await?;
        }
        Ok(())
    }
}
