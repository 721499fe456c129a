# Dozers on their own, and against each other.
language: rube2
dialect: legacy
cases:
  - name: right-dozer-drives
    about: A ( moves one cell right in each step.
    tags: [core]
    program: |2
      (
      =====
    frames: 3

  - name: left-dozer-drives
    about: A ) moves one cell left in each step.
    tags: [core]
    program: |2
          )
      =====
    frames: 3

  - name: right-dozer-stops-at-a-wall
    about: A dozer that meets a girder stops, and does not turn.
    tags: [core]
    program: |2
      ( =
      ===
    frames: 3

  - name: left-dozer-stops-at-a-wall
    about: A dozer going left that meets a girder stops, and does not turn.
    tags: [core]
    program: |2
      = )
      ===
    frames: 3

  - name: machines-are-walls
    about: A belt, a reflector and a gate each stop a dozer.
    tags: [core]
    program: |2
      (> (, (K
      == == ==
    frames: 2

  - name: right-dozer-dives-off-a-ledge
    about: A dozer leaves a ledge diagonally, then falls straight.
    tags: [quirk]
    program: |2
      (
      =

      ====
    frames: 3

  - name: left-dozer-dives-off-a-ledge
    about: A dozer going left leaves a ledge diagonally, then falls straight.
    tags: [quirk]
    program: |2
         )
         =

      ====
    frames: 3

  - name: dozer-walks-down-stairs
    about: Each dive lands on the next stair, so the dozer never pauses.
    tags: [quirk]
    program: |2
      (
      =
      ==
      ======
    frames: 3

  - name: dozer-drops-into-a-hole
    about: A gap of one cell is enough to trap a dozer.
    tags: [quirk]
    program: |2
      (
      == =
      ====
    frames: 3

  - name: adjacent-dozers-multiply
    about: Two dozers that face each other push each other back, and each is left in two places.
    tags: [quirk]
    program: |2
        ()
      ======
    frames: 1

  - name: dozers-meet-in-one-cell
    about: Of two dozers that enter one cell, only the later in reading order remains.
    tags: [quirk]
    program: |2
      ( )
      =====
    frames: 2

  - name: two-dozers-in-line
    about: A dozer directly behind another follows it.
    tags: [core]
    program: |2
      ((
      =====
    frames: 2

  - name: three-dozers-lose-the-last
    about: The second dozer erases its twin, which has just entered its cell.
    tags: [quirk]
    program: |2
      (((
      ======
    frames: 2

  - name: left-train-keeps-its-dozers
    about: Going left, the front dozer moves first, and is pushed again to the same place.
    tags: [core]
    program: |2
         ))
      =====
    frames: 1

  - name: queue-of-dozers-waits
    about: Dozers in line at a wall all stay.
    tags: [core]
    program: |2
      (((=
      ====
    frames: 2

  - name: dozer-cannot-cross-crates
    about: >-
      A dozer takes the tops of resting crates for a drop, and is stuck if it cannot push them.
    tags: [quirk]
    program: |2
      (
      =12=
      ====
    frames: 2

  - name: dozer-dives-and-pushes
    about: A dive into a crate pushes that crate along the lower level.
    tags: [quirk]
    program: |2
      (
      =1
      =====
    frames: 2
