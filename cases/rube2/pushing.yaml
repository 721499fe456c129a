# Dozers and crates.
language: rube2
dialect: legacy
cases:
  - name: dozer-pushes-right
    about: A dozer moves the crate in front of it.
    tags: [core]
    program: |2
      (1
      ======
    frames: 3

  - name: dozer-pushes-left
    about: A dozer going left moves the crate in front of it.
    tags: [core]
    program: |2
          1)
      ======
    frames: 3

  - name: dozer-pushes-a-row
    about: A whole row moves in one step.
    tags: [core]
    program: |2
      (1234
      ========
    frames: 2

  - name: dozer-pushes-equal-crates
    about: Like crates in a pushed row are all kept.
    tags: [core]
    program: |2
      (777
      =======
    frames: 2

  - name: dozer-gathers-crates
    about: Crates with gaps between them are swept into one row.
    tags: [core]
    program: |2
      (1 2 3
      =========
    frames: 4

  - name: row-stops-at-a-wall
    about: When the front crate meets a wall, the row and the dozer stop.
    tags: [core]
    program: |2
      (12 =
      =====
    frames: 3

  - name: crate-dives-off-a-ledge
    about: A pushed crate leaves a ledge diagonally.
    tags: [quirk]
    program: |2
      (1
      ==

      ====
    frames: 1

  - name: only-the-bottom-of-a-stack-moves
    about: The crate on top is left behind, and falls after the dozer has passed.
    tags: [core]
    program: |2
       2
      (1
      ======
    frames: 3

  - name: dozer-dives-under-a-falling-crate
    about: A dozer does not push a falling crate, but dives into the cell that it was to fall into.
    tags: [quirk]
    program: |2
      (1
      = =

      ===
    frames: 1

  - name: dozer-meets-a-landing-crate
    about: A crate lands in front of a dozer, which pushes it from the next step on.
    tags: [core]
    program: |2
        1
      (
      =====
    frames: 2

  - name: dozers-squeeze-a-crate
    about: >-
      A crate between two dozers is pushed right, and destroyed when the second dozer moves again.
    tags: [quirk]
    program: |2
        (1)
      =======
    frames: 1

  - name: two-pushed-crates-meet
    about: Two crates are pushed into one cell, and the later destroys the earlier.
    tags: [quirk]
    program: |2
      (1 2)
      =====
    frames: 1

  - name: crate-fills-a-hole
    about: A crate drops into a hole, and the dozer dives at it rather than cross.
    tags: [quirk]
    program: |2
      (1
      === ==
      ======
    frames: 4

  - name: dozer-pushes-a-rocket
    about: A rocket that has just risen is pushed as well, and so is doubled.
    tags: [quirk]
    program: |2


      (^
      ====
    frames: 1
