# Girders, turn signals and crumble walls send a dozer back.
language: rube
dialect: legacy
cases:
  - name: girder-turns-a-right-dozer
    about: The `(` drives right up to the girder, takes a frame to turn, and drives back.
    tags: [core]
    program: |2
       ( =
      ====
    frames: 4

  - name: girder-turns-a-left-dozer
    about: The `)` drives left up to the girder, takes a frame to turn, and drives back.
    tags: [core]
    program: |2
      = )
      ====
    frames: 4

  - name: dozer-shuttles-between-girders
    about: The dozer is back where it began after six steps.
    tags: [core]
    program: |2
      =(  =
      =====
    frames: 8

  - name: dozer-spins-in-a-slot
    about: With a girder on each side the dozer turns in every step.
    tags: [core]
    program: |2
      =(=
      ===
    frames: 3

  - name: girder-behind-a-right-dozer-does-nothing
    about: The `(` drives right, away from the girder at its back.
    tags: [core]
    program: |2
      =(
      ====
    frames: 1

  - name: girder-behind-a-left-dozer-does-nothing
    about: The `)` drives left, away from the girder at its back.
    tags: [core]
    program: |2
        )=
      ====
    frames: 1

  - name: right-dozer-passes-under-a-girder
    about: Girders on the row above do not turn a dozer driving right.
    tags: [core]
    program: |2
       ==
      (
      ====
    frames: 2

  - name: left-dozer-passes-under-a-girder
    about: Girders on the row above do not turn a dozer driving left.
    tags: [core]
    program: |2
       ==
         )
      ====
    frames: 2

  - name: falling-right-dozer-turns-and-splits
    about: >-
      A `(` in the air with a girder on its right turns where it is and also falls, so there are
      two.
    tags: [quirk]
    program: |2
       (=


      ===
    frames: 2

  - name: falling-left-dozer-turns-and-splits
    about: >-
      A `)` in the air with a girder on its left turns where it is and also falls, so there are two.
    tags: [quirk]
    program: |2
      =)


      ===
    frames: 2

  - name: signal-splits-a-right-dozer
    about: Diagonally under the `,` the dozer turns back, and a copy drives on to the right.
    tags: [core]
    program: |2
         ,
       (
      ======
    frames: 3

  - name: signal-splits-a-left-dozer
    about: Diagonally under the `,` the dozer turns back, and a copy drives on to the left.
    tags: [core]
    program: |2
        ,
          )
      ======
    frames: 3

  - name: signal-turns-a-blocked-right-dozer
    about: With a letter on its right there is no room for a copy, so the dozer only turns.
    tags: [core]
    program: |2
        ,
       (x
      ===
    frames: 2

  - name: signal-turns-a-blocked-left-dozer
    about: With a letter on its left there is no room for a copy, so the dozer only turns.
    tags: [core]
    program: |2
      ,
      x)
      ===
    frames: 2

  - name: signal-overhead-does-not-turn-a-right-dozer
    about: >-
      The `,` must be ahead as well as above: the `(` drives right.
    tags: [core]
    program: |2
       ,
       (
      ===
    frames: 1

  - name: signal-overhead-does-not-turn-a-left-dozer
    about: >-
      The `,` must be ahead as well as above: the `)` drives left.
    tags: [core]
    program: |2
       ,
       )
      ===
    frames: 1

  - name: signal-behind-does-not-turn-a-right-dozer
    about: The `(` drives right, away from the `,`.
    tags: [core]
    program: |2
      ,
       (
      ===
    frames: 1

  - name: signal-behind-does-not-turn-a-left-dozer
    about: The `)` drives left, away from the `,`.
    tags: [core]
    program: |2
        ,
       )
      ===
    frames: 1

  - name: high-signal-does-not-turn-a-right-dozer
    about: The `,` is two rows up, and the `(` drives right under it.
    tags: [core]
    program: |2
        ,

       (
      ====
    frames: 2

  - name: high-signal-does-not-turn-a-left-dozer
    about: The `,` is two rows up, and the `)` drives left under it.
    tags: [core]
    program: |2
       ,

        )
      ====
    frames: 2

  - name: signal-turns-a-falling-right-dozer
    about: The `(` falls, and leaves behind a `)` turned by the signal above and to its right.
    tags: [quirk]
    program: |2+
        ,
       (


    frames: 1

  - name: signal-turns-a-falling-left-dozer
    about: The `)` falls, and leaves behind a `(` turned by the signal above and to its left.
    tags: [quirk]
    program: |2+
      ,
       )


    frames: 1

  - name: signal-does-not-stop-a-right-push
    about: >-
      The push to the right erases the dozer that the `,` turned: only the pushing one remains.
    tags: [edge]
    program: |2
        ,
       (5
      =====
    frames: 2

  - name: signal-does-not-stop-a-left-push
    about: >-
      The push to the left erases the dozer that the `,` turned: only the pushing one remains.
    tags: [edge]
    program: |2
        ,
        5)
      =====
    frames: 2

  - name: signals-breed-dozers
    about: One dozer stays between the two signals, and sends a copy outwards at each turn.
    tags: [core]
    program: |2
         ,   ,
           (
      ==============
    frames: 8

  - name: signal-ignores-crates
    about: The 5 rides under the `,` undisturbed.
    tags: [core]
    program: |2
       ,
      5
      >>=
    frames: 2

  - name: wall-crumbles-after-a-right-dozer-turns
    about: >-
      The `(` reaches the `*` on its right and turns. The wall goes a step later, as the dozer
      leaves.
    tags: [quirk]
    program: |2
       ( *
      ====
    frames: 3

  - name: wall-crumbles-after-a-left-dozer-turns
    about: >-
      The `)` reaches the `*` on its left and turns. The wall goes a step later, as the dozer
      leaves.
    tags: [quirk]
    program: |2
      * )
      ====
    frames: 3

  - name: wall-crumbles-behind-a-right-dozer
    about: The `(` never hit the `*`. It breaks because the dozer on its right faces away.
    tags: [quirk]
    program: |2
      *(
      ====
    frames: 1

  - name: wall-crumbles-behind-a-left-dozer
    about: The `)` never hit the `*`. It breaks because the dozer on its left faces away.
    tags: [quirk]
    program: |2
        )*
      ====
    frames: 1

  - name: wall-above-a-right-dozer-stands
    about: A `*` is not broken from below by a dozer driving right.
    tags: [core]
    program: |2
      *
      (
      ===
    frames: 1

  - name: wall-above-a-left-dozer-stands
    about: A `*` is not broken from below by a dozer driving left.
    tags: [core]
    program: |2
        *
        )
      ===
    frames: 1

  - name: wall-under-a-right-dozer-stands
    about: The `(` drives right over the crumble walls and breaks none.
    tags: [core]
    program: |2
      (
      ***=
    frames: 2

  - name: wall-under-a-left-dozer-stands
    about: The `)` drives left over the crumble walls and breaks none.
    tags: [core]
    program: |2
         )
      =***
    frames: 2

  - name: only-the-first-wall-crumbles-on-the-right
    about: One hit breaks one `*`. The one to its right stands.
    tags: [quirk]
    program: |2
       (**
      ====
    frames: 2

  - name: only-the-first-wall-crumbles-on-the-left
    about: One hit breaks one `*`. The one to its left stands.
    tags: [quirk]
    program: |2
      **)
      ====
    frames: 2

  - name: right-dozer-digs-through-walls
    about: >-
      The dozer bounces between the girder and the crumble walls on the right, and removes one each
      time.
    tags: [quirk]
    program: |2
      =(**
      =====
    frames: 7

  - name: left-dozer-digs-through-walls
    about: >-
      The dozer bounces between the girder and the crumble walls on the left, and removes one each
      time.
    tags: [quirk]
    program: |2
       **)=
      =====
    frames: 7

  - name: crate-falls-when-the-wall-on-the-right-crumbles
    about: The 5 stays up until the `*` is gone, then drops into its place.
    tags: [quirk]
    program: |2
         5
        (*
      ====
    frames: 3

  - name: crate-falls-when-the-wall-on-the-left-crumbles
    about: The 5 stays up until the `*` is gone, then drops into its place.
    tags: [quirk]
    program: |2
      5
      *)
      ====
    frames: 3

  - name: crate-riding-right-does-not-break-a-wall
    about: The 5 waits at the `*` on its right.
    tags: [core]
    program: |2
      5 *
      >>=
    frames: 2

  - name: crate-riding-left-does-not-break-a-wall
    about: The 5 waits at the `*` on its left.
    tags: [core]
    program: |2
      * 5
      =<<
    frames: 2

  - name: wall-hit-from-both-sides
    about: Both dozers turn, and the wall goes in the next step.
    tags: [quirk]
    program: |2
       (*)
      =====
    frames: 2

  - name: falling-right-dozer-breaks-the-wall-behind-it
    about: The `(` on the right of the `*` is only falling past, and the wall still breaks.
    tags: [quirk]
    program: |2+
      *(


    frames: 1

  - name: falling-left-dozer-breaks-the-wall-behind-it
    about: The `)` on the left of the `*` is only falling past, and the wall still breaks.
    tags: [quirk]
    program: |2+
       )*


    frames: 1

  - name: wall-turns-a-right-dozer-in-a-slot
    about: >-
      The dozer turns at the `*` on its right, turns again at the girder as the wall breaks, and
      then drives into the gap.
    tags: [quirk]
    program: |2
      =(*
      ===
    frames: 3

  - name: wall-turns-a-left-dozer-in-a-slot
    about: >-
      The dozer turns at the `*` on its left, turns again at the girder as the wall breaks, and then
      drives into the gap.
    tags: [quirk]
    program: |2
      *)=
      ===
    frames: 3

  - name: wall-is-no-printer
    about: Two crates rest on a `*` as on any support, and are not used up.
    tags: [core]
    program: |2
      4
      1
      *
      c
      =
    frames: 1
