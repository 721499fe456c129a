# The rube-c adapter on imitations of rube.c's releases, made from our own rube's screen.
# shellcheck source=tools/tests/tap.sh disable=SC2016 # The scripts are for another shell.
source "$(dirname "$0")/tap.sh"
# shellcheck source=tools/tests/small-suite.bash
source "$ROOT/tools/tests/small-suite.bash"

# statuses SCRIPT: in it, `screen` draws the program's frames, from the move home of the first.
statuses() {
    cat >imitation <<END
#!/usr/bin/env bash
screen() { rube --dialect legacy "\$@" | sed '1d; 2s/.*\[2J//'; }
$1
END
    chmod +x imitation
    small run --impl ./imitation --adapter rube-c --json report.json
    jq -r '[.cases[].status] | unique | join(" ")' report.json
}

is '1.5 clears the screen without a move home' "$(statuses 'printf "Title\n\e[2J"; screen "$@"')" pass
is '1.3 and 1.4 have no -i, and run until they are stopped' \
    "$(statuses 'printf "Title\n\e[2J"; yes "" | screen "$@"')" pass
is '1.02 does not clear its title' "$(statuses 'echo Title; yes "" | screen "$@"')" pass
is 'one that runs on is still compared' "$(statuses 'yes "" | screen "$@" | tr = x')" fail
is 'one that stops is waited for' "$(statuses 'screen "$@"; exit 3')" crash

done_testing
