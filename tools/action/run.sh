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

for option in impl adapter language dialect cases golden shard timeout repeat expect-fail \
    json junit tap html; do
    variable=INPUT_$(tr a-z- A-Z_ <<<"$option")
    [[ -z ${!variable:-} ]] || arguments+=("--$option=${!variable}")
done
add_lines --tag= "${INPUT_TAG:-}"
add_lines --exclude= "${INPUT_EXCLUDE:-}"
add_lines --exclude-tag= "${INPUT_EXCLUDE_TAG:-}"
arguments+=(--)
add_lines '' "${INPUT_SELECT:-}"
exec "$RUBECHECK" run "${arguments[@]}"
