#!/usr/bin/env bash
# The cube command: the original's flags and standard output, find and say.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

hex() { od -An -v -tx1 | tr -d ' \n'; }
stars='**************************************************'
banner="$stars
                        Result
$stars"

# Running

printf "I*FB'RRLLFB'=PIP\r\n" >echo.cube
run cube echo.cube <<<$'Hi\nthere'
is 'modern writes only what the program prints' "$status $out $err" '0 HH '
run cube --dialect legacy -s echo.cube -dl 0 <<<$'Hi\nthere'
is 'legacy has the banner, the prompts, and the output last' "$out" "Reading From File: echo.cube
Script Loaded with Length 17
I*FB'RRLLFB'=PIP

$banner
 >>  >> HH"
has 'legacy warns of a carriage return' "$err" 'echo.cube:1:17: warning: a carriage return'
run cube --dialect legacy --ascii f <<<$'I*R=Pé\n7'
is 'without a file the first line is the script' "$out" "Input your script
Script Loaded with Length 6
I*R=Pé
$banner
 >>   0 "

run cube -dc True -a False - <<<'mP'
is '-dc shows the cube after each command, on lines of its own' "$(grep -v '^ .*[0-9]$' <<<"$out")" \
    "Core Cell: -1Sum of Bit Cell:   0,  0,  0,  0,  0,  0,

  0 
Core Cell: -1Sum of Bit Cell:   0,  0,  0,  0,  0,  0,"
run cube -dl 2 - <<<"U' X[()"
is '-dl 2 names each command' "$out" "U': turn-up in cube 0
X: execute in cube 0
[: move-in in cube 0
(: loop-skip in cube 1"
is '--trace ends in halt' "$(cube --trace - <<<'pP' | grep -v '^|')" 'frame 0
frame 1
frame 2
out "\x00"
halt'
is '--frames stops an endless program' "$(cube --frames 7 - <<<'p(P)' | hex)" 000000
is 'modern prints as it goes' "$(timeout 10 cube - <<<'p(P)' 2>&1 | head -c 2 | hex)" 0000
ok '--until-still ends an empty loop' timeout 10 cube --until-still - <<<'p()'

echo 'pIp' >three.cube
coproc PAUSED { cube -ds True -dl 2 three.cube; }
exec {from}<&"${PAUSED[0]}" {to}>&"${PAUSED[1]}"
read -r -t 10 line <&"$from"
is '-ds shows a command before it waits' "$line" 'p: core-increment in cube 0'
read -r -t 0.2 line <&"$from"
ok '-ds waits' test $? -gt 128
printf '\nA\nq\n' >&"$to"
is '-ds shares standard input with I, and q quits' "$(cat <&"$from")" 'I: input in cube 0'

# Refusals

printf 'p(m)\n  m)\n' >lone.cube
run cube lone.cube
is 'modern refuses an unmatched bracket' "$status $err" \
    "2 lone.cube:2:4: error: unmatched bracket: this ')' has no '('"
run cube --dialect legacy - <<<'C*'
has 'legacy says where the original crashes' "$status $err" \
    '0 standard input: warning: undefined behaviour: the original crashes'
run cube - <<<'p(]p)'
is 'the depth limit is named' "$status $err" \
    "2 cube: this ']' is over the limit of 1000000 cubes outwards"
for flags in '-dl 3' '-dc maybe' '-a' '-s missing.cube' '' 'find' 'find 256' 'find --plane 6 1' \
    'find --dialect manual --plane 0 1' \
    'find --bits 1,2,3,4,5,6,7 1' 'find --bits 256 1' 'find --bits 1,,2 1' 'find --after ( 1' \
    'find --bits 1 --after X 1' 'find --after p() 1' 'say -x' 'say --dialect old x' \
    'say --dialect legacy €'; do
    # shellcheck disable=SC2086
    run cube $flags </dev/null
    is "cube $flags is refused, with a message" "$status [$out] ${err:+said}" '2 [] said'
done

# find

printed() { cube -a False - <<<"$1" | tr -d ' '; }
is 'find starts from X*' "$(cube find 7)" R
is 'a value that is there takes no turns' "$(cube find --plane not 255)" ''
is 'find reaches a far value' "$(printed "X*$(cube find 170)=P")" 170
echo 'X*RU=X*' >start.cube
is 'find starts where a file ends' "$(printed "X*RU=X*$(cube find -s start.cube 99)=P")" 99
is 'find starts where a script ends' "$(cube find --after 'X*R' --plane F 6)" \
    "$(cube find --bits 1,0,0,0,143,7 --plane 1 6)"
for plane in 1:static 2:input 3:or 4:and 5:output 6:not; do
    is "in manual, plane ${plane/:/ is }" "$(cube find --plane "${plane%:*}" --dialect manual 65)" \
        "$(cube find --plane "${plane#*:}" 65)"
done
is 'elsewhere the planes count from 0' "$(cube find --plane 2 65)" "$(cube find --plane and 65)"
run cube find --bits 1 3
is 'an unreachable value is exit 1' "$status $err" \
    '1 cube find: unreachable: from this start, no turns give the output plane 3'

# say

cube say 'Hello,' "wörld €" >hello.cube
is 'say joins its words' "$(cube hello.cube)" 'Hello, wörld €'
cube say 'Hello, world!' >hello.cube
ok "say's greeting is shorter than upstream's 76 characters" test "$(wc -c <hello.cube)" -lt 76
for dialect in legacy modern manual; do
    is "and $dialect prints it" "$(cube --dialect $dialect hello.cube | tail -n 1)" 'Hello, world!'
done
is 'say reaches a value that is too far for its search' "$(printf '\xff' | cube say | cube - | hex)" ff
for value in {0..255} 0 0; do printf '%b' "\\x$(printf %02x "$value")"; done >bytes
for dialect in modern manual; do
    ok "say prints every byte in $dialect" cmp bytes <(cube say <bytes | cube --dialect $dialect -)
done
cat bytes bytes bytes bytes >long
ok 'say prints a long text, with a narrower search' cmp long <(cube say <long | cube -)
is 'say keeps to 80 columns' "$(cube say <bytes | wc -L | awk '{print $1 <= 80}')" 1
is 'say writes Latin-1 text for the original' \
    "$(cube say --dialect legacy -- -é | cube --dialect legacy - | tail -n 1)" -é
is 'an empty text prints nothing' "$(cube say '' | cube - | hex)" ''

done_testing
