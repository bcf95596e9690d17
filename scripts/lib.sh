# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the host-side scripts: where things are, and how to get tools.

set -euo pipefail
shopt -s inherit_errexit

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=${BUILD:-$ROOT/build}
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
PATH=$PATH:/usr/sbin:/sbin
export BUILD

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	local out

	out=$("$@" 2>&1) || {
		say "$out"
		return 1
	}
}

# as_root COMMAND...: through sudo, unless we are root.
as_root() {
	if ((EUID)); then
		sudo "$@"
	else
		"$@"
	fi
}

# await_install PACKAGE...: their files may be half of what another script is installing.
await_install() {
	local lock=$CACHE/install.lock states

	[[ -e $lock ]] && ! flock -sn "$lock" true || return 0
	# shellcheck disable=SC2016 # dpkg-query expands it
	if ! states=$(dpkg-query -Wf '${db:Status-Status}\n' "$@" 2>/dev/null) ||
		grep -qvx installed <<<"$states"; then
		flock -s "$lock" true
	fi
}

# need PACKAGE=COMMAND_OR_PATH...: install the Debian packages that are missing.
need() {
	local item missing=() packages=()

	for item; do
		if ! command -v "${item#*=}" >/dev/null && ! compgen -G "${item#*=}" >/dev/null; then
			missing+=("${item#*=} (Debian package ${item%%=*})")
			packages+=("${item%%=*}")
		fi
	done
	if ((!${#packages[@]})); then
		await_install "${@%%=*}"
		return
	fi

	[[ -e /etc/debian_version ]] ||
		die "please install:$(printf '\n  %s' "${missing[@]}")"
	((!EUID)) || command -v sudo >/dev/null ||
		die "no sudo; as root, run: apt-get install ${packages[*]}"
	say "Installing ${packages[*]}"
	mkdir -p "$CACHE"
	(
		flock 9
		as_root apt-get -qq update >&2 || say "Going on with the package lists at hand"
		quietly as_root env DEBIAN_FRONTEND=noninteractive \
			apt-get -y --no-install-recommends install "${packages[@]}"
	) 9>"$CACHE/install.lock"
}

# triplet ARCH: the GNU name of a Debian architecture.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	*) die "unknown architecture '$1': use arm64, armhf or amd64" ;;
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
		CC="$gnu-gcc" CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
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

# copy_sources DIRECTORY PATH...: mirror parts of the checkout for an
# incremental build, leaving out whatever a build in the checkout made.
copy_sources() {
	local dir=$1

	shift
	mkdir -p "$dir"
	(cd "$ROOT" && find "$@" -type f \( -name '*.[ch]' -o -name Kbuild -o -name Makefile \) \
		-not -name '*.mod.c' -exec cp -p --parents -t "$dir" {} +)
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
