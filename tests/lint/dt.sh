#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Check the bindings beside the kernel's own, then their examples and the
# overlays against them, and that they reject wrong nodes. Silent if all is well.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/../rig/lib.sh"

export PYTHONDONTWRITEBYTECODE=1
BINDINGS=Documentation/devicetree/bindings

# The dt-schema tools exit with 0 whatever they find.
silent() {
	local said

	if ! said=$("$@" 2>&1) || [[ $said ]]; then
		die "$*"$'\n'"$said"
	fi
}

# merged NAME OVERLAY,PARAMETER,...: make $tmp/NAME.dtb.
merged() {
	local words

	IFS=, read -ra words <<<"$2"
	"$ROOT/tests/pi/apply_overlay.py" "$tmp/base.dtb" "$tmp/$1.dtb" \
		"$tmp/textlcd-${words[0]}.dtbo" "${words[@]:1}"
}

# bad PROPERTY OVERLAY,PARAMETER,... [FDTPUT_OPTION NODE PROPERTY VALUE...]
bad() {
	local name=bad-${#blamed[@]}

	merged "$name" "$2"
	(($# == 2)) || fdtput "$3" "$tmp/$name.dtb" "${@:4}"
	blamed+=("$1")
}

need yamllint=yamllint dt-schema=dt-validate device-tree-compiler=dtc gcc=gcc \
	python3-libfdt='/usr/lib/python3/dist-packages/libfdt*'
kernel=$("$ROOT/tests/rig/fetch.sh" source)
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

mkdir -p "$tmp"/bindings/{auxdisplay,spi}
cp "$ROOT/$BINDINGS"/auxdisplay/*.yaml "$kernel/$BINDINGS/auxdisplay/hit,hd44780.yaml" \
	"$tmp/bindings/auxdisplay"
# Without the references to each SPI controller's own properties.
sed '/^allOf:/,/^$/d' "$kernel/$BINDINGS/spi/spi-peripheral-props.yaml" \
	>"$tmp/bindings/spi/spi-peripheral-props.yaml"

silent yamllint --strict -c "$kernel/$BINDINGS/.yamllint" "$ROOT/$BINDINGS"
silent dt-doc-validate -u "$tmp/bindings" "$tmp"/bindings/auxdisplay/*.yaml
silent dt-mk-schema -j -o "$tmp/schema.json" "$tmp/bindings"

for binding in "$tmp"/bindings/auxdisplay/*.yaml; do
	example=$tmp/good-$(basename "$binding" .yaml)
	dt-extract-example "$binding" |
		gcc -E -nostdinc -undef -I "$kernel/include" -x assembler-with-cpp - >"$example.dts"
	# That check objects to the node that dt-extract-example wraps around each.
	silent dtc -Wno-avoid_unnecessary_addr_size -o "$example.dtb" "$example.dts"
done

"$ROOT/scripts/build-overlays.sh" "$tmp"
silent dtc -@ -o "$tmp/base.dtb" "$ROOT/tests/pi/base.dts"
options=clock=150000,rom=a02,utf8=off,repair_ms=0,label=front,buffer_width=40,bl_active_low
for line in gpio gpio8 spi i2c gpio,controller={acm1602k,acm1604c,acm1602u} \
	"gpio8,$options,pin_bl=18,pin_rw=4,read_enable,pin_en2=16,display_width=40,display_height=4" \
	"spi,$options,pin_bl=18,cs=1,speed=2000000,display_height=1,split_row" \
	"i2c,$options,pin_rw=none,pin_en2=1,display_width=40,display_height=4" \
	i2c,read_enable i2c,board={mjkdz,lcdxio}; do
	merged "good-$line" "$line"
done
silent dt-validate -s "$tmp/schema.json" "$tmp"/good-*.dtb

blamed=()
bad display-height-chars gpio,display_height=5
bad display-width-chars i2c,display_width=41
bad enable-gpios gpio,display_width=40,display_height=4
bad enable-gpios gpio,pin_en2=4
bad rw-gpios gpio,read_enable
bad split-row gpio,split_row
bad clock-frequency spi,clock=270
bad repair-interval-ms i2c,repair_ms=5
bad spi-max-frequency spi,speed=8000000
bad data-gpios gpio -tu /textlcd-21 data-gpios 99 1 0 99 2 0 99 3 0 99 4 0 99 5 0
bad character-rom gpio -ts /textlcd-21 hit,character-rom a01
bad hit,rs-pin gpio -tu /textlcd-21 hit,rs-pin 0
bad rs-gpios spi -d /spi@2/textlcd@0 rs-gpios
bad hit,data-pins i2c -tu /i2c@4/textlcd@27 hit,data-pins 4 5 6 8
bad hit,read-enable i2c,pin_rw=none,read_enable
said=$(dt-validate -s "$tmp/schema.json" "$tmp"/bad-*.dtb 2>&1)
for i in "${!blamed[@]}"; do
	grep -q "/bad-$i.dtb: textlcd.*${blamed[i]}" <<<"$said" ||
		die "wrong node $i was not rejected for its ${blamed[i]}"
done
