# Tab completes commands, options and their values in a fresh bash and a fresh zsh.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

mkdir functions
cp "$ROOT/tools/package/completion.bash" functions/_rubecheck
touch my-known.txt
terminal() { tmux -S "$SCRATCH/tmux" -f /dev/null "$@"; }
trap 'terminal kill-server; rm -rf "$SCRATCH"' EXIT

# completed TEXT: the line after a tab. Control-A and echo then have the shell write it down.
completed() {
    rm -f line
    terminal send-keys -t "$session" -l "$1"
    terminal send-keys -t "$session" Tab C-a 'echo >line.part ' C-e '; mv line.part line' Enter
    await line && cat line
}

await() { for _ in {1..1200}; do [[ -e $1 ]] && return; sleep 0.05; done; }

# try_in SESSION SET-UP SHELL...
try_in() {
    session=$1
    terminal new-session -d -s "$session" -x 200 env -i HISTFILE= HOME="$SCRATCH" PATH="$PATH" TERM=xterm "${@:3}"
    terminal send-keys -t "$session" "$2; touch $session" Enter
    await "$session"
    while IFS='|' read -r typed added; do
        is "$session: $typed" "$(completed "$typed")" "$typed$added"
    done <<'END'
rubecheck run --dialect=le|gacy
rubecheck unp|ack
rubecheck run --ju|nit
rubecheck run --exclude-t|ag
rubecheck run --adapter b|atch
rubecheck run --tag=exh|austive
rubecheck run --expect-fail=my-k|nown.txt
rubecheck run -v rube/modern/bom|-is-dropped
rubecheck init jav|ascript
rube --no-quirk spare-r|ow
rube --no-rule crate-fa|lls
rubecheck explain --quirk solid-w|ater
rubecheck run --no-rule crate-fa|lls
rubecheck run --reference-adapter b|atch
klik --dialect mo|dern
cube fi|nd
cube find --pl|ane
END
}

try_in bash 'source functions/_rubecheck' bash --norc
try_in zsh-sourced 'bindkey -e; source functions/_rubecheck' zsh -f
# shellcheck disable=SC2016
try_in zsh-installed 'bindkey -e; fpath+=($PWD/functions); autoload -U compinit; compinit -uD' zsh -f

done_testing
