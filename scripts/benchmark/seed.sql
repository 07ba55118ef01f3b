-- Every member is signed in, with their id for a cookie.
insert into logins (id, user_id, token_hash, user_agent, created_at, last_seen_at)
select id, id, sha256(id::text::bytea), '', now(), now() from users;

-- 100,000 events, 17 a day, mostly in the past.
insert into events (id, title, description, starts_at, ends_at, capacity, admin_id, created_at, updated_at)
select gen_random_uuid(), 'Clinic', '', starts_at, starts_at + interval '1 hour', 1000, admin.id, now(), now()
from (select id from users where rank = 'admin') as admin, generate_series(0, 99999) as n,
     timezone('America/New_York', current_date + 400 - n / 17 + make_interval(hours => 10 + n % 6)) as starts_at;

-- A shift of 50 positions, each asking for one of 25 tags, and 2,000 people with three tags each.
insert into traits (id, kind, category, name, name_key, permissions)
select md5(n::text)::uuid, 'tag', 'Skill', n::text, 'skill:' || n, '{}' from generate_series(0, 24) as n;

insert into member_traits
select id, md5(((number * step) % 25)::text)::uuid
from (select id, row_number() over () as number from users limit 2000) as people, unnest('{1, 7, 11}'::int[]) as step
on conflict do nothing;

insert into occurrences (id, shift_id, slot, date, plan, starts_at, ends_at)
select gen_random_uuid(), shift_id, slot, date, plan || jsonb_build_object('title', 'Big', 'positions', (
         select jsonb_agg(jsonb_build_object('id', gen_random_uuid(), 'name', 'Post ' || n, 'least', 4, 'most', 'Unlimited',
                                             'needs', array[md5((n % 25)::text)::uuid]))
         from generate_series(1, 50) as n
       )), starts_at, ends_at
from occurrences order by starts_at desc limit 1;

vacuum analyze;
