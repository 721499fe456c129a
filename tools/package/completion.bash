# Completion for rubecheck, rube, klik and cube. The words come from the commands themselves.
# In zsh: autoload -U bashcompinit && bashcompinit, then source this file.

_rubecheck_words() {
    local command=${COMP_WORDS[0]} current=$1 previous=$2 subcommand=()
    if ((COMP_CWORD > 1)) && [[ $command == *rubecheck || ${COMP_WORDS[1]} =~ ^(find|say)$ ]]; then
        subcommand=("${COMP_WORDS[1]}")
    fi
    case $previous in
    --dialect) printf '%s\n' legacy modern manual ;;
    --language) printf '%s\n' rube rube2 cube ;;
    --adapter) printf '%s\n' trace rube-c output klik cube-py ;;
    --quirk | --no-quirk) "$command" --list-quirks | cut -d' ' -f1 ;;
    *)
        if [[ $current == -* ]]; then
            "$command" "${subcommand[@]}" --help | grep '^  -' | grep -oE -- ' --[a-z-]+' | tr -d ' '
        elif [[ $command == *rubecheck ]] && ((COMP_CWORD == 1)); then
            "$command" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
        elif [[ $command == *rubecheck && $previous != --* && $current == ?* ]]; then
            "$command" list
        fi
        ;;
    esac 2>/dev/null
}

# Words are matched here, not by compgen -W, which would expand what a case's name holds.
_rubecheck() {
    local current=${COMP_WORDS[COMP_CWORD]} word
    COMPREPLY=()
    while IFS= read -r word; do
        [[ $word != "$current"* ]] || COMPREPLY+=("$(printf %q "$word")")
    done < <(_rubecheck_words "$current" "${COMP_WORDS[COMP_CWORD - 1]}")
}

complete -o default -F _rubecheck rubecheck rube klik cube
