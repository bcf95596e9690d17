# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Get packages of $SUITE from Debian's archive, without installing them.
#
# apt runs unprivileged on a private state directory, so the host gains no
# foreign architecture. It uses the host's Debian mirror, or $DEBIAN_MIRROR.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

SUITE=bookworm
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# "URL SUITE" for the suite, and for its security updates if the host takes those.
mirrors() {
	local codename

	if [[ -n ${DEBIAN_MIRROR:-} ]]; then
		echo "$DEBIAN_MIRROR $SUITE"
		return
	fi
	codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	# shellcheck disable=SC2016 # apt expands these
	apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' \
		'Identifier: Packages' 'Component: main' |
		sed -En "s,^(.*debian.*) ($codename|stable)(-security)?\$,\\1 $SUITE\\3,p" |
		sed '/-backports-security$/d' | sort -u
}

# The same, as the lines of a sources.list.
sources() {
	mirrors | sed "s,.*,deb [signed-by=$KEYRING] & main," | grep . ||
		die "apt knows no Debian mirror: set DEBIAN_MIRROR to the URL of one"
}

# private_apt ARCH apt-get|apt-cache ARGUMENT...
private_apt() {
	local state=$CACHE/apt-$SUITE-$1 tool=$2 arch=$1

	shift 2
	"$tool" -qq -o Dir::State="$state" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$state" -o Dir::Etc::SourceList="$state/sources.list" \
		-o Dir::Etc::SourceParts=/dev/null -o Dir::Etc::PreferencesParts=/dev/null \
		-o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o APT::Default-Release= -o APT::Sandbox::User="$(id -un)" \
		-o Acquire::Languages=none -o Acquire::Retries=3 "$@"
}

# Versions rotate out of the archive, so lists are good for an hour only.
update() {
	local state=$CACHE/apt-$SUITE-$1

	need apt=apt-get dpkg=dpkg-deb xz-utils=xz debian-archive-keyring=$KEYRING
	mkdir -p "$state/lists/partial"
	(
		flock 9
		[[ -z $(find "$state" -maxdepth 1 -name updated -mmin -60) ]] || exit 0
		sources >"$state/sources.list"
		quietly private_apt "$1" apt-get update --error-on=any
		touch "$state/updated"
	) 9>"$state.lock"
}

# depends ARCH PACKAGE PATTERN: the dependency of PACKAGE that matches.
depends() {
	update "$1"
	private_apt "$1" apt-cache depends "$2" | sed -En "s/.*Depends: ($3[^ :]*).*/\\1/p" |
		grep -m1 . || die "Debian $SUITE has no package $2 for $1"
}

# current_release SERIES ARCH: the newest kernel. The meta packages and the signed
# images are no guide: after each upload they lag, and depend on headers that are gone.
current_release() {
	local version='[0-9]'

	[[ $1 == backports ]] || version=${1//./\\.}\\.
	update "$2"
	private_apt "$2" apt-cache pkgnames linux-headers- |
		sed -En "s/^linux-headers-(${version}[0-9.]*(-[0-9]+|\\+deb[0-9.+]*)-${2/armhf/armmp})\$/\\1/p" |
		sort -V | tail -n 1 | grep . || die "Debian $SUITE has no kernel $1 for $2"
}

# unpack DIRECTORY ARCH PACKAGE...
unpack() {
	local file

	update "$2"
	say "Fetching ${*:3} ($2)"
	(
		cd "$1" || exit
		private_apt "$2" apt-get download "${@:3}"
		for file in *.deb; do
			dpkg-deb -x "$file" .
			rm "$file"
		done
	)
}
