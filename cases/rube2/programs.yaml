# Whole programs.
language: rube2
dialect: legacy
cases:
  - name: greeting
    about: Two stacks feed a C from either side, and print a greeting.
    tags: [program]
    program_file: programs/greeting.rub
    frames: 14
    output: "RUBE II"

  - name: alphabet
    about: >-
      A packer adds 1 to a crate that a winch brings back, and a C prints each value as a letter.
    tags: [program]
    program_file: programs/alphabet.rub
    frames: 44
    output: "abcdefghijklmno"

  - name: countdown
    about: >-
      An unpacker takes 1 from a crate that a winch brings back, and a C prints the digits from 9 to
      0.
    tags: [program]
    program_file: programs/countdown.rub
    frames: 30
    output: "9876543210"

  - name: odd-numbers
    about: A dozer pushes a row over an N and into a furnace.
    tags: [program]
    program_file: programs/odd-numbers.rub
    frames: 20
    output: "13579111315"

  - name: filter
    about: "A gate deals a stack to two sides: crates under 5 are printed, and the rest burn."
    tags: [program]
    program_file: programs/filter.rub
    frames: 18
    output: "231"

  - name: relay
    about: An I drops the halves of each byte down two shafts, and a C between them prints it.
    tags: [program]
    dialect: modern
    program_file: programs/relay.rub
    input: "ok"
    frames: 6
    output: "ok"

  - name: two-dozers-greet
    about: Two dozers push a row of high halves and a row of low halves over a C.
    tags: [program]
    dialect: manual
    program_file: programs/two-dozers-greet.rub
    frames: 7
    output: "Hi!\n"

  - name: echo
    about: An I drops each byte onto a C, which prints it.
    tags: [program]
    dialect: manual
    program_file: programs/echo.rub
    input: "Hey\n"
    frames: 12
    output: "Hey\n"
