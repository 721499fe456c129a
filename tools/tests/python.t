# The implementations in tools/python were written from the specifications, and share nothing with
# interp/. So those pages say all that the cases ask; and for RUBE's `modern` and `manual`, which no
# original has, they are the one independent check of our engine.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
export PYTHONDONTWRITEBYTECODE=1
cp "$ROOT"/tools/python/*.py .
written=(--exclude-tag exhaustive --exclude-tag scale)
mkdir alone && cp rube.py alone

# passes NAME SCRIPT OPTION...: every case that is selected is run, and passes.
passes() {
    is "$1" "$(rubecheck run --impl "python3 $2" --timeout 300 --json - "${@:3}" >report 2>summary
        jq -c '[.cases[] | select(.status != "pass") | .id][:5], .summary.passed > 0' report)" $'[]\ntrue'
}

passes 'legacy RUBE' alone/rube.py --adapter batch "${written[@]}"
passes 'modern RUBE, on every program' alone/rube.py --adapter batch --dialect modern
passes 'manual RUBE, on every program' rube.py --adapter batch --dialect manual
passes 'RUBE II' rube2.py --adapter batch --language rube2 "${written[@]}"
passes 'CUBE' cube.py --adapter batch --language cube --exclude-tag scale

passes 'rube.py prints a trace' rube.py rube/programs/counter
passes 'with a size' 'rube.py --dialect modern' --dialect modern size-makes-room
passes 'and with input' 'rube.py --dialect manual' --dialect manual input-reads-a-number
passes 'so does rube2.py' rube2.py --language rube2 rube2/programs/countdown
passes 'and cube.py' cube.py --language cube cube/programs

done_testing
