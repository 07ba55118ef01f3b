-- A member's public identity. Its secret never leaves their browsers unsealed.
create table chat_identities (
  user_id uuid primary key references users on delete cascade,
  public_key text not null,
  -- The secret, sealed to a recovery key.
  backup text,
  -- After a fresh start, nobody is asked to hand over sessions up to this number.
  after_session bigint
);

-- A browser that waits for another to approve it.
create table chat_links (
  user_id uuid primary key references chat_identities on delete cascade,
  public_key text not null,
  sealed text,
  expires_at timestamptz not null
);

create table chats (
  id uuid primary key,
  is_direct boolean not null,
  title text not null,
  created_by uuid not null references users,
  people uuid[] not null,
  -- Crew roles, tags, shifts and positions.
  groups uuid[] not null default '{}',
  -- Those who left or were removed.
  excluded uuid[] not null default '{}',
  on_lapse text not null default 'remove' check (on_lapse in ('remove', 'notify', 'keep')),
  starts_at timestamptz,
  ends_at timestamptz check (ends_at > starts_at),
  retention_hours integer check (retention_hours > 0),
  access_hours integer check (access_hours > 0 and access_hours <= retention_hours),
  approvals_needed integer not null default 2 check (approvals_needed > 0),
  -- Goes up whenever the people or keys that a session must be sealed to change.
  epoch bigint not null default 1,
  last_number bigint not null default 0,
  last_said bigint not null default 0,
  active_at timestamptz not null,
  check (not is_direct or (cardinality(people) = 2 and people[1] < people[2] and groups = '{}'))
);
create unique index one_direct_chat on chats (people) where is_direct;
create index group_chats on chats (id) where not is_direct;

-- The instant after which messages may be read.
create function chat_horizon(chat chats, reads_all boolean, at timestamptz) returns timestamptz
language sql stable
return coalesce(
  at - make_interval(hours => coalesce(case when not reads_all then (chat).access_hours end, (chat).retention_hours)),
  '-infinity'
);

create table chat_members (
  chat_id uuid not null references chats on delete cascade,
  user_id uuid not null references users on delete cascade,
  -- An encryption admin, who reads the whole retention window.
  reads_all boolean not null default false,
  is_lapsed boolean not null default false,
  is_muted boolean not null default false,
  is_nudged boolean not null default false,
  read_through bigint not null,
  primary key (chat_id, user_id)
);
create index chat_members_by_user on chat_members (user_id);

create table chat_export_keys (
  public_key text primary key,
  chat_id uuid not null references chats on delete cascade,
  -- They could have kept it, so it is replaced when they leave.
  dealt_by uuid not null references users,
  -- The threshold, admins and identities that it was dealt for. Null once it has been replaced.
  dealt_for text
);
create index chat_export_keys_by_chat on chat_export_keys (chat_id);
create unique index one_export_key on chat_export_keys (chat_id) where dealt_for is not null;

create table chat_shares (
  export_key text not null references chat_export_keys on delete cascade,
  user_id uuid not null references chat_identities on delete cascade,
  sealed text not null,
  primary key (export_key, user_id)
);

create table chat_sessions (
  id text primary key,
  number bigint generated always as identity,
  chat_id uuid not null references chats on delete cascade,
  sender_id uuid not null references users,
  sender_key text not null,
  epoch bigint not null,
  signature text not null,
  export_key text references chat_export_keys on delete set null,
  escrow text,
  created_at timestamptz not null
);
create index chat_sessions_by_chat on chat_sessions (chat_id);
create index chat_sessions_by_export_key on chat_sessions (export_key);

-- A session's key, from one index on, sealed to a member; or that they are waiting for it.
create table chat_grants (
  session_id text not null references chat_sessions on delete cascade,
  chat_id uuid not null,
  user_id uuid not null,
  first_index bigint,
  sealed text check ((sealed is null) = (first_index is null)),
  is_wanted boolean not null,
  primary key (session_id, user_id),
  foreign key (chat_id, user_id) references chat_members on delete cascade
);
create index chat_grants_by_member on chat_grants (user_id, chat_id);
create index chat_grants_wanted on chat_grants (chat_id) where is_wanted;

create table chat_messages (
  id uuid primary key,
  chat_id uuid not null references chats on delete cascade,
  number bigint not null,
  kind text not null check (kind in ('say', 'edit', 'react', 'notice')),
  sender_id uuid not null references users,
  target_id uuid,
  session_id text references chat_sessions on delete cascade,
  ratchet_index bigint,
  -- Ciphertext, except in the server's own notices. Empty once deleted.
  body text not null,
  sent_at timestamptz not null,
  unique (chat_id, number),
  constraint one_use_of_a_key unique (session_id, ratchet_index)
);
create index chat_messages_by_age on chat_messages (chat_id, sent_at);
create unique index chat_amendments on chat_messages (target_id, sender_id, kind) where kind in ('edit', 'react');

create table chat_exports (
  chat_id uuid primary key references chats on delete cascade,
  id uuid not null unique,
  requested_by uuid not null references chat_identities on delete cascade,
  reason text not null,
  expires_at timestamptz not null,
  -- The last message that it covers, once it has been released.
  through bigint
);

create table chat_approvals (
  chat_id uuid not null references chat_exports on delete cascade,
  user_id uuid not null references users on delete cascade,
  -- The approver's shares, sealed to the requester.
  shares jsonb not null,
  primary key (chat_id, user_id)
);

create table chat_blocks (
  user_id uuid not null references users on delete cascade,
  blocked_id uuid not null references users on delete cascade check (blocked_id <> user_id),
  primary key (user_id, blocked_id)
);

-- It outlives its chat, which the person reported may be able to delete.
create table chat_reports (
  id bigint generated always as identity primary key,
  message_id uuid not null,
  reporter_id uuid not null references users on delete cascade,
  sender_id uuid not null references users on delete cascade,
  quote text not null,
  sent_at timestamptz not null,
  unique (message_id, reporter_id)
);
