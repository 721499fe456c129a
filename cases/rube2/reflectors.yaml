# The comma.
language: rube2
dialect: legacy
cases:
  - name: right-dozer-turns
    about: A ( turns round in the step in which it would have come under a comma.
    tags: [edge]
    program: |2
         ,
       (
      =====
    frames: 3

  - name: left-dozer-turns
    about: A ) turns round in the step in which it would have come under a comma.
    tags: [edge]
    program: |2
       ,
         )
      =====
    frames: 3

  - name: dozer-shuttles
    about: Two reflectors keep a dozer going back and forth.
    tags: [edge]
    program: |2
      ,   ,
       (
      =====
    frames: 8

  - name: crates-pass-under
    about: A crate on a belt is not turned.
    tags: [core]
    program: |2
       ,
      1
      >>=
    frames: 2

  - name: dozer-leaves-its-crate
    about: The crate is pushed under the reflector, and then the dozer turns.
    tags: [edge]
    program: |2
        ,
      (1
      =====
    frames: 3

  - name: dozer-starts-beneath
    about: A dozer that starts under a reflector drives away.
    tags: [core]
    program: |2
      ,
      (
      ====
    frames: 2

  - name: reflector-over-a-wall
    about: A dozer turns even if it could not have entered the cell.
    tags: [edge]
    program: |2
        ,
       (=
      ===
    frames: 2

  - name: reflector-saves-from-a-ledge
    about: A dozer turns before it would dive.
    tags: [edge]
    program: |2
        ,
       (
      ==
    frames: 2

  - name: reflector-too-high
    about: A reflector two rows up does nothing.
    tags: [core]
    program: |2
       ,

      (
      ====
    frames: 2

  - name: rocket-becomes-a-dozer
    about: A rocket that a belt carries towards a reflector turns into a (.
    tags: [quirk]
    program: |2
       ,
      ^
      >=
    frames: 1

  - name: belt-spins-a-dozer
    about: A belt keeps sending a dozer at a reflector, so it turns in every step.
    tags: [quirk]
    program: |2
       ,
      (
      >=
    frames: 3
