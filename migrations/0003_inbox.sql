create table notifications (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  kind text not null,
  title text not null,
  body text not null,
  link text not null,
  created_at timestamptz not null,
  read_at timestamptz,
  -- When it is to go out by email, push and text. Null once it has.
  due_at timestamptz,
  -- For a kind that gathers a burst into one notification: how many it stands for.
  gathered integer
);
create index notifications_by_user on notifications (user_id, id);
create index notifications_unread on notifications (user_id) where read_at is null;
create index notifications_due on notifications (due_at) where due_at is not null;
create unique index notifications_gathering on notifications (user_id, kind)
where due_at is not null and gathered is not null;

-- Without a row, a kind's defaults apply.
create table notification_channels (
  user_id uuid not null references users on delete cascade,
  kind text not null,
  channels text[] not null,
  primary key (user_id, kind)
);

create table notification_settings (
  user_id uuid primary key references users on delete cascade,
  -- In every unsubscribe link. It is kept as it is, since all that it can do is turn email off.
  unsubscribe_key uuid not null unique default gen_random_uuid(),
  quiet_from time,
  quiet_until time check ((quiet_from is null) = (quiet_until is null))
);

-- Signing a device out ends its push messages.
create table push_subscriptions (
  login_id uuid primary key references logins on delete cascade,
  endpoint text not null unique,
  public_key bytea not null,
  auth bytea not null
);

-- The site's one VAPID key. A new one would void every subscription.
create table push_key (
  only_row boolean primary key default true check (only_row),
  secret bytea not null
);
