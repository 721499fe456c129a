# N and C.
language: rube2
dialect: legacy
cases:
  - name: prints-a-number
    about: An N prints the crate on it in decimal.
    tags: [core]
    program: |2
      7
      N
    frames: 1
    output: "7"

  - name: prints-two-digits
    about: The crate c prints as 12, with nothing after it.
    tags: [core]
    program: |2
      c
      N
    frames: 1
    output: "12"

  - name: prints-ten
    about: The crate a prints as 10.
    tags: [core]
    program: |2
      a
      N
    frames: 1
    output: "10"

  - name: prints-zero
    about: The crate 0 prints as 0.
    tags: [core]
    program: |2
      0
      N
    frames: 1
    output: "0"

  - name: number-repeats
    about: The crate is not used up, so it prints in every step.
    tags: [core]
    program: |2
      7
      N
    frames: 3
    output: "777"

  - name: number-prints-in-every-step
    about: An N does not use its crate up, so it prints the d as 13 in every step.
    tags: [core]
    program: |2
      d
      N
    frames: 3
    output: "131313"

  - name: prints-a-passing-row
    about: Each crate of a pushed row is printed once.
    tags: [core]
    program: |2
      (321
      ====N====
    frames: 4
    output: "123"

  - name: n-ignores-a-dozer
    about: Only crates are printed.
    tags: [core]
    program: |2
      (=
      N=
    frames: 1

  - name: numbers-in-reading-order
    about: Several N print from left to right, then from top to bottom.
    tags: [edge]
    program: |2
        1 2
      3 N N
      N
    frames: 1
    output: "123"

  - name: prints-a-character
    about: "A C uses up the crates beside it: 4 on the left and 1 on the right print A."
    tags: [quirk]
    program: |2
      4C1
      = =
    frames: 2
    output: "A"

  - name: c-needs-both-crates
    about: With one crate, a C does nothing.
    tags: [core]
    program: |2
      4C C1
      =   =
    frames: 2

  - name: c-ignores-a-stack
    about: Crates on top of a C are not printed.
    tags: [quirk]
    program: |2
      4
      1
      C
    frames: 2

  - name: prints-a-newline
    about: 0 and a print a line feed.
    tags: [quirk]
    program: |2
      0Ca
      = =
    frames: 1
    output: "\n"

  - name: prints-an-escape
    about: 1 and b print the byte 27.
    tags: [quirk]
    program: |2
      1Cb
      = =
    frames: 1
    output: "\x1b"

  - name: prints-a-high-byte
    about: f and f print the byte 255.
    tags: [quirk]
    program: |2
      fCf
      = =
    frames: 1
    output: "\xff"

  - name: nul-is-not-printed
    about: 0 and 0 are used up, and nothing is printed.
    tags: [quirk]
    program: |2
      0C0
      = =
    frames: 2

  - name: nul-between-characters
    about: A zero byte between two characters leaves no trace.
    tags: [quirk]
    program: |2
      4C1 0C0 4C2
      = = = = = =
    frames: 1
    output: "AB"

  - name: newline-after-nul
    about: A newline is printed in its own step, not in that of a zero byte before it.
    tags: [quirk]
    program: |2
          0 a

      0C0  C
      = = = =
    frames: 4
    output: "\n"

  - name: n-prints-a-ghost
    about: An N prints the byte 249 for a crate that was winched away earlier in the step.
    tags: [quirk]
    program: |2

      M
      1
      N
    frames: 1
    output: "\xf9"

  - name: c-prints-a-ghost
    about: Two C share a crate, and the second prints a byte made from its ghost.
    tags: [quirk]
    program: |2
      4C1C2
      = = =
    frames: 1
    output: "A\x92"

  - name: ghost-is-copied
    about: A replicator copies the ghost of a winched crate, which an N below then prints.
    tags: [quirk]
    program: |2

      M
      1
      :

      N
    frames: 1
    output: "\xf9"

  - name: input-is-idle
    about: With nothing typed, an I is a girder.
    tags: [core]
    program: |2
      1
      I

      ===
    frames: 2
