# Motion as the manual describes it.
language: rube2
dialect: manual
cases:
  - name: stack-falls-as-one
    about: When a dozer drives out from under a stack, the whole stack falls together.
    tags: [quirk]
    program: |2
      1
      2
      (
      =====
    frames: 3

  - name: falling-beats-driving
    about: Gravity is vertical and motive, so a falling crate gets the cell and the dozer waits.
    tags: [quirk]
    program: |2
       1
      (
      =====
    frames: 2

  - name: rocket-beats-driving
    about: A rocket gets a cell before a dozer.
    tags: [quirk]
    program: |2
      =
      (
      =^
    frames: 1

  - name: dozer-beats-a-belt
    about: A dozer gets a cell before a crate on a belt.
    tags: [quirk]
    program: |2
      ( 1
      ==<
    frames: 1

  - name: falling-beats-a-belt
    about: A falling crate gets a cell before a crate on a belt.
    tags: [quirk]
    program: |2
       2
      1
      >=
    frames: 1

  - name: level-beats-climbing
    about: A dozer on the upper level gets the top of an incline before one that would climb.
    tags: [core]
    program: |2
        )
      (/=
      ==
    frames: 1

  - name: pushed-crate-beats-a-belt
    about: A pushed crate has the precedence of its dozer.
    tags: [quirk]
    program: |2
      (1 2
      ===<
    frames: 1

  - name: head-on-halts-both
    about: Two dozers that face each other stay.
    tags: [quirk]
    program: |2
       ()
      ====
    frames: 2

  - name: head-on-through-crates
    about: The crates between two dozers do not move either.
    tags: [quirk]
    program: |2
       (12)
      ======
    frames: 2

  - name: head-on-on-belts
    about: Two crates that ride at each other stay.
    tags: [quirk]
    program: |2
      12
      ><
    frames: 2

  - name: head-on-vertically
    about: A rocket and the dozer on it halt each other.
    tags: [quirk]
    program: |2

      (=
      ^
    frames: 2

  - name: holding-spreads-back
    about: A crate that loses a cell holds back the row and the dozer behind it.
    tags: [quirk]
    program: |2
         3
      (12
      =====
    frames: 1

  - name: train-of-dozers
    about: Dozers in line all move, and none is lost.
    tags: [quirk]
    program: |2
      (((
      ======
    frames: 2

  - name: row-rides-left-together
    about: Crates on a belt follow each other without gaps.
    tags: [quirk]
    program: |2
         123
      <<<<<<
    frames: 2

  - name: belt-does-not-push
    about: A transfer into a resting crate is ignored.
    tags: [quirk]
    program: |2
      12
      >==
    frames: 2

  - name: belt-leaves-dozers-alone
    about: A dozer drives against a belt.
    tags: [quirk]
    program: |2
      (
      <<<<
    frames: 2

  - name: ledge-is-left-level
    about: A dozer drives off a ledge, and only then falls.
    tags: [quirk]
    program: |2
      (
      =

      ===
    frames: 3

  - name: dozer-crosses-crates
    about: The tops of crates are a floor.
    tags: [quirk]
    program: |2
      (
      =12==
      =====
    frames: 3

  - name: row-is-pushed-up-an-incline
    about: A row climbs one crate at a time.
    tags: [core]
    program: |2

      (12/====
      ====
    frames: 3

  - name: slides-left
    about: A crate on a / moves left, and then falls.
    tags: [quirk]
    program: |2
       1
       /
      ==
    frames: 2

  - name: slides-right
    about: A crate on a \ moves right, and then falls.
    tags: [quirk]
    program: |2
      1
      \
      ==
    frames: 2

  - name: slides-down-a-slope
    about: A crate works its way down a run of inclines.
    tags: [quirk]
    program: |2
      1
      \
       \
      ====
    frames: 4

  - name: slide-is-ignored-at-a-wall
    about: A crate that has no room to slide stays.
    tags: [core]
    program: |2
      =1
       /
    frames: 2

  - name: rocket-lifts-crates
    about: A rocket pushes a stack upwards.
    tags: [core]
    program: |2
      =

      1
      2
      ^
    frames: 2

  - name: reflector-turns-a-dozer
    about: A dozer turns at a reflector and leaves its crate there.
    tags: [edge]
    program: |2
        ,
      (1
      =====
    frames: 3
