# F.
language: rube2
dialect: legacy
cases:
  - name: burns-beside
    about: A furnace destroys the crates on either side, and the girders that they stand on.
    tags: [quirk]
    program: |2
      1F2
      = =

      =
    frames: 1

  - name: burns-above
    about: A crate burns in the step after it lands on a furnace.
    tags: [core]
    program: |2
      1

      F
    frames: 2

  - name: burns-all-eight
    about: A furnace burns all eight crates around it, the diagonal ones too.
    tags: [core]
    program: |2
      123
      4F5
      678
    frames: 1

  - name: spares-what-is-further
    about: Two cells away is safe.
    tags: [core]
    program: |2
      1 F 2
      =   =
    frames: 1

  - name: burns-girders
    about: Stationary objects burn.
    tags: [quirk]
    program: |2
      ===
      =F=
      ===
    frames: 1

  - name: burns-a-dozer
    about: A dozer that drives up to a furnace is destroyed.
    tags: [core]
    program: |2
         F
      (
      =====
    frames: 3

  - name: burns-a-rocket
    about: A rocket that rises to a furnace is destroyed.
    tags: [core]
    program: |2
      F


      ^
    frames: 3

  - name: first-furnace-burns-the-second
    about: Of two furnaces side by side, the left one acts first.
    tags: [quirk]
    program: |2
      FF
    frames: 1

  - name: burnt-machine-does-not-act
    about: A replicator that burns before its turn copies nothing.
    tags: [quirk]
    program: |2
      F
       .
       1
       =
    frames: 1

  - name: machine-acts-before-it-burns
    about: A winch that comes before the furnace in reading order has its turn first.
    tags: [quirk]
    program: |2

      M
      1F
      =
    frames: 1

  - name: belt-acts-before-it-burns
    about: A belt that comes before the furnace still moves its crate.
    tags: [quirk]
    program: |2
       1
       >=
      F
    frames: 1
