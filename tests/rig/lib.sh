# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the scripts that test: cross builds, the cache, and what the VM needs.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"

# triplet ARCH: the GNU name of a Debian architecture.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	*) die "unknown architecture '$1': use arm64, armhf or amd64" ;;
	esac
}

# kernel_arch KERNEL: the Debian architecture of one of vm.sh's kernels.
kernel_arch() {
	case $1 in
	armhf | amd64) echo "$1" ;;
	*) echo arm64 ;;
	esac
}

# need_compiler ARCH: a C compiler and library for a Debian architecture.
need_compiler() {
	local gnu

	gnu=$(triplet "$1")
	need make=make gcc=gcc libc6-dev=/usr/include/stdio.h
	[[ $(gcc -dumpmachine) == "$gnu" ]] ||
		need "gcc-${gnu//_/-}=$gnu-gcc" "libc6-dev-$1-cross=/usr/$gnu/lib/libc.a"
}

# kmake KERNEL_BUILD_DIR ARCH ARGUMENT...: run Kbuild for a Debian architecture.
kmake() {
	local dir=$1 gnu arch

	gnu=$(triplet "$2")
	case $2 in
	armhf) arch=arm ;;
	amd64) arch=x86 ;;
	*) arch=$2 ;;
	esac
	shift 2
	MAKEFLAGS='' make -s -j"$(nproc)" -C "$dir" ARCH="$arch" CROSS_COMPILE="$gnu-" \
		CC="$gnu-gcc" CONFIG_DEBUG_INFO_BTF_MODULES= CFLAGS_MODULE=-g0 "$@"
}

# cached NAME FUNCTION ARGUMENT...: print the cache directory NAME, after
# calling FUNCTION DIRECTORY ARGUMENT... to fill it if it is not complete.
cached() {
	local dir=$CACHE/$1 fill=$2

	shift 2
	mkdir -p "$CACHE"
	(
		flock 9
		if [[ ! -e $dir/.complete ]]; then
			rm -rf "$dir"
			mkdir "$dir"
			"$fill" "$dir" "$@" >&2
			touch "$dir/.complete"
		fi
	) 9>"$dir.lock"
	echo "$dir"
}

# programs ARCH NAME...: build programs from tests/Makefile, and print their directory.
programs() {
	local dir=$BUILD/bin-$1 compiler

	need_compiler "$1"
	compiler=$(triplet "$1")-gcc
	shift
	mkdir -p "$dir"
	MAKEFLAGS='' flock "$dir" make -s -j"$(nproc)" -C "$ROOT/tests" O="$dir" CC="$compiler" "$@" >&2
	echo "$dir"
}

need_vm() {
	need qemu-system-arm=qemu-system-aarch64 device-tree-compiler=dtc cpio=cpio
}

# preprocess_dts [OPTION]... FILE
preprocess_dts() {
	gcc -E -P -nostdinc -undef -x assembler-with-cpp "$@"
}
