#!/usr/bin/env bash
# bare.sh SYSTEM ARGUMENT...: runs ./build.sh on a copy of the checkout, in a bare system that is kept in build/SYSTEM.
#   debian13  is Debian 13 with nothing installed. The command runs as root.
#   conda     has no compiler and no apt, and does not call itself Debian. It has what any Linux desktop has (an X server
#             and Mesa), and micromamba. The command runs as a user without root.
set -eo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

system=$1
shift
root=$ROOT/build/$system
user=0
[[ $system == debian13 ]] || user=1000

make_root() {
  local extra=ca-certificates
  [[ $system == debian13 ]] || extra+=,xvfb,libgl1-mesa-dri,libegl1
  as_root debootstrap --variant=minbase --include=$extra trixie "$root" "${CFSCOPE_DEBIAN_MIRROR:-$DEBIAN_ARCHIVE}"
  # Nothing in it is worth waiting for the disk.
  echo force-unsafe-io | as_root tee "$root/etc/dpkg/dpkg.cfg.d/unsafe-io" >/dev/null
  [[ $system == conda ]] || return 0
  has micromamba || fail "This needs micromamba on the path, to copy into the bare system."
  as_root rm -f "$root"/usr/bin/{apt*,dpkg*} "$root/etc/debian_version" "$root/etc/os-release"
  echo ID=bare | as_root tee "$root/etc/os-release" "$root/usr/lib/os-release" >/dev/null
  as_root install "$(command -v micromamba)" "$root/usr/bin"
  as_root chroot "$root" /usr/sbin/useradd --uid $user guest
}

need debootstrap debian-archive-keyring rsync git
[[ -e $root/cfscope ]] || make_root
as_root cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
as_root cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/"
# By content, so that only what has changed is built again.
as_root rsync --recursive --links --perms --checksum --delete --exclude={/build,/dist,/.git,node_modules} ./ "$root/cfscope"
[[ -d $root/cfscope/.git ]] || as_root git init --quiet "$root/cfscope"
as_root mkdir -p "$root/home/guest"
as_root chown -R $user "$root/cfscope" "$root/home/guest"

# The mounts and processes belong to namespaces of their own, and end with the command.
# shellcheck disable=SC2016 # The inner shell fills them in.
as_root unshare --mount --pid --fork --kill-child bash -ec '
  mount --bind "$0" "$0"
  mount -t proc proc "$0/proc"
  mount --rbind /dev "$0/dev"
  exec chroot --userspec="$1:$1" "$0" env -i HOME=/home/guest LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
    NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt "${@:2}"' \
  "$root" $user ${CMAKE_BUILD_PARALLEL_LEVEL:+"CMAKE_BUILD_PARALLEL_LEVEL=$CMAKE_BUILD_PARALLEL_LEVEL"} /cfscope/build.sh "$@"
