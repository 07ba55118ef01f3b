-- Guests have no row in `users`, so nothing outside Movies can mistake one for a member.
create table movie_people (
    id uuid primary key,
    member_id uuid references users check (member_id = id),
    name text not null check (name <> '' and name !~ '[<>[:cntrl:]]'),
    colour text not null,
    recovery_digest bytea unique,
    recovery_hash text,
    created_at timestamptz not null,
    last_active_at timestamptz not null,
    check (member_id is not null or char_length(name) <= 30),
    check ((member_id is null) = (recovery_digest is not null and recovery_hash is not null))
);
create index movie_guests_by_activity on movie_people (last_active_at) where member_id is null;

create table movie_logins (
    token_hash bytea primary key,
    person_id uuid not null references movie_people on delete cascade
);
create index movie_logins_by_person on movie_logins (person_id);

create table movie_lists (
    id uuid primary key,
    name text not null check (char_length(name) between 1 and 50 and name !~ '[<>[:cntrl:]]'),
    invite_code text not null check (invite_code ~ '^[A-Z]{3,8}-[A-Z]{3,8}$'),
    invite_key text not null unique generated always as (replace(invite_code, '-', '')) stored,
    created_by uuid references movie_people on delete set null,
    created_at timestamptz not null,
    -- Every change refreshes these three, so that opening a long list counts nothing.
    revision bigint not null default 0,
    movie_count bigint not null default 0,
    watched_count bigint not null default 0
);
create index movie_lists_by_creator on movie_lists (created_by);

create table movie_members (
    number bigint generated always as identity,
    list_id uuid not null references movie_lists on delete cascade,
    person_id uuid not null references movie_people on delete cascade,
    is_admin boolean not null,
    joined_at timestamptz not null,
    primary key (list_id, person_id),
    -- Deferred, because only an admin may name the next one.
    constraint one_list_admin exclude (list_id with =) where (is_admin) deferrable initially deferred
);
create index movie_members_by_person on movie_members (person_id);

create table movies (
    id uuid primary key default gen_random_uuid(),
    number bigint generated always as identity,
    list_id uuid not null references movie_lists on delete cascade,
    tmdb_id integer,
    title text not null check (char_length(title) between 1 and 200),
    title_key text not null,
    year integer,
    poster_path text,
    -- TMDB's genre ids.
    genres integer[] not null,
    trailer_url text check (trailer_url ~ '^https://(www\.)?(youtube\.com|themoviedb\.org|imdb\.com)/'),
    trailer_refreshed_at timestamptz,
    metadata_refreshed_at timestamptz,
    -- Imported, and not yet looked up on TMDB.
    awaits_match boolean not null,
    added_by uuid references movie_people on delete set null,
    added_at timestamptz not null,
    watched_at timestamptz,
    watched boolean not null generated always as (watched_at is not null) stored,
    unique (tmdb_id, list_id)
);
create index movies_by_shelf on movies (list_id, watched, number desc);
create index movies_by_title on movies (list_id, title_key);
create index movies_by_adder on movies (added_by);

-- The latest roll on each list, and each person's latest across all of their lists.
create table movie_rolls (
    id uuid not null,
    list_id uuid references movie_lists on delete cascade,
    rolled_by uuid not null references movie_people on delete cascade,
    scope uuid primary key generated always as (coalesce(list_id, rolled_by)) stored,
    winner_id uuid not null references movies on delete cascade,
    rival_ids uuid[] not null,
    mood text not null,
    unmatched boolean not null,
    rolled_at timestamptz not null
);
create index movie_rolls_by_winner on movie_rolls (winner_id);
create index movie_rolls_by_roller on movie_rolls (rolled_by);

create table movie_reel (
    tmdb_id integer primary key,
    title text not null,
    poster_path text not null,
    refreshed_at timestamptz not null
);

create unlogged table movie_tmdb_cache (
    request_hash bytea primary key,
    films jsonb not null,
    expires_at timestamptz not null
);

create table movie_admin_logins (
    token_hash bytea primary key,
    expires_at timestamptz not null
);

