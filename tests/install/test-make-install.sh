#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# `make install` and `make uninstall` from a clone, and handing over a node.

# shellcheck source=tests/install/sandbox.sh
. "$(dirname "$0")/sandbox.sh"

# staged FIRMWARE_FILE OVERLAY_FOLDER
staged() {
	local stage

	stage=$(mktemp -d "$tmp/a stage.XXX")
	install -D /dev/null "$stage/$1"
	project_make install DESTDIR="$stage" PREFIX=/opt/lcd
	has_files "$stage" /opt/lcd
	has_overlays "$stage/$2"
	unchanged_since pristine

	project_make uninstall DESTDIR="$stage" PREFIX=/opt/lcd
	diff <(echo "$stage/$1") <(find "$stage" -type f -o -name '*textlcd*')
}

# names_headers RELEASE PACKAGE
names_headers() {
	RUNNING=$1 refuses "apt install $2\$" project_make install
	unchanged_since pristine
}

# broken_source STATE
broken_source() {
	trap 'git -C "$tmp/clone" checkout -q .' EXIT
	echo '#error on purpose' >>"$tmp/clone/drivers/auxdisplay/textlcd/core.c"
	refuses 'error on purpose' project_make install
	unchanged_since "$1"
}

installs() {
	project_make install | tee "$tmp/install.log"
	is_installed /usr/local "$tmp/install.log"
	[[ -z $(git -C "$tmp/clone" status --porcelain --ignored) ]]
}

# restores_overlays HOOK_FOLDER
restores_overlays() {
	rm -r /boot/firmware/overlays
	run-parts --exit-on-error --regex textlcd --arg "$RELEASE" "/etc/kernel/$1"
	unchanged_since installed
}

upgrades() {
	sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="99.0"/' "$tmp/clone/dkms.conf"
	project_make install | tee "$tmp/install.log"
	git -C "$tmp/clone" checkout -q .
	is_installed /usr/local "$tmp/install.log"
	[[ $(echo /usr/src/textlcd-*) == /usr/src/textlcd-99.0 ]]
	[[ $(dkms status textlcd | cut -d, -f1) == textlcd/99.0 ]]
}

# The step is taken from the manual.
hands_over() {
	trap 'rm -f /etc/modprobe.d/textlcd.conf' EXIT
	sed -n 's/^ *\(echo .*blacklist.*\)sudo /\1/p' "$ROOT/Documentation/install.rst" | sh
	boots textlcd-gpio "$@"
}

uninstalls() {
	project_make uninstall
	unchanged_since pristine
	[[ $(grep -c textlcd "/lib/modules/$RELEASE/modules.dep") == 0 ]]
}

check 'DESTDIR, firmware in /boot/firmware' \
	staged boot/firmware/config.txt boot/firmware/overlays
check 'DESTDIR, firmware in /boot' staged boot/overlays/README boot/overlays
check 'DESTDIR, no firmware' staged boot/vmlinuz opt/lcd/share/textlcd/overlays
check 'a relative PREFIX is refused' refuses absolute project_make install PREFIX=here
check "missing headers name Debian's package" \
	names_headers 6.1.0-1-arm64 linux-headers-6.1.0-1-arm64
check "missing headers name Raspberry Pi OS's package" \
	names_headers 6.12.47+rpt-rpi-2712 linux-headers-rpi-2712
check "missing headers name Raspberry Pi OS's older package" \
	names_headers 6.1.21-v8+ raspberrypi-kernel-headers
check 'a failed first install leaves nothing' broken_source pristine

check 'make install from a clone' installs
system_state >"$tmp/installed"
check 'the installed modules show text, and hd44780 keeps its node' boots hd44780
check "hd44780 keeps its node when ours is seen first" boots hd44780 OURS_FIRST
check 'hd44780 keeps its node on an expander' boots hd44780 EXPANDER
check 'the documented step hands the node to textlcd' hands_over
check 'the documented step hands over a node on an expander' hands_over EXPANDER
check "a new kernel's hook brings back the overlays" restores_overlays postinst.d
check "a removed kernel's hook brings back the overlays" restores_overlays postrm.d
check 'a failed second install keeps the first' broken_source installed
check 'a newer version replaces the older' upgrades
check 'make uninstall removes it all, of any version' uninstalls
check 'make uninstall can be repeated' uninstalls
