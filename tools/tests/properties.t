# Seeded random sequences: see properties.py, to which a seed that fails can be given again.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

ok 'no recording that a case needs is lost' python3 "$ROOT/tools/tests/properties.py" goldens 1 30
ok 'merged shards give what one run does' python3 "$ROOT/tools/tests/properties.py" shards 1 30

done_testing
