# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2317 # guest.sh calls the tests, and reads their variables
# Displays that are bound: their files in /dev, and their health.

system_state() {
	find /boot /etc /dev/lcd* -exec stat -c '%n %a %s %y %z' {} +
	cat "$PANELS/sim0/text" /proc/modules
	dmesg | wc -l
}

healthy() {
	local before

	config dtoverlay=textlcd-gpio dtparam=spi=on dtoverlay=textlcd-i2c:addr=0x27 \
		'dtoverlay=textlcd-spi # rear'
	plug sim1 plug=hd44780u backpack=1
	plug sim2 plug=amc1602a
	bind_gpio lcd-good
	show_node lcd-backpack lcd-spi
	bind i2c 1-0027
	bind spi spi0.0
	sleep 1
	grep -q '[a-z]' "$PANELS/sim0/text" || fail 'there is no banner to keep'

	before=$(system_state)
	finds 0 'ok: /dev/lcd is lcd-good: 16x2, hd44780u, gpio4.' 'ok: /dev/lcd1 is 1-0027' \
		'ok: /dev/lcd2 is spi0.0' 'No problem found.' '!unseen' 'line 4 ends in a comment'
	sleep 1
	is "$(system_state)" "$before"
}

controls_in_a_label() {
	bind_gpio lcd-labelled
	finds 0 '(a\x1b[2J\x9b)'
}

stock_driver() {
	local module

	for module in charlcd hd44780_common hd44780; do
		insmod /lib/modules/$module.ko
	done
	config dtoverlay=hd44780-lcd
	show_node lcd-plain
	bind platform lcd-plain hd44780
	finds 1 "The kernel's own hd44780 driver has /dev/lcd" "echo 'blacklist hd44780'"

	show_node lcd-backpack
	plug sim1 plug=hd44780u backpack=1
	bind i2c 1-0027
	finds 1 'hd44780 driver has /dev/lcd' 'textlcd has /dev/lcd1'
	options='-d /dev/lcd1 doctor'
	finds 0 'note: The driver hd44780 holds lcd-plain'

	unbind_all
	rmmod hd44780
	bind platform lcd-plain textlcd-gpio
	bind i2c 1-0027
	options=
	finds 0 '/dev/lcd is lcd-plain'
}

ordinary_file() {
	echo Hello >/dev/lcd
	finds 2 '/dev/lcd is an ordinary file' 'no dtoverlay= line'
	bind_gpio lcd-good
	finds 1 '/dev/lcd is an ordinary file' 'sudo rm /dev/lcd' '!ok:'
	is "$(cat /dev/lcd)" Hello
	rm /dev/lcd
	finds 1 'has made /dev/lcd, but it is not there'
}

another_name() {
	bind_gpio lcd-good
	options='-d /dev/lcd7 doctor'
	finds 1 '/dev/lcd7 does not exist' 'textlcd has /dev/lcd;'
	options='-d /dev/null doctor'
	finds 1 "/dev/null is not one of textlcd's displays"
	ln -s /dev/lcd /tmp/front
	options='-d /tmp/front doctor'
	finds 0
}

no_permission() {
	bind_gpio lcd-good
	user=pi
	finds 1 'no permission to use /dev/lcd: its group is root, its mode 600' 'rule is missing'
	mkdir -p /usr/lib/udev/rules.d
	cp "$FILES/60-textlcd.rules" /usr/lib/udev/rules.d
	finds 1 'sudo udevadm trigger'
	chgrp video /dev/lcd
	chmod 660 /dev/lcd
	finds 1 'sudo usermod -aG video pi'

	# The user joins while logged in.
	mkfifo -m 666 /tmp/turn
	su pi -c 'echo >/tmp/turn; until grep -q :pi /etc/group; do sleep 1; done
		lcdctl doctor' >/tmp/output 2>&1 &
	read -r _ </tmp/turn
	sed -i 's/^video.*/&pi/' /etc/group
	wait
	grep -q 'cure: Log in again' /tmp/output || fail "$(cat /tmp/output)"

	finds 0 'ok: /dev/lcd' "unseen: The kernel's log" 'No problem found in what could be seen'
}

# A controller with I2C of its own is never read, so it binds at a wrong address.
rising_errors() {
	show_node lcd-grove
	plug sim1 plug=aip31068 native=1 addr=0x3c
	bind i2c 1-003e
	sleep 30
	finds 1 'and the count is rising' 'bus error -ENXIO' 'doctor --scan 1 ' '!ok:'
	echo addr=0x3e >"$PANELS/sim1/ctl"
	sleep 6
	finds 0 'ok: /dev/lcd' 'but none in the last 6 seconds'
}

warnings_in_the_log() {
	plug sim0 plug=hd44780u db7=0
	bind_gpio lcd-read
	printf '\377a' >/dev/lcd
	finds 0 'the busy flag does not work' 'R/W is not connected' 'is not UTF-8' 'iconv'
}

bad_arguments() {
	local words

	for words in --scan '--scan x' '--scan -1' '--scan 1 2' 1 '--fix 1'; do
		# shellcheck disable=SC2086 # several words
		lcdctl doctor $words 2>/dev/null
		is "$words $?" "$words 2"
	done
}

run_tests healthy controls_in_a_label stock_driver ordinary_file another_name no_permission \
	rising_errors warnings_in_the_log bad_arguments
