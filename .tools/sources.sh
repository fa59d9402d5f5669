# shellcheck shell=bash
# Fetches the libraries that are compiled from source. Each comes from Debian's archive, on every system.

# fetch_source NAME VARIABLE PATH SHA1 SHA256: sets VARIABLE to a folder with the source, unless it already names one.
# PATH is the file's place in the archive. Debian drops old versions from there, but its snapshot service keeps every
# file under its SHA-1.
fetch_source() {
  local name=$1 variable=$2 folder=$ROOT/build/sources/$1
  if [[ -n ${!variable} ]]; then
    [[ -d ${!variable} ]] || fail "$variable names no folder: ${!variable}"
    return
  fi
  if [[ ! -d $folder ]]; then
    need curl cmake
    say "Fetching the source of $name"
    local download=$folder.download
    rm -rf "$download"
    mkdir -p "$download/unpacked"
    curl -fsSL --retry 3 -o "$download/archive" "${CFSCOPE_DEBIAN_MIRROR:-$DEBIAN_ARCHIVE}/pool/main/$3" ||
      curl -fsSL --retry 3 -o "$download/archive" "$DEBIAN_SNAPSHOTS/$4" ||
      fail "Could not fetch $name. Check the network, or set $variable to a folder with its source."
    [[ $(cmake -E sha256sum "$download/archive") == "$5"* ]] || fail "The source of $name does not have the expected SHA-256."
    (cd "$download/unpacked" && cmake -E tar xf ../archive)
    mv "$download"/unpacked/* "$folder"
    rm -rf "$download"
  fi
  printf -v "$variable" %s "$folder"
}

DEBIAN_ARCHIVE=http://deb.debian.org/debian
DEBIAN_SNAPSHOTS=https://snapshot.debian.org/file

# Dear ImGui, and stb for writing PNG files.
fetch_interface_sources() {
  fetch_source imgui-1.92.2b CFSCOPE_IMGUI_DIR i/imgui/imgui_1.92.2b+ds.orig.tar.xz \
    25765295343cb02d42e670b8d512b2b537a5c718 e7bd201d56b5ee90d24d5dac85e5c12f98bdb95410252a62d27b7f89e4566d48
  fetch_source stb-20241109 CFSCOPE_STB_DIR libs/libstb/libstb_0.0~git20241109.5c20573+ds.orig.tar.xz \
    06be7eebb84e0dddd98bab286208557a5427424c a3a5820445a7dd063516bb542a5cd54ced8efc9c5a30bfbaae1bab6dec2c1a74
}

fetch_glfw() {
  fetch_source glfw-3.4 CFSCOPE_GLFW_DIR g/glfw3/glfw3_3.4.orig.tar.gz \
    c727a19a9bd56dbfd6b13c14688abf5e19e7ebf7 c038d34200234d071fae9345bc455e4a8f2f544ab60150765d7704e08f3dac01
}

# For WebAssembly and Windows. Other builds use the system's GMP.
fetch_gmp() {
  fetch_source gmp-6.2.1 CFSCOPE_GMP_DIR g/gmp/gmp_6.2.1+dfsg1.orig.tar.xz \
    474ba18fd92d10773361820c75ae947051a5b12c 471b9e463e04362a0124f215afc5f0a4b99caedeeb62634c61bbc12988efa64c
}

# For the tests that run as WebAssembly.
fetch_googletest() {
  fetch_source googletest-1.16.0 CFSCOPE_GTEST_DIR g/googletest/googletest_1.16.0.orig.tar.gz \
    578667c35c8db30198468d65bd078f9da89e6450 2f54382b5d13d6cd0be2afc524f1e510d37f8ba78c2d439c5bea64ef37e30d01
}
