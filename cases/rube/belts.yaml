# The belts > and < carry crates along.
language: rube
dialect: legacy
cases:
  - name: crate-rides-right
    about: The 7 moves right one cell a frame, and stops on the first girder.
    tags: [core]
    program: |2
       7
       >>>==
    frames: 3

  - name: crate-rides-left
    about: The 7 moves left one cell a frame, and stops on the first girder.
    tags: [core]
    program: |2
          7
      ==<<<
    frames: 3

  - name: crate-rides-right-to-the-wall
    about: The 7 rides right until the girder blocks it, then waits.
    tags: [core]
    program: |2
      7   =
      >>>>=
    frames: 4

  - name: crate-rides-left-to-the-wall
    about: The 7 rides left until the girder blocks it, then waits.
    tags: [core]
    program: |2
      =   7
      =<<<<
    frames: 4

  - name: crate-drops-off-the-right-end
    about: The 7 rides right off the belt and falls straight down.
    tags: [core]
    program: |2
      7
      >>

      ====
    frames: 4

  - name: crate-drops-off-the-left-end
    about: The 7 rides left off the belt and falls straight down.
    tags: [core]
    program: |2
         7
        <<

      ====
    frames: 4

  - name: crate-lands-on-a-right-belt
    about: The 7 starts to move right in the step after it lands.
    tags: [core]
    program: |2
      7


      >>>==
    frames: 4

  - name: crate-lands-on-a-left-belt
    about: The 7 starts to move left in the step after it lands.
    tags: [core]
    program: |2
          7


      ==<<<
    frames: 4

  - name: crates-queue-on-a-right-belt
    about: The 2 stops at the girder on the right, and the 1 stops behind it.
    tags: [core]
    program: |2
      1 2  =
      >>>>>=
    frames: 5

  - name: crates-queue-on-a-left-belt
    about: The 2 stops at the girder on the left, and the 1 stops behind it.
    tags: [core]
    program: |2
      =  2 1
      =<<<<<
    frames: 5

  - name: right-belt-spreads-a-row
    about: >-
      A crate moves only into a cell that is already empty, so the row opens up from its right end.
    tags: [edge]
    program: |2
      123
      >>>>>>>>
    frames: 4

  - name: left-belt-spreads-a-row
    about: >-
      A crate moves only into a cell that is already empty, so the row opens up from its left end.
    tags: [edge]
    program: |2
           321
      <<<<<<<<
    frames: 4

  - name: right-belt-does-not-push
    about: The 1 rides right up to the 2, which stands on a girder and is not moved.
    tags: [core]
    program: |2
      1 2
      >>===
    frames: 3

  - name: left-belt-does-not-push
    about: The 1 rides left up to the 2, which stands on a girder and is not moved.
    tags: [core]
    program: |2
        2 1
      ===<<
    frames: 3

  - name: right-belt-takes-only-the-lowest
    about: The 2 rides right from under the 1, which then falls on to the belt and follows.
    tags: [core]
    program: |2
      1
      2
      >>>=
    frames: 3

  - name: left-belt-takes-only-the-lowest
    about: The 2 rides left from under the 1, which then falls on to the belt and follows.
    tags: [core]
    program: |2
         1
         2
      =<<<
    frames: 3

  - name: right-belt-leaves-a-letter
    about: >-
      Only crates ride: the x on the `>` does not move right.
    tags: [core]
    program: |2
      x
      >>>
    frames: 2

  - name: left-belt-leaves-a-letter
    about: >-
      Only crates ride: the x on the `<` does not move left.
    tags: [core]
    program: |2
        x
      <<<
    frames: 2

  - name: right-belt-above-does-nothing
    about: A crate under a `>` does not move right.
    tags: [core]
    program: |2
      >>>
       5
      ===
    frames: 2

  - name: left-belt-above-does-nothing
    about: A crate under a `<` does not move left.
    tags: [core]
    program: |2
      <<<
       5
      ===
    frames: 2

  - name: right-belt-beside-does-nothing
    about: A crate at the right end of a `>`, on the same row, stays.
    tags: [core]
    program: |2
      >5
      ===
    frames: 2

  - name: left-belt-beside-does-nothing
    about: A crate at the left end of a `<`, on the same row, stays.
    tags: [core]
    program: |2
       5<
      ===
    frames: 2

  - name: right-belt-does-not-pull
    about: The 5 on a girder does not step right on to the belt beside it.
    tags: [core]
    program: |2
      5
      =>>
    frames: 2

  - name: left-belt-does-not-pull
    about: The 5 on a girder does not step left on to the belt beside it.
    tags: [core]
    program: |2
        5
      <<=
    frames: 2

  - name: right-belt-ignores-a-crate-in-the-air
    about: The 5 falls straight on to the `>` before it moves right.
    tags: [core]
    program: |2
      5

      >>=
    frames: 2

  - name: left-belt-ignores-a-crate-in-the-air
    about: The 5 falls straight on to the `<` before it moves left.
    tags: [core]
    program: |2
        5

      =<<
    frames: 2

  - name: crate-on-a-right-belt-waits-at-a-letter
    about: Any character on its right blocks the 5.
    tags: [core]
    program: |2
      5x
      >>
    frames: 2

  - name: crate-on-a-left-belt-waits-at-a-letter
    about: Any character on its left blocks the 5.
    tags: [core]
    program: |2
      x5
      <<
    frames: 2

  - name: dozer-drives-right-against-a-belt
    about: >-
      Belts do not affect dozers: the `(` drives right at its usual speed.
    tags: [core]
    program: |2
      (
      <<<<<
    frames: 3

  - name: dozer-drives-left-against-a-belt
    about: >-
      Belts do not affect dozers: the `)` drives left at its usual speed.
    tags: [core]
    program: |2
          )
      >>>>>
    frames: 3

  - name: dozer-drives-right-with-a-belt
    about: The `(` moves one cell right a frame, not two.
    tags: [core]
    program: |2
      (
      >>>>>
    frames: 2

  - name: dozer-drives-left-with-a-belt
    about: The `)` moves one cell left a frame, not two.
    tags: [core]
    program: |2
          )
      <<<<<
    frames: 2

  - name: crate-shuttles-between-facing-belts
    about: Each belt hands the 5 back to the other, for ever.
    tags: [core]
    program: |2
      5
      ><
    frames: 4

  - name: belts-carry-crates-apart
    about: The 1 rides left and the 2 rides right.
    tags: [core]
    program: |2
        12
      =<<>>=
    frames: 2

  - name: crates-jam-on-facing-belts
    about: >-
      Each crate blocks the other: they do not swap.
    tags: [core]
    program: |2
      12
      ><
    frames: 2

  - name: belts-zigzag-down
    about: The 7 rides right, drops to the lower belt and comes back left.
    tags: [core]
    program: |2
      7
      >>

      <<<
    frames: 6

  - name: right-belt-carries-every-crate
    about: All sixteen crates ride right in step.
    tags: [core]
    program: |2
      0 1 2 3 4 5 6 7 8 9 a b c d e f
      >>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>
    frames: 2

  - name: left-belt-carries-every-crate
    about: All sixteen crates ride left in step.
    tags: [core]
    program: |2
        f e d c b a 9 8 7 6 5 4 3 2 1 0
      <<<<<<<<<<<<<<<<<<<<<<<<<<<<<<<<<
    frames: 2

  - name: crate-does-not-ride-right-up-a-ramp
    about: A ramp on its right stops the 5 as a wall would.
    tags: [core]
    program: |2
      5 /
      >>>=
    frames: 2

  - name: crate-does-not-ride-left-up-a-ramp
    about: A ramp on its left stops the 5 as a wall would.
    tags: [core]
    program: |2
       \ 5
      =<<<
    frames: 2

  - name: water-does-not-ride-right
    about: The water spreads right along the belt, but also stays where it was.
    tags: [edge]
    program: |2
      =~
      =>>=
    frames: 2

  - name: water-does-not-ride-left
    about: The water spreads left along the belt, but also stays where it was.
    tags: [edge]
    program: |2
        ~=
      =<<=
    frames: 2
