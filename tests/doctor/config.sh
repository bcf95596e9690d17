# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2317 # guest.sh calls the tests, and reads their variables
# config.txt and the overlays. Where the firmware would make no node, there is none.

LINE=dtoverlay=textlcd-i2c

no_line() {
	finds 1 "$BOOT/config.txt has no dtoverlay= line" "$LINE"
	config "#$LINE"
	finds 1 'line 1, the line for a display, is a comment'
	config dtoverlay=vc4-kms-v3d
	echo "$LINE,addr=0x3f" >/boot/config.txt
	finds 1 'does not read /boot/config.txt' "$BOOT/config.txt, and reboot: $LINE,addr=0x3f"
	rm /boot/config.txt
}

misspelt_line() {
	local start

	for start in 'dtoverlay = ' dt_overlay= DTOVERLAY= dtparam= ''; do
		config "${start}textlcd-i2c,addr=0x3f"
		finds 1 'line 1 loads no overlay' "reboot: $LINE,addr=0x3f"
	done
}

line_not_applied() {
	config "$LINE"
	finds 1 'asks for 1 display, but this boot has 0' 'Reboot.'
	bind_gpio lcd-good
	config dtoverlay=textlcd-gpio dtoverlay=textlcd-gpio,pin_rs=4
	finds 1 'asks for 2 displays, but this boot has 1' 'must differ'
}

sections() {
	config '[pi4]' '[cm5]' "$LINE"
	finds 1 'line 3 is under [cm5], which this machine skips' 'Put a line [all]'
	config '[none]' '[pi4]' "$LINE"
	finds 1 'under [none]'
	config '[gpio4=1]' "$LINE"
	finds 1 'under [gpio4=1], which this machine may have skipped'
	config '[pi400]' '[pi4]' "$LINE"
	finds 1 'asks for 1 display'
	bind_gpio lcd-good
	config '[pi5]' "$LINE,nonsense" '[all]' dtoverlay=textlcd-gpio
	finds 0
}

includes() {
	config 'include one.txt' 'include absent.txt' '[pi5]' 'include two.txt'
	printf 'include config.txt\r\n\r\n%s,adr=1\r\ninclude one.txt' "$LINE" >"$BOOT/one.txt"
	echo "$LINE,nonsense" >"$BOOT/two.txt"
	finds 1 "$BOOT/one.txt, line 3: textlcd-i2c has no parameter 'adr'."

	mkfifo "$BOOT/pipe"
	printf '%70000s' '' >"$BOOT/two.txt"
	config 'include pipe' 'include two.txt'
	finds 1 "unseen: $BOOT/pipe" 'two.txt: no more than 65536 bytes' '!has no dtoverlay= line'
	rm "$BOOT/one.txt" "$BOOT/two.txt" "$BOOT/pipe"
}

misspelt_overlay() {
	local name

	for name in textlcd_i2c txtlcd-i2c textlcd-12c TextLCD-i2c ' textlcd-i2c'; do
		config "dtoverlay=$name,addr=0x3f"
		finds 1 "there is no overlay '$name'" "The nearest is 'textlcd-i2c'"
	done
	config dtoverlay=textlcd
	finds 1 "no overlay 'textlcd'" 'Use one of these' 'textlcd-gpio8, textlcd-i2c,'
}

misspelt_parameter() {
	local pair

	for pair in adress:addr address:addr dispaly_width:display_width \
		display-height:display_height pin_e:pin_en; do
		config "$LINE,${pair%:*}=4"
		finds 1 "has no parameter '${pair%:*}'" "The nearest is '${pair#*:}'"
	done
	config "$LINE,width=20"
	finds 1 'Use one of these, and reboot: display_width, buffer_width.'
	config dtoverlay=textlcd-spi,addr=0x27
	finds 1 "textlcd-spi has no parameter 'addr'" 'Use one of these' ' speed'
	config "$LINE" dtparam=audio=on,i2c_arm=on,split_rows
	finds 1 "line 2: textlcd-i2c has no parameter 'split_rows'" "The nearest is 'split_row'"

	mount --bind /tmp/nothing "$TREE/__overrides__"
	finds 1 "whether 'audio' is a parameter of the base tree" "no parameter 'split_rows'"
	umount "$TREE/__overrides__"
}

wrong_value() {
	config "$LINE,addr=3f,board=mjdkz,pin_rs=8,read_enable=maybe"
	finds 4 "addr cannot be '3f'. cure: Give a number" "The nearest is 'mjkdz'" \
		"pin_rs cannot be '8'" '0, 1, 2, 3, 4, 5, 6, 7.' "read_enable cannot be 'maybe'"
	config dtoverlay=textlcd-gpio,controller=ks0067,no_banner=please
	finds 2 "The nearest is 'ks0066'" "no_banner cannot be 'please'"
}

