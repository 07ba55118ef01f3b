-- No column defaults to now(): every instant comes from the application's clock.

create table jobs (
    id bigint generated always as identity primary key,
    kind text not null,
    payload jsonb not null,
    -- While a job with this key waits, enqueueing another does nothing.
    unique_key text unique,
    run_at timestamptz not null,
    attempts integer not null default 0,
    last_error text,
    failed_at timestamptz
);
create index jobs_due on jobs (run_at, id) where failed_at is null;

create table limit_hits (
    id bigint generated always as identity primary key,
    bucket text not null,
    expires_at timestamptz not null
);
create index limit_hits_by_bucket on limit_hits (bucket, expires_at);

create unlogged table request_counts (
    client text not null,
    period bigint not null,
    requests bigint not null,
    primary key (client, period)
);

create table request_keys (
    owner_id uuid not null,
    key text not null,
    created_id uuid not null,
    created_at timestamptz not null,
    primary key (owner_id, key)
);

create table audit_log (
    id bigint generated always as identity primary key,
    at timestamptz not null,
    actor_id uuid,
    action text not null,
    subject_id uuid,
    detail text not null
);
create index audit_log_by_subject on audit_log (subject_id, id);

-- What `callboard demo` last filled this database with.
create table demo_seed (description text primary key);

-- Text for `like all(patterns)`: lower case, without accents or apostrophes. The letters listed are the
-- capitals that lower() leaves alone in a database that has no locale.
create function searchable(text) returns text language sql immutable
return translate(
  lower(regexp_replace(normalize($1, nfkd), '[\u0300-\u036f''’‘ʼ]', '', 'g')),
  'ÆÐĐŁØŒÞΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣςΤΥΦΧΨΩАБВГДЕЖЗИІКЛМНОПРСТУФХЦЧШЩЫЭЮЯ',
  'æðđłøœþαβγδεζηθικλμνξοπρσστυφχψωабвгдежзиіклмнопрстуфхцчшщыэюя'
);
