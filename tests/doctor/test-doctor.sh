#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl doctor, in one VM that is broken in one way after another.
# With $VERBOSE set, it shows all that the doctor says.

# shellcheck source=tests/rig/check.sh
. "$(dirname "$0")/../rig/check.sh"

HERE=$ROOT/tests/doctor

knows_every_compatible() {
	diff <(grep -Poh '\.compatible = \K"[^"]*"' "$ROOT"/drivers/auxdisplay/textlcd/bus/*.c |
		sort -u) <(grep -Po '^\t\K"\w+,[^"]*"' "$ROOT/tools/lcdctl/doctor/nodes.c")
}

check doctor_knows_every_compatible knows_every_compatible

bin=$(programs arm64 lcdctl)
kernel=$("$ROOT/tests/rig/fetch.sh" kernel 6.12)
mkdir "$tmp/doctor"
"$ROOT/scripts/build-overlays.sh" "$tmp/doctor/overlays"
xzcat -f "$kernel"/modules/drivers/i2c/i2c-dev.ko* >"$tmp/doctor/i2c-dev.ko"
cp "$HERE"/{guest,config,kernel,device,scan}.sh "$ROOT"/{dkms.conf,packaging/*.{sh,rules}} \
	"$ROOT/tests/vm/checks.sh" "$tmp/doctor"

# Stands for an earlier version of the overlay: it lacks a parameter.
cp "$tmp/doctor/overlays/textlcd-i2c.dtbo" "$tmp/doctor/old.dtbo"
fdtput -d "$tmp/doctor/old.dtbo" /__overrides__ board

# Every line that the manual offers, with the dtparam= lines that follow it.
grep -Poh '(^    |\x60)\Kdt(overlay=textlcd-|param=display)[^\x60]*' \
	"$ROOT"/Documentation/{displays,overlays}.rst >"$tmp/doctor/manual.txt"

"$ROOT/tests/rig/vm.sh" -p -f "$bin/lcdctl" -f "$tmp/doctor" "$HERE/machine.dts" \
	env VERBOSE="${VERBOSE:-}" sh /bin/doctor/guest.sh
