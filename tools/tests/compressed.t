#!/usr/bin/env bash
# A golden that is compressed with gzip, under the same name, works as a plain one does.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
suite=(--cases cases --golden golden)
golden=golden/t/long.trace

mkdir cases
printf '%s\n' 'cases: [{name: long, program: "=(1  =\n======\n", frames: 9000}]' >cases/t.yaml
rubecheck record "${suite[@]}" >/dev/null
rubecheck export "${suite[@]}" >plain.json
mv $golden plain.trace
gzip -n <plain.trace | tee packed.trace >$golden

ok 'it passes a right implementation' rubecheck run "${suite[@]}"
run rubecheck run "${suite[@]}" --impl 'rube --dialect legacy --no-rule push-right'
is 'and fails a wrong one' "$status" 1
ok 'the export is the same' cmp plain.json <(rubecheck export "${suite[@]}")
has 'record finds it unchanged' "$(rubecheck record "${suite[@]}")" '1 unchanged'
ok 'and leaves it compressed' cmp packed.trace $golden
rubecheck unpack copy >/dev/null
ok 'unpack copies bytes' diff -r "$ROOT/golden/cube" copy/golden/cube

{ head -n 1000 plain.trace | gzip -n && tail -n +1001 plain.trace | gzip -n; } >$golden
ok 'it may be in several members' rubecheck run "${suite[@]}"
sed 's/$/\r/' plain.trace | iconv -t UTF-16 | gzip -n >$golden
ok 'and hold any encoding that a trace may have' rubecheck run "${suite[@]}"

size=$(wc -c <packed.trace)
for kept in 2 $((size / 2)) $((size - 1)); do
    head -c "$kept" packed.trace >$golden
    run rubecheck run "${suite[@]}"
    is "one cut short is refused, at $kept of $size bytes" "$status" 2
    has 'by name' "$err" "$golden: its gzip data is damaged or cut short"
done
{ head -c $((size - 8)) packed.trace && printf 12345678; } >$golden
run rubecheck run "${suite[@]}"
has 'so is one with a wrong checksum' "$err" 'its gzip data is damaged'

done_testing
