-- Ten times the posts and the schedules: each gets one live copy, and eight in the past.
set session_replication_role = replica;

insert into posts overriding user value
select (jsonb_populate_record(posts, jsonb_build_object(
         'id', gen_random_uuid(), 'starts_at', starts_at + moved, 'ends_at', ends_at + moved, 'expires_at', expires_at + moved))).*
from posts, generate_series(0, 8) as copy, make_interval(days => case copy when 0 then 14 else -30 * copy end) as moved;

insert into commitments
select (jsonb_populate_record(commitments, jsonb_build_object('id', gen_random_uuid(), 'starts_at', starts_at + moved, 'ends_at', ends_at + moved))).*
from commitments, generate_series(0, 8) as copy, make_interval(days => case copy when 0 then 14 else -30 * copy end) as moved;

vacuum analyze;
