# shellcheck shell=bash
# Installs the programs and libraries that a build lacks: with apt on Debian and its family, or else from conda-forge.
# These scripts must run under the bash 3.2 of macOS, where `set -u` takes an empty array for an unset one.

ROOT=$PWD
CONDA_ENV=$ROOT/build/env

say() { printf '== %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

has() { command -v "$1" >/dev/null; }
on_debian() { grep -qsx 'ID=debian' /etc/os-release; }
on_debian_12() { on_debian && grep -qsx 'VERSION_ID="12"' /etc/os-release; }
in_debian_family() { grep -Eqs '^ID(_LIKE)?=.*(debian|ubuntu)' /etc/os-release && has apt-get; }
can_be_root() { ((EUID == 0)) || { has sudo && { id -nG | grep -Eqw 'sudo|admin|wheel' || sudo -n true 2>/dev/null; }; }; }
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# CFSCOPE_TOOLS=conda takes everything from conda-forge, for a system whose own tools are too old.
only_conda() { [[ $CFSCOPE_TOOLS == conda ]]; }
uses_apt() { ! only_conda && in_debian_family && can_be_root; }

# The environment comes last on the path, so that the user's own tools are used as they are.
if only_conda; then PATH=$CONDA_ENV/bin:$PATH; else PATH=$PATH:$CONDA_ENV/bin; fi
export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}$CONDA_ENV
export PKG_CONFIG_PATH=${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$CONDA_ENV/lib/pkgconfig:$CONDA_ENV/share/pkgconfig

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

install_with_apt() {
  say "Installing $*"
  apt_get -qq update || say "Some package lists could not be updated; trying with the rest."
  apt_get -q -y --no-install-recommends install "$@" || fail "apt could not install $*."
}

sign_of() { awk -v package="$1" '$1 == package { print $2 }' .tools/packages.txt; }
conda_names_of() { awk -v package="$1" '$1 == package { for (i = 3; i <= NF; ++i) print $i }' .tools/packages.txt; }
conda_program() { type -P micromamba mamba conda "${MAMBA_EXE:-micromamba}" "${CONDA_EXE:-conda}" | sed -n 1p; }

# conda_install FOLDER SPECIFICATION...
conda_install() {
  local conda folder=$1 verb=create
  shift
  conda=$(conda_program) || true
  [[ -n $conda ]] || fail "Install micromamba (https://mamba.readthedocs.io) and run this again; it will fetch $*."
  [[ ! -d $folder/conda-meta ]] || verb=install
  say "Installing $* from conda-forge into ${folder#"$ROOT"/}"
  "$conda" "$verb" --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@" >&2 ||
    fail "$conda could not install $*."
  hash -r
}

# install_from_conda PACKAGE...: takes Debian's names, and installs the versions that environment.yml pins.
install_from_conda() {
  local package name pins=()
  for name in $(for package in "$@"; do conda_names_of "$package"; done | sort -u); do
    pins+=("$(sed -n "s/^  - \($name=.*\)/\1/p" environment.yml)")
  done
  conda_install "$CONDA_ENV" "${pins[@]}"
}

# The compiler from conda-forge sees none of the system's own libraries.
compiler_sees_system() { uses_apt || { ! only_conda && has c++ && [[ $(command -v c++) != "$CONDA_ENV"/* ]]; }; }

is_present() {
  local sign root
  sign=$(sign_of "$1")
  if [[ $sign == */* ]]; then
    [[ ! -e $CONDA_ENV/$sign ]] || return 0
    compiler_sees_system || return 1
    for root in /usr /usr/local /opt/homebrew /opt/local; do [[ ! -e $root/$sign ]] || return 0; done
  elif [[ -n $sign ]] && only_conda; then
    [[ -e $CONDA_ENV/bin/$sign ]]
    return
  elif [[ -n $sign ]] && has "$sign"; then
    return 0
  fi
  in_debian_family && [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]
}

# need PACKAGE...: takes Debian's names, installs those that are missing, and stops if it cannot.
need() {
  local package missing=()
  for package in "$@"; do is_present "$package" || missing+=("$package"); done
  ((${#missing[@]} > 0)) || return 0
  if uses_apt; then
    install_with_apt "${missing[@]}"
    return
  fi
  for package in "${missing[@]}"; do
    [[ -n $(conda_names_of "$package") ]] || fail "This needs $package, which build.sh can install only with apt, as root."
  done
  install_from_conda "${missing[@]}"
}

# want PACKAGE...: is like need, but goes on without those that only apt can install.
want() {
  local package available=()
  for package in "$@"; do
    if uses_apt || [[ -n $(conda_names_of "$package") ]]; then available+=("$package"); fi
  done
  need "${available[@]}"
}
