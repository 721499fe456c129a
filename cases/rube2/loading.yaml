# From the file's bytes to frame 0.
language: rube2
dialect: legacy
cases:
  - name: last-byte-is-doubled
    about: A file with no newline at its end has its last character loaded twice.
    tags: [edge]
    program: "1\n="
    frames: 1

  - name: doubled-crate
    about: The double of a last crate is a crate too.
    tags: [edge]
    program: "7"
    frames: 1

  - name: last-blank-is-doubled-unseen
    about: A blank at the end hides the doubling.
    tags: [edge]
    program: "1\n= "
    frames: 1

  - name: only-a-newline
    about: A file of one newline is an empty playfield.
    tags: [edge]
    program: "\n"
    frames: 1

  - name: long-line-is-cut
    about: What lies past the width is dropped, and does not wrap.
    tags: [edge]
    size: 6x4
    program: |2
      1=======2
      =
    frames: 1

  - name: full-line-does-not-wrap
    about: A line that exactly fills the width is followed by the next line.
    tags: [edge]
    size: 6x4
    program: |2
      ======
      =
    frames: 1

  - name: extra-lines-are-cut
    about: Lines past the height are dropped.
    tags: [edge]
    size: 6x3
    program: |2
      =
      =
      =
      =
      =
      =
    frames: 1

  - name: last-extra-line-needs-no-newline
    about: Lines past the height are dropped, even if the file ends in the middle of one.
    tags: [edge]
    size: 6x3
    program: "=\n\n\n1\n23"
    frames: 1

  - name: cr-is-pushed
    about: "A CR is an invisible object: a dozer pushes it, and it pushes the crate."
    tags: [edge]
    program: "(\r1\n======\n"
    frames: 1

  - name: cr-blocks-a-replicator
    about: A CR fills the cell below a replicator, so nothing is copied.
    tags: [edge]
    program: "1\r\n:\r\n\r\n=\r\n"
    frames: 2

  - name: cr-does-not-end-a-line
    about: With CR alone for line ends, the file is one row.
    tags: [edge]
    program: "=\r=\r=\n"
    frames: 1

  - name: tab-is-one-object
    about: A tab takes one cell and holds up the crate on it.
    tags: [edge]
    program: "1\n\t=\n=\n"
    frames: 2

  - name: nul-is-an-object
    about: A zero byte takes one cell and holds up the crate on it.
    tags: [edge]
    program: "1\n\0=\n=\n"
    frames: 2

  - name: bom-shifts-the-first-row
    about: The three bytes of a BOM move the first row right.
    tags: [edge]
    program_file: bytes/bom-shifts-the-first-row.rub
    frames: 2

  - name: utf8-character-is-two-objects
    about: An accented letter takes a cell for each of its bytes.
    tags: [edge]
    program: "é1\n===\n"
    frames: 1

  - name: high-byte-sends-a-gate-right
    about: A byte over 127 is negative, so under a gate it is less than any crate.
    tags: [edge]
    program_file: bytes/high-byte-sends-a-gate-right.rub
    frames: 1
