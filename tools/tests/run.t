# rubecheck run and list: selection, verdicts, the failure report and the three adapters.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

is 'the built-in interpreter passes' "$(statuses)" 'pass pass pass pass 0'
is 'so does rube, through a trace' "$(statuses --impl 'rube --dialect {dialect}')" \
    'pass pass pass pass 0'
is 'and through its screen' "$(statuses --impl 'rube --dialect legacy' --adapter rube-c)" \
    'pass pass pass pass 0'
is 'output alone is partial, and silent cases are skipped' \
    "$(statuses --impl 'rube -q' --adapter output)" 'skip partial skip skip 0'
is 'all skipped is no success' "$(statuses --impl 'rube -q' --adapter output demo/falls)" 'skip 2'
mock talks 'printf B; exec sleep 60'
is 'wrong output fails at once' "$(statuses --impl ./talks --adapter output demo/prints)" 'fail 1'

small run
has 'the summary scores topics' "$out" 'demo       4/4'
has 'and tags' "$out" 'output     1/1'
small list --tag output --long
is 'list describes the selection' "$out" $'demo/prints\n  rube legacy, 2 frames; output'

# It is wrong only in one column, so no rule is to blame.
mock stuck "right | sed 's/^|   7/|  7/'"
small run --impl ./stuck demo/rides --json report.json
is 'a failure says what, where, why and what to run' "$out" \
    'FAIL demo/rides   frame 2, row 1, column 3

      frame 1     expected    actual
> 1   ··7··       ···7·       ··7··
  2   >>>>=       >>>>=       >>>>=
                    ^           ^
  edges: these go wrong only at the end of a line or the edge of the area: with blanks all round, the same program is right.
  rubecheck run demo/rides --impl ./stuck --cases cases --golden golden

For the file of each program and its bare command, add --save-programs DIR.
Checked stuck (trace adapter) against the legacy goldens.
Cases of RUBE: 1 of 4: demo/rides.
1 case: 0 passed, 1 failed'
is 'JSON gives the place' "$(jq -c '[.summary.failed, .cases[0].divergence]' report.json)" \
    '[1,{"frame":2,"row":1,"column":3}]'
run bash -c "$(grep '^  rubecheck run' <<<"$out")"
has 'the command that it shows reruns the case' "$status $out" '1 FAIL demo/rides'

for adapter in trace batch; do
    small run --impl 'rube --no-rule belt-right' --adapter $adapter --save-programs "kept $adapter"
    run bash -c "$(sed -n '/^demo.rides, with no harness:$/{n;p;}' <<<"$out")"
    is "the bare command runs the failing program, under $adapter" "$(grep -v '^end$' <<<"$out")" \
        "$(rube --no-rule belt-right --frames 2 --trace <(printf ' 7\n>>>>=\n'))"
done

mock misprints "right | sed 's/^out .*/out \"B\"/'"
small run --impl ./misprints --json report.json
has 'output is shown' "$out" $'expected output: "A"\n    actual output: "B"'
is 'and has only a frame' "$(jq -c '.cases[1].divergence' report.json)" '{"frame":1}'
is '--fail-fast stops at the first failure' "$(statuses --impl ./misprints --fail-fast --jobs 4)" \
    'pass fail 1'
sed -i 's/output: A/output: B/' cases/demo.yaml
is "a case's own output is checked too" "$(statuses demo/prints)" 'fail 1'
sed -i 's/output: B/output: A/' cases/demo.yaml

small run --impl ./stuck --jobs 1
one_job=$out
small run --impl ./stuck --jobs 8
is 'any number of jobs gives one report' "$out" "$one_job"

on_terminal() {
    TERM=xterm python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' \
        rubecheck run --cases cases --golden golden "$@" </dev/null
}
has 'a terminal gets colour' "$(NO_COLOR='' on_terminal --impl ./stuck)" $'\033[1;31mFAIL'
ok 'unless NO_COLOR is set' lacks "$(NO_COLOR=1 on_terminal --impl ./stuck)" $'\033[1;31m'
mock slow 'sleep 0.5; right'
has 'and a progress line' "$(on_terminal --impl ./slow demo/falls)" $'\r0/1  demo/falls\033[K'

cat >cases/more.yaml <<'END'
cases:
  - {name: sized, dialect: modern, size: 9x4, input: "hi\xff", program: "7\n", frames: 2}
END
small record
mock 'my spy' 'printf "[%s]" "$@" >said; cat >>said'
small run --impl "'./my spy' '\$HOME;' -n{frames} {language}/{dialect} {size} {program}" \
    --dialect modern
is 'placeholders are filled in, and no shell sees them' "$(sed 's/\[\/.*\.rub/[FILE/' said)" \
    $'[$HOME;][-n2][rube/modern][9x4][FILE]hi\xff'
small run --impl "'./my spy'" --dialect modern
has 'without {program} the adapter adds its own' "$(<said)" '[--size][9x4][--frames][2][--trace]['
is 'only legacy cases are run by default' "$(statuses --impl rube more)" ' 2'

printf 'cases: [{name: tall, frames: 1, program: "7%s="}]' "$(printf '\\n%.0s' {1..30})" \
    >cases/more.yaml
small record --prune
is 'rows below the screen make a case partial' \
    "$(statuses --impl 'rube --dialect legacy' --adapter rube-c more)" 'partial 0'

printf 'cases: [{name: overruns, frames: 2, program: "7)\\n=="}]' >cases/more.yaml
rubecheck record --cases cases --golden golden --prune more >/dev/null
printf '7)\n==' | rube --dialect legacy --frames 2 --trace - >golden/more/overruns.trace 2>/dev/null
mock dies '[[ $2 == 0 ]] && right || kill -SEGV $$'
is 'nobody is held to what is undefined' "$(statuses --impl ./dies more)" 'partial 0'
mock wrong 'right | sed s/7/8/'
is 'but to the frames before it' "$(statuses --impl ./wrong more)" 'fail 1'
rm -r cases/more.yaml golden/more

refuses() {
    small run "${@:2}"
    has "exit 2: $1" "$status $err" "2 rubecheck: $1"
}
refuses 'no case selected' demo/nothing
refuses '--tag: no case' --tag nothing
refuses '--impl: no such implementation' --impl ./nothing
refuses '--adapter: there is no adapter' --impl rube --adapter nothing
refuses '--adapter needs an implementation' --adapter rube-c
refuses '--impl needs a command' --impl '"'
refuses '--jobs needs a whole number' --jobs 0
refuses '--timeout needs a number' --timeout nan
refuses '--shard needs I/N' --shard 3/2
refuses '--language needs' --language befunge
refuses 'Unknown option --nothing' --nothing
run rubecheck run --cases nowhere
has 'exit 2: no such folder' "$status $err" '2 rubecheck: --cases nowhere: there is no such folder'
printf '\0\0' >broken && chmod +x broken
refuses 'cannot start ./broken' --impl ./broken

for command in $(rubecheck --help | awk '/^Commands:/ {on = 1; next} !NF {on = 0} on {print $1}'); do
    has "$command --help has an example" "$(rubecheck "$command" --help)" $'Example:\n  '
done
has '--version' "$(rubecheck --version)" 'rubecheck 1.'

mkdir -p prefix/bin prefix/share/rubecheck
cp "$BUILD/rubecheck" prefix/bin
cp -r cases golden prefix/share/rubecheck
has 'an installed copy finds its suite' "$(cd / && "$SCRATCH/prefix/bin/rubecheck" run)" '4 passed'
is 'no temporary file is left' "$(ls -A "$TMPDIR")" ''

done_testing
