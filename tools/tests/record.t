# rubecheck record and review, and stale, orphaned and broken goldens.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"
cp -r golden first

is 'a golden is a header and the frames' "$(<golden/demo/rests.trace)" "format: 1
recorder: tests
case-hash: $(printf 'rube legacy 0x0 1 4\n5\n=\n' | sha256sum | cut -c1-16)
frame 0
|5
|=
frame 1
|5
|="
rm -r golden
small run
has 'a missing golden is exit 2' "$status $err" 'missing golden: golden/demo/falls.trace'
ok 'and run writes nothing' test "$status" = 2 -a ! -e golden
small record --impl "$BUILD/rube --dialect legacy" --adapter rube-c
is 'the default recorder holds no path' "$(sed -n 2p golden/demo/rests.trace)" \
    'recorder: rube --dialect legacy (rube-c adapter)'
ok 'every adapter records the same frames' diff -r -I '^recorder' first golden
rm -r golden && cp -r first golden
small record --recorder other
ok 'the same frames change nothing' diff -r first golden
has 'and say so' "$status $out" '0 4 cases: 0 written, 4 unchanged'

mock stuck "right | sed 's/^|   7/|  7/; s/^|5/|6/'"
small record --impl ./stuck
is 'changed goldens are written beside the old' "$status $(diff -r first golden)" \
    $'1 Only in golden/demo: rests.trace.new\nOnly in golden/demo: rides.trace.new'
small review </dev/null
has 'review shows each difference' "$out" $'CHANGED demo/rides   frame 2, row 1, column 3'
has 'and with no answer decides nothing' "$status ${out##*$'\n'}" '1 0 accepted, 0 rejected, 2 left'
small review <<<$'what\nr\nA'
is 'answers reject and accept' "$status $(diff -rq first golden)" \
    '0 Files first/demo/rests.trace and golden/demo/rests.trace differ'
small record --recorder tests
small review <<<q
is 'quit leaves the rest' "$status" 1
small review --accept demo/rests
ok '--accept accepts' diff -r first golden
small record --impl ./stuck
small review --reject demo/rides
is '--reject rejects those selected' "$(cd golden && echo demo/*.new)" demo/rests.trace.new
small record
ok 'a recording that agrees withdraws a .new' diff -r first golden

sed -i 's/frames: 3/frames: 4/' cases/demo.yaml
small run
has 'a stale golden is exit 2' "$status ${err#*$'\n'}" '2   stale golden: golden/demo/falls.trace'
has 'and says what changed' "$err" "has changed: 'frames' was 3)"
# changed SED-SCRIPT: why demo/rests is stale after such an edit.
changed() {
    mkdir -p edited && sed "$1" cases/demo.yaml >edited/demo.yaml
    rubecheck run --cases edited --golden golden demo/rests 2>&1 | sed -n 's/.*has changed: //p'
}
is 'a cell' "$(changed 's/"5\\n=/"5\\n=>/')" 'its program differs from row 2, column 2)'
is 'a dialect' "$(changed '1i dialect: modern')" 'it was for rube, legacy)'
is 'an input' "$(changed '1i input: x')" "it had no 'input')"
small record
sed -i 's/frames: 4/frames: 5/' cases/demo.yaml
small review --accept
has 'a stale .new is not accepted' "$status ${out##*$'\n'}" '1 0 accepted'
sed -i 's/frames: 5/frames: 3/; s/A crate falls/It drops/' cases/demo.yaml
small review --reject
is 'a new description makes nothing stale' "$(statuses demo/falls)" 'pass 0'

head -n 9 first/demo/falls.trace >golden/demo/falls.trace
small run
has 'a golden that is cut short is exit 2' "$status $err" '2 rubecheck: golden/demo/falls.trace:'
sed '6i<<<<<<< HEAD' first/demo/falls.trace >golden/demo/falls.trace
small run
has 'so is a broken one' "$status $err" '2 rubecheck: golden/demo/falls.trace:6: expected'
tail -n +4 first/demo/falls.trace >golden/demo/falls.trace
is 'the header is optional' "$(statuses demo/falls)" 'pass 0'

cp first/demo/falls.trace golden/demo
cp first/demo/falls.trace golden/demo/gone.trace
small run
has 'an orphan is reported' "$status $err" '0 rubecheck: warning: orphaned golden: golden/demo/gone'
small record --prune
ok '--prune removes one that is a copy' test ! -e golden/demo/gone.trace -a -e golden/demo/falls.trace

