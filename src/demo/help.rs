//! Two weeks of slots, a few bookings and some tickets.

use super::people::Person;
use crate::{
    booking::{self, Draft},
    platform::{Site, Tx},
    time,
};
use anyhow::Result;
use chrono::{Days, TimeDelta};
use uuid::Uuid;

const SLOTS: [(&str, i64, i32); 3] =
    [("Scheduling help", 0, 30), ("One-on-one coaching", 1, 60), ("Benefits questions", 4, 60)];
const ADMIN: usize = 32;

pub async fn create(tx: &mut Tx, site: &Site, people: &[Person]) -> Result<()> {
    let rules = &site.profile.booking;
    for day in 1..=14 {
        for (nth, (title, hours_in, minutes)) in SLOTS.into_iter().enumerate() {
            let start = time::resolve(
                site.profile.time_zone,
                (site.moment().today() + Days::new(day)).and_time(rules.opens),
            ) + TimeDelta::hours(hours_in);
            let draft = Draft {
                title: title.into(),
                description: "Room 2, behind the break room.".into(),
                start,
                minutes,
                capacity: rules.capacity.into(),
            };
            let id = Uuid::new_v4();
            // A profile's hours may be too short for the later slots.
            if booking::events::create(tx, site, people[ADMIN].id, id, draft).await.is_ok() {
                for person in people[10 + day as usize..].iter().take((day as usize + nth) % 3) {
                    booking::book(tx, site, person.id, id, "", true).await?;
                }
            }
        }
    }
    sqlx::query!(
        "with unsent as (delete from jobs where kind = 'mail')
         insert into tickets (id, owner_id, title, description, search_text, status, priority, created_at, updated_at)
         select gen_random_uuid(), $1, title, description, searchable(title), status, priority, $2, $2
         from (values
           ('My locker will not open', 'Number 114. The code worked last week.', 'in_progress', 'medium'),
           ('Add the new ferry dock as a location', 'It opens next month.', 'todo', 'low'),
           ('Name badge has a typo', 'It should have one L.', 'done', 'high')
         ) as sample (title, description, status, priority)",
        people[0].id,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
