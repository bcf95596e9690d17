#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# For debian13.sh: process 1 of new namespaces, which mounts the root and runs the command.
#
#   debian13-enter.sh ROOT CHECKOUT BUILD [NAME=VALUE]... COMMAND [ARGUMENT]...

set -euo pipefail
PATH=/usr/sbin:/usr/bin:/sbin:/bin

if (($$ != 1 || $# < 4)); then
	echo "${0##*/}: use debian13.sh" >&2
	exit 1
fi
root=$1 checkout=$2 build=$3 home=/home/tester
copy=$root$home/textlcd
shift 3

# Process 1 ignores the signals that it does not handle.
trap 'exit 130' INT
trap 'exit 143' TERM HUP

# The cache may be on a file system that is mounted nosuid.
mount --bind "$root" "$root"
mount -o remount,bind,suid "$root"
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
mount -t tmpfs tmp "$root/tmp"
for file in /etc/{hosts,resolv.conf}; do
	[[ ! -e $file ]] || cp --remove-destination "$file" "$root$file"
done

mkdir -p "$copy"
mount -t tmpfs -o mode=755 checkout "$copy"
tar -C "$checkout" --exclude=./{.git,build} -c . | tar -C "$copy" -x
mkdir "$copy/build"
chown -R --reference="$root$home" "$copy"
chown --reference="$root$home" "$build"
mount --bind "$build" "$copy/build"

# In a plain chroot, unlike on a real system, nobody may make a user namespace.
cd "$root"
mount --no-mtab --move . /
chroot . setpriv --reuid tester --regid tester --init-groups \
	env -i -C $home/textlcd HOME=$home USER=tester LANG=C.UTF-8 PATH=/usr/bin:/bin "$@"
