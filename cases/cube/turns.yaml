# The six face turns. X* sets the eight bit cells of the back face, and one of the front.
language: cube
dialect: legacy
cases:
  - name: up-carries-back-to-right
    about: U carries the back face's top row to the right face, and the front's to the left.
    tags: [core]
    program: "X*U"
    frames: 3

  - name: up-reversed-carries-back-to-left
    about: U' carries the back face's top row to the left face, and the front's to the right.
    tags: [core]
    program: "X*U'"
    frames: 3

  - name: down-carries-back-to-left
    about: D carries the back face's bottom row to the left face.
    tags: [core]
    program: "X*D"
    frames: 3

  - name: down-reversed-carries-back-to-right
    about: D' carries the back face's bottom row to the right face.
    tags: [core]
    program: "X*D'"
    frames: 3

  - name: right-carries-back-to-down
    about: >-
      R carries a column of the back face to the down face, and one of the front to the up face.
    tags: [core]
    program: "X*R"
    frames: 3

  - name: right-reversed-carries-back-to-up
    about: >-
      R' carries a column of the back face to the up face, and one of the front to the down face.
    tags: [core]
    program: "X*R'"
    frames: 3

  - name: left-carries-back-to-up
    about: L carries a column of the back face to the up face.
    tags: [core]
    program: "X*L"
    frames: 3

  - name: left-reversed-carries-back-to-down
    about: L' carries a column of the back face to the down face.
    tags: [core]
    program: "X*L'"
    frames: 3

  - name: front-carries-up-to-right
    about: F carries the up face's bottom row to the right face's left column.
    tags: [core]
    program: "I*F"
    input: "\\\n"
    frames: 3

  - name: front-reversed-carries-up-to-left
    about: F' carries the up face's bottom row to the left face's right column.
    tags: [core]
    program: "I*F'"
    input: "L\n"
    frames: 3

  - name: back-carries-up-to-left
    about: B carries the up face's top row to the left face's left column.
    tags: [core]
    program: "I*B"
    input: "A\n"
    frames: 3

  - name: back-reversed-carries-up-to-right
    about: B' carries the up face's top row to the right face's right column.
    tags: [core]
    program: "I*B'"
    input: "A\n"
    frames: 3

  - name: a-face-spins-two-bits-a-turn
    about: >-
      The front face's one bit visits each corner clockwise: its sum is 4, 16, 64 and then 1 again.
    tags: [core]
    program: "*FFFF"
    frames: 5

  - name: a-reverse-undoes-its-turn
    about: Three turns and their reverses, in the opposite order, leave the cube as it was loaded.
    tags: [core]
    program: "X*RUFF'U'R'"
    frames: 8

  - name: data-cells-never-move
    about: Turns leave the data cells on their faces.
    tags: [core]
    program: "IXUFRLBD"
    input: "Z\n"
    frames: 8

  - name: a-corner-twists-in-place
    about: R and U bring the front's corner bit to the same corner, now on the up face.
    tags: [core]
    program: "*RU"
    frames: 3

  - name: an-edge-flips-in-place
    about: >-
      Bit 3 of the up face leaves by F and comes back by U, on the other side of its edge: the
      front's bit 7.
    tags: [core]
    program: "I*FRU"
    input: "\x08\n"
    frames: 5

  - name: a-face-moves-whole
    about: Eight turns carry the up face's eight bit cells to the down face, in the same order.
    tags: [core]
    program: "I*FB'RRLLFB'"
    input: "K\n"
    frames: 10

  - name: every-moved-cell-is-told-apart
    about: >-
      Turns a mixed cube until, for each of the twelve turns, no two of the cells that it moves have
      always held the same bit.
    tags: [core]
    program: |
      X*R'D=X*LB=X*LD=X*
      D'B'D'R'BB'B'UD'D'D'BFD'R'R'D'R'R'BR'B'R'B
      R'B'B'BLB'LBLB'BLLBBB'RLLLL'FF'U
      RUUUURFUURFFRFFL'RRF'F'F'F'U'R
      F'F'DDRDL'DL'L'DDDL'L'L'U'U'U'FU'U'U'U'
    frames: 113
