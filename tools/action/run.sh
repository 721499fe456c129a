#!/usr/bin/env bash
# The GitHub action: runs rubecheck with the inputs that action.yml puts in the environment. It
# builds one from this checkout only if neither the 'binary' input nor $RUBECHECK names one.
set -euo pipefail

refuse() {
    echo "::error::$1"
    exit 2
}

# Without an implementation, the built-in interpreter would pass in its place.
if [[ -z ${INPUT_IMPL:-} ]] && ! grep -qsE "(^|[{, ])[\"']?impl[\"']? *:" <(sed 's/#.*//' rubecheck.yaml 2>&-); then
    refuse "The rubecheck action needs its 'impl' input, or a rubecheck.yaml that has one."
fi

if [[ -n ${INPUT_BINARY:-} ]]; then
    RUBECHECK=$INPUT_BINARY
    [[ -f $RUBECHECK ]] || RUBECHECK=$(type -P -- "$RUBECHECK") ||
        refuse "The 'binary' input names no file: ${INPUT_BINARY//[$'\r\n']/ }"
    [[ $RUBECHECK == /* ]] || RUBECHECK=$PWD/$RUBECHECK
    # A download has lost its permissions.
    [[ -x $RUBECHECK ]] || chmod +x "$RUBECHECK"
elif [[ -z ${RUBECHECK:-} ]]; then
    root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
    "$root/tools/setup.sh" build
    make -C "$root" -s -j"$(getconf _NPROCESSORS_ONLN)" BUILD=build build/rubecheck
    RUBECHECK=$root/build/rubecheck
fi
echo "rubecheck=$RUBECHECK" >>"${GITHUB_OUTPUT:-/dev/null}"

arguments=()

# add_lines PREFIX TEXT: one argument for each line that is not blank.
add_lines() {
    local line
    while read -r line; do
        [[ -z $line ]] || arguments+=("$1$line")
    done <<<"$2"
}

input() { printenv "INPUT_$(tr a-z- A-Z_ <<<"$1")" || true; }

for option in impl adapter language dialect reference reference-adapter max-size cases golden \
    shard timeout repeat expect-fail name json junit tap html badge; do
    value=$(input "$option")
    [[ -z $value ]] || arguments+=("--$option=$value")
done
for option in quirk no-quirk no-rule tag exclude exclude-tag; do
    add_lines "--$option=" "$(input "$option")"
done
case ${INPUT_UNBOUNDED:-false} in
true | True | TRUE) arguments+=(--unbounded) ;;
false | False | FALSE) ;;
*) refuse "The 'unbounded' input is true or false, not: ${INPUT_UNBOUNDED//[$'\r\n']/ }" ;;
esac
arguments+=(--)
add_lines '' "${INPUT_SELECT:-}"
exec "$RUBECHECK" run "${arguments[@]}"
