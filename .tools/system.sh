# shellcheck shell=bash
# System packages and third-party sources, fetched when they are missing.

ROOT=$PWD

say() { printf '== %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

# Its derivatives have apt too, but other packages and other archives.
on_debian() { grep -qsx 'ID=debian' /etc/os-release; }

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# apt_get ARGUMENT...: waits up to ten minutes for another apt, such as a new machine's own update. apt's option for that
# covers only one of its locks.
apt_get() {
  local complaints tries
  for ((tries = 0; tries < 120; ++tries)); do
    { complaints=$(as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@" 2>&1 >&3); } 3>&1 && return
    [[ $complaints == *'Could not get lock'* ]] || break
    ((tries > 0)) || say "Waiting for another apt to finish"
    sleep 5
  done
  printf '%s\n' "$complaints" >&2
  return 1
}

# need PACKAGE...: installs those Debian packages that are not there yet.
need() {
  if ! on_debian; then
    say "This is not Debian, so nothing is installed for you. The build needs the likes of: $*"
    return
  fi
  local package missing=()
  for package in "$@"; do
    [[ $package == nodejs || $package == npm ]] && command -v "${package%js}" >/dev/null && continue
    [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  say "Installing ${missing[*]}"
  apt_get -qq update || say "Some package lists could not be updated; trying with the rest."
  apt_get -q -y --no-install-recommends install "${missing[@]}"
}

# Prints the machine's own mirror of Debian's main archive, which is known by what its release file says.
debian_mirror() {
  on_debian || return 1
  # shellcheck disable=SC2016 # apt fills it in.
  local query=(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian') mirrors
  [[ -n $("${query[@]}") ]] || apt_get -qq update >&2
  mirrors=$("${query[@]}")
  [[ -n $mirrors ]] && echo "${mirrors%%$'\n'*}"
}

# debian_source SUITE PACKAGE FOLDER: downloads a source package, without touching the system's configuration.
debian_source() {
  local suite=$1 package=$2 folder=$3 mirror
  mirror=$(debian_mirror) || return 1
  mkdir -p "$folder"/{parts,lists/partial,cache}
  printf 'Types: deb-src\nURIs: %s\nSuites: %s\nComponents: main\nSigned-By: %s\n' \
    "$mirror" "$suite" /usr/share/keyrings/debian-archive-keyring.gpg >"$folder/parts/source.sources"
  local options=(-qq -o Dir::Etc::sourcelist=/dev/null -o "Dir::Etc::sourceparts=$folder/parts"
    -o "Dir::State::lists=$folder/lists" -o "Dir::Cache=$folder/cache" -o "APT::Sandbox::User=$(id -un)")
  (cd "$folder" && apt-get "${options[@]}" update && apt-get "${options[@]}" source --download-only "$package") >&2
}

has_hash() { [[ -f $1 && $(cmake -E sha256sum "$1") == "$2"* ]]; }

# fetch_source NAME VARIABLE SUITE PACKAGE DEBIAN_HASH UPSTREAM_URL UPSTREAM_HASH: sets VARIABLE to a folder with
# the source: the one that it already names, else Debian's, else the upstream release.
fetch_source() {
  local name=$1 variable=$2 folder=$ROOT/build/sources/$1 download=$ROOT/build/sources/$1.download archive
  if [[ -n ${!variable:-} ]]; then
    [[ -d ${!variable} ]] || fail "$variable names no folder: ${!variable}"
    return
  fi
  if [[ ! -d $folder ]]; then
    say "Fetching the source of $name"
    rm -rf "$download"
    mkdir -p "$download/unpacked"
    if debian_source "$3" "$4" "$download"; then
      archive=$(echo "$download"/*.orig.tar.?z)
      has_hash "$archive" "$5" || fail "Debian's source of $name does not have the expected SHA-256."
    else
      archive=$download/upstream
      need curl ca-certificates
      curl -fsSL -o "$archive" "$6" || fail "Could not fetch $name. Set $variable to a folder with its source."
      has_hash "$archive" "$7" || fail "The release of $name does not have the expected SHA-256."
    fi
    tar -xf "$archive" -C "$download/unpacked" --strip-components=1 --no-same-owner
    mv "$download/unpacked" "$folder"
    rm -rf "$download"
  fi
  printf -v "$variable" %s "$folder"
}

fetch_imgui() {
  fetch_source imgui-1.90.1 CFSCOPE_IMGUI_DIR trixie imgui=1.90.1+ds-1 \
    ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c \
    https://github.com/ocornut/imgui/archive/refs/tags/v1.90.1.tar.gz \
    21dcc985bb2ae8fe48047c86135dbc438d6980a8f2e08babbda5be820592f282
}

fetch_gmp() {
  fetch_source gmp-6.2.1 CFSCOPE_GMP_DIR bookworm gmp/bookworm \
    471b9e463e04362a0124f215afc5f0a4b99caedeeb62634c61bbc12988efa64c \
    https://ftp.gnu.org/gnu/gmp/gmp-6.2.1.tar.xz \
    fd4829912cddd12f84181c3451cc752be224643e87fac497b69edddadc49b4f2
}

# For Windows. Debian keeps the upstream archive as it is.
fetch_glfw() {
  local hash=f30f42e05f11e5fc62483e513b0488d5bceeab7d9c5da0ffe2252ad81816c713
  fetch_source glfw-3.3.8 CFSCOPE_GLFW_DIR bookworm glfw3/bookworm $hash \
    https://github.com/glfw/glfw/archive/refs/tags/3.3.8.tar.gz $hash
}
