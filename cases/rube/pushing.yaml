# A dozer pushes a row of crates, if all of them are supported and there is room.
language: rube
dialect: legacy
cases:
  - name: pushes-a-crate-right
    about: Dozer and crate move right together, a cell a frame.
    tags: [core]
    program: |2
      (5
      ======
    frames: 3

  - name: pushes-a-crate-left
    about: Dozer and crate move left together, a cell a frame.
    tags: [core]
    program: |2
          5)
      ======
    frames: 3

  - name: drives-right-up-to-a-crate
    about: The `(` closes the gap, then pushes the 5 right without a pause.
    tags: [core]
    program: |2
      ( 5
      ======
    frames: 3

  - name: drives-left-up-to-a-crate
    about: The `)` closes the gap, then pushes the 5 left without a pause.
    tags: [core]
    program: |2
         5 )
      ======
    frames: 3

  - name: pushes-three-crates-right
    about: The whole row moves right at once and keeps its order.
    tags: [core]
    program: |2
      (123
      =======
    frames: 2

  - name: pushes-three-crates-left
    about: The whole row moves left at once and keeps its order.
    tags: [core]
    program: |2
         321)
      =======
    frames: 2

  - name: pushes-sixteen-crates-right
    about: There is no limit to the row that a dozer can push right.
    tags: [core]
    program: |2
      (0123456789abcdef
      ===================
    frames: 1

  - name: pushes-sixteen-crates-left
    about: There is no limit to the row that a dozer can push left.
    tags: [core]
    program: |2
        fedcba9876543210)
      ===================
    frames: 1

  - name: gathers-crates-going-right
    about: Each crate that the row meets on its right joins it.
    tags: [core]
    program: |2
      (1 2 3
      =========
    frames: 3

  - name: gathers-crates-going-left
    about: Each crate that the row meets on its left joins it.
    tags: [core]
    program: |2
         3 2 1)
      =========
    frames: 3

  - name: pushes-a-crate-right-off-a-ledge
    about: The 5 is pushed right past the last girder and falls. The dozer follows it over.
    tags: [quirk]
    program: |2
      (5
      ===

      =====
    frames: 5

  - name: pushes-a-crate-left-off-a-ledge
    about: The 5 is pushed left past the last girder and falls. The dozer follows it over.
    tags: [quirk]
    program: |2
         5)
        ===

      =====
    frames: 5

  - name: crate-against-a-girder-turns-a-right-dozer
    about: The 5 is pushed right up to the girder. Then the dozer turns and leaves.
    tags: [edge]
    program: |2
       (5 =
      =====
    frames: 4

  - name: crate-against-a-girder-turns-a-left-dozer
    about: The 5 is pushed left up to the girder. Then the dozer turns and leaves.
    tags: [edge]
    program: |2
      = 5)
      =====
    frames: 4

  - name: row-against-a-girder-turns-a-right-dozer
    about: The girder on the right is felt through three crates.
    tags: [edge]
    program: |2
       (123=
      ======
    frames: 2

  - name: row-against-a-girder-turns-a-left-dozer
    about: The girder on the left is felt through three crates.
    tags: [edge]
    program: |2
      =321)
      ======
    frames: 2

  - name: gap-before-the-girder-on-the-right
    about: The 1 is pushed right into the gap. Only then is the row blocked, and the dozer turns.
    tags: [edge]
    program: |2
      (1 2=
      =====
    frames: 2

  - name: gap-before-the-girder-on-the-left
    about: The 1 is pushed left into the gap. Only then is the row blocked, and the dozer turns.
    tags: [edge]
    program: |2
      =2 1)
      =====
    frames: 2

  - name: row-against-a-letter-stalls-a-right-dozer
    about: >-
      The row cannot move right, but only a girder would turn the dozer: it waits.
    tags: [edge]
    program: |2
      ( 12x
      =====
    frames: 3

  - name: row-against-a-letter-stalls-a-left-dozer
    about: >-
      The row cannot move left, but only a girder would turn the dozer: it waits.
    tags: [edge]
    program: |2
      x21 )
      =====
    frames: 3

  - name: row-against-a-crumble-wall-stalls-a-right-dozer
    about: >-
      The `*` on the right is not felt through the crate: no turn, and no break.
    tags: [quirk]
    program: |2
      ( 5*
      ====
    frames: 3

  - name: row-against-a-crumble-wall-stalls-a-left-dozer
    about: >-
      The `*` on the left is not felt through the crate: no turn, and no break.
    tags: [quirk]
    program: |2
      *5 )
      ====
    frames: 3

  - name: row-against-a-machine-stalls-a-right-dozer
    about: The belt on the right blocks the crate without turning the dozer.
    tags: [quirk]
    program: |2
      ( 5>
      ====
    frames: 2

  - name: row-against-a-machine-stalls-a-left-dozer
    about: The belt on the left blocks the crate without turning the dozer.
    tags: [quirk]
    program: |2
      <5 )
      ====
    frames: 2

  - name: blocked-right-push-loses-the-dozer-in-the-first-step
    about: The 5 cannot move right, so no rule writes the dozer, and in the first step it vanishes.
    tags: [quirk]
    program: |2
      (5x
      ===
    frames: 1

  - name: blocked-left-push-loses-the-dozer-in-the-first-step
    about: The 5 cannot move left, so no rule writes the dozer, and in the first step it vanishes.
    tags: [quirk]
    program: |2
      x5)
      ===
    frames: 1

  - name: does-not-pull-going-right
    about: The 5 behind the dozer stays as the `(` drives right.
    tags: [core]
    program: |2
      5(
      =====
    frames: 2

  - name: does-not-pull-going-left
    about: The 5 behind the dozer stays as the `)` drives left.
    tags: [core]
    program: |2
         )5
      =====
    frames: 2

  - name: pushes-right-from-under-a-stack
    about: Only the 1 moves right. The 2 rests on the dozer for a frame, then falls behind it.
    tags: [core]
    program: |2
       2
      (1
      =====
    frames: 3

  - name: pushes-left-from-under-a-stack
    about: Only the 1 moves left. The 2 rests on the dozer for a frame, then falls behind it.
    tags: [core]
    program: |2
         2
         1)
      =====
    frames: 3

  - name: pushes-the-top-of-a-stack-right
    about: The 2 slides right off the 1, which stays.
    tags: [quirk]
    program: |2
      (2
      =1
      ====
    frames: 2

  - name: pushes-the-top-of-a-stack-left
    about: The 2 slides left off the 1, which stays.
    tags: [quirk]
    program: |2
        2)
        1=
      ====
    frames: 2

  - name: pushes-right-over-crates
    about: Crates are floor enough for a row being pushed right.
    tags: [core]
    program: |2
      (12
      =3456=
      ======
    frames: 2

  - name: pushes-left-over-crates
    about: Crates are floor enough for a row being pushed left.
    tags: [core]
    program: |2
         21)
      =6543=
      ======
    frames: 2

  - name: does-not-push-a-falling-crate-right
    about: >-
      The 5 has nothing under it when the `(` meets it, so it is not pushed right, and the dozer
      waits.
    tags: [edge]
    program: |2+
        5
      (
      == =


    frames: 2

  - name: does-not-push-a-falling-crate-left
    about: >-
      The 5 has nothing under it when the `)` meets it, so it is not pushed left, and the dozer
      waits.
    tags: [edge]
    program: |2+
       5
         )
      = ==


    frames: 2

  - name: row-with-a-falling-end-does-not-move-right
    about: >-
      The 2 at the right end has no support. It is in the way but not part of the row, so nothing is
      pushed in that step.
    tags: [edge]
    program: |2+
         2
      ( 1
      === =


    frames: 2

  - name: row-with-a-falling-end-does-not-move-left
    about: >-
      The 2 at the left end has no support. It is in the way but not part of the row, so nothing is
      pushed in that step.
    tags: [edge]
    program: |2+
       2
        1 )
      = ===


    frames: 2

  - name: girder-beyond-a-falling-crate-on-the-right
    about: The row ends at the unsupported 2, so the girder on its right does not turn the dozer.
    tags: [edge]
    program: |2+
         2
      ( 1 =
      === =


    frames: 2

  - name: girder-beyond-a-falling-crate-on-the-left
    about: The row ends at the unsupported 2, so the girder on its left does not turn the dozer.
    tags: [edge]
    program: |2+
       2
      = 1 )
      = ===


    frames: 2

  - name: girder-beyond-a-falling-first-crate-on-the-right
    about: The 5 is falling, so the girder on its right does not turn the dozer.
    tags: [edge]
    program: |2+
        5
      (  =
      == =


    frames: 2

  - name: girder-beyond-a-falling-first-crate-on-the-left
    about: The 5 is falling, so the girder on its left does not turn the dozer.
    tags: [edge]
    program: |2+
       5
      =  )
      = ==


    frames: 2

  - name: falling-crate-splits-a-row-pushed-right
    about: >-
      The unsupported 2 cuts the row in two: neither the 1 nor the 3 moves right in that step.
    tags: [edge]
    program: |2+
         2
      ( 1 3
      === ===


    frames: 2

  - name: falling-crate-splits-a-row-pushed-left
    about: >-
      The unsupported 2 cuts the row in two: neither the 1 nor the 3 moves left in that step.
    tags: [edge]
    program: |2+
         2
        3 1 )
      === ===


    frames: 2

  - name: does-not-push-a-letter-right
    about: A letter between dozer and crate passes no push to the right.
    tags: [edge]
    program: |2
      ( x5
      =====
    frames: 2

  - name: does-not-push-a-letter-left
    about: A letter between dozer and crate passes no push to the left.
    tags: [edge]
    program: |2
       5x )
      =====
    frames: 2

  - name: pushes-right-along-a-belt
    about: Belt and dozer agree, and the row moves right one cell a frame.
    tags: [core]
    program: |2
      (12
      >>>>>>>
    frames: 2

  - name: pushes-left-along-a-belt
    about: Belt and dozer agree, and the row moves left one cell a frame.
    tags: [core]
    program: |2
          21)
      <<<<<<<
    frames: 2

  - name: pushes-right-against-a-belt
    about: >-
      The dozer wins: the row moves right.
    tags: [edge]
    program: |2
       (12
      <<<<<<<
    frames: 2

  - name: pushes-left-against-a-belt
    about: >-
      The dozer wins: the row moves left.
    tags: [edge]
    program: |2
         21)
      >>>>>>>
    frames: 2

  - name: does-not-push-a-crate-right-up-a-ramp
    about: The ramp on the right blocks the crate, and the dozer waits.
    tags: [edge]
    program: |2
      ( 5/
      =====
    frames: 3

  - name: does-not-push-a-crate-left-up-a-ramp
    about: The ramp on the left blocks the crate, and the dozer waits.
    tags: [edge]
    program: |2
       \5 )
      =====
    frames: 3

  - name: two-dozers-squeeze-a-row
    about: Neither end is free, so the row and both dozers stay.
    tags: [edge]
    program: |2
      ( 12 )
      ======
    frames: 3

  - name: row-against-a-dozer-going-right
    about: The dozer in front drives off, which leaves room to push the 5 right.
    tags: [edge]
    program: |2
      ( 5(
      =======
    frames: 2

  - name: row-against-a-dozer-going-left
    about: The dozer in front drives off, which leaves room to push the 5 left.
    tags: [edge]
    program: |2
         )5 )
      =======
    frames: 2

  - name: crate-pushed-right-crushes-a-dozer
    about: >-
      The 5 and the `)` want the same cell. The crate pushed right gets it, and the `)` is lost.
    tags: [edge]
    program: |2
      (5 )
      ====
    frames: 1

  - name: crate-pushed-left-crushes-a-dozer
    about: The 5 and the `(` want the same cell. The crate pushed left gets it, and the `(` is lost.
    tags: [edge]
    program: |2
      ( 5)
      ====
    frames: 1

  - name: rows-pushed-into-one-cell
    about: >-
      Columns are swept from the left, so the push to the left comes last: the 2 gets the cell and
      the 1 is lost.
    tags: [edge]
    program: |2
      (1 2)
      =====
    frames: 1

  - name: long-rows-pushed-into-one-cell
    about: The leading 3 overwrites the leading 2. The other crates move as usual.
    tags: [edge]
    program: |2
      (12 34)
      =======
    frames: 1

  - name: dozers-push-apart
    about: Back to back, each dozer pushes its own crate away.
    tags: [core]
    program: |2
        1)(2
      ========
    frames: 2

  - name: crate-pushed-right-meets-a-falling-one
    about: The 1 pushed right gets the cell, and the falling 2 is lost.
    tags: [edge]
    program: |2
        2
      (1
      ===
    frames: 1

  - name: crate-pushed-left-meets-a-falling-one
    about: The 1 pushed left gets the cell, and the falling 2 is lost.
    tags: [edge]
    program: |2
      2
       1)
      ===
    frames: 1

  - name: row-against-water-stalls-a-right-dozer
    about: >-
      Water on the right is not an empty cell: the row does not move.
    tags: [edge]
    program: |2
      ( 5~
      ===x
    frames: 2

  - name: row-against-water-stalls-a-left-dozer
    about: >-
      Water on the left is not an empty cell: the row does not move.
    tags: [edge]
    program: |2
      ~5 )
      x===
    frames: 2

  - name: pushes-right-on-top-of-dozers
    about: The lower dozer supports the 5 for the step in which it is pushed right.
    tags: [core]
    program: |2
      (5
      =(
      =====
    frames: 1

  - name: pushes-left-on-top-of-dozers
    about: The lower dozer supports the 5 for the step in which it is pushed left.
    tags: [core]
    program: |2
         5)
         )=
      =====
    frames: 1

  - name: girder-passes-no-push-to-the-right
    about: The dozer turns at the girder, and the 5 on its right is not moved.
    tags: [core]
    program: |2
      (=5
      ====
    frames: 1

  - name: girder-passes-no-push-to-the-left
    about: The dozer turns at the girder, and the 5 on its left is not moved.
    tags: [core]
    program: |2
       5=)
      ====
    frames: 1

  - name: row-on-crates-turns-a-right-dozer
    about: Crates are support enough for the row through which the girder on the right is felt.
    tags: [edge]
    program: |2
      (12=
      =34
      ===
    frames: 1

  - name: row-on-crates-turns-a-left-dozer
    about: Crates are support enough for the row through which the girder on the left is felt.
    tags: [edge]
    program: |2
      =21)
       43=
       ===
    frames: 1

  - name: girder-is-not-felt-through-a-dozer-on-the-right
    about: >-
      A second dozer lands between the 5 and the girder on the right. It is no part of the row, so
      the first dozer does not turn.
    tags: [edge]
    program: |2
         (
      ( 5 =
      =====
    frames: 2

  - name: girder-is-not-felt-through-a-dozer-on-the-left
    about: >-
      A second dozer lands between the 5 and the girder on the left. It is no part of the row, so
      the first dozer does not turn.
    tags: [edge]
    program: |2
       )
      = 5 )
      =====
    frames: 2

  - name: gap-passes-no-push-to-the-right
    about: >-
      The dozer must touch the row. There are crates above and below the gap, and the 5 is still not
      pushed right.
    tags: [edge]
    program: |2
       11
      ( 5
      =55=
      ====
    frames: 1

  - name: gap-passes-no-push-to-the-left
    about: >-
      The dozer must touch the row. There are crates above and below the gap, and the 5 is still not
      pushed left.
    tags: [edge]
    program: |2
       11
       5 )
      =55=
      ====
    frames: 1

  - name: falling-right-dozer-turns-at-a-blocked-row
    about: >-
      The row is blocked on the right, so the `(` turns where it is. It also falls, so there are
      two.
    tags: [quirk]
    program: |2+
      (5=
       ==


    frames: 1

  - name: falling-left-dozer-turns-at-a-blocked-row
    about: >-
      The row is blocked on the left, so the `)` turns where it is. It also falls, so there are two.
    tags: [quirk]
    program: |2+
      =5)
      ==


    frames: 1
