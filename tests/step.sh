#!/usr/bin/env bash
# Runs one step of tests/run.sh. It is a process of its own because bash ignores set -e in any function whose caller
# tests its status, and here the first command that fails must end the step.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

node_tests() { node --test --test-concurrency=1 --test-reporter=spec "$@"; }
tracked() { git ls-files -co --exclude-standard -- "$@"; }

build_native() {
  build_native_tests cfscope_tests cfscope_soak
  build_cli
  build_desktop
  compile native cfscope_interface_tests
}

build_quick() {
  build_native_tests cfscope_tests
  build_cli
}

build_wasm() {
  need "${TEST_PACKAGES[@]}"
  configure_wasm -DCFSCOPE_TESTS=ON
  compile wasm cfscope_tests cfscope_module
  build_page
}

install_tools() {
  need "$@"
  install_test_modules
}

# GoogleTest's tests, shared out among the cores.
sharded() {
  local cores index status=0 shards=()
  cores=$(getconf _NPROCESSORS_ONLN)
  for ((index = 0; index < cores; ++index)); do
    GTEST_TOTAL_SHARDS=$cores GTEST_SHARD_INDEX=$index "$@" >"$LOG.$index" 2>&1 &
    shards+=("$!")
  done
  for index in "${!shards[@]}"; do
    wait "${shards[index]}" || status=1
    cat "$LOG.$index"
  done
  return "$status"
}

check_formatting() { tracked '*.cpp' '*.h' | xargs clang-format --dry-run -Werror; }
check_javascript_formatting() { tracked '*.js' '*.mjs' '*.ts' | xargs tests/node_modules/.bin/prettier --check; }
check_scripts() { tracked '*.sh' .ci/run | xargs shellcheck -x; }

"$@"
