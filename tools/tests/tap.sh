# shellcheck shell=bash
# Shared by the end-to-end tests (*.t), which `prove` runs. Each starts in an empty private folder,
# with the built commands first on PATH and the checkout in $ROOT.
set -uo pipefail
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=${BUILD:-$ROOT/build}
PATH=$BUILD:$PATH
unset COLUMNS GITHUB_ACTIONS GITHUB_STEP_SUMMARY MAKEFLAGS MAKELEVEL
[[ $OSTYPE == linux* ]] || export RUBECHECK_POSIX=1
SCRATCH=$(realpath "$(mktemp -d)")
export XDG_CACHE_HOME=$SCRATCH/.cache LC_ALL=C.UTF-8
trap 'rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH" || exit 2
test_count=0

# ok NAME COMMAND...: passes if the command succeeds.
ok() {
    local name=$1 said
    shift
    test_count=$((test_count + 1))
    if said=$("$@" 2>&1); then
        echo "ok $test_count - $name"
    else
        echo "not ok $test_count - $name"
        printf '%s\n' "failed: $name" "$said" | head -n 40 | cat -v | sed 's/^/# /' >&2
    fi
}

# is NAME ACTUAL EXPECTED
is() { ok "$1" diff <(printf '%s\n' "$3") <(printf '%s\n' "$2"); }

contains() { [[ $1 == *"$2"* ]] || { printf 'no "%s" in:\n%s\n' "$2" "$1" && false; }; }

# has NAME TEXT PART
has() { ok "$1" contains "$2" "$3"; }

# run COMMAND...: sets $status, $out and $err.
# shellcheck disable=SC2034
run() {
    "$@" >"$SCRATCH/.out" 2>"$SCRATCH/.err"
    status=$?
    out=$(tr -d '\0' <"$SCRATCH/.out")
    err=$(tr -d '\0' <"$SCRATCH/.err")
}

# make_in_checkout TARGET...: the build folder is spelt as its dependency files spell it.
make_in_checkout() { make -s -C "$ROOT" BUILD="$(realpath --relative-base="$ROOT" "$BUILD")" "$@"; }

done_testing() { echo "1..$test_count"; }
