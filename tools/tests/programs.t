# For someone who writes programs: inspect, and cases that check only their output.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

# asks FILTER ARGUMENT...: a part of inspect's JSON.
asks() { rubecheck inspect --json - "${@:2}" 2>/dev/null | jq -c "$1"; }

counter=$ROOT/cases/rube/programs/counter.rub
run rubecheck inspect "$counter"
has 'a cycle' "$status $out" 'It repeats from frame 0, with a period of 32.'
has '  what each round prints' "$out" 'In each round it prints "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 0 ".'
has '  a quirk that changes the output' "$out" 'Quirks that change its output: space-after-number'
has '  and the original' "$out" 'runs it the same'
is 'a round that just fits the frames is found' "$(asks .cycle "$counter" --frames 32)" '{"start":0,"period":32}'
is '  and one that does not is not' "$(asks .cycle "$counter" --frames 31)" null
printf '4\n1\nO\nc\n=\n' >letter.rub
is 'a still program has period 1' "$(asks '[.cycle, .output.before.start]' letter.rub)" '[{"start":1,"period":1},"A"]'
printf '   \n W \n==1\n===\n' >lift.rub
is 'a quirk that changes only frames' "$(asks '.quirks | [.output, any(.frames[]; . == "winch-looks-right")]' lift.rub)" '[[],true]'
printf 'RP' >prints.cube
run rubecheck inspect prints.cube
has 'a CUBE program halts' "$out" 'It halts at frame 2.'

printf '%100s\n%100s\n' 1 = >wide.rub
has 'too large for the original' "$(asks .original wide.rub)" '{"same":false,"why":"at 100x2 it is too large'
printf '1)\n==\n' >edge.rub
has 'undefined there' "$(asks .original edge.rub --dialect modern)" '{"same":false,"why":"it is undefined from frame 1'
printf '( D\n===\n' >killer.rub
is 'a part that it lacks' "$(asks .original killer.rub --dialect manual)" '{"same":false,"why":"it lacks the dozer killer D"}'
run rubecheck inspect "$counter" --reference 'rube --no-rule print-number'
has 'another implementation' "$out" '--reference is not seen to run it the same: frame'
run rubecheck inspect letter.rub --json letter.rub
is 'the program is never written over' "$status $(head -n 1 letter.rub)" '2 4'

mkdir cases
cp letter.rub cases/
cat >cases/mine.yaml <<'END'
cases:
  - {name: letter, program_file: letter.rub, frames: 5, check: output, output: A}
END
run rubecheck run --cases cases
is 'a case that checks its output needs no golden' "$status $err" '0 '
printf '  4\n  1\n  O\n  c\n=====\n' >cases/letter.rub
for adapter in trace batch; do
    run rubecheck run --cases cases --impl 'rube --dialect legacy' --adapter $adapter
    is "  and survives an edit, under $adapter" "$status" 0
done
run rubecheck run --cases cases --adapter output --impl 'rube -q {program}'
has '  and under output' "$status $(tail -n 1 <<<"$out")" '0 1 case'
printf '4\n2\nO\nc\n=\n' >cases/letter.rub
run rubecheck run --cases cases
has 'a wrong output shows what was expected' "$status $out" 'expected output: "A"'
has '  and what came' "$out" 'actual output: "B"'
printf '44\n11\nOO\ncc\n==\n' >cases/letter.rub
run rubecheck run --cases cases
has 'so does too much' "$status $out" 'actual output: "AA"'
printf '=\n' >cases/letter.rub
run rubecheck run --cases cases --html page.html
has 'and too little' "$status $out" 'actual output: ""'
sed -i.old 's/, output: A//' cases/mine.yaml
run rubecheck run --cases cases
has 'it needs an output' "$status $err" "2 rubecheck: cases/mine.yaml:2:5: this case has 'check: output', but no 'output'"

done_testing
