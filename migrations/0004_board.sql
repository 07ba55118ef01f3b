create table posts (
    id uuid primary key,
    -- Rises with created_at, and breaks its ties.
    number bigint generated always as identity,
    kind text not null check (kind in ('offer', 'request')),
    owner_id uuid not null references users,
    -- The owner's name when they posted. It stays when they leave.
    author text not null,
    location_id bigint not null references locations,
    job_role_id bigint not null references job_roles,
    title text not null,
    -- For a request, its whole date in the site's zone.
    starts_at timestamptz not null,
    ends_at timestamptz not null check (ends_at > starts_at),
    -- A request's times of day in rising order, from 1 (morning) to 4 (late). Arrays compare as sequences,
    -- a prefix first, which is the board's order.
    times smallint[] not null check (times <@ '{1,2,3,4}'),
    is_trade boolean not null,
    is_giveaway boolean not null,
    is_overtime boolean not null,
    comments text not null,
    search_text text not null,
    created_at timestamptz not null,
    edited_at timestamptz,
    expires_at timestamptz not null,
    -- When it left the board before expiring, and why.
    closed_at timestamptz,
    closed_as text check ((closed_as is null) = (closed_at is null)),
    check (case kind
        when 'offer' then title <> '' and (is_trade or is_giveaway) and times = '{}'
        else times <> '{}'
    end)
);
create index posts_on_board on posts (location_id, job_role_id, kind, starts_at, times, (-number))
    where closed_at is null;
create index posts_by_owner on posts (owner_id, number);

create function enforce_posting_limit() returns trigger language plpgsql as $$
begin
    perform from users where id = new.owner_id for no key update;
    if (select count(*) from posts
        where owner_id = new.owner_id and kind = new.kind and created_at > new.created_at - interval '24 hours') >= 14
    then
        raise check_violation using message = 'posting limit reached', constraint = 'posting_limit';
    end if;
    return new;
end $$;
create trigger posting_limit before insert on posts for each row execute function enforce_posting_limit();

create table post_edits (
    id bigint generated always as identity primary key,
    post_id uuid not null references posts on delete cascade,
    at timestamptz not null,
    -- [{field, before, after}], in words.
    changes jsonb not null
);
create index post_edits_by_post on post_edits (post_id, id);

create table replies (
    id uuid primary key,
    number bigint generated always as identity,
    post_id uuid not null references posts on delete cascade,
    author_id uuid not null references users,
    author text not null,
    body text not null,
  created_at timestamptz not null,
  removed_at timestamptz
);
create index replies_by_post on replies (post_id, number);
create index replies_by_author on replies (author_id);
