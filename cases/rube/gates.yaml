# K sends a crate down to the left if it is less than the one under the gate, and otherwise to the
# right.
language: rube
dialect: legacy
cases:
  - name: less-goes-left
    about: 3 is less than 5, so it comes out on the left.
    tags: [core]
    program: |2
       3
       K
       5
      ===
    frames: 1

  - name: greater-goes-right
    about: 7 is greater than 5, so it comes out on the right.
    tags: [core]
    program: |2
       7
       K
       5
      ===
    frames: 1

  - name: equal-goes-right
    about: An equal crate comes out on the right.
    tags: [core]
    program: |2
       5
       K
       5
      ===
    frames: 1

  - name: one-less-goes-left
    about: 4 is just less than 5.
    tags: [core]
    program: |2
       4
       K
       5
      ===
    frames: 1

  - name: one-more-goes-right
    about: 6 is just greater than 5.
    tags: [core]
    program: |2
       6
       K
       5
      ===
    frames: 1

  - name: nine-is-less-than-a
    about: >-
      The letters follow the digits: the 9 goes left.
    tags: [core]
    program: |2
       9
       K
       a
      ===
    frames: 1

  - name: a-is-greater-than-nine
    about: >-
      The letters follow the digits: the a goes right.
    tags: [core]
    program: |2
       a
       K
       9
      ===
    frames: 1

  - name: nothing-is-less-than-zero
    about: Both the 0 and the f go right of a reference of 0.
    tags: [core]
    program: |2
       0   f
       K   K
       0   0
      =======
    frames: 1

  - name: only-f-passes-f
    about: The e goes left and the f goes right.
    tags: [core]
    program: |2
       e   f
       K   K
       f   f
      =======
    frames: 1

  - name: crates-are-unsigned
    about: >-
      8 is not negative: it goes right of 7.
    tags: [core]
    program: |2
       8
       K
       7
      ===
    frames: 1

  - name: sorts-a-stream
    about: >-
      The 9 and then the 2 fall on the gate and leave in opposite directions. The reference stays.
    tags: [edge]
    program: |2
          2


          9

          K
          5
      <<<<=>>>>
    frames: 6

  - name: left-exit-blocked
    about: >-
      The 3 does not take the other exit: it is lost.
    tags: [quirk]
    program: |2
       3
       K
      =5
      ===
    frames: 1

  - name: right-exit-blocked
    about: >-
      The 7 does not take the other exit: it is lost.
    tags: [quirk]
    program: |2
       7
       K
       5=
      ===
    frames: 1

  - name: ignores-a-letter
    about: >-
      Only crates pass a gate: the x stays on it.
    tags: [core]
    program: |2
       x
       K
       5
      ===
    frames: 1

  - name: ignores-a-low-symbol
    about: >-
      The # has a lower code than any crate, but is not a crate, so nothing goes left.
    tags: [core]
    program: |2
       #
       K
       5
      ===
    frames: 1

  - name: ignores-crates-beside-it
    about: Only the crate on top of the gate is compared.
    tags: [core]
    program: |2
      1K9
      =5=
       =
    frames: 1

  - name: reference-falls
    about: The reference needs support like any crate. The 3 is compared before the 5 drops.
    tags: [core]
    program: |2
       3
       K
       5

      ===
    frames: 2

  - name: no-reference-sends-right
    about: An empty cell counts as less than any crate, so even a 0 goes right.
    tags: [quirk]
    program: |2
       0
       K

      ===
    frames: 1

  - name: girder-as-reference-sends-right
    about: A girder counts as less than any crate.
    tags: [quirk]
    program: |2
       0
       K
       =
      ===
    frames: 1

  - name: late-letter-as-reference-sends-left
    about: The g counts as 16, so even an f goes left.
    tags: [quirk]
    program: |2
       f
       K
       g
      ===
    frames: 1

  - name: capitals-as-reference
    about: >-
      A reference that is no digit counts as its code less 87. Y is 2, so the 1 goes left and the 2
      right.
    tags: [quirk]
    program: |2
       1   2
       K   K
       Y   Y
      =======
    frames: 1

  - name: ramp-as-reference
    about: >-
      The backslash counts as 5: the 4 goes left and the 5 right.
    tags: [quirk]
    program: |2
       4   5
       K   K
       \   \
      =======
    frames: 1

  - name: colon-as-reference
    about: >-
      The `:` follows 9 in ASCII but does not count as 10: the 0 goes right.
    tags: [quirk]
    program: |2
       0
       K
       :
      ===
    frames: 1

  - name: water-as-reference
    about: Water counts as 39, so the f goes left.
    tags: [quirk]
    program: |2
       f
       K
       ~
      =x=
    frames: 1

  - name: gates-in-series
    about: The 6 goes right of the 4, lands on a second gate, and goes left of the 8.
    tags: [core]
    program: |2
        6
        K
        4
        =K
         8
        ===
    frames: 2

  - name: gates-share-an-exit
    about: The 7 going right and the 1 going left want one cell. The 7 gets it.
    tags: [edge]
    program: |2
       7 1
       K K
       5 5
      =====
    frames: 1

  - name: ignores-a-girder
    about: A girder on a gate is sent neither way, whatever the reference.
    tags: [core]
    program: |2
       =   =
       K   K
       5   #
      =======
    frames: 1
