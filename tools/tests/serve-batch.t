# rube, klik and cube with --batch.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

printf '1\n\n=\n' >fall.rub
printf '\n\n(I\n=c\n==\n' >reader.rub
printf 'O7\n==\n' >printer.rub
printf Z >input
request() { (IFS=$'\t' && echo "$*"); }
trace() { "$@" --trace && echo end; }

is "each request gets its trace and 'end'" \
    "$({ request 1 fall.rub '' - rube legacy && request 0 printer.rub '' - rube modern; } | rube --batch)" \
    "$(trace rube --dialect legacy --frames 1 fall.rub && trace rube --frames 0 printer.rub)"
is "the input comes from its file" "$(request 3 reader.rub input - rube manual | rube --batch)" \
    "$(trace rube --dialect manual --frames 3 reader.rub <input)"
is "with no input, a program does not read the next request" \
    "$({ request 1 reader.rub '' - rube manual && request 0 fall.rub; } | rube --batch | grep -c end)" 2
is "the size is the request's, and only that request's" \
    "$({ request 4 - '' 1x5 && request 4 -; } | sed s/-/one.rub/ | { echo 1 >one.rub && rube --batch; })" \
    "$(trace rube --size 1x5 --frames 4 one.rub && trace rube --frames 4 one.rub)"
has "the dialect is the request's" "$(request 1 printer.rub '' - rube manual | rube --batch)" $'frame 1\n|O7'
has "unless a flag gives one" "$(request 1 printer.rub '' - rube manual | rube --batch --dialect legacy)" '|V7'
has "and a quirk's flag applies to either" \
    "$(request 1 printer.rub '' - rube legacy | rube --batch --no-quirk printer-turns-swinch)" $'frame 1\n|O7'
has "later fields are ignored" "$(request 0 fall.rub '' - rube legacy more | rube --batch)" end
relay=$ROOT/cases/rube2/programs/relay.rub
is "klik speaks it" "$(request 9 "$relay" input - rube2 modern | klik --batch)" \
    "$(trace klik --frames 9 "$relay" <input)"

coproc rube --batch
request 0 fall.rub >&"${COPROC[1]}"
timeout 60 sed /^end/q <&"${COPROC[0]}" >answer
has "an answer is flushed" "$(<answer)" end
kill "$COPROC_PID"

refused() {
    run rube --batch < <(request 0 fall.rub && request "${@:3}")
    has "$1" "$status $err" "2 rube: $2"
}
refused "blanks for tabs" "request 2: field 1 must be a number of frames, and end at a tab" '1 fall.rub'
refused "no program" "request 2: field 2" 1
refused "a bad size" "request 2: field 4" 1 fall.rub '' 80
refused "another language" "request 2: field 5" 1 fall.rub '' - cube
refused "a bad dialect" "request 2: field 6" 1 fall.rub '' - rube old
refused "a missing program" "none.rub: No such file" 1 none.rub
refused "a missing input" "none: No such file" 1 reader.rub none - rube manual
run rube --batch fall.rub
has "a file beside --batch is refused" "$status $err" "2 rube: --batch takes"

done_testing
