# The rows that the manual plans. It gives a name and four columns; the rest is our definition.
tags: [manual]
language: rube
dialect: manual
cases:
  - name: input-reads-a-character
    about: A dozer bumps an I with a c below. The byte appears as two crates, high one on top.
    program: |2


      (I
      =c
      ==
    frames: 1
    input: "Z"

  - name: input-reads-a-number
    about: With a b below, the I reads a decimal number, skipping what comes before it.
    program: |2


      (I
      =b
      ==
    frames: 1
    input: " 171\n"

  - name: input-number-wraps
    about: A number is read modulo 256, so 300 is 2c.
    program: |2


      (I
      =b
      ==
    frames: 1
    input: "300"

  - name: input-from-the-right
    about: A dozer going left works an I just the same.
    program: |2


      I)
      c=
      ==
    frames: 1
    input: "\u00ff"

  - name: input-at-its-end-makes-nothing
    about: At the end of input the dozer turns, and no crates appear.
    program: |2


      (I
      =c
      ==
    frames: 2

  - name: input-needs-a-bump
    about: An I that no dozer bumps reads nothing.
    program: |2


      I
      c
      =
    frames: 2
    input: "Z"

  - name: input-waits-for-room
    about: An I is a surface. With a crate on it, it reads nothing, so the next I gets the byte.
    program: |2

       7
      (I (I
      =c =c
      == ==
    frames: 1
    input: "Z"

  - name: inputs-read-in-column-order
    about: Of two I's bumped in one step, the one further left reads first, even if lower.
    program: |2


         (I
      (I =c
      =c ==
      ==
    frames: 1
    input: "AB"

  - name: scale-turns-and-bears
    about: A scale turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( T )=
      =======
    frames: 3

  - name: door-turns-and-bears
    about: A door turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( | )=
      =======
    frames: 3

  - name: loaded-scale-opens-a-door
    about: With a crate on the scale above it, a door lets a dozer through, either way.
    program: |2
        1      1
        T      T
      ( |      | )
      ============
    frames: 2

  - name: empty-scale-keeps-a-door-shut
    about: With nothing on the scale, the door turns the dozer.
    program: |2
        T
      ( |
      =====
    frames: 3

  - name: blocked-door-turns-a-dozer
    about: An open door with no room behind it turns the dozer.
    program: |2
       1
       T
      (|=
      ===
    frames: 1

  - name: input-needs-both-cells-empty
    about: With the upper of its two cells taken, an I reads nothing.
    program: |2
       =

      (I
      =c
      ==
    input: "Z"
    frames: 1
