# Crates and dozers fall until something holds them.
language: rube
dialect: legacy
cases:
  - name: crate-falls-a-row-a-frame
    about: The 7 drops one row in each of two steps, then rests on the girder.
    tags: [core]
    program: |2
      7


      =
    frames: 3

  - name: all-sixteen-crates-fall
    about: Each of 0 to 9 and a to f is a crate, and lands on the girder.
    tags: [core]
    program: |2
      0123456789abcdef

      ================
    frames: 2

  - name: stack-stands
    about: >-
      Crates hold each other up: nothing moves.
    tags: [core]
    program: |2
      1
      2
      3
      =
    frames: 2

  - name: falling-stack-spreads-out
    about: >-
      Only the lowest crate starts at once. Each of the others waits a frame, and they close up on
      landing.
    tags: [edge]
    program: |2
      1
      2
      3



      =
    frames: 6

  - name: crate-lands-on-a-crate
    about: The 4 comes to rest on top of the 9.
    tags: [core]
    program: |2
      4


      9
      =
    frames: 3

  - name: crates-a-row-apart-fall-together
    about: Both crates have an empty cell below, so they keep their distance until the 2 lands.
    tags: [core]
    program: |2
      1

      2


      =
    frames: 3

  - name: crate-falls-between-girders
    about: >-
      Girders diagonally below hold nothing: the 5 drops through the gap.
    tags: [core]
    program: |2
       5
      = =

       =
    frames: 2

  - name: crate-does-not-cling
    about: Girders above and beside the 5 do not stop it falling.
    tags: [core]
    program: |2
       =
      =5=

       =
    frames: 2

  - name: girder-hangs-in-the-air
    about: Girders need no support.
    tags: [core]
    program: |2
      =


       =
    frames: 2

  - name: machines-hang-in-the-air
    about: No machine falls, and one with nothing to work on does nothing.
    tags: [core]
    program: |2+
      > < / \ * , O K + -


      W   M   V A : ; . C F

    frames: 2

  - name: letters-beside-the-crates-stay
    about: >-
      The characters next to a to f in ASCII, and the capitals B and E, are not crates: they do not
      fall.
    tags: [core]
    program: |2+
      g`@G BE


    frames: 2

  - name: comment-stays-put
    about: Characters with no meaning stay where they are written.
    tags: [core]
    program: |2+
      NOTE to pin!


    frames: 2

  - name: crates-in-a-comment-fall
    about: >-
      There is no comment syntax: the c, a and b drop out of the text.
    tags: [core]
    program: |2
      hi cab top

      ==========
    frames: 2

  - name: right-dozer-falls
    about: A `(` in the air drops straight down, and drives right only once it has landed.
    tags: [core]
    program: |2
       (


      ====
    frames: 3

  - name: left-dozer-falls
    about: A `)` in the air drops straight down, and drives left only once it has landed.
    tags: [core]
    program: |2
        )


      ====
    frames: 3

  - name: right-dozer-falls-past-a-crate
    about: >-
      A `(` in the air does push a crate that stands on a girder, and also falls, so there are two
      dozers.
    tags: [quirk]
    program: |2+
       (5
        =


    frames: 2

  - name: left-dozer-falls-past-a-crate
    about: >-
      A `)` in the air does push a crate that stands on a girder, and also falls, so there are two
      dozers.
    tags: [quirk]
    program: |2+
        5)
        =


    frames: 2

  - name: right-dozer-lands-on-a-crate
    about: The `(` lands on the 5, then drives off it to the right.
    tags: [core]
    program: |2
       (

       5
      ====
    frames: 3

  - name: left-dozer-lands-on-a-crate
    about: The `)` lands on the 5, then drives off it to the left.
    tags: [core]
    program: |2
        )

        5
      ====
    frames: 3

  - name: crate-falls-behind-a-right-dozer
    about: The dozer holds the 5 for one frame, drives off to the right, and the 5 falls.
    tags: [core]
    program: |2
       5
       (
      =====
    frames: 3

  - name: crate-falls-behind-a-left-dozer
    about: The dozer holds the 5 for one frame, drives off to the left, and the 5 falls.
    tags: [core]
    program: |2
         5
         )
      =====
    frames: 3

  - name: crate-falls-beside-a-stack
    about: The 2 and the 3 drop at once. The 1 waits a frame for the 3 to leave.
    tags: [edge]
    program: |2
      12
      3

      ==
    frames: 2
