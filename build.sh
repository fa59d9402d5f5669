#!/usr/bin/env bash
# Builds cfscope, installing what it lacks. Run ./build.sh help.
set -eo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

usage() {
  cat <<'END'
Usage: ./build.sh [COMMAND]

  (none)          dist/index.html, the page as one file; opens it if there is a display
  desktop [ARG]   dist/cfscope-desktop; starts it if there is a display
  cli             dist/cfscope
  site            dist/site, the page and the manual, for any static host
  windows         a zip in dist/ with both programs for Windows
  test [PART...]  the checks, or only: lint native interface wasm programs site chromium package
  test sanitize   the tests under ASan and UBSan, and a short run of the fuzzers
  test quick      the checks that suit a small change
  test elsewhere  with other systems and tools, or only: firefox webkit wine debian13 conda clang
  bench           the benchmark, beside Arb, spigot and PARI/GP
  package         the site, a .deb and the npm tarball, in dist/
  release TAG     the files to attach to a release, in dist/release
  soak [COUNT]    random expressions against MPFR (default 100000); a second number is the first seed
  fuzz [SECONDS]  each fuzzer for that long (default 600)
END
}

has_display() { [[ -z ${CI:-} && (-n ${DISPLAY:-} || -n ${WAYLAND_DISPLAY:-} || $OSTYPE == darwin*) ]]; }

open_page() {
  say "The page is $PWD/dist/index.html"
  local opener
  if has_display && opener=$(command -v xdg-open || command -v open); then "$opener" dist/index.html >/dev/null 2>&1 & fi
}

command=${1:-page}
shift || true
case $command in
  page)
    build_page
    open_page
    ;;
  cli)
    build_cli
    say "The command is $PWD/dist/cfscope"
    ;;
  desktop)
    build_desktop
    say "The program is $PWD/dist/cfscope-desktop"
    if has_display; then cd "$OLDPWD" && exec "$ROOT/dist/cfscope-desktop" "$@"; fi
    ;;
  site)
    build_site
    say "The site is $PWD/dist/site"
    ;;
  release) build_release "$1" ;;
  windows) build_windows ;;
  package) build_packages ;;
  test) exec tests/run.sh "$@" ;;
  bench)
    build_benchmark
    exec node tests/bench/bench.mjs "$@"
    ;;
  soak)
    build_native_tests cfscope_soak
    exec build/native/bin/cfscope_soak "$@"
    ;;
  fuzz)
    build_sanitized
    exec tests/fuzz/run.sh "-max_total_time=${1:-600}"
    ;;
  help | -h | --help) usage ;;
  *)
    usage >&2
    exit 2
    ;;
esac
