#!/usr/bin/env bash
# The tool behind make docs, and the pages that it keeps true.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
figures=$BUILD/tools/generate/figures/figures
shopt -s nullglob

ok 'the figures of the docs are up to date' \
    "$figures" --check "$ROOT/cases" "$ROOT/golden" "$ROOT"/{,docs/}*.md

# The names in one column of the tables under a heading of the RUBE specification.
names_under() {
    sed -n "/^## $1/,/^## /p" "$ROOT/docs/rube.md" | awk -F '|' -v n="$2" '/^\|/ { print $n }' |
        grep -oE "\`[a-z0-9-]+\`" | tr -d '`'
}
is 'the specification has the rules of rube.c, in the order of the engine' \
    "$(names_under 'A step' 2)" \
    "$(rube --list-rules | awk '{ print $1 }' | grep -vxF "$(names_under 'Rules that' 2)")"
is 'its table of disagreements has each quirk of the rules that the manual dialect drops' \
    "$(names_under 'Where the manual' 4 | sort)" \
    "$(rube --list-quirks | awk '$4 != "manual" { print $1 }' |
        grep -vE '^(raw|flat|first-column|outside|inert)-' | sort)"

mkdir cases
cat >cases/own.yaml <<'END'
cases:
  - {name: prints, about: An A., program: "4\n\n1\nO\nc\n=\n", frames: 2}
END
rubecheck record --cases cases --golden golden >/dev/null
page() { printf 'Before\n<!-- figure: %s -->\nold\n<!-- end figure -->\nAfter\n' "$1" >page.md; }

page 'case own/prints 0 2'
run "$figures" --check cases golden page.md
is 'a stale page fails the check' "$status $out" '1 page.md is out of date: run make docs'
ok 'which writes nothing' grep -qx old page.md
run "$figures" cases golden page.md
is 'a picture has the chosen frames and their output' "$(cat page.md)" "$(
    cat <<'END'
Before
<!-- figure: case own/prints 0 2 -->
`own/prints`: An A.

```text
frame 0   frame 2
4         ·
·         ·
1         ·
O         O
c         c
=         =
frame 2 prints "A"
```

<!-- end figure -->
After
END
)"
ok 'and then passes the check' "$figures" --check cases golden page.md

page 'rules rube wall-crumbles'
run "$figures" cases golden page.md
has 'a sentence is escaped for Markdown' "$(cat page.md)" 'A \* with a dozer'
has 'a row can be linked to' "$(cat page.md)" '<a id="rule-wall-crumbles"></a>'
page 'rules rube'
sed -i '1i <a id="rule-belt-right"></a>' page.md
run "$figures" cases golden page.md
is 'a whole table leaves out the rules that the page has above' "$(grep -c '`belt-[lr]' page.md)" 1
page 'symbols manual'
run "$figures" cases golden page.md
has 'a symbol has its name' "$(cat page.md)" '\|` | door | yes |'
page 'quirks rube inert-door fifty-rows'
run "$figures" cases golden page.md
has 'so is an example' "$(cat page.md)" '1\n\|\n'
has 'and a long run in one is counted' "$(cat page.md)" '\n×50=\n'

for marker in 'case own/nothing' 'case own/prints 3' 'case' 'rules cobol' 'quirks rube x' 'a b' \
    'symbols x'; do
    page "$marker"
    run "$figures" cases golden page.md
    has "\"$marker\" is an error at its line" "$status $err" '2 rubecheck: page.md:2: '
done
page 'rules rube'
printf '<!-- figure: rules rube -->\nMy words\n' | cat - page.md >unclosed.md
run "$figures" cases golden unclosed.md
has 'a region that is not closed is an error' "$err" 'unclosed.md:1: this figure has no'
ok 'and loses no text' grep -q 'My words' unclosed.md

done_testing
