# How the bytes of a file become the playfield, and how large that is.
language: rube
dialect: legacy
cases:
  - name: empty-file
    about: An empty file is an empty playfield.
    tags: [edge]
    program: ""
    frames: 1

  - name: only-newlines
    about: Empty lines load as empty rows.
    tags: [edge]
    program: "\n\n\n"
    frames: 1

  - name: leading-empty-lines-count
    about: The 5 starts on the third row.
    tags: [edge]
    program: |2


      5

      =
    frames: 2

  - name: short-lines-are-padded
    about: The 5 falls through cells that lie beyond the ends of the short lines.
    tags: [edge]
    program: |2
         5

      =
         =
    frames: 2

  - name: final-newline-adds-a-row
    about: The area reaches the row where the file ends, so the 5 falls one row before it is lost.
    tags: [edge]
    program: |2
      5
    frames: 2

  - name: no-final-newline-adds-no-row
    about: The file ends on the first row, so the 5 is lost at once.
    tags: [edge]
    program: |2-
      5
    frames: 1

  - name: empty-lines-at-the-end-add-rows
    about: The 5 falls three rows before it is lost.
    tags: [edge]
    program: |2+
      5


    frames: 4

  - name: last-line-without-a-newline-is-loaded
    about: The girder is there, and the 5 lands on it.
    tags: [edge]
    program: |2-
      5

      =
    frames: 2

  - name: area-is-one-wider-than-the-longest-line
    about: The water spreads one column past the text, and no further.
    tags: [edge]
    program: |2
      =~
      ==
    frames: 3

  - name: end-of-file-counts-as-a-character
    about: The longest line has no newline, so the end-of-file mark makes the area one column wider.
    tags: [edge]
    program: |2-
      =~

      ==
    frames: 3

  - name: end-of-file-on-a-short-line-adds-nothing
    about: >-
      The mark falls within the width of the other lines, so the water stops at the third column.
    tags: [edge]
    program: |2-
      =~
      ==
      =
    frames: 3

  - name: end-of-file-mark-is-an-empty-cell
    about: The 5 falls into the cell where the file ended.
    tags: [edge]
    program: |2-
       5
      =
    frames: 1

  - name: longest-line-may-come-last
    about: The last line sets the width for the rows above it.
    tags: [edge]
    program: |2
      =~
      ==

      xxxx
    frames: 4

  - name: carriage-returns-widen-the-area
    about: Each CR is one more empty cell, so the water gets a column further than with LF.
    tags: [edge]
    program: "=~\r\n==\r\n"
    frames: 3

  - name: carriage-return-is-an-empty-cell
    about: The 5 falls into the cell that holds the CR.
    tags: [edge]
    program: " 5\r\n=\r\n==\r\n"
    frames: 1

  - name: carriage-return-does-not-end-a-line
    about: A file with CR line ends is a single row, so the 5 has no girder under it.
    tags: [edge]
    program: "5\r=\r"
    frames: 1

  - name: tab-is-one-cell
    about: The 5 is in the second column, on the girder.
    tags: [edge]
    program: "\t5\n =\n"
    frames: 1

  - name: dozer-drives-through-control-characters
    about: Every byte below 32 is an empty cell.
    tags: [edge]
    program: "(\t\x01\x1f\n====\n"
    frames: 3

  - name: left-dozer-drives-through-control-characters
    about: Form feeds and vertical tabs are empty cells too, and end no line.
    tags: [edge]
    program: "\x1f\x0c\x0b)\n====\n"
    frames: 3

  - name: nul-is-an-empty-cell
    about: A NUL ends neither the line nor the file.
    tags: [edge]
    program_file: bytes/nul-is-an-empty-cell.rub
    frames: 2

  - name: control-z-does-not-end-the-file
    about: The girder after byte 26 is loaded, and the 5 lands on it.
    tags: [edge]
    program: "5\n\x1a\n=\n"
    frames: 2

  - name: high-bytes-are-empty-cells
    about: >-
      Bytes from 128 up are empty: the crates fall into them.
    tags: [edge]
    program_file: bytes/high-bytes-are-empty-cells.rub
    frames: 2

  - name: every-control-and-high-byte-is-empty
    about: A crate falls into each byte up to 32 but the newline, and into each from 128 up.
    tags: [edge]
    program_file: bytes/every-control-and-high-byte-is-empty.rub
    frames: 1

  - name: byte-255-does-not-end-the-file
    about: The girder after byte 255 is loaded, and the 5 lands on it.
    tags: [edge]
    program_file: bytes/byte-255-does-not-end-the-file.rub
    frames: 2

  - name: delete-is-solid-but-unseen
    about: Byte 127 is shown as a blank, but it stops the dozer like a letter.
    tags: [edge]
    program_file: bytes/delete-is-solid-but-unseen.rub
    frames: 2

  - name: exclamation-mark-is-solid
    about: >-
      Byte 33 is the first that is not empty: both dozers stop at it.
    tags: [edge]
    program: |2
      ( ! )
      =====
    frames: 2

  - name: crates-stop-at-an-exclamation-mark
    about: Byte 33 blocks both belts, and a crate on top of it is lost.
    tags: [edge]
    program: |2
      5!6
      >=<

      7
      !
    frames: 1

  - name: utf8-character-is-several-cells
    about: The two bytes of an accented letter put the 5 in the third column, on the girder.
    tags: [edge]
    program_file: bytes/utf8-character-is-several-cells.rub
    frames: 1

  - name: bom-shifts-the-first-row
    about: The three bytes of a UTF-8 byte order mark move the 5 off its girder.
    tags: [edge]
    program_file: bytes/bom-shifts-the-first-row.rub
    frames: 1

  - name: utf16-is-read-as-bytes
    about: The crates load in columns 3 and 5 and the girders in 2 and 4, so both crates fall.
    tags: [edge]
    program_file: bytes/utf16-is-read-as-bytes.rub
    frames: 1

  - name: belts-move-crates-into-control-characters
    about: A tab and a high byte are room enough for a crate on a belt.
    tags: [edge]
    program_file: bytes/belts-move-crates-into-control-characters.rub
    frames: 1

  - name: rows-are-pushed-into-control-characters
    about: A tab and a high byte are room enough for a push.
    tags: [edge]
    program_file: bytes/rows-are-pushed-into-control-characters.rub
    frames: 1

  - name: high-byte-as-reference-sends-right
    about: Bytes are signed, so byte 240 is less than any crate.
    tags: [edge]
    program_file: bytes/high-byte-as-reference-sends-right.rub
    frames: 1

  - name: delete-as-reference-sends-left
    about: Byte 127 looks like an empty cell, but counts as 40.
    tags: [edge]
    program_file: bytes/delete-as-reference-sends-left.rub
    frames: 1

  - name: replicator-copies-a-high-byte
    about: The copy of an empty byte erases the 5 that the belt brings, as a blank would.
    tags: [edge]
    program_file: bytes/replicator-copies-a-high-byte.rub
    frames: 1

  - name: line-of-79-does-not-wrap
    about: The girder is on the second row, under the 5.
    tags: [edge]
    program: |2
                                                                                    5
                                                                                    =
    frames: 1

  - name: line-of-80-is-followed-by-an-empty-row
    about: >-
      The line wraps after its 80th character, and its newline ends a second row. The 5 falls one
      row.
    tags: [edge]
    program: |2
                                                                                     5
                                                                                     =
    frames: 2

  - name: line-of-81-wraps
    about: The 81st character starts the second row, where it has the girder under it.
    tags: [edge]
    program: |2
      x                                                                               5
      =
    frames: 1

  - name: line-of-160-takes-three-rows
    about: The line fills two rows and leaves a third empty, so the y is on the fourth.
    tags: [edge]
    program: "\
       5                                                                               \
       =                                                                              x\
       \n\
       y\n"
    frames: 1

  - name: program-on-one-line
    about: Wrapping alone lays out a printer, which prints A.
    tags: [edge]
    program: "\
      \ 4                                                                              \
      \ 1                                                                              \
      \ O                                                                              \
      \ c                                                                              \
      \ =\n"
    frames: 1
    output: "A"

  - name: crlf-makes-a-line-of-79-wrap
    about: The CR is the 80th character, so an empty row comes between the 5 and its girder.
    tags: [edge]
    program: "                                                                              5\r\n                                                                              =\r\n"
    frames: 2

  - name: end-of-file-wraps-a-line-of-79
    about: The end-of-file mark is the 80th character and adds a row, so the 5 falls once.
    tags: [edge]
    program: |2-
      5                                                                             x
    frames: 2

  - name: last-line-of-80-without-a-newline
    about: The file ends at the start of the second row, so the 5 falls once.
    tags: [edge]
    program: |2-
      5                                                                              x
    frames: 2

  - name: rows-are-not-pushed-into-an-exclamation-mark
    about: Byte 33 blocks both pushes, and the idle dozers vanish in the first step.
    tags: [edge]
    program: |2
       !5) (6!
      ========
    frames: 1

  - name: carriage-return-in-a-line
    about: The CR is only a gap between two girders on one row.
    tags: [edge]
    program: "=\r=\n"
    frames: 1

  - name: water-spreads-into-trailing-blanks
    about: Three blanks at the end of a line leave the water room to spread past the text.
    tags: [edge]
    program: "=~   \n==\n\n=\n"
    frames: 3

  - name: delete-is-not-water
    about: Byte 127 follows the tilde, but neither supports the 1 nor flows.
    tags: [edge]
    program_file: bytes/delete-is-not-water.rub
    frames: 1
