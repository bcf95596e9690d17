#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print a directory whose udev.tar has Debian's udev and kmod for the arm64 VM.

# shellcheck source=tests/rig/archive.sh
. "$(dirname "$0")/archive.sh"

fill_udev() {
	local package

	mkdir "$1/root"
	for package in udev kmod libacl1 libblkid1 libc6 libcap2 libgcc-s1 libkmod2 liblzma5 \
		libpcre2-8-0 libselinux1 libssl3 libzstd1; do
		unpack "$1/root" arm64 $package
	done
	tar -C "$1/root" --exclude={share,gconv,hwdb.d} -cf "$1/udev.tar" .
	rm -r "$1/root"
}

cached udev fill_udev
