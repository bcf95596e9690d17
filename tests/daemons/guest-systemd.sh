#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# lcdserial.service and the daemons' own units, under Debian's systemd.
#
# systemd must be process 1 and its root a mount point. So the script runs itself in
# new namespaces: "boot" starts systemd there, and "inside" runs the tests beside it.

# shellcheck source=tests/daemons/guest-lib.sh
. /bin/daemons/guest-lib.sh

prepare() {
	local target

	rm -r /run/lcdserial
	mkdir -p /etc/default /etc/systemd/system /mnt /var/tmp
	cp /bin/daemons/lcdserial.service /lib/systemd/system
	for target in sysinit basic multi-user; do
		printf '[Unit]\nAllowIsolate=yes\n' >/lib/systemd/system/$target.target
	done
	echo ID=debian >/etc/os-release
	# Without this it is a first boot, which enables every unit.
	printf '%032d\n' 1 >/etc/machine-id
}

boot() {
	mount --rbind / /mnt
	mount -t proc proc /mnt/proc
	cd /mnt || exit
	mount --move . /
	exec chroot . env container=test sh -c "(sh $0 inside; echo \$? >/tmp/done) &
		exec /lib/systemd/systemd --unit=multi-user.target --log-target=null \
			--show-status=no --default-standard-output=null"
}

status() {
	awk -v name="$1:" '$1 == name { print $2 }' "/proc/$(pidof lcdserial)/status"
}

inside() {
	sleep 3
	is "$(systemctl is-enabled lcdserial) $(systemctl is-active lcdserial)" 'disabled inactive'

	# The display is late, as it can be at boot.
	systemctl -q enable --now lcdserial
	systemctl restart lcdproc
	sleep 2
	plug size-20x4 'cols=20 rows=4'
	sleep 2
	glass_matches '.* LCDproc Server .*'
	matches "$(status Uid)" '6[0-9]{4}'
	is "$(status CapBnd) $(status NoNewPrivs) $(status Seccomp)" '0000000000000000 1 2'
	is "$(stat -Lc '%G %a' $PORT)" 'video 660'
	[ "$(readlink "/proc/$(pidof lcdserial)/ns/net")" != "$(readlink /proc/1/ns/net)" ] ||
		fail 'it has the network'
	report unit_serves_lcdproc_without_root

	systemctl stop lcdproc
	systemctl restart lcd4linux
	sleep 5
	shows 'Linux|||'
	printf '\fgone' >/dev/lcd
	kill -KILL "$(pidof lcdserial)"
	sleep 8
	shows 'Linux|||'
	report unit_restarts_with_lcd4linux

	cp /bin/daemons/lcdserial.default /etc/default/lcdserial
	systemctl stop lcdserial
	[ ! -L $PORT ] || fail 'the link is left'
	systemctl start lcdserial
	echo 'cols=8 power=1' >$SIM/../sim2/ctl
	echo third >$DRIVER/bind
	chgrp video /dev/lcd1
	chmod 660 /dev/lcd1
	send '\344'
	sleep 1
	matches "$(print-glass <$SIM/../sim2/state)" '<e1>\|.*'
	systemctl stop lcdserial
	unplug
	report unit_takes_options
	finish
}

case ${1:-} in
boot) boot ;;
inside) inside ;;
*)
	prepare
	unshare -pfm sh "$0" boot &
	until [ -e /tmp/done ] || [ ! -e /proc/$! ]; do
		sleep 5
	done
	[ "$(cat /tmp/done)" = 0 ]
	;;
esac
