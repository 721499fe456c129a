# W, M, V and A.
language: rube2
dialect: legacy
cases:
  - name: w-lowers
    about: A W moves the crate above it to the cell below.
    tags: [quirk]
    program: |2
      1
      W

      =
    frames: 2

  - name: m-lifts
    about: An M moves the crate below it to the cell above.
    tags: [quirk]
    program: |2

      M
      1
      =
    frames: 2

  - name: w-does-not-lift
    about: A crate under a W stays.
    tags: [quirk]
    program: |2

      W
      1
      =
    frames: 2

  - name: m-does-not-lower
    about: A crate on an M stays.
    tags: [quirk]
    program: |2
      1
      M

      =
    frames: 2

  - name: w-waits-for-room
    about: Nothing moves while the cell below is full.
    tags: [core]
    program: |2
      1
      W
      2
      =
    frames: 2

  - name: m-waits-for-room
    about: Nothing moves while the cell above is full.
    tags: [core]
    program: |2
      2
      M
      1
      =
    frames: 2

  - name: winch-ignores-a-dozer
    about: Only crates are winched.
    tags: [core]
    program: |2
      (=
      W=

      =
    frames: 2

  - name: lowered-crate-hangs-for-a-step
    about: A crate does not fall in the step in which it is winched.
    tags: [quirk]
    program: |2
      1
      W


      =
    frames: 3

  - name: lowered-crate-rides-at-once
    about: A crate that is lowered onto a belt rides in the same step.
    tags: [quirk]
    program: |2
      1
      W

      >=
    frames: 1

  - name: winches-chain-downwards
    about: Winches act from the top down, so a crate passes two W in one step.
    tags: [quirk]
    program: |2
      1
      W

      W

      =
    frames: 1

  - name: winches-lift-one-at-a-time
    about: A crate needs a step for each M.
    tags: [quirk]
    program: |2

      M

      M
      1
      =
    frames: 2

  - name: winch-catches-a-falling-crate
    about: An M lifts a crate that is falling away beneath it.
    tags: [quirk]
    program: |2

      M
      1
    frames: 2

  - name: winch-takes-a-crate-from-a-dozer
    about: The winch acts first, and the dozer moves into the empty cell.
    tags: [quirk]
    program: |2
      (1
      =W==

      ====
    frames: 2

  - name: w-and-m-share-a-crate
    about: An M lifts the crate before the W beneath it can act.
    tags: [quirk]
    program: |2

      M
      1
      W

      =
    frames: 2

  - name: swinch-flips-when-idle
    about: V and A change into each other in every step.
    tags: [quirk]
    program: |2
      V A
    frames: 3

  - name: v-lowers
    about: A V acts as a W, and becomes an A.
    tags: [quirk]
    program: |2
      1
      V

      =
    frames: 1

  - name: a-lifts
    about: An A acts as an M, and becomes a V.
    tags: [quirk]
    program: |2

      A
      1
      =
    frames: 1

  - name: swinch-passes-a-crate-to-and-fro
    about: A swinch takes the same crate down and up again for ever.
    tags: [quirk]
    program: |2
      1
      V

      =
    frames: 4

  - name: swinch-lifts-and-lowers-a-crate
    about: A swinch takes the same crate up and down again for ever.
    tags: [quirk]
    program: |2

      A
      8
      =
    frames: 4

  - name: swinch-waits-its-phase
    about: A crate on an A is lowered a step later, when the A has become a V.
    tags: [quirk]
    program: |2
      1
      A

      =
    frames: 2
