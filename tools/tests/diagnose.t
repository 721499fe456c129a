#!/usr/bin/env bash
# rubecheck diagnose. With EVERY_QUIRK=1 it tries each quirk of each language and 50 pairs, not a few.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

good='rube --dialect legacy'
written=(--exclude-tag exhaustive --exclude-tag scale)

# diagnose COMMAND ARGUMENT...: sets what `run` sets, and $causes to a line of kind and name for each.
diagnose() {
    local adapter=(--adapter batch)
    [[ " $* " != *' --adapter '* ]] || adapter=()
    run rubecheck diagnose --impl "$1" "${adapter[@]}" --json report.json "${@:2}"
    causes=$(cause '.[] | "\(.kind) \(.name)"')
}
cause() { jq -r ".diagnosis.causes | $1" report.json; }

# wrap NAME PROGRAM-EDIT TRACE-EDIT: an implementation with a sed script on each side of a right one.
wrap() {
    cat >"$1" <<END
#!/usr/bin/env bash
LC_ALL=C sed '$2' "\${@: -1}" | $good "\${@:1:\$#-1}" - 2>/dev/null | sed '$3'
END
    chmod +x "$1"
}

# Rules that are missing

missing=belt-right,drive-left,furnace-burns,gate-left,pack-right,print-number,push-right,replicate
missing+=,swinch-flips-up,turn-at-load,water-pours,winch-takes-up-left
diagnose "$good --no-rule $missing" "${written[@]}"
is 'twelve missing rules are twelve causes' "$status $(sort <<<"$causes" | paste -sd,)" \
    "1 rule ${missing//,/,rule }"
is 'in the order of what each would turn green' "$(cause 'map(.would_pass) | . == (sort | reverse)')" true
has 'the screen has the place to read' "$out" "read: docs/rube.md#rule-$(cause '.[0].name')"
has 'and says how to see the rest' "$out" '--verbose shows all 12 in full.'
mended="$good --no-rule $(tr , '\n' <<<"$missing" | grep -vx "$(cause '.[0].name')" | paste -sd,)"
is 'mending the first turns just that many green' \
    "$(rubecheck run --impl "$mended" --adapter batch "${written[@]}" --json - 2>/dev/null |
        jq .summary.passed)" \
    "$(jq '.summary.passed + .diagnosis.causes[0].would_pass' report.json)"

# decides INDEX MISSING: the example of that cause fails, and passes with that rule alone put back.
decides() {
    local name frames rest
    name=$(cause ".[$1].name") && frames=$(cause ".[$1].example.frames")
    rest=$(tr , '\n' <<<"$2" | grep -vx "$name" | paste -sd,)
    jq -j ".diagnosis.causes[$1].example.program" report.json >example.rub
    ! rubecheck diff --impl "$good --no-rule $2" --frames "$frames" example.rub &&
        rubecheck diff --impl "$good --no-rule $rest" --frames "$frames" example.rub
}
for index in {0..11}; do ok "example $index is decided by its cause" decides "$index" "$missing"; done
diagnose "$good --no-rule belt-right,belt-takes-right" "${written[@]}"
ok 'even where two rules nearly always act together' decides 0 belt-right,belt-takes-right

diagnose "$good --no-rule wall-crumbles,printer-eats" "${written[@]}"
is 'a quirk is not blamed when its rule is missing' "$(sort <<<"$causes")" \
    $'rule printer-eats\nrule wall-crumbles'
diagnose "$good --no-rule belt-left,belt-right,belt-takes-left,belt-takes-right" rube/belts
is 'all the rules of a symbol are one cause' "$causes" 'symbol <>'
run rubecheck run rube/belts --adapter batch \
    --impl "$good --no-rule $missing,belt-left,belt-takes-left,belt-takes-right,dozer-falls"
has 'and run names them, however much is missing elsewhere' "$out" '< and > never act'
diagnose "$good --no-rule print-character,print-number" rube/output
is 'but not those that only read a crate' "$(sort <<<"$causes")" $'rule print-character\nrule print-number'
diagnose "$good --no-rule turn-at-wall --no-quirk first-step-drops-dozers" --tag core
is 'a case that one mend turns green counts for it, whatever else shows there' \
    "$(cause '.[0] | "\(.name) \(.would_pass)"')" "turn-at-wall $(jq .summary.failed report.json)"
