-- A stretch of someone's time, from any area. One row, so one holder.
create table commitments (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  source text not null,
  -- Shared by the pieces of a shift that was given away in part.
  family uuid not null,
  title text not null,
  place text not null,
  location_id bigint references locations,
  job_role_id bigint references job_roles check ((location_id is null) = (job_role_id is null)),
  -- The page that governs it, when its holder cannot simply edit it.
  link text,
  starts_at timestamptz not null,
  ends_at timestamptz not null check (ends_at > starts_at),
  updated_at timestamptz not null,
  -- No reminder that was due before this is sent.
  reminded_at timestamptz not null
);
create index commitments_by_user on commitments (user_id, ends_at) include (starts_at, source);
create index commitments_by_start on commitments (starts_at);

create table schedule_settings (
  user_id uuid primary key references users on delete cascade,
  reminder_minutes integer,
  feed_hash bytea unique
);

-- The import that a member is reviewing. Its file is kept only while a question about it is open.
create table imports (
  user_id uuid primary key references users on delete cascade,
  file bytea not null,
  answers text[] not null,
  outcome jsonb not null,
  created_at timestamptz not null
);
