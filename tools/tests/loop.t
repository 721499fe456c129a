# An author's loop: choosing cases, the project file, --failed, --watch, --repeat and times.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

mkdir cases/deep
cat >cases/deep/more.yaml <<'END'
frames: 1
cases:
  - {name: generated, program: "1\n=\n", tags: [exhaustive]}
  - {name: rests, program: "2\n=\n", tags: [edge]}
  - {name: "star*", program: "3\n=\n"}
END
small record

chosen() { small list "$@" && echo "$status" "$(awk -F/ '{ print $NF }' <<<"$out" | paste -sd ' ')$(grep -v 'be checked out' <<<"$err")"; }
is 'generated cases come last' "$(chosen)" '0 rests star* falls prints rides rests generated'
is '--exclude' "$(chosen --exclude deep --exclude '*/r*')" '0 falls prints'
is '--exclude-tag' "$(chosen --exclude-tag core --exclude-tag exhaustive)" '0 rests star* prints'
for path in cases/demo.yaml ./cases/../cases/demo.yaml "$PWD/cases/demo.yaml" demo.yaml; do
    is 'a case file by its path' "$(chosen "$path")" '0 falls prints rides rests'
done
is 'a folder' "$(chosen cases/deep/)" '0 rests star* generated'
is 'a bare name' "$(chosen rides more/rests)" '0 rests rides'
is "a topic's bare name" "$(chosen more)" '0 rests star* generated'
has 'unless it is not unique' "$(chosen rests)" $'2 rubecheck: \'rests\' could mean any of these 2'
has 'a mistyped tag beside a good one' "$(chosen --tag core --tag egde)" $'tag \'egde\'\nhint: the nearest is edge'
has 'in --exclude-tag too' "$(chosen --exclude-tag otput)" 'the nearest is output'
has 'a mistyped id' "$(chosen demo/falls demo/ridse)" 'the nearest is demo/rides'
has 'a mistyped name' "$(chosen --exclude prnts)" 'the nearest is demo/prints'
has 'a language with no case' "$(chosen --language rube --language cube)" '2 rubecheck: --language'
run rubecheck explain rides --cases cases --frame 1 --row 1 --column 3
has 'one case by its bare name' "$status $out" 'belt-right'
run rubecheck explain demo --cases cases --frame 1 --row 1 --column 3
has 'where one is needed' "$status $err" "'demo' is 4 cases; name one, such as demo/falls"
has 'nothing left' "$(chosen demo --exclude demo)" '2 rubecheck: no case selected'

mock right right
mock stuck "right | sed 's/^|   7/|  7/'"
mock worse "./stuck \"\$@\" | sed s/5/6/"
is '--failed needs a failure' "$(statuses --failed --impl ./right)" ' 2'
small run --impl ./worse
is 'it runs what failed' "$(statuses --failed --impl ./stuck)" 'fail pass 1'
is 'less what has been mended' "$(chosen --failed)" '0 rides'
small run demo/falls --impl ./stuck
is 'another selection forgets nothing' "$(statuses --failed --impl ./right)" 'pass 0'

small run --impl ./stuck
small run --failed
has '--failed does not fall to the built-in interpreters' "$status ${err##*as in: }" '2 rubecheck run demo/rides --impl ./stuck'
small run
is 'nor does their run wipe the list' "$(chosen --failed)" '0 rides'
small run --impl ./right
small run --impl ./right --no-rule belt-right
is 'it does not fall to the goldens either' "$(statuses --failed --impl ./right)" ' 2'
is 'but takes the reference again' "$(statuses --failed --impl 'rube --no-rule belt-right' --no-rule belt-right)" 'pass 0'
for shard in 1 2 3 4; do small run --impl false --shard $shard/4 & done
wait
is 'shards at once lose no entry' "$(chosen --failed)" '0 rests star* falls prints rides rests generated'
XDG_CACHE_HOME=$PWD/right small run --impl ./stuck
has 'a cache that cannot be written' "$status $err" 'warning: --failed will not know of this run'

