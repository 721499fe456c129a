# What is a command, and what is not.
language: cube
dialect: legacy
cases:
  - name: an-empty-program-halts-at-once
    about: With no command there is only frame 0.
    tags: [edge]
    program: ""
    frames: 1

  - name: other-characters-take-no-step
    about: Only the p is a command, so there is one step.
    tags: [core]
    program: "x7 #8\n9, ?p.\n"
    frames: 1

  - name: a-program-of-no-commands-halts-at-once
    about: Characters that are no commands make no frame.
    tags: [edge]
    program: "oh, no\n"
    frames: 1

  - name: letters-in-a-comment-run
    about: >-
      There are no comments: m, u and d are commands.
    tags: [edge]
    program: "X* # mud"
    frames: 5

  - name: case-matters
    about: x, i, c, e and s are not commands.
    tags: [core]
    program: "X*xicesP"
    frames: 3
    output: "\0"

  - name: a-prime-must-touch-its-turn
    about: A ' after a blank or a newline is skipped, so both turns are clockwise.
    tags: [edge]
    program: "X*R 'U\n'"
    frames: 4

  - name: a-second-prime-is-skipped
    about: R'' is R', in one step.
    tags: [edge]
    program: "X*R''"
    frames: 3

  - name: a-prime-reverses-only-turns
    about: A ' after any other command is skipped.
    tags: [edge]
    program: "p'X'*'"
    frames: 3

  - name: a-digit-takes-a-step
    about: Each digit from 0 to 6 makes a frame, and changes nothing.
    tags: [edge]
    program: "0123456p"
    frames: 8

  - name: a-2-is-no-half-turn
    about: R2 is one quarter turn, and then a digit.
    tags: [edge]
    program: "X*R2"
    frames: 4

  - name: prefix-does-not-limit-load
    about: 2* loads every plane.
    tags: [quirk]
    program: "IX2*"
    input: "K\n"
    frames: 4

  - name: prefix-does-not-limit-save
    about: 5= saves every plane.
    tags: [quirk]
    program: "X*RU5="
    frames: 6

  - name: prefix-does-not-limit-execute
    about: 3X runs NOT, which is on plane 6.
    tags: [quirk]
    program: "3X"
    frames: 2

  - name: prefix-does-not-limit-clear
    about: 5C clears every plane, and the core.
    tags: [quirk]
    program: "X*Rp5C"
    frames: 6

  - name: crlf-and-tabs-are-skipped
    about: Windows line ends and tabs take no step.
    tags: [edge]
    program: "X*\r\n\tR\r\n"
    frames: 3

  - name: non-ascii-is-skipped
    about: Characters beyond ASCII take no step, and a curly quote is no prime.
    tags: [edge]
    program: "X*R\u2019\u00e9\u20acU"
    frames: 4

  - name: a-bom-is-the-first-character
    about: A ) with no partner skips only the byte-order mark, so the p runs each time.
    tags: [quirk]
    program: "\ufeffpmm)"
    frames: 10

  - name: unmarked-utf-16-loses-its-primes
    about: In UTF-16 a NUL stands between R and ', so the turn is clockwise.
    tags: [quirk]
    program: "X\0*\0R\0'\0"
    frames: 3
