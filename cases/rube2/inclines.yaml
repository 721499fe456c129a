# Going up / and \.
language: rube2
dialect: legacy
cases:
  - name: dozer-climbs-right
    about: A dozer going right steps on top of a /.
    tags: [core]
    program: |2

      (/==
      ==
    frames: 2

  - name: dozer-climbs-left
    about: A dozer going left steps on top of a \.
    tags: [core]
    program: |2

      ==\)
        ==
    frames: 2

  - name: dozer-climbs-a-slope
    about: Inclines in a diagonal make one slope.
    tags: [core]
    program: |2

        /==
      (/
      ==
    frames: 3

  - name: back-of-an-incline-is-a-wall
    about: A dozer going right stops at a \, and one going left at a /.
    tags: [core]
    program: |2

      (\ /)
      == ==
    frames: 2

  - name: crate-is-pushed-up
    about: A pushed crate climbs, and the dozer follows it.
    tags: [core]
    program: |2

      (1/===
      ===
    frames: 3

  - name: belt-crate-climbs
    about: A crate rides up an incline at the end of a belt, and stays there.
    tags: [quirk]
    program: |2

      1/
      >=
    frames: 2

  - name: lid-stops-a-climb
    about: An incline with a girder on it is a wall.
    tags: [core]
    program: |2
       =
      (/
      ==
    frames: 2

  - name: climber-pushes-what-is-on-top
    about: A dozer pushes the crate on top of the incline along.
    tags: [core]
    program: |2
       1
      (/==
      ==
    frames: 1

  - name: crate-rests-on-an-incline
    about: "Nothing slides: a crate stays on either incline."
    tags: [quirk]
    program: |2
       1 2
       / \
    frames: 2

  - name: dozer-dives-off-the-top
    about: A dozer goes up one side of a lone incline and dives off the other.
    tags: [quirk]
    program: |2

      (/
      =====
    frames: 3

  - name: upper-dozer-takes-the-top
    about: A dozer on the upper level takes the top of the incline first, so the climber stops.
    tags: [core]
    program: |2
        )
      (/=
      ==
    frames: 1

  - name: climber-takes-the-cell-of-a-later-mover
    about: A dozer climbs before a crate rides into the same cell, and is destroyed by it.
    tags: [quirk]
    program: |2
        1
      (/<
      ==
    frames: 1
