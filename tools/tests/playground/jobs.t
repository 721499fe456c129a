# What a person does in the playground, in headless Chromium.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/../tap.sh"
# shellcheck source=tools/tests/browser.bash
source "$ROOT/tools/tests/browser.bash"

ready() { browse wait "document.body.matches('.ready')"; }
visit() { browse open "$BUILD/playground.html" "$@" && ready && rest; }
rest() { browse wait "!document.querySelector('.playing')"; }
button() { browse click "[data-key='$1']"; }
# program_is NAME TEXT, where TEXT has \n for a line's end
program_is() { is "$1" "$(browse value "document.getElementById('source').value")" "$2"; }
# go FRAME
go() { browse fill '#frame' "$1" && rest; }
# example WORDS: opens the first that the gallery finds, and pauses at frame 0.
example() {
    button examples
    browse fill '#filter' "$1"
    browse click .example
    go 0
}
# upload FILE
upload() { browse upload '#file' "$1" && browse until '#name' "$1"; }

# The first visit, and the gallery

browse open "$BUILD/playground.html"
ready
counts 'it opens on a running example' '#play[aria-label=Pause]' 1
browse wait "document.getElementById('expected-output').textContent"
is 'every control has a name' "$(browse unnamed)" ''
button examples
is 'the gallery has the written cases, and the factory' "$(browse value "[...document.querySelectorAll(
    '#topics summary small')].reduce((all, count) => all + Number(count.textContent), -1)")" \
    "$(rubecheck list | grep -cvE '/(exhaustive|scale)/')"
browse fill '#filter' 'programs greeting belt'
says 'by topic, each with its about' '#topics summary, .example' 'rube/programs1|greetingA belt spreads'
browse click .example
go 72
shows 'an example plays, and shows its output' '#expected-output' 'Mind the crates!\n\n'

# Editing

button clear
browse type '7|>>>='
program_is 'a new program is typed on the grid, and Enter goes under where it began' '7\n>>>=\n'
browse press Backspace '>' = Home ArrowUp 8
program_is 'typing goes over cells' '8\n>>>>=\n'
browse click '#palette [aria-label="printer O"]'
program_is 'the palette writes at the cursor' '8O\n>>>>=\n'
browse press Control+z
program_is 'undo' '8\n>>>>=\n'
browse press Control+z Control+y
program_is 'redo' '8\n>>>>=\n'
browse press Home Shift+ArrowDown Shift+ArrowRight Control+c ArrowDown ArrowDown ArrowDown Control+v
program_is 'a block is copied and pasted by keyboard' '8\n>>>>=\n\n\n 8\n >>\n'
browse drag '#expected .board' "$(place 5 2)" "$(place 6 3)"
browse press Control+x
program_is 'or selected by mouse, and cut' '8\n>>>>=\n\n\n\n\n'
browse press =
program_is 'a symbol fills a block' '8\n>>>>=\n\n\n ==\n ==\n'
browse press Delete é
program_is 'Delete empties it, and what no cell can hold is refused' '8\n>>>>=\n\n\n\n\n'
says 'with a message' '#notice' 'one ASCII character'

# Playing and asking why

browse press Control+Enter
rest
says 'it plays until it is still' '#frame, #notes' '5|It is still'
browse press Escape ArrowLeft ArrowLeft ArrowLeft
rest
cell 1 3
shows 'it steps back, and a click gives the rule' '#frame, #cell, .rule-name' \
    '2|Row 1, column 3before emptynow 8|belt-right'
browse press 9
shows 'an edit goes back to the program' '#frame, #expected .pane-title' '0|Program'

example running-total
browse press o
rest
says 'run until it prints' '#notice' "frame $(rubecheck export rube/programs/running-total |
    jq '[.cases[0].golden[] | select(.out != "")][0].frame')."
go 0
cell 2 10
browse press Alt+c
rest
shows 'run until this cell changes' '#frame, #cell' '1|Row 2, column 10before emptynow 1'
cell 3 1
button c
rest
says 'or hear that it never does' '#notice' 'The cell does not change, ever'

printf '    +\n3 4  \n>>>>=>>>>=\n' >sum.rub
upload sum.rub
go 7
cell 2 9
browse press Alt+f
rest
shows 'a crate is followed back to the rule that made it' '#cell, .rule-name, #notice' \
    'Row 2, column 6before emptynow 7|pack-right|pack-right made it in frame 4.'
go 2
cell 2 3
button f
rest
shows 'or to the program' '#frame, #cell' '0|Row 2, column 1now 3'

# Dialects and quirks, side by side

printf '7   O\n>>>>=\n' >printer.rub
upload printer.rub
browse click '#compare'
browse fill '#second .dialect' legacy
button d
rest
says 'two that are alike do not differ' '#notice' 'They do not differ'
browse value "for (let i = 0; i < 60; i++) document.getElementById('to-divergence').click()"
rest
says 'however often it is asked' '#notice' 'They do not differ, ever'
browse click '#second summary'
browse click '#second [name=printer-turns-swinch]'
button d
rest
shows 'a quirk is switched, and it jumps to the first difference' '#frame, #cell, .rule-name' \
    '4|Row 1, column 5before Ofirst Vsecond O|printer-turns-swinch|stand'

# Links and reloads

