# The --html page, in headless Chromium.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/player.bash
source "$ROOT/tools/tests/player.bash"
# shellcheck source=tools/tests/browser.bash
source "$ROOT/tools/tests/browser.bash"

style_of() { browse value "getComputedStyle(document.querySelector('$1')).$2"; }

# The places of a pane's marks of one kind, as "row,column" from the top left of its picture.
marks() {
    browse value "[...document.querySelectorAll('$1 .marks .$2')].map(mark =>
        [mark.offsetTop / mark.offsetHeight + 1, mark.offsetLeft / mark.offsetWidth + 1]).join(' ')"
}

# A run

run rubecheck run "${suite[@]}" --impl "$flawed" --html run.html
is 'a run with failures still exits 1' "$status" 1
has 'the page forbids itself the network' "$(grep Content-Security run.html)" "default-src 'none'"
rubecheck run "${suite[@]}" --impl "$flawed" --jobs 1 --html again.html >/dev/null
ok 'the same run gives the same page' cmp run.html again.html
browse open run.html
shows 'the verdict' '#verdict' '2 of 3 cases failed'
shows 'the scoreboard' '.topic' 'belts1/2|printers0/1'
shows 'the failures' '.entry-name' 'crate-meets-printer|crate-beside'
shows 'it opens on the first cause' '#status, #name, #facts' \
    'Cause 1|without quirk printer-turns-swinch|2 cases would pass'
shows 'the causes are numbered' '.cause-number, .cause-title' '1|without quirk printer-turns-swinch'
says 'with the place to read' '#about' 'docs/rube.md#quirk-printer-turns-swinch'
shows 'and an example to play' '#position, #cell strong' 'frame 1 of 1|Row 1, column 1'
browse resize 390 760
is 'on a telephone the player is on the first screen' \
    "$(browse value 'panes.getBoundingClientRect().bottom <= innerHeight')" true
is 'and its headings do not wrap' "$(browse value "[...document.querySelectorAll('figcaption')]
    .every(caption => caption.offsetHeight < 24)")" true
browse resize 1280 1000
browse click '.entry'
shows 'a failure opens at its first divergence' '#position' 'frame 4 of 12'
shows 'with the cell that differs' '#cell' 'Row 3, column 8before Oexpected Vactual O'
says 'and the rule behind it' '#why' 'printer-turns-swinch An O with a crate beside it becomes a V.'
says 'and what that overrode' '#why' 'It overrode stand.'
is 'the cell is marked on both sides' "$(marks '#expected' differs) $(marks '#actual' differs)" '3,8 3,8'
is 'the three panes stand side by side' \
    "$(browse value "new Set([...document.querySelectorAll('.board')].map(b =>
        b.getBoundingClientRect().top)).size")" 1
says 'it says how to run the case again' '#texts' 'run belts/crate-meets-printer --impl'
is 'every control and picture has a name' "$(browse unnamed)" ''

browse press ArrowLeft ArrowLeft
shows 'an arrow steps back' '#frame' '2'
counts 'where nothing differs' '.marks .differs' 0
browse hover '#expected .board' 0.55 0.42
shows 'hovering names the cell' '#cell strong' 'Row 3, column 6'
shows 'and its rule' '.rule-name' 'belt-right'
is 'and marks what that read' "$(marks '#before' read)" '3,5 3,6 4,5'
browse press b
browse hover '#expected .board' 0.55 0.42
is 'on the expected frame, if the one before is hidden' "$(marks '#expected' read)" '3,5 3,6 4,5'
browse press b
browse hover '#verdict'
shows 'leaving goes back to the cell that was chosen' '#cell strong' 'Row 3, column 8'
browse press Shift+ArrowLeft Shift+ArrowLeft Shift+ArrowLeft
shows 'the keyboard asks why too' '.rule-name' 'belt-takes-right'
browse press Home
shows 'nothing is printed in frame 0' '#expected-output' ''
browse press ArrowRight
shows 'what a frame prints is marked' '#transcripts mark' 'A|A'
browse press ']'
shows 'a bracket leaps ten frames' '#frame' '11'
browse press End ArrowRight
shows 'the last frame is the last' '#frame' '12'
browse click '#scrubber' 0.5
shows 'the scrubber goes to a frame' '#frame' '6'
browse press ArrowRight
shows 'and an arrow still takes one step' '#frame' '7'
browse click '#to-divergence'
shows 'a button goes to the divergence' '#frame' '4'
browse click '#verdict'
browse press ' '
counts 'Space plays' '#play[aria-label=Pause]' 1
browse until '#frame' 12
counts 'to the end' '#play[aria-label=Play]' 1
browse press ' ' d
counts 'a jump pauses' '#play[aria-label=Play]' 1

