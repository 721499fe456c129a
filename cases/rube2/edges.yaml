# The last row and column, and what lies beyond.
language: rube2
dialect: legacy
cases:
  - name: last-row-is-erased
    about: A girder in the last row is shown in frame 0 only.
    tags: [edge]
    size: 6x3
    program: |2
      =

      =
    frames: 1

  - name: last-column-is-erased
    about: A girder in the last column is shown in frame 0 only.
    tags: [edge]
    size: 6x3
    program: |2
      =    =
    frames: 1

  - name: last-row-does-not-run
    about: An N in the last row prints nothing.
    tags: [edge]
    size: 6x3
    program: |2

      7
      N
    frames: 1

  - name: last-column-does-not-run
    about: A furnace in the last column burns nothing.
    tags: [edge]
    size: 6x3
    program: |2
          =F
    frames: 1

  - name: floor-in-the-last-row-gives-way
    about: A crate rests for one step, then falls into the last row and is erased.
    tags: [edge]
    size: 6x3
    program: |2

      1
      =
    frames: 3

  - name: crate-falls-out
    about: A crate is seen in the last row for one frame.
    tags: [edge]
    size: 6x3
    program: |2
      1
    frames: 3

  - name: stack-of-two-falls-out
    about: The upper crate pushes the lower out through the bottom.
    tags: [edge]
    size: 6x4
    program: |2
      1
      2
    frames: 4

  - name: dozer-leaves-on-the-right
    about: A dozer dives into the last column, where the floor has been erased, and is gone.
    tags: [edge]
    size: 6x4
    program: |2
         (
      ======
    frames: 3

  - name: dozer-leaves-on-the-left
    about: A dozer that drives off the left side is gone.
    tags: [edge]
    size: 6x4
    program: |2
       )
      ==
    frames: 2

  - name: crates-ride-off-the-left-side
    about: Crates leave through the left side one at a time.
    tags: [edge]
    size: 6x5
    program: |2
      12
      <<
    frames: 3

  - name: crate-in-the-margin-is-felt
    about: A crate that has dived into the left margin is there for a frame, and a C prints it.
    tags: [edge]
    program: |2
      4)
      C1
      ==
    frames: 2
    output: "A"

  - name: crate-is-lifted-out
    about: An M in the first row lifts its crate out of the playfield.
    tags: [edge]
    program: |2
      M
      1
      =
    frames: 1

  - name: crate-is-lowered-into-the-last-row
    about: A crate that is winched into the last row is erased without being seen there.
    tags: [edge]
    size: 6x3
    program: |2
      1
      W
    frames: 1

  - name: gate-sends-a-crate-out
    about: A gate in the first column moves its crate into the margin.
    tags: [edge]
    program: |2
      1
      K
      5
      =
    frames: 1

  - name: default-height
    about: "The playfield has 22 rows: a girder in the 21st stays, and one in the 22nd is erased."
    tags: [edge]
    program: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n=\n =\n"
    frames: 2

  - name: default-width
    about: >-
      The playfield has 80 columns: a girder in the 79th stays, and one in the 80th is erased.
    tags: [edge]
    program: |2
                                                                                    ==
    frames: 1

  - name: larger-playfield
    about: A size of 100x30 makes room for more.
    tags: [edge]
    size: 100x30
    program: |2
                                                                                                (
                                                                                                ====
    frames: 2

  - name: sum-in-the-margin-becomes-a-crate
    about: >-
      The 1 dives into the margin and is added to the 2. The sum replaces a dozer, and dives out as
      that would have. There it settles as a crate, which the C prints.
    tags: [edge]
    program: |2
      1)
      +2
       )
      C5
      ==
    frames: 3

  - name: packer-in-the-margin-does-not-run
    about: >-
      The e dives into the margin, and with the D makes a +, which the belt takes out as well. It
      does nothing there.
    tags: [edge]
    program: |2
      e)
      +D
       =
      <
    frames: 3

  - name: stray-in-the-margin-takes-no-turn
    about: >-
      The x is pushed into the left margin, where it does not act, and the dozer follows it out.
    tags: [edge]
    program: |2
      x)
      ==
    frames: 2

  - name: last-column-is-not-settled
    about: >-
      The rocket dives into the last column, where it is not settled. So it is still falling when
      the x pushes it, and goes down.
    tags: [edge]
    size: 4x6
    program: |2
        =
      5x^
      >==
    frames: 2

  - name: reflector-in-the-last-column-does-not-turn
    about: The comma is erased before anything moves, so the dozer dives into the last column.
    tags: [edge]
    size: 4x5
    program: |2
         ,
        (
      ===
    frames: 1

  - name: unpacker-takes-a-crate-from-the-margin
    about: The 7 dives into the left margin, and the - takes the 2 from it there, leaving a 5.
    tags: [edge]
    program: |2
      7)
      -2
      ==
    frames: 2

  - name: push-left-just-above-the-last-row
    about: >-
      The ( falls into the last row, so the ) cannot dive there. It pushes the ( in its old cell
      instead, and takes that cell.
    tags: [edge]
    size: 5x3
    program: |2

       ()
        =
    frames: 1

  - name: push-right-just-above-the-last-row
    about: >-
      The ) falls into the last row, so the ( cannot dive there. It pushes the ) in its old cell
      instead, and takes that cell.
    tags: [edge]
    size: 5x3
    program: |2

       ()
       =
    frames: 1
