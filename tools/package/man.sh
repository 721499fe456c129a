#!/usr/bin/env bash
# man.sh COMMAND: writes its man page, made from its own --help so that the two cannot disagree.
set -euo pipefail
command=$1
name=${command##*/}

case $name in
rubecheck)
    purpose='check a RUBE, RUBE II or CUBE implementation'
    subcommands=$("$command" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
    ;;
cube) purpose='run a CUBE program' subcommands='find say' ;;
klik) purpose='run a RUBE II program' subcommands= ;;
*) purpose='run a RUBE program' subcommands= ;;
esac

capitals() { tr '[:lower:]' '[:upper:]' <<<"$*"; }

# Help is laid out already. A line such as "Options:" becomes a subheading.
help_as_roff() {
    echo .nf
    "$command" "$@" --help |
        sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/^\./\\\&./' \
            -e 's/^\([A-Z][^:]\{1,30\}\):$/.SS \1\
.nf/'
    echo .fi
}

echo ".TH $(capitals "$name") 1 \"\" \"$("$command" --version)\""
printf '.SH NAME\n%s \\- %s\n.SH DESCRIPTION\n' "$name" "$purpose"
help_as_roff
for subcommand in $subcommands; do
    echo ".SH $(capitals "$name" "$subcommand")"
    help_as_roff "$subcommand"
done
echo '.SH SEE ALSO'
for other in rubecheck rube klik cube; do
    [[ $other == "$name" ]] || echo ".BR $other (1),"
done
echo 'and the manual in share/doc/rubecheck.'
