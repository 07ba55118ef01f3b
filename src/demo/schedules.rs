//! The shifts behind the demo's offers, a few more for the named accounts, and some history for the trends.

use super::people::{NAMED, Person};
use crate::platform::{Site, Tx};
use anyhow::Result;

pub async fn create(tx: &mut Tx, site: &Site, people: &[Person]) -> Result<()> {
    sqlx::query!(
        "with offered as (
           select owner_id as member, 'posted' as source, title, location_id, job_role_id, starts_at, ends_at
           from posts where kind = 'offer'
         ),
         kept as (
           select member, 'shift' as source, 'Day shift' as title, $2::bigint as location_id, $3::bigint as job_role_id,
                  starts_at, starts_at + interval '8 hours' as ends_at
           from unnest($1::uuid[]) with ordinality as named (member, number),
                generate_series(0, 20) as day,
                timezone($5, $4::date + day + make_interval(hours => 8 + number::int % 4)) as starts_at
           where (day + number) % 7 in (1, 2, 5) and not exists (
             select from offered
             where offered.member = named.member and offered.starts_at between starts_at.starts_at - interval '1 day' and starts_at.starts_at + interval '1 day'
           )
         ),
         shifts as (select gen_random_uuid() as id, * from (select * from offered union all select * from kept) as every)
         insert into commitments (id, family, user_id, source, title, place, location_id, job_role_id, starts_at, ends_at, updated_at, reminded_at)
         select id, id, member, source, title, '', location_id, job_role_id, starts_at, ends_at, $6, starts_at from shifts",
        &people[..NAMED].iter().map(|person| person.id).collect::<Vec<_>>(),
        people[0].works[0].location_id,
        people[0].works[0].job_role_id,
        site.moment().today(),
        site.profile.time_zone.name(),
        tx.now,
    )
    .execute(tx.db())
    .await?;
    sqlx::query!(
        "insert into posts (id, kind, owner_id, author, location_id, job_role_id, title, starts_at, ends_at, times, is_trade,
                            is_giveaway, is_overtime, comments, search_text, created_at, expires_at, closed_at, closed_as)
         select gen_random_uuid(), kind, owner_id, author, location_id, job_role_id, title, starts_at - ago, ends_at - ago, times, is_trade,
                is_giveaway, is_overtime, comments, search_text, created_at - ago, expires_at - ago,
                case when number % 3 > 0 then created_at - ago + number * interval '4 minutes' end,
                case when number % 3 > 0 then 'covered' end
         from posts, make_interval(days => 16 + number::int * 7 % 65) as ago
         where number <= 150 and expires_at - ago < $1
         order by created_at - ago desc",
        tx.now,
    )
    .execute(tx.db())
    .await?;
    Ok(())
}
