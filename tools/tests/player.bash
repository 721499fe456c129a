# shellcheck shell=bash disable=SC2034
# What the tests of the page and of the stepper share: a small suite, and a flawed implementation.

# It prints an A in frame 1. The crate reaches the O in frame 3, which makes that a V in frame 4.
cat >belt.rub <<'END'
4
1
O  7   O
c  >>>>=
=
END
printf '*RX*u=pRP' >turns.cube

mkdir cases
cp belt.rub cases
cat >cases/belts.yaml <<'END'
frames: 12
cases:
  - {name: crate-meets-printer, about: A crate rides to an O., program_file: belt.rub}
  - {name: crate-rests, program: "7\n=\n"}
END
cat >cases/printers.yaml <<'END'
cases:
  - {name: crate-beside, frames: 2, program: "O7\n==\n"}
END
suite=(--cases cases --golden golden)
rubecheck record "${suite[@]}" >/dev/null

flawed='rube --dialect legacy --no-quirk printer-turns-swinch'

# A playfield of 400 columns and 120 rows, with a crate that reaches an O at row 100, column 305.
awk 'BEGIN {
    for (row = 1; row < 100; row++) print "="
    printf "%300s7   O\n%300s>>>>=\n", "", ""
    for (row = 102; row <= 120; row++) printf "%400s\n", "="
}' >wide.rub
