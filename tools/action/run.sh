#!/usr/bin/env bash
# The GitHub action: builds rubecheck from this checkout, unless $RUBECHECK names one that is built,
# and runs it with the inputs that action.yml puts in the environment.
set -euo pipefail

# GitHub does not enforce `required`, and without this the built-in interpreter would pass instead.
if [[ -z ${INPUT_IMPL:-} ]]; then
    echo "::error::The rubecheck action needs its 'impl' input."
    exit 2
fi

if [[ -z ${RUBECHECK:-} ]]; then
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

for option in impl adapter language dialect cases golden shard timeout expect-fail \
    json junit tap html; do
    variable=INPUT_$(tr a-z- A-Z_ <<<"$option")
    [[ -z ${!variable:-} ]] || arguments+=("--$option=${!variable}")
done
add_lines --tag= "${INPUT_TAG:-}"
arguments+=(--)
add_lines '' "${INPUT_SELECT:-}"
exec "$RUBECHECK" run "${arguments[@]}"
