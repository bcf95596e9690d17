#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Say why DKMS cannot build for the running kernel, and what to do. It prints
# nothing if it knows of no reason.

release=$(uname -r)
origin=

# A 64-bit kernel calls itself armv8l to a program with a 32-bit personality.
is_64_over_32() {
	case $(uname -m) in
	aarch64 | armv8l) [ "$(getconf LONG_BIT)" = 32 ] ;;
	*) false ;;
	esac
}

is_pi() {
	case $release in
	*+rpt-rpi-* | *-v[678]*+) true ;;
	*) grep -qs 'Raspberry Pi' /sys/firmware/devicetree/base/model ;;
	esac
}

# raspberrypi-kernel-headers ends at Linux 6.1.21, and is gone from Trixie.
has_old_package() {
	grep -Eqs '^VERSION_CODENAME="?(bullseye|bookworm)' /etc/os-release &&
		dpkg --compare-versions "${release%%[-+]*}" le 6.1.21
}

headers_package() {
	case $release in
	*+rpt-rpi-*) echo "linux-headers-${release#*+rpt-}" ;;
	*+) ! { is_pi && has_old_package; } || echo raspberrypi-kernel-headers ;;
	*) echo "linux-headers-$release" ;;
	esac
}

if is_64_over_32; then
	cat <<-END
		The running kernel, $release, is 64-bit, but this system is 32-bit:
		it has neither headers nor a compiler for that kernel.
	END
	if is_pi; then
		echo "Use the 64-bit OS. Or, on a Pi 4 with Bookworm, add arm_64bit=0 to config.txt,"
		echo "reboot, and install textlcd again."
	else
		echo "Use a 64-bit OS, or boot a 32-bit kernel, and install textlcd again."
	fi
elif [ ! -e "/lib/modules/$release/build/Makefile" ]; then
	echo "There are no headers for the running kernel, $release."
	package=$(headers_package)
	if [ "$package" ]; then
		echo "Install them with: sudo apt install $package"
	else
		! is_pi || origin='rpi-update, '
		echo "No package has them: it is from ${origin}an older OS or a build of your own."
		echo "Boot the OS's own kernel, or link its build tree as /lib/modules/$release/build."
	fi
	echo "If the kernel has been upgraded since the last boot, reboot first."
fi
