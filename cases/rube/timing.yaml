# Rules read the frame before, never the half-made one. What arrives in a step acts in the next, and
# what leaves still acts.
language: rube
dialect: legacy
cases:
  - name: new-winch-lifts-right-a-step-later
    about: The copied `W` appears in frame 1, and the 5 reaches its upper right in frame 2.
    tags: [edge]
    program: |2
       W
       :

      5
      =
    frames: 2

  - name: new-winch-lifts-left-a-step-later
    about: The copied `W` appears in frame 1, and the 5 reaches its upper left in frame 2.
    tags: [edge]
    program: |2
       W
       :

        5
        =
    frames: 2

  - name: new-winch-lowers-right-a-step-later
    about: The copied `M` appears in frame 1, and the 5 reaches its lower right in frame 2.
    tags: [edge]
    program: |2
       M
      5:
      =

        =
    frames: 2

  - name: new-winch-lowers-left-a-step-later
    about: The copied `M` appears in frame 1, and the 5 reaches its lower left in frame 2.
    tags: [edge]
    program: |2
       M
       :5
        =

      =
    frames: 2

  - name: new-packer-adds-right-a-step-later
    about: The copied `+` appears in frame 1, and the 7 on its right in frame 2.
    tags: [edge]
    program: |2
       +
       :

      34
      ===
    frames: 2

  - name: new-packer-adds-left-a-step-later
    about: The copied `+` appears in frame 1, and the 7 on its left in frame 2.
    tags: [edge]
    program: |2
       +
       :

       43
      ===
    frames: 2

  - name: new-unpacker-subtracts-right-a-step-later
    about: The copied `-` appears in frame 1, and the 5 on its right in frame 2.
    tags: [edge]
    program: |2
       -
       :

      72
      ===
    frames: 2

  - name: new-unpacker-subtracts-left-a-step-later
    about: The copied `-` appears in frame 1, and the 5 on its left in frame 2.
    tags: [edge]
    program: |2
       -
       :

       27
      ===
    frames: 2

  - name: new-winch-up-takes-no-crate
    about: >-
      The lower 5 has an equal crate two up and two right, but the `W` has only just arrived, so it
      stays.
    tags: [edge]
    program: |2
      W
      :  5
         =
       5
       =
    frames: 1

  - name: new-winch-down-takes-no-crate
    about: >-
      The upper 5 has an equal crate two down and two left, but the `M` has only just arrived, so it
      stays.
    tags: [edge]
    program: |2
       M
       :5
        =
      5
      =
    frames: 1

  - name: new-gate-sorts-nothing
    about: The `K` is lowered into the cell that the 5 falls into. The 5 is lost, not sorted.
    tags: [edge]
    program: |2
      K
       M5


      ====
    frames: 1

  - name: new-belt-carries-nothing
    about: The `>` is lowered into the cell that the 5 falls into. The 5 is lost, not carried.
    tags: [edge]
    program: |2
      >
       M5

      ====
    frames: 1

  - name: new-replicator-copies-nothing
    about: The `;` is lowered into the cell that the 5 falls into. The 5 is lost, not copied.
    tags: [edge]
    program: |2
      ;
       M5


      ====
    frames: 1

  - name: new-killer-on-the-right-waits
    about: The copied `C` appears on the right of the 5 in frame 1, and takes it in frame 2.
    tags: [edge]
    program: |2
       C
       :
      5
      =
    frames: 2

  - name: new-killer-on-the-left-waits
    about: The copied `C` appears on the left of the 5 in frame 1, and takes it in frame 2.
    tags: [edge]
    program: |2
      C
      :
       5
       =
    frames: 2

  - name: new-furnace-waits
    about: The lowered `F` appears in frame 1, and burns the letters in frame 2.
    tags: [edge]
    program: |2+
      F
       Mx
       x


    frames: 2

  - name: new-girder-does-not-turn-a-right-dozer
    about: A girder arrives on the right of the falling dozer, too late to turn it.
    tags: [edge]
    program: |2
       =
       :
      (

      ==
    frames: 1

  - name: new-girder-does-not-turn-a-left-dozer
    about: A girder arrives on the left of the falling dozer, too late to turn it.
    tags: [edge]
    program: |2
      =
      :
       )

      ==
    frames: 1

  - name: new-wall-does-not-turn-a-right-dozer
    about: A crumble wall arrives on the right of the falling dozer, too late to turn it.
    tags: [edge]
    program: |2
       *
       :
      (

      ==
    frames: 1

  - name: new-wall-does-not-turn-a-left-dozer
    about: A crumble wall arrives on the left of the falling dozer, too late to turn it.
    tags: [edge]
    program: |2
      *
      :
       )

      ==
    frames: 1

  - name: new-signal-does-not-turn-a-right-dozer
    about: The `,` arrives as the dozer drives right under it, too late to turn it.
    tags: [edge]
    program: |2
       ,
       :

      (
      ==
    frames: 1

  - name: new-signal-does-not-turn-a-left-dozer
    about: The `,` arrives as the dozer drives left under it, too late to turn it.
    tags: [edge]
    program: |2
      ,
      :

       )
      ==
    frames: 1

  - name: new-ramp-removes-a-stalled-dozer-a-step-later
    about: A ramp arrives behind the waiting dozer in frame 2, and the dozer goes in frame 3.
    tags: [edge]
    program: |2
      /
      :

      :(
        x
      ===
    frames: 3

  - name: crate-is-copied-as-it-is-taken
    about: The `;` copies the 5 in the step in which the swinch takes it away.
    tags: [edge]
    program: |2
      5A
      ;

      ===
    frames: 1

  - name: low-crate-is-printed-as-it-is-taken
    about: The swinch takes the 1, and the A is printed all the same.
    tags: [edge]
    program: |2
      4
      1A
      O
      c
      ===
    frames: 1
    output: "A"

  - name: high-crate-is-printed-as-it-is-taken
    about: The swinch takes the 4, and the A is printed all the same.
    tags: [edge]
    program: |2
      4A
      1
      O
      c
      ===
    frames: 1
    output: "A"

  - name: used-up-row-turns-a-right-dozer
    about: >-
      The packer uses up both crates, and the dozer still feels the girder on the right through
      them.
    tags: [edge]
    program: |2
       +
      (34=
      ====
    frames: 1

  - name: used-up-row-turns-a-left-dozer
    about: >-
      The packer uses up both crates, and the dozer still feels the girder on the left through them.
    tags: [edge]
    program: |2
        +
      =43)
      ====
    frames: 1

  - name: row-is-pushed-right-as-its-floor-falls
    about: The 5 drops away in this step, but it supported the 1 before it, so the row moves right.
    tags: [edge]
    program: |2
      (12
      =5==

      ====
    frames: 1

  - name: row-is-pushed-left-as-its-floor-falls
    about: The 5 drops away in this step, but it supported the 1 before it, so the row moves left.
    tags: [edge]
    program: |2
       21)
      ==5=

      ====
    frames: 1

  - name: burning-killer-takes-a-crate-on-its-right
    about: The `C` burns, and the 5 on its right goes in the same step.
    tags: [edge]
    program: |2
      FC5
        =
    frames: 1

  - name: burning-killer-takes-a-crate-on-its-left
    about: The `C` burns, and the 5 on its left goes in the same step.
    tags: [edge]
    program: |2
      5CF
      =
    frames: 1

  - name: burning-killer-takes-a-crate-below
    about: The `C` burns, and the 5 under it goes in the same step.
    tags: [edge]
    program: |2
      CF
      5
      =
    frames: 1

  - name: dozer-in-column-80-sees-the-old-column-1
    about: >-
      Column 1 has been run, and holds the arriving dozer, by the time that column 80 is. The dozer
      still leaves its old cell.
    tags: [edge]
    program: "\
      \                                                                              ( \
      \                                                                              ==\
       =\n"
    frames: 2

  - name: dozer-in-column-80-follows-another
    about: >-
      Both dozers land together, on either side of the edge. The leader has gone by the time that
      column 80 is run, and the other is lost all the same.
    tags: [edge]
    program: "\
      \                                                                               (\
       (                                                                               \
      \                                                                               =\
       ==\n"
    frames: 2

  - name: unseen-crate-pushes-a-crate-that-is-leaving
    about: >-
      The packer uses up the 7 in column 1. It is still part of the row that starts with the unseen
      5, so a copy arrives in column 2.
    tags: [edge]
    program: |2
      +C                                                                           (
      57)                                                                          =
      6)=
      ==
    frames: 2

  - name: falling-crate-is-not-pushed-across-the-edge
    about: >-
      The 5 in column 1 has fallen by the time that column 80 is run. It is not its own support, so
      nothing arrives there.
    tags: [edge]
    program: "\
      \                                                                                \
       5)                                                                              \
      \ =                                                                              \
       =\n"
    frames: 1

  - name: filled-gap-passes-no-push-across-the-edge
    about: >-
      A crate has arrived in the gap by the time that column 80 is run, but the 1 is not pushed
      there.
    tags: [edge]
    program: "\
      \ 2                                                                              \
       1 3)                                                                            \
       ====\n"
    frames: 1

  - name: girder-is-felt-across-the-edge-before-it-is-run
    about: The dozer turns at a girder in column 79, which the first step has not yet written.
    tags: [edge]
    program: "\
      \                                                                              =1\
       2)                                                                             =\
       ==\n"
    frames: 1

  - name: second-sweep-sees-the-floor-of-a-right-dozer
    about: >-
      In step 2 the 5 falls from under the waiting dozer. Column 1 is run twice, and both runs see
      the 5, so the dozer stays.
    tags: [edge]
    program: "\
       (                                                                               \
      \ x                                                                              \
       5                                                                               \
       6                                                                               \
      \                                                                                \
      \                                                                                \
       =\n"
    frames: 2

  - name: second-sweep-sees-the-floor-of-a-left-dozer
    about: >-
      In step 2 the 5 falls from under the waiting dozer. Column 1 is run twice, and both runs see
      the 5, so the dozer stays.
    tags: [edge]
    program: "\
       )                                                                              x\
      \                                                                                \
       5                                                                               \
       6                                                                               \
      \                                                                                \
      \                                                                                \
       =\n"
    frames: 2

  - name: second-sweep-sees-the-dozer-under-a-right-dozer
    about: >-
      In step 2 the lower dozer turns to face the same way as the upper. Both runs of column 1 see
      it unturned, so the upper one stays.
    tags: [edge]
    program: "\
       (                                                                               \
      \ x                                                                             =\
       (=                                                                              \
       =\n"
    frames: 2

  - name: second-sweep-sees-the-dozer-under-a-left-dozer
    about: >-
      In step 2 the lower dozer turns to face the same way as the upper. Both runs of column 1 see
      it unturned, so the upper one stays.
    tags: [edge]
    program: "\
       )                                                                              x\
      \                                                                               =\
       )=                                                                              \
       =\n"
    frames: 2

  - name: new-ramp-across-the-edge-waits
    about: >-
      A ramp arrives in column 1, behind the dozer that waits in column 80. The dozer is still there
      in that frame.
    tags: [edge]
    program: "\
       /                                                                               \
       :                                                                               \
      \                                                                               )\
       :                                                                             x \
      \                                                                              ==\
       =\n"
    frames: 2
