# shellcheck shell=bash disable=SC2154
# A suite of four cases in ./cases and ./golden, for the tests of the harness. It follows tap.sh.
export TMPDIR=$SCRATCH/tmp
mkdir -p cases "$TMPDIR"
cat >cases/demo.yaml <<'END'
tags: [core]
cases:
  - name: falls
    about: A crate falls to the floor.
    program: "7\n\n\n=\n"
    frames: 3
  - name: prints
    tags: [output]
    program: "4\n1\nO\nc\n=\n"
    frames: 2
    output: A
  - name: rides
    program: |2
       7
      >>>>=
    frames: 2
  - name: rests
    program: "5\n=\n"
    frames: 1
END

# small COMMAND ARGUMENT...: rubecheck on this suite. It sets what `run` sets.
small() { run rubecheck "$1" --cases cases --golden golden "${@:2}"; }
small record --recorder tests

# mock NAME CODE: an implementation. In its code, `right` prints the right trace.
mock() {
    printf '#!/usr/bin/env bash\narguments=("$@")\n%s\n%s\n' \
        "right() { rube --dialect legacy \"\${arguments[@]}\"; }" "$2" >"$1"
    chmod +x "$1"
}

# statuses ARGUMENT...: the status of each case of a run, and then its exit status.
statuses() {
    small run --json - "$@"
    echo "$(jq -r '[.cases[].status] | join(" ")' <<<"$out") $status"
}

# eventually COMMAND...: waits up to 20 seconds for the command to succeed.
eventually() {
    local deadline=$((SECONDS + 20))
    until "$@"; do
        ((SECONDS < deadline)) || return
        sleep 0.02
    done
}

# is_gone FILE: none of the processes whose ids are in the file is running.
is_gone() {
    local id
    [[ -s $1 ]] || return
    while read -r id; do
        ! grep -qs '^State:.[^Z]' "/proc/$id/status" || return
    done <"$1"
}

lacks() { [[ $1 != *"$2"* ]]; }

# A sanitized build reserves terabytes of address space, so it cannot be capped.
capped() { if [[ $BUILD == */sanitize ]]; then "$@"; else (ulimit -v "$CAP" && "$@"); fi; }
CAP=$((256 * 1024))
