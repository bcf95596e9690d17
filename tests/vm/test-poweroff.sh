#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A real power-off and a reboot, with writers still going: each bus's last words reach the glass.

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
cd /sys/class/misc
eval "$1"
echo vm-exit 0
exec $0 -f'

# goes_down poweroff|reboot SCRIPT
goes_down() {
	"$ROOT/tests/rig/vm.sh" -f "$ROOT/tests/vm/load.sh" "$ROOT/tests/vm/suite.dts" \
		load.sh sh -c "$GUEST" "$@" >"$tmp/console"
}

# ends_with PANEL GLASS LIGHT
ends_with() {
	grep -Ex ".*sim$1 at the end: \|$2[ |]*, light $3, 0 breaches" "$tmp/console" ||
		! cat "$tmp/console"
}

check poweroff_completes goes_down poweroff :
for panel in 0:spi 1:i2c 2:gpio; do
	check "poweroff_shows_the_last_picture_on_${panel#*:}" ends_with "${panel%:*}" bye on
done

# shellcheck disable=SC2016 # for the VM's shell
CHOICES='
for lcd in lcd*; do
	case $(cat $lcd/wiring) in
	spi) echo blank >$lcd/shutdown ;;
	i2c) echo message >$lcd/shutdown; printf "\033[L-\033[Ld\033[LL" >/dev/$lcd ;;
	*) echo message >$lcd/shutdown; printf "Safe to\nunplug\nthe power\n" >$lcd/poweroff_message
		echo "Back in a minute or two" >$lcd/reboot_message ;;
	esac
done'

check poweroff_completes_with_messages goes_down poweroff "$CHOICES"
check poweroff_can_go_blank_and_dark ends_with 0 '[~|]*' off
check poweroff_shows_its_message_whatever_the_modes ends_with 1 Halted on
check poweroff_shows_the_users_message ends_with 2 'Safe to \|unplug' on

check reboot_completes goes_down reboot "$CHOICES"
check reboot_can_go_blank_and_dark ends_with 0 '[~|]*' off
check reboot_has_its_own_message ends_with 1 Reboot on
check reboot_wraps_the_users_message_and_drops_the_rest ends_with 2 'Back in \|a minute' on
