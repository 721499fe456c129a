# A second build of the single file, from the source archive and in another place, has the same bytes.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/../tap.sh"

make_in_checkout dist
mkdir 'another place'
umask 077
tar -xzmf "$BUILD/rubecheck-$(rube --version | cut -d' ' -f2).tar.gz" --strip-components=1 -C 'another place'
ok "it builds" env TZ=Asia/Tokyo LC_ALL=C CCACHE_DISABLE=1 make -C 'another place' static
ok "to the same bytes" cmp 'another place/build/static/rubecheck' "$BUILD/static/rubecheck"

mv 'another place/build/static/rubecheck' single
rm -rf 'another place'
ok "and needs its source no more" env -i ./single run --tag core

done_testing
