# Sourced by every script: where builds go and which toolchain makes them.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

wasm_target=wasm32-unknown-unknown
# Outside the checkout, so that a fresh clone reuses the compiled dependencies.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/callboard
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$cache/target}
export PATH=$PATH:$HOME/.cargo/bin
mkdir -p "$cache" "$CARGO_TARGET_DIR"

say() { printf '\n==> %s\n' "$*" >&2; }
die() { printf '\n%s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

has_wasm_target() { [[ -d $(rustc --print target-libdir --target $wasm_target 2>/dev/null) ]]; }

# Falls back on the toolchain that scripts/lib/debian-wasm made, if there is one.
choose_toolchain() {
  if ! has_wasm_target && [[ -e /usr/lib/rustlib/$wasm_target/lib/built-by ]]; then
    if has rustup; then
      rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
      export RUSTUP_TOOLCHAIN=debian
    else
      export PATH=/usr/bin:$PATH
    fi
  fi
}
choose_toolchain

postgres_programs() {
  local folder
  for folder in $(printf '%s\n' /usr/lib/postgresql/*/bin /usr/pgsql-*/bin /opt/homebrew/opt/postgresql*/bin | sort -rV) \
    ${PATH//:/ }; do
    [[ -x $folder/initdb ]] && echo "$folder" && return
  done
  return 1
}

cargo() {
  # Cargo compares file times, so it would take another checkout's newer build for this one's.
  if [[ $(cat "$CARGO_TARGET_DIR/checkout" 2>/dev/null) != "$PWD" ]]; then
    touch build.rs src/lib.rs src/main.rs tests/app/main.rs
    echo "$PWD" >"$CARGO_TARGET_DIR/checkout"
  fi
  if has mold; then mold -run cargo "$@"; else command cargo "$@"; fi
}

server_half=(--no-default-features --features ssr)
browser_half=(--lib --no-default-features --features hydrate --target "$wasm_target" --target-dir "$CARGO_TARGET_DIR/wasm")

# format_rust [--check]. Names every file, because `cargo fmt` misses the modules declared inside `cfg_select!`.
format_rust() { find build.rs build src tests -name '*.rs' -exec rustfmt --edition 2024 "$@" {} +; }
