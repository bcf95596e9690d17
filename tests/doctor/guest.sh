#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2317 # the tests, which run_tests() calls by name, use these
# In the VM: set up an installed system, and run the tests in the files beside this one.

FILES=/bin/doctor
PANELS=/sys/kernel/debug/lcdsim
TREE=/sys/firmware/devicetree/base
BOOT=/boot/firmware
SHARE=/usr/local/share/textlcd
MODULES=/lib/modules/$(uname -r)
shown='' bound='' output='' user='' options=''

# shellcheck source=tests/vm/checks.sh
. $FILES/checks.sh

fail() {
	printf '# %s\n' "$@"
	ok=
}

# finds COUNT TEXT...: the doctor reports COUNT problems, each with a cure, and prints
# each TEXT, but none that starts with '!'.
# The doctor is run as $user if that is set, and with $options.
finds() {
	local want=$1 problems=0 cures=0 status raw word

	shift
	if [ "$user" ]; then
		raw=$(su "$user" -c "lcdctl ${options:-doctor}" 2>&1)
	else
		# shellcheck disable=SC2086 # several words
		raw=$(lcdctl ${options:-doctor} 2>&1)
	fi
	status=$?

	output=
	set -f
	for word in $raw; do
		output="$output$word "
		[ "$word" != PROBLEM: ] || problems=$((problems + 1))
		[ "$word" != cure: ] || cures=$((cures + 1))
	done
	set +f

	[ "$problems $cures $status" = "$want $want $((want > 0))" ] ||
		fail "$problems problems, $cures cures and status $status, not $want: $output"
	for word; do
		case $word in
		!*) [ "${output#*"${word#!}"}" = "$output" ] || fail "'${word#!}' is in: $output" ;;
		*) [ "${output#*"$word"}" != "$output" ] || fail "'$word' is not in: $output" ;;
		esac
	done
	[ -z "${VERBOSE:-}" ] || printf '%s\n\n' "$raw"
}

# config LINE...
config() {
	printf '%s\n' "$@" >$BOOT/config.txt
}

# show_node NAME...: make these nodes visible in sysfs.
show_node() {
	local name path

	for name; do
		for path in $NODES; do
			case $path in
			*/"$name" | */"$name"@*) umount "$path" && shown="$shown $path" ;;
			esac
		done
	done
}

# bind BUS DEVICE [DRIVER]: let a driver probe it. That may fail.
bind() {
	local driver=/sys/bus/$1/drivers/${3:-textlcd-$1}

	echo "$2" 2>/dev/null >"$driver/bind"
	bound="$bound $driver/$2"
}

# bind_gpio NAME
bind_gpio() {
	show_node "$1"
	bind platform "$1" textlcd-gpio
}

# plug PANEL SETTING...
plug() {
	local panel=$1

	shift
	echo "$* power=1" >"$PANELS/$panel/ctl"
}

unbind_all() {
	local device

	for device in $bound; do
		[ ! -e "$device" ] || echo "${device##*/}" >"${device%/*}/unbind"
	done
	bound=
}

# run_tests TEST...: each starts with no display, and a config.txt that has no line for one.
run_tests() {
	local test path

	for test; do
		ok=1 user='' options=''
		config dtparam=audio=on
		plug sim0 plug=hd44780u
		"$test"
		unbind_all
		for path in $shown; do
			mount --bind /tmp/nothing "$path"
		done
		shown=
		[ "$ok" ] || failed=1
		echo "$([ "$ok" ] || echo 'not ')ok doctor_$test"
	done
}

install_modules() {
	mkdir -p "$MODULES/updates/dkms"
	cp /lib/modules/textlcd*.ko "$MODULES/updates/dkms"
	depmod
}

insmod /lib/modules/lcdsim.ko
for bus in platform spi i2c; do
	echo 0 >/sys/bus/$bus/drivers_autoprobe
done

NODES=$(find $TREE -type d -name 'lcd-*')
mkdir -p /tmp/nothing /etc/modprobe.d $BOOT $SHARE
for path in $NODES; do
	mount --bind /tmp/nothing "$path"
done

cp -R $FILES/overlays $BOOT
cp -R $FILES/overlays $SHARE
cp $FILES/firmware-overlays.sh $SHARE/firmware-overlays
cp $FILES/diagnose-build.sh $SHARE/diagnose-build
printf 'root:x:0:0::/:/bin/sh\npi:x:1000:1000::/:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\nvideo:x:44:\npi:x:1000:\n' >/etc/group

# shellcheck source=tests/doctor/kernel.sh
. $FILES/kernel.sh
# shellcheck source=tests/doctor/config.sh
. $FILES/config.sh
# shellcheck source=tests/doctor/device.sh
. $FILES/device.sh
# shellcheck source=tests/doctor/scan.sh
. $FILES/scan.sh

# Last, since it cannot be undone.
run_tests unsigned_module
finish
