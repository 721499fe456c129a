# What an implementation is held to: a dialect, switches, another build; and what a verdict says.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

good='rube --dialect legacy'
# check ARGUMENT...: the written cases of the bundled suite, in one process.
check() { run rubecheck run --adapter batch --exclude-tag exhaustive --exclude-tag scale "$@"; }
# ids ARGUMENT...: how many cases are selected.
ids() { rubecheck list "$@" | wc -l | tr -d ' '; }

# A dialect is judged on every program.
check --dialect modern --impl 'rube --no-rule drive-right --no-rule furnace-burns' --fail-fast
is 'modern without two rules fails' "$status" 1
has '  and its command to run again keeps the dialect' "$(tr -d '\\\n' <<<"$out")" '--dialect modern'
check --language cube --dialect manual --impl 'cube --dialect manual --no-rule print' --fail-fast
is 'a manual CUBE that cannot print fails' "$status" 1
check --dialect manual --tag core --impl 'rube --dialect manual'
core=$(ids --language rube --tag core)
has 'every core case runs in manual, and passes' "$status $(tail -n 1 <<<"$out")" "0 $core cases: $core passed"
is 'a dialect takes every program of its language' "$(ids --impl rube --dialect modern)" "$(ids --language rube)"
is 'without --impl, only its own cases' "$(rubecheck list --dialect modern --language rube --long | grep -c '^  rube legacy')" 0
is 'a stored suite selects what it always did' \
    "$(ids --cases "$ROOT/cases" --impl rube --dialect modern)" "$(ids --language rube --dialect modern)"
check --language rube2 --dialect manual --impl klik
has 'where the reference is undefined there is no verdict' "$status $out" 'skipped: the reference is undefined'
is '  and no failure' "$status" 0

# Switches.
check --impl "$good --no-quirk winch-looks-right" rube/winches
is 'a mended bug fails the goldens' "$status" 1
check --impl "$good --no-quirk winch-looks-right" --no-quirk winch-looks-right --json report.json
has '  but not a reference that says so' "$status $out" 'against legacy with --no-quirk winch-looks-right.'
is '  which the report names' "$status $(jq -r .reference report.json)" '0 legacy with --no-quirk winch-looks-right'
check --impl "$good" --no-quirk winch-looks-right rube/winches
is 'the bug then fails' "$status" 1
has '  and its command to run again has the switch' "$(tr -d '\\\n' <<<"$out" | tr -s ' ')" '--no-quirk winch-looks-right'
check --impl "$good --no-quirk space-after-number" --no-quirk space-after-number rube/output
is "a case's output is not held against a switched reference" "$status" 0
check --impl "$good --no-rule belt-left" --no-rule belt-left rube/belts
is 'a rule can be left out' "$status" 0
check --impl 'rube --unbounded' --dialect modern --unbounded rube/edges
is 'a playfield with no edges' "$status" 0
check --impl rube --dialect modern --unbounded rube/edges
is '  is told from one that has them' "$status" 1
check --impl "$good" --no-quirk winch-looks-rihgt
has 'an unknown quirk' "$status $err" "2 rubecheck: --no-quirk: RUBE has no quirk 'winch-looks-rihgt'; the nearest is 'winch-looks-right'"
check --impl "$good" --no-rule belt-lef
has 'an unknown rule' "$status $err" "the nearest is 'belt-left'"
check --impl "$good" --reference "$good" --no-rule belt-left
has 'switches with --reference' "$status $err" '2 rubecheck: --quirk, --no-quirk, --no-rule and --unbounded'
check --impl klik --language rube2 --unbounded
has '--unbounded outside RUBE' "$status $err" '2 rubecheck: --unbounded is for RUBE'
run rubecheck run --no-quirk winch-looks-right
has 'the built-in interpreter is never held to itself' "$status $err" '2 rubecheck: the built-in interpreter would be held to itself'
printf '%s\n' "impl: $good --no-rule belt-left" 'adapter: batch' 'no-rule: belt-left' 'name: my fork' >rubecheck.yaml
run rubecheck run rube/belts
has 'the project file gives them too' "$status $out" 'Checked my fork against legacy with --no-rule belt-left.'
rm rubecheck.yaml

# --max-size.
small run --impl "$good" --max-size 4x5
has '--max-size leaves out what does not fit, and counts it' "$status $out" '2 of 4: 2 too large for --max-size.'
small run --impl "$good" --max-size 1x1
has '  and nothing left is no pass' "$status $err" '2 rubecheck: no case selected: none fits --max-size 1x1'

# Another implementation.
printf '#!/bin/sh\nexec rube --dialect legacy --no-rule belt-right "$@"\n' >old && chmod +x old
is 'a build that differs from the reference' "$(statuses --impl "$good" --reference ./old)" 'pass pass fail pass 1'
is 'one that does as it does' "$(statuses --impl "$good --no-rule belt-right" --reference ./old)" 'pass pass pass pass 0'
is 'each has its own adapter' \
    "$(statuses --impl "$good" --reference "$good" --reference-adapter batch)" 'pass pass pass pass 0'
is 'a reference of which only output is seen' \
    "$(statuses --impl "$good --no-rule print-character" --reference-adapter output \
        --reference "$good -q --frames {frames} {program}" demo/prints)" 'fail 1'
for fault in 'exit 3' 'exec sleep 60' 'echo nonsense; exit' 'right | head -n 3; exit'; do
    mock faulty "if grep -q O \"\${arguments[-1]}\"; then $fault; fi; right"
    is "a reference that does '$fault' gives no verdict" \
        "$(statuses --impl "$good" --reference ./faulty demo/prints demo/rests --timeout 3)" 'skip pass 0'
done
small run --impl "$good" --reference false
has 'a run with nothing left exits 2' "$status $out" '4 skipped: the reference gives no verdict'
is '  not 0' "$status" 2

# The other commands.
run rubecheck export --cases cases --golden golden demo/rides --no-rule belt-right
is 'export follows the reference' "$(jq -c '.cases[0] | [.recorder, .golden[1].rows[0]]' <<<"$out")" \
    '["legacy with --no-rule belt-right",""]'
run rubecheck export --dialect manual --tag core rube/belts
is '  in any dialect' "$(jq -c '[.cases[].dialect] | unique' <<<"$out")" '["manual"]'
printf ' 7\n>>>=\n' >rides.rub
run rubecheck diff rides.rub --impl ./old --no-rule belt-right
is 'so does diff' "$status" 0
run rubecheck diff rides.rub --impl "$good" --reference ./old
is '  with another build too' "$status" 1

# A verdict says what it is.
run rubecheck run --adapter batch --tag core --impl "$good $(printf -- '--no-rule winch-%s ' {up,down}-{left,right})"
whole=$(ids --impl rube)
has 'what was left out' "$status ${out//,/}" "$core of $whole: core."
has '  and the parts that it never tries' "$status $out" 'This selection tries no winch'
is '  beside a pass' "$status" 0
small run
has 'the built-in interpreters are named' "$out" "Checked rubecheck's built-in interpreter against the legacy goldens."
has '  with nothing left out' "$out" 'Cases of RUBE: all 4.'
small run --json before.json
small run --json same.json demo/falls
echo '# a comment' >>golden/demo/rests.trace
small run --json after.json
is "the suite's name changes with its goldens, and not with the selection" \
    "$(jq -r .suite before.json same.json after.json | uniq -c | awk '{print $1}' | xargs)" '2 1'

done_testing
