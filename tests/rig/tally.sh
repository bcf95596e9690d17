# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Runs groups of tests, as many at a time as there are CPUs, and counts them.

LOGS=$BUILD/logs-$(basename "$0" .sh)
rm -rf "$LOGS"
mkdir -p "$LOGS"

# group NAME COMMAND...: the command prints "ok TEST" or "not ok TEST" for each
# test, or "ok TEST # SKIP REASON" for one that cannot run here. If it fails
# without saying so, or reports no test, that is a failure too.
# $ONLY, if set, is a pattern for the names of the groups to run.
group() {
	local name=$1 log=$LOGS/$1.log

	shift
	[[ $name =~ ${ONLY:-.} ]] || return 0
	while (($(jobs -pr | wc -l) >= $(nproc))); do
		wait -n
	done

	(
		set +e
		SECONDS=0
		(set -e && "$@") >"$log" 2>&1 </dev/null
		status=$?
		if ! grep -aq '^not ok ' "$log" && { ((status)) || ! grep -aq '^ok ' "$log"; }; then
			echo "not ok $name ended with status $status" >>"$log"
		fi
		echo "# $SECONDS s" >>"$log"
		flock "$LOGS" sed "s/^/[$name] /" "$log"
	) &
}

count_lines() {
	cat /dev/null "$LOGS"/*.log 2>/dev/null | grep -ac "$1" || true
}

# Print the closing line, and fail unless some test passed and none failed.
tally() {
	local skip='^ok .* # SKIP' passed failed skipped

	wait
	skipped=$(count_lines "$skip")
	passed=$(($(count_lines '^ok ') - skipped))
	failed=$(count_lines '^not ok ')
	grep -as "$skip" "$LOGS"/*.log || true
	# A failure's details are in the lines around it.
	grep -asH -C8 '^not ok ' "$LOGS"/*.log | grep -av '\.log-ok ' || true
	echo "$passed passed, $failed failed, $skipped skipped"
	((passed && !failed))
}
