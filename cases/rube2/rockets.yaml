# The ^.
language: rube2
dialect: legacy
cases:
  - name: rocket-rises
    about: A rocket moves up one row in each step, until it meets a girder.
    tags: [core]
    program: |2
      =


      ^
    frames: 3

  - name: rocket-lifts-a-crate
    about: A rocket pushes the crate on it upwards.
    tags: [core]
    program: |2
      =


      1
      ^
    frames: 3

  - name: rocket-lifts-a-stack
    about: A rocket pushes a whole stack upwards.
    tags: [core]
    program: |2
      =

      1
      2
      ^
    frames: 2

  - name: falling-crate-stops-on-a-rocket
    about: A crate and a rocket want one cell. The rocket gets it, and then lifts the crate.
    tags: [quirk]
    program: |2
      =

      1

      ^
    frames: 2

  - name: rockets-queue
    about: Rockets gather under a ceiling.
    tags: [core]
    program: |2
      =

      ^

      ^
    frames: 3

  - name: rocket-lifts-a-dozer
    about: A lifted dozer also takes its own turn, and so is doubled.
    tags: [quirk]
    program: |2


      (
      ^=
    frames: 1

  - name: rocket-does-not-climb
    about: An incline above a rocket is a ceiling.
    tags: [core]
    program: |2

      /

      ^
    frames: 2

  - name: rocket-meets-a-falling-dozer
    about: A dozer falls into a cell, and a rocket enters it afterwards and destroys it.
    tags: [quirk]
    program: |2
      (

      ^
    frames: 1
