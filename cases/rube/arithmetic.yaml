# + adds and - subtracts the crate under it and the one beside that, modulo 16.
language: rube
dialect: legacy
cases:
  - name: adds-to-the-right
    about: The 3 and the 4 are replaced by a 7 on the right.
    tags: [core]
    program: |2
       +
      34
      ===
    frames: 1

  - name: adds-to-the-left
    about: The 3 and the 4 are replaced by a 7 on the left.
    tags: [core]
    program: |2
       +
       43
      ===
    frames: 1

  - name: sum-is-a-letter-on-the-right
    about: 5 and 5 make an a on the right.
    tags: [core]
    program: |2
       +
      55
      ===
    frames: 1

  - name: sum-is-a-letter-on-the-left
    about: 5 and 5 make an a on the left.
    tags: [core]
    program: |2
       +
       55
      ===
    frames: 1

  - name: sum-is-nine-on-the-right
    about: 4 and 5 make a 9 on the right, the last sum that is a digit.
    tags: [core]
    program: |2
       +
      45
      ===
    frames: 1

  - name: sum-is-nine-on-the-left
    about: 4 and 5 make a 9 on the left, the last sum that is a digit.
    tags: [core]
    program: |2
       +
       54
      ===
    frames: 1

  - name: sum-is-f-on-the-right
    about: 7 and 8 make an f on the right, the last sum that does not wrap.
    tags: [core]
    program: |2
       +
      78
      ===
    frames: 1

  - name: sum-is-f-on-the-left
    about: 7 and 8 make an f on the left, the last sum that does not wrap.
    tags: [core]
    program: |2
       +
       87
      ===
    frames: 1

  - name: sum-wraps-to-zero-on-the-right
    about: f and 1 make 16, which is a 0 on the right. There is no carry.
    tags: [core]
    program: |2
       +
      f1
      ===
    frames: 1

  - name: sum-wraps-to-zero-on-the-left
    about: f and 1 make 16, which is a 0 on the left. There is no carry.
    tags: [core]
    program: |2
       +
       1f
      ===
    frames: 1

  - name: largest-sum-on-the-right
    about: f and f make 30, which is an e on the right.
    tags: [core]
    program: |2
       +
      ff
      ===
    frames: 1

  - name: largest-sum-on-the-left
    about: f and f make 30, which is an e on the left.
    tags: [core]
    program: |2
       +
       ff
      ===
    frames: 1

  - name: zeros-add-on-the-right
    about: A 0 is a crate like any other, and two make one on the right.
    tags: [core]
    program: |2
       +
      00
      ===
    frames: 1

  - name: zeros-add-on-the-left
    about: A 0 is a crate like any other, and two make one on the left.
    tags: [core]
    program: |2
       +
       00
      ===
    frames: 1

  - name: every-crate-has-its-value
    about: The sums are 1, 5, 9 and d, twice over.
    tags: [core]
    program: |2
       +   +   +   +   +   +   +   +
      01  23  45  67  89  ab  cd  ef
      ===============================
    frames: 1

  - name: subtracts-to-the-right
    about: >-
      The crate under the `-` is taken from the outer one: 7 less 2 is a 5 on the right.
    tags: [quirk]
    program: |2
       -
      72
      ===
    frames: 1

  - name: subtracts-to-the-left
    about: >-
      The crate under the `-` is taken from the outer one: 7 less 2 is a 5 on the left.
    tags: [quirk]
    program: |2
       -
       27
      ===
    frames: 1

  - name: difference-is-zero-on-the-right
    about: Equal crates leave a 0 on the right.
    tags: [core]
    program: |2
       -
      99
      ===
    frames: 1

  - name: difference-is-zero-on-the-left
    about: Equal crates leave a 0 on the left.
    tags: [core]
    program: |2
       -
       99
      ===
    frames: 1

  - name: difference-wraps-to-f-on-the-right
    about: 3 less 4 is an f on the right.
    tags: [quirk]
    program: |2
       -
      34
      ===
    frames: 1

  - name: difference-wraps-to-f-on-the-left
    about: 3 less 4 is an f on the left.
    tags: [quirk]
    program: |2
       -
       43
      ===
    frames: 1

  - name: smallest-difference-on-the-right
    about: 0 less f wraps to a 1 on the right.
    tags: [quirk]
    program: |2
       -
      0f
      ===
    frames: 1

  - name: smallest-difference-on-the-left
    about: 0 less f wraps to a 1 on the left.
    tags: [quirk]
    program: |2
       -
       f0
      ===
    frames: 1

  - name: subtracts-zero-on-the-right
    about: c less 0 is a c on the right.
    tags: [quirk]
    program: |2
       -
      c0
      ===
    frames: 1

  - name: subtracts-zero-on-the-left
    about: c less 0 is a c on the left.
    tags: [quirk]
    program: |2
       -
       0c
      ===
    frames: 1

  - name: letter-less-a-digit-on-the-right
    about: a less 1 is a 9 on the right.
    tags: [quirk]
    program: |2
       -
      a1
      ===
    frames: 1

  - name: letter-less-a-digit-on-the-left
    about: a less 1 is a 9 on the left.
    tags: [quirk]
    program: |2
       -
       1a
      ===
    frames: 1

  - name: lone-crate-waits-under-a-packer
    about: >-
      One crate is not enough: the 5 stays.
    tags: [core]
    program: |2
       +
       5
      ===
    frames: 1

  - name: lone-crate-waits-under-an-unpacker
    about: >-
      One crate is not enough: the 5 stays.
    tags: [core]
    program: |2
       -
       5
      ===
    frames: 1

  - name: packer-needs-a-crate-under-it
    about: Crates on both sides of an empty cell are not added.
    tags: [core]
    program: |2
       +
      1 2
      ===
    frames: 1

  - name: unpacker-needs-a-crate-under-it
    about: Crates on both sides of an empty cell are not subtracted.
    tags: [core]
    program: |2
       -
      1 2
      ===
    frames: 1

  - name: letter-is-not-added-to-the-right
    about: >-
      A letter in either place stops the sum: nothing appears on the right, and the crates stay.
    tags: [core]
    program: |2
       +   +
      x5  5x
      =======
    frames: 1

  - name: letter-is-not-added-to-the-left
    about: >-
      A letter in either place stops the sum: nothing appears on the left, and the crates stay.
    tags: [core]
    program: |2
       +   +
       x5  5x
      =======
    frames: 1

  - name: letter-is-not-subtracted-to-the-right
    about: >-
      A letter in either place stops the difference: nothing appears on the right, and the crates
      stay.
    tags: [core]
    program: |2
       -   -
      x5  5x
      =======
    frames: 1

  - name: letter-is-not-subtracted-to-the-left
    about: >-
      A letter in either place stops the difference: nothing appears on the left, and the crates
      stay.
    tags: [core]
    program: |2
       -   -
       x5  5x
      =======
    frames: 1

  - name: blocked-sum-on-the-right-is-lost
    about: There is no room on the right, and the crates are used up all the same.
    tags: [edge]
    program: |2
       +
      34=
      ===
    frames: 1

  - name: blocked-sum-on-the-left-is-lost
    about: There is no room on the left, and the crates are used up all the same.
    tags: [edge]
    program: |2
       +
      =43
      ===
    frames: 1

  - name: blocked-difference-on-the-right-is-lost
    about: There is no room on the right, and the crates are used up all the same.
    tags: [edge]
    program: |2
       -
      72=
      ===
    frames: 1

  - name: blocked-difference-on-the-left-is-lost
    about: There is no room on the left, and the crates are used up all the same.
    tags: [edge]
    program: |2
       -
      =27
      ===
    frames: 1

  - name: three-crates-under-a-packer
    about: Each outer crate blocks the other's sum. All three are removed and nothing is made.
    tags: [edge]
    program: |2
        +
       123
      =====
    frames: 1

  - name: three-crates-under-an-unpacker
    about: >-
      Each outer crate blocks the other's difference. All three are removed and nothing is made.
    tags: [edge]
    program: |2
        -
       123
      =====
    frames: 1

  - name: third-crate-stays-as-the-sum-goes-right
    about: Only the 2 and the 3 make the 5 on the right. The 1 is out of reach.
    tags: [core]
    program: |2
        +
      123
      ====
    frames: 1

  - name: third-crate-stays-as-the-sum-goes-left
    about: Only the 2 and the 3 make the 5 on the left. The 1 is out of reach.
    tags: [core]
    program: |2
       +
       321
      ====
    frames: 1

  - name: adds-falling-crates-to-the-right
    about: >-
      The crates need no support: they make a 7 on the right, and also fall.
    tags: [edge]
    program: |2+
       +
      34


    frames: 1

  - name: adds-falling-crates-to-the-left
    about: >-
      The crates need no support: they make a 7 on the left, and also fall.
    tags: [edge]
    program: |2+
       +
       43


    frames: 1

  - name: subtracts-falling-crates-to-the-right
    about: >-
      The crates need no support: they make a 5 on the right, and also fall.
    tags: [edge]
    program: |2+
       -
      72


    frames: 1

  - name: subtracts-falling-crates-to-the-left
    about: >-
      The crates need no support: they make a 5 on the left, and also fall.
    tags: [edge]
    program: |2+
       -
       27


    frames: 1

  - name: packer-below-adds-nothing-on-the-right
    about: >-
      A `+` works only on the row under it: nothing appears on the right.
    tags: [core]
    program: |2
      34
      ==
       +
    frames: 2

  - name: packer-below-adds-nothing-on-the-left
    about: >-
      A `+` works only on the row under it: nothing appears on the left.
    tags: [core]
    program: |2
       43
       ==
       +
    frames: 2

  - name: belt-brings-an-operand-right
    about: The 1 rides right up to the waiting 6, and their 7 rides on.
    tags: [core]
    program: |2
         +
      1  6
      >>>=>=
    frames: 4

  - name: belt-brings-an-operand-left
    about: The 1 rides left up to the waiting 6, and their 7 rides on.
    tags: [core]
    program: |2
        +
        6  1
      =<=<<<
    frames: 4

  - name: dozer-brings-operands-right
    about: >-
      The pair is pushed right until the 4 is under the `-`. The next push overwrites the
      difference, and the pair moves on whole.
    tags: [edge]
    program: |2
          -
      ( 94
      ========
    frames: 3

  - name: dozer-brings-operands-left
    about: >-
      The pair is pushed left until the 4 is under the `-`. The next push overwrites the difference,
      and the pair moves on whole.
    tags: [edge]
    program: |2
         -
          49 )
      ========
    frames: 3

  - name: sum-feeds-a-second-packer-on-the-right
    about: 1 and 2 make a 3 beside the 4, and those make a 7 on the right.
    tags: [core]
    program: |2
       + +
      12 4
      =====
    frames: 2

  - name: sum-feeds-a-second-packer-on-the-left
    about: 1 and 2 make a 3 beside the 4, and those make a 7 on the left.
    tags: [core]
    program: |2
       + +
       4 21
      =====
    frames: 2

  - name: packer-and-unpacker-share-crates
    about: The same pair gives its sum, 7, on the left and its difference, 3, on the right.
    tags: [edge]
    program: |2
       +-
       52
      ====
    frames: 1

  - name: girder-is-not-added-to-the-right
    about: >-
      A girder supports like a crate but is no operand: nothing appears on the right, and the crates
      stay.
    tags: [core]
    program: |2
       +   +
      =5  5=
      =======
    frames: 1

  - name: girder-is-not-added-to-the-left
    about: >-
      A girder supports like a crate but is no operand: nothing appears on the left, and the crates
      stay.
    tags: [core]
    program: |2
       +   +
       =5  5=
      =======
    frames: 1

  - name: girder-is-not-subtracted-to-the-right
    about: >-
      A girder supports like a crate but is no operand: nothing appears on the right, and the crates
      stay.
    tags: [core]
    program: |2
       -   -
      =5  5=
      =======
    frames: 1

  - name: girder-is-not-subtracted-to-the-left
    about: >-
      A girder supports like a crate but is no operand: nothing appears on the left, and the crates
      stay.
    tags: [core]
    program: |2
       -   -
       =5  5=
      =======
    frames: 1

  - name: push-to-the-right-overwrites-a-sum
    about: The 4 is pushed right into the cell where the 7 was made, and the pair moves on whole.
    tags: [edge]
    program: |2
        +
      (34
      ====
    frames: 1

  - name: push-to-the-left-overwrites-a-sum
    about: The 4 is pushed left into the cell where the 7 was made, and the pair moves on whole.
    tags: [edge]
    program: |2
       +
       43)
      ====
    frames: 1
