# Load, save, execute and clear.
language: cube
dialect: legacy
cases:
  - name: load-spreads-the-static-one
    about: >-
      On a fresh cube * sets one bit cell: the front face's top right corner.
    tags: [core]
    program: "*"
    frames: 1

  - name: load-runs-clockwise-from-the-top-right
    about: >-
      K is 75, so bits 0, 1, 3 and 6 are set: top right, right, bottom and top left.
    tags: [core]
    program: "I*"
    input: "K\n"
    frames: 2

  - name: load-overwrites-every-face
    about: A second * puts back what the data cells hold, and clears the bits that had moved.
    tags: [core]
    program: "X*RU*"
    frames: 5

  - name: load-keeps-the-data
    about: >-
      Loading twice is loading once: the data cells keep their values.
    tags: [core]
    program: "IX**"
    input: "u\n"
    frames: 4

  - name: save-gathers-every-face
    about: >-
      = gives each data cell but the front's the sum of its bit cells, which stay as they are.
    tags: [core]
    program: "X*RUF="
    frames: 6

  - name: save-replaces-the-old-value
    about: With no bit cells set, = takes the input and NOT cells back to 0.
    tags: [core]
    program: "IX="
    input: "z\n"
    frames: 3

  - name: save-keeps-the-static-one
    about: The front face's bit cells hold 7, but its data cell stays 1.
    tags: [core]
    program: "X*RR="
    frames: 5

  - name: save-of-an-empty-front-keeps-one
    about: The front data cell stays 1 when its bit cells are all 0.
    tags: [core]
    program: "="
    frames: 1

  - name: not-of-nothing-is-255
    about: On a fresh cube X sets the back data cell to 255, and nothing else.
    tags: [core]
    program: "X"
    frames: 1

  - name: not-inverts-the-bit-cells
    about: The front's bit is carried to bit 0 of the back face, and X makes 254 of it.
    tags: [core]
    program: "*UUX"
    frames: 4

  - name: not-ignores-its-own-value
    about: >-
      The back data cell is 255 after each X: its old value plays no part.
    tags: [quirk]
    program: "XX"
    frames: 2

  - name: and-keeps-the-common-bits
    about: >-
      The right data cell, though labelled |, holds 112 and its bits 193: X leaves their AND, 64.
    tags: [core]
    program: "I*F=RX"
    input: "|\n"
    frames: 6

  - name: or-joins-the-bits
    about: >-
      The left data cell, though labelled &, holds 7 and its bits 28: X leaves their OR, 31.
    tags: [core]
    program: "I*F'=LX"
    input: "|\n"
    frames: 6

  - name: and-with-an-empty-cell-stays-empty
    about: The right face's bits are 112 and its data cell 0, which X leaves at 0.
    tags: [core]
    program: "I*FX"
    input: "|\n"
    frames: 4

  - name: execute-leaves-input-and-output
    about: X changes neither the up nor the down data cell, though their bit cells have moved.
    tags: [core]
    program: "X*LR=FX"
    frames: 7

  - name: execute-leaves-the-bit-cells
    about: X stores its results in data cells alone.
    tags: [core]
    program: "I*FBX"
    input: "}\n"
    frames: 5

  - name: clear-empties-every-plane
    about: C zeroes all bit and data cells, but for the static 1.
    tags: [core]
    program: "IX*RU=C"
    input: "w\n"
    frames: 7

  - name: clear-resets-the-core
    about: C takes the core from 3 to 0.
    tags: [quirk]
    program: "pppC"
    frames: 4

  - name: cleared-cube-turns-and-saves
    about: Turns and = still work after C, on a cube of zeros.
    tags: [edge]
    program: "X*CRU="
    frames: 6

  - name: cleared-cube-keeps-a-whole-code-point
    about: >-
      After C the input cell is a float: it holds 8364 for a euro sign, and widens its row.
    tags: [quirk]
    program: "CI!"
    input: "\xe2\x82\xac\n"
    frames: 3

  - name: save-narrows-a-wide-input-cell
    about: >-
      = replaces all of a wide input cell, and its row closes up.
    tags: [edge]
    program: "CI="
    input: "\xf0\x9f\x8e\xb2\n"
    frames: 3
