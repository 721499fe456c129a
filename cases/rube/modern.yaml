# rube.c's rules on a cleaned file of any size.
tags: [modern]
language: rube
dialect: modern
cases:
  - name: crlf-is-a-line-end
    about: A file saved on Windows runs as the clean one does, in an area no wider.
    program: "~\r\n=\r\n"
    frames: 4

  - name: lone-cr-is-a-line-end
    about: A carriage return by itself starts a new row.
    program: "1\r\r=\r"
    frames: 2

  - name: bom-is-dropped
    about: A byte-order mark does not shift the first row, so the crate lands on the girder.
    program: "\uFEFF1\n\n=\n"
    frames: 2

  - name: trailing-blanks-are-dropped
    about: Blanks at a line's end do not widen the area, so the water stops after one column.
    program: "~    \n=\n"
    frames: 4

  - name: empty-last-lines-are-dropped
    about: >-
      Empty lines at the file's end do not deepen the area, so the crate falls one row and is gone.
    program: "1\n\n\n\n"
    frames: 3

  - name: last-line-gets-its-newline
    about: Without a last newline there is still an empty row below to fall into.
    program: "1"
    frames: 2

  - name: tab-is-one-blank
    about: A tab takes one cell, so the crate stands on the girder.
    program: "\t1\n =\n"
    frames: 1

  - name: non-ascii-character-is-one-blank
    about: A character of several bytes takes one cell, so the crate stands on the girder.
    program: "\u00e91\n =\n"
    frames: 1

  - name: size-makes-room
    about: With a size given, the crate falls further than the source reaches.
    program: |
      1
    frames: 5
    size: 2x5

  - name: size-never-cuts-the-source
    about: A size smaller than the source changes nothing.
    program: |
      1
      >>>>
    frames: 3
    size: 1x1

  - name: push-left-of-the-first-cell
    about: Nothing lies before the first cell, so each crate pushed out there is lost.
    tags: [modern, edge]
    program: |
      12)
      ===
    frames: 3

  - name: crates-outside-hold-up-others
    about: >-
      The crate pushed out of the lower row is an unseen support, so the upper dozer can push twice.
    tags: [modern, edge]
    program: |
      45)
      67)
      ===
    frames: 2

  - name: long-line-does-not-wrap
    about: A crate rides a belt across the 80th column.
    tags: [modern, beyond-80x25]
    program: |2
                                                                                    5
                                                                                  >>>>>>>>
    frames: 4

  - name: rows-are-not-joined
    about: A furnace in the 80th column does not reach the next row's first cell.
    tags: [modern, edge]
    program: |2
                                                                                     F
      =
    frames: 1

  - name: first-column-prints-once
    about: An 80-wide line does not make the first column run twice.
    tags: [modern, edge]
    program: |
      4
      1
      O
      c
      ================================================================================
    frames: 1
    output: "A"

  - name: rows-below-the-fiftieth-run
    about: A printer in the 54th row prints.
    tags: [modern, beyond-80x25]
    program: |
      x


















































      4
      2
      O
      c
      =
    frames: 1
    output: "B"

  - name: long-load-moves-as-one
    about: A dozer pushes a row of 90 crates.
    tags: [modern, beyond-80x25]
    program: |
      (012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789
      ==============================================================================================
    frames: 2
