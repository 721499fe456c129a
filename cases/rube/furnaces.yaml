# F burns anything next to it, C only crates, and D nothing at all.
language: rube
dialect: legacy
cases:
  - name: burns-on-four-sides
    about: All four girders go, and the furnace stays.
    tags: [core]
    program: |2
       =
      =F=
       =
    frames: 1

  - name: spares-its-corners
    about: Diagonal neighbours are safe.
    tags: [core]
    program: |2
      = =
       F
      = =
    frames: 1

  - name: spares-cells-two-away
    about: The furnace reaches one cell.
    tags: [core]
    program: |2
        =

      = F =

        =
    frames: 1

  - name: burns-a-falling-crate
    about: >-
      The cell above the furnace is cleared after the 5 falls into it, so the 5 is never seen there.
    tags: [core]
    program: |2
      5

      F
    frames: 2

  - name: burns-a-crate-on-its-right
    about: The 5 on the right goes. Its girder is diagonal to the furnace and stays.
    tags: [core]
    program: |2
      F5
       =
    frames: 1

  - name: burns-a-crate-on-its-left
    about: The 5 on the left goes. Its girder is diagonal to the furnace and stays.
    tags: [core]
    program: |2
      5F
      =
    frames: 1

  - name: burns-a-right-dozer
    about: The `(` is gone in the step that takes it to the cell beside the furnace.
    tags: [core]
    program: |2
      (  F
      ===
    frames: 2

  - name: burns-a-left-dozer
    about: The `)` is gone in the step that takes it to the cell beside the furnace.
    tags: [core]
    program: |2
      F  )
       ===
    frames: 2

  - name: burns-crates-riding-right
    about: The 2 vanishes as it reaches the cell beside the furnace. The 1 rides right behind it.
    tags: [core]
    program: |2
      1 2  F
      >>>>>
    frames: 3

  - name: burns-crates-riding-left
    about: The 2 vanishes as it reaches the cell beside the furnace. The 1 rides left behind it.
    tags: [core]
    program: |2
      F  2 1
       <<<<<
    frames: 3

  - name: burns-a-row-pushed-right
    about: The row is pushed into the fire one crate a frame, and the dozer follows.
    tags: [core]
    program: |2
      (12  F
      =====
    frames: 4

  - name: burns-every-machine
    about: Nothing survives on top of a furnace.
    tags: [core]
    program: |2
      > < / \ * , O K + - : ; . C V A W M
      F F F F F F F F F F F F F F F F F F
    frames: 1

  - name: burns-letters-and-water
    about: The x and the water go, but a drop has already fallen from the water.
    tags: [edge]
    program: |2
      xF~
    frames: 1

  - name: furnaces-burn-each-other
    about: Furnaces side by side, or one on the other, both go.
    tags: [core]
    program: |2
      FF F
         F
    frames: 1

  - name: burns-the-floor
    about: The girder burns in the first step, and the 5 is burnt as it falls into its place.
    tags: [core]
    program: |2
      5
      =F

      =
    frames: 2

  - name: crate-escapes-a-furnace-on-a-right-belt
    about: The 5's own cell is burnt, but it has already moved right.
    tags: [edge]
    program: |2
      F5
       >=
    frames: 1

  - name: crate-escapes-a-furnace-on-a-left-belt
    about: The 5's own cell is burnt, but it has already moved left.
    tags: [edge]
    program: |2
       5F
      =<
    frames: 1

  - name: crate-falls-away-from-a-furnace
    about: The 5's own cell is burnt, but it has already fallen.
    tags: [edge]
    program: |2
      F
      5

      =
    frames: 1

  - name: dozer-escapes-a-furnace-going-right
    about: The dozer's own cell is burnt, but it has already moved right.
    tags: [edge]
    program: |2
      F(
       ==
    frames: 1

  - name: dozer-escapes-a-furnace-going-left
    about: The dozer's own cell is burnt, but it has already moved left.
    tags: [edge]
    program: |2
       )F
      ==
    frames: 1

  - name: crate-pushed-left-survives-beside-a-furnace
    about: The cell beside the furnace is burnt before the push from the next column fills it.
    tags: [edge]
    program: |2
      F 5)
       ===
    frames: 1

  - name: crate-pushed-right-burns-beside-a-furnace
    about: The push is made first, and the cell beside the furnace is burnt after it.
    tags: [edge]
    program: |2
      (5 F
      ===
    frames: 1

  - name: dozer-pushing-from-under-a-furnace-burns
    about: The 5 is pushed clear. The dozer takes its place and burns.
    tags: [edge]
    program: |2
       F
      (5
      ===
    frames: 1

  - name: row-pushed-left-survives-under-a-furnace
    about: The 1's cell is burnt first, and then the push puts the 2 there.
    tags: [edge]
    program: |2
       F
       12)
      ====
    frames: 1

  - name: row-pushed-right-burns-under-a-furnace
    about: The push puts the 2 under the furnace first, and then it burns.
    tags: [edge]
    program: |2
        F
      (21
      ====
    frames: 1

  - name: replicator-copies-as-it-burns
    about: The copy is made in the step in which the `:` goes.
    tags: [edge]
    program: |2
      5
      :F

      =
    frames: 1

  - name: killer-takes-crates-on-four-sides
    about: All four crates go.
    tags: [core]
    program: |2
       1
      2C3
      =4=
       =
    frames: 1

  - name: killer-spares-its-corners
    about: Diagonal crates are safe.
    tags: [core]
    program: |2
      1 2
      =C=
      3 4
      = =
    frames: 1

  - name: killer-spares-other-symbols
    about: Only crates are taken.
    tags: [core]
    program: |2
       =
      xC>
       *
    frames: 1

  - name: killer-takes-a-crate-after-it-lands
    about: Unlike a furnace, the `C` lets the 5 be seen on top of it for one frame.
    tags: [edge]
    program: |2
      5

      C
    frames: 2

  - name: killer-takes-a-crate-riding-right
    about: The 5 rides right up to the `C`, and goes a frame later.
    tags: [edge]
    program: |2
      5  C
      >>>
    frames: 3

  - name: killer-takes-a-crate-riding-left
    about: The 5 rides left up to the `C`, and goes a frame later.
    tags: [edge]
    program: |2
      C  5
       <<<
    frames: 3

  - name: killer-spares-a-right-dozer
    about: The `(` waits in front of the `C` on its right.
    tags: [quirk]
    program: |2
      ( C
      ===
    frames: 2

  - name: killer-spares-a-left-dozer
    about: The `)` waits in front of the `C` on its left.
    tags: [quirk]
    program: |2
      C )
      ===
    frames: 2

  - name: crate-rides-right-under-a-killer
    about: The 5 has moved on to the right by the time that its cell is cleared.
    tags: [edge]
    program: |2
       C
      5
      >>=
    frames: 2

  - name: crate-rides-left-under-a-killer
    about: The 5 has moved on to the left by the time that its cell is cleared.
    tags: [edge]
    program: |2
       C
        5
      =<<
    frames: 2

  - name: crate-falls-past-a-killer
    about: The 5 has fallen by the time that its cell is cleared.
    tags: [edge]
    program: |2
      C5

       =
    frames: 1

  - name: killer-erases-a-dozer-pushing-right
    about: The 5 is pushed right and survives. Its old cell is then cleared, with the dozer in it.
    tags: [edge]
    program: |2
       C
      (5
      ===
    frames: 1

  - name: killer-erases-a-dozer-pushing-left
    about: The 5 is pushed left and survives. Its old cell is then cleared, with the dozer in it.
    tags: [edge]
    program: |2
       C
       5)
      ===
    frames: 1

  - name: killer-erases-the-middle-of-a-row-pushed-right
    about: The 2 is pushed into the 1's cell, which the `C` then clears.
    tags: [edge]
    program: |2
        C
      (21
      ====
    frames: 1

  - name: row-pushed-left-passes-a-killer
    about: The 1's cell is cleared first, and then the push puts the 2 there.
    tags: [edge]
    program: |2
       C
       12)
      ====
    frames: 1

  - name: dozer-killer-spares-a-right-dozer
    about: >-
      The manual's `D` was never built: the `(` waits in front of it on the right.
    tags: [quirk]
    program: |2
      ( D
      ===
    frames: 3

  - name: dozer-killer-spares-a-left-dozer
    about: >-
      The manual's `D` was never built: the `)` waits in front of it on the left.
    tags: [quirk]
    program: |2
      D )
      ===
    frames: 3

  - name: dozer-killer-spares-a-dozer-below
    about: The dozer under the `D` goes on turning.
    tags: [quirk]
    program: |2
       D
      =(=
      ===
    frames: 2

  - name: burns-a-row-pushed-left-slowly
    about: >-
      A crate pushed left survives the step that brings it beside the furnace. It burns in the next,
      while the dozer waits.
    tags: [edge]
    program: |2
      F  21)
       =====
    frames: 4

  - name: killer-spares-cells-two-away
    about: The `C` reaches one cell.
    tags: [core]
    program: |2
        1
        =
      2=C=3
      = = =
        4
        =
    frames: 1

  - name: killer-in-a-heap-takes-four-crates
    about: Of all the crates round the `C`, only its four neighbours go.
    tags: [core]
    program: |2
      111111111
      111111111
      111111111
      111111111
      1111C1111
      111111111
      111111111
      111111111
      111111111
      =========
    frames: 1

  - name: burns-dozers-as-they-turn
    about: A girder, a signal and a blocked row each turn a dozer, and all three dozers burn.
    tags: [edge]
    program: |2
             ,
      F(=  F(x  F(5=
       ==   ==   ===
    frames: 1

  - name: burns-a-waiting-dozer
    about: >-
      A furnace is lowered behind the dozer as it lands in front of a letter. In the next step the
      dozer burns.
    tags: [edge]
    program: |2
      F
       M (
          x
      =====
    frames: 2

  - name: burns-machines-as-they-switch
    about: With a crate beside it, each of the three machines would change. All three burn instead.
    tags: [edge]
    program: |2
       F    F    F
      5V   5A   5O
      =    =    =
    frames: 1
