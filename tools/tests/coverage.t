#!/usr/bin/env bash
# The tool behind make coverage, and what the bundled suite promises.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
coverage=$BUILD/tools/measure/coverage/coverage

mkdir cases
cat >cases/few.yaml <<'END'
cases:
  - {name: belt-overrides-a-fall, program: " 1\n2\n>=\n", frames: 1}
  - {name: prints, program: "0\n7\nO\nb\n=\n", frames: 1}
END
run "$coverage" cases rube
is 'a suite with gaps fails' "$status" 1
lacks() { ! contains "$1" "$2"; }
has 'a rule that is only overwritten is a gap' "$out" 'no case shows the rule crate-falls'
ok 'the rule that overwrote it is not' lacks "$out" 'rule belt-right'
ok 'nor is a rule that printed' lacks "$out" 'rule print-number'
has 'a quirk that changes nothing is a gap' "$out" 'no case shows the quirk solid-water'
ok 'one that changes only the output is not' lacks "$out" 'quirk space-after-number'
has 'a language with no cases is all gaps' "$("$coverage" cases)" 'cube: 0 of'

cat >cases/tagged.yaml <<'END'
cases:
  - {name: falls, tags: [core], program: "1\n\n=\n", frames: 1}
  - {name: falls-for-longer, tags: [core], program: "1\n\n=\n", frames: 2}
  - {name: falls-in-modern, dialect: modern, program: "1\n\n=\n", frames: 1}
  - {name: number, tags: [core], program: "0\n8\nO\nb\n=\n", frames: 1}
  - {name: collision, tags: [core], program: "( )\n===\n", frames: 1}
  - {name: water, tags: [core], program: "=~ =\n====\n", frames: 1}
  - {name: waits, dialect: manual, tags: [core], program: "1\nx\n", frames: 1}
  - {name: rests, tags: [quirk], program: "1\n=\n", frames: 1}
  - {name: text, tags: [edge], program: "x\n", frames: 1}
  - {name: generated, tags: [exhaustive], program: " 1\n=~=\n===\n", frames: 1}
END
run "$coverage" cases rube
is 'untrue tags and shared programs are listed, and nothing else' "$(grep ^tagged/ <<<"$out")" \
    'tagged/falls-for-longer: has the program and input of tagged/falls
tagged/number: is tagged core, but it runs differently with every quirk off
tagged/collision: is tagged core, but it runs differently in the manual dialect
tagged/water: is tagged core, but the manual leaves the rule water-spreads-right open
tagged/waits: is tagged core, but it runs differently in the legacy dialect
tagged/rests: depends on no quirk, so tag it core, or edge if the manual is silent'
has 'a generated case closes no gap' "$out" 'no case shows the quirk solid-water'

run "$coverage" cases cobol
is 'an unknown language is an error' "$status" 2
run "$coverage" nowhere
is 'so is a missing folder' "$status" 2

ok 'the bundled suite shows every rule and quirk, with true tags and no program twice' \
    "$coverage" "$ROOT/cases"
core=$(rubecheck list --tag core)
for id in rube/turning/signal-does-not-stop-a-left-push rube2/reflectors/reflector-over-a-wall \
    rube2/reflectors/dozer-shuttles rube2/belts/row-rides-right-together; do
    ok "$id is not core" lacks "$core" "$id"
done
has 'a plain fall is' "$core" rube/gravity/crate-falls-a-row-a-frame
is 'no description says "is left" for "remains", which mirroring turns into "is right"' \
    "$(rubecheck export | grep -oE '"about": "[^"]*only the [a-z ]+ is (left|right)\.')" ''
is 'every file of the suite has a name that Windows and macOS can check out' \
    "$(cd "$ROOT" && find cases golden |
        LC_ALL=C grep -E '[^a-z0-9./-]|/(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)')" ''
ok 'the manual dialect passes every core case of RUBE' \
    rubecheck run --tag core --impl 'rube --dialect manual'

# recorded_otherwise LANGUAGE RECORDER: the legacy goldens that do not name that recorder.
recorded_otherwise() {
    local path
    rubecheck list --language "$1" --dialect legacy | awk '/^[a-z2]+\// { print $1 ".trace" }' |
        (cd "$ROOT/golden" && xargs grep -LF "recorder: $2" 2>&1) | while read -r path; do
        grep -qF "recorder: $2" < <(gzip -dc <"$ROOT/golden/$path" 2>&1) || echo "$path"
    done
}
is 'every legacy RUBE golden was recorded from rube.c' "$(recorded_otherwise rube 'rube.c 1.6')" ''
is 'every one of RUBE II from Klickenklacker' "$(recorded_otherwise rube2 Klickenklacker)" ''
is 'every one of CUBE from its original' "$(recorded_otherwise cube r3coder/cube)" ''

is 'the id of every released written case still works' \
    "$(rubecheck list | awk '{ print $1 }' | sort |
        comm -13 - <(grep -v '^#' "$ROOT/tools/tests/released-ids.txt" | sort))" ''

done_testing
