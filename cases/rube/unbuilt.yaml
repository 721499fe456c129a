# Symbols that the manual lists and the original treats as plain text.
language: rube
dialect: legacy
cases:
  - name: input-reads-nothing
    about: >-
      A dozer that reaches the `I` neither turns nor makes it read: it waits.
    tags: [quirk]
    program: |2


      ( I
      ==b
        =
    frames: 2

  - name: input-holds-no-crate
    about: The 5 on the `I` is lost.
    tags: [quirk]
    program: |2
      5
      I
    frames: 1

  - name: scale-holds-no-crate
    about: The 5 on the `T` is lost.
    tags: [quirk]
    program: |2
      5
      T
    frames: 1

  - name: door-holds-no-crate
    about: The 5 on the door is lost.
    tags: [quirk]
    program: |2
      5
      |
    frames: 1

  - name: dozer-killer-holds-no-crate
    about: The 5 on the `D` is lost.
    tags: [quirk]
    program: |2
      5
      D
    frames: 1

  - name: monkeys-do-not-fall
    about: The k and the m hang in the air.
    tags: [quirk]
    program: |2
      km

      ==
    frames: 1

  - name: weasels-do-not-fall
    about: The w and the l hang in the air.
    tags: [quirk]
    program: |2
      wl

      ==
    frames: 1

  - name: mulberry-bush-does-not-fall
    about: The `H` hangs in the air.
    tags: [quirk]
    program: |2
      H

      =
    frames: 1

  - name: supergoo-does-not-fall
    about: The `Q` hangs in the air.
    tags: [quirk]
    program: |2
       Q

      ===
    frames: 1

  - name: pontoon-does-not-fall
    about: The u hangs in the air.
    tags: [quirk]
    program: |2
      u

      =
    frames: 1

  - name: eels-do-not-shock
    about: The 5 between the eels is unharmed.
    tags: [quirk]
    program: |2
      s5z
      ===
    frames: 1
