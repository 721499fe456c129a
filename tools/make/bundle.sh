#!/usr/bin/env bash
# bundle.sh NAME=PATH...: writes the C that puts each file or folder inside rubecheck, as
# /@bundled/NAME. harness/base/bundle.h declares what it defines.
set -euo pipefail
export LC_ALL=C
block_bytes=65536
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for part in "$@"; do
    copy=$work/tree/${part%%=*}
    mkdir -p "${copy%/*}"
    cp -RL "${part#*=}" "$copy"
done
cd "$work/tree"
find . -name __pycache__ -prune -o -type f ! -name '*.new' -print | sort | tr '\n' '\0' >../files
xargs -0 cat <../files | split -a 4 -b "$block_bytes" - ../block.
gzip -9n ../block.*

echo '#include "base/bundle.h"'
echo 'static const BundledFile FILES[] = {'
xargs -0 wc -c <../files | sed -n 's/[\\"?]/\\&/g; s|^ *\([0-9]*\) \./\(.*\)|\1 \2|p' |
    awk '{ printf "{\"%s\", %d, %d},\n", substr($0, length($1) + 2), start, $1; start += $1 }'
echo '};'
echo 'static const Text BLOCKS[] = {'
for block in ../block.*; do
    echo '{'
    od -An -v -to1 "$block" | sed 's/  */\\/g; s/\\$//; s/.*/"&"/'
    echo ", $(wc -c <"$block")},"
done
echo '};'
echo "const Bundle BUNDLE = {FILES, G_N_ELEMENTS(FILES), BLOCKS, G_N_ELEMENTS(BLOCKS), $block_bytes};"
