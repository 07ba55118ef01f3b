create table notifications (
    id bigint generated always as identity primary key,
    user_id uuid not null references users on delete cascade,
    kind text not null,
    title text not null,
    body text not null,
    link text not null,
    created_at timestamptz not null,
    read_at timestamptz
);
create index notifications_by_user on notifications (user_id, id);
create index notifications_unread on notifications (user_id) where read_at is null;
