# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by all host-side scripts: where things are, and how to get tools.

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

# copy_sources DIRECTORY PATH...: mirror parts of the checkout for an
# incremental build, leaving out whatever a build in the checkout made.
copy_sources() {
	local dir=$1

	shift
	mkdir -p "$dir"
	(cd "$ROOT" && find "$@" -type f \( -name '*.[ch]' -o -name Kbuild -o -name Makefile \) \
		-not -name '*.mod.c' -exec cp -p --parents -t "$dir" {} +)
}
