# W lifts and M lowers, along either diagonal through the winch.
language: rube
dialect: legacy
cases:
  - name: lifts-a-crate-up-and-right
    about: The 5 is copied to the far corner of the `W`. A step later the original is removed.
    tags: [quirk]
    program: |2

       W=
      5
      =
    frames: 3

  - name: lifts-a-crate-up-and-left
    about: >-
      The 5 is copied to the far corner, but the original is never removed: that test looks the
      wrong way.
    tags: [quirk]
    program: |2

      =W
        5
        =
    frames: 3

  - name: left-lift-is-ended-by-a-crate-on-the-right
    about: >-
      The 5 under the `W` goes in the first step because an equal crate is two up and two to the
      right of it.
    tags: [edge]
    program: |2
          5
      =W  =
        5
        =
    frames: 2

  - name: left-lift-is-not-ended-by-a-different-crate
    about: The crate two up and two to the right differs from the 5, so the 5 stays.
    tags: [quirk]
    program: |2
          6
      =W  =
        5
        =
    frames: 2

  - name: lowers-a-crate-down-and-right
    about: >-
      The 5 is copied to the far corner of the `M`, down and to the right. A step later the original
      is removed.
    tags: [quirk]
    program: |2
      5
      =M

        =
    frames: 3

  - name: lowers-a-crate-down-and-left
    about: >-
      The 5 is copied to the far corner of the `M`, down and to the left. A step later the original
      is removed.
    tags: [quirk]
    program: |2
        5
       M=

      =
    frames: 3

  - name: lift-to-the-right-is-blocked
    about: The exit on the right is taken, so the 5 waits.
    tags: [core]
    program: |2
        x
       W
      5
      =
    frames: 2

  - name: lift-to-the-left-is-blocked
    about: The exit on the left is taken, so the 5 waits.
    tags: [core]
    program: |2
      x
       W
        5
        =
    frames: 2

  - name: lowering-to-the-right-is-blocked
    about: The exit on the right is taken, so the 5 waits.
    tags: [core]
    program: |2
      5
      =M
        x
    frames: 2

  - name: lowering-to-the-left-is-blocked
    about: The exit on the left is taken, so the 5 waits.
    tags: [core]
    program: |2
        5
       M=
      x
    frames: 2

  - name: different-crate-blocks-a-lift-to-the-right
    about: The 6 in the exit on the right is not the 5's copy, so both stay.
    tags: [core]
    program: |2
        6
       W=
      5
      =
    frames: 2

  - name: different-crate-blocks-a-lift-to-the-left
    about: The 6 in the exit on the left is not the 5's copy, so both stay.
    tags: [core]
    program: |2
      6
      =W
        5
        =
    frames: 2

  - name: different-crate-blocks-lowering-to-the-right
    about: The 6 in the exit on the right is not the 5's copy, so both stay.
    tags: [core]
    program: |2
      5
      =M
        6
        =
    frames: 2

  - name: different-crate-blocks-lowering-to-the-left
    about: The 6 in the exit on the left is not the 5's copy, so both stay.
    tags: [core]
    program: |2
        5
       M=
      6
      =
    frames: 2

  - name: equal-crate-at-the-top-right-takes-the-load
    about: >-
      The `W` cannot tell an equal crate from its own copy: the lower 5 is removed without being
      lifted.
    tags: [edge]
    program: |2
        5
       W=
      5
      =
    frames: 1

  - name: equal-crate-at-the-bottom-right-takes-the-load
    about: >-
      The `M` cannot tell an equal crate on the right from its own copy: the upper 5 is removed.
    tags: [edge]
    program: |2
      5
      =M
        5
        =
    frames: 1

  - name: equal-crate-at-the-bottom-left-takes-the-load
    about: >-
      The `M` cannot tell an equal crate on the left from its own copy: the upper 5 is removed.
    tags: [edge]
    program: |2
        5
       M=
      5
      =
    frames: 1

  - name: equal-crates-with-no-winch-stay-right
    about: >-
      Equal crates on a diagonal that rises to the right both stay when no winch is between them.
    tags: [core]
    program: |2
        5
        =
      5
      =
    frames: 1

  - name: equal-crates-with-no-winch-stay-left
    about: >-
      Equal crates on a diagonal that rises to the left both stay when no winch is between them.
    tags: [core]
    program: |2
      5
      =
        5
        =
    frames: 1

  - name: winch-up-does-not-lower-right
    about: A crate at an upper corner of a `W` does not go down to the right.
    tags: [core]
    program: |2
      5
      =W

        =
    frames: 1

  - name: winch-up-does-not-lower-left
    about: A crate at an upper corner of a `W` does not go down to the left.
    tags: [core]
    program: |2
        5
       W=

      =
    frames: 1

  - name: winch-down-does-not-lift-right
    about: A crate at a lower corner of an `M` does not go up to the right.
    tags: [core]
    program: |2

       M=
      5
      =
    frames: 1

  - name: winch-down-does-not-lift-left
    about: A crate at a lower corner of an `M` does not go up to the left.
    tags: [core]
    program: |2

      =M
        5
        =
    frames: 1

  - name: winch-up-ignores-a-crate-below
    about: Only the lower corners feed a `W`.
    tags: [core]
    program: |2

       W
       3
       =
    frames: 1

  - name: winch-down-ignores-crates-beside-and-above
    about: Only the upper corners feed an `M`.
    tags: [core]
    program: |2+
       3
      1M2
      = =


    frames: 1

  - name: lifts-two-crates-at-once
    about: >-
      The 1 and the 2 cross over. The 1 is then removed below, and the 2, lifted to the left, is
      not.
    tags: [quirk]
    program: |2

      =W=
      1 2
      = =
    frames: 2

  - name: lowers-two-crates-at-once
    about: The 1 and the 2 cross over on their way down.
    tags: [quirk]
    program: |2
      1 2
      =M=

      = =
    frames: 2

  - name: lift-feeds-a-belt
    about: The 5 rides to the foot of the `W`, is lifted, and rides on.
    tags: [quirk]
    program: |2

         W>>>
      5
      >>=
    frames: 5

  - name: lowering-feeds-a-right-belt
    about: The 5 rides right to the head of the `M`, is lowered, and rides on.
    tags: [quirk]
    program: |2
      5
      >>=M

          >>>
    frames: 5

  - name: lowering-feeds-a-left-belt
    about: The 5 rides left to the head of the `M`, is lowered, and rides on.
    tags: [quirk]
    program: |2
            5
         M=<<

      <<<
    frames: 5

  - name: left-lift-is-a-fountain
    about: The 5 is never removed, so the belt gets a new copy in every other frame.
    tags: [quirk]
    program: |2

      <<<<W
           5
           =
    frames: 6

  - name: lifts-a-falling-crate-right
    about: >-
      The 5 needs no support to be lifted to the right: it is copied, and falls as well.
    tags: [edge]
    program: |2+

       W=
      5


    frames: 1

  - name: lifts-a-falling-crate-left
    about: >-
      The 5 needs no support to be lifted to the left: it is copied, and falls as well.
    tags: [edge]
    program: |2+

      =W
        5


    frames: 1

  - name: lowers-a-falling-crate-right
    about: >-
      The 5 needs no support to be lowered to the right: it is copied, and falls as well.
    tags: [edge]
    program: |2
      5
       M

        =
    frames: 1

  - name: lowers-a-falling-crate-left
    about: >-
      The 5 needs no support to be lowered to the left: it is copied, and falls as well.
    tags: [edge]
    program: |2
        5
       M

      =
    frames: 1

  - name: lifts-a-girder-right
    about: A winch copies any symbol. The girder appears up on the right, and stays below too.
    tags: [quirk]
    program: |2

       W
      =
    frames: 2

  - name: lifts-a-girder-left
    about: A winch copies any symbol. The girder appears up on the left, and stays below too.
    tags: [quirk]
    program: |2

       W
        =
    frames: 2

  - name: lowers-a-letter-right
    about: A winch copies any symbol. The x appears down on the right, and stays above too.
    tags: [quirk]
    program: |2+
      x
       M


    frames: 2

  - name: lowers-a-letter-left
    about: A winch copies any symbol. The x appears down on the left, and stays above too.
    tags: [quirk]
    program: |2+
        x
       M


    frames: 2

  - name: lifts-a-right-dozer
    about: The `(` is copied to the upper floor, and both drive right.
    tags: [quirk]
    program: |2

       W==
      (
      ====
    frames: 2

  - name: lifts-a-left-dozer
    about: The `)` is copied to the upper floor, and both drive left.
    tags: [quirk]
    program: |2

      ==W
         )
      ====
    frames: 2

  - name: lowers-a-right-dozer
    about: The `(` is copied to the lower floor, and also drives right over the `M`.
    tags: [quirk]
    program: |2
      (
      =M==

        ==
    frames: 2

  - name: lowers-a-left-dozer
    about: The `)` is copied to the lower floor, and also drives left over the `M`.
    tags: [quirk]
    program: |2
         )
      ==M=

      ==
    frames: 2

  - name: right-dozer-drives-over-a-winch-up
    about: The `W` is floor to a dozer driving right.
    tags: [core]
    program: |2
       (
       =W==
    frames: 2

  - name: left-dozer-drives-over-a-winch-up
    about: The `W` is floor to a dozer driving left.
    tags: [core]
    program: |2
         )
      ==W=
    frames: 2

  - name: idle-winch-up-erases-a-crate-on-its-right
    about: >-
      With nothing to lift, the `W` copies a blank over the 5 that falls into its exit on the right.
    tags: [quirk]
    program: |2+
        5

       W


    frames: 1

  - name: idle-winch-up-erases-a-crate-on-its-left
    about: >-
      With nothing to lift, the `W` copies a blank over the 5 that falls into its exit on the left.
    tags: [quirk]
    program: |2+
      5

       W


    frames: 1

  - name: idle-winch-down-erases-a-crate-on-its-right
    about: >-
      With nothing to lower, the `M` copies a blank over the 5 that falls into its exit on the
      right.
    tags: [quirk]
    program: |2+

       M5


    frames: 1

  - name: idle-winch-down-erases-a-crate-on-its-left
    about: >-
      With nothing to lower, the `M` copies a blank over the 5 that falls into its exit on the left.
    tags: [quirk]
    program: |2+

      5M


    frames: 1

  - name: two-winches-lift-in-turn
    about: The 5 is handed from the lower `W` to the upper one.
    tags: [quirk]
    program: |2

         W=

       W=
      5
      =
    frames: 4

  - name: letter-is-no-winch
    about: >-
      The lower 5 has an equal crate two up and two right, but letters are no winches, so it stays.
    tags: [edge]
    program: |2
         5
      x x=
       5
       =
    frames: 1

  - name: push-right-beats-removal-by-a-winch-up
    about: >-
      Each lower 5 has its equal in the place where a `W` looks, but is pushed right all the same,
      and the dozer takes its cell.
    tags: [edge]
    program: |2
         5      5
        W=   W  =
      (5     (5
      ===    ===
    frames: 1

  - name: push-left-beats-removal-by-a-winch-up
    about: >-
      Each lower 5 has its equal in the place where a `W` looks, but is pushed left all the same,
      and the dozer takes its cell.
    tags: [edge]
    program: |2
         5      5
        W=   W  =
       5)     5)
      ===    ===
    frames: 1

  - name: push-right-beats-removal-by-a-winch-down
    about: >-
      Each upper 5 has its equal beyond an `M`, but is pushed right all the same, and the dozer
      takes its cell.
    tags: [edge]
    program: |2
       (5      (5
       ==M     M==
          5   5
          =   =
    frames: 1

  - name: push-left-beats-removal-by-a-winch-down
    about: >-
      Each upper 5 has its equal beyond an `M`, but is pushed left all the same, and the dozer takes
      its cell.
    tags: [edge]
    program: |2
        5)      5)
       ==M     M==
          5   5
          =   =
    frames: 1
