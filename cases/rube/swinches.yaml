# V lifts and A lowers a crate from beside it, and each then turns into the other.
language: rube
dialect: legacy
cases:
  - name: lifts-a-crate-to-the-right
    about: The 5 goes over the `V` to its upper right, and the `V` becomes `A`.
    tags: [core]
    program: |2

      5V=
      =
    frames: 2

  - name: lifts-a-crate-to-the-left
    about: The 5 goes over the `V` to its upper left, and the `V` becomes `A`.
    tags: [core]
    program: |2

      =V5
        =
    frames: 2

  - name: lowers-a-crate-to-the-right
    about: The 5 goes under the `A` to its lower right, and the `A` becomes `V`.
    tags: [core]
    program: |2
      5A
      =
        =
    frames: 2

  - name: lowers-a-crate-to-the-left
    about: The 5 goes under the `A` to its lower left, and the `A` becomes `V`.
    tags: [core]
    program: |2
       A5
        =
      =
    frames: 2

  - name: deals-crates-up-and-down-on-the-right
    about: The first crate to reach the swinch goes up to the right, and the next goes down.
    tags: [core]
    program: |2

      1 2 V>>=
      >>>>
           >>=
    frames: 7

  - name: deals-crates-up-and-down-on-the-left
    about: The first crate to reach the swinch goes up to the left, and the next goes down.
    tags: [core]
    program: |2

      =<<V 2 1
          <<<<
      =<<
    frames: 7

  - name: lifts-from-both-sides
    about: The crates cross over the `V`, which switches once.
    tags: [edge]
    program: |2

      1V2
      = =
    frames: 1

  - name: lowers-from-both-sides
    about: >-
      The crates are in the air, so each is lowered to the far side, where it overwrites the other
      as it falls.
    tags: [edge]
    program: |2+

      1A2



    frames: 1

  - name: blocked-lift-to-the-right-loses-the-crate
    about: The exit on the right is taken. The 5 is removed and the `V` switches all the same.
    tags: [edge]
    program: |2
        =
      5V
      =
    frames: 1

  - name: blocked-lift-to-the-left-loses-the-crate
    about: The exit on the left is taken. The 5 is removed and the `V` switches all the same.
    tags: [edge]
    program: |2
      =
       V5
        =
    frames: 1

  - name: blocked-lowering-to-the-right-loses-the-crate
    about: The exit on the right is taken. The 5 is removed and the `A` switches all the same.
    tags: [edge]
    program: |2
      5A
      = =
    frames: 1

  - name: blocked-lowering-to-the-left-loses-the-crate
    about: The exit on the left is taken. The 5 is removed and the `A` switches all the same.
    tags: [edge]
    program: |2
       A5
      = =
    frames: 1

  - name: lifts-a-falling-crate-right
    about: The 5 is lifted to the right and also falls, so there are two.
    tags: [edge]
    program: |2+

      5V


    frames: 1

  - name: lifts-a-falling-crate-left
    about: The 5 is lifted to the left and also falls, so there are two.
    tags: [edge]
    program: |2+

       V5


    frames: 1

  - name: lowers-a-falling-crate-right
    about: The 5 is lowered to the right and also falls, so there are two.
    tags: [edge]
    program: |2+
      5A


    frames: 1

  - name: lowers-a-falling-crate-left
    about: The 5 is lowered to the left and also falls, so there are two.
    tags: [edge]
    program: |2+
       A5


    frames: 1

  - name: does-not-lift-a-letter-right
    about: >-
      Only crates work a swinch: nothing goes up to the right, and the `V` stays.
    tags: [core]
    program: |2

      xV
    frames: 1

  - name: does-not-lift-a-letter-left
    about: >-
      Only crates work a swinch: nothing goes up to the left, and the `V` stays.
    tags: [core]
    program: |2

       Vx
    frames: 1

  - name: does-not-lower-a-letter-right
    about: >-
      Only crates work a swinch: nothing goes down to the right, and the `A` stays.
    tags: [core]
    program: |2+
      xA


    frames: 1

  - name: does-not-lower-a-letter-left
    about: >-
      Only crates work a swinch: nothing goes down to the left, and the `A` stays.
    tags: [core]
    program: |2+
       Ax


    frames: 1

  - name: swinch-up-ignores-crates-at-its-corners
    about: Only the cells beside a `V` feed it.
    tags: [core]
    program: |2
      1 2
      =V=
      3 4
      = =
    frames: 1

  - name: swinch-down-ignores-crates-at-its-corners
    about: Only the cells beside an `A` feed it.
    tags: [core]
    program: |2
      1 2
      =A=
      3 4
      = =
    frames: 1

  - name: swinches-ignore-crates-below
    about: Neither swinch takes the crate under it, or switches.
    tags: [core]
    program: |2
      V A
      1 2
      = =
    frames: 1

  - name: one-crate-works-two-swinches
    about: The 5 goes up to the left and down to the right, and both swinches switch.
    tags: [edge]
    program: |2

       V5A
        =
    frames: 1

  - name: takes-a-crate-pushed-right
    about: The 5 is lifted to the right as soon as it is beside the `V`.
    tags: [quirk]
    program: |2

      (5 V=
      ===
    frames: 2

  - name: takes-a-crate-pushed-left
    about: The 5 is lifted to the left as soon as it is beside the `V`.
    tags: [quirk]
    program: |2

      =V 5)
        ===
    frames: 2

  - name: takes-a-stack-one-by-one-to-the-right
    about: The 1 goes up to the right. The 2 drops into its place and goes down.
    tags: [core]
    program: |2
      2
      1V>=
      =
        >=
    frames: 3

  - name: takes-a-stack-one-by-one-to-the-left
    about: The 1 goes up to the left. The 2 drops into its place and goes down.
    tags: [core]
    program: |2
         2
      =<V1
         =
      =<
    frames: 3

  - name: lifted-crate-falls-back-on-the-right
    about: With no floor under the exit, the 5 drops down on the right of the swinch.
    tags: [core]
    program: |2

      5V
      ===
    frames: 2

  - name: lifted-crate-falls-back-on-the-left
    about: With no floor under the exit, the 5 drops down on the left of the swinch.
    tags: [core]
    program: |2

       V5
      ===
    frames: 2
