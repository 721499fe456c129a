# The core, and how its width changes in the original.
language: cube
dialect: legacy
cases:
  - name: p-counts-up
    about: Each p adds 1 to the core.
    tags: [core]
    program: "ppp"
    frames: 3

  - name: m-counts-below-zero
    about: Each m subtracts 1, and the core is shown with a minus sign.
    tags: [core]
    program: "pmmm"
    frames: 4

  - name: set-copies-the-input-cell
    about: >-
      ! replaces the core's 2 with the input cell's 65.
    tags: [core]
    program: "ppI!"
    input: "A\n"
    frames: 4

  - name: set-reads-data-not-bits
    about: >-
      ! copies 0 while the 112 is only in the up face's bit cells, and 112 once it is saved.
    tags: [core]
    program: "X*L!=!"
    frames: 6

  - name: plus-adds-the-input-cell
    about: Each + adds 65.
    tags: [core]
    program: "pI++"
    input: "A\n"
    frames: 4

  - name: minus-subtracts-the-input-cell
    about: Each - subtracts 65, and a core that no ! has set goes below 0.
    tags: [core]
    program: "I--"
    input: "A\n"
    frames: 3

  - name: a-fresh-core-passes-255
    about: >-
      A core that no ! has set does not wrap: three times 122 is 366.
    tags: [core]
    program: "I+++"
    input: "z\n"
    frames: 4

  - name: set-makes-plus-wrap
    about: >-
      After ! the core is a byte: three times 122 is 110.
    tags: [quirk]
    program: "I!++"
    input: "z\n"
    frames: 4

  - name: set-makes-minus-wrap
    about: >-
      After ! the core is a byte: 65 below 0 is 191.
    tags: [quirk]
    program: "I!--"
    input: "A\n"
    frames: 4

  - name: p-widens-a-byte-core
    about: + wraps 366 to 110, but after p the core passes 255.
    tags: [quirk]
    program: "I!++p++"
    input: "z\n"
    frames: 7

  - name: m-widens-a-byte-core
    about: >-
      - wraps to 191, but after m the core goes below 0.
    tags: [quirk]
    program: "I!--m---"
    input: "A\n"
    frames: 8

  - name: p-carries-past-255
    about: p takes a byte core from 255 to 256, not to 0.
    tags: [edge]
    program: "I!p"
    input: "\xc3\xbf\n"
    frames: 3

  - name: m-borrows-below-0
    about: m takes a byte core from 0 to -1, not to 255.
    tags: [edge]
    program: "!m"
    frames: 2

  - name: set-narrows-the-core-again
    about: A second ! makes a widened core a byte once more.
    tags: [quirk]
    program: "I!p++!++"
    input: "z\n"
    frames: 8

  - name: clear-widens-a-byte-core
    about: C ends the core's time as a byte, so - then goes below 0.
    tags: [edge]
    program: "!CI-"
    input: "A\n"
    frames: 4

  - name: a-cleared-cube-never-wraps
    about: >-
      After C even ! gives a wide core: three times 122 is 366.
    tags: [edge]
    program: "CI!++"
    input: "z\n"
    frames: 5

  - name: a-byte-core-wraps-to-zero
    about: Four times 64 is 0 in a byte core, so the loop is skipped.
    tags: [quirk]
    program: "I!+++(p)m"
    input: "@\n"
    frames: 7

  - name: turns-and-saves-keep-a-byte-core
    about: Commands that leave the core alone also leave it a byte.
    tags: [edge]
    program: "I!*U=X++"
    input: "z\n"
    frames: 8
