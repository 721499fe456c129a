# Two rules want one empty cell, and the later rule gets it. A case shows one pair of kinds of rule,
# once for each way in which they can meet.
language: rube
dialect: legacy
cases:
  - name: winch-up-beats-fall
    about: >-
      Row 2, columns 1, 9, 13, 21, 25 and 33, get the 7 from a `W`, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
      2       2   (       (   )       )

       W     W     W     W     W     W
        7   7       7   7       7   7
        =   =       =   =       =   =
    frames: 1

  - name: swinch-up-beats-fall
    about: >-
      Row 2, columns 1, 9, 13, 21, 25 and 33, get the 7 from a `V`, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
      2       2   (       (   )       )

       V7   7V     V7   7V     V7   7V
        =   =       =   =       =   =
    frames: 1

  - name: winch-down-beats-fall
    about: >-
      Row 3, columns 1, 9, 13, 21, 25 and 33, get the 7 from an `M`, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
        7   7       7   7       7   7
      2M=   =M2   (M=   =M(   )M=   =M)
    frames: 1

  - name: swinch-down-beats-fall
    about: >-
      Row 2, columns 1, 9, 13, 21, 25 and 33, get the 7 from an `A`, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
      2A7   7A2   (A7   7A(   )A7   7A)
        =   =       =   =       =   =
    frames: 1

  - name: spreading-water-beats-fall
    about: >-
      Row 2, columns 2, 6, 12, 16, 22 and 26, get the water from the side, not the crate or dozer
      that falls.
    tags: [edge]
    program: |2
       2   2     (   (     )   )
      ~     ~   ~     ~   ~     ~
      =     =   =     =   =     =
    frames: 1

  - name: packer-beats-fall
    about: >-
      Row 2, columns 1, 9, 13, 21, 25 and 33, get the 7 from a `+`, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
      2+     +2   (+     +(   )+     +)
       43   61     43   52     25   61
       ==   ==     ==   ==     ==   ==
    frames: 1

  - name: unpacker-beats-fall
    about: >-
      Row 2, columns 1, 9, 13, 21, 25 and 33, get the 7 from a `-`, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
      2-     -2   (-     -(   )-     -)
       18   81     29   92     29   92
       ==   ==     ==   ==     ==   ==
    frames: 1

  - name: gate-beats-fall
    about: >-
      Row 3, columns 1, 7, 11, 17, 21 and 27, get the 7 from a gate, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
       7   7     7   7     7   7
      2K   K2   (K   K(   )K   K)
       9   6     9   5     8   2
       =   =     =   =     =   =
    frames: 1

  - name: belt-beats-fall
    about: >-
      Row 2, columns 2, 6, 12, 16, 22 and 26, get the 7 from a belt, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
       2   2     (   (     )   )
      7     7   7     7   7     7
      >     <   >     <   >     <
    frames: 1

  - name: upward-replicator-beats-fall
    about: Row 2, columns 1, 5 and 9, get the 7 from a `.`, not the crate or dozer that falls.
    tags: [edge]
    program: |2
      2   (   )

      .   .   .
      7   7   7
      =   =   =
    frames: 1

  - name: collision-beats-fall
    about: >-
      Row 2, columns 2, 8 and 14, stay empty: the dozers collide there, and take with them the crate
      or dozer that falls.
    tags: [edge]
    program: |2
       2     (     )
      ( )   ( )   ( )
      = =   = =   = =
    frames: 1

  - name: driving-beats-fall
    about: >-
      Row 2, columns 2, 6, 11 and 17, get the dozer that drives in, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
       2   2    (     )
      (     )    )   (
      =     =    =   =
    frames: 1

  - name: climbing-beats-fall
    about: >-
      Row 2, columns 2, 6, 11 and 17, get the dozer that climbs, not the crate or dozer that falls.
    tags: [edge]
    program: |2
       2   2    (     )

      (/   \)   \)   (/
      =     =    =   =
    frames: 1

  - name: push-beats-fall
    about: >-
      Row 2, columns 3, 7, 15, 19, 27 and 31, get the 7 that is pushed, not the crate or dozer that
      falls.
    tags: [edge]
    program: |2
        2   2       (   (       )   )
      (7     7)   (7     7)   (7     7)
      ==     ==   ==     ==   ==     ==
    frames: 1

  - name: winch-up-on-the-left-beats-one-on-the-right
    about: Row 1, column 3, gets the 7 from the left, not the 2 from the right.
    tags: [edge]
    program: |2

       W W
      7   2
      =   =
    frames: 1

  - name: swinch-up-beats-winch-up
    about: Row 1, columns 3 and 11, get the 7 from a `V`, not the 2 from a `W`.
    tags: [edge]
    program: |2

      7V W     W V7
      =   2   2   =
          =   =
    frames: 1

  - name: winch-down-beats-winch-up
    about: Row 3, columns 1, 9, 17 and 25, get the 7 from an `M`, not the 2 from a `W`.
    tags: [edge]
    program: |2
        7   7           7   7
       M=   =M         M=   =M

       W       W     W       W
        2       2   2       2
        =       =   =       =
    frames: 1

  - name: swinch-down-beats-winch-up
    about: Row 2, columns 1, 9, 17 and 25, get the 7 from an `A`, not the 2 from a `W`.
    tags: [edge]
    program: |2
       A7   7A         A7   7A
        =   =           =   =
       W       W     W       W
        2       2   2       2
        =       =   =       =
    frames: 1

  - name: falling-water-beats-winch-up
    about: Row 2, columns 1 and 9, get the water from above, not the 2 from a `W`.
    tags: [edge]
    program: |2
      ~       ~

       W     W
        2   2
        =   =
    frames: 1

  - name: spreading-water-beats-winch-up
    about: Row 1, columns 2, 8, 16 and 22, get the water from the side, not the 2 from a `W`.
    tags: [edge]
    program: |2
      ~       ~     ~       ~
      = W     W     W     W =
         2     2   2     2
         =     =   =     =
    frames: 1

  - name: packer-beats-winch-up
    about: Row 2, columns 1, 9, 17 and 25, get the 7 from a `+`, not the 2 from a `W`.
    tags: [edge]
    program: |2
       +     +         +     +
       61   16         34   43
       W=   == W     W ==   =W
        2       2   2       2
        =       =   =       =
    frames: 1

  - name: unpacker-beats-winch-up
    about: Row 2, columns 1, 9, 17 and 25, get the 7 from a `-`, not the 2 from a `W`.
    tags: [edge]
    program: |2
       -     -         -     -
       18   81         90   81
       W=   == W     W ==   =W
        2       2   2       2
        =       =   =       =
    frames: 1

  - name: gate-beats-winch-up
    about: Row 3, columns 1, 8, 16 and 23, get the 7 from a gate, not the 2 from a `W`.
    tags: [edge]
    program: |2
       7    7         7    7
       K    K         K    K
       8    1         8    3
       W    = W     W =    W
        2      2   2      2
        =      =   =      =
    frames: 1

  - name: belt-beats-winch-up
    about: Row 1, columns 2 and 10, get the 7 from a belt, not the 2 from a `W`.
    tags: [edge]
    program: |2
      7         7
      > W     W <
         2   2
         =   =
    frames: 1

  - name: replicator-beats-winch-up
    about: Row 3, columns 1 and 9, get the 7 from a `:`, not the 2 from a `W`.
    tags: [edge]
    program: |2
      7       7
      :       :

       W     W
        2   2
        =   =
    frames: 1

  - name: crate-replicator-beats-winch-up
    about: Row 3, columns 1 and 9, get the 7 from a `;`, not the 2 from a `W`.
    tags: [edge]
    program: |2
      7       7
      ;       ;

       W     W
        2   2
        =   =
    frames: 1

  - name: upward-replicator-beats-winch-up
    about: Row 1, columns 1 and 9, get the 7 from a `.`, not the 2 from a `W`.
    tags: [edge]
    program: |2

      .W     W.
      7 2   2 7
      = =   = =
    frames: 1

  - name: collision-beats-winch-up
    about: >-
      Row 1, columns 2 and 10, stay empty: the dozers collide there, and take with them the 2 from a
      `W`.
    tags: [edge]
    program: |2
      ( )     ( )
      = W     W =
         2   2
         =   =
    frames: 1

  - name: driving-beats-winch-up
    about: Row 1, columns 2, 8, 16 and 22, get the dozer that drives in, not the 2 from a `W`.
    tags: [edge]
    program: |2
      (       )     (       )
      = W     W     W     W =
         2     2   2     2
         =     =   =     =
    frames: 1

  - name: climbing-beats-winch-up
    about: Row 1, columns 2 and 10, get the dozer that climbs, not the 2 from a `W`.
    tags: [edge]
    program: |2

      (/W     W\)
      =  2   2  =
         =   =
    frames: 1

  - name: push-beats-winch-up
    about: Row 1, columns 3, 9, 17 and 23, get the 7 that is pushed, not the 2 from a `W`.
    tags: [edge]
    program: |2
      (7       7)   (7       7)
      == W     W=   =W     W ==
          2     2   2     2
          =     =   =     =
    frames: 1

  - name: swinch-up-on-the-left-beats-one-on-the-right
    about: Row 1, column 3, gets the 7 from the left, not the 2 from the right.
    tags: [edge]
    program: |2

      7V V2
      =   =
    frames: 1

  - name: winch-down-beats-swinch-up
    about: Row 3, columns 1, 9, 17 and 25, get the 7 from an `M`, not the 2 from a `V`.
    tags: [edge]
    program: |2
        7   7           7   7
       M=   =M         M=   =M

       V2      V2   2V      2V
        =       =   =       =
    frames: 1

  - name: swinch-down-beats-swinch-up
    about: Row 2, columns 1, 9, 17 and 25, get the 7 from an `A`, not the 2 from a `V`.
    tags: [edge]
    program: |2
       A7   7A         A7   7A
        =   =           =   =
       V2      V2   2V      2V
        =       =   =       =
    frames: 1

  - name: falling-water-beats-swinch-up
    about: Row 2, columns 1 and 9, get the water from above, not the 2 from a `V`.
    tags: [edge]
    program: |2
      ~       ~

       V2   2V
        =   =
    frames: 1

  - name: spreading-water-beats-swinch-up
    about: Row 1, columns 2, 8, 16 and 22, get the water from the side, not the 2 from a `V`.
    tags: [edge]
    program: |2
      ~       ~     ~       ~
      = V2    V2   2V    2V =
         =     =   =     =
    frames: 1

  - name: packer-beats-swinch-up
    about: Row 2, columns 1, 9, 17 and 25, get the 7 from a `+`, not the 2 from a `V`.
    tags: [edge]
    program: |2
       +     +         +     +
       61   34         43   43
       V2   == V2   2V ==   2V
        =       =   =       =
    frames: 1

  - name: unpacker-beats-swinch-up
    about: Row 2, columns 1, 9, 17 and 25, get the 7 from a `-`, not the 2 from a `V`.
    tags: [edge]
    program: |2
       -     -         -     -
       18   81         18   81
       V2   == V2   2V ==   2V
        =       =   =       =
    frames: 1

  - name: gate-beats-swinch-up
    about: Row 3, columns 1, 8, 16 and 23, get the 7 from a gate, not the 2 from a `V`.
    tags: [edge]
    program: |2
       7    7         7    7
       K    K         K    K
       9    3         9    3
       V2   = V2   2V =   2V
        =      =   =      =
    frames: 1

  - name: belt-beats-swinch-up
    about: Row 1, columns 2 and 10, get the 7 from a belt, not the 2 from a `V`.
    tags: [edge]
    program: |2
      7         7
      > V2   2V <
         =   =
    frames: 1

  - name: replicator-beats-swinch-up
    about: Row 3, columns 1 and 9, get the 7 from a `:`, not the 2 from a `V`.
    tags: [edge]
    program: |2
      7       7
      :       :

       V2   2V
        =   =
    frames: 1

  - name: crate-replicator-beats-swinch-up
    about: Row 3, columns 1 and 9, get the 7 from a `;`, not the 2 from a `V`.
    tags: [edge]
    program: |2
      7       7
      ;       ;

       V2   2V
        =   =
    frames: 1

  - name: upward-replicator-beats-swinch-up
    about: Row 1, columns 1 and 9, get the 7 from a `.`, not the 2 from a `V`.
    tags: [edge]
    program: |2

      .V2   2V.
      7 =   = 7
      =       =
    frames: 1

  - name: collision-beats-swinch-up
    about: >-
      Row 1, columns 2 and 10, stay empty: the dozers collide there, and take with them the 2 from a
      `V`.
    tags: [edge]
    program: |2
      ( )     ( )
      = V2   2V =
         =   =
    frames: 1

  - name: driving-beats-swinch-up
    about: Row 1, columns 2, 8, 16 and 22, get the dozer that drives in, not the 2 from a `V`.
    tags: [edge]
    program: |2
      (       )     (       )
      = V2    V2   2V    2V =
         =     =   =     =
    frames: 1

  - name: climbing-beats-swinch-up
    about: Row 1, columns 2 and 10, get the dozer that climbs, not the 2 from a `V`.
    tags: [edge]
    program: |2

      (/V2   2V\)
      =  =   =  =
    frames: 1

  - name: push-beats-swinch-up
    about: Row 1, columns 3, 9, 17 and 23, get the 7 that is pushed, not the 2 from a `V`.
    tags: [edge]
    program: |2
      (7       7)   (7       7)
      == V2    V2   2V    2V ==
          =     =   =     =
    frames: 1

  - name: winch-down-on-the-left-beats-one-on-the-right
    about: Row 3, column 3, gets the 7 from the left, not the 2 from the right.
    tags: [edge]
    program: |2
      7   2
      =M M=
    frames: 1

  - name: swinch-down-beats-winch-down
    about: Row 3, columns 3 and 11, get the 7 from an `A`, not the 2 from an `M`.
    tags: [edge]
    program: |2
          2   2
      7A M=   =M A7
      =           =
    frames: 1

  - name: falling-water-beats-winch-down
    about: Row 3, columns 1 and 9, get the water from above, not the 2 from an `M`.
    tags: [edge]
    program: |2
        2   2
      ~M=   =M~
    frames: 1

  - name: spreading-water-beats-winch-down
    about: Row 3, columns 2, 8, 16 and 22, get the water from the side, not the 2 from an `M`.
    tags: [edge]
    program: |2
         2     2   2     2
        M=    M=   =M    =M
      ~       ~     ~       ~
      =       =     =       =
    frames: 1

  - name: packer-beats-winch-down
    about: Row 3, columns 3 and 11, get the 7 from a `+`, not the 2 from an `M`.
    tags: [edge]
    program: |2
          2   2
       + M=   =M +
      61         34
      ==         ==
    frames: 1

  - name: unpacker-beats-winch-down
    about: Row 3, columns 3 and 11, get the 7 from a `-`, not the 2 from an `M`.
    tags: [edge]
    program: |2
          2   2
       - M=   =M -
      81         18
      ==         ==
    frames: 1

  - name: gate-beats-winch-down
    about: Row 3, columns 2 and 10, get the 7 from a gate, not the 2 from an `M`.
    tags: [edge]
    program: |2
      7  2   2  7
      K M=   =M K
      3         8
      =         =
    frames: 1

  - name: belt-beats-winch-down
    about: Row 3, columns 2, 8, 16 and 22, get the 7 from a belt, not the 2 from an `M`.
    tags: [edge]
    program: |2
         2     2   2     2
        M=    M=   =M    =M
      7       7     7       7
      >       <     >       <
    frames: 1

  - name: replicator-beats-winch-down
    about: Row 3, columns 1 and 9, get the 7 from a `:`, not the 2 from an `M`.
    tags: [edge]
    program: |2
      7 2   2 7
      :M=   =M:
    frames: 1

  - name: crate-replicator-beats-winch-down
    about: Row 3, columns 1 and 9, get the 7 from a `;`, not the 2 from an `M`.
    tags: [edge]
    program: |2
      7 2   2 7
      ;M=   =M;
    frames: 1

  - name: upward-replicator-beats-winch-down
    about: Row 3, columns 1 and 9, get the 7 from a `.`, not the 2 from an `M`.
    tags: [edge]
    program: |2
        2   2
       M=   =M

      .       .
      7       7
      =       =
    frames: 1

  - name: collision-beats-winch-down
    about: >-
      Row 3, columns 2 and 10, stay empty: the dozers collide there, and take with them the 2 from
      an `M`.
    tags: [edge]
    program: |2
         2   2
        M=   =M
      ( )     ( )
      = =     = =
    frames: 1

  - name: driving-beats-winch-down
    about: Row 3, columns 2, 8, 16 and 22, get the dozer that drives in, not the 2 from an `M`.
    tags: [edge]
    program: |2
         2     2   2     2
        M=    M=   =M    =M
      (       )     (       )
      =       =     =       =
    frames: 1

  - name: climbing-beats-winch-down
    about: Row 3, columns 2, 8, 16 and 22, get the dozer that climbs, not the 2 from an `M`.
    tags: [edge]
    program: |2
         2     2   2     2
        M=    M=   =M    =M

      (/     \)     (/     \)
      =       =     =       =
    frames: 1

  - name: push-beats-winch-down
    about: Row 3, columns 3, 9, 17 and 23, get the 7 that is pushed, not the 2 from an `M`.
    tags: [edge]
    program: |2
          2     2   2     2
         M=    M=   =M    =M
      (7       7)   (7       7)
      ==       ==   ==       ==
    frames: 1

  - name: swinch-down-on-the-left-beats-one-on-the-right
    about: Row 2, column 3, gets the 7 from the left, not the 2 from the right.
    tags: [edge]
    program: |2
      7A A2
      =   =
    frames: 1

  - name: falling-water-beats-swinch-down
    about: Row 2, columns 1 and 9, get the water from above, not the 2 from an `A`.
    tags: [edge]
    program: |2
      ~A2   2A~
        =   =
    frames: 1

  - name: spreading-water-beats-swinch-down
    about: Row 2, columns 2, 8, 16 and 22, get the water from the side, not the 2 from an `A`.
    tags: [edge]
    program: |2
        A2    A2   2A    2A
      ~  =    ~=   =~    =  ~
      =       =     =       =
    frames: 1

  - name: packer-beats-swinch-down
    about: Row 2, columns 3 and 11, get the 7 from a `+`, not the 2 from an `A`.
    tags: [edge]
    program: |2
       + A2   2A +
      34  =   =  43
      ==         ==
    frames: 1

  - name: unpacker-beats-swinch-down
    about: Row 2, columns 3 and 11, get the 7 from a `-`, not the 2 from an `A`.
    tags: [edge]
    program: |2
       - A2   2A -
      1a  =   =  a1
      ==         ==
    frames: 1

  - name: gate-beats-swinch-down
    about: Row 3, columns 2 and 10, get the 7 from a gate, not the 2 from an `A`.
    tags: [edge]
    program: |2
      7         7
      K A2   2A K
      5  =   =  8
      =         =
    frames: 1

  - name: belt-beats-swinch-down
    about: Row 2, columns 2, 8, 16 and 22, get the 7 from a belt, not the 2 from an `A`.
    tags: [edge]
    program: |2
        A2    A2   2A    2A
      7  =    7=   =7    =  7
      >       <     >       <
    frames: 1

  - name: replicator-beats-swinch-down
    about: Row 3, columns 1 and 9, get the 7 from a `:`, not the 2 from an `A`.
    tags: [edge]
    program: |2
      7       7
      :A2   2A:
        =   =
    frames: 1

  - name: crate-replicator-beats-swinch-down
    about: Row 3, columns 1 and 9, get the 7 from a `;`, not the 2 from an `A`.
    tags: [edge]
    program: |2
      7       7
      ;A2   2A;
        =   =
    frames: 1

  - name: upward-replicator-beats-swinch-down
    about: Row 2, columns 1 and 9, get the 7 from a `.`, not the 2 from an `A`.
    tags: [edge]
    program: |2
       A2   2A
        =   =
      .       .
      7       7
      =       =
    frames: 1

  - name: collision-beats-swinch-down
    about: >-
      Row 2, columns 2 and 10, stay empty: the dozers collide there, and take with them the 2 from
      an `A`.
    tags: [edge]
    program: |2
        A2   2A
      ( )=   =( )
      = =     = =
    frames: 1

  - name: driving-beats-swinch-down
    about: Row 2, columns 2, 8, 16 and 22, get the dozer that drives in, not the 2 from an `A`.
    tags: [edge]
    program: |2
        A2    A2   2A    2A
      (  =    )=   =(    =  )
      =       =     =       =
    frames: 1

  - name: climbing-beats-swinch-down
    about: Row 2, columns 2, 8, 16 and 22, get the dozer that climbs, not the 2 from an `A`.
    tags: [edge]
    program: |2
        A2    A2   2A    2A
         =     =   =     =
      (/     \)     (/     \)
      =       =     =       =
    frames: 1

  - name: push-beats-swinch-down
    about: Row 2, columns 3, 9, 17 and 23, get the 7 that is pushed, not the 2 from an `A`.
    tags: [edge]
    program: |2
         A2    A2   2A    2A
      (7  =    7)   (7    =  7)
      ==       ==   ==       ==
    frames: 1

  - name: packer-beats-falling-water
    about: Row 2, columns 1 and 9, get the 7 from a `+`, not the water from above.
    tags: [edge]
    program: |2
      ~+     +~
       52   61
       ==   ==
    frames: 1

  - name: unpacker-beats-falling-water
    about: Row 2, columns 1 and 9, get the 7 from a `-`, not the water from above.
    tags: [edge]
    program: |2
      ~-     -~
       18   92
       ==   ==
    frames: 1

  - name: gate-beats-falling-water
    about: Row 3, columns 1 and 7, get the 7 from a gate, not the water from above.
    tags: [edge]
    program: |2
       7   7
      ~K   K~
       8   2
       =   =
    frames: 1

  - name: belt-beats-falling-water
    about: Row 2, columns 2 and 6, get the 7 from a belt, not the water from above.
    tags: [edge]
    program: |2
       ~   ~
      7     7
      >     <
    frames: 1

  - name: upward-replicator-beats-falling-water
    about: Row 2, column 1, gets the 7 from a `.`, not the water from above.
    tags: [edge]
    program: |2
      ~

      .
      7
      =
    frames: 1

  - name: collision-beats-falling-water
    about: >-
      Row 2, column 2, stays empty: the dozers collide there, and take with them the water from
      above.
    tags: [edge]
    program: |2
       ~
      ( )
      = =
    frames: 1

  - name: driving-beats-falling-water
    about: Row 2, columns 2 and 6, get the dozer that drives in, not the water from above.
    tags: [edge]
    program: |2
       ~   ~
      (     )
      =     =
    frames: 1

  - name: climbing-beats-falling-water
    about: Row 2, columns 2 and 6, get the dozer that climbs, not the water from above.
    tags: [edge]
    program: |2
       ~   ~

      (/   \)
      =     =
    frames: 1

  - name: push-beats-falling-water
    about: Row 2, columns 3 and 7, get the 7 that is pushed, not the water from above.
    tags: [edge]
    program: |2
        ~   ~
      (7     7)
      ==     ==
    frames: 1

  - name: packer-beats-spreading-water
    about: Row 2, columns 2 and 10, get the 7 from a `+`, not the water from the side.
    tags: [edge]
    program: |2
        +     +
      ~ 25   25 ~
      = ==   == =
    frames: 1

  - name: unpacker-beats-spreading-water
    about: Row 2, columns 2 and 10, get the 7 from a `-`, not the water from the side.
    tags: [edge]
    program: |2
        -     -
      ~ 29   92 ~
      = ==   == =
    frames: 1

  - name: gate-beats-spreading-water
    about: Row 3, columns 2, 7 and 13, get the 7 from a gate, not the water from the side.
    tags: [edge]
    program: |2
        7    7   7
        K    K   K
      ~ 8    ~   2 ~
      = =    =   = =
    frames: 1

  - name: belt-beats-spreading-water
    about: Row 1, columns 2 and 8, get the 7 from a belt, not the water from the side.
    tags: [edge]
    program: |2
      ~ 7   7 ~
      = <   > =
    frames: 1

  - name: replicator-beats-spreading-water
    about: Row 3, columns 2 and 6, get the 7 from a `:`, not the water from the side.
    tags: [edge]
    program: |2
       7   7
       :   :
      ~     ~
      =     =
    frames: 1

  - name: crate-replicator-beats-spreading-water
    about: Row 3, columns 2 and 6, get the 7 from a `;`, not the water from the side.
    tags: [edge]
    program: |2
       7   7
       ;   ;
      ~     ~
      =     =
    frames: 1

  - name: upward-replicator-beats-spreading-water
    about: Row 1, columns 2 and 6, get the 7 from a `.`, not the water from the side.
    tags: [edge]
    program: |2
      ~     ~
      =.   .=
       7   7
       =   =
    frames: 1

  - name: driving-beats-spreading-water
    about: Row 1, columns 2 and 8, get the dozer that drives in, not the water from the side.
    tags: [edge]
    program: |2
      ~ )   ( ~
      = =   = =
    frames: 1

  - name: climbing-beats-spreading-water
    about: Row 1, columns 2, 7, 13 and 18, get the dozer that climbs, not the water from the side.
    tags: [edge]
    program: |2
      ~    ~       ~    ~
      (/   =\)   (/=   \)
      =      =   =      =
    frames: 1

  - name: push-beats-spreading-water
    about: Row 1, columns 2 and 10, get the 7 that is pushed, not the water from the side.
    tags: [edge]
    program: |2
      ~ 7)   (7 ~
      = ==   == =
    frames: 1

  - name: packer-on-the-left-beats-one-on-the-right
    about: Row 2, column 3, gets the 7 from the left, not the 2 from the right.
    tags: [edge]
    program: |2
       + +
      da 99
      == ==
    frames: 1

  - name: unpacker-beats-packer
    about: Row 2, columns 3 and 11, get the 7 from a `-`, not the 2 from a `+`.
    tags: [edge]
    program: |2
       - +     + -
      a3 6c   11 8f
      == ==   == ==
    frames: 1

  - name: gate-beats-packer
    about: Row 3, columns 2 and 10, get the 7 from a gate, not the 2 from a `+`.
    tags: [edge]
    program: |2
      7         7
      K +     + K
      2 11   11 c
      = ==   == =
    frames: 1

  - name: belt-beats-packer
    about: Row 2, columns 2, 8, 16 and 22, get the 7 from a belt, not the 2 from a `+`.
    tags: [edge]
    program: |2
        +     +     +     +
      7 99    7b   b7    11 7
      > ==    <=   =>    == <
    frames: 1

  - name: replicator-beats-packer
    about: Row 3, columns 1 and 9, get the 7 from a `:`, not the 2 from a `+`.
    tags: [edge]
    program: |2
      7       7
      :+     +:
       99   c6
       ==   ==
    frames: 1

  - name: crate-replicator-beats-packer
    about: Row 3, columns 1 and 9, get the 7 from a `;`, not the 2 from a `+`.
    tags: [edge]
    program: |2
      7       7
      ;+     +;
       99   99
       ==   ==
    frames: 1

  - name: upward-replicator-beats-packer
    about: Row 2, columns 1 and 9, get the 7 from a `.`, not the 2 from a `+`.
    tags: [edge]
    program: |2
       +     +
       11   99
      .==   ==.
      7       7
      =       =
    frames: 1

  - name: driving-beats-packer
    about: Row 2, columns 2 and 10, get the dozer that drives in, not the 2 from a `+`.
    tags: [edge]
    program: |2
        +     +
      ( 99   11 )
      = ==   == =
    frames: 1

  - name: climbing-beats-packer
    about: Row 2, columns 2, 8, 16 and 22, get the dozer that climbs, not the 2 from a `+`.
    tags: [edge]
    program: |2
        +     +     +     +
        99    99   11    99
      (/==   \)=   =(/   ==\)
      =       =     =       =
    frames: 1

  - name: push-beats-packer
    about: Row 2, columns 3 and 11, get the 7 that is pushed, not the 2 from a `+`.
    tags: [edge]
    program: |2
         +     +
      (7 6c   99 7)
      == ==   == ==
    frames: 1

  - name: unpacker-on-the-left-beats-one-on-the-right
    about: Row 2, column 3, gets the 7 from the left, not the 2 from the right.
    tags: [edge]
    program: |2
       - -
      1a 9b
      == ==
    frames: 1

  - name: gate-beats-unpacker
    about: Row 3, columns 2 and 10, get the 7 from a gate, not the 2 from a `-`.
    tags: [edge]
    program: |2
      7         7
      K -     - K
      1 24   86 8
      = ==   == =
    frames: 1

  - name: belt-beats-unpacker
    about: Row 2, columns 2, 8, 16 and 22, get the 7 from a belt, not the 2 from a `-`.
    tags: [edge]
    program: |2
        -     -     -     -
      7 68    79   97    64 7
      > ==    <=   =>    == <
    frames: 1

  - name: replicator-beats-unpacker
    about: Row 3, columns 1 and 9, get the 7 from a `:`, not the 2 from a `-`.
    tags: [edge]
    program: |2
      7       7
      :-     -:
       68   64
       ==   ==
    frames: 1

  - name: crate-replicator-beats-unpacker
    about: Row 3, columns 1 and 9, get the 7 from a `;`, not the 2 from a `-`.
    tags: [edge]
    program: |2
      7       7
      ;-     -;
       24   42
       ==   ==
    frames: 1

  - name: upward-replicator-beats-unpacker
    about: Row 2, columns 1 and 9, get the 7 from a `.`, not the 2 from a `-`.
    tags: [edge]
    program: |2
       -     -
       24   53
      .==   ==.
      7       7
      =       =
    frames: 1

  - name: driving-beats-unpacker
    about: Row 2, columns 2 and 10, get the dozer that drives in, not the 2 from a `-`.
    tags: [edge]
    program: |2
        -     -
      ( 79   97 )
      = ==   == =
    frames: 1

  - name: climbing-beats-unpacker
    about: Row 2, columns 2, 8, 16 and 22, get the dozer that climbs, not the 2 from a `-`.
    tags: [edge]
    program: |2
        -     -     -     -
        13    24   75    53
      (/==   \)=   =(/   ==\)
      =       =     =       =
    frames: 1

  - name: push-beats-unpacker
    about: Row 2, columns 3 and 11, get the 7 that is pushed, not the 2 from a `-`.
    tags: [edge]
    program: |2
         -     -
      (7 46   53 7)
      == ==   == ==
    frames: 1

  - name: belt-beats-gate
    about: Row 3, columns 2, 7, 13 and 18, get the crate from a belt, not the crate from a gate.
    tags: [edge]
    program: |2
        2    2   7    7
        K    K   K    K
      7 5    7   2    6 2
      > =    <   >    = <
    frames: 1

  - name: replicator-beats-gate
    about: Row 3, columns 1 and 7, get the 7 from a `:`, not the 2 from a gate.
    tags: [edge]
    program: |2
      72   27
      :K   K:
       9   1
       =   =
    frames: 1

  - name: crate-replicator-beats-gate
    about: Row 3, columns 1 and 7, get the 7 from a `;`, not the 2 from a gate.
    tags: [edge]
    program: |2
      72   27
      ;K   K;
       6   1
       =   =
    frames: 1

  - name: upward-replicator-beats-gate
    about: Row 3, columns 1 and 7, get the 7 from a `.`, not the 2 from a gate.
    tags: [edge]
    program: |2
       2   2
       K   K
       4   1
      .=   =.
      7     7
      =     =
    frames: 1

  - name: collision-beats-gate
    about: >-
      Row 3, column 2, stays empty: the dozers collide there, and take with them the 2 from a gate.
    tags: [edge]
    program: |2
      2
      K
      ( )
      = =
    frames: 1

  - name: driving-beats-gate
    about: Row 3, columns 2, 8 and 13, get the dozer that drives in, not the 2 from a gate.
    tags: [edge]
    program: |2
        2   2    2
        K   K    K
      ( 9   (    1 )
      = =   =    = =
    frames: 1

  - name: climbing-beats-gate
    about: Row 3, columns 2, 7, 13 and 18, get the dozer that climbs, not the 2 from a gate.
    tags: [edge]
    program: |2
        2    2   2    2
        K    K   K    K
        7    6   1    1
      (/=   \)   (/   =\)
      =      =   =      =
    frames: 1

  - name: push-beats-gate
    about: Row 3, columns 3, 8, 16 and 21, get the crate that is pushed, not the crate from a gate.
    tags: [edge]
    program: |2
         2    2     7    2
         K    K     K    K
      (7 8    7)   (2    1 7)
      == =    ==   ==    = ==
    frames: 1

  - name: belt-on-the-right-beats-one-on-the-left
    about: Row 1, column 2, gets the 7 from the right, not the 2 from the left.
    tags: [edge]
    program: |2
      2 7
      > <
    frames: 1

  - name: replicator-beats-belt
    about: Row 3, columns 2 and 6, get the 7 from a `:`, not the 2 from a belt.
    tags: [edge]
    program: |2
       7   7
       :   :
      2     2
      >     <
    frames: 1

  - name: crate-replicator-beats-belt
    about: Row 3, columns 2 and 6, get the 7 from a `;`, not the 2 from a belt.
    tags: [edge]
    program: |2
       7   7
       ;   ;
      2     2
      >     <
    frames: 1

  - name: upward-replicator-beats-belt
    about: Row 1, columns 2 and 6, get the 7 from a `.`, not the 2 from a belt.
    tags: [edge]
    program: |2
      2     2
      >.   .<
       7   7
       =   =
    frames: 1

  - name: driving-beats-belt
    about: Row 1, columns 2 and 8, get the dozer that drives in, not the 2 from a belt.
    tags: [edge]
    program: |2
      2 )   ( 2
      > =   = <
    frames: 1

  - name: climbing-beats-belt
    about: Row 1, columns 2 and 8, get the dozer that climbs, not the 2 from a belt.
    tags: [edge]
    program: |2
      2       2
      >\)   (/<
        =   =
    frames: 1

  - name: push-beats-belt
    about: Row 1, columns 2 and 10, get the 7 that is pushed, not the 2 from a belt.
    tags: [edge]
    program: |2
      2 7)   (7 2
      > ==   == <
    frames: 1

  - name: upward-replicator-beats-replicator
    about: Row 3, column 1, gets the 7 from a `.`, not the 2 from a `:`.
    tags: [edge]
    program: |2
      2
      :

      .
      7
      =
    frames: 1

  - name: collision-beats-replicator
    about: >-
      Row 3, column 2, stays empty: the dozers collide there, and take with them the 2 from a `:`.
    tags: [edge]
    program: |2
       2
       :
      ( )
      = =
    frames: 1

  - name: driving-beats-replicator
    about: Row 3, columns 2 and 6, get the dozer that drives in, not the 2 from a `:`.
    tags: [edge]
    program: |2
       2   2
       :   :
      (     )
      =     =
    frames: 1

  - name: climbing-beats-replicator
    about: Row 3, columns 2 and 6, get the dozer that climbs, not the 2 from a `:`.
    tags: [edge]
    program: |2
       2   2
       :   :

      (/   \)
      =     =
    frames: 1

  - name: push-beats-replicator
    about: Row 3, columns 3 and 7, get the 7 that is pushed, not the 2 from a `:`.
    tags: [edge]
    program: |2
        2   2
        :   :
      (7     7)
      ==     ==
    frames: 1

  - name: upward-replicator-beats-crate-replicator
    about: Row 3, column 1, gets the 7 from a `.`, not the 2 from a `;`.
    tags: [edge]
    program: |2
      2
      ;

      .
      7
      =
    frames: 1

  - name: collision-beats-crate-replicator
    about: >-
      Row 3, column 2, stays empty: the dozers collide there, and take with them the 2 from a `;`.
    tags: [edge]
    program: |2
       2
       ;
      ( )
      = =
    frames: 1

  - name: driving-beats-crate-replicator
    about: Row 3, columns 2 and 6, get the dozer that drives in, not the 2 from a `;`.
    tags: [edge]
    program: |2
       2   2
       ;   ;
      (     )
      =     =
    frames: 1

  - name: climbing-beats-crate-replicator
    about: Row 3, columns 2 and 6, get the dozer that climbs, not the 2 from a `;`.
    tags: [edge]
    program: |2
       2   2
       ;   ;

      (/   \)
      =     =
    frames: 1

  - name: push-beats-crate-replicator
    about: Row 3, columns 3 and 7, get the 7 that is pushed, not the 2 from a `;`.
    tags: [edge]
    program: |2
        2   2
        ;   ;
      (7     7)
      ==     ==
    frames: 1

  - name: collision-beats-upward-replicator
    about: >-
      Row 1, column 2, stays empty: the dozers collide there, and take with them the 2 from a `.`.
    tags: [edge]
    program: |2
      ( )
      =.=
       2
       =
    frames: 1

  - name: driving-beats-upward-replicator
    about: Row 1, columns 2 and 6, get the dozer that drives in, not the 2 from a `.`.
    tags: [edge]
    program: |2
      (     )
      =.   .=
       2   2
       =   =
    frames: 1

  - name: push-beats-upward-replicator
    about: Row 1, columns 3 and 7, get the 7 that is pushed, not the 2 from a `.`.
    tags: [edge]
    program: |2
      (7     7)
      ==.   .==
        2   2
        =   =
    frames: 1

  - name: climbing-beats-driving
    about: Row 1, columns 2 and 8, get the dozer that climbs, not the dozer that drives in.
    tags: [edge]
    program: |2
      (       )
      =\)   (/=
        =   =
    frames: 1

  - name: push-beats-driving
    about: Row 1, columns 2 and 10, get the 7 that is pushed, not the dozer that drives in.
    tags: [edge]
    program: |2
      ( 7)   (7 )
      = ==   == =
    frames: 1

  - name: push-beats-climbing
    about: Row 1, columns 3, 8, 16 and 21, get the 7 that is pushed, not the dozer that climbs.
    tags: [edge]
    program: |2
      (7      7)   (7      7)
      =(/   (/==   ==\)   \)=
       =    =         =    =
    frames: 1

  - name: collision-beats-climbing
    about: >-
      Row 1, columns 2 and 8, stay empty: the dozers collide there, and take with them the dozer
      that climbs.
    tags: [edge]
    program: |2
      ( )   ( )
      (/=   =\)
      =       =
    frames: 1

  - name: furnace-beats-fall
    about: >-
      Row 2, columns 1, 6 and 11, stay empty: the furnace burns the crate or dozer that falls.
    tags: [edge]
    program: |2
      2    (    )
       F    F    F
    frames: 1

  - name: furnace-beats-winch-up
    about: >-
      Row 2, columns 1 and 9, stay empty: the furnace burns the 2 from a `W`.
    tags: [edge]
    program: |2
      F       F

       W     W
        2   2
        =   =
    frames: 1

  - name: furnace-beats-swinch-up
    about: >-
      Row 2, columns 1 and 9, stay empty: the furnace burns the 2 from a `V`.
    tags: [edge]
    program: |2
      F       F

       V2   2V
        =   =
    frames: 1

  - name: furnace-beats-winch-down
    about: >-
      Row 3, columns 1 and 9, stay empty: the furnace burns the 2 from an `M`.
    tags: [edge]
    program: |2
        2   2
      FM=   =MF
    frames: 1

  - name: furnace-beats-swinch-down
    about: >-
      Row 2, columns 1 and 9, stay empty: the furnace burns the 2 from an `A`.
    tags: [edge]
    program: |2
      FA2   2AF
        =   =
    frames: 1

  - name: furnace-beats-falling-water
    about: >-
      Row 2, column 1, stays empty: the furnace burns the water from above.
    tags: [edge]
    program: |2
      ~
       F
    frames: 1

  - name: furnace-beats-spreading-water
    about: >-
      Row 2, columns 2 and 6, stay empty: the furnace burns the water from the side.
    tags: [edge]
    program: |2
       F   F
      ~     ~
      =     =
    frames: 1

  - name: furnace-beats-packer
    about: >-
      Row 2, columns 1 and 9, stay empty: the furnace burns the 2 from a `+`.
    tags: [edge]
    program: |2
      F+     +F
       11   99
       ==   ==
    frames: 1

  - name: furnace-beats-unpacker
    about: >-
      Row 2, columns 1 and 9, stay empty: the furnace burns the 2 from a `-`.
    tags: [edge]
    program: |2
      F-     -F
       57   42
       ==   ==
    frames: 1

  - name: furnace-beats-gate
    about: >-
      Row 3, columns 1 and 7, stay empty: the furnace burns the 2 from a gate.
    tags: [edge]
    program: |2
       2   2
      FK   KF
       7   1
       =   =
    frames: 1

  - name: furnace-beats-belt
    about: >-
      Row 2, columns 2 and 6, stay empty: the furnace burns the 2 from a belt.
    tags: [edge]
    program: |2
       F   F
      2     2
      >     <
    frames: 1

  - name: furnace-beats-replicator
    about: >-
      Row 3, column 1, stays empty: the furnace burns the 2 from a `:`.
    tags: [edge]
    program: |2
      2
      :
       F
    frames: 1

  - name: furnace-beats-crate-replicator
    about: >-
      Row 3, column 1, stays empty: the furnace burns the 2 from a `;`.
    tags: [edge]
    program: |2
      2
      ;
       F
    frames: 1

  - name: furnace-beats-upward-replicator
    about: >-
      Row 2, column 1, stays empty: the furnace burns the 2 from a `.`.
    tags: [edge]
    program: |2
      F

      .
      2
      =
    frames: 1

  - name: furnace-beats-driving
    about: >-
      Row 2, columns 2 and 6, stay empty: the furnace burns the dozer that drives in.
    tags: [edge]
    program: |2
       F   F
      (     )
      =     =
    frames: 1

  - name: furnace-beats-climbing
    about: >-
      Row 2, columns 2 and 6, stay empty: the furnace burns the dozer that climbs.
    tags: [edge]
    program: |2
       F   F

      (/   \)
      =     =
    frames: 1
