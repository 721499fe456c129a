#!/usr/bin/env bash
# rubecheck explain and diff, and the rule's line in a failure.
# shellcheck disable=SC2016 # The dollars are for sed and sh.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

printf '  7 =\n>>>>=\n' >belt.rub
printf '4\n1\nO\nc\n=\n' >print.rub
printf 'p(m)' >loop.cube

# explain

run rubecheck explain belt.rub --frame 1 --row 1 --column 4
is 'the rule that wrote a cell, and what it read' "$status $out" "0 frame 1, row 1, column 4 is '7'

      frame 0     frame 1
> 1   ··7·=       ···7=
  2   >>>>=       >>>>=
                     ^
  written by  belt-right: a crate on a right-moving belt moves into the empty cell beside it.
  read        row 1, columns 3 to 4: '7 '
              row 2, column 3: '>'"
run rubecheck explain - --frame 1 --row 1 --column 3 <belt.rub
has 'what it overrode' "$out" "overrode    crate-rests: a crate on a support stays where it is.
              It had written '7'."
run rubecheck explain belt.rub --frame 2 --row 1 --column 4
has 'the rule that a wall holds back' "$out" 'near miss   belt-takes-right:'
run rubecheck explain belt.rub --frame 1 --row 1 --column 1
has 'a cell that no rule wrote' "$out" 'No rule wrote this cell'
run rubecheck explain belt.rub --frame 0 --row 1 --column 3
has 'frame 0' "$out" 'frame 0 is the program as loaded'
run rubecheck explain print.rub --frame 1 --row 3 --column 1
has 'a print' "$out" 'printed by  print-character:'
run rubecheck explain - --frame 1 --row 1 --column 2 --no-quirk printer-turns-swinch <<<$'1O\n='
has 'a switched quirk' "$out" "column 2 is 'O'"
run rubecheck explain belt.rub --language rube2 --frame 1 --row 1 --column 4
has 'RUBE II' "$out" 'written by  belt-right: a > moves'
run rubecheck explain loop.cube --frame 2 --row 1 --column 12
has 'CUBE, by its extension, and a rule that shows in no cell' "$out" 'the step    loop-enter:'
run rubecheck explain rube/supports/blocked-right-belt-holds-a-crate --frame 1 --row 1 --column 2
has 'a case' "$out" 'written by  crate-rests:'

refuses() {
    local name=$1 message=$2
    shift 2
    run rubecheck "$@"
    has "$name" "$status $err" "2 rubecheck: $message"
}
cell=(--frame 1 --row 1 --column 1)
refuses 'no cell' 'explain needs a cell' explain belt.rub --frame 1
refuses 'no program' 'gone.rub: there is no such file, and no case' explain gone.rub "${cell[@]}"
refuses 'no such quirk' "--quirk: RUBE has no quirk 'x'" explain belt.rub "${cell[@]}" --quirk x
refuses 'a cell outside' 'row 9, column 1 is outside the frame, which is 6 wide and 3 high' \
    explain belt.rub --frame 1 --row 9 --column 1
refuses 'a frame past the halt' 'the program halts at frame 4' \
    explain loop.cube --frame 5 --row 1 --column 1

# diff

rube --dialect legacy --frames 3 --trace belt.rub >belt.trace
rube --dialect legacy --frames 3 --trace print.rub >print.trace
run rubecheck diff belt.trace - < <(cat belt.trace)
is 'equal traces' "$status $out" '0 No difference: both hold the same frames, 0 to 3.'
sed '/^frame 2/,$s/7=/8=/' belt.trace >wrong.trace
run rubecheck diff belt.trace wrong.trace --json report.json
is 'a wrong cell' "$status $out" '1 FAIL wrong.trace   frame 2, row 1, column 4

      frame 1     expected    actual
> 1   ···7=       ···7=       ···8=
  2   >>>>=       >>>>=       >>>>=
                     ^           ^'
has 'and its report' "$(tr -d ' \n' <report.json)" '"divergence":{"frame":2,"row":1,"column":4}'
run rubecheck diff belt.trace <(sed 's/^|/| /' belt.trace)
has 'a shifted grid' "$out" 'The grid is shifted 1 column right.'
run rubecheck diff belt.trace <(sed '/^frame 3/,$d' belt.trace)
has 'a frame too few' "$out" 'The last frame is missing.'
run rubecheck diff print.trace <(sed '/^out/d; s/^frame 1/out "A"\n&/' print.trace)
has 'early output' "$out" 'The output comes a frame early.'
run rubecheck diff print.trace <(sed '/^out/d; s/^frame 3/out "A"\n&/' print.trace)
has 'late output' "$out" 'The output comes a frame late.'
refuses 'a file that is no trace' 'belt.rub:1:' diff belt.trace belt.rub
refuses 'an empty trace' '/dev/null holds no frame' diff /dev/null belt.trace
refuses 'one operand' 'diff needs two traces' diff belt.trace

run rubecheck diff --impl 'rube --dialect legacy' --frames 3 belt.rub
has 'an implementation that agrees' "$status $out" '0 No difference'

run rubecheck diff --impl 'rube --dialect legacy' - <<<$'1)\n=='
has 'one that agrees on what is undefined' "$status $out" 'frame 1 is undefined'
run rubecheck diff --impl 'rube --dialect legacy' --reference 'rube --no-rule belt-right' belt.rub
has 'another build as the reference' "$status $out" '1 FAIL'

without() { rubecheck diff --impl "rube --dialect legacy --no-rule $1" --frames 3 "$2"; }
has 'the cause of a wrong cell' "$(without belt-right belt.rub)" \
    '  belt-right: a crate on a right-moving belt moves'
has 'and of wrong output' "$(without print-character print.rub)" '  print-character: an O with two'
printf '#!/bin/sh\nrube --dialect legacy "$@" | sed "s/^|/| /"\n' >shifted && chmod +x shifted
has 'a blunder' "$(rubecheck diff --impl ./shifted belt.rub)" 'the grid is shifted 1 column right.'
printf '\xef\xbb\xbf1\n=\n' >marked.rub
run rubecheck diff --impl 'rube --dialect legacy --no-quirk raw-encoding' marked.rub
has 'frame 0 names the quirk that would mend it' "$out" 'raw-encoding: it lacks this'

rubecheck run rube/supports --impl 'rube --dialect legacy --no-quirk solid-water' --json run.json \
    >run.txt
ok 'run names a rule for each failure' \
    test "$(grep -c '"rule": "[a-z-]*: ' run.json)" = "$(grep -c '^FAIL' run.txt)" -a \
    "$(grep -c '^FAIL' run.txt)" -gt 0

done_testing
