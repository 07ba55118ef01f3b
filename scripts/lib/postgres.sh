# Sourced after env.sh: a throwaway Postgres, on a Unix socket, for tests and for checking queries.

# Under /tmp because Postgres refuses root, and its user must be able to reach the folder.
dev_postgres=/tmp/callboard-postgres-$(id -u)
export TEST_DATABASE_URL="postgres://callboard@localhost/postgres?host=$dev_postgres"

as_postgres() {
  local program
  program=$(postgres_programs)/$1
  shift
  if [[ $(id -u) == 0 ]]; then (cd / && runuser -u nobody -- "$program" "$@"); else "$program" "$@"; fi
}

sql() { "$(postgres_programs)/psql" -h "$dev_postgres" -U callboard -qAtX -v ON_ERROR_STOP=1 "$@"; }

postgres_is_up() { sql -d postgres -c '' 2>/dev/null; }

start_postgres() {
  postgres_is_up && return
  rm -rf "$dev_postgres"
  mkdir -m 700 "$dev_postgres"
  [[ $(id -u) != 0 ]] || chown nobody "$dev_postgres"
  as_postgres initdb -D "$dev_postgres/data" -U callboard -A trust -E UTF8 --no-locale --no-sync >/dev/null
  as_postgres pg_ctl start -sw -D "$dev_postgres/data" -l "$dev_postgres/log" \
    -o "-k $dev_postgres -h '' -c fsync=off -c full_page_writes=off -c max_connections=400"
}

stop_postgres() {
  as_postgres pg_ctl stop -s -m immediate -D "$dev_postgres/data"
  rm -rf "$dev_postgres"
}

# lint_against_schema FOLDER: clippy on the server half, with every query checked against the
# migrations and described in FOLDER.
lint_against_schema() {
  local database file
  database=schema_$(cat migrations/*.sql | cksum | cut -d' ' -f1)
  if ! sql -d "$database" -c '' 2>/dev/null; then
    sql -d postgres -c "set client_min_messages = error" -c "drop database if exists draft" -c "create database draft"
    for file in migrations/*.sql; do sql -d draft -1 -f "$file" >/dev/null; done
    sql -d postgres -c "alter database draft rename to $database"
  fi
  touch src/lib.rs
  SQLX_OFFLINE=false SQLX_OFFLINE_DIR=$1 DATABASE_URL=${TEST_DATABASE_URL/\/postgres\?//$database?} \
    cargo clippy "${server_half[@]}" "${@:2}" -- -D warnings
}
