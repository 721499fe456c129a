#!/usr/bin/env bash
# make mutation, on a small sample.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
mutation() { make_in_checkout mutation "$@"; }

cat >rule.h <<'END'
/* EAST & WEST */
LANEWISE void rule(Cursor *cursor) {
    if (near(cursor, ABOVE | BELOW, "><"))
        vacate(cursor, RULE, is(cursor, EAST, '>'));
}
END
is 'rules are mutated, but not comments, signatures or speed hints' \
    "$(PYTHONPATH=$ROOT/tools/measure/mutation python3 -B -c 'import mutants
print(*mutants.find_mutants("rule.h", open("rule.h").read()), sep="\n")')" \
    "rule.h:4:41: EAST to WEST
rule.h:4:47: '>' to '#'
rule.h:4:9: vacate(cursor, RULE, is(cursor, EAST, '>')); dropped"

run mutation SAMPLE=4 MUTATED=interp/rube/rules/rules.h
is 'a sample is scored' "$status" 0
ok 'and the suite kills some of it' grep -qE '^Killed [1-4] of the [1-4] that compile' <<<"$out"
run mutation SAMPLE=1 MUTATED=interp/rube/fast/step.h
has 'a mutant of code that is not run survives' "$out" 'survived interp/rube/fast/step.h:'
run mutation SAMPLE=few
has 'a sample must be a number' "$err" "'few' is not a whole number"

done_testing
