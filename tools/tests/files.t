# Files as people save them, the limits, and the edges of the suite's folders.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

mock stuck "right | sed 's/^|   7/|  7/'"
echo 'demo/rides fail at frame 2' >known
mkdir clean && cp -r cases golden known clean
while read -r name filter; do
    (cd clean && find . -type f) | while read -r file; do
        bash -c "$filter" <"clean/$file" >"$file"
    done
    is "cases, goldens and expected failures with $name" \
        "$(statuses --impl ./stuck --expect-fail known)" 'pass pass xfail pass 0'
done <<'END'
CRLF sed 's/$/\r/'
CR tr '\n' '\r'
a-BOM printf '\357\273\277'; cat
UTF-16 sed 's/$/\r/' | iconv -t UTF-16
UTF-16BE iconv -t UTF-16BE
trailing-blanks sed 's/$/ \t /'
no-final-newline head -c -1
leading-comments printf '\n# A note.\n\n'; cat
END
cp -r clean/. .

mkdir -p 'mes cas/déjà vu'
cp cases/demo.yaml 'mes cas/déjà vu/démo.yml'
touch 'mes cas/README.md' 'mes cas/empty.yaml' && echo '[' >'mes cas/.#backup.yaml'
ln -s .. 'mes cas/déjà vu/loop'
for command in record run; do
    run env LC_ALL=C rubecheck $command --cases 'mes cas/' --golden 'ör ig' --impl rube 'déjà*/r*'
done
has 'paths may have spaces and accents, and files may be .yml' "$status ${out##*$'\n'}" \
    '0 2 cases: 2 passed'

printf '7\r\n=\r\n' >cases/saved.rub
printf 'frames: 1\nprogram_file: saved.rub\ncases: [{name: a}, {name: b, dialect: modern}]' \
    >cases/more.yaml
small record more
has 'a legacy program keeps its bytes, with a warning' "$err" 'warning: more/a: line 1, column 2'
printf '7\n=\n' >cases/saved.rub
is 'so saving it again makes it stale' "$(statuses more/a)" ' 2'
is 'but not a modern one' "$(statuses more/b)" 'pass 0'
rm -r golden/more

mkdir -p store/cases/deep store/cases/programs
printf '7\n\n=\n' >store/cases/programs/p.rub
echo 'cases: [{name: a, frames: 2, program_file: ../programs/p.rub}]' >store/cases/deep/x.yaml
rubecheck record --cases store/cases --golden store/golden >/dev/null
passes() { run rubecheck run --cases "$1/cases" --golden "$1/golden" && echo "$status ${out##*$'\n'}$err"; }
cp -rs "$SCRATCH/store" each-file
is 'every file of a suite may be a link' "$(passes each-file)" '0 1 case: 1 passed'
mkdir -p each-folder/cases && mv store/cases/deep store/moved
ln -s ../../store/moved each-folder/cases/deep
ln -s ../../store/cases/programs each-folder/cases && ln -s ../store/golden each-folder
is 'and so may every folder' "$(passes each-folder)" '0 1 case: 1 passed'

mkdir -p names/{Deep,deep,'dot.'}
for file in Deep/a deep/b dot./c; do echo 'cases: [{name: x, frames: 0, program: x}]' >"names/$file.yaml"; done
echo 'impl: ./mine' >names/rubecheck.yaml
run rubecheck list --cases names
has 'folders that differ only in case get a warning' "$status $err" "0 rubecheck: warning: names: 'Deep' and 'deep'"
has 'and so does one that Windows cannot make' "$err" "'dot./c/x' cannot be checked out"
run rubecheck list
is 'the bundled suite has no warning' "$status $err" '0 '

# refuses NAME MESSAGE: the case file on standard input is refused, in 256 MiB.
refuses() {
    cat >cases/more.yaml
    run capped rubecheck record --cases cases --golden golden more
    has "$1" "$status $err" "$2"
    is 'with exit 2 and nothing written' "$status $(find . -newer cases/more.yaml -name '*.trace')" \
        '2 '
}
with_file() { echo "cases: [{name: a, frames: 1, program_file: '$1'}]"; }
mkdir cases-too && echo '=' | tee outside.rub >cases-too/x.rub
ln -s ../cases-too cases/linked
mkfifo cases/pipe.rub
truncate -s 1G cases/huge.rub
refuses 'a program above the folder' 'must be inside the cases' < <(with_file ../outside.rub)
refuses 'or beside it' 'must be inside the cases' < <(with_file ../cases-too/x.rub)
refuses 'or above a linked folder' 'cannot read' < <(with_file linked/../outside.rub)
refuses 'or further above it' 'must be inside the cases' < <(with_file linked/../../outside.rub)
refuses 'or at an absolute path' 'must be relative' < <(with_file "$SCRATCH/outside.rub")
refuses 'or a pipe' 'must be an ordinary file' < <(with_file pipe.rub)
refuses 'or missing' 'more.yaml:1:44: cannot read cases/no.rub' < <(with_file no.rub)
refuses 'or too large' 'over the limit of 128 MiB' < <(with_file huge.rub)
refuses 'a name that climbs' 'no '"'/'" <<<'cases: [{name: ../../x, frames: 1, program: x}]'
refuses 'a large case file' 'over the limit of 16 MiB' < <(head -c 17M /dev/zero)
refuses 'deep nesting' '32 levels' < <(head -c 1M /dev/zero | tr '\0' '[')
refuses 'too many values' '500000 keys' < <(echo '['; yes a, | head -n 3000000)
rm cases/more.yaml

{ echo 'frame 0' && yes "|$(printf '%01000d' 0)" | head -c 130M; } >golden/demo/rests.trace
run capped rubecheck run --cases cases --golden golden demo/rests
has 'a frame past the limit' "$status $err" '2 rubecheck: golden/demo/rests.trace: a flood'
rm golden/demo/rests.trace

cat >cases/long.yaml <<'END'
cases: [{name: million, frames: 1000000, program: "5 6 7 8 9 a b c d\n================="}]
END
small record long
ok 'a million frames are a golden of over 40 MB' test "$(wc -c <golden/long/million.trace)" -gt 40000000
CAP=$((32 * 1024))
run capped rubecheck run --cases cases --golden golden long --timeout 300 \
    --impl 'rube --dialect legacy'
is 'and are compared in 32 MiB' "$status ${out##*$'\n'}" '0 1 case: 1 passed'

done_testing