small run --impl ./stuck --impl ./right
has 'a second --impl is refused' "$status $err" "2 rubecheck: --impl is given twice, as './stuck' and as './right'"
has 'with what to use' "$err" --reference
for option in golden=other 'json=a --json=b' 'shard=1/2 --shard=2/2' 'expect-fail=a --expect-fail=b'; do
    # shellcheck disable=SC2086
    small run --$option
    has "so is --$option" "$status $err" "2 rubecheck: --${option%%=*} is given twice"
done
small run demo --cases cases --timeout 1 --timeout 60
is 'the same value is no mistake, and a limit may be replaced' "$status $(grep -c twice <<<"$err")" '0 1'

known() { printf '%s\n' "$1" >known && statuses --expect-fail known "${@:2}"; }
is 'a pattern expects failures, and allows passes' "$(known 'demo/*' demo --impl ./worse)" 'pass pass xfail xfail 0'
is 'of its own kind only' "$(known 'demo/r*' demo/rides --impl false)" 'crash 1'
is 'until all of its cases pass' "$(known 'demo/r*' demo --impl ./right)" 'pass pass xpass xpass 1'
is 'which some of them cannot show' "$(known 'demo/r*' demo/rests --impl ./stuck)" 'pass 0'
is "a case's own line comes first" "$(known $'demo/*\ndemo/rests' demo --impl ./stuck)" 'pass pass xfail xpass 1'
is 'an id with a star is no pattern' "$(known 'deep/more/star*' 'deep/more/star*' --impl ./right)" 'xpass 1'
is 'nor is a topic' "$(known demo demo/rides --impl ./stuck)" 'fail 1'
printf 'demo/r*  # soon\ndeep/*\n' >known
small run --impl ./worse --expect-fail known --update-expect-fail
is 'an update keeps the patterns that are needed' "$status $(<known)" '0 demo/r*  # soon'

small run --impl ./stuck --expect-fail early --update-expect-fail --fail-fast --json unfinished.json
has 'an unfinished run is not green' "$status $err" 'the run is unfinished: 2 more not run'
run rubecheck merge unfinished.json
is 'nor is its merge' "$status" 2
echo 'demo/*' >known
for shard in 1 2; do small run --impl ./right --expect-fail known --shard $shard/2 --json $shard.json; done
run rubecheck merge 1.json 2.json
has 'merge finds a pattern that all passes' "$status $out" '1 XPASS demo/falls   all of demo/* passes now: delete line 1 of known'
small run --impl ./right --no-rule belt-left --shard 2/2 --json 2.json
run rubecheck merge 1.json 2.json
has 'and refuses another reference' "$status $err" '2 rubecheck: shard 1 was held to the legacy goldens, but shard 2 to'
cp -r golden other-golden && sed -i 's/^|5/|6/' other-golden/demo/rests.trace
run rubecheck run --cases cases --golden other-golden --impl ./right --shard 2/2 --json 2.json
run rubecheck merge 1.json 2.json
has 'or suite' "$status $err" '2 rubecheck: shards 1 and 2 are of different suites'
small run deep --impl ./right --json 1.json
small run demo --impl ./stuck --json 2.json
run rubecheck merge 1.json 2.json
has 'runs that are not shards keep their names' "$out" 'right (trace adapter); stuck (trace adapter)'
mock bad '[[ $(<"$4") == [123]* ]] && exit 1; ./stuck "$@"'
small run --impl ./bad --expect-fail new --update-expect-fail
is 'a new file has a pattern for a topic that fails whole' "$(tail -n +2 new)" $'deep/more/*  crash\ndemo/rides  fail at frame 2'
is 'which holds' "$(statuses --impl ./bad --expect-fail new)" 'xfail xfail pass pass xfail pass xfail 0'
small run deep/more/rests 'deep/more/s*' --impl ./bad --expect-fail part --update-expect-fail
ok 'but none for a part of one' lacks "$(<part)" '/*'

mock varies 'echo >>count; (($(wc -l <count) % 3)) && right || right | sed s/7/8/'
is 'one run misses what varies' "$(statuses demo/falls --impl ./varies)" 'pass 0'
small run demo/falls --impl ./varies --repeat 3 --json report
has '--repeat names it' "$status $(jq -r '.cases[0] | "\(.flaky) \(.message)"' report)" \
    '1 true flaky: it answers differently from run to run'
