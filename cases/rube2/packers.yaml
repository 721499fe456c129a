# + and -.
language: rube2
dialect: legacy
cases:
  - name: adds
    about: A + uses up the crates beside it and puts their sum below.
    tags: [core]
    program: |2
      2+3
      = =
      ===
    frames: 1

  - name: adds-letters
    about: The sum of 5 and 6 is b.
    tags: [core]
    program: |2
      5+6
      = =
      ===
    frames: 1

  - name: sum-wraps
    about: "9 and 8 make 1: the carry is lost."
    tags: [core]
    program: |2
      9+8
      = =
      ===
    frames: 1

  - name: largest-sum
    about: f and f make e.
    tags: [core]
    program: |2
      f+f
      = =
      ===
    frames: 1

  - name: subtracts
    about: A - takes the right crate from the left.
    tags: [core]
    program: |2
      7-2
      = =
      ===
    frames: 1

  - name: difference-wraps
    about: 2 less 7 is b.
    tags: [core]
    program: |2
      2-7
      = =
      ===
    frames: 1

  - name: difference-of-equals
    about: A crate less itself is 0.
    tags: [core]
    program: |2
      c-c
      = =
      ===
    frames: 1

  - name: needs-both-crates
    about: With a crate on one side only, nothing happens.
    tags: [core]
    program: |2
      1+ -2
      =   =
    frames: 2

  - name: takes-falling-crates
    about: A packer catches two crates as they fall past it.
    tags: [core]
    program: |2
      1 2
       +

       =
    frames: 2

  - name: fresh-sum-falls-at-once
    about: A sum that is made over an empty cell falls in the same step.
    tags: [quirk]
    program: |2
      1+2
      = =


       =
    frames: 2

  - name: sum-replaces-a-crate
    about: "A packer does not wait for room: the crate below is lost."
    tags: [quirk]
    program: |2
      1+2
      =9=
      ===
    frames: 1

  - name: sum-replaces-a-girder
    about: The girder below becomes the sum, which stays put for that step and then falls.
    tags: [quirk]
    program: |2
      1+2
      ===

       =
    frames: 2

  - name: sum-replaces-a-dozer
    about: A sum that replaces a dozer moves as the dozer would have.
    tags: [quirk]
    program: |2
      1+2
      =(
      =====
    frames: 1

  - name: sum-rides-at-once
    about: A sum that is made on a belt rides in the same step.
    tags: [quirk]
    program: |2
      1+2
      =
       >>=
    frames: 1

  - name: sums-cascade
    about: A sum is used at once by a packer in the row below.
    tags: [quirk]
    program: |2
      1+2
      = +4
      == =
      ====
    frames: 1

  - name: packers-share-a-crate
    about: The left packer gets the middle crate, and the right one goes without.
    tags: [quirk]
    program: |2
      1+2+4
      = = =
      =====
    frames: 1

  - name: capital-is-an-operand
    about: B counts as -21, so with 1 it makes a comma.
    tags: [quirk]
    program: |2
      1+B
      = =
      ===
    frames: 1

  - name: swinch-is-an-operand
    about: A swinch in its A phase is used up like a crate, and f and A make a dozer.
    tags: [quirk]
    program: |2
      f+A
      = =
      =====
    frames: 1

  - name: packer-makes-a-packer
    about: 2 and B would make -3, which is a -, and that subtracts in the same step.
    tags: [quirk]
    program: |2
       2+B
       7 4
       = =
       ===
    frames: 1

  - name: packer-makes-a-stray
    about: 9 and B make a $, which is no symbol of the language.
    tags: [quirk]
    program: |2
      9+B
      = =

      ===
    frames: 2

  - name: sum-above-a-faller-is-not-falling
    about: >-
      A sum that is made above a falling crate sinks without falling. So the dozer can also push it
      sideways, and there are two.
    tags: [quirk]
    program: |2
      1+2
      (
      =5=
    frames: 1

  - name: made-incline-is-climbed-at-once
    about: >-
      4 and B make a /, which falls in front of the 7. The 7 tries to climb it, and so pushes the /
      in its old cell, which leaves two.
    tags: [quirk]
    program: |2
      4+B

      7
      >
    frames: 1

  - name: stray-crate-gains-no-speed-from-a-push
    about: >-
      6 and D make a # of a crate on a belt. Off the belt it has a heading but no speed, and the
      push of the x on top of it leaves it none.
    tags: [quirk]
    program: |2
       x
       6+D
        5
       =<
    frames: 2
