create table events (
  id uuid primary key,
  title text not null,
  description text not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null check (extract(epoch from ends_at - starts_at) in (1800, 3600, 5400)),
  capacity integer not null check (capacity >= 1),
  booked_count integer not null default 0,
  admin_id uuid not null references users,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  deleted_at timestamptz,
  constraint not_overbooked check (booked_count between 0 and capacity)
);
create index events_by_start on events (starts_at, id) where deleted_at is null;

create table bookings (
  id uuid primary key,
  -- The order of the waitlist.
  number bigint generated always as identity,
  event_id uuid not null references events,
  user_id uuid not null references users,
  status text not null check (status in ('CONFIRMED', 'WAITING', 'CANCELLED')),
  notes text not null,
  -- How many calendar invites it has sent.
  invites integer not null default 0,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  cancelled_at timestamptz check ((cancelled_at is not null) = (status = 'CANCELLED'))
);
create unique index one_open_booking on bookings (event_id, user_id) where status <> 'CANCELLED';
create index bookings_by_event on bookings (event_id, number);
create index bookings_by_user on bookings (user_id);

create function count_bookings() returns trigger language plpgsql as $$
begin
  if tg_op <> 'INSERT' and old.status = 'CONFIRMED' then
    update events set booked_count = booked_count - 1 where id = old.event_id;
  end if;
  if tg_op <> 'DELETE' and new.status = 'CONFIRMED' then
    update events set booked_count = booked_count + 1 where id = new.event_id;
  end if;
  return null;
end $$;
create trigger count_bookings after insert or delete or update of status, event_id on bookings
for each row execute function count_bookings();

-- A weekly pattern of slots, as the query string of the form that makes them.
create table slot_templates (
  title text primary key,
  pattern text not null
);
