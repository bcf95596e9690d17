#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print a directory whose userland/ has Debian's two daemons and systemd for the arm64 VM.
# It has only the files that they load, as the whole packages are slow to unpack there.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/../rig/lib.sh"

LIB=usr/lib/aarch64-linux-gnu
FILES=(usr/sbin/{LCDd,lcd4linux} usr/bin/lcdproc "$LIB/lcdproc/MtxOrb.so" bin/systemctl
	lib/systemd/{systemd,system/{lcdproc,lcd4linux}.service})

# add_libraries FROM TO FILE
add_libraries() {
	local name

	for name in $(readelf -d "$3" 2>/dev/null | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		[[ ! -e $2/$name ]] || continue
		cp "$(find "$1" -name "$name" -print -quit)" "$2/$name"
		add_libraries "$1" "$2" "$2/$name"
	done
}

fill() {
	local all=$1/all userland=$1/userland packages file

	packages=$("$ROOT/tests/rig/fetch-userland.sh" daemons lcdproc lcd4linux systemd)
	mkdir "$all" "$userland"
	tar -C "$all" -xf "$packages/daemons.tar"
	(cd "$all" && cp --parents -t "$userland" "${FILES[@]}")
	for file in "${FILES[@]}"; do
		add_libraries "$all" "$userland/$LIB" "$userland/$file"
	done
	mv "$userland/$LIB"/ld-linux* "$userland/lib"
	rm -r "$all"
}

need binutils=readelf
cached "daemons-$(sha256sum <"$0" | cut -c1-8)" fill
