# No golden is lost: to a rename, to --prune, or to a signal.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

good='rube --dialect legacy'
mkdir first && cp -r cases golden first
# again SED-SCRIPT: the suite as it was, with its case file edited.
again() { rm -rf cases golden && cp -r first/. . && sed -i "$1" cases/demo.yaml; }
goldens() { (cd golden && find . -name '*.trace*' | sed 's|.*/||; s/.trace//' | sort | xargs); }
is_from() { cmp "first/golden/demo/$1.trace" "golden/$2"; }

# Renames

again s/rides/glides/
small record --prune --impl false
is 'a refused recording prunes nothing' "$status $(goldens)" '1 falls prints rests rides'
small record --prune demo/falls
is 'nor does one that leaves the renamed case out' "$status $(goldens)" '0 falls prints rests rides'
has 'and it says why' "$out" 'kept     golden/demo/rides.trace   its case has a new name'
for options in --prune '--prune --impl=rube --recorder=other' --jobs=1; do
    again s/rides/glides/
    # shellcheck disable=SC2086
    small record $options
    is "a rename moves the golden: $options" "$status $(goldens) $err" '0 falls glides prints rests '
    ok 'with its recorder unchanged' is_from rides demo/glides.trace
done
has 'and is reported' "$out" $'renamed  demo/glides   from golden/demo/rides.trace\n4 cases: 0 written'

again ''
mkdir cases/deep && mv cases/demo.yaml cases/deep/moved.yaml
small record
ok 'so does moving a case file' diff -r first/golden/demo golden/deep/moved

again s/rides/glides/
mock stuck "right | sed 's/^|   7/|  7/'"
small record --prune --impl ./stuck
is 'other frames go beside the moved golden' "$status $(goldens)" '1 falls glides glides.new prints rests'
ok 'which is unchanged' is_from rides demo/glides.trace

again 's/rides/swap/; s/rests/rides/; s/swap/rests/'
small record
small review --accept
ok 'two cases that swap names swap goldens' is_from rides demo/rests.trace
ok 'both ways' is_from rests demo/rides.trace

again s/rides/glides/
mv golden/demo/rides.trace elsewhere.trace && ln -s ../../elsewhere.trace golden/demo/rides.trace
small record --prune
ok 'a golden that is a link is renamed too' is_from rides demo/glides.trace
ok 'and what it led to stays' test -f elsewhere.trace

again 's/rides/glides/; $a\  - {name: rides, program: "9\\n=\\n", frames: 1}'
small record demo/rides
small review --accept
ok 'a golden under a name that is taken again goes to its own case' is_from rides demo/glides.trace
is 'and both pass' "$(statuses demo/rides demo/glides)" 'pass pass 0'

again 's/rides/swap/; s/rests/rides/; s/swap/rests/'
small record demo/rides
small review --accept demo/rides
small record --prune
small review --accept
ok 'half a swap at a time loses nothing' is_from rides demo/rests.trace
is 'and leaves nothing' "$(goldens)" 'falls prints rests rides'

# Accepting

again 's/frames: 3/frames: 4/'
small record --impl ./stuck
small review --accept
ok '--accept sets aside a stale golden that cannot be made again' is_from falls demo/falls.trace.old
ok 'and a fresh one' is_from rides demo/rides.trace.old
has 'and says so' "$out" 'it is now golden/demo/rides.trace.old'
again 's/frames: 3/frames: 4/'
small record --recorder original && small record
has 'a proposal outlasts a recording that agrees with it' "$(<golden/demo/falls.trace.new)" 'recorder: original'
again ''
small record --impl ./stuck
small review --accept demo/rides
is 'unless it is named' "$(goldens)" 'falls prints rests rides'

# Pruning

