# K.
language: rube2
dialect: legacy
cases:
  - name: less-goes-left
    about: A crate that is less than the one below the gate goes left.
    tags: [core]
    program: |2
       3
       K
      =5=
      ===
    frames: 1

  - name: more-goes-right
    about: A crate that is greater than the one below the gate goes right.
    tags: [core]
    program: |2
       8
       K
      =5=
      ===
    frames: 1

  - name: equal-stays
    about: A crate that equals the one below the gate stays on top.
    tags: [core]
    program: |2
       5
       K
      =5=
      ===
    frames: 2

  - name: letters-are-greater
    about: a is more than 9.
    tags: [core]
    program: |2
       a
       K
      =9=
      ===
    frames: 1

  - name: left-side-is-full
    about: A lesser crate waits on the gate while the cell on the left is taken.
    tags: [core]
    program: |2
       3
      1K
      =5=
      ===
    frames: 2

  - name: right-side-is-full
    about: A greater crate waits while the cell on the right is taken, and does not go left instead.
    tags: [core]
    program: |2
       8
       K1
      =5=
      ===
    frames: 2

  - name: empty-reference-sends-right
    about: An empty cell counts as less than any crate.
    tags: [quirk]
    program: |2
       0
       K
      = =
    frames: 1

  - name: girder-reference-sends-right
    about: A girder below a gate counts as less than any crate.
    tags: [quirk]
    program: |2
       0
       K
      ===
    frames: 1

  - name: late-letter-sends-left
    about: A z counts as 35, so even f goes left.
    tags: [quirk]
    program: |2
       f
       K
      =z=
      ===
    frames: 1

  - name: ignores-a-dozer
    about: Only crates are compared.
    tags: [core]
    program: |2
       (=
       K=
      =5=
      ===
    frames: 1

  - name: sorts-a-stack
    about: Belts take each crate away, so a stack is dealt to the two sides.
    tags: [quirk]
    program: |2
          9
          2
          7
      =   K   =
      =<<<5>>>=
          =
    frames: 6
