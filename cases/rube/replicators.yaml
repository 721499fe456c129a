# A replicator copies what is on one side of it to the other.
language: rube
dialect: legacy
cases:
  - name: copies-a-crate-down
    about: A copy of the 5 appears under the `:`, and the original stays.
    tags: [core]
    program: |2
      5
      :

      =
    frames: 1

  - name: makes-a-stream
    about: >-
      A new copy appears whenever the last has dropped away: in every other frame.
    tags: [core]
    program: |2
      5
      :




      =
    frames: 6

  - name: feeds-a-right-belt
    about: The copies ride right with one empty cell between them.
    tags: [core]
    program: |2
      5
      :

      >>>>>>
    frames: 5

  - name: feeds-a-left-belt
    about: The copies ride left with one empty cell between them.
    tags: [core]
    program: |2
           5
           :

      <<<<<<
    frames: 5

  - name: copies-a-girder
    about: The `:` copies any symbol.
    tags: [edge]
    program: |2+
      =
      :


    frames: 1

  - name: copies-a-letter
    about: Even a character with no meaning is copied.
    tags: [edge]
    program: |2+
      x
      :


    frames: 1

  - name: copies-a-right-dozer
    about: >-
      The trapped dozer turns in every step, so it is a `(` each time there is room, and every copy
      drives right.
    tags: [core]
    program: |2
      =(=
       :

      =====
    frames: 4

  - name: copies-a-left-dozer
    about: >-
      The trapped dozer turns in every step, so it is a `)` each time there is room, and every copy
      drives left.
    tags: [core]
    program: |2
        =)=
         :

      =====
    frames: 4

  - name: copies-itself
    about: The lower `:` copies the upper one, so the column grows a cell a frame.
    tags: [core]
    program: |2
      :
      :


      =
    frames: 2

  - name: copies-water
    about: The copy of the water spreads over the floor.
    tags: [edge]
    program: |2
      =~=
       :

      ===
    frames: 2

  - name: copies-a-furnace
    about: The furnace burns the `:` in the step in which it is copied, which leaves two furnaces.
    tags: [edge]
    program: |2+
      F
      :


    frames: 3

  - name: copies-nothing
    about: With an empty cell above it, the `:` makes nothing.
    tags: [core]
    program: |2

      :

      =
    frames: 1

  - name: does-not-copy-up
    about: The 5 under the `:` is not copied to its top.
    tags: [core]
    program: |2

      :
      5
      =
    frames: 1

  - name: does-not-copy-sideways
    about: A crate beside the `:` is not copied.
    tags: [core]
    program: |2

      5:
      ===
    frames: 1

  - name: does-not-overwrite
    about: The 6 is in the way, and stays.
    tags: [core]
    program: |2
      5
      :
      6
      =
    frames: 1

  - name: copies-through-a-chain
    about: The first copy rests on the second `:`, which copies it in turn.
    tags: [core]
    program: |2
      5
      :

      :

      =
    frames: 2

  - name: copies-a-crate-passing-right
    about: The 5 rides right on to the `:`, stops there, and is copied.
    tags: [core]
    program: |2
      5
      >:>=

      ====
    frames: 3

  - name: copies-a-crate-passing-left
    about: The 5 rides left on to the `:`, stops there, and is copied.
    tags: [core]
    program: |2
         5
      =<:<

      ====
    frames: 3

  - name: crate-replicator-copies-a-crate
    about: A copy of the 5 appears under the `;`.
    tags: [core]
    program: |2
      5
      ;

      =
    frames: 1

  - name: crate-replicator-ignores-other-symbols
    about: The `;` copies no girder, letter or machine.
    tags: [core]
    program: |2+
      = x :
      ; ; ;


    frames: 1

  - name: crate-replicator-ignores-dozers
    about: The `;` copies neither dozer.
    tags: [core]
    program: |2+
      =(=)=
       ; ;


    frames: 1

  - name: crate-replicator-does-not-copy-up
    about: The 5 under the `;` is not copied to its top.
    tags: [core]
    program: |2

      ;
      5
      =
    frames: 1

  - name: crate-replicator-does-not-overwrite
    about: The 6 is in the way, and stays.
    tags: [core]
    program: |2
      5
      ;
      6
      =
    frames: 1

  - name: upward-replicator-copies-a-crate
    about: A copy of the 5 appears on the `.` and rests there, which stops further copies.
    tags: [core]
    program: |2


      .
      5
      =
    frames: 2

  - name: upward-replicator-ignores-other-symbols
    about: The `.` copies no girder, letter or machine.
    tags: [core]
    program: |2

      . . .
      = x >
    frames: 1

  - name: upward-replicator-ignores-dozers
    about: The `.` copies neither dozer.
    tags: [core]
    program: |2

       . .
      =(=)=
      =====
    frames: 1

  - name: upward-replicator-does-not-copy-down
    about: The 5 on the `.` is not copied below it.
    tags: [core]
    program: |2
      5
      .

      =
    frames: 1

  - name: upward-replicator-does-not-overwrite
    about: The 6 is in the way, and stays.
    tags: [core]
    program: |2
      6
      .
      5
      =
    frames: 1

  - name: upward-replicator-copies-a-falling-crate
    about: The 5 is copied up in the step in which it falls away.
    tags: [core]
    program: |2

      .
      5

      =
    frames: 2

  - name: right-dozer-collects-copies
    about: >-
      The first copy and the dozer want the same cell, and the dozer driving right gets it. A copy
      appears behind it.
    tags: [edge]
    program: |2
      (
      =.====
       5
       =
    frames: 3

  - name: left-dozer-collects-copies
    about: >-
      The first copy and the dozer want the same cell, and the dozer driving left gets it. A copy
      appears behind it.
    tags: [edge]
    program: |2
           )
      ====.=
          5
          =
    frames: 3