stray_parameter() {
	bind_gpio lcd-good
	config dtparam=display_width=20 dtoverlay=textlcd-gpio dtoverlay= dtparam=rom=a02,spi=on
	finds 2 "line 1: 'display_width' does not reach textlcd-gpio" "line 4: 'rom' does not"
}

long_line() {
	local pins=dtoverlay=textlcd-gpio,pin_rs=25,pin_en=24

	pins=$pins,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22
	bind_gpio lcd-good
	config "$pins,display_width=20,display_height=4"
	finds 1 "over 98 characters, so the firmware ignores '0,display_height=4'" \
		"reboot: $pins dtparam=display_width=20,display_height=4 "
	config "$pins,display_width=8"
	finds 0
	config dtoverlay=textlcd-gpio "dtparam=${pins#*,},display_width=20,label=abcdefgh"
	finds 1 "line 2 is over 98 characters, so the firmware ignores 'h'"
}

# looks_in PLACE: with no overlay there it says so, and with one it is content.
looks_in() {
	finds 1 "looks for $BOOT/${1}textlcd-gpio.dtbo, which is not" "$SHARE/firmware-overlays add"
	cp "$SHARE/overlays/textlcd-gpio.dtbo" "$BOOT/${1}textlcd-gpio.dtbo"
	finds 0
	rm "$BOOT/${1}textlcd-gpio.dtbo"
}

overlay_elsewhere() {
	local os

	bind_gpio lcd-good
	for os in current/ new/ upstream/ b/; do
		mkdir -p "$BOOT/${os}overlays"
		: >"$BOOT/${os}overlays/README"
	done
	config os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' dtoverlay=textlcd-gpio
	looks_in current/overlays/
	config dtoverlay=textlcd-gpio upstream_kernel=1
	looks_in upstream/overlays/
	config overlay_prefix=my- dtoverlay=textlcd-gpio
	looks_in my-
	config '[boot_partition=2]' os_prefix=b/ '[boot_partition=3]' os_prefix=new/ '[all]' \
		dtoverlay=textlcd-gpio
	looks_in b/overlays/

	config os_prefix=current/ dtoverlay=textlcd-gpio
	mv "$SHARE" /tmp/share
	finds 1 "install -D $BOOT/overlays/textlcd-gpio.dtbo $BOOT/current/overlays/textlcd-"
	mv /tmp/share "$SHARE"
	rm "$BOOT/current/overlays/README"
	finds 0
}

firmware_in_boot() {
	config "$LINE,adr=1"
	mv "$BOOT" /tmp/firmware
	mount --bind /tmp/firmware /boot
	finds 1 "/boot/config.txt, line 1: textlcd-i2c has no parameter 'adr'"
	umount /boot
	mv /tmp/firmware "$BOOT"
}

bad_copy() {
	local copy=$BOOT/overlays/textlcd-i2c.dtbo good=$SHARE/overlays/textlcd-i2c.dtbo

	config "$LINE,board=robot"
	cp "$FILES/old.dtbo" "$copy"
	finds 1 "is an old copy, without the parameter 'board'" 'firmware-overlays add'
	head -c 1000 "$good" >"$copy"
	finds 1 "$copy is damaged" 'firmware-overlays add'
	: >"$copy"
	finds 1 "$copy is damaged"
	cp "$good" "$copy"
}

controls_in_a_file() {
	config "$(printf '%s,\033[2J%%s%%n\302\240\a=1' "$LINE")"
	finds 1 "has no parameter '\\x1b[2J%s%n\\xc2\\xa0\\x07'"
}

unreadable_partition() {
	config "$LINE"
	chmod 700 "$BOOT"
	user=pi
	finds 1 "unseen: $BOOT/config.txt: Permission denied. Run this again with sudo." \
		'!has no dtoverlay= line'
	chmod 755 "$BOOT"
}

# Under a filter that cannot be judged, the lines are checked but need no node.
lines_of_the_manual() {
	bind_gpio lcd-good
	{
		echo '[gpio4=1]'
		cat "$FILES/manual.txt"
	} >"$BOOT/config.txt"
	[ "$(wc -l <"$BOOT/config.txt")" -gt 25 ] || fail 'too few lines came from the manual'
	finds 0
	echo "$LINE,adr=1" >>"$BOOT/config.txt"
	finds 1
}

run_tests no_line misspelt_line line_not_applied sections includes misspelt_overlay \
	misspelt_parameter wrong_value stray_parameter long_line overlay_elsewhere \
	firmware_in_boot bad_copy controls_in_a_file unreadable_partition lines_of_the_manual
