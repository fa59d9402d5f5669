#!/usr/bin/env bash
# Runs ./build.sh with these arguments on a copy of the checkout, in a bare Debian 13 that is kept in build/debian13.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=.tools/builds.sh
source .tools/builds.sh

root=$ROOT/build/debian13
need debootstrap debian-archive-keyring rsync git
if [[ ! -e $root/cfscope ]]; then
  mirror=$(debian_mirror) || fail "Debian 13 is fetched from the machine's own Debian mirror, and there is none."
  as_root debootstrap --variant=minbase trixie "$root" "$mirror"
  # Nothing in it is worth waiting for the disk.
  echo force-unsafe-io | as_root tee "$root/etc/dpkg/dpkg.cfg.d/unsafe-io" >/dev/null
fi
as_root cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
# By content, so that only what has changed is built again.
as_root rsync --recursive --links --perms --checksum --delete --exclude={/build,/dist,/.git} ./ "$root/cfscope"
[[ -d $root/cfscope/.git ]] || as_root git init --quiet "$root/cfscope"

# The mounts and processes belong to namespaces of their own, and end with the command.
# shellcheck disable=SC2016 # The inner shell fills them in.
as_root unshare --mount --pid --fork --kill-child bash -ec '
  mount --bind "$0" "$0"
  mount -t proc proc "$0/proc"
  mount --rbind /dev "$0/dev"
  exec chroot "$0" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"' \
  "$root" ${CMAKE_BUILD_PARALLEL_LEVEL:+"CMAKE_BUILD_PARALLEL_LEVEL=$CMAKE_BUILD_PARALLEL_LEVEL"} /cfscope/build.sh "$@"
