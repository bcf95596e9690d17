#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Fuzz lcdserial, for $RUNS inputs from $SEED. One that fails is saved in the build directory.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/../rig/lib.sh"

need make=make clang=clang
need "libclang-rt-dev=$(clang -print-resource-dir)/lib/*/libclang_rt.fuzzer*.a"

dir=$BUILD/fuzz-lcdserial
MAKEFLAGS='' make -s -j"$(nproc)" -C "$ROOT/tests" O="$dir" CC=clang LDFLAGS= \
	SANITIZE='-g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all' serial-fuzzer

# clang 14's ASan cannot start with as much address randomisation as newer kernels have.
setarch -R "$dir/serial-fuzzer" -seed="${SEED:-1}" -runs="${RUNS:-1000000}" -max_len=400 \
	-len_control=20 -dict="$ROOT/tests/daemons/dictionary" -artifact_prefix="$dir/"
