# The four borders of the area, flat addresses, and large playfields.
language: rube
dialect: legacy
cases:
  - name: crate-falls-out-of-the-bottom
    about: The 5 is seen on the row after the last line, and then is gone.
    tags: [edge]
    program: |2
      5 =
    frames: 2

  - name: right-dozer-falls-out-of-the-bottom
    about: The `(` is seen on the row after the last line, and then is gone.
    tags: [edge]
    program: |2
       (
    frames: 2

  - name: left-dozer-falls-out-of-the-bottom
    about: The `)` is seen on the row after the last line, and then is gone.
    tags: [edge]
    program: |2
       )
    frames: 2

  - name: water-stops-at-the-bottom
    about: The water fills the last row of the area, where nothing supports it, and stays.
    tags: [edge]
    program: |2
      x~x
    frames: 2

  - name: replicator-on-the-last-row
    about: The copy would be below the area, and is not made.
    tags: [edge]
    program: |2-
      5
      :
    frames: 1

  - name: gate-on-the-last-row
    about: Both exits are below the area, and the 5 is lost.
    tags: [edge]
    program: |2-
       5
       K
    frames: 1

  - name: printer-on-the-last-row
    about: >-
      There is no mode below the area: the crates are used up and nothing is printed.
    tags: [edge]
    program: |2-
      4
      1
      O
    frames: 1

  - name: replicator-on-the-top-row
    about: Above the top row is an empty cell, so nothing is copied.
    tags: [edge]
    program: |2+
      :


    frames: 1

  - name: winch-down-on-the-top-row
    about: The `M` copies the emptiness above the top row over the falling 5.
    tags: [edge]
    program: |2+
       M5


    frames: 1

  - name: winch-up-on-the-top-row
    about: The exit is above the area, so the 5 stays.
    tags: [edge]
    program: |2
       W
      5
      =
    frames: 2

  - name: swinch-up-on-the-top-row
    about: The exit is above the area. The 5 is lost, and the `V` switches.
    tags: [edge]
    program: |2
      5V
      =
    frames: 1

  - name: upward-replicator-on-the-top-row
    about: The copy would be above the area, and does not wrap to the bottom.
    tags: [edge]
    program: |2
      .
      5
      =
    frames: 1

  - name: right-dozer-climbs-out-of-the-top
    about: The top of the ramp on the right is above the area, and the dozer is lost.
    tags: [edge]
    program: |2
      (/
      ===
    frames: 1

  - name: left-dozer-climbs-out-of-the-top
    about: The top of the ramp on the left is above the area, and the dozer is lost.
    tags: [edge]
    program: |2
       \)
      ===
    frames: 1

  - name: printer-on-the-second-row
    about: There is no room for a second crate, so nothing is printed.
    tags: [edge]
    program: |2
      1
      O
      c
      =
    frames: 1

  - name: crate-rides-out-on-the-left
    about: The 5 reaches the first column and then is gone.
    tags: [edge]
    program: |2
       5
      <<
    frames: 2

  - name: dozer-drives-out-on-the-left
    about: >-
      The border does not turn the dozer: it is gone.
    tags: [edge]
    program: |2
       )
      ==
    frames: 2

  - name: crate-rides-into-the-spare-column
    about: The area has one column more than the text. The 5 rides into it and falls.
    tags: [edge]
    program: |2
       5
      >>
    frames: 3

  - name: dozer-drives-into-the-spare-column
    about: The area has one column more than the text. The dozer drives into it and falls.
    tags: [edge]
    program: |2
       (
      ==
    frames: 3

  - name: water-stops-on-the-left
    about: The water reaches the first column, and does not come back on the right.
    tags: [edge]
    program: |2
       ~=
      ===
    frames: 2

  - name: gate-in-the-first-column
    about: The left exit is outside the area, and the 3 is lost.
    tags: [edge]
    program: |2
      3
      K
      5
      =
    frames: 1

  - name: sum-in-the-first-column
    about: The sum would be outside the area, and the crates are used up.
    tags: [edge]
    program: |2
      +
      34
      ==
    frames: 1

  - name: crate-pushed-out-on-the-left
    about: >-
      The 5 leaves the area and the dozer takes its place. Nothing supports the unseen 5, so the
      dozer then waits.
    tags: [edge]
    program: |2

      5)
      ==
    frames: 3

  - name: winch-brings-back-an-unseen-crate
    about: >-
      The 5 is pushed out of the area but is still there: the `W` lifts a copy of it back in.
    tags: [edge]
    program: |2

      W
      5)
      /=
    frames: 2

  - name: crate-pushed-into-the-spare-column
    about: The 5 is pushed one column past the text, and falls there.
    tags: [edge]
    program: |2
      (5
      ==
    frames: 3

  - name: dozer-drives-out-on-the-right
    about: >-
      The winch lays a girder in the spare column. The dozer drives over it and out of the area.
    tags: [edge]
    program: |2
       (
       =
       W
      =
    frames: 2

  - name: column-80-is-in-the-area
    about: The 5 in the last column of the buffer falls like any other.
    tags: [edge]
    program: |2
                                                                                     5
    frames: 1

  - name: crate-rides-from-column-80-to-the-next-row
    about: >-
      The cell after column 80 is the first of the next row, and the 5 lands on the girder there.
    tags: [edge]
    program: "\
      \                                                                               5\
      \                                                                               >\
       =\n"
    frames: 2

  - name: crate-rides-from-column-1-to-the-row-above
    about: >-
      The cell before column 1 is column 80 of the row above, and the 5 stays on the girder there.
    tags: [edge]
    program: "\
      \                                                                                \
      \                                                                                \
       5                                                                              =\
       <\n"
    frames: 2

  - name: dozer-drives-from-column-80-to-the-next-row
    about: The dozer leaves on the right and comes back on the left, one row down.
    tags: [edge]
    program: "\
      \                                                                               (\
      \                                                                               =\
       ==\n"
    frames: 2

  - name: dozer-drives-from-column-1-to-the-row-above
    about: The dozer leaves on the left and comes back on the right, one row up.
    tags: [edge]
    program: "\
      \                                                                                \
       )                                                                             ==\
       =\n"
    frames: 2

  - name: girder-in-column-80-turns-a-dozer-in-column-1
    about: The girder at the end of the first row is the left neighbour of the dozer on the second.
    tags: [edge]
    program: |2
                                                                                     =)
      =
    frames: 1

  - name: girder-in-column-1-turns-a-dozer-in-column-80
    about: >-
      The girder at the start of the second row is the right neighbour of the dozer on the first.
    tags: [edge]
    program: "\
      \                                                                               (\
       =                                                                              =\
       \n"
    frames: 1

  - name: furnace-burns-across-the-right-edge
    about: The x at the start of the next row is burnt.
    tags: [edge]
    program: |2
                                                                                     Fx
    frames: 1

  - name: furnace-burns-across-the-left-edge
    about: The x at the end of the row above is burnt.
    tags: [edge]
    program: |2
                                                                                     xF
    frames: 1

  - name: row-is-pushed-across-the-right-edge
    about: The row runs on from column 80 into the next line, and moves as one.
    tags: [edge]
    program: "\
      \                                                                              (1\
       2                                                                             ==\
       ==\n"
    frames: 1

  - name: row-is-pushed-across-the-left-edge
    about: The row runs back from column 1 into the line above, and moves as one.
    tags: [edge]
    program: "\
      \                                                                               1\
       2)                                                                            ==\
       ==\n"
    frames: 1

  - name: sum-crosses-the-right-edge
    about: The 7 appears in the first column of the next row.
    tags: [edge]
    program: "\
      \                                                                               +\
      \                                                                              34\
      \                                                                              ==\
       =\n"
    frames: 1

  - name: printer-in-column-1-prints-twice
    about: >-
      With a line of 80 the area has an 81st column, which is the first column again. The A is
      printed twice.
    tags: [edge]
    program: |2
      4
      1
      O
      c
      =                                                                              x
    frames: 1
    output: "AA"

  - name: second-printing-comes-last
    about: >-
      The first column is run again after all the others: ABA.
    tags: [edge]
    program: |2
      44
      12
      OO
      cc
      ==                                                                             x
    frames: 1
    output: "ABA"

  - name: printer-in-column-1-prints-once-at-79
    about: With a line of 79 the area ends at column 80, and no cell is run twice.
    tags: [edge]
    program: |2
      4
      1
      O
      c
      =                                                                             x
    frames: 1
    output: "A"

  - name: second-sweep-burns-a-crate-pushed-to-column-1
    about: The first column is swept again at the end, so here the crate pushed left does burn.
    tags: [edge]
    program: |2
      F                                                                              x 5)
      ===
    frames: 1

  - name: exactly-80-by-25
    about: >-
      The largest source that the manual allows. Crates land at the top left and at the bottom
      right.
    tags: [edge]
    program: |2
      5

      =



















                                                                                    6

      ================================================================================
    frames: 2

  - name: crate-falls-down-the-whole-screen
    about: These 23 rows are all that the original's screen shows. The 5 lands on row 22.
    tags: [edge]
    program: |2-
      5





















      =
    frames: 21

  - name: rows-below-the-screen-run
    about: The original's screen ends at row 23, but the printer below it works.
    tags: [edge]
    program: |2























      4

      1
      O
      c
      =
    frames: 3
    output: "A"

  - name: crate-falls-past-row-25
    about: >-
      The manual's limit of 25 rows is not real: the 5 lands on row 26.
    tags: [edge]
    program: |2























      5


      =
    frames: 3

  - name: winch-lifts-from-below-the-screen
    about: The 5 is lifted from row 25 to row 23.
    tags: [edge]
    program: |2























       W=
      5
      =
    frames: 3

  - name: crate-falls-out-of-row-50
    about: A file of 49 lines fills the buffer. The 5 falls to row 50 and is lost.
    tags: [edge]
    program: |2
















































      5
    frames: 2

  - name: row-50-is-loaded
    about: A 50th line with no newline still fits. The 5 lands on its girder.
    tags: [edge]
    program: |2-















































      5

      =
    frames: 1

  - name: replicator-on-row-50
    about: Below the buffer there is nothing to fill.
    tags: [edge]
    program: |2-
















































      5
      :
    frames: 1

  - name: winch-up-on-row-50
    about: The `W` lifts the emptiness below the buffer over the falling 5.
    tags: [edge]
    program: |2-















































      5

       W
    frames: 1

  - name: first-cell-is-read
    about: >-
      The top left cell is like any other: the 5 rides out of it.
    tags: [edge]
    program: |2
      5
      >=
    frames: 1

  - name: crate-pushed-out-on-the-right
    about: >-
      The winch lays a girder in the spare column. The 5 is pushed out over it, and the dozer waits
      behind the unseen crate.
    tags: [edge]
    program: |2
      (5
      ==
       W
      =
    frames: 4

  - name: corners-of-79-by-25
    about: >-
      A line of 79 does not wrap. Two crates rest in the top corners, and two land in the bottom
      ones.
    tags: [edge]
    program: |2
      1                                                                             2
      =                                                                             =




















      3                                                                             4

      =                                                                             =
    frames: 2

  - name: first-cell-is-swept-once
    about: >-
      The second sweep of the first column starts at row 2, so a crate pushed into the very first
      cell escapes the furnace.
    tags: [edge]
    program: |2
       5)
      F==                                                                            x
    frames: 1

  - name: unseen-crate-is-pushed-into-column-79
    about: >-
      Both crates are pushed out on the left, to column 80 of the row above. The 6 supports the 5
      there, so the next push puts a copy of the 5 in column 79.
    tags: [edge]
    program: |2
                                                                                   x
      5)
      6)
      ==
    frames: 2

  - name: unseen-crate-pushes-a-row-left
    about: >-
      The unseen 5 in column 80 and the 7 in column 79 make a row. The push puts a copy of the 7 in
      column 78, and moves nothing else.
    tags: [edge]
    program: |2
                                                                                   7
      5)                                                                           >
      6)                                                                           W
      ==                                                                          =
    frames: 2

  - name: unseen-crate-is-pushed-into-column-1
    about: >-
      The crates are pushed out and stack up in column 80, and the `C` erases the upper dozer. The
      `(` then pushes a copy of the 5 into column 1.
    tags: [edge]
    program: |2
      C                                                                            (
      5)                                                                           =
      6)
      ==
    frames: 2

  - name: unseen-crate-pushes-a-row-right
    about: >-
      The unseen 5 in column 80 and the 7 in column 1 make a row. The `(` puts a copy of the 7 in
      column 2, and moves nothing else.
    tags: [edge]
    program: |2
       C                                                                           (
      57)                                                                          =
      6)=
      ==
    frames: 2

  - name: left-of-column-1-is-the-row-above
    about: >-
      A line of 80 brings column 80 into the area, so the 5 that rides out on the left is seen at
      the end of the row above.
    tags: [edge]
    program: |2

      5
      <
      ================================================================================
    frames: 1

  - name: crate-that-falls-out-is-gone
    about: >-
      Unlike a crate that is pushed out, one that falls out of the last row leaves nothing behind
      for the `W` to lift.
    tags: [edge]
    program: "   \n5W"
    frames: 2

  - name: end-of-the-buffer-is-read
    about: The far end of the 50th row is read like any other cell, so a girder there is a support.
    tags: [edge]
    program_file: bytes/girder-at-the-end-of-row-50.rub
    frames: 1

  - name: tall-stack-stands
    about: All 49 crates hold each other up.
    tags: [edge]
    program: |2-
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      =
    frames: 2

  - name: tall-stack-opens-from-below
    about: Of 50 crates the lowest is lost at once, and each of the others falls a frame after the last.
    tags: [edge]
    program: |2-
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
    frames: 3

  - name: crate-lands-on-a-tall-stack
    about: The top crate drops one row, onto 48 others that have no floor.
    tags: [edge]
    program: |2-
      f

      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
    frames: 2

  - name: tall-stack-sinks-into-a-furnace
    about: The girder under 49 crates burns, and then the lowest crate burns as it falls.
    tags: [edge]
    program: |2-
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      1
      2
      3
      4
      5
      6
      7
      8
      9
      a
      b
      c
      d
      e
      f
      0
      =F
    frames: 3