diagnose 'klik --dialect legacy --no-rule pack,gate-left' --language rube2 "${written[@]}"
is 'RUBE II has rules too' "$(sort <<<"$causes")" $'rule gate-left\nrule pack'
diagnose 'cube --dialect legacy --no-rule core-add,turn-slice' --language cube "${written[@]}"
is 'and so has CUBE' "$(sort <<<"$causes")" $'rule core-add\nrule turn-slice'

# Causes as their author would say them

cat >still <<END
#!/usr/bin/env bash
rows=\$($good --frames 0 --trace "\${@: -1}" 2>/dev/null | grep '^|')
for ((frame = 0; frame <= \$2; frame++)); do printf 'frame %d\n%s\n' "\$frame" "\$rows"; done
END
chmod +x still
few=(rube/belts rube/ramps rube/water --adapter trace)
diagnose ./still "${few[@]}"
is 'no frame ever changes' "$causes" 'still still'
wrap text 'y/()/{}/' '/^|/y/{}/()/'
diagnose ./text "${few[@]}"
is 'dozers are taken for text' "$causes" 'symbol ()'
has 'which is said in words' "$out" '1. ( and ) never act'
wrap solid 's/$/\x7f/' ''
diagnose ./solid "${few[@]}"
is "a line's end is kept" "$causes" 'loading line-end-is-a-cell'
has 'which is said in words too' "$(cause '.[0].text')" 'The end of each line is kept as a cell'
wrap bom '1s/^\xef\xbb\xbf/ /' ''
diagnose ./bom 'rube/loading/*bom*' --adapter trace
is 'a byte-order mark takes a cell' "$causes" 'loading character-takes-one-cell'
diagnose "$good --size 80x25 --frames {frames} --trace {program}" rube/edges rube/water --adapter trace
is 'rows are padded' "${causes%%$'\n'*}" 'loading rows-padded'
printf '#!/bin/sh\nprintf "\\tat step\\n" >&2\nexit 1\n' >dies && chmod +x dies
diagnose ./dies rube/water --adapter trace
has 'a crash is owned up to' "$status $out" '1. not accounted for: crash'
has 'in the last line too' "$out" 'No blunder, quirk or rule accounts for the'
ok 'a tab in standard error is white space' grep -qE '^  \|[[:blank:]]+at step$' <<<"$out"
wrap scribbles '' '/^frame 1/a|      ?'
diagnose ./scribbles rube/water --adapter trace
is 'what fits no cause is not guessed at' "$(jq .diagnosis.accounted_for report.json)" 0

# Quirks

# names_exactly LANGUAGE COMMAND QUIRK...: with those switched off, diagnose names them and accounts
# for every failure. Where one hides the other, it may name that one alone.
names_exactly() {
    local language=$1 command="$2 --dialect legacy" quirk
    shift 2
    for quirk; do command+=" --no-quirk $quirk"; done
    diagnose "$command" --language "$language" "${written[@]}"
    echo "$causes"
    [[ $(jq '.diagnosis | .failures == .accounted_for' report.json) == true ]] &&
        [[ $status == 0 || $causes ]] &&
        ! grep -vxF -e "quirk $1" -e "quirk ${2-$1}" -e '' <<<"$causes"
}

list_quirks() { "$1" --list-quirks | awk '/^[a-z]/ { print $1 }'; }
mapfile -t quirks < <(list_quirks rube)
seed=2026
draw() { seed=$((seed * 48271 % 2147483647)) && drawn=$((seed % $1)); }

pairs=2
if [[ ${EVERY_QUIRK-} ]]; then
    pairs=50
    for pair in rube:rube rube2:klik cube:cube; do
        for quirk in $(list_quirks "${pair#*:}"); do
            ok "$quirk" names_exactly "${pair%:*}" "${pair#*:}" "$quirk"
        done
    done
