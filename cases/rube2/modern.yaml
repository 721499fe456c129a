# The original's rules on a cleaned file, without its limits.
language: rube2
dialect: modern
cases:
  - name: crlf-is-a-line-end
    about: With CRLF line ends the cell below the replicator is free.
    tags: [edge]
    program: "1\r\n:\r\n\r\n=\r\n"
    frames: 2

  - name: cr-is-a-line-end
    about: A CR with no LF ends a line.
    tags: [edge]
    program: "1\r\r=\r"
    frames: 2

  - name: bom-is-dropped
    about: A BOM does not shift the first row.
    tags: [edge]
    program_file: bytes/bom-is-dropped.rub
    frames: 2

  - name: utf16-is-decoded
    about: A UTF-16 file runs as its text does.
    tags: [edge]
    program_file: bytes/utf16-is-decoded.rub
    frames: 2

  - name: tab-is-empty
    about: A tab is one empty cell, which a crate falls into.
    tags: [edge]
    program: "1\n\t=\n=\n"
    frames: 2

  - name: last-byte-is-loaded-once
    about: A missing last newline changes nothing.
    tags: [edge]
    program: "1\n="
    frames: 1

  - name: last-row-runs
    about: A floor in the last row stays, and an N there prints.
    tags: [edge]
    size: 6x3
    program: |2

      7
      N=
    frames: 2
    output: "77"

  - name: last-column-runs
    about: A crate in the last column falls and lands.
    tags: [edge]
    size: 6x4
    program: |2
           1

           =
    frames: 2

  - name: playfield-grows-wider
    about: A source of 94 columns is loaded whole.
    tags: [edge]
    program: |2
                                                                                                (
                                                                                                ====
    frames: 2

  - name: playfield-grows-taller
    about: A source of 26 rows is loaded whole.
    tags: [edge]
    program: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n1\n\n=\n"
    frames: 2

  - name: size-is-a-minimum
    about: A size smaller than the source loses nothing.
    tags: [edge]
    size: 4x1
    program: |2
      1=======2
      =========
    frames: 1

  - name: rocket-leaves-the-top
    about: A rocket that leaves the playfield disappears.
    tags: [edge]
    program: |2

      ^
    frames: 3

  - name: stack-falls-out
    about: A stack of four falls out through the bottom, one crate in each step.
    tags: [edge]
    size: 6x4
    program: |2
      1
      2
      3
      4
    frames: 5

  - name: row-is-pushed-out
    about: Crates that are pushed off the side disappear.
    tags: [edge]
    size: 6x3
    program: |2
      123)
      ====
    frames: 4

  - name: train-leaves-on-the-right
    about: Dozers in line drive off the right side one after the other.
    tags: [edge]
    size: 5x3
    program: |2
         ((
      =====
    frames: 3

  - name: output-has-no-limit
    about: Forty N print 2160 bytes.
    tags: [edge]
    program: |2
      ffffffffffffffffffffffffffffffffffffffff
      NNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNN
    frames: 27

  - name: winches-are-the-originals
    about: W still lowers.
    tags: [quirk]
    program: |2
      1
      W

      =
    frames: 1

  - name: input-goes-beside
    about: An I puts the high half of a byte on its left and the low half on its right.
    tags: [quirk]
    program: |2
       I
      = =
    input: "A"
    frames: 2

  - name: input-is-lost-without-room
    about: The second byte finds both sides full, and is lost.
    tags: [quirk]
    program: |2
       I
      = =
    input: "AB"
    frames: 2

  - name: each-i-takes-a-byte
    about: Two I take two bytes in one step, in reading order.
    tags: [quirk]
    program: |2
       I   I
      = = = =
    input: "Az"
    frames: 1
