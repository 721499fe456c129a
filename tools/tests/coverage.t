#!/usr/bin/env bash
# The tool behind make coverage, and what the bundled suite promises.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
coverage=$BUILD/tools/coverage/coverage

mkdir cases
cat >cases/few.yaml <<'END'
cases:
  - {name: belt-overrides-a-fall, program: " 1\n2\n>=\n", frames: 1}
  - {name: prints, program: "0\n7\nO\nb\n=\n", frames: 1}
END
run "$coverage" cases rube
is 'a suite with gaps fails' "$status" 1
lacks() { ! contains "$1" "$2"; }
has 'a rule that is only overwritten is a gap' "$out" 'no case shows the rule crate-falls'
ok 'the rule that overwrote it is not' lacks "$out" 'rule belt-right'
ok 'nor is a rule that printed' lacks "$out" 'rule print-number'
has 'a quirk that changes nothing is a gap' "$out" 'no case shows the quirk solid-water'
ok 'one that changes only the output is not' lacks "$out" 'quirk space-after-number'
has 'a language with no cases is all gaps' "$("$coverage" cases)" 'cube: 0 of'

run "$coverage" cases cobol
is 'an unknown language is an error' "$status" 2
run "$coverage" nowhere
is 'so is a missing folder' "$status" 2

ok 'the bundled suite shows every rule and quirk of every language' "$coverage" "$ROOT/cases"
ok 'the manual dialect passes every core case of RUBE' \
    rubecheck run --tag core --impl 'rube --dialect manual'
is 'every legacy RUBE golden was recorded from rube.c' \
    "$(rubecheck list --language rube --dialect legacy | awk '/^rube\// { print $1 ".trace" }' |
        (cd "$ROOT/golden" && xargs grep -L '^recorder: rube\.c 1\.6' 2>&1))" ''

done_testing
