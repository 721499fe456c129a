# Whole programs, which double as examples. Their sources are in programs/.
language: rube
dialect: legacy
cases:
  - name: greeting
    about: >-
      A belt spreads a row of crates and drops them on a printer, two to a character, starting from
      the right.
    tags: [program, edge]
    program_file: programs/greeting.rub
    frames: 72
    output: "Mind the crates!\n"

  - name: counter
    about: >-
      A belt returns each sum to the packer, which adds a fresh 1. The winch copies it to a printer,
      and erases the falling zeros between times.
    tags: [program]
    program_file: programs/counter.rub
    frames: 34
    output: "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 0 1 "

  - name: running-total
    about: >-
      An adder. The numbers 1 to 5 ride in and are added to the total, which is printed each time.
    tags: [program]
    program_file: programs/running-total.rub
    frames: 14
    output: "1 3 6 10 15 "

  - name: fibonacci
    about: >-
      Each sum returns to the packer twice: at once on a belt, and a turn later through two winches.
      The numbers are modulo 16.
    tags: [program]
    program_file: programs/fibonacci.rub
    frames: 60
    output: "1 2 3 5 8 13 5 2 7 9 0 9 9 "

  - name: countdown
    about: >-
      A loop with an exit. Each lap adds f, which subtracts one. The gate lets the crate go round
      again until it is 0.
    tags: [program]
    program_file: programs/countdown.rub
    frames: 160
    output: "9 8 7 6 5 4 3 2 1 0 "

  - name: hex-digits
    about: >-
      A comparison. The gate sends 0 to 9 left to be printed as digits, and a to f right to be
      turned into capitals.
    tags: [program]
    program_file: programs/hex-digits.rub
    frames: 28
    output: "2B7E"

  - name: marquee
    about: >-
      Six crates go round a ring for ever. At each lap the winch keeps a copy, and the originals
      ride on to the printer.
    tags: [program]
    program_file: programs/marquee.rub
    frames: 62
    output: "ha ha "

  - name: metronome
    about: >-
      A dozer shuttles between two girders. On each trip it pushes a fresh crate to the winch, and a
      full stop is printed.
    tags: [program]
    program_file: programs/metronome.rub
    frames: 40
    output: "...."

  - name: every-other
    about: >-
      The swinch deals the stream: one crate up to the furnace, the next down to the printer.
    tags: [program]
    program_file: programs/every-other.rub
    frames: 22
    output: "2 4 6 8 "
