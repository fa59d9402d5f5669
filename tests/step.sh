#!/usr/bin/env bash
# Runs one step of tests/run.sh. It is a process of its own because bash ignores set -e in any function whose caller
# tests its status, and here the first command that fails must end the step.
set -Eeo pipefail
# The trap does for $(...) what set -e does elsewhere.
trap exit ERR
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

node_tests() { node --test --test-concurrency=1 --test-reporter=spec "$@"; }
tracked() { git ls-files -co --exclude-standard -- "$@"; }

build_native() {
  build_native_tests cfscope_tests cfscope_soak
  build_cli
  build_desktop
  compile native cfscope_interface_tests cfscope_mac_dialog
}

build_quick() {
  build_native_tests cfscope_tests
  build_cli
}

build_wasm() {
  configure_wasm_tests
  compile wasm cfscope_tests cfscope_module
  build_page
}

install_tools() {
  want "$@"
  install_node_modules tests
  install_node_modules web/site
}

# Builds and runs the native tests with the newest Clang of conda-forge. Emscripten pins an older one in build/env.
test_with_newest_clang() {
  local folder=$ROOT/build/env-clang
  conda_install "$folder" clangxx cmake ninja gmp mpfr gtest utfcpp nlohmann_json cli11
  need "${INTERFACE_PACKAGES[@]}"
  fetch_interface_sources
  PATH=$folder/bin:$PATH CMAKE_PREFIX_PATH=$folder:$CMAKE_PREFIX_PATH
  configure clang -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS_RELEASE=-O1 -DCFSCOPE_TESTS=ON \
    -DCFSCOPE_WERROR=ON -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR"
  compile clang cfscope_cli cfscope_tests cfscope_interface_tests
  sharded build/clang/bin/cfscope_tests
  sharded build/clang/bin/cfscope_interface_tests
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
check_types() { for project in web web/site; do tests/node_modules/.bin/tsc -p $project; done; }
check_scripts() { tracked '*.sh' .ci/run | xargs shellcheck -x; }

# Debian 12 has no actionlint.
check_workflows() {
  has actionlint || install_from_conda actionlint
  actionlint .github/workflows/*.yml
}

"$@"
