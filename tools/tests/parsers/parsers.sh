#!/usr/bin/env bash
# parsers.sh FUZZER COMMANDS LIMIT PARSER: fuzzes one parser, starting from the bundled suite.
# LIMIT is a libFuzzer flag, such as -runs=2000. An input that fails is left beside the fuzzer.
set -euo pipefail
fuzzer=$1 commands=$2 limit=$3 parser=$4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Writes each nineteenth program of a language to the corpus, after the nine bytes of options.
seed_programs() {
    local number=0 program
    "$commands/rubecheck" export --language "$1" --exclude-tag exhaustive --exclude-tag scale |
        jq -r '.cases[].program | @base64' | sed -n 1~19p | while read -r program; do
        { printf '%b' "\\0$((number % 8))\\0\\0\\0\\0\\0\\0\\0\\0" && base64 -d <<<"$program"; } >"$2/$number"
        number=$((number + 1))
    done
}

seed() {
    case $1 in
    cases) find cases -name '*.yaml' | while read -r file; do head -n 30 "$file" >"$2/${file//\//-}"; done ;;
    expected-failures) printf '# known\na/b fail at frame 3\n"c d" crash\ne timeout\n' >"$2/known" ;;
    trace) find golden -name '*.trace' -size -2 | sort | sed -n 1~19p | while read -r file; do cp "$file" "$2/${file//\//-}"; done ;;
    rube-c) printf '44\n12\nOO\ncb\n' | "$commands/rube" --dialect legacy --frames 7 - >"$2/screen" ;;
    klik) printf ' 7\n N\n' | "$commands/klik" --dialect legacy -a -x 6 -y 6 -e 5 - >"$2/screen" ;;
    cube-py) echo 'P*P=P' | "$commands/cube" --dialect legacy -dc True -s - >"$2/screen" ;;
    *) seed_programs "$1" "$2" ;;
    esac
}

mkdir "$work/corpus"
seed "$parser" "$work/corpus"
if ! G_SLICE=always-malloc FUZZ_PARSER=$parser "$fuzzer" "$limit" -seed=1 -max_len=4096 -timeout=30 \
    -artifact_prefix="$fuzzer-$parser-" "$work/corpus" >"$work/log" 2>&1; then
    tail -n 60 "$work/log" | cat -v >&2
    exit 1
fi
echo "$parser: $(tail -n 1 "$work/log")"
