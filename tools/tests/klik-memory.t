#!/usr/bin/env bash
# The memory that a RUBE II playfield takes, as docs/rube2.md states it.
# shellcheck source=tools/tests/tap.sh
. "$(dirname "$0")/tap.sh"

if grep -qs '\[always\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    echo '1..0 # SKIP huge pages would count memory that is never written'
    exit
fi

# whole_bytes_a_cell WIDTH HEIGHT: klik's peak memory, rounded down.
whole_bytes_a_cell() {
    python3 -c 'import resource, subprocess, sys
subprocess.run(sys.argv[2:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 // int(sys.argv[1]))' \
        $(($1 * $2)) klik -q --frames 3 --size "$1x$2" program.rub </dev/null
}

printf '1\n\n=\n' >program.rub
ok 'a playfield one cell wide takes under 8 bytes a cell' test "$(whole_bytes_a_cell 1 2000000)" -lt 8
python3 -c 'print(("7 " * 1500 + "\n" + ">" * 3000 + "\n") * 1500, end="")' >program.rub
ok 'a full square takes under 4' test "$(whole_bytes_a_cell 3000 3000)" -lt 4

done_testing
