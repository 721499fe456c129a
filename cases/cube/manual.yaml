# What the manual describes, and the original does otherwise. Planes are numbered as on a die.
language: cube
dialect: manual
cases:
  - name: prefix-loads-one-plane
    about: 2* loads the input plane, 6* the NOT plane and 1* the static plane.
    tags: [quirk]
    program: "IX2*6*1*"
    input: "75\n"
    frames: 8

  - name: prefix-saves-one-plane
    about: 2=, 3=, 4= and 5= save the up, left, right and down faces in turn.
    tags: [quirk]
    program: "X*LR'UD2=3=4=5="
    frames: 14

  - name: prefix-cannot-save-the-static-plane
    about: 1= leaves the static cell at 1.
    tags: [edge]
    program: "X*RR1="
    frames: 6

  - name: prefix-executes-one-plane
    about: 3X runs OR alone, 4X AND alone and 6X NOT alone.
    tags: [quirk]
    program: "X*UD=RL3X4X6X"
    frames: 13

  - name: prefix-5-also-executes-not
    about: The manual numbers NOT's plane both 5 and 6, so 5X runs NOT too.
    tags: [edge]
    program: "5X"
    frames: 2

  - name: prefix-of-a-plane-with-no-operation
    about: The static and input planes have nothing to execute.
    tags: [edge]
    program: "1X2X"
    frames: 4

  - name: prefix-clears-one-plane
    about: 5C clears the down face's cells, and 1C the front's bit cells but not its 1.
    tags: [quirk]
    program: "X*L'=5C1C"
    frames: 8

  - name: prefix-0-selects-every-plane
    about: With a 0 before them, *, = and C act on every plane.
    tags: [core]
    program: "X0*R0=0C"
    frames: 8

  - name: prefix-lasts-one-command
    about: The second * has no prefix, and loads the static plane too.
    tags: [edge]
    program: "X6**"
    frames: 4

  - name: prefix-is-spent-by-any-command
    about: The p uses the prefix up, so * loads every plane.
    tags: [edge]
    program: "X6p*"
    frames: 4

  - name: the-last-prefix-counts
    about: Of two digits the second counts, and a blank does not part it from its command.
    tags: [edge]
    program: "X16 *"
    frames: 4

  - name: not-includes-its-own-value
    about: NOT is of the data cell OR the bits, so it gives 255, 0 and 255.
    tags: [quirk]
    program: "XXX"
    frames: 3

  - name: not-joins-data-and-bits
    about: >-
      The back data cell holds 1 and its bits 4: X leaves 250.
    tags: [quirk]
    program: "*UU=BX"
    frames: 6

  - name: clear-keeps-the-core
    about: With the prefix of one plane, C clears that plane, and the core stays 3.
    tags: [quirk]
    program: "X*ppp6C"
    frames: 7

  - name: clear-resets-the-core
    about: C and 0C clear all cells, and the core is one of them.
    tags: [quirk]
    program: "pCpp0C"
    frames: 6

  - name: wide-turns-move-two-layers
    about: >-
      u, d, r and l each carry five of the back face's bits away, and their reverses bring them
      back.
    tags: [quirk]
    program: "X*uu'dd'rr'll'"
    frames: 10

  - name: wide-front-and-back-move-two-layers
    about: f and b each carry five of the up face's bits away, and their reverses bring them back.
    tags: [quirk]
    program: "I*ff'bb'"
    input: "255\n"
    frames: 6

  - name: slices-move-the-middle-layer
    about: M, E and S each move only edge bits, the way L, D and F turn.
    tags: [quirk]
    program: "IX*MM'EE'SS'"
    input: "255\n"
    frames: 9

  - name: input-reads-numbers
    about: I reads 7, 42 and 200, parted by blanks or line ends.
    tags: [quirk]
    program: "III"
    input: "7 42\n\n200\n"
    frames: 3

  - name: input-wraps-a-large-number
    about: 1000 is kept as its low byte, 232.
    tags: [edge]
    program: "I"
    input: "1000\n"
    frames: 1

  - name: input-takes-other-bytes-as-they-are
    about: >-
      Where no number starts, I takes one byte: a, b, then 12, then 0 at the end.
    tags: [edge]
    program: "IIII"
    input: "ab12"
    frames: 4
