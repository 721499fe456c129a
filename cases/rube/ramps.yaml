# A dozer climbs over a ramp, / or \, whichever way it leans.
language: rube
dialect: legacy
cases:
  - name: climbs-going-right
    about: >-
      The `(` goes from beside the `/` to the top of it in one step, and drives on to the right.
    tags: [core]
    program: |2

      ( /====
      ===
    frames: 4

  - name: climbs-going-left
    about: The `)` goes from beside the `\` to the top of it in one step, and drives on to the left.
    tags: [core]
    program: |2

      ====\ )
          ===
    frames: 4

  - name: climbs-the-back-of-a-ramp-going-right
    about: The `\` lifts a dozer driving right just as the other ramp does.
    tags: [core]
    program: |2

      ( \===
      ===
    frames: 3

  - name: climbs-the-back-of-a-ramp-going-left
    about: The `/` lifts a dozer driving left just as the other ramp does.
    tags: [core]
    program: |2

      ===/ )
         ===
    frames: 3

  - name: climbs-a-staircase-going-right
    about: The `(` goes up and to the right, one ramp a frame.
    tags: [core]
    program: |2

         /==
        /
      (/
      =
    frames: 4

  - name: climbs-a-staircase-going-left
    about: The `)` goes up and to the left, one ramp a frame.
    tags: [core]
    program: |2

      ==\
         \
          \)
           =
    frames: 4

  - name: hops-a-ramp-going-right
    about: The `(` climbs the ramp, drives right off its top, and falls behind it.
    tags: [core]
    program: |2

      (/
      ======
    frames: 5

  - name: hops-a-ramp-going-left
    about: The `)` climbs the ramp, drives left off its top, and falls behind it.
    tags: [core]
    program: |2

          \)
      ======
    frames: 5

  - name: descends-going-right
    about: >-
      There is no sliding: the `(` drives right over the top of the `\`, and then falls.
    tags: [core]
    program: |2
      (
      =\
      =======
    frames: 4

  - name: descends-going-left
    about: >-
      There is no sliding: the `)` drives left over the top of the `/`, and then falls.
    tags: [core]
    program: |2
            )
           /=
      =======
    frames: 4

  - name: low-ceiling-over-a-ramp-on-the-right
    about: >-
      There is no room on top of the ramp. The dozer driving right leaves its cell anyway, and is
      lost.
    tags: [edge]
    program: |2
       =
      (/
      ===
    frames: 2

  - name: low-ceiling-over-a-ramp-on-the-left
    about: >-
      There is no room on top of the ramp. The dozer driving left leaves its cell anyway, and is
      lost.
    tags: [edge]
    program: |2
       =
       \)
      ===
    frames: 2

  - name: falling-dozer-does-not-climb-right
    about: The `(` has no support, so it falls past the ramp on its right.
    tags: [core]
    program: |2

      (/

      ===
    frames: 1

  - name: falling-dozer-does-not-climb-left
    about: The `)` has no support, so it falls past the ramp on its left.
    tags: [core]
    program: |2

       \)

      ===
    frames: 1

  - name: ramp-behind-a-right-dozer
    about: The `(` drives right, away from the ramp, and is not lifted.
    tags: [core]
    program: |2

      /(
      ====
    frames: 2

  - name: ramp-behind-a-left-dozer
    about: The `)` drives left, away from the ramp, and is not lifted.
    tags: [core]
    program: |2

        )\
      ====
    frames: 2

  - name: ramp-behind-a-stalled-right-dozer
    about: >-
      The `(` lands between a ramp and a letter on its right. Any ramp beside a dozer clears its
      cell, so it is lost.
    tags: [edge]
    program: |2
       (
      / x
      ===
    frames: 2

  - name: ramp-behind-a-stalled-left-dozer
    about: >-
      The `)` lands between a ramp and a letter on its left. Any ramp beside a dozer clears its
      cell, so it is lost.
    tags: [edge]
    program: |2
       )
      x \
      ===
    frames: 2

  - name: stalled-right-dozer-on-a-ramp-is-lost
    about: A ramp under a dozer clears its cell. With a letter on its right the `(` arrives nowhere.
    tags: [edge]
    program: |2
      ( x
      =/=
    frames: 2

  - name: stalled-left-dozer-on-a-ramp-is-lost
    about: A ramp under a dozer clears its cell. With a letter on its left the `)` arrives nowhere.
    tags: [edge]
    program: |2
      x )
      =\=
    frames: 2

  - name: girder-turns-a-right-dozer-on-a-ramp
    about: >-
      Turning comes after the ramp's rule: the dozer driving right survives as a `)`.
    tags: [core]
    program: |2
      ( =
      =/=
    frames: 2

  - name: girder-turns-a-left-dozer-on-a-ramp
    about: >-
      Turning comes after the ramp's rule: the dozer driving left survives as a `(`.
    tags: [core]
    program: |2
      = )
      =\=
    frames: 2

  - name: girder-turns-a-right-dozer-with-a-ramp-behind
    about: The dozer turns at the girder on its right, in spite of the ramp at its back.
    tags: [core]
    program: |2

      /(=
      ===
    frames: 1

  - name: girder-turns-a-left-dozer-with-a-ramp-behind
    about: The dozer turns at the girder on its left, in spite of the ramp at its back.
    tags: [core]
    program: |2

      =)\
      ===
    frames: 1

  - name: right-dozer-pushes-from-a-ramp
    about: A `(` standing on a ramp pushes the 5 right as usual.
    tags: [core]
    program: |2
      (5
      /====
    frames: 2

  - name: left-dozer-pushes-from-a-ramp
    about: A `)` standing on a ramp pushes the 5 left as usual.
    tags: [core]
    program: |2
         5)
      ====\
    frames: 2

  - name: right-dozer-pushes-with-a-ramp-behind
    about: The ramp at its back does not stop the `(` pushing right.
    tags: [core]
    program: |2
      /(5
      ======
    frames: 2

  - name: left-dozer-pushes-with-a-ramp-behind
    about: The ramp at its back does not stop the `)` pushing left.
    tags: [core]
    program: |2
         5)\
      ======
    frames: 2

  - name: signal-over-a-ramp-turns-a-right-dozer
    about: The `,` takes the cell on top of the ramp, and turns the dozer driving right.
    tags: [edge]
    program: |2
       ,
      (/
      ===
    frames: 1

  - name: signal-over-a-ramp-turns-a-left-dozer
    about: The `,` takes the cell on top of the ramp, and turns the dozer driving left.
    tags: [edge]
    program: |2
       ,
       \)
      ===
    frames: 1

  - name: crate-on-a-ramp-loses-a-right-dozer
    about: The 5 is not pushed from below. The dozer climbing right has nowhere to go and is lost.
    tags: [edge]
    program: |2
       5
      (/
      ===
    frames: 1

  - name: crate-on-a-ramp-loses-a-left-dozer
    about: The 5 is not pushed from below. The dozer climbing left has nowhere to go and is lost.
    tags: [edge]
    program: |2
       5
       \)
      ===
    frames: 1

  - name: right-dozer-climbs-from-a-crate
    about: Any support will do under a dozer that climbs to the right.
    tags: [core]
    program: |2

      (/
      5==
      =
    frames: 1

  - name: left-dozer-climbs-from-a-crate
    about: Any support will do under a dozer that climbs to the left.
    tags: [core]
    program: |2

       \)
      ==5
        =
    frames: 1

  - name: right-dozer-does-not-climb-from-a-letter
    about: The x is no support, so the dozer is lost in front of the ramp on its right.
    tags: [edge]
    program: |2

      (/
      x==
    frames: 1

  - name: left-dozer-does-not-climb-from-a-letter
    about: The x is no support, so the dozer is lost in front of the ramp on its left.
    tags: [edge]
    program: |2

       \)
      ==x
    frames: 1

  - name: ramp-overhead-of-a-right-dozer
    about: A ramp on the row above does nothing to a dozer driving right.
    tags: [core]
    program: |2
       /
      (
      ====
    frames: 2

  - name: ramp-overhead-of-a-left-dozer
    about: A ramp on the row above does nothing to a dozer driving left.
    tags: [core]
    program: |2
        \
         )
      ====
    frames: 2

  - name: two-dozers-climb-one-ramp
    about: >-
      This is no collision: the dozer going left gets the top of the ramp, and the other is lost.
    tags: [edge]
    program: |2

      (/)
      ===
    frames: 1

  - name: ramp-does-not-lift-crates
    about: Crates on either side of a ramp stay where they are.
    tags: [core]
    program: |2

       5/5
      =====
    frames: 2

  - name: right-dozer-drives-over-level-ramps
    about: Ramps set into the floor are only floor to a dozer driving right.
    tags: [core]
    program: |2
      (
      =/\==
    frames: 3

  - name: left-dozer-drives-over-level-ramps
    about: Ramps set into the floor are only floor to a dozer driving left.
    tags: [core]
    program: |2
          )
      ==/\=
    frames: 3

  - name: blocked-row-turns-a-right-dozer-on-a-ramp
    about: >-
      The girder on the right is felt through the 5, and the dozer survives on the ramp as a `)`.
    tags: [edge]
    program: |2
      (5=
      /==
    frames: 1

  - name: blocked-row-turns-a-left-dozer-on-a-ramp
    about: >-
      The girder on the left is felt through the 5, and the dozer survives on the ramp as a `(`.
    tags: [edge]
    program: |2
      =5)
      ==\
    frames: 1
