#!/usr/bin/env bash
# The cube-py adapter, on a mock: our own cube in the legacy dialect, with its output edited.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

# mock SED-SCRIPT EXIT-STATUS FLAG...
cat >mock <<'END'
#!/usr/bin/env bash
cube --dialect legacy "${@:3}" | LC_ALL=C sed -e "$1"
exit "$2"
END
chmod +x mock

# add NAME FRAMES, with the program on standard input.
mkdir cases
printf 'language: cube\ncases:\n' >cases/t.yaml
add() {
    cat >"cases/$1.cube"
    printf '  - {name: %s, program_file: %s.cube, frames: %s, input: "a\\n"}\n' "$1" "$1" "$2" \
        >>cases/t.yaml
}
add two 20 <<<"X*UD'F=PIRBDR=Pp"
add cut 8 <<<"X*UD'F=Ppp=P"
add endless 9 <<<"X*UD'F=Pp()"
add silent 5 <<<'p()'
add wide 20 <<<"X*RFD'R=PP"
add quoting 9 <<<$'(\nCore Cell: é\n\nP: x)p'
cube say $'\n\nCore Cell: 1\n\n' | add forger 200
cube say $': Unrecognized Character\n' | add mimic 200
add short 4 <<<'X*RFD'
rubecheck record --cases cases --golden golden >/dev/null 2>&1

# verdict CASE SED-SCRIPT [EXIT-STATUS]: its status, and the place of its divergence.
verdict() {
    rubecheck run "t/$1" --cases cases --golden golden --adapter cube-py --json report.json \
        --impl "./mock '$2' ${3:-0}" >report.txt 2>&1
    jq -r '.cases[0] | [.status, (.divergence | .frame, .row, .column | values)] | join(" ")' \
        report.json
}

is 'output is placed in the frames that printed it' "$(verdict two '')" pass
is 'output that comes after the last frame is waited for' "$(verdict cut '')" pass
is 'output that never comes is partial' "$(verdict endless '')" partial
is 'an endless program that prints nothing passes' "$(verdict silent '')" pass
is 'a two-byte character belongs to one frame' "$(verdict wide '')" pass
is 'the quoted program is not taken for a dump' "$(verdict quoting '')" pass
is 'nor is what the program prints' "$(verdict forger '')" pass
is 'output may look like a message' "$(verdict mimic '')" pass
is 'the message about a newline does not end the run' \
    "$(verdict two 's/^P: /\n: Unrecognized Character\n&/')" pass
is 'without messages the output is compared, but not placed' \
    "$(verdict two '/^\( >> \)\?[^ ]*: .* in cube/d')" partial

is 'a wrong cell is found' "$(verdict two 's/ 4   0255/ 4   0254/')" 'fail 1 6 45'
is 'a wrong character is found in its frame' "$(verdict two 's/^A./AZ/')" 'fail 14'
is 'a byte in place of a character is found in its frame' \
    "$(verdict wide 's/^\xc2\x80\xc2\x80$/\x80\x80/')" 'fail 8'
is 'output that no step announced is found at the halt' "$(verdict two 's/^A.$/&Z/')" 'fail 15'
is 'a crash after a whole run is a crash' "$(verdict two '' 3)" crash
is 'a crash before the last frame is a crash' "$(verdict two '/^P: /Q' 1)" 'crash 7'
is 'a crash in a step past the last frame does not count' "$(verdict short '/^D: /q' 1)" pass
is 'other output is refused' "$(verdict two 's/^Script Loaded/Loaded/')" 'fail 0'
has 'and the reason is given' "$(cat report.txt)" "expected the original CUBE's banner"

run rubecheck record t/endless --cases cases --golden other --adapter cube-py --impl "./mock '' 0"
has 'a partial view is not recorded' "$status $out$err" 'the view is partial'
ok 'our cube passes the bundled cases through the adapter' \
    rubecheck run --adapter cube-py --impl 'cube --dialect legacy'

done_testing
