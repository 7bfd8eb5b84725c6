#!/usr/bin/env bash
# Usage, as root: elsewhere.sh CHECKOUT SUITE PICTURE
# Runs the README's two commands on a fresh clone of CHECKOUT, in a new minimal Debian root, and
# saves what `./dev run` drew there as PICTURE. DIORAMA_SAMPLES is passed on.
set -euo pipefail

checkout=$1 suite=$2 picture=$3
root=$(mktemp -d "${TMPDIR:-/var/tmp}/diorama-$suite-XXXXXX")
trap 'rm -rf --one-file-system "$root"' EXIT
chmod 755 "$root"

# Everything is mounted in a namespace of its own, which is gone before the root is removed.
apart() { unshare --mount --pid --fork --kill-child "$@"; }

inside() {
    # shellcheck disable=SC2016 # The inner shell expands these.
    apart sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; exec chroot "$0" "$@"' \
        "$root" env -i -C /diorama HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \
        DIORAMA_SAMPLES=/samples ${http_proxy:+"http_proxy=$http_proxy"} "$@"
}

echo "Making a Debian $suite root in $root"
apart debootstrap --variant=minbase "$suite" "$root" >/dev/null
cp /etc/hosts "$root/etc/"
git -C "$checkout" -c safe.directory="$checkout" bundle create --quiet "$root/diorama.bundle" HEAD
git -c advice.detachedHead=false clone --quiet "$root/diorama.bundle" "$root/diorama"
[[ ! -d ${DIORAMA_SAMPLES:-} ]] || cp -r "$DIORAMA_SAMPLES" "$root/samples"

inside ./dev run
cat "$root/diorama/build/archipelago.png" >"$picture"
inside ./dev test
echo "Both commands pass on Debian $suite. The first drew $picture"
