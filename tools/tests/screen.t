# rube and klik on a terminal, and the state in which they and the stepper leave it.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/terminal.bash
source "$ROOT/tools/tests/terminal.bash"

printf '%s\n' 4 1 'O  7    F' 'c  >>>>>' = >belt.rub
printf '\n\n(I\n=c\n==\n' >reader.rub
cp "$ROOT/cases/rube2/programs/echo.rub" .
screen_lacks() { ! screen_has "$@"; }

# Each way of leaving

leave() { TERM=xterm python3 "$ROOT/tools/tests/leave_terminal.py" "$@"; }
for command in 'rube belt.rub' 'klik --dialect manual echo.rub' 'klik -q echo.rub' 'rubecheck step belt.rub'; do
    read -ra words <<<"$command"
    for way in Ctrl-C:SIGINT "Ctrl-\\:SIGQUIT" SIGTERM SIGHUP; do
        is "$command: ${way%:*}" "$(leave "${way%:*}" "${words[@]}")" "${way#*:} restored; "
    done
    is "$command: Ctrl-Z and fg" "$(leave suspend "${words[@]}")" \
        'stopped restored; taken again; SIGTERM restored; '
done
is 'rube: q' "$(leave q rube belt.rub)" 'exit 0 restored; '
is 'step: q' "$(leave q rubecheck step belt.rub)" 'exit 0 restored; '
is 'rube: its last frame' "$(leave end rube -y 0 --frames 9 belt.rub)" 'exit 0 restored; '
is 'klik: stillness' "$(leave end klik --delay 0 --until-still belt.rub)" 'exit 0 restored; '
is 'rube: an abort' "$(leave SIGABRT rube belt.rub)" 'SIGABRT restored; '
is 'rube: an error' "$(leave end bash -c 'exec rube -y 0 --dialect manual reader.rub <.')" 'exit 2 restored; '
is 'the check can fail' "$(leave SIGKILL rube belt.rub)" 'SIGKILL spoilt; '

start bash --norc -i
press 'rube belt.rub' Enter
sees 'under a shell' 'playing 8/s'
press C-z
sees 'it can be suspended' Stopped
press 'bg; wait; fg' Enter
sees 'and waits in the background to be brought back' 'playing 8/s'
press C-z
ok 'and is suspended again' eventually screen_lacks playing
press "jobs -p >pid; kill %1; echo sent\$?" Enter
sees 'where it can be killed' sent0
ok 'and then ends' eventually has_ended

# Watching

start rube belt.rub
sees 'it plays at a speed that can be watched' 'playing 8/s  belt.rub'
sees 'with a pane for the output' $'Output\nA'
sees 'and says when nothing moves' 'still'
press + Space
sees 'it speeds up, and pauses' 'paused 16/s'
press '?'
sees 'there is help' 'ten frames on'
press x q
sees 'the last picture stays' $'c  >>>>>\n=\n\nOutput\nA\nexit 0, modes restored'

start rube -i belt.rub
sees '-i starts paused' 'frame 0  paused'
sees 'crates have a colour' $'\e[33m7' -e
sees 'and belts another' $'\e[36m>>>>>' -e
press Enter Right
sees 'Enter and Right step' $'frame 2  paused 8/s  belt.rub\n\n\nO    7  F'
press ']'
sees 'and ] leaps' 'frame 12  still'

# A busy machine may widen the gaps too far, so this is tried until it steps.
slow_arrow_steps() {
    press Escape && sleep 0.12 && press '[' && sleep 0.12 && press C
    screen_lacks 'frame 12'
}
ok 'an arrow whose bytes come slowly is one key' eventually slow_arrow_steps

start env NO_COLOR=1 rube -i -f 5 -y 50 belt.rub
sees '-f and -y choose the frames and the speed' 'frame 4  paused 4/s'
sees 'NO_COLOR is honoured' $'F\nc  >>>>>\n=' -e
press Enter
sees 'a step goes to the next frame that is drawn' 'frame 9'

