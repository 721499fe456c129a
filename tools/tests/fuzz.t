#!/usr/bin/env bash
# rubecheck fuzz.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

for pair in rube:rube rube2:klik cube:cube; do
    run rubecheck fuzz --language "${pair%:*}" --impl "${pair#*:} --dialect legacy" --programs 30 \
        --seed 1
    has "a right ${pair%:*} has no findings" "$status $out" '0 30 programs: none failed'
done

flawed='rube --dialect legacy --no-quirk spare-row --no-quirk crumble-looks-behind'
run rubecheck fuzz --impl "$flawed" --seed 7 --programs 150 --jobs 1 --out one
is 'a finding is exit 1' "$status" 1
is 'one case for each cause' "$(cd one/cases && echo * | sed 's/-[0-9a-f]\{6\}\.yaml//g')" \
    'crumble-looks-behind spare-row'
has 'it is shrunk to one crate and one frame' "$(tr -d '0-9a-f\n' <one/cases/spare-row-*)" \
    'progrm: |          rms: '
rubecheck fuzz --impl "$flawed" --seed 7 --programs 150 --jobs 3 --out three >/dev/null
ok 'the jobs make no difference' diff -r one three
run rubecheck run --cases one/cases --golden one/golden
has 'the cases are ready to run' "$status $out" '2 cases: 2 passed'
run rubecheck run --cases one/cases --golden one/golden --impl "$flawed"
has 'and the implementation fails them' "$out" '2 failed'

run rubecheck fuzz --impl 'rube --dialect legacy --no-quirk raw-encoding' --seed 1 --fail-fast \
    --programs 2000 --out bytes
run rubecheck run --cases bytes/cases --golden bytes/golden
ok 'raw bytes are kept in a file of their own' test "$status" = 0 -a -s bytes/cases/raw-enc*.rub

run rubecheck fuzz --language cube --impl 'cube --dialect legacy --no-quirk clear-resets-core' \
    --seed 1 --fail-fast --programs 2000
ok 'a CUBE program shrinks to two commands' grep -qE '^  program "[pm]C\\n"$' <<<"$out"

run rubecheck fuzz --adapter output --seed 1 --programs 150 --timeout 1 --out printed \
    --impl 'rube --dialect legacy -q --no-rule print-number --frames {frames} {program}'
has 'wrong output is a finding' "$status $out" 'from 1 cause'
ok 'which is shrunk and saved' test "$(grep -cE '^      ' printed/cases/*.yaml)" -le 6
run rubecheck fuzz --impl 'rube --no-rule stand' --adapter batch --dialect modern --no-rule stand \
    --seed 1 --programs 50
has 'the reference may have switches' "$status $out" '0 50 programs: none failed'
run rubecheck fuzz --impl rube --reference 'rube --no-rule belt-left' --adapter batch --seed 1 \
    --programs 100
has 'or be another build' "$status $out" '1 FAIL belt-left-'

# misbehaves COMMAND: an implementation that runs it on any program with a K.
misbehaves() {
    # shellcheck disable=SC2016
    printf '#!/bin/sh\ngrep -q K "$4" && %s\nexec rube --dialect legacy "$@"\n' "$1" >bad
    chmod +x bad
}
misbehaves 'kill -ABRT $$'
run rubecheck fuzz --impl ./bad --seed 1 --programs 20
has 'a crash is a finding' "$status $out" '1 CRASH crash-'
has 'and is shrunk' "$out" 'program "K\n"'
has 'once' "$out" 'from 1 cause'
misbehaves 'exec sleep 60'
run rubecheck fuzz --impl ./bad --seed 1 --programs 20 --fail-fast --timeout 0.3
has 'so is a hang' "$status $out" '1 TIMEOUT timeout-'

run rubecheck fuzz --impl 'rube --dialect legacy' --seconds 0.2
has 'a timed run says how to repeat it' "$status ${out##*$'\n'}" '0 To repeat this run: --seed '
run rubecheck fuzz --seconds 1
is 'it needs an implementation' "$status $err" '2 rubecheck: fuzz needs an implementation: add --impl CMD'
run rubecheck fuzz --impl rube --seconds soon
has 'and a number of seconds' "$status $err" "2 rubecheck: --seconds needs a number above 0"
run rubecheck fuzz --impl rube --out bad/found
has 'and a folder that it can write' "$status $err" '2 rubecheck: --out: cannot write to bad/'

done_testing