button link
browse until '#notice' 'The link is copied.'
link=$(browse value location.hash)
browse click '#ends-input'
go 3
browse reload
ready
rest
shows 'work survives a reload' '#name, #frame, #actual .pane-title' 'printer.rub|3|Second'
counts 'with what was changed after the link was made' '#ends-input:checked' 1
button clear
browse type 'abc'
browse value 'sessionStorage.clear()'
visit
program_is 'and a new visit' 'abc\n'
visit "$link"
says 'a link holds the program, options and frame' '#name, #frame, #second summary' 'printer.rub|4|'
says 'down to the quirks' '#second summary' '1 switched'
button Control+z
program_is 'and the work that it replaced can be had back' 'abc\n'
pack() { python3 -c 'import base64, sys, zlib
print("#1." + base64.urlsafe_b64encode(zlib.compress(sys.stdin.buffer.read())).decode())'; }
for damaged in "${link:0:-5}" "${link:0:40}${link:44}" '#%' "$(pack <<<'{"work": {}, "frame": 0}')" \
    "$(head -c 50000000 /dev/zero | pack)"; do
    visit "$damaged"
    says 'a damaged link gets a message, and the work stays' '#name, #notice' \
        'untitled|This link is damaged'
done
markup='</script><img src=x onerror=alert(1)>'
visit "$(jq -n --arg text "$markup" '{frame: 0, work: {name: $text, about: $text, program: $text,
    input: $text, size: "", frames: 1, setups: [{language: "cube", dialect: "modern", switched: []}]}}' |
    pack)"
shows 'markup in a link is text' '#name, #about, #source' "$markup|$markup|$markup"

# CUBE, and input

button clear
browse fill '#first .dialect' manual
browse type '('
says 'a program that cannot run says where' '#notes' 'Line 1, column 1: '
button clear
browse type 'I=RR*P'
browse press Control+Enter
rest
says 'CUBE has a text box, and waits for input' '#notes' 'waiting for input'
counts 'with its cube' '#expected .bit' 48
browse click '#input'
browse type 'é|'
rest
shows 'input lets it go on' '#expected .pane-detail, #command mark' 'P|frame 6, halts'

printf '7\r\n>>=\r\n' | iconv -t UTF-16 >windows.rub
upload windows.rub
cell 1 2
browse press 8
program_is 'a file saved as UTF-16 with CRLF is edited as it looks' '78\n>>=\n'
button Control+z
button Control+z
go 6

# Saving

# saves NAME: saves a case, and checks it.
saves() {
    button Control+s
    browse fill '#save-name' "$1"
    browse fill '#save-about' "\"$1\": é 😀 #"
    browse download '#save-case'
    tar xf "$1.tar"
    run rubecheck run --cases cases --golden golden "$1/$1"
    has "a saved case passes rubecheck run: $1" "$status $err$out" '1 passed'
    is 'with no warning, and a hash' "$status $err $(grep -c case-hash "golden/$1/$1.trace")" '0  1'
}
saves cube
example rube/programs/countdown
saves legacy
example 'rube2/programs'
browse fill '#first .dialect' modern
browse fill '#size' 40x20
go 50
saves sized
button Control+s
browse fill '#save-name' plain
browse download '#save-program'
ok 'the program is saved as it is' cmp plain.rub cases/sized.rub
printf '1)\n==\n' >undefined.rub
upload undefined.rub
browse fill '#first .language' rube
browse fill '#first .dialect' legacy
button Control+s
browse click '#save-case'
browse wait "/saved/i.test(notice.textContent)"
says 'an undefined frame is no golden' '#notice' 'Not saved: frame 1 is undefined'

# What could freeze a page

printf 'p(P)' >flood.cube
upload flood.cube
go 3,000,000
holds 'a flood of output keeps only its end' \
    "document.getElementById('expected-output').textContent.length < 9000"
browse press ArrowLeft
rest
shows 'and a far frame can be stepped back from' '#frame' '2,999,999'
example factory
browse fill '#speed' 60
browse click '#play'
is 'at 60 frames a second, no frame is skipped' "$(browse value "(async () => {
    const paint = () => new Promise(done => requestAnimationFrame(() => done(+scrubber.value)));
    const frames = [];
    while (frames.length < 30) frames.push(await paint());
    return frames[29] > frames[0] && frames.every((n, i) => !i || n - frames[i - 1] <= 1);
})()")" true
go 0
browse fill '#first .dialect' manual
browse fill '#frame' 10000000
counts 'a long run leaves the page alive' '#play[aria-label=Pause]' 1
browse click '#play'
shows 'and can be given up' '#frame, #expected .pane-detail' '0|frame 0'
{ printf '%9000s\n' = && printf '\n%.0s' {1..9000}; } >wide.rub
upload wide.rub
says 'a playfield that is too large is refused' '#notes' 'at most 131,072 cells'
head -c 3000000 /dev/zero >huge.rub
browse upload '#file' huge.rub
browse until '#notice' 'A program, or its input, may have at most 65,536 bytes here.'

# A phone

browse resize 390 750
button clear
browse tap '#expected .board' "$(place 1 2)"
browse tap '#palette [aria-label="crate 1"]'
browse tap '#expected .board' "$(place 1 1)"
browse tap '#select'
browse tap '#expected .board' "$(place 1 2)"
browse tap '[data-key=copy]'
browse tap '#expected .board' "$(place 2 2)"
browse tap '[data-key=paste]'
program_is 'a phone edits by taps alone' ' 1\n  1\n'
browse tap '#compare'
counts 'reaches the settings' '#actual' 1
holds 'and does not scroll sideways' 'document.body.scrollWidth <= document.documentElement.clientWidth'
is_clean 'the playground'
done_browsing
