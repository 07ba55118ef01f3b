create table flags (
  id uuid primary key,
  number bigint generated always as identity,
  target text not null check (target in ('post', 'reply', 'person')),
  target_id uuid not null,
  -- Whose post, reply or profile it is.
  subject_id uuid not null references users,
  post_id uuid references posts check ((post_id is null) = (target = 'person')),
  -- What it said when it was flagged.
  excerpt text not null,
  reason text not null,
  details text not null,
  flagged_by uuid not null references users,
  created_at timestamptz not null,
  outcome text,
  note text not null default '',
  closed_by uuid references users,
  closed_at timestamptz check ((closed_at is null) = (outcome is null))
);
create index flags_pending on flags (number) where outcome is null;
create index flags_by_subject on flags (subject_id);
create unique index one_pending_flag on flags (target_id, flagged_by) where outcome is null;

create index posts_by_age on posts (created_at);

-- Every property, location and job role in use. An id here is written `kind-number`.
create view catalog_entries as
select 'property-' || id as id, 'property' as kind, id as number, name, name_key, null::bigint as property_id,
       null::uuid as suggested_by, null::timestamptz as suggested_at
from properties where removed_at is null
union all
select 'location-' || id, 'location', id, name, name_key, property_id,
       suggested_by, case when approved_at is null then created_at end
from locations where rejected_at is null
union all
select 'job_role-' || id, 'job_role', id, name, name_key, null,
       suggested_by, case when approved_at is null then created_at end
from job_roles where rejected_at is null;

-- The Leaders whose proficiencies cover a flag: its post's, or for a profile any of the person's own.
create view flag_cover as
select flags.id as flag_id, held.user_id as leader_id
from flags
cross join lateral (
  select location_id, job_role_id from posts where id = flags.post_id
  union all
  select location_id, job_role_id from proficiencies where user_id = flags.subject_id and flags.post_id is null
) as work
join proficiencies as held using (location_id, job_role_id)
where held.user_id <> flags.subject_id;
