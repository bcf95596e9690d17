#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make test [KERNELS='6.12 6.1'] [ONLY=GROUP_PATTERN] [TESTS='PREFIX...']

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/rig/lib.sh"
# shellcheck source=tests/rig/tally.sh
. "$ROOT/tests/rig/tally.sh"
# shellcheck source=tests/rig/suite.sh
. "$ROOT/tests/rig/suite.sh"

[[ -z ${TESTS:-} ]] || ONLY=^vm-
prepare_suite

# The long loops run whole on the first kernel.
brief=
for kernel in ${KERNELS:-6.12 6.1}; do
	BRIEF=$brief group "vm-$kernel" in_vm "$kernel" -- "$(suite_script)"
	brief=1
done
# Waits are made in other ways on a slow CPU, and with coarser timers or clocks.
for host in slow-cpu:'-s 3' no-highres:'-a highres=off' tick-clock:'-a clocksource=jiffies'; do
	# shellcheck disable=SC2086 # an option and its value
	BRIEF=1 group "${host%%:*}" in_vm 6.12 ${host#*:} -- \
		'suite hosts_ modules_whose repair_the_busy'
done
for script in "$ROOT"/tests/*/test-*.sh; do
	name=$(basename "$script" .sh)
	group "${name#test-}" "$script"
done
tally
