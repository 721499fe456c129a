# Each starter, made by the installed command, does what its README says.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
make_in_checkout install PREFIX="$SCRATCH/installed" >&2
PATH=$SCRATCH/installed/bin:$PATH

# statuses OPTION...: those of a run in the current folder.
statuses() { rubecheck run --json - "$@" 2>/dev/null | jq -r '[.cases[].status] | unique | join(" ")'; }

for starter in rube/{python,javascript,c} rube2/python cube/python; do
    language=${starter%/*} name=${starter/\// in }
    mkdir "$name" && cd "$name" || exit 2
    ok "$name: init fills an empty folder" rubecheck init "${starter#*/}" . --language "$language"
    is "$name: all is filled in" "$(grep -rE '@[A-Z_]+@' .)" ''
    ok "$name: the specification comes with it" cmp docs/* "$ROOT/docs/$language.md"
    ok "$name: the README's commands" bash "$ROOT/tools/tests/follow.bash" README.md
    first=$(grep -m 1 -oP '(?<=first topic, )[^,]*' expected-failures.txt)
    is "$name: the first topic passes" "$(statuses "$first")" pass
    is "$name: and through the trace adapter" "$(statuses "$first" --adapter trace --shard 1/6)" pass
    is "$name: the other failures are expected" "$(statuses)" 'pass xfail'
    has "$name: the next topic is named" "$(rubecheck run)" \
        "Next topic: $(grep -m 1 -o "^$language/[a-z]*" expected-failures.txt),"
    is "$name: but not one that was not tried" "$(rubecheck run "$first" | grep 'Next topic')" ''
    cd ..
done
ok 'a script may be run' test -x 'rube in python/rube.py'

# follow_topics LANGUAGE COMMAND PATTERN...: our engine stands in for an author. It begins with the
# starter's rules, which are the patterns, and gains those of each line of the starter's list in turn.
follow_topics() {
    local language=$1 engine=$2 written=("${@:3}") topic added
    while read -ra added; do
        ((${#added[@]} > 1)) || continue
        topic=${added[0]%/\*}
        has "$topic is the next topic" "$(run_core "${written[@]}")" "Next topic: $topic,"
        written+=("${added[@]:2}")
    done < <(grep -v '^#' "$language in python/expected-failures.txt")
    run run_core "${written[@]}"
    is "then $language's core is green, and no topic is next" "$status $(grep Next <<<"$out")" '0 '
}

# run_core PATTERN...: runs $engine with only those rules.
run_core() {
    local rule pattern impl=$engine
    for rule in $("$engine" --list-rules | cut -d ' ' -f 1); do
        # shellcheck disable=SC2053 # It is a pattern.
        for pattern in "$@"; do [[ $rule == $pattern ]] && continue 2; done
        impl+=" --no-rule $rule"
    done
    rubecheck run --language "$language" --tag core --adapter batch --impl "$impl"
}

follow_topics rube rube stand dozer-idles 'crate-[fdr]*' 'dozer-[fd]*' 'drive-*' 'dozer-leaves-[rl]*'
follow_topics rube2 klik fall 'dozer-*' blocked rest
follow_topics cube cube 'turn-*' load save static-one execute-not input

# The workflow's steps, as a runner would take them.
# shellcheck disable=SC2016 # The dollars are for the runner.
workflow_steps=$(/usr/bin/python3 -c '
import yaml
for step in yaml.safe_load(open("rube in c/.github/workflows/rubecheck.yml"))["jobs"]["check"]["steps"]:
    for name, value in step.get("env", {}).items():
        print(f"export {name}={value}")
    print(step.get("run", ""), "PATH=$(cat $GITHUB_PATH):$PATH", sep="\n")')
push() (
    cd 'rube in c' && : >"$SCRATCH/path" &&
        RUNNER_TEMP=$SCRATCH/runner GITHUB_PATH=$SCRATCH/path bash -ec "$workflow_steps"
)
single=$(rubecheck --version | tr ' ' -)-linux-x86_64
run push
has 'the workflow names the file that it lacks' "$status $out" "1 ::error::Commit $single or"
printf '#!/bin/sh\necho pinned; exec "%s" "$@"\n' "$(command -v rubecheck)" >"rube in c/$single"
run push
is 'and checks with it once it is there' "$status $(grep -c pinned <<<"$out")" '0 1'

# steps COMMAND...: what an init says to type next.
steps() { "$@" | sed -n 's/^  //p'; }
mkdir module && echo '{"type": "module"}' >module/package.json
ok 'the steps run, below an ES module too' bash -ec "$(steps rubecheck init javascript 'module/my rube')"
ok 'and where rubecheck was started by its path' \
    bash -ec "rubecheck() { false; }; $(steps installed/bin/rubecheck init python ./-by-path)"
npx=(env npm_command=exec npm_config_local_prefix="$(realpath module)" "$(command -v rubecheck)")
is 'under npx they say npx' "$(steps "${npx[@]}" init python module/a)" $'cd module/a\nnpx rubecheck run'
is 'unless it would not find the package' "$(steps "${npx[@]}" init python module2 | grep npx)" ''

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
run rubecheck init c new --language cube
has 'so does one that has no starter of CUBE' "$status $err" "of CUBE in 'c': choose python"
run rubecheck init rube2 new
has 'the two kinds of language are told apart' "$status $err" 'init python DIR --language rube2'
run rubecheck init python new --language cobol
has 'and --language has its own choices' "$status $err" '2 rubecheck: --language must be rube, rube2 or'
run rubecheck init python
has 'a folder is needed' "$status $err" '2 rubecheck: init needs a language and a folder'
ok 'none makes anything' test ! -e new -a ! -e rube.py

done_testing