create table movie_secrets (
    only_row boolean primary key default true check (only_row),
    recovery_key bytea not null,
    last_admin_step bigint not null
);
insert into movie_secrets (recovery_key, last_admin_step)
values (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()), 0);

-- Row-level security. A request takes the role callboard_movies and names its person, for one transaction.

create function movie_person() returns uuid language sql stable
return nullif(current_setting('callboard.movie_person', true), '')::uuid;

-- It runs as the tables' owner, since a policy on movie_members cannot read movie_members.
create function movie_memberships() returns table (list_id uuid, is_admin boolean)
language sql stable security definer rows 5
begin atomic
    select list_id, is_admin from movie_members where person_id = movie_person();
end;

alter table movie_people enable row level security;
alter table movie_logins enable row level security;
alter table movie_lists enable row level security;
alter table movie_members enable row level security;
alter table movies enable row level security;
alter table movie_rolls enable row level security;
alter table movie_reel enable row level security;
alter table movie_tmdb_cache enable row level security;
alter table movie_admin_logins enable row level security;
alter table movie_secrets enable row level security;

create policy see_company on movie_people for select
    using (id = movie_person() or exists (select from movie_members where person_id = movie_people.id));
create policy edit_self on movie_people for update using (id = movie_person());

create policy members_see on movie_lists for select using (id in (select list_id from movie_memberships()));
create policy admin_edits on movie_lists for update
    using (id in (select list_id from movie_memberships() where is_admin));
create policy admin_deletes on movie_lists for delete
    using (id in (select list_id from movie_memberships() where is_admin));

create policy members_see on movie_members for select
    using (list_id in (select list_id from movie_memberships()));
create policy admin_promotes on movie_members for update
    using (list_id in (select list_id from movie_memberships() where is_admin));
create policy leave_or_be_removed on movie_members for delete
    using (person_id = movie_person() or list_id in (select list_id from movie_memberships() where is_admin));

create policy members_see on movies for select using (list_id in (select list_id from movie_memberships()));
create policy members_add on movies for insert
    with check (added_by = movie_person() and list_id in (select list_id from movie_memberships()));
create policy members_mark on movies for update using (list_id in (select list_id from movie_memberships()));
create policy members_delete on movies for delete using (list_id in (select list_id from movie_memberships()));

create policy members_roll on movie_rolls
    using (scope = movie_person() or scope in (select list_id from movie_memberships()))
    with check (
        rolled_by = movie_person() and (list_id is null or list_id in (select list_id from movie_memberships()))
    );

create policy anyone_sees on movie_reel for select using (true);

-- Roles belong to the whole server, and are not in a dump. This can be run again at any time.
create function movie_prepare_role() returns void language plpgsql as $$
begin
    if not exists (select from pg_roles where rolname = 'callboard_movies') then
        begin
            create role callboard_movies nologin;
        exception when duplicate_object or unique_violation then
            -- Another database on this server was migrated at the same moment. Opening a catalog that this
            -- transaction has not yet locked makes Postgres forget that the role was missing.
            perform from pg_db_role_setting;
        end;
    end if;
    begin
        set local role callboard_movies;
        set local role none;
    exception when insufficient_privilege then
        begin
            grant callboard_movies to current_user;
        exception when unique_violation then
            null;
        end;
    end;
    if not has_schema_privilege('callboard_movies', current_schema(), 'usage') then
        execute format('grant usage on schema %I to callboard_movies', current_schema());
    end if;
    grant select (id, name, colour), update (name, colour) on movie_people to callboard_movies;
    grant select, update (name, invite_code), delete on movie_lists to callboard_movies;
    grant select, update (is_admin), delete on movie_members to callboard_movies;
    grant select, insert, update (watched_at), delete on movies to callboard_movies;
    grant select, insert, update on movie_rolls to callboard_movies;
    grant select on movie_reel to callboard_movies;
end
$$;

do $$
begin
    perform movie_prepare_role();
exception when insufficient_privilege then
    raise warning 'Movies will not work until the role callboard_movies is set up: see docs/movies.md.';
end
$$;