browse click '.cause'
browse click '#about button'
shows 'a cause leads to its smallest failure' '#name' 'printers/crate-beside'
browse click '.chip'
browse click '.entry'
browse press n
shows 'n goes to the next failure' '#name' 'printers/crate-beside'
browse press / m e e t Enter
shows 'the filter narrows the list, and takes the keys' '.entry-name' 'crate-meets-printer'
browse click '#topics li + li .topic'
shows 'a topic narrows it too' '.entry-name' 'crate-beside'
browse click '.chip'
counts 'until that is undone' '.entry' 2
browse open run.html '#printers/crate-beside'
shows 'a link opens a failure' '#name' 'printers/crate-beside'
browse press '?'
counts 'there is help' 'dialog[open]' 1
browse press Escape
counts 'which Escape closes' 'dialog[open]' 0

browse prefer dark
is 'it follows a dark system' "$(style_of body backgroundColor)" 'rgb(17, 19, 23)'
browse press t
is 'and can be switched' "$(style_of body backgroundColor)" 'rgb(244, 243, 239)'
browse resize 360 700
is 'a narrow window does not scroll sideways' \
    "$(browse value 'document.body.scrollWidth > document.documentElement.clientWidth')" false
browse resize 1280 1000
is_clean 'a run'

rubecheck run "${suite[@]}" --html pass.html >/dev/null
browse open pass.html
shows 'a run without failures says so' '#verdict' '3 cases passed'
counts 'and has no player' '#player' 0
browse press ArrowRight n d
is_clean 'a run without failures'

rubecheck diagnose "${suite[@]}" --impl "$flawed" --html diagnose.html >/dev/null
ok 'diagnose writes the same page as run' cmp run.html diagnose.html

rubecheck run "${suite[@]}" --impl "$flawed" --json run.json >/dev/null
rubecheck merge run.json --html merged.html >/dev/null
browse open merged.html
says 'a merged run has its reports as text' '#texts pre' 'printer-turns-swinch'

rubecheck diff belt.rub --frames 9 --impl "$flawed" --html diff.html >/dev/null
browse open diff.html
shows 'diff gives a player alone' '#verdict, #position, .rule-name' 'frame 4 of 9|printer-turns-swinch'
cube --dialect legacy --trace turns.cube >expected.trace
cube --dialect manual --trace turns.cube >actual.trace
rubecheck diff - actual.trace --html traces.html <expected.trace >/dev/null
browse open traces.html
shows 'and so do two traces, even from a pipe' '#position' 'frame 5 of 9'
counts 'drawn as what they are' '#actual .bit' 48
says 'but with no rules' '#why' 'No rule is known'
is_clean 'the other commands'

# A green page says what it left out

rubecheck run --language rube2 --impl 'klik --dialect manual' --adapter batch --tag core \
    --html green.html >/dev/null
browse open green.html
says 'what was checked, against what' '#scope' 'Checked klik --dialect manual (batch adapter) against the legacy'
says 'and what was left out' '#scope' " of $(rubecheck list --language rube2 --dialect legacy | wc -l): core"
rubecheck run "${suite[@]}" belts --shard 1/2 --name mine --impl "sh -c 'cd / && echo A'" \
    --adapter output --html part.html >/dev/null
browse open part.html
says 'ids and shards too' '#scope' 'Checked mine against the legacy goldens. Cases of RUBE: 1 of 3: belts; shard 1/2.'
shows 'a quoted command is whole' '#implementation' "sh -c 'cd / && echo A' (output adapter)"
jq '.cases[1] += {status: "skip", message: "it has no room"}' run.json >skip.json
rubecheck merge skip.json --html skip.html >/dev/null
browse open skip.html
says 'a skip has its reason' '#scope' '1 skipped: it has no room'

# Every failure can be found, linked to, and gone back to

mkdir -p generated/a-long-folder-name-that-two-topics-share
for topic in first second; do
    cat >"generated/a-long-folder-name-that-two-topics-share/$topic.yaml" <<END
tags: [exhaustive]
frames: 3
cases: [{name: one, program: "O7  $topic\n==\n"}, {name: two, program: "7O  $topic\n==\n"}]
END
done
second=a-long-folder-name-that-two-topics-share/second
rubecheck record --cases generated --golden generated-golden >/dev/null
rubecheck run --cases generated --golden generated-golden --impl "$flawed" --html alike.html >/dev/null
browse open alike.html
shows 'the counts agree' '#verdict, #about button, #entry-count' \
    '4 of 4 cases failed|List 4 failures|4, grouped into 1'
