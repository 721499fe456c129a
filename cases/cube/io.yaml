# Input and output.
language: cube
dialect: legacy
cases:
  - name: print-writes-the-down-data-cell
    about: P prints the 65 saved on the down face as A.
    tags: [core]
    program: "X*UD'F=P"
    frames: 7
    output: "A"

  - name: print-reads-data-not-bits
    about: >-
      Bit cells that were not saved are not printed: P writes a NUL.
    tags: [core]
    program: "X*UD'FP"
    frames: 6
    output: "\0"

  - name: print-keeps-the-value
    about: Each P prints the same digit 0, in its own frame.
    tags: [core]
    program: "X*L'F=PPP"
    frames: 8
    output: "000"

  - name: print-a-newline
    about: The value 10 is printed as a newline, twice.
    tags: [edge]
    program: "X*RBDR=PP"
    frames: 9
    output: "\n\n"

  - name: print-a-carriage-return
    about: The value 13 is printed as it is.
    tags: [edge]
    program: "X*RBDF'=P"
    frames: 8
    output: "\r"

  - name: print-127-is-one-byte
    about: 127 is the last value that is printed as one byte.
    tags: [edge]
    program: "X*U'RL'B=P"
    frames: 8
    output: "\x7f"

  - name: print-128-is-two-bytes
    about: >-
      128 is printed as UTF-8: the bytes C2 and 80.
    tags: [quirk]
    program: "X*RFD'R=P"
    frames: 8
    output: "\xc2\x80"

  - name: print-255-is-two-bytes
    about: >-
      255 is printed as UTF-8: the bytes C3 and BF.
    tags: [quirk]
    program: "X*U'D'RL'FB=P"
    frames: 10
    output: "\xc3\xbf"

  - name: print-uses-the-current-cube
    about: The fresh inner cube prints a NUL between the two digits that the first prints.
    tags: [core]
    program: "X*L'F=P[P]P"
    frames: 10
    output: "0\00"

  - name: input-fills-the-up-data-cell
    about: I stores 65 for the line A, and sets no bit cell.
    tags: [core]
    program: "I"
    input: "A\n"
    frames: 1

  - name: input-replaces-the-last
    about: Each I takes the next line.
    tags: [core]
    program: "III"
    input: "x\n!\nM\n"
    frames: 3

  - name: input-drops-the-rest-of-the-line
    about: The lines cat and dog give the codes of c and d.
    tags: [quirk]
    program: "II"
    input: "cat\ndog\n"
    frames: 2

  - name: input-takes-a-digit-as-a-character
    about: The line 42 gives 52, the code of 4.
    tags: [quirk]
    program: "I"
    input: "42\n"
    frames: 1

  - name: input-takes-a-leading-blank
    about: A line that starts with a blank gives 32.
    tags: [quirk]
    program: "I"
    input: " a\n"
    frames: 1

  - name: input-needs-no-last-newline
    about: The last line is read though no newline ends it.
    tags: [edge]
    program: "II"
    input: "a\nb"
    frames: 2

  - name: input-takes-a-carriage-return
    about: A line that is only CRLF gives 13, and does not count as empty.
    tags: [edge]
    program: "II"
    input: "\r\nb\r\n"
    frames: 2

  - name: input-decodes-utf-8
    about: The two bytes of an e with an acute accent give 233.
    tags: [quirk]
    program: "I"
    input: "\xc3\xa9\n"
    frames: 1

  - name: input-keeps-the-low-byte
    about: A euro sign, U+20AC, gives 172, and a die, U+1F3B2, gives 178.
    tags: [quirk]
    program: "II"
    input: "\xe2\x82\xac\n\xf0\x9f\x8e\xb2\n"
    frames: 2

  - name: input-goes-to-the-current-cube
    about: Each cube keeps the character that was read in it.
    tags: [core]
    program: "I[I]"
    input: "a\nb\n"
    frames: 4
