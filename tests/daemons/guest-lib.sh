# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the tests of lcdserial in the VM: the panel, the port, and assertions.

# shellcheck source=tests/vm/checks.sh
. /bin/checks.sh

PORT=/run/lcdserial/port
ok=1

fail() {
	printf '# %s\n' "$*"
	ok=
}

# matches TEXT PATTERN: every line of TEXT matches PATTERN whole.
matches() {
	is "$(printf '%s\n' "$1" | grep -Evx -m 3 -e "$2" | sed 's/^/line: /')" ''
}

# shows LINE: wait for a frame, and compare the glass in the form of print-glass.c.
shows() {
	usleep 400000
	is "$(print-glass <$SIM/state)" "$1"
}

glass_matches() {
	matches "$(print-glass <$SIM/state)" "$1"
}

# plug NODE [SETTINGS]: a new module, with the access that udev would give.
plug() {
	node=$1
	echo "plug=hd44780u ${2:-} power=1" >$SIM/ctl
	echo "$node" >$DRIVER/bind
	chgrp video /dev/lcd
	chmod 660 /dev/lcd
}

unplug() {
	echo "$node" >$DRIVER/unbind
	is "$(cat $SIM/breaches)" ''
}

# send FORMAT: as a client that then closes the port.
send() {
	# shellcheck disable=SC2059 # for its escapes
	printf "$1" >$PORT
}

# stop PID [SIGNAL]: and wait until it has gone.
stop() {
	kill "-${2:-TERM}" "$1"
	while grep -qs '^State:.[^Z]' "/proc/$1/status"; do
		usleep 200000
	done
}

# start_lcdserial [OPTION]...: as a user who is not root.
# shellcheck disable=SC2120 # the tests have options for it
start_lcdserial() {
	su service -c "lcdserial -b -g video $* $PORT" 2>/tmp/log
	lcdserial=$(pidof lcdserial)
}

# report NAME: print the result of the checks since the last report.
report() {
	[ -n "$ok" ] || failed=1
	echo "$([ -n "$ok" ] || echo 'not ')ok $1"
	ok=1
}

# run_with_lcdserial TEST NODE [SETTINGS]
run_with_lcdserial() {
	plug "$2" "${3:-}"
	start_lcdserial
	"$1"
	stop "$lcdserial"
	unplug
	report "$1 on $2"
}
