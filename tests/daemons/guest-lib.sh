# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the tests of lcdserial in the VM: the panel, the port, and assertions.

SIM=/sys/kernel/debug/lcdsim/sim0
DRIVER=/sys/bus/platform/drivers/textlcd-gpio
PORT=/run/lcdserial/port

fail() {
	printf '# %s\n' "$*"
	touch /tmp/wrong /tmp/failed
}

# is GOT WANT
is() {
	[ "$1" = "$2" ] || fail "got '$1', not '$2'"
}

# matches TEXT PATTERN: every line does, from end to end.
matches() {
	is "$(printf '%s\n' "$1" | grep -Evx -m 3 -e "$2" | sed 's/^/line: /')" ''
}

# glass LINE: as look.c prints it, once a daemon has had the time for a frame.
glass() {
	usleep 400000
	is "$(look <$SIM/state)" "$1"
}

glass_matches() {
	matches "$(look <$SIM/state)" "$1"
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

# serve [OPTION]...: start lcdserial, without root.
# shellcheck disable=SC2120 # the tests have options for it
serve() {
	su bridge -c "lcdserial -b -g video $* $PORT" 2>/tmp/log
	bridge=$(pidof lcdserial)
}

verdict() {
	echo "$([ ! -e /tmp/wrong ] || echo 'not ')ok $1"
	rm -f /tmp/wrong
}

# run TEST NODE [SETTINGS]
run() {
	plug "$2" "${3:-}"
	serve
	"$1"
	stop "$bridge"
	unplug
	verdict "$1 on $2"
}
