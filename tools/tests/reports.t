# What CI uses: reports, expected failures, shards, GitHub Actions and export.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

mock stuck "right | sed 's/^|   7/|  7/'"
mock earlier "right | sed 's/^|  7/| 7/'"
mock dies "./stuck \"\$@\"; ! grep -q '>' \"\$4\""
mock fixed right
printf '# Mine.\ndemo/falls  # fixed by now\nelsewhere/x crash\n' >known
small run --impl ./stuck --expect-fail known --update-expect-fail
is 'an update keeps comments and other entries' "$status $(<known)" \
    $'0 # Mine.\nelsewhere/x crash\ndemo/rides  fail at frame 2'
has 'an entry with no case is reported' "$err" "known:3: there is no case 'elsewhere/x'"
rides() { statuses demo/rides --expect-fail known --impl "$1"; }
is 'an expected failure still runs' "$(rides ./stuck)" 'xfail 0'
is 'an unexpected pass fails' "$(rides ./fixed)" 'xpass 1'
is 'so does an earlier failure' "$(rides ./earlier)" 'fail 1'
is 'and a crash' "$(rides ./dies)" 'crash 1'
small run --expect-fail absent
has 'a missing list is exit 2' "$status $err" '2 rubecheck: --expect-fail absent: cannot read'
for shard in 1 2 3 4; do
    rubecheck run --cases cases --golden golden --impl false --shard $shard/4 \
        --expect-fail together --update-expect-fail >/dev/null &
done
wait
is 'shards can update one list at once' "$(grep -c '^demo/.*crash' together)" 4

small run --impl ./stuck --json whole.json --junit whole.xml --tap whole.tap
whole=$(grep -v -e --save-programs <<<"$out")
HOME=$SCRATCH parallel --will-cite \
    'rubecheck run --cases cases --golden golden --impl ./stuck --shard {}/3 --json shard-{}.json' \
    ::: 1 2 3 >/dev/null
run rubecheck merge shard-{3,1,2}.json --json merged.json --junit merged.xml --tap merged.tap
is 'shards run by GNU parallel merge into the report of one run' "$status $out" "1 $whole"
timeless() { sed -E 's/(time="|"seconds": )[0-9.e-]+/\1/' "$1"; }
for kind in json xml tap; do is "in $kind too" "$(timeless merged.$kind)" "$(timeless whole.$kind)"; done
is 'with the times of the shards' "$(jq '.cases[0].seconds' merged.json)" \
    "$(jq '.cases[0].seconds' shard-1.json)"
run rubecheck merge shard-{1,3}.json
is 'a missing shard is exit 2' "$status $err" '2 rubecheck: the report of shard 2/3 is missing'
run rubecheck merge shard-{1,2}.json
is 'the last one too' "$status $err" '2 rubecheck: the report of shard 3/3 is missing'
run rubecheck merge shard-{1,2,3,3}.json
is 'so is one given twice' "$status $err" '2 rubecheck: shard 3/3 is given twice'
small run 'demo/r*' --impl ./stuck --shard 2/2 --json other-2.json
small run --impl ./stuck --shard 1/2 --json other-1.json
run rubecheck merge other-{1,2}.json
has 'or shards of different selections' "$status $err" '2 rubecheck: shards 1 and 2 are parts of different selections'
run rubecheck merge whole.json merged.json
is 'or a case given twice' "$status $err" '2 rubecheck: demo/falls is in more than one report'
run rubecheck merge whole.xml
has 'or another kind of file' "$status $err" '2 rubecheck: whole.xml:1:1: not a JSON report'

small run --junit new/folder/report.xml
is "a report's folder is made" "$status $(xmllint --xpath 'count(//testcase)' new/folder/report.xml)" '0 4'
is 'only a testsuite counts what it skipped' "$(grep -c '<testsuite .*skipped=' whole.xml) $(grep -c skipped= whole.xml)" '1 1'
small run --json /dev/full --tap written.tap
has 'a full disk is exit 2' "$status $err" '2 rubecheck: /dev/full: cannot write'
ok 'and the other reports are written' prove --exec cat written.tap
is 'export ends quietly when its reader does' "$({ rubecheck export | head -n 1; } 2>&1)" \
    '{"format": 1, "cases": ['
for command in run list export; do
    run bash -c "rubecheck $command --cases cases --golden golden >/dev/full"
    is "and a full standard output, for $command" "$status $(wc -l <<<"$err")" '2 1'
