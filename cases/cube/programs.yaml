# Whole programs.
language: cube
dialect: legacy
cases:
  - name: greeting
    about: Each line turns a character's bits onto the down face, saves them and prints.
    tags: [program, core]
    program: |
      X*
      UL'FD'=P
      RB'D=P
      F'DF=P
      BD'L=P
    frames: 23
    output: "Hi!\n"

  - name: echo-until-nul
    about: Prints the first character of each line, until one is a NUL.
    tags: [program, core]
    program: |
      I!(
        *FB'RRLLFB'=P
        I!
      )
    input: "o\nk\n\0\n"
    frames: 31
    output: "ok"

  - name: reverse-a-word
    about: Stacks characters in inner cubes until a NUL, then prints them on the way out.
    tags: [program, core]
    program: |
      [I!([I!)
      ](*FB'RRLLFB'=P])
    input: "t\no\np\n\0\n"
    frames: 57
    output: "pot"

  - name: bar-of-stars
    about: Prints as many stars as its first character's code exceeds its second's.
    tags: [program, core]
    program: |
      X*RBDRL'=
      I+I-(Pm)
    input: "h\nd\n"
    frames: 25
    output: "****"

  - name: equal-characters
    about: Prints y, from the first cube, since its two characters are equal.
    tags: [program, core]
    program: |
      X*R'U'L'B=
      [X*U'L'UBR=]
      I+I-([)P
    input: "q\nq\n"
    frames: 23
    output: "y"

  - name: unequal-characters
    about: Prints n, from the inner cube, since its two characters differ.
    tags: [program, core]
    program: |
      X*R'U'L'B=
      [X*U'L'UBR=]
      I+I-([)P
    input: "q\nr\n"
    frames: 25
    output: "n"

  - name: multiply-by-nested-loops
    about: Counts 3 times 2 into the core of the cube two steps in, and goes there to show 6.
    tags: [program, core]
    program: |
      ppp(
        [pp([p]m)]
      m)
      [[
    frames: 57

  - name: walking-bit
    about: One bit walks round the down face's corners, and is printed as 1, 4, 16 and 64.
    tags: [program, core]
    program: |
      *R'pppp(=PDm)
    frames: 27
    output: "\x01\x04\x10@"
