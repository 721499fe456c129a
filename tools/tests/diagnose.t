#!/usr/bin/env bash
# rubecheck diagnose. With EVERY_QUIRK=1 it tries each of RUBE's quirks and 50 pairs, not a few.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

# names_exactly LANGUAGE COMMAND QUIRK...: with those switched off, in the order that they are
# listed, diagnose names them and accounts for every failure. Where one hides the other, it may
# name that one alone.
names_exactly() {
    local language=$1 command="$2 --dialect legacy" said quirk
    shift 2
    for quirk; do command+=" --no-quirk $quirk"; done
    said=$(rubecheck diagnose --language "$language" --impl "$command" | grep '^It behaves')
    echo "$said"
    [[ $said =~ ^'It behaves as legacy without '(.*)': that accounts for '([0-9]+)' of '([0-9]+) ]] &&
        ((BASH_REMATCH[2] == BASH_REMATCH[3])) &&
        [[ ${BASH_REMATCH[1]} == @("$1"|"${2-$1}"|"$1 and ${2-}") ]]
}

# No defined program reaches the row at which the loader stops.
mapfile -t quirks < <(rube --list-quirks | awk '/^[a-z]/ && $1 != "fifty-rows" { print $1 }')
seed=2026
draw() { seed=$((seed * 48271 % 2147483647)) && drawn=$((seed % $1)); }

pairs=2
if [[ ${EVERY_QUIRK-} ]]; then
    pairs=50
    for quirk in "${quirks[@]}"; do ok "$quirk" names_exactly rube rube "$quirk"; done
else
    draw "${#quirks[@]}"
    ok "${quirks[drawn]}" names_exactly rube rube "${quirks[drawn]}"
fi
for ((; pairs > 0; pairs--)); do
    draw "${#quirks[@]}" && one=$drawn
    draw $((${#quirks[@]} - 1)) && other=$((drawn + (drawn >= one)))
    pair=("${quirks[one < other ? one : other]}" "${quirks[one < other ? other : one]}")
    ok "${pair[*]}" names_exactly rube rube "${pair[@]}"
done
ok 'RUBE II' names_exactly rube2 klik winches-swapped
ok 'CUBE' names_exactly cube cube unmatched-open-ends not-ignores-own-value

run rubecheck diagnose rube/belts --impl 'rube --dialect legacy'
has 'nothing to diagnose' "$status ${out##*$'\n'}" '0 Nothing failed'

# The toy of the walk-through has a blunder, and under it a quirk and a rule.
example=$ROOT/docs/examples/toy_rube.py
run rubecheck diagnose rube/belts --impl "$example"
has 'a blunder comes first' "$status $out" '1. blunder frames-ahead'
sed 's/  warehouse.step()/  if number > 0: warehouse.step()/' "$example" >toy && chmod +x toy
run rubecheck diagnose rube/belts rube/winches --impl ./toy --json report.json --tap report.tap
is 'a quirk and a rule' "$status $(grep -o '^[0-9]\. [a-z -]*[a-z]' <<<"$out" | head -n 2)" \
    '1 1. without quirk winch-looks-right
2. rule belt-takes-left'
report=$(tr -d ' \n' <report.json)
has 'the JSON report has the diagnosis' "$report" \
    '"causes":[{"kind":"quirk","name":"winch-looks-right","language":"rube","dialect":"legacy"'
has 'and the cases' "$report" '"status":"fail"'
ok 'other reports are written too' grep -q '^not ok' report.tap

run rubecheck diagnose rube/belts rube/supports --impl ./toy
is 'a rule that always nearly applies is not blamed' "$(grep -o '^[0-9]\. [a-z -]*[a-z]' <<<"$out")" \
    $'1. rule belt-takes-left\n2. rule belt-takes-right'
sed 's/self.next\[at - ROW\] = .*/pass/' toy >uneaten && chmod +x uneaten
run rubecheck diagnose rube/output --impl ./uneaten
has 'nor is a quirk that a broken rule resembles' "$out" '1. rule printer-eats'

run rubecheck diagnose rube/belts --impl false
has 'it owns up to what it cannot explain' "$status $out" '1. not accounted for: crash'
has 'in its last line too' "$out" 'No blunder, quirk or rule accounts for the'

done_testing
