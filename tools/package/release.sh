#!/usr/bin/env bash
# release.sh BUILD MACHINE=FOLDER...: gathers all that a release holds in BUILD/release.
set -euo pipefail
build=$1 out=$1/release
shift
rm -rf "$out"
mkdir -p "$out"

sources=()
for built in "$@"; do
    cp "${built#*=}/rubecheck" "$out/rubecheck-$VERSION-linux-${built%%=*}"
    mapfile -t -O "${#sources[@]}" sources < <(
        sed -En 's/^  source: ((glibc|glib2\.0)=.*)/\1/p' "${built#*=}/licences.txt")
done
python3 -B tools/package/pack.py npm "$VERSION" "$out" "$@"
python3 -B tools/package/pack.py wheel "$VERSION" "$out" "$@"

# The LGPL asks that these two be offered wherever the linked files are.
cp "$build/rubecheck-$VERSION.tar.gz" "$out"
tools/make/debian.sh source "$out/libraries" "${sources[@]}"
tar --create --file="$out/rubecheck-$VERSION-libraries.tar" --directory="$out" --sort=name \
    --owner=0 --group=0 --mtime=@0 --remove-files libraries

cd "$out"
sha256sum -- rubecheck-* >SHA256SUMS
cat SHA256SUMS
