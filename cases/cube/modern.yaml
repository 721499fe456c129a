# Where the modern dialect parts from the original.
language: cube
dialect: modern
cases:
  - name: core-stays-wide-after-set
    about: >-
      The core is 32 bits wide whatever set it: three times 122 is 366.
    tags: [quirk]
    program: "I!++"
    input: "z\n"
    frames: 4

  - name: core-goes-negative-after-set
    about: 65 below 0 is -65.
    tags: [quirk]
    program: "I!--"
    input: "A\n"
    frames: 4

  - name: clear-leaves-a-working-cube
    about: X, * and P work after C.
    tags: [quirk]
    program: "CX*UD'F=P"
    frames: 8
    output: "A"

  - name: clear-keeps-input-a-byte
    about: A euro sign gives 172, after C as before it.
    tags: [quirk]
    program: "CI"
    input: "\xe2\x82\xac\n"
    frames: 2

  - name: an-empty-line-is-a-newline
    about: An empty line gives 10, and the next I takes the next line.
    tags: [edge]
    program: "II"
    input: "\nb\n"
    frames: 2

  - name: the-end-of-input-is-zero
    about: After the one line, each I gives 0.
    tags: [edge]
    program: "III"
    input: "a\n"
    frames: 3

  - name: print-writes-one-byte
    about: 255 is printed as the byte FF.
    tags: [quirk]
    program: "X*U'D'RL'FB=P"
    frames: 10
    output: "\xff"

  - name: utf-16-is-decoded
    about: >-
      A UTF-16 file keeps its primes: the turn is R'.
    tags: [edge]
    program: "X\0*\0R\0'\0"
    frames: 3

  - name: echo-until-the-end
    about: Prints the first character of each line, until the input ends.
    tags: [program]
    program: |
      I!(*FB'RRLLFB'=PI!)
    input: "one\nkey\n"
    frames: 31
    output: "ok"

  - name: the-originals-rules-remain
    about: NOT, prefixes, wide turns, slices and C are still the original's.
    tags: [quirk]
    program: "pXX2*uMC"
    frames: 8
