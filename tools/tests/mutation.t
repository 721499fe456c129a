#!/usr/bin/env bash
# make mutation, on a small sample.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
mutation() { make_in_checkout mutation "$@"; }

cat >rule.h <<'END'
/* EAST & WEST */
LANEWISE void rule(Site *site) {
    if (near(site, NEAR_BELTS | NEAR_GATES))
        vacate(site, RULE, is(site, EAST, '>'));
}
END
is 'rules are mutated, but not comments, signatures or speed hints' \
    "$(PYTHONPATH=$ROOT/tools/mutation python3 -B -c 'import mutants
print(*mutants.find_mutants("rule.h", open("rule.h").read()), sep="\n")')" \
    "rule.h:4:37: EAST to WEST
rule.h:4:43: '>' to '#'
rule.h:4:9: vacate(site, RULE, is(site, EAST, '>')); dropped"

run mutation SAMPLE=4 MUTATED=interp/rube/rules_arriving.h
is 'a sample is scored' "$status" 0
ok 'and the suite kills some of it' grep -qE '^Killed [1-4] of the [1-4] that compile' <<<"$out"
run mutation SAMPLE=1 MUTATED=interp/rube/sweep.h
has 'a mutant of code that is not run survives' "$out" 'survived interp/rube/sweep.h:'
run mutation SAMPLE=few
has 'a sample must be a number' "$err" "'few' is not a whole number"

done_testing
