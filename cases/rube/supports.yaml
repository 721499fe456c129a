# What holds up a crate or a dozer. A crate over anything else is lost.
language: rube
dialect: legacy
cases:
  - name: girder-holds-a-crate
    about: The 5 stays on the girder.
    tags: [core]
    program: |2
      5
      =
    frames: 1

  - name: every-crate-holds-a-crate
    about: Each of the sixteen crates supports the one above it.
    tags: [core]
    program: |2
      123456789abcdef0
      0123456789abcdef
      ================
    frames: 1

  - name: right-dozer-holds-a-crate
    about: The 5 stays up during the step in which the `(` below it drives right.
    tags: [core]
    program: |2
       5
       (
      ===
    frames: 1

  - name: left-dozer-holds-a-crate
    about: The 5 stays up during the step in which the `)` below it drives left.
    tags: [core]
    program: |2
       5
       )
      ===
    frames: 1

  - name: right-ramp-holds-a-crate
    about: The 5 rests on the `/` and does not slide.
    tags: [core]
    program: |2
      5
      /
    frames: 1

  - name: left-ramp-holds-a-crate
    about: The 5 rests on the `\` and does not slide.
    tags: [core]
    program: |2
      5
      \
    frames: 1

  - name: blocked-right-belt-holds-a-crate
    about: With a girder on its right, the 5 rests on the `>`.
    tags: [core]
    program: |2
      =5=
       >
    frames: 1

  - name: blocked-left-belt-holds-a-crate
    about: With a girder on its left, the 5 rests on the `<`.
    tags: [core]
    program: |2
      =5=
       <
    frames: 1

  - name: replicator-holds-a-crate
    about: The 5 stays on a `:` that has no room for a copy.
    tags: [core]
    program: |2
      5
      :
      =
    frames: 1

  - name: crate-replicator-holds-a-crate
    about: The 5 stays on a `;` that has no room for a copy.
    tags: [core]
    program: |2
      5
      ;
      =
    frames: 1

  - name: upward-replicator-holds-a-crate
    about: The 5 stays on the `.`.
    tags: [core]
    program: |2
      5
      .
    frames: 1

  - name: crumble-wall-holds-a-crate
    about: The 5 stays on the `*`, which does not break under it.
    tags: [core]
    program: |2
      5
      *
    frames: 2

  - name: turn-signal-holds-a-crate
    about: The 5 stays on the `,`, which the manual says is no surface.
    tags: [quirk]
    program: |2
      5
      ,
    frames: 1

  - name: printer-holds-a-crate
    about: One crate is not enough to print, so the 5 stays on the `O`.
    tags: [core]
    program: |2
      5
      O
    frames: 1

  - name: winch-up-holds-a-crate
    about: The 5 stays on top of the `W`.
    tags: [core]
    program: |2
      5
      W
    frames: 1

  - name: winch-down-holds-a-crate
    about: The 5 stays on top of the `M`.
    tags: [core]
    program: |2
      5
      M
    frames: 1

  - name: swinch-up-holds-a-crate
    about: The 5 stays on top of the `V`, which does not switch.
    tags: [core]
    program: |2
      5
      V
    frames: 1

  - name: swinch-down-holds-a-crate
    about: The 5 stays on top of the `A`, which does not switch.
    tags: [core]
    program: |2
      5
      A
    frames: 1

  - name: water-holds-a-crate
    about: The 5 floats on the pool.
    tags: [quirk]
    program: |2
       5
      =~=
      ===
    frames: 1

  - name: packer-does-not-hold-a-crate
    about: The 5 can neither rest on the `+` nor fall into it, and is lost.
    tags: [quirk]
    program: |2
      5
      +
    frames: 1

  - name: unpacker-does-not-hold-a-crate
    about: The 5 can neither rest on the `-` nor fall into it, and is lost.
    tags: [quirk]
    program: |2
      5
      -
    frames: 1

  - name: blocked-gate-does-not-hold-a-crate
    about: >-
      Both exits of the gate are shut. The 5 does not wait on the `K`: it is lost.
    tags: [quirk]
    program: |2
       5
       K
      =3=
      ===
    frames: 1

  - name: letter-does-not-hold-a-crate
    about: The 5 over an unknown character is lost.
    tags: [edge]
    program: |2
      5
      x
    frames: 1

  - name: right-dozer-crosses-machines
    about: Crumble walls, printers, belts and swinches are all floor to a dozer driving right.
    tags: [core]
    program: |2
       (
       =*O><VA==
    frames: 7

  - name: left-dozer-crosses-machines
    about: Crumble walls, printers, belts and swinches are all floor to a dozer driving left.
    tags: [core]
    program: |2
              )
      ==AV><O*=
    frames: 7

  - name: right-dozer-crosses-crates
    about: The `(` drives right over the tops of the crates without moving them.
    tags: [core]
    program: |2
       (
       =05af==
      ========
    frames: 5

  - name: left-dozer-crosses-crates
    about: The `)` drives left over the tops of the crates without moving them.
    tags: [core]
    program: |2
            )
      ==fa50=
      ========
    frames: 5

  - name: right-dozer-crosses-crate-replicators
    about: The `(` drives right over a `;` and a `.`, and is not copied.
    tags: [core]
    program: |2
       (
       =;.==
    frames: 3

  - name: left-dozer-crosses-crate-replicators
    about: The `)` drives left over a `;` and a `.`, and is not copied.
    tags: [core]
    program: |2
          )
      ==.;=
    frames: 3

  - name: right-dozer-crosses-water
    about: The pool carries the `(` on its way right.
    tags: [quirk]
    program: |2
       (
       =~==
       ===
    frames: 2

  - name: left-dozer-crosses-water
    about: The pool carries the `)` on its way left.
    tags: [quirk]
    program: |2
         )
      ==~=
       ===
    frames: 2

  - name: right-dozer-crosses-a-turn-signal
    about: The `,` is floor to the dozer driving right, and does not turn it.
    tags: [quirk]
    program: |2
       (
       =,==
    frames: 2

  - name: left-dozer-crosses-a-turn-signal
    about: The `,` is floor to the dozer driving left, and does not turn it.
    tags: [quirk]
    program: |2
         )
      ==,=
    frames: 2

  - name: right-dozer-is-lost-on-a-packer
    about: The `(` drives right on to the `+`, which is no support, and vanishes.
    tags: [quirk]
    program: |2
       (
       =+==
    frames: 2

  - name: left-dozer-is-lost-on-a-packer
    about: The `)` drives left on to the `+`, which is no support, and vanishes.
    tags: [quirk]
    program: |2
         )
      ==+=
    frames: 2

  - name: right-dozer-is-lost-on-an-unpacker
    about: The `(` drives right on to the `-`, which is no support, and vanishes.
    tags: [quirk]
    program: |2
       (
       =-==
    frames: 2

  - name: left-dozer-is-lost-on-an-unpacker
    about: The `)` drives left on to the `-`, which is no support, and vanishes.
    tags: [quirk]
    program: |2
         )
      ==-=
    frames: 2

  - name: right-dozer-is-lost-on-a-gate
    about: The `(` drives right on to the `K`, which is no support, and vanishes.
    tags: [quirk]
    program: |2
       (
       =K==
    frames: 2

  - name: left-dozer-is-lost-on-a-gate
    about: The `)` drives left on to the `K`, which is no support, and vanishes.
    tags: [quirk]
    program: |2
         )
      ==K=
    frames: 2

  - name: right-dozer-is-lost-on-a-crate-killer
    about: >-
      The `C` does not kill dozers, but neither does it hold one: the `(` driving right vanishes on
      it.
    tags: [quirk]
    program: |2
       (
       =C==
    frames: 2

  - name: left-dozer-is-lost-on-a-crate-killer
    about: >-
      The `C` does not kill dozers, but neither does it hold one: the `)` driving left vanishes on
      it.
    tags: [quirk]
    program: |2
         )
      ==C=
    frames: 2

  - name: right-dozer-is-lost-on-a-letter
    about: The `(` drives right on to an unknown character and vanishes.
    tags: [edge]
    program: |2
       (
       =x==
    frames: 2

  - name: left-dozer-is-lost-on-a-letter
    about: The `)` drives left on to an unknown character and vanishes.
    tags: [edge]
    program: |2
         )
      ==x=
    frames: 2
