-- What a position can ask of a person: a crew role, which carries permissions, or a tag in a category.
create table traits (
  id uuid primary key,
  kind text not null check (kind in ('role', 'tag')),
  category text not null,
  name text not null,
  name_key text not null,
  permissions text[] not null check (kind = 'role' or permissions = '{}'),
  -- The built-in role that every member has.
  is_anyone boolean not null default false,
  constraint trait_names unique (kind, name_key)
);
insert into traits values ('00000000-0000-4000-8000-000000000001', 'role', '', 'Anyone', 'anyone', '{}', true);

create table member_traits (
  user_id uuid not null references users on delete cascade,
  trait_id uuid not null references traits on delete cascade,
  primary key (user_id, trait_id)
);
create index member_traits_by_trait on member_traits (trait_id, user_id);

-- A series. Its rule and plan make the occurrences after `made_until`.
create table roster_shifts (
  id uuid primary key,
  title text not null,
  rule jsonb not null,
  plan jsonb not null,
  made_until date not null,
  created_by uuid not null references users
);

-- Each has its own copy of the plan, so that one can be edited alone and the past stays as it was.
create table occurrences (
  id uuid primary key,
  shift_id uuid not null references roster_shifts on delete cascade,
  -- The date that the rule gave it, even if it has been moved.
  slot date not null,
  date date not null,
  plan jsonb not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  is_cancelled boolean not null default false,
  is_warned boolean not null default false
);
create index occurrences_by_shift on occurrences (shift_id, starts_at);
create index occurrences_by_end on occurrences (ends_at) where not is_cancelled;

create table places (
  id uuid not null unique,
  number bigint generated always as identity,
  occurrence_id uuid not null references occurrences on delete cascade,
  user_id uuid not null references users on delete cascade,
  position_id uuid not null,
  standing text not null check (standing in ('joined', 'asked', 'invited')),
  handing_to uuid references users on delete set null,
  -- One position for each person on each occurrence.
  primary key (occurrence_id, user_id)
);
create index places_by_user on places (user_id);
create index places_handed on places (handing_to) where handing_to is not null;
create index places_asked on places (occurrence_id) where standing = 'asked';

-- People who have joined every time.
create table regulars (
  shift_id uuid not null references roster_shifts on delete cascade,
  user_id uuid not null references users on delete cascade,
  position_id uuid not null,
  since timestamptz not null,
  primary key (shift_id, user_id)
);