browse click '#topics li + li .topic'
shows 'a topic lists failures that another stands for' '#entry-count, .entry-name' '2 of 4|one|two'
says 'and opens that one, saying so' '#stand-in' "You chose $second/one (frame 1, row 1, column 1). This entry stands"
counts 'with its frames' '#actual .marks .differs' 1
browse click '.chip'
browse press / s e c o n d / t w o
shows 'the filter finds one' '.entry-topic, .entry-name' "two|$second"
browse open alike.html "#$second/two"
says 'and so does a link' '#stand-in' "You chose $second/two"
says 'with its own command' '#texts' "run $second/two --impl"
browse open alike.html '#no/such%'
shows 'a link to no failure says so' '#unknown' 'This report has no failure named no/such%.'
browse resize 390 760
is 'no topic name is cut' "$(browse value "[...document.querySelectorAll('.topic-name')]
    .every(name => name.scrollWidth <= name.clientWidth)")" true
browse resize 1280 1000

go() { browse value "new Promise(done => { onpopstate = () => done(); history.go($1) })"; }
browse open run.html
browse click '.entry'
browse press ArrowRight n
go -1
shows 'Back goes to the failure before, at its frame' '#name, #frame' 'belts/crate-meets-printer|5'
go -1
shows 'and then to where the page opened' '#status' 'Cause 1'
go 2
shows 'Forward returns' '#name' 'printers/crate-beside'
browse press / f a i l e d ' ' m e e t Enter End
view='#name, #frame, #entry-count'
shows 'the filter knows "failed"' "$view" 'belts/crate-meets-printer|12|1 of 2'
browse open run.html "$(browse value location.hash)"
shows 'a reload shows the same view' "$view" 'belts/crate-meets-printer|12|1 of 2'
is 'with the filter' "$(browse value search.value)" 'failed meet'

printf 'cases: [{name: both, frames: 3, program: "O7 1\\n== >\\n"}]\n' >cases/both.yaml
rubecheck record "${suite[@]}" >/dev/null
rubecheck diagnose "${suite[@]}" --impl "$flawed --no-rule belt-right" --html causes.html >/dev/null
rm cases/both.yaml golden/both/*
browse open causes.html
read -r passing still listed < <(browse text '#facts, #about' |
    sed -E 's/^([0-9]+) case.*failures, ([0-9]+) would still fail.*List ([0-9]+) fail.*/\1 \2 \3/')
is "a cause's counts add up" "$((passing + still))" "$listed"
browse click '#about button'
shows 'and it lists that many' '#entry-count' "$listed of 3"
rubecheck run rube/dozers rube/loading rube/supports rube/unbuilt rube/water --impl 'rube --dialect manual' \
    --adapter batch --html manual.html >/dev/null
browse open manual.html
has 'the dialect that it may be meant for comes first' "$(browse text '#page-notes' | cut -c -80)" '--dialect manual'
is_clean 'finding failures'

# What is copied reproduces

# copied SELECTOR: what that Copy button gives the clipboard.
copied() {
    browse value 'navigator.clipboard.writeText = async (text) => { window.copied = text }' >/dev/null
    browse click "$1 .copy"
    browse value 'btoa(window.copied)' | base64 -d
}
mkdir exact
cat >exact/a.yaml <<'END'
tags: [exhaustive]
cases:
  - {name: unended, frames: 1, program: "1\n="}
  - {name: sized, language: rube2, frames: 2, size: 9x4, program: "%'\\\n"}
END
rubecheck record --cases exact --golden exact-golden >/dev/null
cat >picky <<'END'
#!/bin/sh
# It fails a program with no final newline, and one with a quote at a given size.
if [ "$1" = rube ]; then [ -z "$(tail -c 1 "$4")" ]; else [ "$2" != 9x4 ] || ! grep -q "'" "$4"; fi || exit 3
[ "$1" = rube ] && exec rube --dialect legacy --frames "$3" --trace "$4"
exec klik --dialect legacy --size "${2:-80x22}" --frames "$3" --trace "$4"
END
chmod +x picky
for language in rube rube2; do
    rubecheck run --cases exact --golden exact-golden --language $language --html $language.html \
        --impl './picky {language} {size} {frames} {program}' >/dev/null
    browse open $language.html
    browse click '.entry'
    run bash -c "$(copied .command)"
    has "$language: the command fails as the case did" "$status $out" '1 CRASH'
    says 'and its button says that it was copied' '.copy' 'Copied'
