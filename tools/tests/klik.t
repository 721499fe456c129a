#!/usr/bin/env bash
# The klik command: its own options, Klickenklacker's flags and screen, and standard input.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

printf '4C1\n= =\n' >letter.rub
printf '1\n\n=\n' >fall.rub
printf '7\nN\n' >sevens.rub
relay=$ROOT/cases/rube2/programs/relay.rub
screen() { klik --dialect legacy -x 4 -y 4 "$@" | tr '\n' '/'; }

is "-q writes only the output" "$(klik -q --frames 3 letter.rub)" A
is "a trace from standard input" "$(klik --frames 1 --trace - <fall.rub)" \
    $'frame 0\n|1\n|\n|=\nframe 1\n|\n|1\n|='
is "--until-still stops at the first repeated frame" \
    "$(klik --until-still --trace fall.rub | grep -c frame)" 3
is "-e N takes N+2 steps" "$(klik -q -e 3 sevens.rub)" 77777
is "-f names the file" "$(klik -q -e0 -f letter.rub)" A
is "options may follow the file" "$(klik letter.rub --quiet --end-at 0)" A
is "the spellings in the original's notes are taken" \
    "$(klik --quiet --no_ansi --begin_at 1 --end_at 0 --filename letter.rub)" A

is "-a draws each frame, then all the output so far" "$(screen -a -e 0 -h 1 sevens.rub)" \
    '/7   //7   /7/7   /77'
is "so does a screen that is no terminal" "$(screen -e 0 fall.rub)" "$(screen -a -e 0 fall.rub)"
is "-t cuts the rows, and ends each with a newline" "$(screen -t 2 -h 2 --frames 0 letter.rub)" \
    '/4C//= //'
is "-t wider than the playfield does nothing" "$(screen -t 9 -h 1 --frames 0 letter.rub)" '/4C1 /'
is "-b N starts at frame N+2" "$(screen -b 2 -e 3 -h 1 sevens.rub)" '/7   /7777/7   /77777'
is "the playfield is 80x22" "$(klik --frames 0 fall.rub | awk 'length == 80' | wc -l)" 22
is "-x and -y size it as --size does" "$(klik -x 5 -y 3 --frames 0 fall.rub)" \
    "$(klik --size 5x3 --frames 0 fall.rub)"

run klik --dialect legacy -x 2 -q --frames 1 letter.rub
has "a source that does not fit is pointed out" "$status $err" '0 letter.rub:1:3: warning:'
run klik --dialect legacy -q --frames 3 - <<<'^'
has "so is undefined behaviour" "$err" 'undefined behaviour: Klickenklacker reads outside'
run klik -x wide fall.rub
has "a bad number is refused" "$status $err" "2 klik: -x takes a whole number"
run klik -x 100000 -y 100000 fall.rub
has "so is too large a playfield" "$status $err" '2 fall.rub: error: a playfield of 100000x100000'
run klik missing.rub
has "a missing file is named" "$status $err" '2 klik: missing.rub: No such file'
run klik --frames 9 fall.rub extra.rub
is "a second file is refused" "$status" 2
klik sevens.rub >/dev/full 2>/dev/null
is "a full disk ends an endless run" $? 2

is "input reaches the program" "$(printf ok | klik -q --until-still "$relay")" ok
is "input that is a little late is waited for" \
    "$({ printf o && sleep 0.2 && printf k; } | klik -q --frames 9 "$relay")" ok
mkfifo quiet
is "a pipe that stays quiet does not hold the program up" \
    "$(klik --trace --frames 3 "$relay" <>quiet | grep -c frame)" 4
# late FIRST REST ARGUMENT...: klik's output, given FIRST, and REST once it has stopped waiting.
late() { { printf %s "$1" && sleep 1.3 && printf %s "$2"; } | klik -q --until-still "${@:3}"; }
late '' hey --dialect manual "$ROOT/cases/rube2/programs/echo.rub" >all-late &
late o k --frames 1000 "$relay" >half-late &
printf '=I=\n===\n' >blocked.rub
{ sleep 1.3 && yes; } | klik -q --until-still --dialect manual blocked.rub
is "a program that cannot take its input is still, though the pipe is open" "${PIPESTATUS[1]}" 0
wait
is "--until-still waits for input that comes late" "$(<all-late)" hey
is "and the wait does not use up --frames" "$(<half-late)" ok
is "a program with no I leaves its input alone" \
    "$(echo kept | { klik -q --frames 1 letter.rub && cat; })" Akept

# on_terminal KEYS ARGUMENT...: what klik draws, with KEYS typed once the first step has been taken.
# If there are any, it is interrupted when they come back. Then, whether the terminal echoes.
on_terminal() {
    python3 - "$@" <<'END'
import os, pty, signal, sys, termios
signal.alarm(60)
keys = sys.argv[1].encode()
child, terminal = pty.fork()
if child == 0:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell's background job ignores it
    os.execvp("klik", ["klik", "--dialect", "legacy", *sys.argv[2:]])
seen, typed = b"", False
try:
    while data := os.read(terminal, 4096):
        seen += data
        if keys and not typed and seen.count(b"\033[H") > 1:
            typed = os.write(terminal, keys) > 0
        if keys and keys + b"\033[K" in seen:
            os.kill(child, signal.SIGINT)
except OSError:
    pass
os.waitpid(child, 0)
sys.stdout.buffer.write(seen.replace(b"\033", b"^").replace(b"\r\n", b"/"))
print("echoes" if termios.tcgetattr(terminal)[3] & termios.ECHO else "is mute")
END
}

is "in legacy, a terminal gets a plain animation" "$(on_terminal '' --delay 1 -h 2 -t 3 --frames 1 letter.rub)" \
    '^[2J^[H4C1/= =/^[K/^[H C /= =/A^[K/echoes'
printf '1Cb\n= =\n' >escape.rub
has "what is printed cannot steer it" "$(on_terminal '' --delay 0 -h 2 -t 3 -e 0 escape.rub)" \
    '= =/ ^[K/echoes'
has "--color marks what has been idle" "$(on_terminal '' --delay 0 --color -e 5 fall.rub)" \
    '^[34m=^[m'
has "keys reach the program unechoed, and an interrupt restores the terminal" \
    "$(on_terminal ok --delay 20 -h 5 -t 5 "$relay")" '=====/ok^[K/echoes'

done_testing
