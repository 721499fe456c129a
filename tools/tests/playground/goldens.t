# The playground's engine, in Chromium, is held to the whole suite like any implementation.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/../tap.sh"

ok 'the page is at most 1.5 MB' test "$(wc -c <"$BUILD/playground.html")" -le 1500000
ln -s "$BUILD/playground.html" "$ROOT/tools/tests/playground_engine.py" .
suite=(--cases "$ROOT/cases" --golden "$ROOT/golden")
run rubecheck run "${suite[@]}" --adapter batch --jobs 1 --timeout 300 --json report.json \
    --language=rube --language=rube2 --language=cube \
    --dialect=legacy --dialect=modern --dialect=manual \
    --impl 'python3 -B playground_engine.py playground.html'
is 'no case fails' "$(jq -r '.cases[] | select(.status != "pass") | .id' report.json)" ''
is 'and none is left out' "$status $(jq .summary.passed report.json)" \
    "0 $(rubecheck list "${suite[@]}" 2>/dev/null | grep -c /)"
done_testing
