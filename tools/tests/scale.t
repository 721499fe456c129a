#!/usr/bin/env bash
# The tool behind make scale, and that its cases catch limits and shortcuts in other implementations.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
scale=$BUILD/tools/generate/scale/scale

# RUBE's search takes too long to repeat here.
for language in rube2 cube; do
    "$scale" $language made >/dev/null
    ok "the committed cases of $language are what seed 1 gives" \
        diff -rq made/$language/scale "$ROOT/cases/$language/scale"
done
run "$scale" cobol made
has 'an unknown language is named' "$status $err" '"cobol"'

# catches CASES FAULT OLD NEW: the Python implementation passes them, but not with OLD made NEW.
catches() {
    local language=${1%%/*} source
    local check=(rubecheck run "$1" --language "$language" --adapter batch --json report.json)
    source=$(<"$ROOT/tools/python/$language.py")
    printf '%s\n' "${source/"$3"/"$4"}" >faulty.py
    "${check[@]}" --impl "python3 '$ROOT/tools/python/$language.py'" >/dev/null 2>&1
    local right=$?
    "${check[@]}" --impl 'python3 faulty.py' --fail-fast >/dev/null 2>&1
    is "$1 catches: $2" "$right $(jq -r '[.cases[].status] - ["pass"] | first' report.json)" '0 fail'
}

catches rube/scale/distances/001 'only what is within two cells of a change runs again' \
    'second_pass(old, new, self.area)' \
    'second_pass(old, new, getattr(self, "near", self.area)); self.near = [at for at in self.area
            if any(old[at + i] != new[at + i] for i in (-2, -1, 0, 1, 2))]'
catches rube/scale/places/001 'row 40 never runs' \
    'for start in self.row_starts]' 'for start in self.row_starts if start != 39 * ROW]'
catches rube/scale/crowds/038 'at most 256 bytes are printed' \
    'True
        return printed' 'True
        return printed[:256]'
catches rube2/scale/bytes/001 'bytes from 128 are blanks' 'if symbol != EMPTY:' 'if EMPTY != symbol < "\x80":'
catches rube2/input/halves-go-beside 'I does nothing' 'machine == "I" and' 'False and'
catches cube/scale/loops/002 'a jump has 16 bits' '= self.jumps[at]' '= self.jumps[at] % 65536'
catches cube/scale/core/001 'so has the core' 'if is_byte else number,' 'if is_byte else number % 65536,'

bytes=$(find "$ROOT"/{cases,golden}/*/scale -type f -exec cat {} + | wc -c)
ok 'the cases and their goldens are within 5 MB' test "$bytes" -le 5000000

done_testing
