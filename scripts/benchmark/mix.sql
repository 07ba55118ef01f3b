-- Two visits by each member. Of 100 requests: 90 pages, 3 posts, 3 claims, 2 chat lists, 1 booking, 1 sign-in.
with visits as (
  select users.id, email, round, (random() * 100)::int % 100 as roll, held.*
  from users, generate_series(0, 1) as round,
       lateral (select location_id, job_role_id from proficiencies where user_id = users.id offset round limit 1) as held
  where email like 'member%'
),
slots as (select array_agg(id) as ids from events where title = 'Clinic' and starts_at between now() + interval '20 days' and now() + interval '60 days')
select concat_ws(E'\t', case when roll < 92 then 'GET' else 'POST' end,
  case
    when roll < 55 then '/board'
    when roll < 65 then '/board/posts/' || offer.id
    when roll < 72 then '/'
    when roll < 80 then '/schedule'
    when roll < 85 then '/inbox'
    when roll < 90 then '/booking'
    when roll < 92 then '/chat'
    when roll < 99 then '/'
    else '/api/auth/login'
  end,
  'callboard_login=' || visits.id,
  case
    when roll < 92 then ''
    when roll < 95 then format('_action=/api/board/save&kind=offer&work=%s-%s&title=Closer&date=%s&start=15:00&end=23:00&ways=giveaway&confirmed=true',
                               location_id, job_role_id, current_date + 2 + (random() * 20)::int)
    when roll < 98 then '_action=/api/trades/claim&confirmed=true&id=' || offer.id
    when roll < 99 then '_action=/api/booking/book&confirmed=true&id=' || slots.ids[1 + floor(random() * cardinality(slots.ids))]
    else json_build_object('email', email, 'password', 'callboard-demo')::text
  end)
from visits, slots, lateral (
  select id from posts
  where (location_id, job_role_id, kind) = (visits.location_id, visits.job_role_id, 'offer') and is_giveaway and closed_at is null
    and starts_at > now() + interval '1 day' + roll % 10 * interval '1 day' and owner_id <> visits.id
  order by starts_at limit 1
) as offer
order by random();
