# Mistakes in setting up are named once, and ordinary set-ups work.
# shellcheck disable=SC2016,SC2088 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"
good='rube --dialect legacy'

strays() {
    mock impl "$2"
    small run demo/falls --impl ./impl --json report
    is "$1 is blamed alone" "$status $(jq -r '.cases[0] | .divergence, .message' report | sed 's/:.*: /: /')" \
        $'1 null\nstandard output: '"$3; print anything but the trace to standard error"
}
strays 'a banner' 'echo Welcome; right' Welcome
strays 'a closing line' 'right; echo Goodbye' Goodbye
strays 'debugging text' "right | sed '/^frame 1/a moving 7'" 'moving 7'
strays 'text like a frame' "right | sed '/^frame 1/a frame done'" 'frame done'
strays 'text like output' "right | sed '/^frame 1/a out of fuel'" 'of fuel'
run rubecheck run --impl ./impl
is 'in every case, it stops the run' "$status $(grep -c 'standard error' <<<"$out")" '1 1'
has 'and says so' "$out" 'more not run'
mock impl 'grep -q + "$4" && echo adding; right'
run rubecheck run rube/arithmetic rube/belts rube/gravity rube/dozers --impl ./impl
is 'in some cases, it is said once' "$status $(grep -c 'standard error' <<<"$out")" '1 1'
ok 'and the others are run' lacks "$out" 'not run'

said_once() {
    mock impl "$2"
    run rubecheck run --impl ./impl "${@:4}"
    is "$1 is said once" "$status $(grep -c -e "$3" -e 'more not run' <<<"$out")" '1 2'
}
said_once 'an error before any frame' 'echo SyntaxError >&2; exit 1' SyntaxError
said_once 'the same in a batch' 'echo SyntaxError >&2; exit 1' SyntaxError --adapter batch
said_once 'a usage message' 'echo usage: mine FILE' 'there is only: usage: mine FILE'
said_once 'a trace on standard error' 'right >&2' 'belongs on standard output'
said_once 'a hang before any frame' 'sleep 60' ^TIMEOUT --timeout 0.2
said_once "a batch's banner" 'echo Welcome; rube "$@"' Welcome --adapter batch
said_once "rube.c's screen" 'rube --dialect legacy --frames 1 "$4"' 'add --adapter rube-c'
mock impl 'head -n 1 | rube --batch'
run rubecheck run rube/gravity --impl ./impl --adapter batch
is 'a batch that does not loop is said once' "$status $(grep -c 'should wait for a request' <<<"$out")" '1 1'
small run --impl "$good --trace --frames 1 {program}"
has 'a command that is not told the frames' "$err" 'no {frames}'
mock impl 'echo Welcome; right'
run rubecheck record --cases "$ROOT/cases" --golden unused --impl ./impl
is 'record says it once too' "$status $(grep -c REFUSED <<<"$out")" '1 1'

refuses() {
    small run --impl "$1"
    has "--impl '$1'" "$status $out$err" "2 rubecheck: $2"
}
shell="--impl is not given to a shell, so its"
refuses "$good 2>/dev/null" "$shell '>'"
has 'shows how to use one' "$err" 'sh -c'
refuses "$good | cat" "$shell '|'"
refuses "cd /tmp && $good" "$shell '&&'"
refuses "$good; true" "$shell ';'"
refuses "DEBUG=1 $good" "$shell 'DEBUG=1'"
refuses '~/rube' "$shell '~'"
refuses '$HOME/rube' "$shell '\$HOME'"
refuses "$good --frames {frames} --trace {file}" '--impl has no placeholder {file}; did you mean {program}?'
refuses "$good --frames {frame} --trace {program}" '--impl has no placeholder {frame}; did you mean {frames}?'
refuses "$good --trace {}" '--impl has no placeholder {}'
mock third '[[ $1 == ">" ]] && rube --dialect legacy "${@:2}"'
is 'a quoted > is an argument' "$(statuses demo/falls --impl "./third '>'")" 'pass 0'
is 'and quoted braces are text' \
    "$(statuses demo/falls --impl "sh -c 'DEBUG=1 $good \"\$@\" | awk \"{print}\"' sh")" 'pass 0'

