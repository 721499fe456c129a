# The JSON Schema for case files accepts the bundled suite, and refuses what rubecheck refuses.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

# Debian's modules are for Debian's Python, which may not be the first on PATH.
python=python3
$python -c 'import jsonschema, yaml' 2>/dev/null || python=/usr/bin/python3
validate() { $python -B "$ROOT/tools/tests/check_schema.py" "$ROOT/tools/package/case.schema.json" "$@"; }

mapfile -t bundled < <(find "$ROOT/cases" -name '*.yaml')
ok "there are bundled case files" test "${#bundled[@]}" -gt 10
ok "they all fit the schema" validate "${bundled[@]}"

mkdir cases
both_say() {
    echo "cases: [{name: a, program: '1', $2}]" >cases/a.yaml
    run validate cases/a.yaml
    local by_schema=$status
    run rubecheck list --cases cases
    is "$1 $2" "$by_schema $status" "$3"
}
both_say accepted: 'frames: 1, output: 010, tags: core, size: 8x8' '0 0'
both_say accepted: 'frames: 1, check: output, output: A' '0 0'
for mistake in 'frames: 1, check: all' 'frames: 1, colour: red' 'frames: -1' 'frames: 1, dialect: old' 'frames: 1, size: wide' \
    'frames: 1, program_file: a.rub' 'frames: 1, output: [1]'; do
    both_say refused: "$mistake" '1 2'
done

done_testing
