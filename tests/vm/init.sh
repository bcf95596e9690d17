#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The VM's process 1: run /command, judge the kernel log, power off.

COMPLAINTS='WARNING:|BUG:|UBSAN:|Call [Tt]race:|Division by zero|blocked for more than'

/bin/busybox --install -s /bin
export PATH=/bin
mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs sys /sys
mount -t debugfs debug /sys/kernel/debug
cd /tmp || exit

sh /command
status=$?

# The taint flags for an oops, a warning, a bad page and a soft lockup.
if [ $(($(cat /proc/sys/kernel/tainted) & (1 << 7 | 1 << 9 | 1 << 5 | 1 << 14))) != 0 ] ||
	dmesg | grep -Eq "$COMPLAINTS"; then
	echo "The kernel complained:"
	dmesg | grep -E -B3 -A60 -m3 "$COMPLAINTS"
	status=1
fi

# LINES is set for an interactive run, where nobody reads the status.
[ -n "${LINES:-}" ] || echo "vm-exit $status"
poweroff -f
