# shellcheck shell=bash
# Starts a headless Chromium for a test, which ends with done_browsing.
mkfifo requests replies
python3 -B "$ROOT/tools/tests/browser.py" <requests >replies &
browser=$!
exec 8>requests 9<replies

# browse COMMAND ARGUMENT...: prints the answer. The commands are in browser.py.
browse() {
    local IFS=$'\t' answer
    echo "${*//$'\n'/ }" >&8 && IFS='' read -r answer <&9 && printf '%s' "$answer"
}

# shows NAME SELECTOR TEXT
shows() { is "$1" "$(browse text "$2")" "$3"; }
# says NAME SELECTOR PART
says() { has "$1" "$(browse text "$2")" "$3"; }
# counts NAME SELECTOR NUMBER
counts() { is "$1" "$(browse count "$2")" "$3"; }
# holds NAME EXPRESSION
holds() { is "$1" "$(browse value "$2")" true; }
# place ROW COLUMN: where a cell is, across and down the board, in a playfield that is not cropped.
place() {
    browse value "[[$2, 'width'], [$1, 'height']].map(([at, side]) =>
        (at - 0.5) / expected.style.getPropertyValue('--' + side)).join('\t')"
}
# cell ROW COLUMN: clicks it.
cell() { browse click '#expected .board' "$(place "$1" "$2")"; }
is_clean() { is "$1: no error, dialog or request" "$(browse problems)" ''; }

done_browsing() {
    exec 8>&-
    wait "$browser"
    done_testing
}
