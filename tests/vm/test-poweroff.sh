#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A real power-off, with writers still going: each bus's last words reach the glass.

# shellcheck source=tests/rig/check.sh
. "$(dirname "$0")/../rig/check.sh"

# Each clear is still waiting for its redraw as the machine goes down.
# shellcheck disable=SC2016 # for the VM's shell
GUEST='
cd /sys/kernel/debug/lcdsim
echo plug=amc1602a power=1 report=1 >sim0/ctl
echo plug=hd44780u backpack=1 cols=20 rows=4 power=1 report=1 >sim1/ctl
echo cols=8 report=1 >sim2/ctl
for device in /sys/bus/spi/devices/* /sys/bus/i2c/devices/*; do
	case $(readlink $device/of_node) in
	*/spi@0 | */second-i2c@27) echo ${device##*/} >$device/subsystem/drivers_probe ;;
	esac
done
echo third >/sys/bus/platform/drivers_probe
exec 3>/dev/lcd 4>/dev/lcd1 5>/dev/lcd2
for fd in 3 4 5; do printf "running\nrunning" >&$fd; done
for fd in 3 4 5; do printf "\fbye" >&$fd; done
echo vm-exit 0
exec poweroff -f'

goes_down() {
	"$ROOT/tests/rig/vm.sh" -f "$ROOT/tests/vm/load.sh" "$ROOT/tests/vm/suite.dts" \
		load.sh sh -c "$GUEST" >"$tmp/console"
}

check poweroff_completes goes_down
for panel in 0:spi 1:i2c 2:gpio; do
	check "poweroff_shows_the_last_picture_on_${panel#*:}" \
		grep -Ex ".*sim${panel%:*} at power-off: \|bye[ |]*, 0 breaches" "$tmp/console"
done
