# The rows that the manual calls silly. It gives a name and four columns; the rest is our definition.
tags: [manual]
language: rube
dialect: manual
cases:
  - name: monkeys-fall
    about: Both monkeys fall to the girder.
    program: |
      k m


      ===
    frames: 3

  - name: monkeys-turn-and-bear
    about: Monkeys turn dozers, and crates rest on them.
    program: |2
         56
      =( km )=
      ========
    frames: 3

  - name: weasels-fall
    about: Both weasels fall to the girder.
    program: |
      w l


      ===
    frames: 3

  - name: weasels-turn-and-bear
    about: Weasels turn dozers, and crates rest on them.
    program: |2
         56
      =( wl )=
      ========
    frames: 3

  - name: mulberry-bush-falls
    about: The bush falls to the girder.
    program: |
      H


      =
    frames: 3

  - name: mulberry-bush-turns-and-bears
    about: A mulberry bush turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( H )=
      =======
    frames: 3

  - name: supergoo-falls-until-it-sticks
    about: Supergoo falls only while it touches nothing, so it stops beside the girder.
    program: |
      Q

       =

      ==
    frames: 4

  - name: supergoo-hangs-from-a-ceiling
    about: Supergoo under a girder stays there.
    program: |
      =
      Q

      =
    frames: 2

  - name: supergoo-turns-and-bears
    about: Supergoo turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( Q )=
      =======
    frames: 3

  - name: water-pours-and-spreads
    about: Water runs down from its source and fills the basin.
    program: |2
        ~
      =   =
      =====
    frames: 3

  - name: crate-sinks-in-water
    about: Water is no surface. The crate sinks to the bottom, and the water closes behind it.
    program: |2
       7
      =~~=
      =~~=
      ====
    frames: 4

  - name: dozer-wades
    about: A dozer drives through water, which closes behind it.
    program: |
      =~(~~~=
      =======
    frames: 3

  - name: pontoon-falls-and-floats
    about: A pontoon falls through the air and stops on the water.
    program: |2
       u

      =~=
      ===
    frames: 3

  - name: pontoons-make-a-bridge
    about: A dozer crosses the water on pontoons.
    program: |
      (
      =uu=
      =~~=
      ====
    frames: 3

  - name: pontoon-turns-and-bears
    about: A pontoon turns a dozer from either side, and a crate rests on it.
    program: |2
         5
      =( u )=
      =======
    frames: 3

  - name: eels-fall-and-sink
    about: Both eels fall, and sink through water.
    program: |2
       s z
      =~~~=
      =====
    frames: 2

  - name: eel-shocks-what-bumps-it
    about: A dozer and a pushed crate that reach an eel are destroyed.
    program: |
      ( s   z 4)
      ==========
    frames: 2

  - name: eel-shocks-what-lands-on-it
    about: A crate that falls onto an eel is destroyed.
    program: |
      3

      s
      =
    frames: 2

  - name: supergoo-sticks-to-its-left
    about: A girder on its left holds it up, but one a cell further off does not.
    program: |2
      =Q   = Q

      ========
    frames: 1

  - name: eel-does-not-shock-what-it-lies-on
    about: The crate under an eel is safe.
    program: |2
      s
      5
      =
    frames: 1

  - name: water-spreads-on-a-gate
    about: A gate bears water, which spreads sideways from it.
    program: "~\nK\n"
    frames: 2

  - name: dozer-sinks-in-water
    about: Water bears no dozer, so the dozer falls with it.
    program: "(\n~\n"
    frames: 1

  - name: eel-falls-out
    about: An eel with nothing below it falls out of the playfield.
    program: "s\n"
    frames: 2

  - name: mulberry-bush-falls-from-a-ceiling
    about: Unlike supergoo, a mulberry bush falls though there is a girder above it.
    program: " =\n H\n"
    frames: 1
