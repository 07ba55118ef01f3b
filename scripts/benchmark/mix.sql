-- Each member has a direct chat, and a session to write in.
insert into chats (id, is_direct, title, created_by, people, active_at)
select gen_random_uuid(), true, '', id, array[id, next], now()
from (select id, lead(id) over (order by id) as next, row_number() over (order by id) as number from users where email like 'member%') as paired
where number % 2 = 1 and next is not null
on conflict do nothing;

insert into chat_members (chat_id, user_id, read_through)
select id, unnest(people), 0 from chats where is_direct
on conflict do nothing;

insert into chat_sessions (id, chat_id, sender_id, sender_key, epoch, signature, created_at)
select member, id, member, '', epoch, '', now() from chats, unnest(people) as member where is_direct
on conflict do nothing;

analyze chats, chat_members, chat_sessions;

-- Two visits by each member. Of 100 requests: 89 pages, 3 messages, 3 posts, 3 claims, 1 booking, 1 sign-in.
with visits as (
  select users.id, email, round, (random() * 100)::int % 100 as roll, held.*, chat_id
  from users join chat_sessions on sender_id = users.id, generate_series(0, 1) as round,
       lateral (select location_id, job_role_id from proficiencies where user_id = users.id offset round limit 1) as held
),
slots as (select array_agg(id) as ids from events where title = 'Clinic' and starts_at between now() + interval '20 days' and now() + interval '60 days')
select concat_ws(E'\t', case when roll < 89 then 'GET' else 'POST' end,
  case
    when roll < 50 then '/board'
    when roll < 60 then '/board/posts/' || offer.id
    when roll < 67 then '/'
    when roll < 75 then '/schedule'
    when roll < 80 then '/inbox'
    when roll < 85 then '/booking'
    when roll < 89 then '/chat/' || chat_id
    when roll < 92 then '/api/chat/send'
    when roll < 99 then '/'
    else '/api/auth/login'
  end,
  'callboard_login=' || visits.id,
  case
    when roll < 89 then ''
    -- Shaped like a Megolm message, which is all that the server can tell.
    when roll < 92 then format('id=%s&json={"id":"%s","kind":"say","session":"%s","body":"%s"}', chat_id, gen_random_uuid(), visits.id,
                               translate(encode(('\x0103080' || round || '1270' || repeat('ab', 184))::bytea, 'base64'), E'+/=\n', '-_'))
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
