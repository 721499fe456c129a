# The dozers ( and ) drive along whatever holds them.
language: rube
dialect: legacy
cases:
  - name: drives-right
    about: The `(` moves right one cell a frame.
    tags: [core]
    program: |2
      (
      =====
    frames: 3

  - name: drives-left
    about: The `)` moves left one cell a frame.
    tags: [core]
    program: |2
          )
      =====
    frames: 3

  - name: drives-right-off-a-ledge
    about: The `(` drives right past the end of the girders, falls two rows and keeps its direction.
    tags: [core]
    program: |2
      (
      ==

      =====
    frames: 4

  - name: drives-left-off-a-ledge
    about: The `)` drives left past the end of the girders, falls two rows and keeps its direction.
    tags: [core]
    program: |2
          )
         ==

      =====
    frames: 4

  - name: falls-into-a-gap-going-right
    about: >-
      A dozer driving right cannot cross a gap of one cell. In the gap it meets the girder, so one
      turns and one falls.
    tags: [quirk]
    program: |2
      (
      = ===

      =====
    frames: 4

  - name: falls-into-a-gap-going-left
    about: >-
      A dozer driving left cannot cross a gap of one cell. In the gap it meets the girder, so one
      turns and one falls.
    tags: [quirk]
    program: |2
          )
      === =

      =====
    frames: 4

  - name: convoy-drives-right
    about: Two dozers a cell apart keep their distance as they drive right.
    tags: [core]
    program: |2
      ( (
      =======
    frames: 3

  - name: convoy-drives-left
    about: Two dozers a cell apart keep their distance as they drive left.
    tags: [core]
    program: |2
          ) )
      =======
    frames: 3

  - name: right-dozer-close-behind-is-lost
    about: The rear `(` leaves its cell but finds no room on its right, so only the leader remains.
    tags: [quirk]
    program: |2
      ((
      =====
    frames: 2

  - name: left-dozer-close-behind-is-lost
    about: The rear `)` leaves its cell but finds no room on its left, so only the leader remains.
    tags: [quirk]
    program: |2
         ))
      =====
    frames: 2

  - name: head-on-across-one-cell
    about: Two dozers that want the same cell both vanish.
    tags: [quirk]
    program: |2
      ( )
      ===
    frames: 2

  - name: head-on-with-no-gap
    about: The dozers drive up to each other and stay there, nose to nose.
    tags: [quirk]
    program: |2
      (  )
      ====
    frames: 3

  - name: nose-to-nose-at-the-start
    about: No rule writes either dozer, and in the first step that means that both vanish.
    tags: [quirk]
    program: |2
       ()
      ====
    frames: 1

  - name: back-to-back
    about: The dozers drive apart.
    tags: [core]
    program: |2
        )(
      ======
    frames: 2

  - name: falling-dozer-stops-a-right-dozer
    about: >-
      The `)` is in the air and falls. The `(` is lost all the same, as if they had collided on its
      right.
    tags: [quirk]
    program: |2+
      ( )
      ==


    frames: 1

  - name: falling-dozer-stops-a-left-dozer
    about: >-
      The `(` is in the air and falls. The `)` is lost all the same, as if they had collided on its
      left.
    tags: [quirk]
    program: |2+
      ( )
       ==


    frames: 1

  - name: falling-dozers-face-each-other
    about: >-
      Dozers in the air do not collide: both fall.
    tags: [core]
    program: |2
      ( )


      ===
    frames: 2

  - name: right-dozer-rides-another
    about: The upper `(` drives right off the lower one, finds it below again and keeps pace.
    tags: [edge]
    program: |2
      (
      (
      ====
    frames: 2

  - name: left-dozer-rides-another
    about: The upper `)` drives left off the lower one, finds it below again and keeps pace.
    tags: [edge]
    program: |2
         )
         )
      ====
    frames: 2

  - name: right-dozer-on-an-oncoming-one
    about: The `)` holds the `(` for one step. The `(` drives right and then falls.
    tags: [edge]
    program: |2
        (
        )
      =====
    frames: 2

  - name: left-dozer-on-an-oncoming-one
    about: The `(` holds the `)` for one step. The `)` drives left and then falls.
    tags: [edge]
    program: |2
        )
        (
      =====
    frames: 2

  - name: right-dozer-stalls-at-a-belt
    about: The `(` drives right up to the `>` and stays there without turning.
    tags: [quirk]
    program: |2
      ( >
      ====
    frames: 3

  - name: left-dozer-stalls-at-a-belt
    about: The `)` drives left up to the `<` and stays there without turning.
    tags: [quirk]
    program: |2
       < )
      ====
    frames: 3

  - name: right-dozer-stalls-at-an-oncoming-belt
    about: The `(` drives right up to the `<` and stays there without turning.
    tags: [quirk]
    program: |2
      ( <
      ====
    frames: 3

  - name: left-dozer-stalls-at-an-oncoming-belt
    about: The `)` drives left up to the `>` and stays there without turning.
    tags: [quirk]
    program: |2
       > )
      ====
    frames: 3

  - name: right-dozer-stalls-at-replicators
    about: >-
      None of `:`, `;` and `.` turns a dozer driving right: each waits in front of one.
    tags: [quirk]
    program: |2
      ( :
      ==

      ( ;
      ==

      ( .
      ==
    frames: 2

  - name: left-dozer-stalls-at-replicators
    about: >-
      None of `:`, `;` and `.` turns a dozer driving left: each waits in front of one.
    tags: [quirk]
    program: |2
      : )
       ==

      ; )
       ==

      . )
       ==
    frames: 2

  - name: right-dozer-stalls-at-a-printer
    about: The `(` waits at the `O` on its right, and does not change it.
    tags: [quirk]
    program: |2
      ( O
      ===
    frames: 2

  - name: left-dozer-stalls-at-a-printer
    about: The `)` waits at the `O` on its left, and does not change it.
    tags: [quirk]
    program: |2
      O )
      ===
    frames: 2

  - name: right-dozer-stalls-at-a-gate
    about: The `(` waits at the `K` on its right.
    tags: [quirk]
    program: |2
      ( K
      ===
    frames: 2

  - name: left-dozer-stalls-at-a-gate
    about: The `)` waits at the `K` on its left.
    tags: [quirk]
    program: |2
      K )
      ===
    frames: 2

  - name: right-dozer-stalls-at-winches
    about: Neither winch turns a dozer driving right, or takes it from the side.
    tags: [quirk]
    program: |2
       ( W
       ==


       ( M
       ==
    frames: 2

  - name: left-dozer-stalls-at-winches
    about: Neither winch turns a dozer driving left, or takes it from the side.
    tags: [quirk]
    program: |2
       W )
        ==


       M )
        ==
    frames: 2

  - name: right-dozer-stalls-at-swinches
    about: Neither swinch turns a dozer driving right, moves it or switches.
    tags: [quirk]
    program: |2
      ( V
      ==

      ( A
      ==
    frames: 2

  - name: left-dozer-stalls-at-swinches
    about: Neither swinch turns a dozer driving left, moves it or switches.
    tags: [quirk]
    program: |2
       V )
        ==

       A )
        ==
    frames: 2

  - name: right-dozer-stalls-at-packers
    about: Neither `+` nor `-` turns a dozer driving right.
    tags: [quirk]
    program: |2
      ( +
      ==

      ( -
      ==
    frames: 2

  - name: left-dozer-stalls-at-packers
    about: Neither `+` nor `-` turns a dozer driving left.
    tags: [quirk]
    program: |2
      + )
       ==

      - )
       ==
    frames: 2

  - name: right-dozer-stalls-at-a-letter
    about: The `(` waits at the unknown character on its right.
    tags: [edge]
    program: |2
      ( x
      ====
    frames: 3

  - name: left-dozer-stalls-at-a-letter
    about: The `)` waits at the unknown character on its left.
    tags: [edge]
    program: |2
       x )
      ====
    frames: 3

  - name: right-dozer-stalls-at-a-turn-signal
    about: A `,` on its own row does not turn the dozer driving right, but is in its way.
    tags: [edge]
    program: |2
      ( ,
      ====
    frames: 2

  - name: left-dozer-stalls-at-a-turn-signal
    about: A `,` on its own row does not turn the dozer driving left, but is in its way.
    tags: [edge]
    program: |2
       , )
      ====
    frames: 2

  - name: right-dozer-stalls-at-water
    about: The `(` waits at the water on its right, which has no support to spread from.
    tags: [edge]
    program: |2
      ( ~
      ==x
    frames: 2

  - name: left-dozer-stalls-at-water
    about: The `)` waits at the water on its left, which has no support to spread from.
    tags: [edge]
    program: |2
      ~ )
      x==
    frames: 2

  - name: stalled-right-dozer-vanishes-in-the-first-step
    about: >-
      No rule writes the cell of a `(` with a letter on its right, and the first step starts from an
      empty playfield.
    tags: [quirk]
    program: |2
      (x
      ==
    frames: 1

  - name: stalled-left-dozer-vanishes-in-the-first-step
    about: >-
      No rule writes the cell of a `)` with a letter on its left, and the first step starts from an
      empty playfield.
    tags: [quirk]
    program: |2
      x)
      ==
    frames: 1

  - name: stalled-right-dozer-falls
    about: >-
      The `C` takes the 5 as the dozer drives right on to it. A dozer falls even with a letter in
      front of it.
    tags: [edge]
    program: |2
      ( x
      =5
       C
    frames: 2

  - name: stalled-left-dozer-falls
    about: >-
      The `C` takes the 5 as the dozer drives left on to it. A dozer falls even with a letter in
      front of it.
    tags: [edge]
    program: |2
      x )
       5=
       C
    frames: 2

  - name: stalled-right-dozer-on-its-like-is-lost
    about: >-
      Both dozers drive right up to a letter. A `(` on top of another `(` always leaves its cell, so
      the upper one is lost.
    tags: [edge]
    program: |2
      ( x
      ( x
      ===
    frames: 2

  - name: stalled-left-dozer-on-its-like-is-lost
    about: >-
      Both dozers drive left up to a letter. A `)` on top of another `)` always leaves its cell, so
      the upper one is lost.
    tags: [edge]
    program: |2
      x )
      x )
      ===
    frames: 2

  - name: right-dozer-stalls-on-an-oncoming-one
    about: A `(` on top of a `)` keeps its cell while it waits at the letter on its right.
    tags: [edge]
    program: |2
       ( x
       > )
      ====
    frames: 3

  - name: left-dozer-stalls-on-an-oncoming-one
    about: A `)` on top of a `(` keeps its cell while it waits at the letter on its left.
    tags: [edge]
    program: |2
      x )
      ( <
      ====
    frames: 3

  - name: right-dozer-lands-behind-another-and-is-lost
    about: >-
      Both land together. The rear `(` leaves its cell because the one on its right faces the same
      way, and arrives nowhere.
    tags: [quirk]
    program: |2
       ((

      =====
    frames: 2

  - name: left-dozer-lands-behind-another-and-is-lost
    about: >-
      Both land together. The rear `)` leaves its cell because the one on its left faces the same
      way, and arrives nowhere.
    tags: [quirk]
    program: |2
        ))

      =====
    frames: 2

  - name: stalled-right-dozer-falls-past-the-end-of-a-line
    about: >-
      The dozer drives right up to a letter and over a cell that the file never filled. It falls,
      and does not stay behind as well.
    tags: [edge]
    program: |2
      ( x
      =
    frames: 2

  - name: stalled-left-dozer-falls-past-the-end-of-a-line
    about: >-
      The dozer drives left up to a letter and over a cell that the file never filled. It falls, and
      does not stay behind as well.
    tags: [edge]
    program: |2
      x )
        =
    frames: 2

  - name: right-dozer-stalls-on-an-exclamation-mark
    about: >-
      A blocked dozer needs only a cell below that is not empty: the `(` drives right on to the `!`
      and stays.
    tags: [edge]
    program: |2
      ( x
      =!
    frames: 3

  - name: left-dozer-stalls-on-an-exclamation-mark
    about: >-
      A blocked dozer needs only a cell below that is not empty: the `)` drives left on to the `!`
      and stays.
    tags: [edge]
    program: |2
      x )
       !=
    frames: 3

  - name: right-dozer-stalls-with-a-girder-behind
    about: The `(` lands between a girder and a letter on its right, and stays.
    tags: [edge]
    program: |2
       (
      = x
      ===
    frames: 2

  - name: left-dozer-stalls-with-a-girder-behind
    about: The `)` lands between a girder and a letter on its left, and stays.
    tags: [edge]
    program: |2
       )
      x =
      ===
    frames: 2
