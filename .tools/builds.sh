# shellcheck shell=bash
# The builds behind ./build.sh and the tests. Each keeps its work under build/.

# shellcheck source=.tools/system.sh
source .tools/system.sh

ENGINE_PACKAGES=(build-essential cmake ninja-build libgmp-dev libutfcpp-dev nlohmann-json3-dev libcli11-dev)
INTERFACE_PACKAGES=(fonts-inter fonts-dejavu-core fonttools libstb-dev xz-utils debian-archive-keyring)
DESKTOP_PACKAGES=(libglfw3-dev libgl-dev libgl1-mesa-dri libgtk-3-dev pkgconf)
TEST_PACKAGES=(libgtest-dev googletest libmpfr-dev)
SANITIZER_PACKAGES=(clang libclang-rt-dev)
BROWSER_PACKAGES=(nodejs npm chromium)

# configure FOLDER OPTION...: quiet unless it fails.
configure() {
  local folder=build/$1
  shift
  mkdir -p "$folder" dist
  "${CONFIGURE_WITH:-env}" cmake -S . -B "$folder" -G Ninja "$@" >"$folder/configure.log" 2>&1 || {
    cat "$folder/configure.log" >&2
    fail "CMake could not configure $folder."
  }
  grep -A1 'The licence of' "$folder/configure.log" >&2 || true
}

# compile FOLDER TARGET...
compile() {
  say "Building ${*:2} in build/$1"
  cmake --build "build/$1" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}" --target "${@:2}" ||
    fail "Could not build ${*:2}."
}

configure_native() {
  configure native -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DCMAKE_INSTALL_PREFIX=/usr "$@"
}

# version_of FOLDER
version_of() { sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "build/$1/CMakeCache.txt"; }

# deliver FILE: into dist/, even while the old one is running.
deliver() { cp -f "$1" dist/; }

build_cli() {
  need "${ENGINE_PACKAGES[@]}"
  configure_native
  compile native cfscope_cli
  deliver build/native/bin/cfscope
}

build_desktop() {
  need "${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" "${DESKTOP_PACKAGES[@]}"
  fetch_imgui
  configure_native -DCFSCOPE_INTERFACE=ON -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR"
  compile native cfscope_desktop
  deliver build/native/bin/cfscope-desktop
}

# build_native_tests TARGET...
build_native_tests() {
  need "${ENGINE_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
  configure_native -DCFSCOPE_TESTS=ON -DCFSCOPE_WERROR=ON
  compile native "$@"
}

need_sanitizers() {
  need "${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" "${TEST_PACKAGES[@]}" "${SANITIZER_PACKAGES[@]}"
  fetch_imgui
}

build_sanitized() {
  need_sanitizers
  # Clang 14 cannot compile a coroutine with the check of function types.
  local checks="-fsanitize=address,undefined -fno-sanitize=function -fno-sanitize-recover=all"
  configure sanitize -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Sanitize \
    -DCFSCOPE_CLI=OFF -DCFSCOPE_TESTS=ON -DCFSCOPE_FUZZERS=ON -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR" \
    -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only $checks -D_GLIBCXX_ASSERTIONS"
  compile sanitize cfscope_tests cfscope_interface_tests cfscope_fuzz
}

# configure_wasm OPTION...
# shellcheck disable=SC2120 # The tests pass options.
configure_wasm() {
  local packages=("${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" nodejs esbuild)
  command -v emcmake >/dev/null || packages+=(emscripten)
  need "${packages[@]}"
  fetch_imgui
  fetch_gmp
  # Debian's Emscripten needs Debian's Node modules, which another Node does not look for.
  export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
  # Warnings are errors with the compiler that the tests use, for the page too, so that the tests need not build it again.
  local strict=OFF
  if on_debian && grep -qsx 'VERSION_ID="12"' /etc/os-release; then strict=ON; fi
  # Left alone, Debian 12's emcc would inline nothing in small code, not even vector::size.
  CONFIGURE_WITH=emcmake configure wasm -DCMAKE_CXX_FLAGS_RELEASE="-Oz -finline-functions -DNDEBUG" -DCFSCOPE_INTERFACE=ON \
    -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR" -DCFSCOPE_GMP_DIR="$CFSCOPE_GMP_DIR" -DCFSCOPE_WERROR=$strict "$@"
}

build_page() {
  configure_wasm
  compile wasm cfscope_page
  deliver build/wasm/index.html
}

# pack_source VERSION: the LGPL asks that whoever gets a build with GMP inside can link it again.
pack_source() {
  cmake -E tar cf "dist/cfscope-$1-source.zip" --format=zip CMakeLists.txt LICENSE README.md build.sh .tools app docs engine web
}

build_windows() {
  need "${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" g++-mingw-w64-x86-64-posix librsvg2-bin icoutils
  fetch_imgui
  fetch_gmp
  fetch_glfw
  configure windows --toolchain "$ROOT/.tools/mingw.cmake" -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DCFSCOPE_INSTALL=OFF \
    -DCFSCOPE_INTERFACE=ON -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR" -DCFSCOPE_GMP_DIR="$CFSCOPE_GMP_DIR" \
    -DCFSCOPE_GLFW_DIR="$CFSCOPE_GLFW_DIR"
  compile windows cfscope_cli cfscope_desktop
  local version zip
  version=$(version_of windows)
  zip=$ROOT/dist/cfscope-$version-windows.zip
  pack_source "$version"
  cp build/windows/NOTICES.txt "dist/cfscope-$version-source.zip" build/windows/bin
  (cd build/windows/bin && cmake -E tar cf "$zip" --format=zip cfscope.exe cfscope-desktop.exe NOTICES.txt "cfscope-$version-source.zip")
  say "The programs for Windows are in $zip"
}

# The Node packages that tests, linters and the benchmark use.
install_test_modules() {
  need nodejs npm
  node -e 'process.exit(+(process.versions.node.localeCompare("18.19", "en", { numeric: true }) < 0))' ||
    fail "The tests need Node 18.19 or later."
  cmp -s tests/package-lock.json tests/node_modules/.installed && return
  say "Installing the tests' Node packages"
  npm ci --prefix tests --no-audit --no-fund
  cp tests/package-lock.json tests/node_modules/.installed
}

# Arb is part of FLINT from version 3.
need_arb() {
  need libflint-dev
  [[ -e /usr/include/flint/arb.h ]] || need libflint-arb-dev
}

build_benchmark() {
  need "${BROWSER_PACKAGES[@]}" pari-gp spigot time libcalcium-dev libantic-dev
  need_arb
  install_test_modules
  build_cli
  build_native_tests cfscope_step_rate cfscope_arb_peer
  configure_wasm -DCFSCOPE_TESTS=ON
  compile wasm cfscope_module cfscope_longest_slice
  build_page
}

build_packages() {
  need nodejs npm dpkg-dev file
  build_cli
  build_desktop
  build_page
  compile wasm cfscope_module
  local version
  version=$(version_of native)
  pack_source "$version"
  (cd build/wasm && cmake -E tar cf "$ROOT/dist/cfscope-$version-site.zip" --format=zip index.html NOTICES.txt)
  npm pack --silent ./build/wasm/package --pack-destination dist >/dev/null
  (cd build/native && cpack -G DEB -B deb >/dev/null)
  cp build/native/deb/*.deb dist/
  say "The packages are in $ROOT/dist:" "$(cd dist && echo cfscope[-_]"$version"*)"
}
