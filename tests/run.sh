#!/usr/bin/env bash
# Runs the checks, all of them or the parts named, and ends with the line "N passed, N failed".
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

passed=0
failed=0
logs=build/logs
mkdir -p "$logs"

# attempt NAME COMMAND...: runs it into a log, which is shown if it fails.
attempt() {
  local name=$1 start=$SECONDS status
  shift
  log=$logs/${name// /-}.log
  say "$name"
  (
    set -e
    "$@"
  ) >"$log" 2>&1
  status=$?
  ((status == 0)) || tail -n 150 "$log" | cut -c1-400
  say "$name: $( ((status == 0)) && echo 'done' || echo FAILED) in $((SECONDS - start)) s"
  return "$status"
}

# prepare NAME COMMAND...: is no test, but counts as a failure if it fails.
prepare() {
  attempt "$@"
  local status=$?
  ((status == 0)) || ((++failed))
  return "$status"
}

# check NAME COMMAND...: counts as one test.
check() {
  prepare "$@"
  local status=$?
  ((status != 0)) || ((++passed))
}

# suite NAME COMMAND...: counts the tests that GoogleTest or Node reports. None at all, or a skipped one, is a failure.
suite() {
  attempt "$@"
  local status=$? good bad
  good=$(awk '/^\[  PASSED  \]/ { print $4 } /^ℹ pass / { print $3 }' "$log")
  bad=$(awk '/^ *[0-9]+ FAILED TESTS?$/ { n += $1 } /^\[  SKIPPED \] [0-9]+ test/ { n += $4 } /^ℹ (fail|skipped|cancelled) / { n += $3 } END { print n + 0 }' "$log")
  if ((bad == 0 && (status != 0 || ${good:-0} == 0))); then bad=1; fi
  ((passed += ${good:-0}, failed += bad))
}

node_tests() { node --test --test-concurrency=1 --test-reporter=spec "$@"; }
tracked() { git ls-files -co --exclude-standard -- "$@"; }

build_native() {
  build_native_tests cfscope_tests cfscope_soak
  build_cli
  build_desktop
}

build_wasm() {
  need "${TEST_PACKAGES[@]}"
  configure_wasm -DCFSCOPE_TESTS=ON -DCFSCOPE_WERROR=ON
  compile wasm cfscope_tests cfscope_module
  build_page
}

install_tools() {
  need "${BROWSER_PACKAGES[@]}" git firefox-esr pari-gp python3-sympy xvfb xdotool xclip x11-utils imagemagick bsdutils \
    texlive-latex-base poppler-utils desktop-file-utils clang-format clang-tidy shellcheck
  need_arb
  install_test_modules
}

report_tidy() {
  cat "$logs/tidy-findings.log"
  return "$1"
}

check_formatting() { tracked '*.cpp' '*.h' | xargs clang-format --dry-run -Werror; }
check_scripts() { tracked '*.sh' .ci/run | xargs shellcheck -x; }

run_part() {
  case $1 in
    lint)
      check clang-format check_formatting
      check shellcheck check_scripts
      check eslint tests/node_modules/.bin/eslint -c tests/eslint.config.mjs .
      check tsc tests/node_modules/.bin/tsc -p web
      check layers node tests/layers.mjs
      wait "$tidy"
      check clang-tidy report_tidy "$?"
      ;;
    native) suite "native tests" build/native/bin/cfscope_tests ;;
    sanitize)
      prepare "sanitized build" build_sanitized
      suite "sanitized tests" build/sanitize/bin/cfscope_tests
      check fuzzers tests/fuzz/run.sh -seed=1 -runs=2000
      ;;
    wasm) suite "wasm tests" node --no-experimental-fetch build/wasm/bin/cfscope_tests.js ;;
    programs) suite "programs" node_tests tests/programs/*.test.mjs ;;
    browser)
      CFSCOPE_BROWSER=chromium suite chromium node_tests tests/browser/*.test.mjs
      CFSCOPE_BROWSER=firefox suite firefox node_tests tests/browser/*.test.mjs
      ;;
    package)
      prepare "packages" build_packages
      suite "installed packages" node_tests tests/package/*.test.mjs
      ;;
    *)
      say "There is no part named $1."
      ((++failed))
      ;;
  esac
}

(($# > 0)) || set -- native wasm programs package sanitize browser lint
say "Logs are in $logs."
prepare tools install_tools
prepare "native build" build_native
prepare "wasm build" build_wasm
if ((failed == 0)); then
  if [[ " $* " == *" lint "* ]]; then
    # It is slow, so it takes whatever time the other parts leave idle.
    nice -n 12 node tests/tidy.mjs >"$logs/tidy-findings.log" 2>&1 &
    tidy=$!
  fi
  for part in "$@"; do run_part "$part"; done
fi
echo "$passed passed, $failed failed"
((failed == 0))
