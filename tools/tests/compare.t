# rubecheck compare, the badge, and what every report says of its run.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

cat >cases/more.yaml <<'END'
frames: 1
cases: [{name: stands, program: "=\n"}, {name: drops, program: "1\n\n=\n"}]
END
small record
good='rube --dialect legacy'
small run --impl "$good" --json good.json --name good
small run --impl "$good --no-rule belt-right" --json belt.json --name 'no belts'
small run --impl "$good --no-rule crate-falls" --json fall.json
small run --impl "$good" --json core.json --tag core --junit core.xml --tap core.tap --badge core.svg
field() { jq -c "$2" "$1"; }

# What a report says of its run

is 'JSON has the version, the name and the reference' "$(field good.json '[.version, .name, .reference]')" \
    "[\"$(rubecheck --version | cut -d ' ' -f 2)\",\"good\",\"the legacy goldens\"]"
is 'the suite is the same for any selection' "$(field core.json .suite)" "$(field good.json .suite)"
has 'JSON says what was left out' "$(field core.json .scope.text)" '3 of 6: core'
has 'so does JUnit' "$(xmllint --xpath 'string(//property/@value)' core.xml)" \
    'against the legacy goldens. Cases of RUBE: 3 of 6: core'
has 'and TAP' "$(<core.tap)" $'\n# Cases of RUBE: 3 of 6: core'
GITHUB_ACTIONS=true GITHUB_STEP_SUMMARY=summary.md rubecheck merge core.json --json again.json >/dev/null
has "and GitHub's summary" "$(<summary.md)" '3 of 6: core'
is 'it is all read back' "$(field again.json 'del(.cases)')" "$(field core.json 'del(.cases)')"

# The badge

