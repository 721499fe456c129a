# Falling, and what stops it.
language: rube2
dialect: legacy
cases:
  - name: crate-falls
    about: A crate drops one row in each step until it lands.
    tags: [core]
    program: |2
      1


      =
    frames: 3

  - name: crate-rests-on-a-girder
    about: A supported crate stays where it is.
    tags: [core]
    program: |2
      7
      =
    frames: 2

  - name: every-crate-falls
    about: All sixteen digits are crates.
    tags: [core]
    program: |2
      0123456789abcdef

      ================
    frames: 2

  - name: girder-floats
    about: A girder needs no support.
    tags: [core]
    program: |2
      =
    frames: 2

  - name: idle-fixtures-float
    about: Belts, inclines, reflectors and idle machines need no support either.
    tags: [core]
    program: |2
      > < / \ , W M + - : . K N C I F
    frames: 2

  - name: fixtures-support-crates
    about: Reflectors, packers, C and I hold a crate up as a girder does.
    tags: [core]
    program: |2
      1 2 3 4 5
      , + - C I
    frames: 2

  - name: dozer-falls-straight
    about: A falling dozer does not move sideways until it has landed.
    tags: [core]
    program: |2
      (


      =====
    frames: 3

  - name: stack-falls-together
    about: A stack that is loaded in mid-air falls as one.
    tags: [core]
    program: |2
      1
      2
      3


      =
    frames: 3

  - name: stack-rests
    about: A stack on a girder stands still.
    tags: [core]
    program: |2
      1
      2
      3
      =
    frames: 2

  - name: crate-lands-on-a-crate
    about: A falling crate stops on top of a resting one.
    tags: [core]
    program: |2
      1


      2
      =
    frames: 3

  - name: stack-opens-as-it-falls
    about: >-
      When its support drives off, each crate waits for a gap below it, so the stack spreads out.
    tags: [quirk]
    program: |2
      1
      2
      3
      (
      ======
    frames: 4

  - name: crate-waits-after-its-floor-burns
    about: A crate does not fall in the step in which its support goes.
    tags: [quirk]
    program: |2
      1
      =
       F
    frames: 2

  - name: crate-lands-on-a-dozer
    about: A crate on top of a dozer does not ride along, but falls once the dozer has left.
    tags: [core]
    program: |2
      1
      (
      =====
    frames: 3

  - name: faller-yields-to-a-dozer
    about: A dozer takes the cell that a crate was about to fall into.
    tags: [quirk]
    program: |2
       1
      (
      ====
    frames: 2

  - name: gap-in-a-falling-stack-closes
    about: Two crates a row apart keep their distance until the lower one lands.
    tags: [core]
    program: |2
      1

      2

      =
    frames: 4

  - name: dozer-falls-onto-a-crate
    about: A dozer lands on a crate and drives off it.
    tags: [quirk]
    program: |2
      (

      1
      ====
    frames: 3
