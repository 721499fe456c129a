# The rows that the manual lists as implemented, as the manual describes them.
tags: [manual]
language: rube
dialect: manual
cases:
  - name: space-lets-everything-pass
    about: A dozer drives through empty cells, and a crate falls through them.
    program: |
      (    3
      ====
           =
    frames: 2

  - name: crates-are-pushed-both-ways
    about: Each dozer pushes the crate that it bumps, and a crate is a surface for another.
    program: |2
              2
      (7   8) 1
      =========
    frames: 1

  - name: dozer-pushes-a-dozer
    about: A dozer that bumps another going its way pushes it, crate and all. Neither is lost.
    program: |
      ((4    5))
      ==========
    frames: 2

  - name: dozer-rests-on-a-dozer
    about: A dozer is a surface, even for one that faces the same way and cannot move.
    program: |
      (x
      (x
      ==
    frames: 2

  - name: dozers-head-on-wait
    about: Two dozers that want the same cell both stay where they are.
    program: |
      (   )
      =====
    frames: 3

  - name: falling-dozer-does-no-work
    about: A dozer in the air only falls. It pushes no crate and turns at no girder.
    program: |
      (1  (=
       =
      =   =
    frames: 1

  - name: girder-turns-and-bears
    about: A girder turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( = )=
      =======
    frames: 3

  - name: furnace-kills-from-every-side
    about: A crate, a dozer and a girder next to a furnace are gone after one step.
    program: |2
       1
      (F=
      =
    frames: 1

  - name: ramps-lift-dozers
    about: A dozer that bumps either ramp goes on one row higher.
    program: |2

      (/==   ==\)
      ==       ==
    frames: 2

  - name: belts-turn-dozers
    about: A dozer turns at a belt of either kind.
    program: |
      ( >  < )
      ========
    frames: 3

  - name: belts-carry-crates-not-dozers
    about: The crates ride their belts. The dozer drives against its belt as on a girder.
    program: |
      1     2  (
      >>> <<<  <<<
    frames: 2

  - name: replicator-turns-and-bears
    about: A replicator turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( : )=
      =======
    frames: 3

  - name: replicator-copies-a-dozer
    about: A replicator copies the dozer on top of it into the cell below.
    program: |
      (x
      :

      =
    frames: 1

  - name: idle-replicator-spoils-nothing
    about: With nothing to copy, a replicator lets a belt deliver into the cell below it.
    program: |2
       :
      6
      >=
    frames: 1

  - name: special-replicator-turns-and-bears
    about: A special replicator turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( ; )=
      =======
    frames: 3

  - name: upside-down-replicator-turns-and-bears
    about: An upside-down replicator turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( . )=
      =======
    frames: 3

  - name: special-replicators-copy-only-crates
    about: Both special replicators copy the crate, down and up, and neither copies the girder.
    program: |
      3 =
      ; ; . .
          4 =
      =   =
    frames: 1

  - name: turn-signal-turns-and-replicates
    about: Under a turn signal one dozer turns back while its copy drives on.
    program: |2
         ,
       (
      ======
    frames: 3

  - name: turn-signal-is-no-surface
    about: A crate and a dozer fall past turn signals.
    program: |
      1 (
      , ,

      = =
    frames: 1

  - name: crumble-wall-breaks-when-hit
    about: The wall is gone in the step of the hit, and the dozer has turned.
    program: |2
       (*  *)
      ========
    frames: 1

  - name: crumble-wall-ignores-a-departure
    about: A dozer driving away leaves the wall standing, with its crate on top.
    program: |
      4
      *(
      ====
    frames: 2

  - name: output-turns-and-bears
    about: An output turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( O )=
      =======
    frames: 3

  - name: output-prints-a-byte
    about: With a b below, two crates print as a decimal number.
    program: |
      2
      a
      O
      b
      =
    frames: 1
    output: "42 "

  - name: output-prints-a-character
    about: With a c below, two crates print as a character.
    program: |
      5
      2
      O
      c
      =
    frames: 1
    output: "R"

  - name: output-without-a-mode-keeps-its-crates
    about: With no b or c below, nothing is printed or used up.
    program: |
      5
      2
      O
      =
    frames: 1
    output: ""

  - name: output-stays-an-output
    about: A crate beside an output does not change it.
    program: |
      3O
      ==
    frames: 2

  - name: gate-turns-and-bears
    about: >-
      With no reference crate, a gate turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( K )=
      =======
    frames: 3

  - name: gate-sorts-crates
    about: >-
      The lesser crate lands left of its reference. The equal and the greater land on the right.
    program: |2
       2   6   9
       K   K   K
       6   6   6
      === === ===
    frames: 1

  - name: gate-waits-for-room
    about: A crate stays on the gate while its landing place is taken.
    program: |2
       2
       K
      =6
      ===
    frames: 2

  - name: winch-up-turns-and-bears
    about: A winch up turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( W )=
      =======
    frames: 3

  - name: winch-up-moves-crates
    about: Each crate goes across its winch to the girder above in one step, leaving no copy.
    program: |2

       W= =W
      1     2
      =     =
    frames: 2

  - name: winch-down-turns-and-bears
    about: A winch down turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( M )=
      =======
    frames: 3

  - name: winch-down-moves-crates
    about: Each crate goes across its winch to the girder below in one step, leaving no copy.
    program: |
      1       2
      =M     M=

        =   =
    frames: 2

  - name: winches-move-only-crates
    about: A winch leaves a girder or a letter where it is.
    program: |2

       W  x
      =    M


    frames: 2

  - name: swinch-up-turns-and-bears
    about: A swinch up turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( V )=
      =======
    frames: 3

  - name: swinch-down-turns-and-bears
    about: A swinch down turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( A )=
      =======
    frames: 3

  - name: swinches-move-and-switch
    about: The V lifts its crate and becomes an A. The A lowers its crate and becomes a V.
    program: |2

      1V   2A
      =    =
             =
    frames: 1

  - name: swinch-waits-for-room
    about: With its landing place taken, a swinch keeps its state and the crate stays.
    program: |2
        =
      1V
      =
    frames: 2

  - name: packer-turns-and-bears
    about: A packer turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( + )=
      =======
    frames: 3

  - name: unpacker-turns-and-bears
    about: An unpacker turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( - )=
      =======
    frames: 3

  - name: packer-adds
    about: >-
      9 and c make 5, modulo 16.
    program: |2
       +
      9c
      ===
    frames: 1

  - name: unpacker-takes-the-far-crate-from-the-near
    about: >-
      The crate under the unpacker is the one subtracted from. 7 less 3 is 4, and 3 less 7 is c.
    program: |2
       -   -
      37  73
      === ===
    frames: 1

  - name: crate-killer-kills-crates
    about: Crates on and beside a C are destroyed.
    program: |2
       1
      2C3
      ===
    frames: 1

  - name: crate-killer-bears-dozers
    about: A dozer drives over a C unharmed.
    program: |
      (
      =C==
    frames: 3

  - name: dozer-killer-kills-on-a-bump
    about: A dozer that reaches a D from either side is destroyed.
    program: |
      ( D )
      =====
    frames: 2

  - name: dozer-killer-kills-on-top
    about: A dozer that drives onto a D is destroyed.
    program: |
      (
      =D==
    frames: 2

  - name: dozer-killer-bears-crates
    about: Crates on and beside a D are unharmed.
    program: |2
       1
      2D
      ==
    frames: 2

  - name: pushed-crate-burns-at-once
    about: >-
      A crate pushed leftwards next to a furnace burns in that step, as one pushed rightwards does.
    program: |
      F 1)  (2 F
       ========
    frames: 1

  - name: crate-pushed-out-is-gone
    about: A crate pushed off the left edge is gone, and does not block the dozer's next push.
    program: |2

      12)
      ===
    frames: 2

  - name: load-against-a-machine-turns-the-dozer
    about: A dozer turns when its crates are stopped by anything that would turn it.
    program: |2
       (12K
      =====
    frames: 2

  - name: load-against-a-crumble-wall-turns-a-dozer
    about: A crumble wall turns a dozer through its crate, and does not break.
    program: |2
      (5*
      ===
    frames: 1

  - name: dozer-on-a-crate-killer-turns
    about: A C is a surface for a dozer, which can turn on it.
    program: |2
      (=
      C
    frames: 1

  - name: crate-is-pushed-off-a-dozer-killer
    about: A D is a surface for a crate, so the crate can be pushed along it.
    program: |2
      (5
      =D=
    frames: 1

  - name: dozer-falls-past-a-turn-signal
    about: A turn signal is no surface, so a dozer that faces text drops past it.
    program: |2
      (x
      ,

      =
    frames: 1

  - name: gate-without-a-reference-keeps-its-crate
    about: With a girder in place of a crate below the K, the 5 stays on top.
    program: |2
       5
       K
       =
    frames: 2

  - name: lesser-crate-leaves-the-gate
    about: The 2 is taken off the K as it lands left of the 8.
    program: |2
       2
       K
       8=
      ===
    frames: 1

  - name: swinch-waits-for-room-on-the-left
    about: >-
      The place up and to the left is taken, so the V keeps the crate on its right and does not
      flip.
    program: |2
       =
        V5
         =
    frames: 1

  - name: dozer-drives-off-a-packer
    about: A packer bears a dozer, which drives off it and then falls.
    program: "(\n+\n"
    frames: 2

  - name: crate-is-pushed-off-an-unpacker
    about: An unpacker bears a crate, so a dozer can push it.
    program: "(1\n=-\n"
    frames: 2

  - name: packer-uses-only-two-crates
    about: The two crates become a 2, and the girder behind them stays.
    program: " +\n 11=\n"
    frames: 1

  - name: unpacker-uses-only-two-crates
    about: The two crates become a 0, and the girder behind them stays.
    program: " -\n 11=\n"
    frames: 1

  - name: dozer-leaves-from-a-crate-killer
    about: A crate killer bears the dozer, which drives out over the left border.
    program: ")\nC\n"
    frames: 1

  - name: dozer-falls-out
    about: A dozer with nothing below it falls out of the playfield.
    program: "(\n"
    frames: 2

  - name: swinch-lowers-beside-a-girder-on-the-right
    about: The girder is past the cell that the 1 is lowered into, so the swinch acts and flips.
    program: "1A\n   =\n"
    frames: 1

  - name: swinch-lowers-beside-a-girder-on-the-left
    about: The girder bears the 1, and is not in its way, so the swinch lowers it and flips.
    program: " A1\n  =\n"
    frames: 1

  - name: swinch-lifts-beside-a-girder
    about: The girder is past the cell that the 1 is lifted into, so the swinch acts and flips.
    program: "=\n  V1\n"
    frames: 1

  - name: swinch-lifts-under-a-girder
    about: The girder is above the cell that the 1 is lifted into, so the swinch acts and flips.
    program: "=\n\n V1\n"
    frames: 1

  - name: swinch-lifts-whatever-is-below
    about: A crate below and to the left does not stop the swinch from lifting the other and flipping.
    program: "\n V1\n1\n"
    frames: 1

  - name: swinch-lifts-nothing-out
    about: There is no cell above the first row, so the 1 falls and the swinch does not flip.
    program: "1V\n"
    frames: 1
