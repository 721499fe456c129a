# The rube command: its own options, and rube.c's flags and screen.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

printf '4\n1\nO\nc\n=\n' >letter.rub
printf '1\n\n=\n' >fall.rub
screen() { "$@" | tail -n +2 | cat -v | tr '\n' '/'; }

is "-q writes only the output" "$(rube -q --frames 3 letter.rub)" A
is "-d writes the banner and the output" "$(rube -d --frames 3 letter.rub | sed 's/^rube .*/banner/')" \
    $'banner\nA'
is "a trace from standard input" "$(rube --frames 1 --trace - <fall.rub)" \
    $'frame 0\n|1\n|\n|=\nframe 1\n|\n|1\n|='
is "--until-still stops at the first repeated frame" \
    "$(rube --until-still --trace fall.rub | grep -c frame)" 3
is "--size makes room" "$(echo 1 | rube --size 1x4 --frames 3 --trace - | tail -n 4)" $'|\n|\n|\n|1'

is "-i draws, steps and prints as rube.c does" "$(echo q | screen rube --dialect legacy -i letter.rub)" \
    '^[[1;1H^[[2J^[[1;1H4 /1 /O /c /= /  /^[[25;1HA^[[22;1H'
is "-f draws every Nth frame" "$(printf '\n\nq\n' | screen rube --dialect legacy -i -f 2 fall.rub)" \
    '^[[1;1H^[[2J^[[1;1H  /1 /= /  /^[[22;1H'
is "-q after -i steps without a screen" "$(echo q | rube -i -q letter.rub)" A
is "-y only slows it down" "$(rube -q -y 1 --frames 2 letter.rub)" A
printf '%s\n' ffffffffffffffffffff ffffffffffffffffffff OOOOOOOOOOOOOOOOOOOO bbbbbbbbbbbbbbbbbbbb >many.rub
has "the output line is wiped when it is full" "$(echo q | screen rube --dialect legacy -i many.rub)" \
    '^[[25;73H255 ^[[25;77H^[[25;1H^[[K255 ^[[22;1H'
seq 30 | tr -c '\n' = >tall.rub
is "the legacy screen has 23 rows" "$(rube --dialect legacy --frames 0 tall.rub | grep -c =)" 23
is "the modern screen has them all" "$(rube --frames 0 tall.rub | grep -c =)" 30

printf '\n\n(I\n=c\n==\n' >reader.rub
has "the manual dialect reads standard input" \
    "$(printf Z | rube --dialect manual --frames 1 --trace reader.rub)" $'frame 1\n| 5\n| a'
has "--until-still waits for input that comes late" \
    "$({ sleep 0.3 && printf Z; } | rube --dialect manual --until-still --frames 1 --trace reader.rub)" '| 5'
# drawn LINES PROGRAM: the first two rows of the last frame that -i draws.
drawn() {
    printf %b "$1" | rube --dialect manual -i --frames 1 "$2" | tr -d ' \n' | sed 's/.*\[1;1H\(..\).*/\1/'
}
is "under -i, the Enter that steps is not input" "$(drawn '\n\nZ\n\n' reader.rub)" 5a
tr c b <reader.rub >number.rub
is "but it ends a number" "$(drawn '90\n1\n' number.rub)" 5a
run rube --dialect manual -i -q reader.rub <<<q
is "and q quits while the program waits" "$status $out" '0 '
has "a quirk may come before its dialect" \
    "$(rube --no-quirk spare-row --dialect legacy --frames 1 --trace - <<<1)" $'|1\nframe 1'
has "--list-quirks names the dialects" "$(rube --list-quirks | tr -s ' ')" 'spare-row legacy modern manual'
has "--no-rule leaves rules out" "$(rube --no-rule dozer-falls,crate-falls --frames 1 --trace fall.rub)" \
    $'frame 1\n|\n|\n|='
has "--list-rules gives meanings" "$(rube --list-rules)" 'A crate falls'
has "--help has an example" "$(rube --help)" Example

printf '=\t=\n' >tab.rub
run rube -q --frames 0 tab.rub
is "a warning gives its place" "$status $err" '0 tab.rub:1:2: warning: a tab counts as one blank'
run rube -q --dialect legacy --frames 1 - <<<$'1)\n=='
has "undefined behaviour is named" "$err" 'undefined behaviour: rube.c overruns its memory'

run rube -q --frames 1 - <<<$'\n=I I'
is "an I that is ignored gets one warning" "$status $err" \
    '0 standard input:2:2: warning: I reads nothing in this dialect; use --dialect manual or --no-quirk inert-input'
run rube -q --frames 1 --no-quirk inert-input - <<<I
is "and an I that reads gets none" "$status $err" '0 '

printf ' W\n  1\n  =\n' >above.rub
has "a winch cannot lift a crate out of the frame" "$(rube --frames 2 --trace above.rub)" $'frame 2\n| W\n|  1'
has "--unbounded lets it, and the crate falls back in" \
    "$(rube --unbounded --frames 2 --trace above.rub)" $'frame 2\n|1W'

refused() {
    run rube "${@:3}"
    is "$1: exit 2" "$status" 2
    has "$1: the cause" "$err" "$2"
}
refused "no program" 'name a program'
refused "a missing file" 'no\x1b[2Jfile: No such file' $'no\e[2Jfile'
refused "a folder" 'Is a directory' .
refused "a bad count" "not '1e3'" --frames 1e3 fall.rub
refused "a bad dialect" "not 'old'" --dialect old fall.rub
refused "a bad quirk" "no quirk 'none'" --quirk none fall.rub
refused "a bad rule" "no rule 'crate'" --no-rule crate-rests,crate fall.rub
refused "a mistyped rule" "the nearest is 'belt-left'" --no-rule belt-lfet fall.rub
refused "a mistyped quirk" "the nearest is 'spare-row'" --no-quirk spare_row fall.rub
refused "a fall without end" 'past the limit of 134217728 cells' -q --unbounded --size 11570x11570 - <<<1
refused "a bad size" "not '80'" --size 80 fall.rub
refused "an unknown option" 'no option --fast' --fast fall.rub
refused "a missing value" '--frames needs a value' fall.rub --frames
refused "too many cells" 'over the limit' --size 20000x20000 fall.rub
truncate -s 200M huge.rub
refused "too large a file" 'over the limit of 128 MiB' huge.rub
run bash -c 'ulimit -v 262144; yes | rube -q -'
has "endless input is refused within 256 MiB" "$status $err" '2 rube: standard input: the file is over'
run bash -c 'rube --trace fall.rub >/dev/full'
has "a full disk ends an endless trace" "$status $err" '2 rube: cannot write'

done_testing
