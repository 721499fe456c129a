# shellcheck shell=bash
# What the tests of the screen share: a real pseudo-terminal, in a tmux server of the test's own.

terminal() { tmux -u -S "$SCRATCH/tmux" -f /dev/null "$@"; }
trap 'terminal kill-server; rm -rf "$SCRATCH"' EXIT
unset TMUX NO_COLOR
terminal start-server \; set-option -g exit-empty off

# start WORD...: runs a command in a new 80x24 terminal, and then says how it left that.
start() {
    terminal kill-session 2>/dev/null
    rm -f pid
    cat >session <<END
export LC_ALL=C.UTF-8
trap : INT
before=\$(stty -g)
echo 'from before'
bash -c 'echo \$\$ >pid; exec "\$@"' - ${*@Q}
status=\$?
[[ \$(stty -g) == "\$before" ]] && echo "exit \$status, modes restored"
read -r
END
    terminal new-session -d -x 80 -y 24 -c "$SCRATCH" bash session
}

press() { terminal send-keys "$@"; }
resize() { terminal resize-window -x "$1" -y "$2"; }

# eventually COMMAND...: tries it until it succeeds, giving up after a minute.
eventually() {
    local deadline=$((SECONDS + 60))
    until "$@" >/dev/null; do
        ((SECONDS < deadline)) || { "$@" || return; }
        sleep 0.02
    done
}
screen_has() { contains "$(terminal capture-pane -p "${@:2}")" "$1"; }
has_ended() { ! kill -0 "$(<pid)" 2>/dev/null; }

# sees NAME PART [-e]: with -e the screen has its colours, as escape sequences.
sees() { ok "$1" eventually screen_has "${@:2}"; }
