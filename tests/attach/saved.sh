# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Saved lines. "attach --saved" is what udev and systemd run when an adapter appears.

# saved LINE...: the file has these, and comments.
saved() {
	is "$(grep -v '^#' "$SAVED")" "$(printf '%s\n' "$@")" "$SAVED"
}

comes_back_under_other_numbers() {
	local before

	before=$(number i2c- 0),$(number gpiochip 1)
	attaches /dev/lcd --save "textlcd-i2c,bus=${before%,*},banner=Back"
	attaches /dev/lcd1 --save "textlcd-gpio,chip=gpiochip${before#*,},$PINS"
	usb unbind 0
	usb unbind 1
	usb unbind 2
	is "$(echo /dev/lcd*)" '/dev/lcd*'
	is "$(lcdctl attach --saved 2>&1; echo $?)" 0 'with no adapter'

	usb bind 1
	usb bind 2
	attaches /dev/lcd --saved
	usb bind 0
	attaches /dev/lcd1 --saved
	[ "$(number i2c- 0)" != "${before%,*}" ] || is "$before" 'another bus number'
	[ "$(number gpiochip 1)" != "${before#*,}" ] || is "$before" 'another chip number'
	glass 'Back|'
	shows 0 /dev/lcd1
	shows 1
	is "$(lcdctl attach --saved 2>&1; echo $?)" 0 'with nothing to do'
}

saves_a_line_that_has_been_tried() {
	attaches /dev/lcd "$BACKPACK,repair_ms=0"
	printf '\fstays' >/dev/lcd
	fails 1 'first run lcdctl detach -d /dev/lcd' attach --save "$BACKPACK,label=other"
	attaches /dev/lcd --save "$BACKPACK,repair_ms=0"
	attaches /dev/lcd --save "$BACKPACK,repair_ms=0"
	saved "$BACKPACK,repair_ms=0"
	glass 'stays|'
}

replaces_and_forgets_one_line() {
	local away=textlcd-i2c,bus=away

	printf '%s\n' '# mine' "$BACKPACK,label=old" "$away" >"$SAVED"
	chmod 600 "$SAVED"
	attaches /dev/lcd --save "$BACKPACK,label=new"
	attaches /dev/lcd1 --save "$PARALLEL"
	saved "$BACKPACK,label=new" $away "$PARALLEL"

	lcdctl detach -d /dev/lcd1
	saved "$BACKPACK,label=new" $away "$PARALLEL"
	lcdctl detach --forget
	saved $away "$PARALLEL"
	is "$(head -n 1 "$SAVED") $(stat -c %a "$SAVED") $(echo /dev/lcd*)" '# mine 600 /dev/lcd*'
	fails 1 "to forget one that is away, edit $SAVED" detach --forget
}

a_line_with_corrected_pins_replaces_the_old() {
	attaches /dev/lcd --save "$PARALLEL,pin_rs=10,pin_en=8"
	fails 1 'first run lcdctl detach -d /dev/lcd' attach --save "$PARALLEL"
	lcdctl detach
	plug 1 rw_grounded=1
	echo forgive=1 >"$PANELS/sim1/ctl"
	attaches /dev/lcd --save "$PARALLEL"
	attaches /dev/lcd1 --save "textlcd-gpio,chip=sim2,$PINS"
	is "$(grep -c ^textlcd "$SAVED") $(grep -c pin_en=8 "$SAVED")" '2 0'

	lcdctl detach
	attaches /dev/lcd --saved
	shows 1
	shows 2 /dev/lcd1
}

warns_of_a_line_that_fits_two_adapters() {
	local both='textlcd-i2c,bus=lcdsim*'

	printf '%s\n' "$both" wrong >"$SAVED"
	is "$(lcdctl attach --save "$BACKPACK" 2>errors; echo $?)" '/dev/lcd
0'
	is "$(grep -c 'line 1 will fail: .* fits more than one\|line 2 will fail' errors)" 2
	saved "$both" wrong "$BACKPACK"
	shows 0
}

a_wrong_saved_line_stops_no_other() {
	printf '%b\r\n' '\357\273\277# from another editor' '' "$BACKPACK,rom=a01" \
		"$BACKPACK,addr=0x26" >"$SAVED"
	printf '  dtoverlay=%s  ' "$PARALLEL" >>"$SAVED"
	is "$(lcdctl attach --saved 2>errors; echo $?)" '/dev/lcd
1'
	is "$(cut -d: -f2 errors | xargs)" "$SAVED, line 3 $SAVED, line 4"
	shows 1

	printf '%s\r' '# with only carriage returns' "$BACKPACK" >"$SAVED"
	attaches /dev/lcd1 --saved

	printf '%s\n' "$PARALLEL" "textlcd-gpio,chip=sim2,$PINS,pin_bl=SIM1_RS" >"$SAVED"
	SIM=$PANELS/sim2 fails 1 'line 2: pin_bl: line 8 of gpiochip' attach --saved
}

a_line_that_cannot_be_saved_is_not_attached() {
	mkdir "$SAVED"
	SIM=$PANELS/sim2 fails 1 "cannot read $SAVED" attach --save "$BACKPACK"
	rmdir "$SAVED"

	mount -t tmpfs -o ro none /etc
	SIM=$PANELS/sim2 fails 1 "cannot write $SAVED: Read-only" attach --save "$BACKPACK"
	umount /etc
}

run_all comes_back_under_other_numbers saves_a_line_that_has_been_tried \
	replaces_and_forgets_one_line a_line_with_corrected_pins_replaces_the_old \
	warns_of_a_line_that_fits_two_adapters a_wrong_saved_line_stops_no_other \
	a_line_that_cannot_be_saved_is_not_attached
