# Lower-case turns and slices. The original never moves the middle layer: it turns the rest.
language: cube
dialect: legacy
cases:
  - name: wide-up-turns-the-down-face
    about: u does what D does, and u' what D' does.
    tags: [quirk]
    program: "X*uu'u'"
    frames: 5

  - name: wide-down-turns-the-up-face
    about: d does what U does, and d' what U' does.
    tags: [quirk]
    program: "X*dd'd'"
    frames: 5

  - name: wide-right-turns-the-left-face
    about: r does what L does, and r' what L' does.
    tags: [quirk]
    program: "X*rr'r'"
    frames: 5

  - name: wide-left-turns-the-right-face
    about: l does what R does, and l' what R' does.
    tags: [quirk]
    program: "X*ll'l'"
    frames: 5

  - name: wide-front-turns-the-back-face
    about: f does what B does, and f' what B' does.
    tags: [quirk]
    program: "I*ff'f'"
    input: "m\n"
    frames: 5

  - name: wide-back-turns-the-front-face
    about: b does what F does, and b' what F' does.
    tags: [quirk]
    program: "I*bb'b'"
    input: "m\n"
    frames: 5

  - name: middle-turns-right-and-left
    about: M does what RL' does, and M' what R'L does.
    tags: [quirk]
    program: "X*MM'M'"
    frames: 5

  - name: equator-turns-up-and-down
    about: E does what UD' does, and E' what U'D does.
    tags: [quirk]
    program: "X*EE'E'"
    frames: 5

  - name: standing-turns-front-and-back
    about: S does what F'B does, and S' what FB' does.
    tags: [quirk]
    program: "I*SS'S'"
    input: "m\n"
    frames: 5

  - name: wide-turns-and-slices-on-a-mixed-cube
    about: >-
      Each of the eighteen lower-case and slice turns runs once, on a cube with twenty bits set.
    tags: [quirk]
    program: |
      X*R'D=X*LB=X*LD=X*
      uMr'fEd'lS'bu'M'rf'E'dl'Sb'
    frames: 35