done

small export
is 'export gives each case with its golden' "$(jq -c '.cases[1] | del(.golden[0, 2])' <<<"$out")" \
    '{"id":"demo/prints","tags":["output"],"language":"rube","dialect":"legacy","frames":2,'\
'"program":"4\n1\nO\nc\n=\n","input":"","recorder":"tests",'\
'"golden":[{"frame":1,"rows":["","","O","c","="],"out":"A","halt":false}],"output":"A"}'

cat >'cases/a <&> "b".yaml' <<'END'
frames: 1
program: "4\n1\nO\nc\n=\n"
tags: ["::error::tag", "|<b>"]
cases:
  - name: "x # SKIP"
  - name: "x \\# TODO"
  - name: "\e[2J\n::error::name\nok 9"
  - name: "]]><\uffff&\x9b\x7f%0A##[error]"
END
small record
mock hostile 'printf "\033[2J\0<\377]]>\nok 1 # SKIP\nBail out!\n::error::said\n" >&2
    right | sed "s/^out .*/out \"\\\\x1b\\\\x00<\\\\xff # SKIP\"/"'
small run 'a*' --impl ./hostile --json report.json --junit report.xml --tap report.tap
is 'no control byte reaches the terminal' "$status $(LC_ALL=C tr -d '\n -~·' <.out)" '1 '
is 'xmllint reads a report of hostile bytes' \
    "$(xmllint --xpath 'count(//testsuite[@failures=4]/testcase/failure)' report.xml)" 4
has 'prove reads it, and sees every failure' "$(prove --exec cat report.tap)" \
    $'(Wstat: 0 Tests: 4 Failed: 4)\n  Failed tests:  1-4\nFiles=1'
is 'jq reads it, with the names as they are' "$(jq -r '.cases[2].id' report.json)" \
    $'a <&> "b"/\033[2J\n::error::name\nok 9'
small run 'a*' --impl ./hostile --expect-fail odd --update-expect-fail
is 'such names can be expected to fail' \
    "$(statuses 'a*' --impl ./hostile --expect-fail odd --tap report.tap)" \
    'xfail xfail xfail xfail 0'
ok 'which TAP calls TODO' prove --exec cat report.tap

export GITHUB_ACTIONS=true GITHUB_WORKSPACE=$SCRATCH GITHUB_STEP_SUMMARY=summary.md
echo 'An earlier step.' >summary.md
small run 'a*' --impl ./hostile
is 'GitHub gets one command for each failure, and no other' "$(grep -c '^ *::' <<<"$out")" 4
is 'none in the old syntax' "$(grep -v '^::error ' <<<"$out" | grep -c '##\[')" 0
has 'the summary keeps markup as text' "$(<summary.md)" '| \|\<b\> | 0/4 | 4 failed |'
is 'and is appended' "$(head -n 1 summary.md)" 'An earlier step.'

# action NAME=VALUE...: the composite action's script, as action.yml starts it.
action() {
    run env RUBECHECK=rubecheck GITHUB_OUTPUT=outputs INPUT_CASES=cases INPUT_GOLDEN=golden \
        INPUT_SHARD= "$@" bash "$ROOT/tools/action/run.sh"
}
action INPUT_IMPL='./stuck' INPUT_SELECT=$'demo/r*\n\n demo/falls\n' INPUT_TAG=core INPUT_JUNIT='a b'
has 'the action annotates a failure' "$status $out" \
    '::error file=cases/demo.yaml,line=12,title=demo/rides::fail: frame 2, row 1, column 3%0A'
is 'fails, and writes its report' "$status $(xmllint --xpath 'count(//testcase)' 'a b')" '1 3'
has 'and a summary' "$(<summary.md)" '**3 cases: 2 passed, 1 failed**'
action INPUT_IMPL='./stuck' INPUT_SELECT=demo INPUT_EXPECT_FAIL=known
is 'it passes with the failure expected' "$status $(tail -n 1 outputs)" '0 rubecheck=rubecheck'
action INPUT_IMPL=
is 'it does not pass without an implementation' "$status" 2
is 'every input reaches the script' \
    "$(sed -n 's/.*{{ inputs\.\(.*\) }}/\1/p' "$ROOT/tools/action/action.yml")" \
    "$(sed -n '/^inputs:/,/^outputs:/s/^  \([a-z-]*\):$/\1/p' "$ROOT/tools/action/action.yml")"

done_testing
