#!/usr/bin/env bash
# The klik adapter, on mocks: our own klik with its screen edited, and screens written out.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

# mock SED-SCRIPT EXIT-STATUS FLAG...
cat >mock <<'END'
#!/usr/bin/env bash
echo "${@:3:$#-3}" >flags
if read -r -t 0; then echo ready; else echo quiet; fi >input
klik --dialect legacy "${@:3}" | LC_ALL=C sed -e "$1"
exit "$2"
END
chmod +x mock

mkdir cases
cat >cases/t.yaml <<'END'
language: rube2
size: 4x4
cases:
  - {name: fall, program: "1\n\n=\n", frames: 3}
  - {name: short, program: "7\nN\n", frames: 1}
  - {name: sevens, program: "7\nN\n", frames: 5}
  - {name: typed, program: " I\n===\n", input: a, frames: 2}
END
rubecheck record --cases cases --golden golden >/dev/null

# verdict CASE SED-SCRIPT [EXIT-STATUS]: its status, and the place of its divergence.
verdict() {
    rubecheck run "t/$1" --cases cases --golden golden --adapter klik --json report.json \
        --impl "./mock '$2' ${3:-0}" >report.txt 2>&1
    jq -r '.cases[0] | [.status, (.divergence | .frame, .row, .column | values)] | join(" ")' \
        report.json
}

is 'a right screen passes' "$(verdict fall '')" pass
is 'it is asked for with the flags of the original' "$(cat flags)" '-a -e 1 -x 4 -y 4'
is 'standard input is open and empty' "$(cat input)" quiet
is 'a case shorter than the shortest run passes' "$(verdict short '')" pass
is 'output as wide as a row is not taken for one' "$(verdict sevens '')" pass
is 'a wrong cell is found' "$(verdict fall '13s/1/2/')" 'fail 2 2 1'
is 'wrong output is found in its frame' "$(verdict sevens 's/^777\(7*\)$/778\1/')" 'fail 3'
is 'a screen that ends early fails' "$(verdict fall '11q')" 'fail 2'
is 'a crash is a crash' "$(verdict fall '' 3)" crash
is 'rows of another width are refused' "$(verdict fall 's/ *$//')" 'fail 0'
has 'and the reason is given' "$(cat report.txt)" 'plain screen, 4 rows of 4 cells'
rubecheck run t/typed --cases cases --golden golden --adapter klik --impl true -v >report.txt 2>&1
has 'a case with input is skipped' "$(cat report.txt)" "cannot take the case's input"
ok 'klik-input gives it' \
    rubecheck run t/typed --cases cases --golden golden --adapter klik-input --impl 'klik --dialect legacy'

# printed SCREEN: the output in the trace that is recorded from a screen of three steps, in which
# R stands for a frame's rows and / for a newline.
printed() {
    local text=${1//R//=  /   /}
    printf '%s' "${text//\//$'\n'}" >screen.txt
    rm -rf own && mkdir -p own/cases
    printf '%s\n' 'cases: [{name: c, language: rube2, size: 3x2, program: "=\n", frames: 3}]' \
        >own/cases/t.yaml
    rubecheck record --cases own/cases --golden own/golden --adapter klik \
        --impl "sh -c 'cat screen.txt' {program}" >/dev/null
    awk '/^frame/ { frame = $2 } /^out/ { printf "%s:%s ", frame, $2 }' own/golden/t/c.trace
}

is 'a NUL repeats the output, and prints nothing' "$(printed 'RRA/ARA/ABRABC')" '1:"A" 3:"BC" '
is 'a NUL in every step is no newline' "$(printed 'R/R/R/R')" ''
is 'a newline is no NUL' "$(printed 'RR/R/R//')" '1:"\n" 3:"\n" '
is 'a NUL before a later newline does not bring it forward' "$(printed 'R/RRR/')" '3:"\n" '
is 'a repeat as wide as a row is not taken for one' "$(printed 'RRabc/abcRabcRabcd')" \
    '1:"abc" 3:"d" '

ok 'our klik passes the bundled cases through the adapter' \
    rubecheck run --adapter klik-input --impl 'klik --dialect legacy'
ok 'the manual dialect passes every core case of RUBE II' \
    rubecheck run --language rube2 --tag core --impl 'klik --dialect manual'

done_testing
