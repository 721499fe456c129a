# Machines as the manual describes them.
language: rube2
dialect: manual
cases:
  - name: w-lifts
    about: A W moves the crate below it to the cell above.
    tags: [quirk]
    program: |2

      W
      1
      =
    frames: 2

  - name: m-lowers
    about: An M moves the crate above it to the cell below.
    tags: [quirk]
    program: |2
      1
      M

      =
    frames: 2

  - name: v-lifts-and-flips
    about: A V lifts a crate and becomes an A.
    tags: [quirk]
    program: |2

      V
      1
      =
    frames: 1

  - name: a-lowers-and-flips
    about: An A lowers a crate and becomes a V.
    tags: [quirk]
    program: |2
      1
      A

      =
    frames: 1

  - name: idle-swinch-stays
    about: A swinch with nothing to move does not flip.
    tags: [quirk]
    program: |2
      V A
    frames: 2

  - name: one-winch-in-a-step
    about: A crate passes one winch in each step.
    tags: [quirk]
    program: |2
      1
      M

      M

      =
    frames: 2

  - name: dozer-takes-a-crate-from-a-winch
    about: The push comes first, and the transfer is ignored.
    tags: [core]
    program: |2
      (1
      =M==

      ====
    frames: 1

  - name: winch-yields-its-cell
    about: A dozer enters the cell below, and the transfer is ignored.
    tags: [core]
    program: |2
       1
       M
      (
      ===
    frames: 1

  - name: winch-beats-a-belt
    about: A vertical transfer comes before a level one.
    tags: [quirk]
    program: |2

      W
      1
      >=
    frames: 1

  - name: belt-beats-a-gate
    about: A level transfer comes before a gate's diagonal one.
    tags: [quirk]
    program: |2
        1
      2 K
      >=5
        =
    frames: 1

  - name: gate-sends-less-left
    about: A lesser crate goes left.
    tags: [core]
    program: |2
       3
       K
      =5=
      ===
    frames: 1

  - name: gate-sends-more-right
    about: A greater crate goes right.
    tags: [core]
    program: |2
       8
       K
      =5=
      ===
    frames: 1

  - name: gate-needs-a-reference
    about: With no crate below, a gate does nothing.
    tags: [quirk]
    program: |2
       0
       K
      ===
    frames: 2

  - name: packer-adds
    about: The sum appears below, and falls in the next step.
    tags: [quirk]
    program: |2
      9+8
      = =

      ===
    frames: 2

  - name: unpacker-subtracts
    about: 2 less 7 is b.
    tags: [core]
    program: |2
      2-7
      = =
      ===
    frames: 1

  - name: packer-spares-a-girder
    about: A stationary object is never replaced.
    tags: [quirk]
    program: |2
      1+2
      ===
    frames: 2

  - name: packer-takes-only-crates
    about: A swinch is no operand.
    tags: [quirk]
    program: |2
      1+A
      = =
      ===
    frames: 2

  - name: replicators-copy-once-a-step
    about: A copy is not copied again until the next step.
    tags: [quirk]
    program: |2
      5
      :

      :

      =
    frames: 2

  - name: replicator-copies-up
    about: A . copies the crate below it.
    tags: [core]
    program: |2

      .
      5
      =
    frames: 1

  - name: furnace-spares-girders
    about: The crates burn, and the floor stays.
    tags: [quirk]
    program: |2
      1F2
      ===
    frames: 2

  - name: n-prints-the-crate-above
    about: An N prints in decimal.
    tags: [core]
    program: |2
      c
      N
    frames: 1
    output: "12"

  - name: c-prints-the-stack-above
    about: 4 on 1 on a C print A.
    tags: [quirk]
    program: |2
      4
      1
      C
    frames: 1
    output: "A"

  - name: c-ignores-its-sides
    about: Crates beside a C stay.
    tags: [quirk]
    program: |2
      4C1
      = =
    frames: 2

  - name: c-prints-nul
    about: Two zeros print a zero byte.
    tags: [quirk]
    program: |2
      0
      0
      C
    frames: 1
    output: "\x00"

  - name: input-stacks-below
    about: An I puts the halves of a byte below it, the high on the low.
    tags: [quirk]
    program: |2
      I


      =
    input: "A"
    frames: 1

  - name: input-waits-for-room
    about: The second byte is not read while the first is in the way.
    tags: [quirk]
    program: |2
      I


      =
    input: "AB"
    frames: 2

  - name: input-is-dealt-in-scan-order
    about: "Three I get a byte each: left to right, then top to bottom."
    tags: [quirk]
    program: |2
        I I
      I

        = =
      =
    input: "123"
    frames: 1

  - name: input-starts-over
    about: After the last I, the first gets the next byte.
    tags: [quirk]
    program: |2
      I I


      C C
    input: "abcde"
    frames: 4
    output: "abcd"
