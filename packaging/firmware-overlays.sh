#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Copy the overlays to where a Raspberry Pi's firmware looks for them, or take
# them away. dpkg cannot own files on that FAT partition.
#
#   [DESTDIR=] firmware-overlays add|remove [FOLDER_OF_OVERLAYS]
#
# A "place" is what goes before an overlay's file name: a folder with its
# slash, or a folder and the start of a name.

set -euo pipefail
export LC_ALL=C

MAX_LINE=98
FLASH_KERNEL=/etc/flash-kernel/dtbs/overlays/
# config.txt may name other places by the time of the removal.
RECORD=/var/lib/textlcd/overlay-places

root=${DESTDIR:-}
source=${2:-$(dirname "$0")/overlays}
firmware='' os_prefixes=() overlay_prefixes=() long_lines=() files_read=() places=()

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Where there is a /boot/firmware, /boot/config.txt is only a note that says so.
find_firmware() {
	if [[ -d $root/boot/firmware/overlays || -e $root/boot/firmware/config.txt ]]; then
		firmware=/boot/firmware
	elif [[ -d $root/boot/overlays || (-e $root/boot/config.txt && ! -d $root/boot/firmware) ]]
	then
		firmware=/boot
	fi
}

# Filters such as [pi4] and [tryboot] all count as true: any may be, at some boot.
read_config() {
	local file=$firmware/$1 line number=0 overlay=''

	[[ -f $root$file ]] || return 0
	for line in "${files_read[@]}"; do
		[[ ! $line -ef $root$file ]] || return 0
	done
	files_read+=("$root$file")

	while read -r line || [[ $line ]]; do
		number=$((number + 1))
		line=${line%"${line##*[![:space:]]}"}
		case $line in
		os_prefix=*../* | overlay_prefix=*../*)
			echo "Warning: $file, line $number: ignoring a prefix with '..'" >&2
			;;
		os_prefix=*) os_prefixes+=("${line#*=}") ;;
		upstream_kernel=1) os_prefixes+=(upstream/) ;;
		overlay_prefix=*) overlay_prefixes+=("${line#*=}") ;;
		include[[:blank:]]*) read_config "${line##*[[:blank:]]}" ;;
		dtoverlay=*) overlay=${line#*=} ;;&
		dtoverlay=* | dtparam=*)
			[[ $overlay != textlcd-* || ${#line} -le $MAX_LINE ]] ||
				long_lines+=("$file, line $number: the firmware ignores '${line:MAX_LINE}'")
			;;
		esac
	done <"$root$file"
}

# An os_prefix counts only if its overlays have a README. Otherwise the firmware drops it.
find_places() {
	local os prefix shared found

	read_config config.txt
	read_config tryboot.txt
	# Ubuntu falls back from current/ to old/, which config.txt does not name.
	[[ " ${os_prefixes[*]} " != *' current/ '* ]] || os_prefixes+=(old/)

	for prefix in "${overlay_prefixes[@]}" overlays/; do
		found=
		for os in "${os_prefixes[@]}"; do
			if [[ -e $root$firmware/$os${prefix}README ]]; then
				places+=("$firmware/$os$prefix")
				found=1
			fi
		done
		shared=$firmware/$prefix
		if [[ -d $root${shared%/*} ]] ||
			[[ ! $found && ($prefix != overlays/ || ${#places[@]} == 0) ]]; then
			places+=("$shared")
		fi
	done

	# flash-kernel fills each new boot folder from here, whatever made it run.
	[[ ! -d $root/etc/flash-kernel && ! -e $root/usr/sbin/flash-kernel ]] ||
		places+=("$FLASH_KERNEL")
	mapfile -t places < <(printf '%s\n' "${places[@]}" | sort -u)
}

# Copy to NAME.new and then rename, so that a full partition keeps the old overlays.
copy_to() {
	local overlay file staged=()

	for overlay in "$source"/*.dtbo; do
		file=$1${overlay##*/}
		! cmp -s "$overlay" "$file" || continue
		staged+=("$file.new")
		mkdir -p "${file%/*}" && cp "$overlay" "$file.new" && continue
		rm -f "${staged[@]}" || true
		die "cannot write $file; is its partition full, or mounted read-only?"
	done
	for file in "${staged[@]}"; do
		mv "$file" "${file%.new}"
	done
}

add() {
	local place

	if [[ ! $firmware ]]; then
		echo "There is no Raspberry Pi firmware in $root/boot; the overlays are in $source."
		return
	fi

	mkdir -p "$root${RECORD%/*}"
	for place in "${places[@]}"; do
		grep -qsxF "$place" "$root$RECORD" || echo "$place" >>"$root$RECORD"
		copy_to "$root$place"
		echo "The overlays are $root${place}textlcd-*.dtbo"
	done
	cat <<-END
		Add the line for your wiring to $root$firmware/config.txt and reboot:

		    PCF8574 backpack:  dtoverlay=textlcd-i2c
		    4-bit bus:         dtoverlay=textlcd-gpio
		    8-bit bus:         dtoverlay=textlcd-gpio8
		    AMC1602A-SPI:      dtoverlay=textlcd-spi

		displays.rst in the manual has the lines for Grove, Waveshare, DFRobot and
		Adafruit boards, ST7032 modules and OLEDs.

		A line holds $MAX_LINE characters. Put further parameters on a dtparam= line below it.
	END
	((!${#long_lines[@]})) ||
		printf "Warning: %s, which is past column $MAX_LINE\n" "${long_lines[@]}" >&2
}

remove() {
	local place overlay

	# Version 1.0.0 used these two, and kept no record.
	places+=(/boot/firmware/overlays/ /boot/overlays/)
	[[ ! -e $root$RECORD ]] || mapfile -t -O ${#places[@]} places <"$root$RECORD"
	for place in "${places[@]}"; do
		for overlay in "$source"/*.dtbo; do
			rm -f "$root$place${overlay##*/}" ||
				die "cannot change $root$place; is its partition mounted read-only?"
		done
	done
	rm -f "$root$RECORD"
	rmdir "$root${RECORD%/*}" "$root$FLASH_KERNEL" 2>/dev/null || true
}

if [[ $# -gt 2 || ! ${1:-} =~ ^(add|remove)$ ]]; then
	echo "usage: ${0##*/} add|remove [FOLDER_OF_OVERLAYS]" >&2
	exit 2
fi
find_firmware
[[ ! $firmware ]] || find_places
case $1 in
add) add ;;
remove) remove ;;
esac
