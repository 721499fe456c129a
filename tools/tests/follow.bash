#!/usr/bin/env bash
# Usage: follow.bash PAGE. Does what a page of the docs says, in the current folder: its `sh` blocks
# run in order, in one shell, and no command may fail. Comments, which a reader does not see, say
# more about the block above them:
#
#   <!-- test: exits 1 -->       the statuses of its commands that fail, in order
#   <!-- test: says TEXT -->     what it prints holds the text
#   <!-- test: shown -->         each line of this `text` block, but `...`, is in what was printed
#   <!-- test: apply FILE -->    this `diff` block is applied; `...` stands between its parts
#   <!-- test: run COMMAND -->   a command of the test's own, in which $block is the block's text
#
# The page's commands share this shell, hence the prefix on its variables.
doc_page=$1 doc_fence='' doc_failed='' doc_number=0 doc_said=$(mktemp) block=''
trap 'rm -f "$doc_said"' EXIT

doc_stop() {
    echo "${doc_page##*/}:$doc_number: $1. The last commands printed:"
    tail -n 30 "$doc_said"
    exit 1
}

doc_was_said() { grep -qaF -- "$1" "$doc_said" || doc_stop "nothing said '$1'"; }

doc_expect_failures() {
    [[ ${doc_failed# } == "$1" ]] || doc_stop "commands failed with '${doc_failed# }', not '$1'"
    doc_failed=''
}

doc_apply() {
    local text line old='' new=''
    text=$(<"$1")$'\n'
    while IFS= read -r line; do
        if [[ $line == ... ]]; then
            [[ $text == *"$old"* ]] || doc_stop "$1 does not have '$old'"
            text=${text/"$old"/"$new"} old='' new=''
        else
            [[ $line == +* ]] || old+=${line:1}$'\n'
            [[ $line == -* ]] || new+=${line:1}$'\n'
        fi
    done <<<"$block..."
    printf %s "$text" >"$1"
}

doc_check() {
    local line
    case $1 in
    exits\ *) doc_expect_failures "${1#* }" ;;
    says\ *) doc_was_said "${1#* }" ;;
    shown) while IFS= read -r line; do [[ $line == ... ]] || doc_was_said "$line"; done <<<"$block" ;;
    apply\ *) doc_apply "${1#* }" ;;
    run\ *) eval "${1#* }" </dev/null || doc_stop "'${1#* }' failed" ;;
    *) doc_stop "'$1' is no test" ;;
    esac
}

mapfile -t doc_lines <"$doc_page"
for doc_line in "${doc_lines[@]}"; do
    doc_number=$((doc_number + 1))
    if [[ $doc_fence == '```sh' && $doc_line == '```' ]]; then
        doc_expect_failures ''
        trap 'doc_failed+=" $?"' ERR
        eval "$block:" </dev/null >"$doc_said" 2>&1
        trap - ERR
        doc_fence=''
    elif [[ $doc_fence && $doc_line == '```' ]]; then
        doc_fence=''
    elif [[ $doc_fence ]]; then
        block+=$doc_line$'\n'
    elif [[ $doc_line == '```'* ]]; then
        doc_fence=$doc_line block=''
    elif [[ $doc_line =~ ^'<!-- test: '(.*)' -->'$ ]]; then
        doc_check "${BASH_REMATCH[1]}"
    fi
done
doc_expect_failures ''
