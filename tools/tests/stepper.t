# rubecheck step, on a terminal.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/player.bash
source "$ROOT/tools/tests/player.bash"
# shellcheck source=tools/tests/terminal.bash
source "$ROOT/tools/tests/terminal.bash"

# One program

start rubecheck step belt.rub
sees 'it opens at frame 0' 'frame 0  paused'
sees 'with the playfield' '3 O  7   O'
press Right Right
sees 'it steps forward, beside the frame before' '3 O   7  O                      3 O    7 O'
sees 'and shows the output' 'Output "A"'
press j j l l l l l
sees 'the cursor asks why of a cell' "Row 3, column 6:  before empty  now '7'"
sees 'and gets its rule' 'belt-right: a crate on a right-moving belt moves'
sees 'with what that read in colour' $'\e[46m7' -e
press S-Left
sees 'Shift and an arrow moves it too' 'belt-takes-right:'
press Left
sees 'it steps back, still asking why' "before empty  now '7'"
press Home
sees 'no rule makes frame 0' 'No rule has run yet'
press 250000 Enter
sees 'it goes to a far frame' 'frame 250000  paused'
sees 'knowing what was printed' 'Output "A"'
press '['
sees 'and leaps back from there' 'frame 249990  paused'
press 3 Enter
sees 'and returns' '3 O     7O'
press Space
sees 'it plays' 'playing 8/s'
press + Space
sees 'and pauses' 'paused 16/s'
press '?'
sees 'there is help' 'ask why of a cell'
press x q
sees 'q leaves the terminal as it was' $'from before\nexit 0, modes restored'
is 'with its cursor' "$(terminal display-message -p '#{cursor_flag} #{alternate_on}')" '1 0'

start rubecheck step turns.cube
sees 'a cube shows unfolded' ' L   0  0  0 F   0  0  0 R   0  0  0 B   0  0  0'
press + + + Space
sees 'playing stops at a halt' 'frame 9 of 9  paused'
press Home End
sees 'which End finds too' 'frame 9, halts'
press C-c
sees 'Ctrl-C restores the terminal' $'from before\nexit 130, modes restored'

# Running until, and following back

start rubecheck step belt.rub
sees 'from frame 0' 'frame 0  paused'
press o
sees 'o runs until something is printed' 'Something is printed in frame 1.'
press o
sees 'or says why nothing will be' 'Nothing more is printed: all is still by frame'
sees 'and stays where it was' 'frame 1  paused'
press c
sees 'c first asks for a cell' 'c until it changes'
press j j l l l l l l c
sees 'and then runs until that changes' "Row 3, column 7:  before empty  now '7'"
sees 'at that frame' 'frame 3  paused'
press f
sees 'f follows a crate back' "The '7' was in the program from the start."
sees 'to its cell' "Row 3, column 4:  now '7'"
press l f
sees 'but not a blank' 'nothing to follow'

start rubecheck step "$ROOT/cases/rube/programs/counter.rub" --frame 30
sees 'in a program that counts' 'frame 30  paused'
press o
sees 'what is printed' 'Something is printed'
press Left j j j j l l l l f
sees 'was made by a rule' "was made in frame"

awk 'BEGIN { print "=(  ="; print "====="; for (row = 3; row <= 300; row++) printf "%300s\n", "=" }' >slow.rub
start rubecheck step slow.rub --dialect modern --frame 20000 --row 2 --column 1
sees 'a long search' 'frame 20000  paused'
press f
sees 'shows how far it is' 'Any key stops.'
press Left
sees 'and a key stops it' 'f follow it back'
sees 'doing nothing else' 'frame 20000  paused'

start rubecheck step belt.rub --no-rule belt-right
sees 'with a switch' 'frame 0  paused'
press j j l l l l c
sees 'a search follows the reference' 'The cell does not change'

# A failure

start rubecheck step belts/crate-meets-printer "${suite[@]}" --impl "$flawed"
sees 'a failure opens at its divergence' 'frame 4 of 12  differs'
sees 'expected beside actual' '3 O     7V                 3 O     7O'
sees 'with the rule' 'printer-turns-swinch: an O with a crate beside it becomes a V. It overrode'
press w
sees 'what differs is red' $'\e[7m\e[31mV' -e
press Home
sees 'earlier frames agree' 'frame 0 of 12  agrees'
press o
sees 'a comparison can be searched too' 'Something is printed in frame 1.'
press o
sees 'as far as it goes' 'the comparison ends at frame 12.'
press d
sees 'd goes back to the divergence' "Row 3, column 8:  before 'O'  expected 'V'  actual 'O'"
for size in '30 8' '12 3' '2 2' '1 1'; do
    # shellcheck disable=SC2086
    resize $size
    press Right '?' x j NPage '>' b b d
done
resize 16 3
sees 'a tiny terminal shows what it can' $'frame 4 of 12  d\nExpecte  Actual,\n3'
resize 120 30
sees 'and a large one all of it again' '3 O     7V                      3 O     7O'
kill -TERM "$(<pid)"
sees 'a signal restores the terminal' 'exit 143, modes restored'

start env NO_COLOR=1 rubecheck step belt.rub --impl "$flawed"
sees 'a program can be compared too' 'frame 4 of 1000  differs'
press w
sees 'without colour, what differs is reversed' $'\e[7mV' -e
terminal kill-session
ok 'it ends when its terminal goes' eventually has_ended

start rubecheck step wide.rub --dialect modern --frames 6 --impl 'rube --no-quirk printer-turns-swinch'
sees 'a wide playfield scrolls to the divergence' '100                 7V'
press '<' PPage
sees 'and scrolls by key' 'from column 270'
press d
sees 'and back' '100                 7V'

name=$'\e[31m\e]0;title\a日本.rub'
cp belt.rub "$name"
start rubecheck step "$name"
sees 'a name stays text' '\x1b[31m\x1b]0;title\x07日本.rub'

# Without a terminal

run rubecheck step belt.rub </dev/null
has 'it needs a terminal' "$status $err" '2 rubecheck: the stepper needs a terminal'
start env TERM=dumb rubecheck step belt.rub
sees 'that can move its cursor' 'TERM names none that can'
start env TERM=no-such-terminal rubecheck step belt.rub
sees 'but need not be in terminfo' 'frame 0  paused'

done_testing
