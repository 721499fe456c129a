# Brackets.
language: cube
dialect: legacy
cases:
  - name: zero-skips-the-loop
    about: With a core of 0, ( goes to the command after its ), which takes no step.
    tags: [core]
    program: "(X*)p"
    frames: 2

  - name: nonzero-enters-the-loop
    about: With a core of 1 the body runs once, and ) lets the program go on.
    tags: [core]
    program: "p(Xm)*"
    frames: 6

  - name: close-repeats-the-body
    about: The body runs three times. ) goes to the command after (, which takes no second step.
    tags: [core]
    program: "*ppp(Fm)"
    frames: 14

  - name: a-negative-core-counts-as-true
    about: A core of -2 enters the loop, and -1 repeats it.
    tags: [core]
    program: "mm(p)"
    frames: 7

  - name: skip-passes-nested-loops
    about: >-
      ( skips to its own partner, not to the first ).
    tags: [core]
    program: "(p(X)p)m"
    frames: 2

  - name: repeat-passes-nested-loops
    about: The outer ) goes back past the inner pair, to its own partner.
    tags: [core]
    program: "pp([(X)]m)"
    frames: 13

  - name: skip-counts-three-levels
    about: >-
      ( skips two pairs, one inside the other, to reach its partner.
    tags: [core]
    program: "(((X))p)m"
    frames: 2

  - name: repeat-counts-three-levels
    about: The outer ) goes back past two pairs, one inside the other.
    tags: [core]
    program: "pp(m[((X))])"
    frames: 13

  - name: loops-in-a-row-are-separate
    about: Each of three loops is skipped or run by the core that it meets.
    tags: [core]
    program: "(X)pp(m)(*)p"
    frames: 10

  - name: skip-to-the-end-halts
    about: A ( that skips to a last ) is the program's last step.
    tags: [edge]
    program: "X(*)"
    frames: 2

  - name: an-empty-loop-never-ends
    about: With a core of 2, ) jumps to itself for ever, and X never runs.
    tags: [edge]
    program: "pp()X"
    frames: 7

  - name: 256-is-not-zero
    about: A wide core of 256 enters the loop.
    tags: [edge]
    program: "I++++(!-)"
    input: "@\n"
    frames: 9

  - name: close-tests-the-current-cube
    about: The body moves to a fresh cube, whose core of 0 ends the loop.
    tags: [core]
    program: "p([)p"
    frames: 5

  - name: unmatched-open-ends-the-program
    about: With a core of 0, a ( with no partner skips all that is left.
    tags: [quirk]
    program: "X(*p"
    frames: 2

  - name: unmatched-open-can-be-entered
    about: With a core of 1, a ( with no partner does nothing.
    tags: [quirk]
    program: "p(X*"
    frames: 4

  - name: unmatched-open-passes-an-inner-pair
    about: The only ) belongs to the second (, so the first skips to the end.
    tags: [edge]
    program: "((X)p"
    frames: 1

  - name: unmatched-close-can-be-passed
    about: With a core of 0, a ) with no partner does nothing.
    tags: [quirk]
    program: "X)*"
    frames: 3

  - name: unmatched-close-skips-the-first-character
    about: >-
      A ) with no partner goes back to the second character: the p runs only once.
    tags: [quirk]
    program: "pmm)"
    frames: 10

  - name: unmatched-close-repeats-all-after-a-blank
    about: When the first character is a blank, a ) with no partner repeats every command.
    tags: [edge]
    program: " pmm)"
    frames: 10

  - name: unmatched-close-lands-on-a-prime
    about: >-
      The second character is the ' of the first turn, and is skipped: the X comes next.
    tags: [edge]
    program: "U'X*p)"
    frames: 10

  - name: unmatched-close-passes-an-inner-pair
    about: The second ) has no partner, so it goes to the * and not into the pair.
    tags: [edge]
    program: "X*(R)m)"
    frames: 10
