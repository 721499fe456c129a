# librube.a links into a user's program, and none of its names can clash with theirs.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

names=$(nm -P -g "$BUILD/librube.a" | awk 'NF > 2 && $2 !~ /^[Uvw]$/ { sub(/^_/, "", $1); print $1 }')
has "the public names are there" "$names" rube_load
is "and no name without the prefix" "$(grep -v '^rube_' <<<"$names")" ""

cat >user.c <<'END'
#include <rube.h>
int machine_report;
int main(void) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN);
    rube_machine *machine;
    rube_error error;
    return rube_load(&options, "1\n\n=\n", 5, &machine, &error) != RUBE_OK || rube_step(machine) != RUBE_OK;
}
END
ok "a program with a name that the library uses inside links" cc -I"$ROOT/interp/include" user.c "$BUILD/librube.a" -pthread
ok "and runs" ./a.out

done_testing
