# The single file does its whole job alone in a folder, with an empty environment.
# SINGLE names it, and EMULATOR the qemu that runs one built for another processor.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/../tap.sh"

mkdir alone
cp "${SINGLE:-$BUILD/static/rubecheck}" alone/rubecheck
cd alone || exit 2
single=(env -i ${EMULATOR:+"$(command -v "$EMULATOR")"} ./rubecheck)

ok "it is at most 8 MB" test "$(wc -c <rubecheck)" -le 8000000
is "it names no loader or library" "$(readelf -ld rubecheck | grep -E 'INTERP|NEEDED')" ""
ok "and no path of the checkout" test "$(grep -cF "$ROOT/" rubecheck)" = 0

count=$(rubecheck list | wc -l)
run "${single[@]}" run
is "it passes the whole suite" "$status ${out##*$'\n'}" "0 $count cases: $count passed"
run "${single[@]}" run --impl "$BUILD/rube --dialect legacy" rube/gravity
is "it passes a right implementation" "$status" 0
run "${single[@]}" run --impl "$BUILD/rube --dialect legacy" --adapter batch --exclude-tag exhaustive
is "by the batch protocol too" "$status" 0
run "${single[@]}" run --impl "$BUILD/rube --dialect legacy --no-rule crate-falls" rube/gravity --html page.html
has "it fails a wrong one" "$status $out" "1 FAIL"
has "and writes the page, script and all" "$(<page.html)" "addEventListener"
run "${single[@]}" diagnose --impl "$BUILD/rube --dialect legacy --no-rule crate-falls" --adapter batch rube/gravity
has "it names the rule at fault" "$status $out" crate-falls

id=$(rubecheck list --tag core | head -n 1)
ok "it plays a bundled case" "${single[@]}" play "$id" --html case.html
"${single[@]}" init python starter >/dev/null
(cd .. && rubecheck init python starter >/dev/null)
ok "it holds the starters" diff -r starter ../starter
ok "it unpacks the suite" "${single[@]}" unpack suite
ok "byte for byte" diff -r -x '*.new' suite/cases "$ROOT/cases"
ok "with its goldens" diff -r -x '*.new' suite/golden "$ROOT/golden"

rm "suite/golden/$id.trace"
run "${single[@]}" run "$id" --golden suite/golden
has "--golden overrides the bundled goldens" "$status $err" "missing golden: suite/golden/$id.trace"
mkdir mine
printf 'cases:\n  - {name: falls, program: "1\\n\\n=", frames: 1}\n' | iconv -t UTF-16 >mine/own.yaml
is "--cases overrides the bundled cases" "$("${single[@]}" list --cases mine)" own/falls
run "${single[@]}" record --cases mine --impl "$BUILD/rube --dialect legacy"
has "it refuses to record into itself" "$status $err" "rubecheck unpack"

run "${single[@]}" --licences
for part in 'The rubecheck contributors' 'source: '{glibc,glib2.0,libyaml,jansson,zlib}= 'TERMS AND CONDITIONS FOR COPYING'; do
    has "--licences shows $part" "$out" "$part"
done

terminal() { tmux -S "$SCRATCH/tmux" -f /dev/null "$@"; }
shows() { for _ in {1..1200}; do terminal capture-pane -p | grep -qi "$1" && return; sleep 0.05; done; false; }
terminal new-session -d -x 100 -y 30 "${single[@]}" step "$id"
ok "the stepper draws with no TERM" shows 'frame 0'
terminal send-keys Right
ok "and takes keys" shows 'frame 1'
terminal kill-server

done_testing
