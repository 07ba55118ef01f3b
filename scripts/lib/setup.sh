# Sourced after env.sh: installs what a fresh machine lacks.

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; elif has sudo; then sudo "$@"; else die "This needs root, and sudo is missing: $*"; fi
}

# install WHAT PACKAGE...
install() {
  local what=$1
  shift
  has apt-get || die "Missing: $what. These scripts only know Debian and Ubuntu; install it, then run this again."
  say "Installing $what (apt packages: $*)"
  [[ -n ${apt_updated:-} ]] || as_root apt-get update -qq
  apt_updated=yes
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

set_up_rust() {
  has_wasm_target && return
  if has rustup; then
    say "Installing Rust's $wasm_target target (rustup)"
    if has timeout; then timeout 60 rustup target add $wasm_target || true; else rustup target add $wasm_target || true; fi
    has_wasm_target && return
  fi
  grep -qs '^ID=debian' /etc/os-release ||
    die "Missing: Rust 1.95 or later with the $wasm_target target. Install it with rustup, then run this again."
  install "Debian's Rust toolchain" rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  say "Compiling its $wasm_target standard library"
  as_root scripts/lib/debian-wasm
  choose_toolchain
}

set_up_product() {
  has cc || install "a C compiler" build-essential
  set_up_rust
  postgres_programs >/dev/null || install "PostgreSQL 15 or later" postgresql
  has tesseract || ! has apt-get || install "Tesseract, which reads schedule screenshots" tesseract-ocr tesseract-ocr-eng
}

set_up_tests() {
  set_up_product
  has tesseract || install "Tesseract" tesseract-ocr tesseract-ocr-eng
  has mold || ! has apt-get || install "mold, a quicker linker" mold
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Installing clippy and rustfmt (rustup)"
    rustup component add clippy rustfmt
  fi
  has npm || install "Node.js 20 or later, with npm" nodejs npm
  (($(node -p 'parseInt(process.versions.node)') >= 20)) || die "Missing: Node.js 20 or later. This machine has $(node --version)."
  [[ -n ${CHROMIUM:-} ]] || has chromium || install "Chromium (or set CHROMIUM to its path)" chromium fonts-liberation
  has curl || install curl curl
  if [[ ! -x $cache/schemathesis/bin/schemathesis ]]; then
    python3 -c 'import ensurepip' 2>/dev/null || install "Python 3 with venv" python3-venv
    say "Installing Schemathesis (pip, into $cache/schemathesis)"
    python3 -m venv "$cache/schemathesis"
    "$cache/schemathesis/bin/pip" install --quiet 'schemathesis>=4,<5'
  fi
  if [[ ! end2end/node_modules/.package-lock.json -nt end2end/package-lock.json ]]; then
    say "Installing Playwright, ESLint and TypeScript (npm, into end2end/node_modules)"
    npm ci --prefix end2end --no-audit --no-fund
  fi
}
