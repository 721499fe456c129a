# Conveyors.
language: rube2
dialect: legacy
cases:
  - name: crate-rides-right
    about: A > moves the crate on it one cell right.
    tags: [core]
    program: |2
      1
      >>>=
    frames: 3

  - name: crate-rides-left
    about: A < moves the crate on it one cell left.
    tags: [core]
    program: |2
         1
      =<<<
    frames: 3

  - name: crate-rides-to-a-wall
    about: A wall stops a crate on a belt.
    tags: [core]
    program: |2
      1 =
      >>>
    frames: 3

  - name: crate-lands-and-rides
    about: A crate starts to ride in the step after it lands.
    tags: [core]
    program: |2
      1

      >>=
    frames: 3

  - name: crate-dives-off-the-end
    about: A crate leaves the end of a belt diagonally.
    tags: [quirk]
    program: |2
      1
      >

      ==
    frames: 3

  - name: row-rides-right-together
    about: The back crate pushes the others, so a row going right stays together.
    tags: [edge]
    program: |2
      123
      >>>>>>
    frames: 2

  - name: row-riding-left-spreads
    about: A crate cannot enter the cell that another has just left, so a row going left opens up.
    tags: [quirk]
    program: |2
          123
      <<<<<<<
    frames: 3

  - name: belt-pushes-a-row-along-the-floor
    about: The crate on the belt pushes the two on the floor, and stops once it is off the belt.
    tags: [quirk]
    program: |2
      123
      >====
    frames: 2

  - name: queue-at-a-wall-going-right
    about: A row on a right belt that is jammed against a wall stays as it is.
    tags: [core]
    program: |2
      123=
      >>>>
    frames: 2

  - name: queue-at-a-wall-going-left
    about: A row on a left belt that is jammed against a wall stays as it is.
    tags: [core]
    program: |2
      =123
      <<<<
    frames: 2

  - name: opposite-belts-rock-a-crate
    about: A crate goes back and forth between two belts that face each other.
    tags: [core]
    program: |2
      1
      ><
    frames: 3

  - name: belts-feed-one-cell
    about: Two crates ride into one cell, and the later destroys the earlier.
    tags: [quirk]
    program: |2
      1 2
      >=<
    frames: 1

  - name: left-crate-wins-a-shoving-match
    about: Of two crates that ride at each other, the left one pushes first.
    tags: [quirk]
    program: |2
      12
      ><=
    frames: 1

  - name: belt-carries-a-dozer-backwards
    about: A belt overrides the heading of a dozer.
    tags: [quirk]
    program: |2
         (
      <<<<
    frames: 2

  - name: belt-does-not-speed-a-dozer
    about: A dozer on a belt going its way still moves one cell in a step.
    tags: [core]
    program: |2
      (
      >>>>
    frames: 2

  - name: belt-carries-a-rocket
    about: A rocket on a belt moves sideways, and rises once it is off.
    tags: [quirk]
    program: |2

      ^
      >=
    frames: 2

  - name: belt-leaves-a-girder
    about: A stationary object on a belt stays.
    tags: [core]
    program: |2
      =
      >>
    frames: 1

  - name: dozer-beats-the-belt
    about: A dozer pushes a crate against the belt under it.
    tags: [core]
    program: |2
      (1
      =<<=
    frames: 1

  - name: belt-moves-only-the-bottom-crate
    about: The top of a stack is left behind, and drops onto the belt.
    tags: [core]
    program: |2
      2
      1
      >>>>=
    frames: 3

  - name: belt-crate-pushes-a-rocket
    about: A crate on a belt pushes a rocket out from under a ceiling, and takes its place.
    tags: [quirk]
    program: |2
       =
      1^
      >===
    frames: 1
