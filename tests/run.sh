#!/usr/bin/env bash
# Runs the checks, all of them or the parts named, and ends with the line "N passed, N failed".
set -o pipefail
cd "$(dirname "$0")/.." || exit 1
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

passed=0
failed=0
niceness=0
logs=build/logs
mkdir -p "$logs"

# attempt NAME COMMAND...: runs it into a log, which is shown if it fails.
attempt() {
  local name=$1 start=$SECONDS status
  shift
  log=$logs/${name// /-}.log
  say "$name"
  LOG=$log nice -n "$niceness" tests/step.sh "$@" >"$log" 2>&1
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

# suite NAME COMMAND...: counts the tests that GoogleTest or Node reports. No test at all is a failure. So is a skipped
# test where apt has installed every program. Elsewhere the skipped tests are listed.
suite() {
  attempt "$@"
  local status=$? good bad skipped
  good=$(awk '/^\[  PASSED  \]/ { n += $4 } /^ℹ pass / { n += $3 } END { print n + 0 }' "$log")
  bad=$(awk '/^ *[0-9]+ FAILED TESTS?$/ { n += $1 } /^ℹ (fail|cancelled) / { n += $3 } END { print n + 0 }' "$log")
  skipped=$(awk '/^\[  SKIPPED \] [0-9]+ test/ { n += $4 } /^ℹ skipped / { n += $3 } END { print n + 0 }' "$log")
  if ((skipped > 0)); then
    say "$1: $skipped skipped"
    grep -F '# needs ' "$log" >&2
    if uses_apt; then ((bad += skipped)); fi
  fi
  if ((bad == 0 && (status != 0 || good == 0))); then bad=1; fi
  ((passed += good, failed += bad))
}

SCREEN_PACKAGES=(xvfb xdotool xclip x11-utils x11-xkb-utils procps imagemagick fontconfig fonts-wqy-microhei fonts-lohit-deva)

run_part() {
  case $1 in
    lint)
      check clang-format check_formatting
      check prettier check_javascript_formatting
      check shellcheck check_scripts
      check actionlint check_workflows
      check eslint tests/node_modules/.bin/eslint -c tests/eslint.config.mjs .
      check tsc check_types
      check layers node tests/layers.mjs
      check clang-tidy node tests/tidy.mjs
      ;;
    native) suite "native tests" sharded build/native/bin/cfscope_tests ;;
    sanitize)
      prepare "sanitized build" build_sanitized || return
      # ASan's full record of each allocation would double the time.
      local -x ASAN_OPTIONS=malloc_context_size=3:quarantine_size_mb=16
      # These tests would take two thirds of the time, and quicker ones run the same code. They do run without the
      # sanitizers. GTEST_FILTER='*' includes them here too.
      local slow='*Equations*:Random.*:*AskingForMoreTerms*:Views.EachAgrees*:Panels.AFrameMayCome*:Course/*/16'
      slow+=':Limits.NestingIsRefused:Limits.ASumOfAThousandParts:Limits.LongRunsOfOtherNotationsEnd'
      local -x GTEST_FILTER=${GTEST_FILTER:--$slow}
      suite "sanitized tests" sharded build/sanitize/bin/cfscope_tests
      suite "sanitized interface" sharded build/sanitize/bin/cfscope_interface_tests
      check fuzzers tests/fuzz/run.sh -seed=1 -runs=2000
      ;;
    interface) suite "interface tests" sharded build/native/bin/cfscope_interface_tests ;;
    wasm) suite "wasm tests" node build/wasm/bin/cfscope_tests.js ;;
    programs) suite "programs" node_tests tests/programs/*.test.mjs ;;
    site)
      prepare "site build" build_site || return
      suite site node_tests tests/site/*.test.mjs
      ;;
    browser)
      run_beside firefox 0
      run_part chromium
      ;;
    chromium | firefox)
      [[ $1 == chromium ]] || prepare "firefox tools" install_tools firefox-esr || return
      CFSCOPE_BROWSER=$1 suite "$1" node_tests tests/browser/*.test.mjs
      ;;
    package)
      prepare "packages" build_packages || return
      suite "installed packages" node_tests tests/package/*.test.mjs
      ;;
    quick)
      prepare "quick tools" install_tools git clang-format || return
      prepare "quick build" build_quick || return
      run_part native
      suite golden node_tests tests/programs/golden.test.mjs
      check clang-format check_formatting
      check layers node tests/layers.mjs
      ;;
    wine)
      prepare "wine tools" install_tools "${SCREEN_PACKAGES[@]}" wine wine64 libgl1 libgl1-mesa-dri clang-tidy || return
      prepare "windows build" build_windows || return
      prepare "the command to compare with" build_cli || return
      check "clang-tidy for windows" node tests/tidy.mjs app/windows/*.cpp app/desktop/windows/*.cpp
      suite wine node_tests tests/elsewhere/windows.test.mjs
      ;;
    webkit)
      prepare "webkit tools" install_tools "${SCREEN_PACKAGES[@]}" webkit2gtk-driver libgl1-mesa-dri libgles2 || return
      prepare "page build" build_page || return
      suite webkit node_tests tests/elsewhere/webkit.test.mjs
      ;;
    clang) suite "newest clang" test_with_newest_clang ;;
    conda)
      for target in cli desktop page; do prepare "conda $target" tests/elsewhere/bare.sh conda $target || return; done
      check "conda tests" tests/elsewhere/bare.sh conda test
      ;;
    debian13)
      # In this order each must install all that it needs.
      for target in cli desktop page; do prepare "debian13 $target" tests/elsewhere/bare.sh debian13 $target || return; done
      prepare "debian13 tools" install_tools "${SCREEN_PACKAGES[@]}" chromium || return
      prepare "the command to compare with" build_cli || return
      suite debian13 node_tests tests/elsewhere/debian13.test.mjs
      ;;
    *)
      say "There is no part named $1."
      ((++failed))
      ;;
  esac
}

run_counted() {
  local passed=0 failed=0 niceness=$2
  run_part "$1"
  echo "$passed $failed" >"$logs/$1.counts"
}

# run_beside PART NICENESS: a part that only computes is nice, and takes whatever time the others leave idle.
run_beside() {
  rm -f "$logs/$1.counts"
  run_counted "$@" &
  beside+=("$1")
}

wait_for_those_beside() {
  local part good bad
  wait
  for part in "${beside[@]}"; do
    read -r good bad <"$logs/$part.counts" || good=0 bad=1
    ((passed += good, failed += bad))
  done
}

# The parts that share the two builds.
run_shared_parts() {
  local tools=(git pari-gp python3-sympy unzip bsdutils texlive-latex-base texlive-latex-recommended texlive-pictures poppler-utils)
  [[ $OSTYPE == darwin* ]] || tools+=("${SCREEN_PACKAGES[@]}")
  # Ubuntu's Chromium is a snap, which cannot read the tests' files.
  if on_debian; then tools+=(chromium); fi
  if [[ " ${shared[*]} " == *" package "* ]]; then tools+=(desktop-file-utils lintian); fi
  if [[ " ${shared[*]} " == *" lint "* ]]; then
    tools+=(clang-format clang-tidy shellcheck)
    prepare arb need_arb || return
  fi
  prepare tools install_tools "${tools[@]}" || return
  prepare "native build" build_native || return
  prepare "wasm build" build_wasm || return
  if [[ " ${shared[*]} " == *" lint "* ]]; then run_beside lint 12; fi
  for part in "${shared[@]}"; do [[ $part == lint ]] || run_part "$part"; done
}

# The parts that run when none is named. Each version of clang-format and clang-tidy has other opinions, so only
# Debian 12 runs them all.
default_parts() {
  if on_debian_12 && uses_apt; then
    echo native interface wasm programs site package chromium lint
    return
  fi
  echo native interface wasm programs
  say "Not run here: package and lint, which need the tools of Debian 12."
  if has chromium || { on_debian && uses_apt; }; then
    echo site chromium
  elif has Xvfb && [[ -n $(conda_program) ]] && ! uses_apt; then
    echo firefox site
  else
    say "Not run here: the tests in a browser, which need chromium on the path."
  fi
}

# shellcheck disable=SC2046 # Each word is a part.
(($# > 0)) || set -- $(default_parts)
shared=() beside=() alone=()
say "Logs are in $logs."
for part in "$@"; do
  case $part in
    native | interface | wasm | programs | site | package | browser | chromium | firefox | lint) shared+=("$part") ;;
    # It has a build of its own, which keeps the cores busy while the other parts' packages are installed.
    sanitize) prepare compilers need_sanitizers && run_beside sanitize 12 ;;
    elsewhere) shared+=(firefox) alone+=(webkit wine debian13 conda clang) ;;
    *) alone+=("$part") ;;
  esac
done
((${#shared[@]} == 0)) || run_shared_parts
for part in "${alone[@]}"; do run_part "$part"; done
wait_for_those_beside
echo "$passed passed, $failed failed"
((failed == 0))