again '' && rm -r golden && mkdir cases/sub && cp cases/demo.yaml cases/sub/inner.yaml && small record
cp -r golden whole-suite
run rubecheck record --cases cases/sub --golden golden --prune
is 'a part of the cases prunes no golden of the rest' "$(diff -r whole-suite golden)" 'Only in golden: inner'
has 'and says why' "$out" "golden/demo/falls.trace   its case is in $PWD/cases/demo.yaml, outside --cases"
mkdir cases/other && mv cases/demo.yaml cases/other
run rubecheck record --cases cases/sub --golden golden --prune
ok 'nor of a folder beside it that shares the goldens' diff -r whole-suite/demo golden/demo

without_rests='/name: rests/,$d'
again "$without_rests"
small record --prune
is 'what another recorder made is kept' "$status $(goldens)" '0 falls prints rests rides'
has 'with the way to delete it' "$out" 'it is from tests; to delete it, add --remove demo/rests'
small record --prune --recorder tests
is 'even if its name is given' "$(goldens)" 'falls prints rests rides'
small record --remove demo/rests --impl false
is 'a command that fails removes nothing' "$status $(goldens)" '1 falls prints rests rides'
small record --remove demo/rides
has '--remove takes only an orphan' "$status $err" "2 rubecheck: --remove: there is still a case"
small record --remove 'demo/*'
has 'and no pattern' "$status $err" "2 rubecheck: --remove: no orphaned golden is named 'demo/*'"
small record --remove demo/rests
is 'asked for by name, it goes' "$status $(goldens)" '0 falls prints rides'

again "$without_rests"
small record --prune --impl "$good" --recorder tests
is 'the recorder that made it may prune it' "$status $(goldens)" '0 falls prints rides'
again '' && rm -r golden && small record && sed -i "$without_rests" cases/demo.yaml
small record --prune --impl "$good"
is "anyone may prune the built-in interpreter's" "$status $(goldens)" '0 falls prints rides'
mv golden/demo/rides.trace golden/demo/shared.trace && ln -s shared.trace golden/demo/rides.trace
ln -s demo golden/alias
small record --prune
is 'but not a file that a case reaches through a link' "$(statuses demo)" 'pass pass pass 0'

# Signals

# Sixty cases, of which a third each are renamed, changed and new.
many() {
    echo 'cases:'
    for number in {1..60}; do
        ((number % 3 > 0 || $1)) || continue
        echo "- {name: $((number % 3 == 1 && $1 ? number + 100 : number)), frames: $((number + 100 + $1 * (number % 3 == 2) * 100)), program: \"7\\n>>>=\"}"
    done
}
rm -rf cases golden first && mkdir cases
many 0 >cases/many.yaml && small record --recorder original
mv golden before && cp -r before golden
many 1 >cases/many.yaml && small record
cp -r golden recorded && small review --accept
sums() { find "$@" -name '*.trace*' -exec cksum {} + | cut -d ' ' -f 1,2 | sort -u; }
sums before recorded >whole
cp -r golden after

# stop SIGNAL LINES COMMAND...: sends the signal once the command has written so many lines.
stop() {
    python3 -c 'import signal, subprocess, sys
name, lines, *command = sys.argv[1:]
child = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
for _ in range(int(lines)):
    child.stdout.readline()
child.send_signal(signal.Signals[name])
child.communicate()
print(child.returncode)' "$@" --cases cases --golden golden
}

# harm KEPT: what is half written, and which of the goldens in KEPT no longer exist.
harm() { sums golden | comm -23 - whole && sums "$1" | comm -23 - <(sums golden); }

stopped=0
for signal in SIGINT SIGTERM SIGKILL; do
    for lines in 0 1 9 30 59; do
        rm -r golden && cp -r before golden
        (($(stop $signal $lines rubecheck record --prune) < 0)) && stopped=$((stopped + 1))
        said=$(harm before)
        small record --prune
        (($(stop $signal $lines rubecheck review --accept) < 0)) && stopped=$((stopped + 1))
        said+=$(harm after)
        small review --accept
        small record --prune
        is "$signal after $lines lines loses nothing, and the work can be finished" \
            "$said$(diff -r -x '.rubecheck-*' after golden)" ''
    done
done
ok "some were stopped on the way ($stopped of 30)" test $stopped -gt 0

done_testing
