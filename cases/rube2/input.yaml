# I. These were recorded from a Klickenklacker that takes its keys from standard input.
language: rube2
dialect: legacy
tags: [quirk]
cases:
  - name: halves-go-beside
    about: An I puts the high half of a byte on its left, and the low half on its right.
    program: |2
       I
      ===
    input: "K"
    frames: 2

  - name: one-byte-a-step
    about: An I takes a byte in each step. Its crates fall at once, which makes room for the next.
    program: |2
       I


      ===
    input: "Gz"
    frames: 4

  - name: full-side-loses-its-half
    about: With a girder on its left, an I makes only the low half.
    program: |2
      =I
      ===
    input: "K"
    frames: 1

  - name: byte-is-lost-without-room
    about: The B is taken though both sides are full, so the C comes next, to the second I.
    program: |2
      =I= I
      ======
    input: "BC"
    frames: 2

  - name: bytes-go-in-reading-order
    about: Three I take three bytes in one step, from left to right and then downwards.
    program: |2
       I   I
      =======
       I
      ===
    input: "\x12\x34\x56"
    frames: 1

  - name: input-runs-out
    about: The second I finds no byte waiting, and makes nothing.
    program: |2
       I   I
      =======
    input: "K"
    frames: 2

  - name: line-ends-are-bytes
    about: A CR and an LF are read like any other byte.
    program: |2
       I   I
      =======
    input: "\r\n"
    frames: 1

  - name: lowest-and-highest-bytes
    about: Neither byte 0 nor byte 255 ends the input.
    program: |2
       I   I   I
      ===========
    input: "\x00\xffK"
    frames: 1

  - name: fresh-halves-are-not-yet-crates
    about: For one step the halves have the kind of an empty cell, so the N prints a step late.
    program: |2
       I
      N=N
    input: "8"
    frames: 2
    output: "38"

  - name: packer-adds-fresh-halves
    about: A packer goes by symbols, so it adds halves that were made earlier in the same step.
    program: |2
      =I +2
      === =
      =====
    input: "5"
    frames: 1

  - name: echo
    about: Each pair of halves drops beside a C, which prints the byte again.
    program: |2
       I
       C
      ===
    input: "Hi"
    frames: 4
    output: "Hi"
