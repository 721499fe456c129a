# The cubes inside and outside the first.
language: cube
dialect: legacy
cases:
  - name: the-inner-cube-is-fresh
    about: >-
      [ shows a cube of zeros, with its own static 1 and core.
    tags: [core]
    program: "X*p["
    frames: 4

  - name: the-outer-cube-is-fresh
    about: >-
      ] shows a cube of zeros: the first cube is not the outermost.
    tags: [core]
    program: "X*p]"
    frames: 4

  - name: in-and-out-returns
    about: >-
      [ then ] comes back to the first cube, as it was left.
    tags: [core]
    program: "X*Rp[m]"
    frames: 7

  - name: out-and-in-returns
    about: >-
      ] then [ comes back to the first cube, as it was left.
    tags: [core]
    program: "X*Rp]m["
    frames: 7

  - name: each-cube-has-its-own-core
    about: Five cubes keep the cores -2, -1, 1, 2 and 3, from the outside in.
    tags: [core]
    program: "p[pp[ppp]]]m]mm[[[["
    frames: 19

  - name: send-in-copies-the-data
    about: >-
      { gives the inner cube all six data cells, but no bit cells.
    tags: [core]
    program: "IX*RU={["
    input: "k\n"
    frames: 8

  - name: send-out-copies-the-data
    about: >-
      } gives the outer cube all six data cells, but no bit cells.
    tags: [core]
    program: "IX*RU=}]"
    input: "k\n"
    frames: 8

  - name: send-in-leaves-the-outer-cube
    about: >-
      { does not reach the outer cube.
    tags: [core]
    program: "X{]"
    frames: 3

  - name: send-out-leaves-the-inner-cube
    about: >-
      } does not reach the inner cube.
    tags: [core]
    program: "X}["
    frames: 3

  - name: send-keeps-the-bits-and-core-there
    about: >-
      { overwrites the inner cube's data cells with zeros, and leaves its bit cells and core.
    tags: [core]
    program: "[X*pp]p{["
    frames: 9

  - name: send-reaches-one-cube-only
    about: The cube two steps in is still fresh.
    tags: [core]
    program: "X{[["
    frames: 4

  - name: a-copy-is-not-a-link
    about: A later = here does not change what was sent.
    tags: [core]
    program: "X{=["
    frames: 4

  - name: data-comes-back-from-inside
    about: The inner cube makes a 7 and sends it out, where it is printed.
    tags: [core]
    program: "[X*R=}]P"
    frames: 8
    output: "\x07"

  - name: clear-touches-one-cube
    about: C leaves the cubes inside and outside as they were.
    tags: [core]
    program: "X{}C[]]"
    frames: 7

  - name: floats-stay-in-their-cube
    about: Data sent from a cleared cube arrives as bytes, so X, * and P work there.
    tags: [edge]
    program: "C{[X*R=P"
    frames: 8
    output: "\x07"

  - name: a-wide-input-is-cut-on-sending
    about: 8364 in a cleared cube arrives as its low byte, 172.
    tags: [quirk]
    program: "CI{["
    input: "\xe2\x82\xac\n"
    frames: 4

  - name: a-cleared-neighbour-takes-a-wide-input
    about: 8364 sent from one cleared cube to another arrives whole.
    tags: [edge]
    program: "]C[CI}]"
    input: "\xe2\x82\xac\n"
    frames: 7

  - name: sent-bytes-become-floats
    about: >-
      A cleared cube stays one of floats when data is sent to it: its core does not wrap.
    tags: [edge]
    program: "[C]I{[!++"
    input: "z\n"
    frames: 9

  - name: core-width-is-per-cube
    about: >-
      The first cube's core is a byte and the inner cube's is not: 366 there, 110 here.
    tags: [edge]
    program: "I!{[+++]++"
    input: "z\n"
    frames: 10