small run demo/falls --impl ./varies --repeat 3 --expect-fail sometimes --update-expect-fail
is 'an update calls it flaky' "$status $(tail -n 1 sometimes)" '0 demo/falls  flaky'
is 'which allows a pass, and a failure' "$(for impl in varies varies varies; do
    statuses demo/falls --impl ./$impl --expect-fail sometimes
done)" $'pass 0\npass 0\nxfail 0'
small run demo/falls --impl ./right --expect-fail sometimes --update-expect-fail
is 'and outlasts a lucky update' "$(tail -n 1 sometimes)" 'demo/falls  flaky'
mock wanders 'right | sed "s/7/8/; \$s/=/$$/"'
small run demo/falls --impl ./wanders --repeat 2
has 'also when every answer is wrong' "$out" flaky
small run --impl ./stuck --repeat 3
ok 'and not when it is always the same' lacks "$out" flaky

mock slow 'grep -q O "$4" && sleep 2; right'
small run --impl ./slow -v --json report --junit report.xml
has '-v lists the slowest' "$(grep -A 1 Slowest <<<"$out")" 'ms  demo/prints'
is 'JSON has the times' "$(jq -r '.cases | max_by(.seconds) | "\(.id) \(.seconds >= 1)"' report)" 'demo/prints true'
is 'JUnit too' "$(xmllint --xpath 'count(//testcase[@time])' report.xml)" 7
has 'generated cases are counted apart' "$out" $'6 written cases: 6 passed\n1 generated case: 1 passed\n7 cases'
ok 'one slow case is no slow start' lacks "$out" 'adapter batch'
mock starts 'sleep 0.25; right'
run rubecheck run rube/gravity --tag core --impl ./starts --jobs 20
has 'a slow start points to the batch adapter' "$out" '--adapter batch'
ok 'no topic that was not tried is called the next' lacks "$out" 'Next topic'
run rubecheck run --tag core --impl 'rube --no-rule belt-left' --adapter batch
has 'the next is the first that is not done' "$out" 'Next topic: rube/belts, with'

mock waits 'until [[ -e go ]]; do sleep 0.1; done; right'
rubecheck run --cases cases --golden golden demo/falls --impl ./waits --timeout 60 >log 2>&1 &
ok 'a log gets a line of progress' eventually grep -q 'progress: 0/1  demo/falls' log
touch go
wait

mkdir source
cp stuck source/mine
rubecheck run --cases cases --golden golden demo --impl source/mine --watch source -v \
    --json source/report >log 2>&1 &
has_run() { (($(grep -c '^Watching' log) == $1)); }
eventually has_run 1
rm source/mine
ok '--watch goes on after an error' eventually has_run 2
ok 'which leaves no report' test ! -e source/report
cp right saved && mv saved source/mine
ok 'runs again on a save' eventually has_run 3
kill $! && wait $! 2>/dev/null
is 'failures first' "$(grep '^PASS' log | tail -n 4 | head -n 1)" 'PASS demo/rides'
ok 'and not for its own report' has_run 3
has 'each run says what it gained' "$(<log)" 'Since the last run: 0 lost, 1 gained'

# watch: starts --watch . in a new project, as $watcher, with its output through tee.
watch() {
    cd "$(mktemp -d "$SCRATCH/watched-XXXX")" || exit
    printf '%s\n' "impl: $SCRATCH/$1" "cases: $SCRATCH/cases" "golden: $SCRATCH/golden" >rubecheck.yaml
    : >log && ln -s log log.txt
    rubecheck run demo --watch . > >(tee log.txt >/dev/null) 2>/dev/null &
    watcher=$!
}
watch stuck
eventually has_run 1
touch '#rube.py#' rube.py.bak
sleep 0.5
ok "its own log and an editor's files start no run" has_run 1
sed -i s/stuck/right/ rubecheck.yaml
eventually has_run 2
has 'a new project file is read' "$(<log)" '4 cases: 4 passed'
kill $watcher && wait $watcher 2>/dev/null
mock "$SCRATCH/chatty" 'echo >>debug.txt; right'
watch chatty
ok 'a file that every run writes is named' eventually grep -q 'debug.txt changed during both runs' log
sleep 0.5
ok 'and starts no third' has_run 2
kill $watcher && wait $watcher 2>/dev/null
cd "$SCRATCH" || exit