# refuses NAME REASON OPTION...
refuses() {
    rm -rf golden
    small record "${@:3}"
    has "record refuses $1" "$status $(find golden -type f 2>/dev/null)${out##*REFUSED}" "1   $2"
}
mock dies 'right; exit 1'
refuses 'a crash' 'demo/falls   exited with status 1' --impl ./dies demo/falls
mock short 'rube --frames 1 --trace "$4"'
refuses 'a short run' 'demo/falls   frame 2 is missing' --impl ./short demo/falls
mock misprints "right | sed 's/^out .*/out \"B\"/'"
refuses 'other output' 'demo/prints   what it printed differs' --impl ./misprints demo/prints
has 'and shows both' "$out" 'expected "A", actual "B"'
refuses 'output alone' 'demo/prints   the view is partial' --impl 'rube -q' --adapter output '*ts' \
    --tag output
cat >cases/odd.yaml <<END
cases:
  - {name: tall, frames: 1, program: "7$(printf '\\n%.0s' {1..30})="}
  - {name: overruns, frames: 2, program: "7)\\n=="}
END
refuses 'hidden rows' 'odd/tall   the view is partial' --impl 'rube --dialect legacy' \
    --adapter rube-c odd/tall
refuses 'what is undefined' 'odd/overruns   undefined from frame 1' odd/overruns

printf '%s\n' 'cases: [{name: long, frames: 20000, program: "5\n=\n"}]' >cases/odd.yaml
rm -rf golden
run bash -c 'ulimit -f 8; rubecheck record --cases cases --golden golden odd'
has 'a full disk is exit 2' "$status $err" '2 rubecheck: golden/odd/long.trace: cannot write'
is 'and leaves no part of a golden' "$(find golden -type f)" ''

mock pauses 'right | head -n 50000; echo $$ >ids; exec sleep 60'
rubecheck record --cases cases --golden golden odd --impl ./pauses --timeout 60 &
eventually test -s ids
{ kill -KILL $! "$(<ids)" && wait $!; } 2>/dev/null
is 'nor does a kill' "$(find golden -name '*.trace*')" ''

for _ in 1 2 3; do rubecheck record --cases cases --golden golden >/dev/null & done
wait
is 'recordings at once do not collide' "$(statuses) $(find golden -name '*.new')" \
    'pass pass pass pass pass 0 '

# The reference, and baselines

rm -rf golden cases/odd.yaml
small record --no-rule belt-right
has 'record takes switches' "$status ${out##*$'\n'}" "0 Recorded from rubecheck's built-in interpreter, as legacy with --no-rule belt-right."
small run --impl 'rube --dialect legacy --no-rule belt-right'
has 'and run says so' "$status $err" '0 rubecheck: warning: 4 of 4 goldens are no dialect'\''s own: they were recorded with --no-rule belt-right'
small record
has 'they never stand for a real recording' "$status $out" '0 unchanged, 4 changed'
rm -r golden && cp -r first golden
small record --no-rule belt-right
is 'they replace no real golden' "$status $(diff -r first golden)" '1 '
run rubecheck record --no-rule belt-right rube/belts
has 'nor join the bundled ones' "$status $err" '2 rubecheck: what is recorded under switches cannot go'
small record --impl ./stuck --no-rule belt-right
has 'there is one source' "$status $err" '2 rubecheck: record takes its frames from one place'
rm -r golden
small record --reference ./misprints
has '--reference is one, and is held to the output' "$status $out" 'REFUSED  demo/prints'
has 'under its own name' "$(<golden/demo/falls.trace)" 'recorder: misprints (trace adapter)'

mock fork 'grep -q O "$4" || exit 1; right | sed "s/^out \"/&#/"'
baseline=(--golden mine rube/output rube/gravity)
run rubecheck record "${baseline[@]}" --impl ./fork
skipped=$(grep -c '^skipped' <<<"$out")
has 'a baseline skips what cannot be recorded' "$status $((skipped > 0)) ${out##*changed, }" "0 1 $skipped skipped, 0 refused"
run rubecheck run "${baseline[@]}" --impl ./fork --json report
is 'and so does its run, whatever the cases print' "$status $(jq -c '.summary | [.skip, .passed > 0]' report)" "0 [$skipped,true]"
has 'saying why' "$out" 'the baseline has no recording of it'
run rubecheck run "${baseline[@]}" --impl 'rube --dialect legacy'
is 'a build that prints otherwise fails' "$status" 1
run rubecheck run --golden mine rube/belts --impl ./fork
has 'a baseline with none of the selection is missing' "$status $err" 'missing golden: mine/rube/belts/'
run rubecheck record --golden mine rube/gravity
has 'a later recording fills the gaps' "$status $out" '0 written  rube/gravity/'
run rubecheck record --golden mine rube/gravity --impl ./fork
has 'and what it then cannot record again is refused' "$status ${out##*changed, }" "1 0 skipped, $skipped refused"

done_testing
