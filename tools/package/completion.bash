#compdef rubecheck rube klik cube
# Completion for bash and zsh: source this file, or install it as zsh's _rubecheck.
# The words come from the commands themselves, so a new option or subcommand needs no line here.

# _rubecheck_words COMMAND SUBCOMMAND PREVIOUS CURRENT: what may stand for the current word.
# SUBCOMMAND is the first argument, or empty if that is the current word.
_rubecheck_words() {
    local command=$1 subcommand=$2 previous=$3 current=$4 help each commands=("$1")
    [[ $command == *rubecheck || $subcommand == find || $subcommand == say ]] || subcommand=
    help=$("$command" ${subcommand:+"$subcommand"} --help)
    case $previous in
    --dialect) printf '%s\n' legacy modern manual ;;
    --language) printf '%s\n' rube rube2 cube ;;
    --adapter | --reference-adapter) sed -n 's/^  --adapter NAME *//p' <<<"$help" | tr -s ', ' '\n' ;;
    --quirk | --no-quirk | --no-rule)
        # rubecheck leaves the lists to the interpreters beside it.
        [[ $command != *rubecheck ]] || commands=("${command%rubecheck}"{rube,klik,cube})
        for each in "${commands[@]}"; do "$each" "--list-${previous##*-}s"; done | grep -oE '^[a-z0-9-]+'
        ;;
    --tag | --exclude-tag) "$command" list --long | sed -n 's/^  .* frames\{0,1\}; //p' | tr -s ', ' '\n' | sort -u ;;
    --exclude) "$command" list --exclude-tag exhaustive --exclude-tag scale ;;
    init) printf '%s\n' python javascript c ;;
    *)
        if [[ $previous == -* ]] && grep -qE -- "^  (-[a-z]+, )?$previous(, --[a-z-]+)? [A-Z0-9]" <<<"$help"; then
            return # its value is a path, or free text
        elif [[ $current == -* ]]; then
            grep -oE -- '^  (-[a-z]+, )?--[a-z-]+' <<<"$help" | sed 's/.* //'
        elif [[ $command == *rubecheck && -z $subcommand || $subcommand == help ]]; then
            "$command" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
        elif [[ $command == *rubecheck && $help == *--cases* && -n $current ]]; then
            "$command" list
        elif [[ $previous == "$command" && $command == *cube && $current == [fs]* ]]; then
            printf '%s\n' find say && find -L . -maxdepth 1 | cut -c3-
        fi
        ;;
    esac
} 2>/dev/null

# Bash hands over --dialect=le as three words, and --dialect= as two.
_rubecheck_bash() {
    local place=$COMP_CWORD current=${COMP_WORDS[COMP_CWORD]} subcommand='' word
    ((place < 2)) || subcommand=${COMP_WORDS[1]}
    if [[ $current == = ]]; then
        current=
    elif [[ ${COMP_WORDS[place - 1]} == = ]]; then
        place=$((place - 1))
    fi
    COMPREPLY=()
    # Words are matched here, not by compgen -W, which would expand what a case's name holds.
    while IFS= read -r word; do
        [[ $word == "$current"* ]] || continue
        printf -v word %q "$word"
        COMPREPLY+=("$word")
    done < <(_rubecheck_words "${COMP_WORDS[0]}" "$subcommand" "${COMP_WORDS[place - 1]}" "$current")
}

# shellcheck disable=SC2154 # zsh sets words, CURRENT and PREFIX
_rubecheck_zsh() {
    local previous=${words[CURRENT - 1]} subcommand='' word found=()
    ((CURRENT < 3)) || subcommand=${words[2]}
    if compset -P 1 '--*='; then
        previous=${words[CURRENT]%%=*}
    fi
    while IFS= read -r word; do
        found+=("$word")
    done < <(_rubecheck_words "${words[1]}" "$subcommand" "$previous" "$PREFIX")
    compadd -- "${found[@]}" || _files
}

if [[ -z ${ZSH_VERSION-} ]]; then
    _rubecheck() { _rubecheck_bash; }
    complete -o default -F _rubecheck rubecheck rube klik cube
else
    whence compdef >/dev/null || { autoload -Uz compinit && compinit; }
    compdef _rubecheck_zsh rubecheck rube klik cube
    # If zsh has just loaded this file to complete a word, it waits for the answer.
    [[ -z ${CURRENT-} ]] || _rubecheck_zsh
fi