script() { printf '%b' "$1" >script && chmod +x script; }
script '#!/bin/sh\r\nexit\r\n'
refuses ./script './script cannot be started: its #! line ends in a CR'
script '#!/usr/bin/env python3\r\n'
refuses ./script './script cannot be started: its #! line ends in a CR'
script '\xef\xbb\xbf#!/bin/sh\n'
refuses ./script './script cannot be started: its #! line comes after a byte-order mark'
script 'exit\n'
refuses ./script 'cannot start ./script: Exec format error; a script needs a #! line'
script '#!/no/such/python\n'
refuses ./script './script cannot be started: its first line asks for /no/such/python'
script '#!/usr/bin/env no-such-python\n'
refuses ./script './script cannot be started: its first line asks for no-such-python'

mock nosy 'stat -c %a shared "$(dirname "$4")" "$4" | paste -sd " " >modes; right'
(umask 077 && small run demo/falls --impl ./nosy --program-dir shared)
is '--program-dir can be read by all, and written by us alone' "$(<modes) $(ls -A shared)" '755 755 644 '

printf 'cases: [{name: "caf\\u00e9-%s", frames: 1, program: "%s\\n%s"}]' "$(printf 'long-%.0s' {1..9})" \
    "$(printf '7 %.0s' {1..30})" "$(printf '=%.0s' {1..60})" >cases/wide.yaml
small record
mock wrong 'echo "üben" >&2; right | sed "/^frame 1/,\$s/7/8/"'
for command in run diagnose list; do
    LC_ALL=C small "$command" --impl ./wrong
    is "$command writes ASCII under LC_ALL=C" "$(LC_ALL=C tr -d '\n -~' <<<"$out$err")" ''
done
too_wide() { grep -E '.{41}' <<<"$out"$'\n'"$err"; }
for command in run diagnose; do
    COLUMNS=40 small "$command" --impl "./wrong"
    is "$command fits 40 columns" "$status$(too_wide)" 1
done
COLUMNS=40 run rubecheck run --help
is 'so does the help' "$(too_wide)" ''
COLUMNS=40 small run wide --impl "env 'A=a long value, with blanks, that has to be broken' ./wrong"
run bash -c "$(sed -n '/^  rubecheck run/,/[^\\]$/p' <<<"$out")"
has 'and a broken command can be pasted' "$status $out" '1 FAIL wide/'

mock noisy 'for i in {1..30}; do printf "%0300d\n" "$i"; done >&2; exit 1'
GITHUB_ACTIONS=true small run demo/falls --impl ./noisy
annotation=$(grep '^::error' <<<"$out")
ok 'an annotation fits in what GitHub keeps' test "${#annotation}" -le 4096
has 'with its command' "$annotation" '%0A  rubecheck run demo/falls --impl ./noisy'
mock tabs 'printf "\tat Rube.main\n" >&2; exit 1'
small run demo/falls --impl ./tabs
has 'a tab in standard error is white space' "$out" '  |     at Rube.main'

mock slow 'sleep 1; right'
crowded() { (ulimit "$1" 1024 && rubecheck run rube/belts rube/precedence rube/pushing --impl ./slow --jobs 256 --timeout 600); }
ok '256 jobs raise the limit on files' crowded -Sn
ok 'or become fewer' crowded -n

if [[ -z ${RUBECHECK_POSIX-} ]]; then
    mock alone 'mkdir lock || exit 1; sleep 0.1; rmdir lock; right'
    first=$(taskset -pc $$ | sed 's/.*: //; s/[^0-9].*//')
    ok 'one processor means one job' taskset -c "$first" rubecheck run --cases cases --golden golden --impl ./alone
    mock escapes 'setsid sh -c "echo \$\$ >ids; exec sleep 60" >/dev/null 2>&1 & until [[ -s ids ]]; do sleep 0.01; done; right'
    small run demo/falls --impl ./escapes
    ok 'a child in a new session is ended' is_gone ids
fi
bash -c 'exec rubecheck run --cases cases --golden golden --impl "$0" > >(sleep 0.3; cat >copied)' "$good"
ok "but not a shell's own" eventually grep -qs '5 passed' copied

done_testing
