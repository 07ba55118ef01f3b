//! Group chats without messages: only a browser has the keys to write one.

use super::people::Person;
use crate::platform::Site;

const LEADER: usize = 31;

pub async fn create(site: &Site, people: &[Person]) -> anyhow::Result<()> {
    let chats = sqlx::query_scalar!(
        "insert into chats (id, is_direct, title, created_by, people, groups, on_lapse, retention_hours, access_hours, active_at)
         select gen_random_uuid(), false, title, $1::uuid, array[$1::uuid], array[id], 'remove', 7 * 24, 12, $2::timestamptz
         from roster_shifts where title = 'Weekend East'
         union all
         select gen_random_uuid(), false, 'Everyone', $1, '{}', array[id], 'keep', null, null, $2
         from traits where is_anyone
         returning id",
        people[LEADER].id,
        site.now(),
    );
    for chat in chats.fetch_all(&site.db).await? {
        crate::chat::settle(site, chat).await?;
    }
    Ok(())
}