badge() { xmllint --xpath 'concat(//*[name()="text"][1], "|", //*[name()="text"][2], "|",
    //*[name()="rect"][2]/@fill)' "$1"; }
rubecheck merge good.json --badge good.svg >/dev/null
is 'a badge has the language, the reference and the score' "$(badge good.svg)" \
    'RUBE against the legacy goldens|6/6|#23794b'
has 'and the selection, if it is not the whole' "$(badge core.svg)" '|3/3 (3 of 6: core)|'
echo demo/rides >known
small run --impl "$good --no-rule belt-right" --expect-fail known --badge known.svg --json known.json
has 'an expected failure is no pass' "$status $(badge known.svg)" '0 RUBE against the legacy goldens|5/6|#a86400'
small diagnose --impl "$good --no-rule crate-falls" --badge fall.svg
has 'diagnose writes one too' "$(badge fall.svg)" '|4/6|#c9252f'
small run --impl "$good --no-rule crate-falls" --fail-fast --badge early.svg
has 'a run that stopped says so' "$(badge early.svg)" '|0/6 (1 of 6: stopped early)|'

# Two reports

run rubecheck compare belt.json fall.json --json two.json --markdown two.md
is 'by topic and then by case, losses first' "$status $err$(tail -n +4 <<<"$out")" '0 Passed, by topic  no belts  fall.json  lost  gained
demo                   3/4        3/4     1       1
more                   2/2        1/2     1       0
All topics             5/6        4/6     2       1

Lost: 2 cases
  demo/falls
  more/drops

Gained: 1 case
  demo/rides

2 lost, 1 gained.'
is 'in JSON' "$(field two.json '[.lost, .gained]')" '[["demo/falls","more/drops"],["demo/rides"]]'
has 'in Markdown' "$(<two.md)" $'| lost | gained |\n|---|--:|--:|--:|--:|\n| demo | 3/4 | 3/4 | 1 | 1 |'
run rubecheck compare good.json core.json --json -
is 'what only one ran is counted apart' "$(jq -c '[.lost, .only_first, .only_second]' <<<"$out")" \
    '[[],["demo/prints","more/stands","more/drops"],[]]'
has 'and standard output is left to the JSON' "$err" '0 lost, 0 gained, 3 that only one ran'

# with_status STATUS: good.json, with that status for its first case.
with_status() { jq --arg status "$1" '.cases[0].status = $status' good.json >"$1.json"; }
for kind in xpass partial skip crash; do with_status $kind; done
ratchet() {
    run rubecheck compare --no-worse "${@/%/.json}"
    echo "$status"
}
is 'the ratchet lets through a gain, and no change' "$(ratchet belt good) $(ratchet belt belt)" '0 0'
is 'but no loss, whatever is gained' "$(ratchet belt fall)" 1
is 'nor one in any later report' "$(ratchet good good belt good)" 1
is 'nor a case that is dropped, skipped or partly seen' \
    "$(ratchet good core) $(ratchet good skip) $(ratchet good partial)" '1 1 1'
is 'nor a partial case that now fails' "$(ratchet partial crash) $(ratchet partial partial)" '1 0'
is 'expected failures make no difference' "$(ratchet good known) $(ratchet good xpass)" '1 0'

sed -i 's/"=\\n"/"==\\n"/' cases/more.yaml
rm -r golden/more
small record
small run --impl "$good" --json later.json
run rubecheck compare good.json later.json
has 'a changed case is another suite' "$status $err" '0 rubecheck: warning: The suites differ: good has'
small run --impl "$good" --no-rule belt-right --json switched.json
run rubecheck compare later.json switched.json --markdown -
has 'a switch is another reference' "$err" 'warning: The references differ'
has 'which Markdown says too' "$out" '- The references differ'

# More

run rubecheck compare good.json belt.json fall.json core.json partial.json --json many.json
is 'a table, and the cases on which they disagree' "$(tail -n +7 <<<"$out")" \
    'Passed, by topic  good.json  no belts  fall.json  core.json  partial.json
demo                    4/4       3/4        3/4        3/3           3/4
more                    2/2       2/2        1/2    not run           2/2
All topics              6/6       5/6        4/6        3/3           5/6

Failed by fall.json: 2 cases
  demo/falls
  more/drops

Failed by no belts: 1 case
  demo/rides

5 reports disagree on 3 of 6 cases.'
is 'in JSON' "$(field many.json '[.disagreements, .reports[1].topics.demo, .cases["more/stands"]]')" \
    '[["demo/falls","demo/rides","more/drops"],{"passed":3,"total":4},["pass","pass","pass",null,"pass"]]'
is 'a narrow terminal gets the table in parts' \
    "$(COLUMNS=50 rubecheck compare good.json belt.json fall.json core.json | grep -c '^All topics')" 2

# Reports of the first two releases, as they wrote them but for white space and `details`

cat >first.json <<'END'
{"format": 1, "implementation": "rube --dialect legacy --no-rule crate-falls (trace adapter)",
 "summary": {"total": 2, "passed": 1, "failed": 1, "partial": 0, "skip": 0, "xfail": 0,
 "not_run": 0}, "topics": {"demo": {"total": 2, "passed": 1, "failed": 1, "partial": 0, "skip": 0,
 "xfail": 0}}, "tags": {"core": {"total": 2, "passed": 1, "failed": 1, "partial": 0, "skip": 0,
 "xfail": 0}}, "cases": [{"id": "demo/falls", "status": "fail", "divergence": {"frame": 1,
 "row": 2, "column": 1}, "message": "frame 1, row 2, column 1",
 "rule": "crate-falls: a crate falls into the empty cell below it.", "tags": ["core"],
 "file": "cases/demo.yaml", "line": 3}, {"id": "demo/rides", "status": "pass", "tags": ["core"]}]}
END
cat >second.json <<'END'
{"format": 1, "implementation": "rube --dialect legacy --no-rule belt-right (trace adapter)",
 "summary": {"total": 2, "passed": 1, "failed": 1, "partial": 0, "skip": 0, "xfail": 0,
 "not_run": 0}, "topics": {"demo": {"total": 2, "passed": 1, "failed": 1, "partial": 0, "skip": 0,
 "xfail": 0}}, "tags": {"core": {"total": 2, "passed": 1, "failed": 1, "partial": 0, "skip": 0,
 "xfail": 0}}, "cases": [{"id": "demo/falls", "status": "pass", "tags": ["core"],
 "seconds": 0.008012}, {"id": "demo/rides", "status": "fail", "divergence": {"frame": 1, "row": 1,
 "column": 3}, "message": "frame 1, row 1, column 3",
 "rule": "belt-right: a crate on a right-moving belt moves into the empty cell beside it.",
 "tags": ["core"], "seconds": 0.020042, "file": "cases/demo.yaml", "line": 12}]}
END
run rubecheck compare first.json second.json --json -
is 'earlier releases are read' "$status $(jq -c '[.lost, .gained]' <<<"$out")" '0 [["demo/rides"],["demo/falls"]]'
has 'with a warning' "$err" 'warning: first.json does not name its suite'

# Text from users stays text

name='<b>&]]> | *x* [y](z) `c` www.a.b @me #1'
jq --arg name "$name" '.name = $name | .reference = $name | .cases[0].id = "1. \u001b[2J\n# /x"' \
    fall.json >odd.json
run rubecheck compare good.json odd.json --markdown odd.md
is 'on the terminal' "$(LC_ALL=C tr -d '\n -~' <<<"$out$err")" ''
has 'in Markdown' "$(<odd.md)" '| \<b\>\&\]\]\> \| \*x\* \[y\](z) \`c\` www\.a.b \@me \#1 |'
has 'where an id starts no list' "$(<odd.md)" $'\n- 1\\. \\\\x1b\\[2J\\\\x0a\\# /x'
rubecheck merge odd.json --badge odd.svg >/dev/null
has 'in a badge' "$(badge odd.svg)" "RUBE against $name|"

# Mistakes

# refuses PART ARGUMENT...
refuses() {
    run rubecheck compare "${@:2}"
    has "refused: $1" "$status $out$err" "2 rubecheck: $1"
}
head -c 300 good.json >cut.json
truncate -s 65M large.json
jq '.cases += .cases' good.json >twice.json
refuses 'compare needs two or more reports' good.json
refuses 'cut.json:' good.json cut.json
refuses 'large.json: the file is over the limit of 64 MiB' good.json large.json
refuses "two.json: not a report from 'rubecheck run --json'" two.json good.json
refuses "twice.json: not a report from 'rubecheck run --json': it has the case demo/falls twice" good.json twice.json
refuses 'absent.json: cannot read' good.json absent.json
refuses '--json and --html cannot both write to same' good.json belt.json --json same --html same
refuses '--json needs a file for the comparison, and would write over the report in good.json' \
    --json good.json belt.json fall.json
is 'which is still whole' "$(field good.json .name)" '"good"'

done_testing
