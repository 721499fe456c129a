# The commands that the docs show work: follow.bash does what each page says.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
export PKG_CONFIG_PATH=$SCRATCH/installed/lib/pkgconfig
make_in_checkout install PREFIX="$SCRATCH/installed" >&2
PATH=$SCRATCH/installed/bin:$PATH

# follow PAGE: in a folder of its own, which looks like the checkout.
follow() (
    page=$(realpath "$1")
    cd "$(mktemp -d -p "$SCRATCH")" && cp -R "$ROOT"/{cases,golden,docs,tools} . &&
        timeout 300 bash "$ROOT/tools/tests/follow.bash" "$page"
)

# broken_links PAGE TEXT: prints the links in the text that lead to no file.
broken_links() {
    grep -oE '\]\([^)#:]+[)#]' "$2" | sed 's/^](//; s/.$//' | while read -r target; do
        [[ -e $(dirname "$1")/$target ]] || echo "$target"
    done
}

# followed COMMANDS LINE...: the status of a page that has those commands and then those lines.
followed() {
    printf '%s\n' '```sh' "$1" '```' "${@:2}" >sample.md
    follow sample.md >/dev/null
    echo $?
}

is "a command that fails fails its page" "$(followed $'false\ntrue')" 1
is "unless the page says that it does" "$(followed $'false\ntrue' '<!-- test: exits 1 -->')" 0
is "in which case it must" "$(followed true '<!-- test: exits 1 -->')" 1
is "a page must say what is printed" "$(followed 'echo red' '<!-- test: says green -->')" 1
is "and show it" "$(followed 'echo red' '```text' red green '```' '<!-- test: shown -->')" 1

# PAGES='docs/rube.md README.md' tries those alone.
# shellcheck disable=SC2016 # The backticks are Markdown's.
for page in $(cd "$ROOT" && echo "${PAGES:-$(echo README.md docs/*.md tools/package/README.md)}"); do
    page=$ROOT/$page
    ! grep -qx '```sh' "$page" || ok "the commands in ${page##*/}" follow "$page"
    is "the links in ${page##*/}" "$(sed '/^```/,/^```/d; s/`[^`]*`//g' "$page" >text && broken_links "$page" text)" ""
done

for subcommand in $(rubecheck --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
    has "rubecheck $subcommand --help has an example" "$(rubecheck "$subcommand" --help)" Example
done

done_testing
