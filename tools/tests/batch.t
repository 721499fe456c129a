# The batch adapter, and processes that go wrong in the middle of a run.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

# serve CODE: an implementation that runs CODE for demo/prints, the second case, and answers the
# others rightly. `trace` prints the right trace, and $served counts the earlier requests.
serve() {
    mock impl 'echo $$ >>starts
trace() { rube --dialect legacy --frames "$frames" --trace "$program"; }
for ((served = 0; ; served++)); do
    IFS=$'"'\\t'"' read -r frames program _ || exit 0
    if grep -q O "$program"; then '"$1"'; else trace; echo end; fi
done'
    rm -f starts
}

# gets STATUS NAME CODE MESSAGE [TIMEOUT]: that case alone is blamed.
gets() {
    serve "$3"
    is "$2" "$(statuses --impl ./impl --adapter batch --jobs 1 --timeout "${5:-60}" && cp .out report)" \
        "pass $1 pass pass $([[ $1 == pass ]] && echo 0 || echo 1)"
    has "and is named" "$(jq -r '.cases[1].message' report)" "$4"
}

gets pass 'a right implementation' 'trace; echo end' null
is 'is started once' "$(wc -l <starts)" 1
gets pass 'CRLF and a blank line' 'trace; printf "end\r\n\r\n"' null
gets fail 'a wrong cell' 'trace | sed s/4/5/; echo end' 'frame 0, row 1, column 1'
gets crash 'a crash' 'kill -SEGV $$' 'killed by signal 11'
gets crash 'a crash before the end' 'trace; exit 3' 'exited with status 3'
gets fail 'an exit before the end' 'trace; exit 0' "without the line 'end'"
gets fail 'garbage' 'echo what; echo end' 'standard output:1: expected'
gets fail 'a flood' 'yes "|7"' 'standard output'
gets fail 'a flood with no newline' 'cat /dev/zero' 'a flood'
gets fail 'frames without end' 'rube --trace "$program"' 'it went on to frame 3'
gets timeout 'a hang' 'sleep 60' 'no answer came' 2
gets timeout 'no end' 'trace' "no line 'end'" 2
gets fail 'two answers at once' 'a=$(trace); printf "%s\nend\n" "$a" "$a"' 'answered twice'
gets fail 'a second answer that comes late' 'trace; echo end; sleep 0.2; trace; echo end' 'answered twice'
gets fail 'a second end that comes late' 'trace; echo end; sleep 0.2; echo end' 'answered twice'
gets fail 'state that leaks' 'trace | sed "s/4/$((4 + served))/"; echo end' \
    'state leaked from an earlier case: it passes in a fresh process, but not after demo/falls'
is 'costs one fresh process, and one for the cases after it' "$(wc -l <starts)" 3
gets crash 'a crash that an earlier case causes' '((served == 0)) || exit 3; trace; echo end' 'state leaked'
gets crash 'a crash after the answer' 'trace; echo end; exit 3' 'exited with status 3 after its answer'
serve 'trace; echo end; sleep 0.2; trace; echo end'
is 'the last case can answer twice too' "$(statuses demo/prints --impl ./impl --adapter batch)" 'fail 1'

gets crash 'an exit that fails for an early case' 'trap "exit 1" EXIT; trace; echo end' \
    'exited with status 1 after its answer'
batch=(--impl ./impl --adapter batch --jobs 1)
is 'which fails again' "$(statuses --failed "${batch[@]}")" 'crash 1'
echo 'demo/prints crash' >known
is 'and can be expected' "$(statuses "${batch[@]}" --expect-fail known)" 'pass xfail pass pass 0'
serve 'trap "((served < 3)) || exit 1" EXIT; trace; echo end'
small run "${batch[@]}"
has 'no one case may be the cause' "$status $out" '; any case that this process ran may be the cause'

mock impl 'right; sleep 1.2; touch coverage; exit 23'
small run demo/falls "${batch[@]}"
has 'a slow exit is waited for' "$status $out" '1 CRASH demo/falls   exited with status 23 after its answer'
ok 'and may write its files' test -e coverage
mock impl 'right; exit 23'
run rubecheck fuzz "${batch[@]}" --programs 3 --seed 1
has 'fuzz waits too' "$status ${out##*(batch adapter)}" '1    exited with status 23'
mock impl 'right; sleep 60'
small run "${batch[@]}" --timeout 2
has 'a process that never exits' "$status $out" '1 TIMEOUT demo/rests   still running after 2 s: it must exit'
mock impl "printf 'starting\\rready\\n'; right"
small run "${batch[@]}" --timeout 60
has 'a banner with a lone CR is named' "$status $out" "1 FAIL demo/falls   standard output:1: expected 'frame 0' or a 'key: value' header, not: starting"
mock impl "right | stdbuf -o0 tr '\\n' '\\r'"
is 'though every line may end so' "$(statuses "${batch[@]}")" 'pass pass pass pass 0'

serve 'trace | sed "s/4/$((4 + served))/"; echo end'
run rubecheck record --cases cases --golden again --impl ./impl --adapter batch --jobs 1 --recorder tests
ok 'no leaked state is recorded' diff -r golden again

cat >cases/more.yaml <<'END'
cases:
  - {name: sized, dialect: modern, size: 9x4, input: "hi\xff", program: "7\n", frames: 2}
END
small record
mock spy 'IFS=$'"'\\t'"' read -r -a f; echo "$* ${f[0]} ${f[*]:3} $(cat "${f[1]}" "${f[2]}")" >said'
small run --impl './spy {dialect}' --adapter batch --dialect modern
is 'a request has six fields' "$(<said)" $'modern --batch 2 9x4 rube modern 7\nhi\xff'
small run --impl './spy {program}' --adapter batch
has 'so {program} is refused' "$status $err" '2 rubecheck: --impl cannot have {program}'

mock slow 'echo >>slow-starts; sleep 0.1; exec rube --no-rule stand "$@"'
run rubecheck run --tag core --impl ./slow --adapter batch --jobs 1 --json report
# One start for the run, 20 for retries, and a few to find the cause.
is 'many failures that repeat do not each cost a start' \
    "$(jq '.summary.failed > 100' report) $(($(wc -l <slow-starts) / 20))" 'true 1'

mock buffers 'rube --batch | tac | tac'
run rubecheck run --impl ./buffers --adapter batch --timeout 0.5 --json report
has 'an answer that is not flushed is named' "$(jq -r '.cases[0].message' report)" 'flush standard output'
is 'and stops the run' "$status $(jq -c '.summary | [.total, .not_run > 1000]' report)" '1 [1,true]'

for pair in rube:rube klik:rube2 cube:cube; do
    ok "${pair%:*} passes as a batch" rubecheck run --impl "${pair%:*}" --adapter batch \
        --language "${pair#*:}" --dialect legacy --dialect modern --dialect manual
done
flawed=(--impl 'rube --dialect legacy --no-quirk winch-looks-right' --adapter batch)
run rubecheck diagnose rube/winches "${flawed[@]}" --json report
is 'diagnose works through it' "$(jq -r '.diagnosis.causes[0].name' report)" winch-looks-right
run rubecheck fuzz "${flawed[@]}" --seed 1 --programs 3000 --fail-fast
has 'and fuzz' "$status $out" winch-looks-right
run rubecheck diff --impl rube --adapter batch --frames 5 "$ROOT/cases/rube/programs/counter.rub"
has 'and diff' "$status $out" '0 No difference'

is 'no temporary file is left' "$(ls -A "$TMPDIR")" ''
done_testing