start rube -y 0 --frames 3000 belt.rub
sees '--frames ends it' $'Output\nA\nexit 0'
sees 'at that frame' 'frame 3000 of 3000'

printf '%s\n' 1534604 bb1af02 OOOOOOO ccccccc ======= >escape.rub
start rube escape.rub
sees 'what is printed cannot steer the terminal' '\x1b[1Jo\x00B'

awk 'BEGIN { for (row = 1; row <= 100; row++) printf "=%199s\n", row == 100 ? "END" : "=" }' >large.rub
start rube --dialect modern -i large.rub
sees 'a large playfield says what shows' 'rows 1-22 of 100  columns 1-80 of 200'
press NPage j l
sees 'and scrolls' 'rows 24-45 of 100  columns 2-81 of 200'
press NPage NPage NPage '>' '>' '>'
sees 'to its far corner' END
for size in '1 1' '3 2' '9 4' '120 40'; do
    # shellcheck disable=SC2086
    resize $size
    press Right
done
sees 'at any size' 'of 100  columns'

start klik --delay 10 --color -b 3 -h 4 -t 5 belt.rub
sees "klik's flags cut the playfield" $'>>\n\nOutput'
sees 'and mark what is idle' $'\e[34m>>' -e

start rube --dialect legacy -i belt.rub
sees "legacy keeps rube.c's screen" $'4\n1\nO  7    F'
ok 'with no bar' screen_lacks frame

# What the terminal is sent is kept in the file `sent`.
dumbly() {
    rm -f sent
    start env TERM=dumb bash -c 'read -r; exec "$@"' - "$@"
    terminal pipe-pane "cat >${SCRATCH@Q}/sent"
    press Enter
    eventually grep -qs 'exit 0' sent
}
dumbly rube -y 0 --frames 2 belt.rub
sees 'a dumb terminal gets one frame below another' $'out "A"\nframe 2'
is 'and no escape sequence' "$(grep -c $'\e' sent)" 0
dumbly klik --delay 0 --frames 2 belt.rub
is 'from klik too' "$(grep -c '^c  >' sent) $(grep -c $'\e' sent)" '3 0'
dumbly rube --dialect legacy --frames 2 belt.rub
ok "but legacy keeps rube.c's" grep -q $'\e\\[2J' sent

# Input

start rube --dialect manual --frames 1 reader.rub
sees 'an I that waits gets a prompt' 'Input: _'
press q Y
sees 'where keys are text' 'Input: qY_'
press BSpace BSpace Z Enter
sees 'and the line reaches the program' $' 5\n a'

start rube --dialect manual -i reader.rub
sees 'under -i' 'frame 0  paused'
press Enter Enter Enter
press Z
sees 'the Enter that steps is not input' $'frame 0  waiting for input  paused 8/s  reader.rub\n\n\n(I'
press Enter
sees 'but a line is' $'frame 1  paused 8/s  reader.rub\n 5\n a'

start rube --dialect manual --frames 2 reader.rub
sees 'a program waits' 'waiting for input'
press C-d
sees 'until Ctrl-D ends its input' 'exit 0, modes restored'

mkfifo pipe
start bash -c 'exec rube --dialect manual reader.rub <>pipe'
sees 'input from a pipe is waited for' 'waiting for input'
press +
sees 'while the keys still work' '16/s'
printf Z >pipe
ok 'and the program goes on when it comes' eventually screen_lacks 'frame 0'

start klik --dialect manual --delay 10 --until-still echo.rub
sees 'klik takes keys for its I' 'Keys go to the program'
press 'a q'
sees 'as they are pressed' $'Output\na q'
terminal send-keys -l $'\e[[A\eOP\e[15;2~\e[7$\e[200;200;200;200;200~.'
sees 'but no part of a function key' $'Output\na q.\n'
press Escape
sees 'until Esc' 'i type to the program'
press i '!' C-d
sees 'and is still once its input ends' $'a q.!\nexit 0, modes restored'

printf '1\n~\n' >odd.rub
start klik --dialect manual --delay 0 --frames 3 odd.rub
sees 'a warning is not drawn over' 'warning: undefined behaviour'

done_testing
