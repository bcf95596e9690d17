# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2317 # guest.sh calls the tests, and reads their variables
# Modules that are missing or not loaded, and nodes that are not bound.

no_module() {
	show_node lcd-good
	finds 1 "The running kernel, $(uname -r), has no module textlcd." 'as after an upgrade'
	mkdir -p "$MODULES"
	depmod
	finds 1 'sudo make install'
	mkdir -p /usr/src/textlcd-1
	cp "$FILES/dkms.conf" /usr/src/textlcd-1
	finds 1 "sudo apt install linux-headers-$(uname -r)" 'sudo dkms autoinstall'
	mkdir "$MODULES/build"
	: >"$MODULES/build/Makefile"
	finds 1 'sudo dkms autoinstall' '!headers'
}

no_module_for_the_bus() {
	show_node lcd-spi
	mkdir -p "$MODULES/updates/dkms"
	cp /lib/modules/textlcd.ko "$MODULES/updates/dkms"
	depmod
	finds 1 'has no module textlcd-spi.'
}

module_not_loaded() {
	show_node lcd-good
	install_modules
	echo 'blacklist textlcd-gpio-other' >/etc/modprobe.d/mine.conf
	finds 1 'needs the module textlcd-gpio, which is not loaded' 'sudo modprobe textlcd-gpio'
	echo 'blacklist textlcd_gpio' >/etc/modprobe.d/mine.conf
	finds 1 'blacklist in /etc/modprobe.d/mine.conf'
	rm /etc/modprobe.d/mine.conf

	modprobe -a textlcd-gpio textlcd-spi textlcd-i2c
	bind platform lcd-good textlcd-gpio
	finds 0
}

unsigned_module() {
	show_node lcd-good
	rmmod textlcd-gpio
	echo 1 >/sys/module/module/parameters/sig_enforce
	! modprobe textlcd-gpio 2>/dev/null || fail 'the kernel took an unsigned module'
	finds 1 'log: Loading of unsigned module is rejected' '"Secure Boot"'
}

no_answer() {
	show_node lcd-backpack
	plug sim1 plug=hd44780u backpack=1 addr=0x3f
	bind i2c 1-0027
	finds 1 '1-0027 is not bound to textlcd-i2c' 'no answer at address 0x27' 'doctor --scan 1 '
	user=pi
	finds 1 '1-0027 is not bound' "unseen: The kernel's log" 'again with sudo' '!no answer'
}

no_answer_without_a_node() {
	plug sim1 plug=hd44780u
	echo hd44780-pcf8574 0x26 >/sys/bus/i2c/devices/i2c-3/new_device
	bind i2c 3-0026
	finds 1 'no answer at address 0x26' 'doctor --scan 3 '
	plug sim1 plug=hd44780u backpack=1 addr=0x26
	bind i2c 3-0026
	finds 0 '/dev/lcd is 3-0026'
	echo 0x26 >/sys/bus/i2c/devices/i2c-3/delete_device
}

pin_in_use() {
	bind_gpio lcd-good
	bind_gpio lcd-rival
	finds 1 'lcd-rival is not bound' '-EBUSY: cannot get enable-gpios' 'else has that pin' \
		'ok: /dev/lcd is lcd-good'
}

bad_properties() {
	bind_gpio lcd-bad-rom
	finds 1 'lcd-bad-rom: error -EINVAL: hit,character-rom' 'Correct that parameter'
	bind_gpio lcd-no-rs
	finds 2 'cannot get rs-gpios' 'Correct the pin_ parameters'
}

# A program can write to the log, but not in the kernel's name.
never_probed() {
	show_node lcd-good
	echo 'textlcd-gpio lcd-good: error -EBUSY: cannot get it' >/dev/kmsg
	finds 1 'lcd-good is not bound' 'no known reason' '!log: '
}

deferred_probe() {
	show_node lcd-waiting
	echo lcd-waiting >/sys/bus/platform/drivers_probe
	finds 1 'lcd-waiting is waiting for another device' 'cannot get enable-gpios'
}

refused_by_spi() {
	show_node lcd-mode-3
	finds 1 'no device of /sim2/spi-aux/lcd-mode-3@0' 'unsupported mode bits' 'Take spi-cpha'
	show_node lcd-same-cs
	finds 2 'chipselect 0 already in use' 'Give another cs' '!I2C'
	show_node lcd-high-cs
	finds 3 'cs9 >= max 8' 'Give a lower cs'
}

address_twice() {
	show_node lcd-second
	finds 1 'no device of /sim1/i2c-crowded/lcd-second@27' 'Another device has that address'
}

no_bus() {
	show_node lcd-bus-off
	finds 1 'on a bus that is switched off' 'Switch /i2c-off on'
	show_node lcd-no-adapter
	finds 2 'on a bus that has no driver' 'Load the module for brcm,bcm2835-i2c'
}

no_node_and_no_firmware() {
	show_node lcd-disabled
	mv /boot /tmp/boot
	finds 1 'told of no display' 'is the boot partition mounted?'
	mv /tmp/boot /boot
}

run_tests no_module no_module_for_the_bus module_not_loaded no_answer no_answer_without_a_node \
	pin_in_use bad_properties never_probed deferred_probe refused_by_spi address_twice no_bus \
	no_node_and_no_firmware