done
says 'a program says what size it needs' '#texts summary' 'Program, size 9x4'
counts 'and is then not offered alone' '.exact' 0
browse open rube.html
says 'or that it has no final newline' '#texts summary' 'Program, with no final newline'
is 'and is copied without one' "$(copied .exact | tail -c 1 | wc -l)" 0
is_clean 'copying'

# A comparison

rubecheck run "${suite[@]}" --json good.json --name '<b>good' >/dev/null
rubecheck run "${suite[@]}" belts --json belts.json >/dev/null
rubecheck compare good.json run.json --html two.html >/dev/null
browse open two.html
shows 'it opens on what was lost' '#verdict, #cases h3, #cases li' \
    '2 lost, 0 gained|Lost: 2 cases|belts/crate-meets-printer|printers/crate-beside'
rubecheck compare good.json run.json belts.json --html three.html >/dev/null
browse open three.html
shows 'a table of topics by report' '#shares tr' \
    '<b>goodrun.jsonbelts.json|All topics3/31/32/2|belts2/21/22/2|printers1/10/1not run'
browse click '#shares tr:nth-child(3) td:nth-child(3) button'
shows 'a cell lists its cases, failures first' '#cases-title, #cases li' \
    'run.json, belts|belts/crate-meets-printer|belts/crate-rests'
browse open three.html "$(browse value location.hash)"
shows 'and can be linked to' '#cases-title, #shares [aria-pressed=true]' '1/2|run.json, belts'
browse click '#differences'
shows 'a button goes to where they disagree' '#cases h3' 'Failed by run.json: 2 cases'
go -1
shows 'and Back returns' '#cases-title' 'run.json, belts'
counts 'a name is text' 'main b' 0
is 'every control has a name' "$(browse unnamed)" ''
browse resize 360 700
is 'a narrow window does not scroll sideways' \
    "$(browse value 'document.body.scrollWidth > document.documentElement.clientWidth')" false
browse resize 1280 1000
is_clean 'a comparison'

# Text from users stays text

markup='</script><!--<img src=x onerror=alert(1)>{{script}}&lt;'
mkdir hostile
cat >'hostile/<b>.yaml' <<END
cases:
  - {name: "<i>", about: "$markup", frames: 1, program: "$markup\n"}
END
rubecheck record --cases hostile --golden hostile-golden >/dev/null
cat >'<u>' <<END
#!/bin/sh
printf 'frame 0\n|%s\nframe 1\n|<svg onload=alert(1)>\nout "%s"\n' '$markup' '$markup\x00\xff'
printf '%s\033[31m\377\n\tat step' '$markup' >&2
END
chmod +x '<u>'
rubecheck run --cases hostile --golden hostile-golden --impl "'./<u>'" --html hostile.html >/dev/null
browse open hostile.html
browse click '.entry'
shows 'markup in a name is text' '#name' '<b>/<i>'
shows 'and in a topic' '.topic-name' '<b>'
says 'and in a command' '#implementation' '<u>'
shows 'and in a description' '#about' "$markup"
shows 'and in output, with odd bytes spelled out' '#actual-output' "$markup\\x00\\xff"
says 'and in standard error' '#texts pre' "$markup\\x1b[31m\\xff"
is 'where a tab is white space' "$(browse value "/\\n[ \\t]+at step/.test(texts.textContent)")" true
says 'and in a program' '#texts details:last-child' "$markup"
counts 'none of it became an element' 'main img, main b, main i, header u, [onload]' 0
is_clean 'hostile text'

# Implementations that show less

rubecheck play belt.rub --impl 'sh -c "echo oh no >&2; exit 3"' --html crash.html
browse open crash.html
shows 'a crash has a player too' '#status, #actual .absence' 'crash|No frame came.'
says 'and its standard error' '#texts pre' 'oh no'
rubecheck play belt.rub --frames 9 --impl "rube --dialect legacy --frames 2 --trace {program}" \
    --html short.html
browse open short.html
shows 'a run that ends early says where' '#actual .absence' 'Ended after frame 2.'
rubecheck play belt.rub --frames 9 --adapter output --impl 'echo B' --html output.html
browse open output.html
shows 'output alone is compared' '#expected-output, #actual-output .wrong' 'A|B'
says 'without a playfield' '#actual .absence' 'only what is printed'
is_clean 'implementations that show less'

# One program

