#!/bin/sh
# private_names.sh HEADER...: writes a header that gives a prefix, in the object files alone, to
# each function and variable that these declare. tools/tests/library.t fails if one is missed.
set -eu
# A static name that is spelt the same is left alone, which is what is wanted.
echo '#pragma GCC diagnostic ignored "-Wpragmas"'
# A declaration starts in the first column, and comes to a semicolon before any brace.
awk '
    /^[A-Za-z_]/ { text = " " }
    text { text = text $0 }
    text && /[{;]/ {
        if (text ~ /^ extern /) sub(/(\[.*)?;.*/, "(", text)
        if (text !~ /[{]|^ (static|typedef) / && match(text, /[ *][a-zA-Z][a-zA-Z0-9_]*\(/)) {
            name = substr(text, RSTART + 1, RLENGTH - 2)
            if (name !~ /^rube_/) print "#pragma redefine_extname " name " rube__" name
        }
        text = ""
    }' "$@"
