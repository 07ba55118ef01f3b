create table users (
    id uuid primary key,
    display_name text not null,
    email text unique check (email = lower(email)),
    password_hash text,
    phone text,
    rank text not null check (rank in ('cast', 'copro', 'leader', 'admin')),
    is_demo boolean not null,
    created_at timestamptz not null,
    verified_at timestamptz,
  -- Before it was verified, more than one person may have laid claim to it. Its password is then chosen afresh.
  is_contested boolean not null default false,
    last_login_at timestamptz,
    last_seen_at timestamptz,
    inactivity_mailed_at timestamptz,
  deactivated_at timestamptz,
  deactivated_as text check ((deactivated_as is null) = (deactivated_at is null)),
    deleted_at timestamptz,
    -- Whether the account can sign in and be written to.
    is_active boolean not null generated always as (verified_at is not null and deactivated_at is null) stored,
    check ((deleted_at is null) = (email is not null and password_hash is not null)),
    check (deleted_at is null or deactivated_at is not null)
);

create table logins (
    id uuid primary key,
    user_id uuid not null references users on delete cascade,
    token_hash bytea not null unique,
    user_agent text not null,
  -- Set for an API token, which is a login that a script holds.
  label text,
    created_at timestamptz not null,
    last_seen_at timestamptz not null
);
create index logins_by_user on logins (user_id);

-- The secrets in mailed and printed links.
create table tokens (
    token_hash bytea primary key,
    purpose text not null,
    user_id uuid references users on delete cascade,
    payload jsonb not null,
    expires_at timestamptz not null
);
create index tokens_by_user on tokens (user_id, purpose);

create table registration_failures (
    email text primary key,
    failures integer not null check (failures >= 0),
    blocked_at timestamptz,
    last_address text not null,
    updated_at timestamptz not null
);

-- name_key is the name without case, accents, spacing or apostrophes.
create table properties (
    id bigint generated always as identity primary key,
    name text not null,
    name_key text not null,
  removed_at timestamptz
);
create unique index property_names on properties (name_key) where removed_at is null;

create table locations (
    id bigint generated always as identity primary key,
    property_id bigint not null references properties,
    name text not null,
    name_key text not null,
    suggested_by uuid references users on delete set null,
    created_at timestamptz not null,
    approved_by uuid references users on delete set null,
    approved_at timestamptz,
    -- A rejected suggestion keeps its row only so that archived posts keep their place's name.
    rejected_at timestamptz
);
create unique index location_names on locations (property_id, name_key) where rejected_at is null;

create table job_roles (
    id bigint generated always as identity primary key,
    name text not null,
    name_key text not null,
    suggested_by uuid references users on delete set null,
    created_at timestamptz not null,
    approved_by uuid references users on delete set null,
    approved_at timestamptz,
    rejected_at timestamptz
);
create unique index job_role_names on job_roles (name_key) where rejected_at is null;

create table proficiencies (
    user_id uuid not null references users on delete cascade,
    location_id bigint not null references locations on delete cascade,
    job_role_id bigint not null references job_roles on delete cascade,
    primary key (user_id, location_id, job_role_id)
);
create index proficiencies_by_work on proficiencies (location_id, job_role_id, user_id);

create table invites (
  id bigint generated always as identity primary key,
  code_hash bytea not null unique,
  label text not null,
  uses integer not null,
  most_uses integer not null check (uses <= most_uses),
  expires_at timestamptz not null
);

create index leaders_and_admins on users (rank) where rank in ('leader', 'admin');
-- Small, so the board can ask of every post whether its owner has gone.
create index inactive_users on users (id) where not is_active;
