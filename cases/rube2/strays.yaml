# Characters that are not part of the language.
language: rube2
dialect: legacy
cases:
  - name: stray-falls
    about: An x falls like a crate.
    tags: [quirk]
    program: |2
      x

      =
    frames: 2

  - name: stray-pushes-down
    about: A stray on a crate leans on it, and nothing moves.
    tags: [edge]
    program: |2
      x
      1
      =
    frames: 2

  - name: stray-is-not-a-crate
    about: A winch, a replicator and an N each ignore the x on top of them.
    tags: [edge]
    program: |2
      x x x
      W : N

      =====
    frames: 2

  - name: stray-keeps-the-heading-of-a-belt
    about: Once a belt has turned it, a stray drives on like a dozer.
    tags: [quirk]
    program: |2
      x
      >=====
    frames: 4

  - name: dozer-pushes-a-stray
    about: A dozer pushes a stray as it would a crate.
    tags: [quirk]
    program: |2
      (x
      =====
    frames: 1

  - name: stray-becomes-a-dozer
    about: A reflector turns a moving stray into a (.
    tags: [quirk]
    program: |2
        ,
      x
      >====
    frames: 3

  - name: stray-holds-a-rocket-down
    about: A stray pushes a rocket down, and the rocket pushes back, so both are doubled.
    tags: [quirk]
    program: |2


      x
      ^

      =
    frames: 1

  - name: words-fall-apart
    about: "In a comment, a to f are crates and other letters are strays: all fall."
    tags: [quirk]
    program: |2
      a label

      =======
    frames: 2
