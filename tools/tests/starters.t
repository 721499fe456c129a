# Each starter, made by the installed command, does what its README says.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
make_in_checkout install PREFIX="$SCRATCH/installed" >&2
PATH=$SCRATCH/installed/bin:$PATH

# statuses OPTION...: those of a run in the current folder.
statuses() { rubecheck run --json - "$@" 2>/dev/null | jq -r '[.cases[].status] | unique | join(" ")'; }

for language in python javascript c; do
    mkdir "my $language" && cd "my $language" || exit 2
    ok "$language: init fills an empty folder" rubecheck init "$language" .
    is "$language: all is filled in" "$(grep -rE '@[A-Z]+@' .)" ''
    ok "$language: the README's commands" bash "$ROOT/tools/tests/follow.bash" README.md
    is "$language: the first topic passes" "$(statuses rube/gravity)" pass
    is "$language: and through the trace adapter" "$(statuses rube/gravity --adapter trace)" pass
    is "$language: the other failures are expected" "$(statuses)" 'pass xfail'
    has "$language: the next topic is named" "$(rubecheck run)" \
        "$(grep -m 1 -o '^rube/[a-z]*' expected-failures.txt)"
    ok "$language: the workflow is YAML that uses the action" /usr/bin/python3 -c '
import yaml
steps = yaml.safe_load(open(".github/workflows/rubecheck.yml"))["jobs"]["check"]["steps"]
assert steps[-1]["uses"].endswith("/tools/action")'
    cd ..
done
ok 'the specification comes with it' cmp 'my c/docs/rube.md' "$ROOT/docs/rube.md"
ok 'a script may be run' test -x 'my python/rube.py'

# Our engine stands in for an author: it begins with the starter's rules, and gains those of each row
# of the tutorial's table in turn.
mapfile -t rules < <(grep -oP '(?<=id="rule-)[a-z-]+' "$ROOT/docs/rube.md")
written=(stand dozer-idles 'crate-[fdr]*' 'dozer-[fd]*' 'drive-*' 'dozer-leaves-[rl]*')

# core_summary: of a run with only the rules that are written.
core_summary() {
    local rule pattern impl='rube --dialect legacy'
    for rule in "${rules[@]}"; do
        # shellcheck disable=SC2053 # It is a pattern.
        for pattern in "${written[@]}"; do [[ $rule == $pattern ]] && continue 2; done
        impl+=" --no-rule $rule"
    done
    rubecheck run --tag core --adapter batch --impl "$impl" | tail -n 2
}

while read -r topic; do
    has "$topic is the next topic" "$(core_summary)" "Next topic: rube/$topic,"
    mapfile -t -O "${#written[@]}" written < <(grep "^| .$topic. |" "$ROOT/docs/tutorial.md" |
        cut -d '|' -f 3 | grep -oE '[a-z*-]+')
done < <(grep -oP '(?<=^rube/)[a-z]+' 'my c/expected-failures.txt')
count=$(rubecheck list --tag core --language rube --dialect legacy | wc -l)
is 'then core is green, and no topic is next' "$(core_summary)" $'\n'"$count cases: $count passed"

mkdir taken && echo mine >taken/README.md && ln -s ../elsewhere taken/rube.py
run rubecheck init python taken
is 'a file that is there stops it' "$status" 2
has 'and is named, even a link to nowhere' "$err" 'taken/README.md, taken/rube.py'
is 'nothing is written' "$(cat taken/README.md && ls -A taken)" $'mine\nREADME.md\nrube.py'

mkdir blocked && touch blocked/docs
run rubecheck init c blocked
has 'a folder that cannot be made is named' "$status $err" '2 rubecheck: cannot make the folder blocked/docs'
is 'and no file is left' "$(find blocked -type f)" blocked/docs

run rubecheck init cobol new
has 'an unknown language gets the choices' "$status $err" 'python, javascript or c'
run rubecheck init python
has 'a folder is needed' "$status $err" '2 rubecheck: init needs a language and a folder'
ok 'neither makes anything' test ! -e new -a ! -e rube.py

done_testing