fi
for ((; pairs > 0; pairs--)); do
    draw "${#quirks[@]}" && one=$drawn
    draw $((${#quirks[@]} - 1)) && other=$((drawn + (drawn >= one)))
    ok "${quirks[one]} ${quirks[other]}" names_exactly rube rube "${quirks[one]}" "${quirks[other]}"
done
diagnose 'klik --dialect legacy --no-quirk winches-swapped' --language rube2 "${written[@]}"
has 'RUBE II' "$out" 'fits best is --dialect legacy --no-quirk winches-swapped ('
diagnose 'cube --dialect legacy --no-quirk unmatched-open-ends --no-quirk not-ignores-own-value' \
    --language cube "${written[@]}"
is 'CUBE' "$(sort <<<"$causes")" $'quirk not-ignores-own-value\nquirk unmatched-open-ends'
diagnose 'rube --dialect manual' "${written[@]}"
has 'another dialect is recognised' "$out" 'It may be meant for --dialect manual.'
diagnose "$good --no-quirk solid-water --no-rule pack-left" rube/water rube/arithmetic
read -ra best <<<"$(jq -r .diagnosis.best_reference.options report.json)"
is 'the reference that fits best can be pasted, and as many pass under it' \
    "$(rubecheck run rube/water rube/arithmetic "${best[@]}" --json - 2>/dev/null \
        --impl "$good --no-quirk solid-water --no-rule pack-left" | jq -c '.summary | [.passed, .failed]')" \
    "[$(jq .diagnosis.best_reference.would_pass report.json),0]"
diagnose "$good" rube/belts --no-rule belt-left
has 'a rule that the reference lacks' "$causes $(cause '.[0].text')" 'reference has it switched off'
mended="$good --no-quirk winch-looks-right"
rubecheck record rube/winches --impl "$mended" --golden mended >/dev/null 2>&1
diagnose "$good" rube/winches --golden mended
is 'goldens from a mended copy' "$causes $(cause '.[0].on')" 'quirk winch-looks-right true'
diagnose "$good --no-rule belt-left" rube/belts rube/winches --reference "$mended"
is 'another build as the reference' "$(sort <<<"$causes")" $'quirk winch-looks-right\nrule belt-left'
diagnose "$good" rube/belts
has 'nothing to diagnose' "$status ${out##*$'\n'}" '0 Nothing failed'

# Blunders, and rules that are there but wrong

# toy EDIT...: the RUBE in Python, with those sed scripts run over it.
toy() {
    sed "${@/#/-e}" "$ROOT/tools/python/${source:-rube}.py" >toy && chmod +x toy
    diagnose ./toy "${topics[@]}"
}
topics=(rube/belts rube/winches rube/output)
toy 's/ if frame > 0 else ""//'
is 'a blunder is the only cause' "$status $causes" '1 blunder frames-ahead'
toy 's/s == ">" and e == EMPTY/s == ">"/' 's/\(nw == "W" and old.up - ROW\) + 2/\1 - 2/' \
    's/new.at - ROW. = new.at - 2 . ROW./new[at - ROW]/'
is 'wrong rules are found beside a quirk, and not taken for quirks' "$(sort <<<"$causes")" \
    $'quirk winch-looks-right\nrule belt-takes-right\nrule printer-eats'
is 'the JSON report has the diagnosis' \
    "$(cause '.[] | select(.kind == "quirk") | "\(.language) \(.dialect) \(.on)"')" 'rube legacy false'
topics=(rube/precedence --tap report.tap)
toy 's/^        cell = n$/        return n/'
is 'a rule that wins too soon is named, and not all that it beats' \
    "$(grep -vx 'rule dozer-falls' <<<"$causes")" 'rule crate-falls'
ok 'other reports are written too' grep -q '^not ok' report.tap
topics=(rube/belts)
toy 's/^    playfield = load(request)$/    playfield = vars(sys).setdefault("kept", load(request))/'
is 'state that leaks from case to case is not taken for wrong rules' "$status $(grep -v ^unknown <<<"$causes")" '1 '

topics=('rube/exhaustive/*' --shard 1/12)
toy 's/if sw == ">" and/if s == ">" and/'
is 'a belt looked for in the wrong place' "$causes" 'rule belt-right'
rubecheck run "${topics[@]}" --impl ./toy --adapter batch --json run.json >run.txt
is 'run shows that one cause too' "$(grep -c ^FAIL run.txt) $(jq -r \
    '[.cases[] | select(.status == "fail") | .rule | split(":")[0]] | unique[]' run.json)" '1 belt-right'
topics=(rube/belts rube/precedence rube/pushing rube/supports rube/water rube/winches)
toy 's/if sw == "W":/if w == "W":/'
is 'the rules that a wrong one overwrites are innocent' "$causes" 'rule winch-up-right'
toy 's/new.at - way. = EMPTY/new[at - way - ROW * (way < 0)] = EMPTY/'
is 'so are those whose cells it spoils' "$causes" 'rule push-left'
toy '/^SUPPORTS/s/~//'
is 'a symbol in the wrong class is one cause' "$causes $(cause '.[0].class')" 'symbol ~ support'
has 'in words' "$out" '1. ~ is not taken for a support'
toy 's/source + b" "/source + b"\\x7f"/'
is 'a solid end of the file' "$causes" 'loading end-of-file-is-solid'
topics=(rube/furnaces)
toy 's/if "F" in beside:/if "F" in beside or symbol in "()" and "D" in beside:/'
ok 'a D that kills' grep -qxE 'symbol D|quirk inert-dozer-killer' <<<"${causes//$'\n'/,}"
topics=(rube/swinches)
toy '/swinch-\(up\|down\)-left/,+1d' '/swinch-\(up\|down\)-right/,+1d' \
    's/^    if n == "~":/    if s == "V" and old[down + ROW] in CRATES:\n        cell = old[down + ROW]\n&/' \
    's/^    if n == "~":/    if n == "A" and old[up - ROW] in CRATES:\n        cell = old[up - ROW]\n&/' \
    's/(w in "VA" or e in "VA")/(n == "V" or s == "A")/' \
    's/symbol in FLIPPED and/symbol == "O" and/'
has 'symbols that act wrongly are not said never to act' "$out" 'A and V act wrongly'
topics=(--language rube2 rube2/packers rube2/gravity)
source=rube2 toy 's/value(a) - value(b) + 16/value(b) - value(a) + 16/'
is 'RUBE II: what falls from a wrong unpacker is innocent' "$causes" 'rule unpack'
topics=(--language cube "${written[@]}")
source=cube toy 's/"halt"/""/'
is 'CUBE: no halt is one blunder' "$causes" 'blunder halt-missing'
has 'which says who lacks the line' "$out" "the actual trace lacks the line 'halt'"

# What is no rule's doing

# shellcheck disable=SC2016
printf '#!/bin/sh\n! grep -q O "$4" && exec %s "$@"\n' "$good" >no-printer && chmod +x no-printer
diagnose ./no-printer rube/output rube/belts --adapter trace
is 'a crash that one symbol explains' "$causes" 'crash O'
diagnose "$ROOT/tools/tests/object_list.py" rube/belts rube/gravity rube/dozers
is 'a design that cannot pass' "$causes" 'design design'
has 'and the ways on' "$(cause '.[0].text')" 'decide cell by cell, or aim at --dialect manual'
topics=(rube/belts rube/gravity)
toy 's/^import sys/import random, sys/' 's/^        cell = n$/        cell = random.choice(DIGITS)/'
has 'random frames' "$out" 'It answers differently from run to run'
mkdir long && cat >long/long.yaml <<'END'
cases:
  - {name: shuttle, program: "=(   =\n======\n", frames: 400}
  - {name: printer, program: "1 \n: \n  \n  \nO \nc \n==\n", frames: 1500}
END
rubecheck record --cases long --golden long-golden >/dev/null
topics=(long/shuttle --cases long --golden long-golden)
toy 's/ if frame > 0 else ""/ if 0 < frame < 256 else ""/'
has 'only length' "$causes $out" 'It is right up to frame 255.'
topics[0]=long/printer
toy 's/^        if printed:/        request = request._replace(size=request.size + printed)\n&/' \
    's/if printed:/if printed and len(request.size) <= 257:/'
has 'only much output' "$causes $out" 'It is right until 256 bytes were printed.'

done_testing
