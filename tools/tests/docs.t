# The commands that the docs show work: each page's `sh` blocks run in order, as one script.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"
export PKG_CONFIG_PATH=$SCRATCH/installed/lib/pkgconfig
make_in_checkout install PREFIX="$SCRATCH/installed" >&2
PATH=$SCRATCH/installed/bin:$PATH

runs() {
    mkdir page
    cp -R "$ROOT"/{cases,golden,docs,tools} page
    (cd page && timeout 300 bash -e ../script </dev/null >../said 2>&1) || { tail -n 20 said && false; }
}

# broken_links PAGE TEXT: prints the links in the text that lead to no file.
broken_links() {
    grep -oE '\]\([^)#:]+[)#]' "$2" | sed 's/^](//; s/.$//' | while read -r target; do
        [[ -e $(dirname "$1")/$target ]] || echo "$target"
    done
}

# shellcheck disable=SC2016 # The backticks are Markdown's.
for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
    sed -n '/^```sh$/,/^```$/{/^```/!p}' "$page" >script
    [[ ! -s script ]] || ok "the commands in ${page##*/}" runs
    is "the links in ${page##*/}" "$(sed '/^```/,/^```/d; s/`[^`]*`//g' "$page" >text && broken_links "$page" text)" ""
    rm -rf page
done

for subcommand in $(rubecheck --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
    has "rubecheck $subcommand --help has an example" "$(rubecheck "$subcommand" --help)" Example
done

done_testing
