# Every option of every command, with a missing, empty, wrong or unwritable value. The options are
# read from --help, so a new one fails here until it has a row in the table.
# shellcheck disable=SC2016 source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

mock impl 'touch started; right'
printf '7\n\n=\n' >falls.rub
touch file
rubecheck run --cases cases --golden golden --json shard.json >/dev/null

# What each command needs, to be about to work.
suite='--cases cases --golden golden'
declare -A NEEDS=(
    [run]="$suite --impl ./impl" [record]="$suite --reference ./impl" [review]=$suite [export]=$suite
    [list]="$suite --impl ./impl" [merge]=shard.json [diagnose]="$suite --impl ./impl"
    [diff]="$suite --impl ./impl falls.rub" [fuzz]='--impl ./impl --programs 1'
    [init]='python mine' [inspect]="$suite falls.rub" [compare]='shard.json shard.json'
    [explain]="$suite falls.rub --frame 1 --row 1 --column 1"
    [play]="$suite --impl ./impl falls.rub --html page" [step]="$suite --impl ./impl falls.rub"
)
# The values that each option must refuse.
unwritable='file/below cases /proc/nothing'
declare -A WRONG=(
    [impl]='./nothing ./file cases' [adapter]=nothing [timeout]='0 -1 nan inf 1s'
    [program-dir]='file /proc/nothing' [cases]='nothing file' [golden]=file
    [language]=befunge [dialect]=old [tag]=nothing [exclude]=nothing [exclude-tag]=nothing
    [shard]='0/2 3/2 1 a/b' [jobs]='0 257 x' [repeat]='0 x' [watch]=nothing
    [expect-fail]='nothing cases' [json]="$unwritable cases/demo.yaml" [junit]=$unwritable
    [tap]=$unwritable [html]=$unwritable [save-reduced]='file /proc/nothing'
    [out]='file /proc/nothing' [seconds]='0 x nan' [programs]='0 x' [seed]='-1 x'
    [frames]='-1 1e3 10000001' [frame]='-1 x' [row]='0 x' [column]='0 x' [size]='0x0 80'
    [input]='nothing cases' [quirk]=nothing [no-quirk]=nothing [remove]=nothing [recorder]=''
    [no-rule]=nothing [reference]='./nothing ./file' [reference-adapter]=nothing [max-size]='0x0 80'
    [save-programs]='file /proc/nothing' [name]='' [badge]=$unwritable [markdown]=$unwritable
)

# Prints what is amiss unless the command is refused, naming the option, before any work.
try() {
    local command=$1 option=$2 needs
    # An option that is given twice is refused for that alone.
    read -r -a needs < <(sed -E "s/--$option [^ ]+//" <<<"${NEEDS[$command]-}")
    run timeout 60 rubecheck "$command" "${needs[@]}" "${@:3}" </dev/null
    [[ $status == 2 && -z $out && $err == *"--$option"* && ! -e started ]] ||
        echo "${*:3}: exit $status$([[ -e started ]] && echo ', after it started'): $err"
    rm -f started
}

try_option() {
    local command=$1 option=$2 placeholder=$3 value
    if [[ -z $placeholder ]]; then
        try "$command" "$option" "--$option=no"
        return
    fi
    try "$command" "$option" "--$option"
    try "$command" "$option" "--$option" --version
    [[ $placeholder == TEXT ]] || try "$command" "$option" "--$option" ''
    [[ -v WRONG[$option] ]] || echo "--$option has no row in the table"
    for value in ${WRONG[$option]-}; do
        try "$command" "$option" "--$option" "$value"
    done
}

for command in $(rubecheck --help | awk '/^Commands:/ {on = 1; next} !NF {on = 0} on {print $1}'); do
    while read -r option placeholder; do
        is "$command --$option" "$(try_option "$command" "$option" "$placeholder")" ''
    done < <(rubecheck "$command" --help | sed -n '/^Options:/,/^$/p' |
        sed -nE 's/^  (-., )?--([a-z-]+)( [^ ]+)?  .*/\2\3/p')
done
ok 'the case file is whole' grep -q 'name: falls' cases/demo.yaml
run rubecheck run --fail-fats
has 'a mistyped option' "$status $err" '2 rubecheck: Unknown option --fail-fats; the nearest is --fail-fast'
run rubecheck diagnoze
has 'a mistyped command' "$status $err" "the nearest is 'diagnose'"
small run --json same --tap ./same
has 'two reports in one file' "$status $err" '2 rubecheck: --json and --tap cannot both write'

done_testing
