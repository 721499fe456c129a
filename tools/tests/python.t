# tools/python/rube.py was written from docs/rube.md alone, so that page says all that the cases ask.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
rube_py=$ROOT/tools/python/rube.py
counter=$ROOT/cases/rube/programs/counter.rub

ok "it prints a trace" rubecheck run rube/programs/counter --impl "python3 '$rube_py'"

trace=$(python3 "$rube_py" --frames 2 --trace "$counter")
is "it answers each request of a batch" \
    "$(printf '2\t%s\tinput\t-\trube\tlegacy\n' "$counter" "$counter" | python3 "$rube_py" --batch)" \
    "$trace"$'\nend\n'"$trace"$'\nend'

done_testing
