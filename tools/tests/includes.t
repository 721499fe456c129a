# The check of includes passes on the checkout, and names each kind of include that points wrongly.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

ok "the checkout's includes point one way" make_in_checkout lint-includes

# check FILE:INCLUDE...: runs the check on a small tree in which each file has that include.
check() {
    rm -rf harness interp
    mkdir -p harness/{base,cli,report,html,new} interp/{include,core,cli,rube/{rules,fast},cube}
    touch harness/{base,cli,report,html}/{a,b}.h interp/{include/rube,core/a,cube/a,rube/{rules,fast}/a}.h
    for line in "$@"; do echo "#include ${line#*:}" >>"${line%%:*}"; done
    run python3 -B "$ROOT/tools/make/includes.py"
}

refused() {
    local name=$1 message=$2
    shift 2
    check "$@"
    has "$name" "$status $err" "1 $message"
}

check 'harness/cli/a.c:"base/a.h"' 'harness/base/a.c:<rube.h>' 'interp/cube/a.c:"core/a.h"'
is "includes in the right direction pass" "$status $err" "0 "
refused "a later folder" "harness/report/a.c:2: harness/report may not include harness/html/a.h" \
    'harness/report/a.c:<stdio.h>' 'harness/report/a.c:"html/a.h"'
refused "through .." "harness/base/a.c:1: harness/base may not" 'harness/base/a.c:"../cli/a.h"'
refused "in angle brackets" "harness/base/a.h:1: harness/base may not" 'harness/base/a.h:<cli/a.h>'
refused "past rube.h" "harness/cli/a.c:1: harness/cli may not" 'harness/cli/a.c:"core/a.h"'
refused "from a command too" "interp/cli/a.c:1: interp/cli may not" 'interp/cli/a.c:"core/a.h"'
refused "another engine" "interp/cube/a.c:1: interp/cube may not" 'interp/cube/a.c:"rube/fast/a.h"'
refused "a folder with no place" "harness/new/a.c: give harness/new a place" 'harness/new/a.c:<rube.h>'

check 'interp/rube/rules/a.c:"rube/fast/a.h"' 'interp/rube/fast/a.c:"rube/rules/a.h"'
has "a circle of subfolders" "$err" "a.c:1: interp/rube/rules includes interp/rube/fast, in a circle"
check 'harness/base/a.c:"base/b.h"' 'harness/base/b.c:"base/a.h"'
has "a circle inside a folder" "$err" "a.c:1: harness/base/a includes harness/base/b, in a circle"

done_testing
