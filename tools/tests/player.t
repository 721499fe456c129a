# The player of the --html page: its keys, its colours, and failures of CUBE.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/browser.bash
source "$ROOT/tools/tests/browser.bash"

printf '7  ~\n>>=== x\n' >belt.rub
rubecheck play belt.rub --frames 2000 --html belt.html
browse open belt.html
# colour ROW COLUMN: of the cell's background, as painted.
colour() {
    browse value "{ const canvas = document.querySelector('#expected canvas');
        const count = side => expected.style.getPropertyValue('--' + side);
        const pen = new OffscreenCanvas(1, 1).getContext('2d');
        pen.drawImage(canvas, -Math.round(canvas.width * ($2 - 0.5) / count('width')),
            -Math.round(canvas.height * ($1 - 0.1) / count('height')));
        pen.getImageData(0, 0, 1, 1).data.join() }"
}
is 'a symbol has the colour of its kind in the library, and text has none' \
    "$(colour 1 1) $(colour 1 4) $(colour 2 7)" '247,213,142,255 211,241,247,255 0,0,0,0'
browse press ArrowRight
is 'a cell that is left is cleared' "$(colour 1 1) $(colour 1 2)" '0,0,0,0 247,213,142,255'
browse press t
browse wait '!document.getAnimations().length'
is 'the colours follow the theme' "$(colour 1 2)" '217,169,73,255'
browse type 'g1,234|'
shows 'a frame number can be typed' '#position, #expected .pane-detail' 'frame 1,234 of 2,000|frame 1,234'
browse press ArrowLeft
shows 'and the keys are the player'"'"'s again' '#frame' '1,233'
browse type 'gx7|'
shows 'what is no number is dropped' '#position' 'frame 1,233 of 2,000'
browse press g 5 Escape
shows 'and so is a number, by Escape' '#position' 'frame 1,233 of 2,000'
browse type 'g99999|'
shows 'a number past the end is the end' '#frame' '2,000'
browse click '[data-key=Home]'
browse press ' '
counts 'Space plays, though a button has the focus' '#play[aria-label=Pause]' 1
browse press ' '
counts 'and pauses' '#play[aria-label=Play]' 1
browse press End Enter
shows 'Enter presses the button' '#frame' 0

rubecheck play belt.rub --frames 3 --reference 'rube --no-rule belt-right' --impl rube --html held.html
browse open held.html
shows 'the expected frames are the reference'"'"'s' '#frame, #cell' \
    '1|Row 1, column 2before emptyexpected emptyactual 7'
rubecheck play belt.rub --frames 3 --no-rule belt-right --frame 1 --html switched.html
browse open switched.html
cell 1 2
says 'and follow its switches' '#cell' 'now empty'

printf "*R\nX* u'=pRP" >turns.cube
rubecheck play turns.cube --impl 'cube --dialect legacy --no-quirk wide-turns-far-face' --html cube.html
browse resize 390 800
browse open cube.html
says 'a failure of CUBE names the face and cell' '#message' "frame 5, $(browse text '#cell strong')"
says 'which the picture has, with the rule that wrote it' '#cell strong, .rule-name' ' bit cell|turn-wide'
shows 'and marks the command that ran' '#command, #command mark' "Ran line 2, column 4X* u'=pRP|u'"
holds 'on a phone the cubes are whole' "[...document.querySelectorAll('.scroller')].every(box =>
    box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight)"
browse press Home
shows 'no command makes frame 0' '#command' 'No command ran.'

printf '*RX*RR=P' >print.cube
rubecheck play print.cube --impl 'cube --dialect legacy --no-rule print' --html print.html
browse open print.html
holds 'where only the output differs, it comes first' \
    "document.querySelector('#actual-output .wrong').getBoundingClientRect().bottom <
        Math.min(innerHeight, panes.getBoundingClientRect().top)"
is_clean 'the player'
done_browsing
