#!/usr/bin/env bash
# The tool behind make exhaustive and make faults, and what the generated cases promise.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
exhaustive=$BUILD/tools/generate/exhaustive/exhaustive

for language in rube rube2 cube; do
    "$exhaustive" generate $language made >/dev/null
    ok "the committed cases of $language are what seed 1 gives" \
        diff -rq made/$language/exhaustive "$ROOT/cases/$language/exhaustive"
done
"$exhaustive" generate cube other 2 >/dev/null
run diff -rq made/cube other/cube
is 'another seed gives other cases' "$status" 1

run "$exhaustive" faults "$ROOT/cases"
is 'the clauses make the same writes as the engine, and no fault survives' "$status$err" 0
read -r all caught equivalent _ < <(awk -F'|' '$2 == " All " { print $3, $4, $5 }' <<<"$out")
has 'docs/suite.md has that score' "$(tr -d , <"$ROOT/docs/suite.md" | tr '\n' ' ')" \
    "Of $all faults $caught are caught and the other $equivalent are equivalent"

mkdir few
printf '%s\n' 'cases:' '  - {name: falls, program: "1\n\n", frames: 1}' >few/one.yaml
"$exhaustive" faults few >listed
is 'a weak suite fails the proof' $? 1
falls=$(grep -F 'survives: crate-falls of " " by "0123" at [0,-1], testing [0,-1]. A test misj' listed)
has 'a crate that never falls in it is a survivor' "$falls" "'2'"
is 'the one that does is not' "$(grep -c "'1'" <<<"$falls")" 0

bytes=$(find "$ROOT"/{cases,golden}/*/exhaustive -type f -exec cat {} + | wc -c)
ok 'the generated cases and their goldens are within 6 MB' test "$bytes" -le 6000000
ok 'RUBE has at most 1,000 of them' \
    test "$(rubecheck list --language rube --tag exhaustive | grep -c ^rube/)" -le 1000

run "$exhaustive" generate cobol made
has 'an unknown language is named' "$err" '"cobol"'
run "$exhaustive" generate rube made soon
has 'so is a seed that is no number' "$err" '"soon"'
run "$exhaustive" faults nowhere
is 'a missing folder is an error' "$status" 2

done_testing
