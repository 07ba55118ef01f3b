# Sourced after env.sh: a throwaway demo on a free loopback port, which stops when the script does.

# start_demo BINARY [ARGS]. Sets demo_url, demo_pid and demo_folder.
start_demo() {
  demo_folder=$(mktemp -d)
  env -i PATH="$PATH" CALLBOARD_DATA_DIR="$demo_folder" CALLBOARD_ADDR=127.0.0.1:0 CALLBOARD_REQUEST_LIMIT=0 CALLBOARD_LOG=error \
    "$1" demo "${@:2}" >"$demo_folder/printed" &
  demo_pid=$!
  trap 'kill $demo_pid; wait $demo_pid; rm -rf "$demo_folder"' EXIT
  until demo_url=$(grep -soP ' is at \K\S+' "$demo_folder/printed"); do
    kill -0 $demo_pid || die "The demo did not start."
    sleep 0.2
  done
}

login_cookie() {
  curl -sf -o /dev/null -D - "$demo_url/api/auth/login" -d "{\"email\":\"$1@example.com\",\"password\":\"callboard-demo\"}" |
    grep -oP 'callboard_login=[^;]+'
}
