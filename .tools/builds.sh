# shellcheck shell=bash
# The builds behind ./build.sh and the tests. Each keeps its work under build/.

# shellcheck source=.tools/system.sh
source .tools/system.sh
# shellcheck source=.tools/sources.sh
source .tools/sources.sh

ENGINE_PACKAGES=(build-essential cmake ninja-build libgmp-dev libutfcpp-dev nlohmann-json3-dev libcli11-dev)
INTERFACE_PACKAGES=(curl fonts-inter fonts-dejavu-core fonttools)
TEST_PACKAGES=(libgtest-dev libmpfr-dev)
SANITIZER_PACKAGES=(clang libclang-rt-dev)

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
  # GTK's package also brings the headers of X11 and Wayland, which GLFW needs.
  local toolkit=libgtk-3-dev
  [[ $OSTYPE != darwin* ]] || toolkit=libpango1.0-dev
  need "${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" pkgconf $toolkit
  want libgl1 libgl1-mesa-dri
  fetch_interface_sources
  fetch_glfw
  configure_native -DCFSCOPE_INTERFACE=ON -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR" -DCFSCOPE_STB_DIR="$CFSCOPE_STB_DIR" \
    -DCFSCOPE_GLFW_DIR="$CFSCOPE_GLFW_DIR"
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
  fetch_interface_sources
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
configure_wasm() {
  need "${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" nodejs esbuild emscripten
  fetch_interface_sources
  fetch_gmp
  # Debian's Emscripten needs Debian's Node modules, which another Node does not look for.
  export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
  # Warnings are errors with the compiler that the tests use, for the page too, so that the tests need not build it again.
  if on_debian_12 && uses_apt; then set -- -DCFSCOPE_WERROR=ON "$@"; fi
  # Left alone, Debian 12's emcc would inline nothing in small code, not even vector::size.
  CONFIGURE_WITH=emcmake configure wasm -DCMAKE_CXX_FLAGS_RELEASE="-Oz -finline-functions -DNDEBUG" -DCFSCOPE_INTERFACE=ON \
    -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR" -DCFSCOPE_STB_DIR="$CFSCOPE_STB_DIR" -DCFSCOPE_GMP_DIR="$CFSCOPE_GMP_DIR" "$@"
}

configure_wasm_tests() {
  fetch_googletest
  configure_wasm -DCFSCOPE_TESTS=ON -DCFSCOPE_WERROR=ON -DCFSCOPE_GTEST_DIR="$CFSCOPE_GTEST_DIR"
}

build_page() {
  configure_wasm
  compile wasm cfscope_page
  deliver build/wasm/index.html
}

# pack_source VERSION: the LGPL asks that whoever gets a build with GMP inside can link it again.
pack_source() {
  cmake -E tar cf "dist/cfscope-$1-source.zip" --format=zip CMakeLists.txt LICENSE README.md CHANGELOG.md build.sh \
    environment.yml .tools app docs engine web/*.* web/module web/page web/site/*.*
}

# install_node_modules FOLDER: installs the packages that the folder's lock file names.
install_node_modules() {
  need nodejs npm
  want ca-certificates
  node -e 'process.exit(+(process.versions.node.localeCompare("18.19", "en", { numeric: true }) < 0))' ||
    fail "This needs Node 18.19 or later. Run it again with CFSCOPE_TOOLS=conda, which fetches a newer one."
  cmp -s "$1/package-lock.json" "$1/node_modules/.installed" && return
  say "Installing the Node packages of $1"
  npm ci --prefix "$1" --no-audit --no-fund
  cp "$1/package-lock.json" "$1/node_modules/.installed"
}

build_site() {
  build_page
  install_node_modules web/site
  local version
  version=$(version_of wasm)
  pack_source "$version"
  node web/site/assemble.mjs dist/site dist/index.html build/wasm/NOTICES.txt "dist/cfscope-$version-source.zip"
}

build_windows() {
  need "${ENGINE_PACKAGES[@]}" "${INTERFACE_PACKAGES[@]}" g++-mingw-w64-x86-64-posix librsvg2-bin icoutils
  fetch_interface_sources
  fetch_gmp
  fetch_glfw
  configure windows --toolchain "$ROOT/.tools/mingw.cmake" -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DCFSCOPE_INSTALL=OFF \
    -DCFSCOPE_INTERFACE=ON -DCFSCOPE_IMGUI_DIR="$CFSCOPE_IMGUI_DIR" -DCFSCOPE_GMP_DIR="$CFSCOPE_GMP_DIR" \
    -DCFSCOPE_STB_DIR="$CFSCOPE_STB_DIR" -DCFSCOPE_GLFW_DIR="$CFSCOPE_GLFW_DIR"
  compile windows cfscope_cli cfscope_desktop
  local version zip
  version=$(version_of windows)
  zip=$ROOT/dist/cfscope-$version-windows.zip
  pack_source "$version"
  cp build/windows/NOTICES.txt "dist/cfscope-$version-source.zip" build/windows/bin
  (cd build/windows/bin && cmake -E tar cf "$zip" --format=zip cfscope.exe cfscope-desktop.exe NOTICES.txt "cfscope-$version-source.zip")
  say "The programs for Windows are in $zip"
}

# Arb is part of FLINT from version 3.
need_arb() {
  need libflint-dev
  [[ -e /usr/include/flint/arb.h ]] || need libflint-arb-dev
}

build_benchmark() {
  need chromium pari-gp spigot time libcalcium-dev libantic-dev
  need_arb
  install_node_modules tests
  build_cli
  build_native_tests cfscope_step_rate cfscope_arb_peer
  configure_wasm_tests
  compile wasm cfscope_module cfscope_longest_slice
  build_page
}

build_packages() {
  need nodejs npm dpkg-dev file
  build_cli
  build_desktop
  build_site
  compile wasm cfscope_module
  local version
  version=$(version_of native)
  (cd dist/site && cmake -E tar cf "../cfscope-$version-site.zip" --format=zip -- *)
  npm pack --silent ./build/wasm/package --pack-destination dist >/dev/null
  (cd build/native && cpack -G DEB -B deb >/dev/null)
  cp build/native/deb/*.deb dist/
  say "The packages are in $ROOT/dist:" "$(cd dist && echo cfscope[-_]"$version"*)"
}

# build_release TAG: gathers the files of a release, and its part of the changelog, in dist/release.
build_release() {
  local version
  version=$(sed -n 's/^project(cfscope VERSION \([0-9.]*\) .*/\1/p' CMakeLists.txt)
  [[ $1 == "v$version" ]] || fail "The tag '$1' does not match the version in CMakeLists.txt. It should be v$version."
  build_packages
  build_windows
  rm -rf dist/release
  mkdir -p dist/release
  cp dist/index.html "dist/release/cfscope-$version.html"
  cp "dist/cfscope-$version"{-windows.zip,-source.zip,.tgz} dist/cfscope_"$version"_*.deb dist/release
  awk -v version="$version" '/^## / { inside = $2 == version; next } inside' CHANGELOG.md >dist/release-notes.md
  [[ -s dist/release-notes.md ]] || fail "CHANGELOG.md has no section for $version."
  say "The release is in $ROOT/dist/release"
}