printf '# Mine.\nimpl: ./stuck\ncases: cases\ngolden: golden\ntag: [core]\nexpect-fail: known\n' >rubecheck.yaml
echo demo/rides >known
bare() { run rubecheck run --json - "$@" && echo "$(jq -r '[.cases[].status] | join(" ")' <<<"$out") $status"; }
is 'a project file gives the options' "$(bare)" 'pass xfail pass 0'
is 'and flags override them' "$(bare --impl ./right --tag output)" 'pass 0'
is 'an id overrides its tags' "$(bare demo/prints)" 'pass 0'
is '--no-project' "$(bare --no-project demo)" ' 2'
run rubecheck run --impl ./worse
has 'a command to run again leaves them out' "$out" $'rubecheck run demo/rests --impl ./worse\n'
ok 'two traces can still be compared' rubecheck diff golden/demo/falls.trace{,}
run rubecheck run --json stuck
has 'a report does not replace the implementation' "$status $err $(test -s stuck && echo kept)" 'part of --impl'$'\nhint: some options came from rubecheck.yaml kept'
run rubecheck run 'demo/p*'
has "the file's tag is named when it leaves nothing" "$err" $'none has the tag core\nhint: demo/prints needs --tag output\nhint: rubecheck.yaml'
sed '/^golden/d' rubecheck.yaml >source/rubecheck.yaml && cp -R cases stuck source
has 'record does not write to the bundled goldens' "$(cd source && rubecheck record 2>&1; rm rubecheck.yaml)" 'give --cases and --golden'
run rubecheck run --impl ./worse
is "--failed does not fall to the project's implementation" "$(bare --failed --exclude demo/rides)" ' 2'
rm golden/demo/rides.trace
run rubecheck run
hint=$(sed -n 's/^hint: to record from the built-in interpreter: //p' <<<"$err")
run sh -c "$hint"
is 'the hint for a missing golden records from the reference' "$status $(bare)" '0 pass xfail pass 0'
rm golden/demo/rides.trace
run rubecheck record
has 'record says what it records from' "$out" 'Recorded from stuck (trace adapter), which is the implementation that rubecheck.yaml checks.'
run rubecheck run
has 'and run, that it checks that against itself' "$err" '1 of 3 goldens came from the very implementation that is checked'

# misread LINE: the start of the error for a project file with this as its second line.
misread() {
    mkdir -p misread && printf 'impl: rube\n%s\n' "$1" >misread/rubecheck.yaml
    (cd misread && rubecheck run 2>&1 | head -n 1 | cut -d ' ' -f 2,3)
}
is 'a bad value has its place' "$(misread 'timeout: soon')" 'rubecheck.yaml:2:10: --timeout'
is 'in a list too' "$(misread 'tag: [core, egde]')" 'rubecheck.yaml:2:13: --tag:'
is 'and a switch' "$(misread 'no-quirk: nothing')" 'rubecheck.yaml:2:11: --no-quirk:'
is 'which may be true or false' "$(misread 'unbounded: maybe')" "rubecheck.yaml:2:12: 'unbounded'"
printf 'impl: rube --dialect legacy\nno-rule: belt-left\n' >misread/rubecheck.yaml
ok "--reference replaces the file's switches" env -C misread rubecheck run rube/belts --reference 'rube --dialect legacy'
ln -sf nowhere misread/rubecheck.yaml
has 'a project file that cannot be read' "$(cd misread && rubecheck run 2>&1)" 'rubecheck.yaml: cannot read'
echo 'adaptor: batch' >>rubecheck.yaml
run rubecheck run
has 'a mistyped key is named' "$status $err" "2 rubecheck: rubecheck.yaml:7:1: unknown key 'adaptor'; the nearest is 'adapter'"
: >rubecheck.yaml
run rubecheck run
has 'an empty one is no green run of the built-in interpreters' "$status $err" '2 rubecheck: rubecheck.yaml names no impl'
cd source || exit
run rubecheck run
has 'nor is a folder below it' "$status $err" '/rubecheck.yaml is not read'
ok 'unless that is asked for' rubecheck run rube/belts --no-project

done_testing
