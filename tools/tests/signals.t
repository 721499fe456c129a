# Runs that are stopped or suspended.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

at_least() { run python3 -B "$ROOT/tools/tests/signals.py" "${@:2}" && echo "$err" && ((out >= $1)); }
mock stuck "right | sed 's/^|   7/|  7/'"
suite=(--cases cases --golden golden)
ok 'a stopped run leaves no stale or half-written report' at_least 1 stop run "${suite[@]}" --impl ./stuck
flawed='rube --dialect legacy --no-quirk winch-looks-right'
run rubecheck run --tag core --tag edge --impl "$flawed" --adapter batch --json whole.json
ok 'nor does a stopped merge' at_least 1 stop merge whole.json
rm -rf "${TMPDIR:?}"/*
ok '200 pauses change no verdict' at_least 200 suspend run rube/{winches,precedence} --impl "$flawed" --jobs 8

for mistake in '--tag nothing' '--nothing' '--impl ./nothing' '--jobs'; do
    small run --junit green.xml
    # shellcheck disable=SC2086
    small run $mistake --junit green.xml
    ok "no green report outlasts $mistake" test "$status" = 2 -a ! -e green.xml
done
run rubecheck merge whole.json --json whole.json
is "a merge's own input is spared" "$status $(jq '.cases | length > 100' whole.json)" '1 true'

ulimit -c 0
set -m # each job in a group of its own, as on a terminal
mock hangs 'sleep 60 & printf "%s\n" $$ $! >ids.new; mv ids.new ids; wait'
rubecheck run "${suite[@]}" demo/falls --impl ./hangs --timeout 60 2>/dev/null &
eventually test -s ids
are_in_state() { while read -r id; do grep -qs "^State:.$1" "/proc/$id/status" || return; done <ids; }
kill -TSTP -$!
ok 'Ctrl-Z suspends the children too' eventually are_in_state T
kill -CONT -$!
ok 'and fg resumes them' eventually are_in_state S
kill -QUIT $!
wait $! 2>/dev/null
ok 'SIGQUIT ends them' eventually is_gone ids
is_empty() { [[ -z $(ls -A "$1") ]]; }
ok 'and removes the temporary folder' eventually is_empty "$TMPDIR"

done_testing
