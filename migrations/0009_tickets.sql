create table tickets (
  id uuid primary key,
  number bigint generated always as identity unique,
  owner_id uuid not null references users,
  title text not null,
  description text not null,
  search_text text not null,
  status text not null,
  priority text not null,
  assignee_id uuid references users,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index tickets_by_owner on tickets (owner_id, number);

create table ticket_comments (
  id uuid primary key,
  number bigint generated always as identity,
  ticket_id uuid not null references tickets on delete cascade,
  parent_id uuid references ticket_comments on delete cascade,
  author_id uuid not null references users,
  body text not null,
  created_at timestamptz not null
);
create index ticket_comments_by_ticket on ticket_comments (ticket_id, number);