run rubecheck play belt.rub --frames 5 --html one.html
is 'play exits 0 and says nothing' "$status $out$err" '0 '
browse open one.html
shows 'one program opens at its start' '#position' 'frame 0 of 5'
counts 'with no verdict, list or actual side' '#summary, #failures, #actual, #to-divergence' 0
browse press ArrowRight
browse click '#expected .board' 0.05 0.42
shows 'a printer has the rule that printed' '.rule-name' 'stand|print-character'
rubecheck play belts/crate-rests "${suite[@]}" --html case.html
browse open case.html
shows 'a case can be played by its id' '#name, #position' 'belts/crate-rests|frame 0 of 12'
printf ' ^\n\n 7\n >>\n' >rocket.rub
rubecheck play rocket.rub --language rube2 --dialect modern --frames 3 --frame 1 --row 3 \
    --column 3 --html rube2.html
browse open rube2.html
shows 'RUBE II plays, from a given cell' '#facts, #cell' 'RUBE II, modern|Row 3, column 3before emptynow 7'
counts 'with its rule' '.rule-name' 1

rubecheck play turns.cube --impl 'cube --dialect legacy --no-quirk wide-turns-far-face' --html cube.html
browse open cube.html
counts 'CUBE is drawn as a cube' '#expected .bit' 48
shows 'with its data cells' '#expected .data' '0|1|0|0|255|0'
shows 'at the turn that differs' '#frame, .rule-name' '5|turn-wide'
browse press ArrowLeft
browse hover '#expected .bit.back'
shows 'a bit cell has a name and a rule' '#cell strong, .rule-name' 'Back face, top left bit cell|load'
counts 'which read one cell' '.marks .read' 1
browse press End
shows 'the core shows, and the halt' '#expected .core, #expected .pane-detail' 'frame 9, halts|1'
browse press v
counts 'the rows can be seen as text' '#expected[data-view=grid]' 1
rubecheck play turns.cube --impl "sh -c 'echo frame 0; echo \"|nonsense\"'" --html nonsense.html
browse open nonsense.html
counts 'and are, if they are no cube' '#actual[data-view=grid]' 1
is_clean 'single programs'

# What is too large

rubecheck play wide.rub --dialect modern --frames 6 --html wide.html \
    --impl 'rube --no-quirk printer-turns-swinch'
browse open wide.html
shows 'a wide playfield is cropped, and says so' '#notes li' \
    'Only rows 42 to 120 of 120 are here.|Only columns 202 to 400 of 400 are here.'
shows 'around its divergence' '#cell strong, .rule-name' 'Row 100, column 305|printer-turns-swinch'
browse hover '#actual .marks .differs'
shows 'which can be pointed at' '#cell strong' 'Row 100, column 305'
is 'the panes scroll together' "$(browse value "[expected, actual].map(pane =>
    pane.querySelector('.scroller').scrollLeft).reduce((a, b) => a > 0 && a === b)")" true

rubecheck play belt.rub --frames 1000000 --frame 500000 --html long.html
browse open long.html
shows 'a long run keeps the frames around the one asked for' '#notes li, #frame' \
    'Only frames 497500 to 502500 are here: earlier and later ones were left out.|500,000'
shows 'and what was printed before them' '#expected-output' 'A'

mkdir many
{
    printf 'frames: 1\nprogram: "O7\\n==\\n"\ncases:\n'
    seq -f '  - name: case-%g' 2010
} >many/many.yaml
rubecheck record --cases many --golden many-golden >/dev/null
rubecheck run --cases many --golden many-golden --impl true --html many.html >/dev/null
browse open many.html
counts 'thousands of failures are listed' '.entry' 2010
says 'with frames up to a limit' '#page-notes' 'Only the first 2000 entries have their frames here.'
browse open many.html '#many/case-2010'
shows 'and one past it can be linked to' '#name' many/case-2010
is_clean 'large pages'

# Mistakes

# refuses PART ARGUMENT...
refuses() {
    run rubecheck play "${@:2}"
    has "play refuses: $1" "$status $err" "2 rubecheck: $1"
}
refuses 'play needs a file for the page' belt.rub
refuses 'name one program file' --html no.html
refuses "there is no such file or case: nothing in cases matches 'belt.rb'" belt.rb "${suite[@]}" --html no.html
refuses '--frame is past the last frame, 5' belt.rub --frames 5 --frame 6 --html no.html
refuses '--row needs a whole number' belt.rub --row 0 --html no.html
ok 'and then writes nothing' test ! -e no.html

done_browsing
