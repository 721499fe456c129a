# O prints the two crates above it, as a character over a c and as a number over a b.
language: rube
dialect: legacy
cases:
  - name: prints-a-character
    about: >-
      The upper crate is the high digit: 4 over 1 prints A, and both are used up.
    tags: [core]
    program: |2
      4
      1
      O
      c
      =
    frames: 1
    output: "A"

  - name: prints-a-number
    about: Over a b, 2a is printed in decimal, with a space after it.
    tags: [quirk]
    program: |2
      2
      a
      O
      b
      =
    frames: 1
    output: "42 "

  - name: prints-the-number-zero
    about: Zero is printed as one digit and a space.
    tags: [quirk]
    program: |2
      0
      0
      O
      b
      =
    frames: 1
    output: "0 "

  - name: prints-a-one-digit-number
    about: The number 7 is printed with no zero or blank before it.
    tags: [quirk]
    program: |2
      0
      7
      O
      b
      =
    frames: 1
    output: "7 "

  - name: prints-a-three-digit-number
    about: 64 in hexadecimal is printed as 100.
    tags: [quirk]
    program: |2
      6
      4
      O
      b
      =
    frames: 1
    output: "100 "

  - name: numbers-are-unsigned
    about: 80 and ff are printed as 128 and 255.
    tags: [quirk]
    program: |2
      8 f
      0 f
      O O
      b b
      = =
    frames: 1
    output: "128 255 "

  - name: prints-a-nul
    about: Byte 0 is printed like any other.
    tags: [core]
    program: |2
      0
      0
      O
      c
      =
    frames: 1
    output: "\x00"

  - name: prints-a-newline
    about: Byte 10 is printed as it is.
    tags: [core]
    program: |2
      0
      a
      O
      c
      =
    frames: 1
    output: "\n"

  - name: prints-a-carriage-return
    about: Byte 13 is printed as it is, with no newline added.
    tags: [core]
    program: |2
      0
      d
      O
      c
      =
    frames: 1
    output: "\r"

  - name: prints-an-escape
    about: Byte 27 is printed as it is.
    tags: [core]
    program: |2
      1
      b
      O
      c
      =
    frames: 1
    output: "\x1b"

  - name: prints-a-space
    about: A printed space is output like any other, here before an exclamation mark.
    tags: [core]
    program: |2
      22
      01
      OO
      cc
      ==
    frames: 1
    output: " !"

  - name: prints-a-delete
    about: Byte 127 is printed as it is.
    tags: [core]
    program: |2
      7
      f
      O
      c
      =
    frames: 1
    output: "\x7f"

  - name: prints-byte-128
    about: A high byte is one byte, not UTF-8.
    tags: [core]
    program: |2
      8
      0
      O
      c
      =
    frames: 1
    output: "\x80"

  - name: prints-byte-255
    about: Byte 255 is not mistaken for the end of the output.
    tags: [core]
    program: |2
      f
      f
      O
      c
      =
    frames: 1
    output: "\xff"

  - name: prints-a-quote-and-a-backslash
    about: These two bytes must be escaped in a trace.
    tags: [core]
    program: |2
      25
      2c
      OO
      cc
      ==
    frames: 1
    output: "\"\\"

  - name: prints-a-percent-sign
    about: >-
      The output is not a format string: it is a percent sign and a d.
    tags: [core]
    program: |2
      26
      54
      OO
      cc
      ==
    frames: 1
    output: "%d"

  - name: prints-a-cursor-command
    about: The six bytes spell the terminal's command to go home, and are still only output.
    tags: [core]
    program: |2
      153334
      bb1b18
      OOOOOO
      cccccc
      ======
    frames: 1
    output: "\x1b[1;1H"

  - name: prints-left-to-right
    about: >-
      Printers on one row print from the left: abc.
    tags: [core]
    program: |2
      666
      123
      OOO
      ccc
      ===
    frames: 1
    output: "abc"

  - name: prints-top-to-bottom
    about: >-
      Printers in one column print from the top: 12.
    tags: [edge]
    program: |2
      3
      1
      O
      c
      =
      3
      2
      O
      c
      =
    frames: 1
    output: "12"

  - name: prints-by-column-before-row
    about: >-
      The lower printer is further left, so it prints first: 12.
    tags: [edge]
    program: |2
        3
        2
      3 O
      1 c
      O =
      c
      =
    frames: 1
    output: "12"

  - name: mixes-numbers-and-characters
    about: A number, an equals sign and a number come out in column order.
    tags: [quirk]
    program: |2
      030
      1d1
      OOO
      bcb
      ===
    frames: 1
    output: "1 =1 "

  - name: prints-when-the-crates-have-landed
    about: Nothing is printed in the step in which the 4 falls. The B comes in the next.
    tags: [core]
    program: |2
      4

      2
      O
      c
      =
    frames: 2
    output: "B"

  - name: prints-a-stack-in-pairs
    about: The lowest two crates print H. The others fall into place and print i.
    tags: [edge]
    program: |2
      6
      9
      4
      8
      O
      c
      =
    frames: 7
    output: "Hi"

  - name: one-crate-is-not-enough
    about: The 1 waits for a second crate.
    tags: [core]
    program: |2

      1
      O
      c
      =
    frames: 2
    output: ""

  - name: high-crate-alone-is-not-enough
    about: >-
      The 4 is two above the `O` with nothing between: it only falls.
    tags: [core]
    program: |2
      4

      O
      c
      =
    frames: 1
    output: ""

  - name: letter-is-no-high-digit
    about: With an x in place of the upper crate, nothing is printed, and the x and the 1 stay.
    tags: [core]
    program: |2
      x
      1
      O
      c
      =
    frames: 1
    output: ""

  - name: letter-is-no-low-digit
    about: The girder between the 4 and the `O` stops the printing, and both stay.
    tags: [core]
    program: |2
      4
      =
      O
      c
      =
    frames: 1
    output: ""

  - name: no-mode-swallows-the-crates
    about: With neither b nor c below, nothing is printed, and the crates are used up all the same.
    tags: [edge]
    program: |2
      4
      1
      O
      =
    frames: 1
    output: ""

  - name: other-modes-print-nothing
    about: Only b and c are modes. All three pairs are used up in silence.
    tags: [edge]
    program: |2
      444
      111
      OOO
      adB
      ===
    frames: 1
    output: ""

  - name: mode-crate-falls
    about: The c is a crate like any other. It prints once, and drops away in the same step.
    tags: [core]
    program: |2
      4
      1
      O
      c

      =
    frames: 2
    output: "A"

  - name: mode-arrives-just-in-time
    about: >-
      The mode is read when the crates are printed, so the c may ride in while the 4 is falling.
    tags: [core]
    program: |2
        4


        1
        O
      c
      >>=
    frames: 3
    output: "A"

  - name: crate-on-the-right-turns-a-printer-into-a-swinch
    about: The `O` with a crate on its right becomes a `V`.
    tags: [quirk]
    program: |2

       O5
      ===
    frames: 1
    output: ""

  - name: crate-on-the-left-turns-a-printer-into-a-swinch
    about: The `O` with a crate on its left becomes a `V`.
    tags: [quirk]
    program: |2

      5O
      ===
    frames: 1
    output: ""

  - name: printer-turned-swinch-lifts-to-the-right
    about: The `O` becomes a `V`, which then lifts the 5 to the right.
    tags: [quirk]
    program: |2

      5O=
      =
    frames: 2
    output: ""

  - name: printer-turned-swinch-lifts-to-the-left
    about: The `O` becomes a `V`, which then lifts the 5 to the left.
    tags: [quirk]
    program: |2

      =O5
        =
    frames: 2
    output: ""

  - name: prints-as-it-turns-into-a-swinch
    about: The A is printed and its crates are used up, in the step in which the `O` becomes a `V`.
    tags: [quirk]
    program: |2
      4
      1
      O5
      c=
      =
    frames: 1
    output: "A"

  - name: prints-while-it-burns
    about: The furnace takes the `O` only after it has printed.
    tags: [edge]
    program: |2
      4
      1
      OF
      c
      =
    frames: 1
    output: "A"

  - name: prints-crates-that-a-killer-takes
    about: Printing reads the frame before, so the A comes out.
    tags: [edge]
    program: |2
      4C
      1C
      O
      c
      =
    frames: 1
    output: "A"

  - name: printed-crate-is-also-pushed-left
    about: >-
      The push comes before the printer, which is lower in the column: the 1 moves on, and the dozer
      that took its place is erased.
    tags: [edge]
    program: |2
        4
        1)
      ==O=
        c
        =
    frames: 1
    output: "A"

  - name: printed-crate-is-also-pushed-right
    about: >-
      The A is printed and the 1 moves on. The printer then erases the dozer that took its place.
    tags: [edge]
    program: |2
       4
      (1
      =O==
       c
       =
    frames: 1
    output: "A"

  - name: printed-high-crate-is-also-pushed
    about: The 4 is printed and pushed on, and the printer erases the dozer that took its place.
    tags: [edge]
    program: |2
      (4
      =1=
       O
       c
       =
    frames: 1
    output: "A"

  - name: printer-erases-the-middle-of-a-row-pushed-right
    about: >-
      The push to the right is made from the 2's column, before the printer's. The 2 arrives over
      the `O` and is erased.
    tags: [edge]
    program: |2
        4
      (21
      ==O==
        c
        =
    frames: 1
    output: "A"

  - name: row-pushed-left-passes-a-printer
    about: >-
      The push to the left is made from the 2's column, after the printer's, so the 2 survives over
      the `O`.
    tags: [edge]
    program: |2
       4
       12)
      =O===
       c
       =
    frames: 1
    output: "A"

  - name: girder-is-no-high-digit
    about: Nothing is printed, and the girder is not used up.
    tags: [core]
    program: |2
      =
      1
      O
      c
      =
    frames: 1
    output: ""
