create table trades (
  id uuid primary key,
  number bigint generated always as identity,
  -- The posts that it would settle.
  post_ids uuid[] not null,
  proposer_id uuid not null references users,
  note text not null,
  status text not null,
  created_at timestamptz not null,
  -- When a proposal can no longer be accepted.
  expires_at timestamptz not null,
  ended_by uuid references users
);
create index trades_by_post on trades using gin (post_ids) with (fastupdate = off);

create table trade_parties (
  trade_id uuid not null references trades on delete cascade,
  user_id uuid not null references users,
  agreed boolean not null,
  primary key (user_id, trade_id)
);
create index trade_parties_by_trade on trade_parties (trade_id);

-- One shift, or part of one, changing hands.
create table trade_legs (
  trade_id uuid not null references trades on delete cascade,
  giver_id uuid not null references users,
  taker_id uuid not null references users check (taker_id <> giver_id),
  family uuid not null,
  title text not null,
  place text not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  -- What the shift had before the trade, for putting it back.
  earlier_title text,
  earlier_link text,
  primary key (trade_id, giver_id)
);

-- A calendar keeps the invite with the highest number, whichever trade sent it.
create sequence invite_sequence as integer;

create index posts_for_trade on posts (owner_id, starts_at) include (id, expires_at)
    where is_trade and closed_at is null;
