# Implementations that crash, hang, flood or leave children behind, and Ctrl-C.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

# gets STATUS NAME CODE MESSAGE [OPTION...]
gets() {
    mock impl "$3"
    capped rubecheck run --cases cases --golden golden demo/falls --impl ./impl --timeout 60 \
        --json report.json "${@:5}" >shown 2>&1
    has "$2" "$(jq -r '.cases[0] | "\(.status): \(.message)"' report.json)" "$1: $4"
    rm -f report.json
}

gets crash 'a signal' 'kill -SEGV $$' 'killed by signal 11'
gets crash 'a signal after a right trace' 'right; kill -ABRT $$' 'killed by signal 6'
gets crash 'an exit status after a right trace' 'right; exit 3' 'exited with status 3'
gets crash 'a crash after a wrong cell' 'right | sed s/7/8/; exit 1' \
    'exited with status 1; frame 0, row 1, column 1'
gets crash 'a frame cut short is no wrong cell' 'right | head -n 7; exit 1' \
    'exited with status 1; frame 1 is missing'
gets crash 'a usage message' 'echo "what is --trace?"; exit 2' 'exited with status 2'
gets fail 'silence' ':' 'frame 0 is missing'
gets fail 'too few frames' 'rube --frames 1 --trace "$4"' 'frame 2 is missing'
gets fail 'too many frames' 'rube --frames 4 --trace "$4"' 'it went on to frame 4'
gets fail 'frames without end' 'exec rube --trace "$4"' 'it went on to frame 4'
gets fail 'garbage' 'echo "what?"' 'standard output:1: expected'
gets fail 'garbage after a right trace' 'right; echo bye' 'standard output:21: expected'
gets fail 'a flood of garbage' 'exec yes' 'standard output:1: expected'
gets fail 'a flood of comments' "exec yes '#'" 'standard output: a flood'
gets fail 'a flood of rows' "echo frame 0; exec yes '|7'" 'standard output: a flood'
gets fail 'a flood with no newline' 'exec cat /dev/zero' 'standard output: a flood'
gets fail 'a flood of a screen' 'printf "\033[1;1H\033[2J\033[1;1H"; exec yes' \
    'standard output: a flood' --adapter rube-c
gets fail 'a flood of errors' 'exec yes >&2' 'standard error: a flood'
ok 'of which little is shown' test "$(wc -l <shown)" -lt 100
gets timeout 'a hang' 'exec sleep 60' 'still running after 0.2 s' --timeout 0.2
gets timeout 'a hang after a right trace' 'right; exec sleep 60 >&- 2>&-' 'still' --timeout 0.2
gets timeout 'a stopped process' 'kill -STOP $$' 'still running' --timeout 0.2
gets pass 'chatter on standard error' 'seq 100000 >&2; right' null
gets pass 'a trace saved as UTF-16 with CRLF' "right | sed 's/\$/ \r/' | iconv -t UTF-16" null

gets pass 'a child that holds the pipe' 'sleep 60 & echo $! >ids; right' null
ok 'is ended' eventually is_gone ids
gets timeout 'a hang with a child' 'trap "" TERM; sleep 60 & echo $! >ids; wait' still --timeout 2
ok 'ends both' eventually is_gone ids

gets crash 'standard error' 'printf "\033[2Jbad\0news in $4\n" >&2; exit 1' 'exited'
has 'is shown, as text' "$(<shown)" '  | \x1b[2Jbad\x00news in PROGRAM'

mock picky 'grep -q O "$4" && kill -SEGV $$; right'
is 'the run goes on' "$(statuses --impl ./picky)" 'pass crash pass pass 1'

printf 'cases: [{name: fed, program: "=", frames: 1, input: "%0300000d"}]' 0 >cases/input.yaml
small record
mock deaf right
is 'input need not be read' "$(statuses --impl ./deaf input)" 'pass 0'
mock hungry '[[ $(wc -c) == 300000 ]] && right'
is 'and is all there if it is' "$(statuses --impl ./hungry input)" 'pass 0'

mock nosy 'stat -c %a "$(dirname "$4")" >mode; touch "$4.cache"; right'
small run --impl ./nosy demo/falls
is 'the program is in a private folder' "$(<mode)" 700

mock hangs 'sleep 60 & printf "%s\n" $$ $! >ids.new; mv ids.new ids; wait'
for signal in INT TERM; do
    rm -f ids
    rubecheck run --cases cases --golden golden demo --impl ./hangs --jobs 1 --timeout 60 2>said &
    eventually test -s ids
    kill -"$signal" $!
    wait $! 2>/dev/null
    is "SIG$signal ends the run" $? $((128 + $(kill -l "$signal")))
    is 'names the case' "$(<said)" 'rubecheck: interrupted while running demo/falls'
    ok 'and leaves no child' eventually is_gone ids
done
is 'no temporary file is left' "$(ls -A "$TMPDIR")" ''

done_testing
