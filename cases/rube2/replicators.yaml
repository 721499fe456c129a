# The : and the full stop.
language: rube2
dialect: legacy
cases:
  - name: copies-down
    about: "A : copies the crate above it to the cell below."
    tags: [core]
    program: |2
      5
      :

      =
    frames: 2

  - name: copies-up
    about: A . copies the crate below it to the cell above.
    tags: [core]
    program: |2

      .
      5
      =
    frames: 2

  - name: waits-for-room
    about: A replicator never overwrites.
    tags: [core]
    program: |2
      5 6
      : .
      6 5
      = =
    frames: 2

  - name: ignores-other-objects
    about: Dozers and girders are not copied.
    tags: [core]
    program: |2
      (= =
      := :

      ====
    frames: 2

  - name: drips-crates
    about: Copies fall away, and each is made once the cell is free again.
    tags: [core]
    program: |2
      5
      :



      =
    frames: 5

  - name: fills-a-belt
    about: A belt takes each copy away in the step in which it is made.
    tags: [quirk]
    program: |2
      5
      :

      >>>>>=
    frames: 4

  - name: copies-chain-downwards
    about: A copy is copied again in the same step by a replicator further down.
    tags: [quirk]
    program: |2
      5
      :

      :

      =
    frames: 1

  - name: copies-climb-one-at-a-time
    about: Upwards, each replicator needs a step of its own.
    tags: [core]
    program: |2

      .

      .
      5
      =
    frames: 2

  - name: copies-a-passing-crate
    about: A . copies a crate that rides under it.
    tags: [core]
    program: |2

       .
      3
      >>>=
    frames: 3
