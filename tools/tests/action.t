# The GitHub action's script uses the binary that it is given. reports.t tests what it reports.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

# A copy with no checkout around it has nothing to build from.
mkdir -p elsewhere/tools/action
cp "$ROOT/tools/action/run.sh" elsewhere/tools/action
action() {
    run env GITHUB_OUTPUT=outputs INPUT_CASES="$ROOT/cases" INPUT_GOLDEN="$ROOT/golden" INPUT_TAG=core \
        INPUT_EXCLUDE_TAG=exhaustive "$@" bash elsewhere/tools/action/run.sh
}

install -m 644 "$BUILD/rubecheck" downloaded
count=$(rubecheck list --impl rube --tag core --exclude-tag exhaustive --exclude 'rube/belts/*' | wc -l)
action INPUT_BINARY=downloaded INPUT_IMPL='rube --dialect legacy' INPUT_ADAPTER=batch INPUT_EXCLUDE='rube/belts/*'
is "a downloaded file runs a batch, less what is excluded" "$status ${out##*$'\n'}" "0 $count cases: $count passed"
is "later steps get its path" "$(<outputs)" "rubecheck=$PWD/downloaded"
action INPUT_BINARY=absent INPUT_IMPL=rube
is "a missing binary is an error" "$status $out" "2 ::error::The 'binary' input names no file: absent"

switched=(INPUT_BINARY=rubecheck INPUT_SELECT=rube/belts INPUT_ADAPTER=batch
    INPUT_IMPL='rube --dialect legacy --no-rule belt-left --no-rule belt-right')
action "${switched[@]}" INPUT_NO_RULE=$'belt-left\nbelt-right' INPUT_MAX_SIZE=80x25 INPUT_UNBOUNDED=false \
    INPUT_NAME='my $fork' INPUT_JSON=report.json INPUT_BADGE=badge.svg
is "it takes switches and a name" "$status $(jq -r .name report.json)" '0 my $fork'
has "and writes a badge" "$(<badge.svg)" '--no-rule belt-right'
action "${switched[@]}" INPUT_REFERENCE='rube --dialect legacy' INPUT_REFERENCE_ADAPTER=batch
is "or another build as the reference" "$status" 1
action "${switched[@]}" INPUT_UNBOUNDED=yes
has "a switch is true or false" "$status $out" "2 ::error::The 'unbounded' input is true or false"

printf 'impl: rube --dialect legacy --no-rule belt-left\nadapter: batch\n' >rubecheck.yaml
action INPUT_BINARY=rubecheck
is "the project file may name the implementation" "$status" 1
printf '# impl: rube\ntimeout: 5\n' >rubecheck.yaml
action INPUT_BINARY=rubecheck
has "but something must" "$status $out" "2 ::error::The rubecheck action needs its 'impl' input"

done_testing
