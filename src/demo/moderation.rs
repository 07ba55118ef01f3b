//! Something in each of a Leader's queues.

use super::people::Person;
use crate::{accounts::proficiencies::catalog, platform::Tx};
use anyhow::Result;

pub async fn create(tx: &mut Tx, people: &[Person]) -> Result<()> {
    catalog::add_location(tx, 1, "Pretzel cart by the bridge", Some(people[4].id)).await?;
    catalog::add_job_role(tx, "Stroller Parking", Some(people[7].id)).await?;
    sqlx::query!(
        "with flagged as (
           insert into flags (id, target, target_id, subject_id, post_id, excerpt, reason, details, flagged_by, created_at)
           select gen_random_uuid(), 'post', id, owner_id, id, title, 'for_another', 'This is my shift, and I did not ask for it to be posted.', $2, $3
           from posts where owner_id = $1 order by number limit 1
         ),
         blocked as (
           insert into registration_failures (email, failures, blocked_at, last_address, updated_at)
           values ('guesser@example.com', 5, $3, '192.0.2.7', $3)
         )
         update posts set closed_at = $3, closed_as = 'deactivated' where number > 66 and number % 12 = 0",
        people[9].id,
        people[12].id,
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
