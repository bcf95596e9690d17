#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A short, seeded run of the fuzzer.

# shellcheck source=tests/rig/check.sh
. "$(dirname "$0")/../rig/check.sh"

check fuzzer_finds_nothing env SEED=1 RUNS=20000 "$ROOT/tests/fuzz.sh"
