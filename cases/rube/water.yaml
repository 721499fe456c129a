# Water falls, spreads over anything that supports it, and never leaves a cell.
language: rube
dialect: legacy
cases:
  - name: falls-and-leaves-a-trail
    about: The water fills the shaft below it, and stays in every cell.
    tags: [edge]
    program: |2
      =~=
      = =
      = =
      ===
    frames: 2

  - name: spreads-right
    about: The water grows one cell a frame to the right.
    tags: [edge]
    program: |2
      =~
      =====
    frames: 2

  - name: spreads-left
    about: The water grows one cell a frame to the left.
    tags: [edge]
    program: |2
         ~=
      =====
    frames: 2

  - name: spreads-both-ways
    about: The pool grows one cell a frame at each end.
    tags: [edge]
    program: |2
        ~
      =====
    frames: 2

  - name: pours-off-a-ledge-on-the-right
    about: The water spreads one cell past the girder on the right, and falls from there.
    tags: [edge]
    program: |2
      =~
      ==

      ====
    frames: 3

  - name: pours-off-a-ledge-on-the-left
    about: The water spreads one cell past the girder on the left, and falls from there.
    tags: [edge]
    program: |2
        ~=
        ==

      ====
    frames: 3

  - name: spreads-only-on-its-own-trail
    about: >-
      Water in the air only falls. But water is a support, so once the trail is there the top of it
      spreads.
    tags: [quirk]
    program: |2+
       ~



    frames: 2

  - name: fills-a-basin
    about: The water stays between the girders.
    tags: [edge]
    program: |2
      = ~ =
      =   =
      =====
    frames: 4

  - name: does-not-rise
    about: A full basin does not overflow.
    tags: [edge]
    program: |2

      =~=
      ===
    frames: 2

  - name: stops-at-a-crate-on-the-right
    about: The water spreads right up to the 5, and does not move it.
    tags: [edge]
    program: |2
      =~ 5
      =====
    frames: 2

  - name: stops-at-a-crate-on-the-left
    about: The water spreads left up to the 5, and does not move it.
    tags: [edge]
    program: |2
       5 ~=
      =====
    frames: 2

  - name: does-not-spread-from-a-letter
    about: The x is no support, so the water neither spreads nor falls.
    tags: [edge]
    program: |2
       ~
       x
    frames: 1

  - name: spreads-from-a-crate
    about: Water spreads to both sides from the top of a crate, as from any support.
    tags: [quirk]
    program: |2
       ~
       5
       =
    frames: 1

  - name: crate-does-not-sink
    about: The 5 lands on the water and stays there.
    tags: [quirk]
    program: |2
       5

      =~=
      ===
    frames: 2

  - name: does-not-seep-diagonally
    about: A gap at a corner lets no water through.
    tags: [edge]
    program: |2+
      =~=
       =


    frames: 2

  - name: furnace-holds-back-water
    about: >-
      The water reaches the cell beside the furnace again and again, and is burnt in the same step.
    tags: [edge]
    program: |2
      =~  F
      ====
    frames: 3

  - name: killer-does-not-stop-water
    about: The water spreads right up to the `C`.
    tags: [edge]
    program: |2
      =~ C
      ====
    frames: 2
