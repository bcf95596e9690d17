#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each overlay parameter changes what it should in the tree, and nothing else.

# shellcheck source=tests/rig/check.sh
. "$(dirname "$0")/../rig/check.sh"

HERE=$ROOT/tests/pi
G=99 # the GPIO controller's phandle in base.dts

# load BASE OUTPUT OVERLAY,PARAMETER,...
load() {
	local words

	IFS=, read -ra words <<<"$3"
	"$HERE/apply_overlay.py" "$1" "$2" "$tmp/${words[0]}.dtbo" "${words[@]:1}"
}

list() {
	"$HERE/list_properties.py" "$1" | sort
}

# expected EDIT...: the base tree's list, with $defaults and then the edits made.
# An edit is "[PATH:]PROPERTY VALUE", of $node by default, or "-PATH:PROPERTY" to
# take an earlier edit back.
expected() {
	local edit key
	local -A lines

	for edit in "${defaults[@]}" "$@"; do
		[[ $edit == [-/]* ]] || edit=$node:$edit
		key=${edit%% *}
		lines[${key#-}]=${edit##-*}
	done
	while read -r edit; do
		[[ ${lines[${edit%% *}]:-} ]] || echo "$edit"
	done <"$tmp/base.list"
	printf '%s\n' "${lines[@]}" | grep .
}

gives() {
	load "$tmp/base.dtb" "$tmp/out.dtb" "$overlay${1:+,$1}"
	shift
	diff -u <(expected "$@" | sort) <(list "$tmp/out.dtb")
}

# try PARAMETERS EDIT...
try() {
	tr , '\n' <<<"$1" | cut -d= -f1 >>"$tmp/$overlay.tried"
	check "$overlay${1:+,$1}" gives "$@"
}

rejects() {
	check "$overlay rejects $1" refuses "'${1#*=}'" \
		load "$tmp/base.dtb" "$tmp/out.dtb" "$overlay,$1"
}

try_common() {
	try ''
	try display_width=20 'display-width-chars 20'
	try display_height=4 'display-height-chars 4'
	try buffer_width=24 'internal-buffer-width 24'
	try split_row hit,split-row
	try split_row=off
	try clock=140000 'clock-frequency 140000'
	try rom=a02 'hit,character-rom a02'
	try rom=st7066-0b 'hit,character-rom st7066-0b'
	try utf8 'hit,text-encoding utf-8'
	try utf8=off 'hit,text-encoding raw'
	try repair_ms=0 'hit,repair-interval-ms 0'
	try label=front 'label front'
	rejects rom=a01
	rejects utf8=maybe
}

try_backlight() {
	try pin_bl=18 "backlight-gpios $G 18 0"
	try pin_bl=18,bl_active_low "backlight-gpios $G 18 1"
	try bl_active_low,pin_bl=18 "backlight-gpios $G 18 1"
	try bl_active_low
}

data_gpios() {
	printf data-gpios
	printf " $G %s 0" "$@"
}

# try_parallel OVERLAY FIRST_LINE DEFAULT_PIN...
try_parallel() {
	local first=$2 pins=("${@:3}") i name

	overlay=$1 node=/textlcd-21
	defaults=('compatible hit,hd44780u' "$(data_gpios "${pins[@]}")" "enable-gpios $G 21 0"
		"rs-gpios $G 20 0" 'display-width-chars 16' 'display-height-chars 2')
	try_common
	try_backlight
	for i in "${!pins[@]}"; do
		try "pin_d$((first + i))=4" "$(data_gpios "${pins[@]:0:i}" 4 "${pins[@]:i+1}")"
	done
	try pin_rs=4 "rs-gpios $G 4 0"
	try pin_rw=4 "rw-gpios $G 4 0"
	try pin_rw=4,read_enable "rw-gpios $G 4 0" hit,read-enable
	try pin_en2=4 "enable-gpios $G 21 0 $G 4 0"
	node=/textlcd-12 try pin_en=12 "enable-gpios $G 12 0"
	node=/textlcd-12 try pin_en2=4,pin_en=12 "enable-gpios $G 12 0 $G 4 0"

	try controller=hd44780u
	for name in splc780d acm1602k lcm1602f-1; do
		try controller=$name 'compatible sunplus,splc780d'
	done
	for name in nt7605 acm1602u; do
		try controller=$name 'compatible novatek,nt7605'
	done
	try controller=ks0066 'compatible samsung,ks0066'
	try controller=acm1604c 'compatible samsung,ks0066' 'display-height-chars 4'
	try display_height=3,controller=acm1604c 'compatible samsung,ks0066' 'display-height-chars 3'
	try display_height=4,controller=hd44780u 'display-height-chars 4'
	rejects controller=hd44780
	rejects pin_en=46
}

try_spi() {
	overlay=textlcd-spi node=/spi@2/textlcd@0
	defaults=('/spi@2:status okay' '/spi@2/spidev@0:status disabled'
		'compatible orientdisplay,amc1602a-spi' 'reg 0' 'spi-max-frequency 1000000'
		"rs-gpios $G 25 0" 'display-width-chars 16' 'display-height-chars 2')
	try_common
	try_backlight
	try pin_rs=4 "rs-gpios $G 4 0"
	try speed=500000 'spi-max-frequency 500000'
	node=/spi@2/textlcd@1 try cs=1 'reg 1' -/spi@2/spidev@0:status \
		'/spi@2/spidev@1:status disabled'
	try bus=0
	node=/spi@3/textlcd@0 try bus=1 -/spi@2:status -/spi@2/spidev@0:status \
		'/spi@3:status okay' '/spi@3/spidev@0:status disabled'
	rejects bus=7
}

# try_board NAME RS RW E BACKLIGHT DATA [EDIT]
try_board() {
	try "board=$1" "hit,rs-pin $2" "hit,rw-pin $3" "hit,enable-pins $4" \
		"hit,backlight-pin $5" "hit,data-pins $6" "${@:7}"
}

try_i2c() {
	overlay=textlcd-i2c node=/i2c@4/textlcd@27
	defaults=('/i2c@4:status okay' 'compatible hit,hd44780-pcf8574' 'reg 39' 'hit,rs-pin 0'
		'hit,rw-pin 1' 'hit,enable-pins 2' 'hit,backlight-pin 3' 'hit,data-pins 4 5 6 7'
		'display-width-chars 16' 'display-height-chars 2')
	try_common
	node=/i2c@4/textlcd@3f try addr=0x3f 'reg 63'
	try bus=1
	node=/i2c@5/textlcd@27 try bus=3 -/i2c@4:status '/i2c@5:status okay'
	node=/i2c@5/textlcd@27 try i2c-path=/i2c@5 -/i2c@4:status '/i2c@5:status okay'
	try pin_rs=7 'hit,rs-pin 7'
	try pin_rw=7 'hit,rw-pin 7'
	try pin_en=7 'hit,enable-pins 7'
	try pin_rw=none,pin_en2=1 'hit,rw-pin 255' 'hit,enable-pins 2 1'
	try pin_bl=7 'hit,backlight-pin 7'
	try pin_bl=none 'hit,backlight-pin 255'
	try read_enable hit,read-enable
	try bl_active_low hit,backlight-active-low
	try pin_d4=0 'hit,data-pins 0 5 6 7'
	try pin_d5=0 'hit,data-pins 4 0 6 7'
	try pin_d6=0 'hit,data-pins 4 5 0 7'
	try pin_d7=0 'hit,data-pins 4 5 6 0'
	try_board common 0 1 2 3 '4 5 6 7'
	try_board robot 0 1 2 3 '4 5 6 7' hit,backlight-active-low
	try_board mjkdz 6 5 4 7 '0 1 2 3' hit,backlight-active-low
	try_board lcdxio 4 5 6 255 '0 1 2 3'
	try_board lcdproc 4 5 6 7 '0 1 2 3' hit,backlight-active-low
	try board=mjkdz,board=common
	try board=robot,bl_active_low=off
	rejects board=adafruit
	rejects pin_rs=8
	rejects pin_en=none
}

parameters() {
	fdtget -p "$tmp/$1.dtbo" /__overrides__ | sort
}

all_tried() {
	diff -u <(parameters "$1") <(grep . "$tmp/$1.tried" | sort -u)
}

all_documented() {
	local name

	for name in $(parameters "$1"); do
		grep -qF "\`\`$name\`\`" "$ROOT/Documentation/overlays.rst" || die "$name is missing"
	done
}

enable_names_node() {
	local pin

	for pin in {0..45}; do
		load "$tmp/base.dtb" "$tmp/out.dtb" "textlcd-gpio,pin_en=$pin"
		[[ $(fdtget "$tmp/out.dtb" "/textlcd-$pin" enable-gpios) == "$G $pin 0" ]]
	done
}

several_displays() {
	local line

	cp "$tmp/base.dtb" "$tmp/out.dtb"
	for line in gpio,label=a gpio,pin_en=4,label=b gpio8,pin_en=16,label=c spi,label=d \
		spi,cs=1,label=e i2c,label=f i2c,addr=0x26,label=g i2c,bus=3,label=h; do
		load "$tmp/out.dtb" "$tmp/out.dtb" "textlcd-$line"
	done
	[[ $(list "$tmp/out.dtb" | sed -n 's/.*:label //p' | sort | xargs) == 'a b c d e f g h' ]]
}

# The lines for config.txt in the manual, as it gives them.
manual_lines() {
	sed -En 's/^ +(dt(overlay|param)=)/\1/p' "$ROOT"/README.md "$ROOT"/Documentation/*.rst
}

lines_fit() {
	manual_lines >"$tmp/lines"
	[[ -s $tmp/lines ]]
	! grep -E '.{99}' "$tmp/lines" || die "the firmware would cut that"
}

# Each of our overlays there, as OVERLAY,PARAMETER,... with its dtparam= lines.
examples() {
	manual_lines | cut -c -98 | sed -z 's/\ndtparam=/,/g' | sed -n 's/^dtoverlay=textlcd/textlcd/p'
}

# The base tree gains a bus, named as the manual's i2c-gpio line would name it.
examples_load() {
	local bus line

	bus=$(manual_lines | sed -n 's/^dtoverlay=i2c-gpio,bus=//p')
	cp "$tmp/base.dtb" "$tmp/more.dtb"
	fdtput -c "$tmp/more.dtb" "$(printf /i2c@%x "$bus")"
	for line in $(examples); do
		load "$tmp/more.dtb" "$tmp/out.dtb" "$line"
	done
	load "$tmp/more.dtb" "$tmp/out.dtb" "$(examples | grep i2c-path)"
	fdtget "$tmp/out.dtb" "$(printf /i2c@%x "$bus")/textlcd@27" reg
}

long_example() {
	local line

	line=$(examples | grep -E '.{89}')
	overlay=${line%%,*} node=/textlcd-24 defaults=()
	gives "${line#*,}" 'compatible hit,hd44780u' "rs-gpios $G 25 0" "enable-gpios $G 24 0" \
		"$(data_gpios 23 17 18 22)" 'display-width-chars 20' 'display-height-chars 4'
}

need python3=/usr/bin/python3 python3-libfdt='/usr/lib/python3/dist-packages/libfdt*'
"$ROOT/scripts/build-overlays.sh" "$tmp"
dtc -@ -o "$tmp/base.dtb" "$HERE/base.dts"
list "$tmp/base.dtb" >"$tmp/base.list"

try_parallel textlcd-gpio 4 6 13 19 26
try_parallel textlcd-gpio8 0 17 27 22 5 6 13 19 26
try_spi
try_i2c
for blob in "$tmp"/*.dtbo; do
	overlay=$(basename "$blob" .dtbo)
	check "$overlay has no untested parameter" all_tried "$overlay"
	check "$overlay has no undocumented parameter" all_documented "$overlay"
done
check 'each pin_en gives the node a name of its own' enable_names_node
check 'eight displays load side by side' several_displays
check "the manual's lines fit in config.txt" lines_fit
check "the manual's examples load" examples_load
check "the manual's long example is a 20x4 on its pins" long_example
