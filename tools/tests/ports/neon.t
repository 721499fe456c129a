# On aarch64 the 16-lane code is vector instructions. Times under qemu could not show that.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/../tap.sh"

find "${SINGLE%/*}/interp/rube" -name step_16.o -exec aarch64-linux-gnu-objdump -d {} + >code
vector=$(grep -cE $'\tcm(eq|gt|ge|hi|hs)\tv[0-9]+\\.16b' code)
scalar=$(grep -cE $'\tc?cmp\t' code)
echo "# $vector comparisons of 16 cells at once, and $scalar of single numbers"
ok "most comparisons take 16 cells at once" test "$vector" -gt "$scalar"

done_testing
