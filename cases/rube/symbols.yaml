# One situation at a time, with each fixture in turn in the place that matters.
# The fixtures go on doing what they always do: winches copy, water flows and furnaces burn.
language: rube
dialect: legacy
cases:
  - name: crate-falls-towards-any-symbol
    about: >-
      What is below an empty cell never stops a crate from falling into it. The one that falls on to
      the `F` burns at once.
    tags: [edge]
    program: |2
       5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5

       =  /  \  >  <  :  ;  .  ,  *  O  W  M  V  A  ~  K  +  -  F  C
    frames: 1

  - name: no-symbol-gives-way-to-a-push-right
    about: With any symbol at the far end, the push to the right is not made.
    tags: [quirk]
    program: |2
       (5=  (5/  (5\  (5>  (5<  (5:  (5;  (5.  (5,  (5*  (5O
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


       (5W  (5M  (5V  (5A  (5~  (5K  (5+  (5-  (5F  (5C
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: no-symbol-gives-way-to-a-push-left
    about: With any symbol at the far end, the push to the left is not made.
    tags: [quirk]
    program: |2
       =5)  /5)  \5)  >5)  <5)  :5)  ;5)  .5)  ,5)  *5)  O5)
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


       W5)  M5)  V5)  A5)  ~5)  K5)  +5)  -5)  F5)  C5)
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: only-a-girder-turns-a-dozer-pushing-right
    about: >-
      A dozer drives right up to a blocked crate. Only the one whose crate is against a `=` turns.
    tags: [quirk]
    program: |2
       ( 5=  ( 5/  ( 5\  ( 5>  ( 5<  ( 5:  ( 5;  ( 5.  ( 5,  ( 5*  ( 5W
       ====  ====  ====  ====  ====  ====  ====  ====  ====  ====  ====


       ( 5M  ( 5~  ( 5K  ( 5+  ( 5-
       ====  ====  ====  ====  ====
    frames: 2

  - name: only-a-girder-turns-a-dozer-pushing-left
    about: >-
      A dozer drives left up to a blocked crate. Only the one whose crate is against a `=` turns.
    tags: [quirk]
    program: |2
       =5 )  /5 )  \5 )  >5 )  <5 )  :5 )  ;5 )  .5 )  ,5 )  *5 )  W5 )
       ====  ====  ====  ====  ====  ====  ====  ====  ====  ====  ====


       M5 )  ~5 )  K5 )  +5 )  -5 )
       ====  ====  ====  ====  ====
    frames: 2

  - name: what-bears-a-load-pushed-right
    about: The 5 is pushed right along any support, but not along `K`, `+`, `-`, `F` or `C`.
    tags: [quirk]
    program: |2
       (5   (5   (5   (5   (5   (5   (5   (5   (5   (5   (5
       ===  =/=  =\=  =>=  =<=  =:=  =;=  =.=  =,=  =*=  =O=


       (5   (5   (5   (5   (5   (5   (5   (5   (5   (5
       =W=  =M=  =V=  =A=  =~=  =K=  =+=  =-=  =F=  =C=
    frames: 1

  - name: what-bears-a-load-pushed-left
    about: The 5 is pushed left along any support, but not along `K`, `+`, `-`, `F` or `C`.
    tags: [quirk]
    program: |2
        5)   5)   5)   5)   5)   5)   5)   5)   5)   5)   5)
       ===  =/=  =\=  =>=  =<=  =:=  =;=  =.=  =,=  =*=  =O=


        5)   5)   5)   5)   5)   5)   5)   5)   5)   5)
       =W=  =M=  =V=  =A=  =~=  =K=  =+=  =-=  =F=  =C=
    frames: 1

  - name: what-bears-a-dozer-climbing-right
    about: A dozer climbs to the right from any support, but not from `K`, `+`, `-`, `F` or `C`.
    tags: [quirk]
    program: |2

       (/  (/  (/  (/  (/  (/  (/  (/  (/  (/  (/
       ==  /=  \=  >=  <=  :=  ;=  .=  ,=  *=  O=



       (/  (/  (/  (/  (/  (/  (/  (/  (/  (/
       W=  M=  V=  A=  ~=  K=  +=  -=  F=  C=
    frames: 1

  - name: what-bears-a-dozer-climbing-left
    about: A dozer climbs to the left from any support, but not from `K`, `+`, `-`, `F` or `C`.
    tags: [quirk]
    program: |2

       /)  /)  /)  /)  /)  /)  /)  /)  /)  /)  /)
       ==  =/  =\  =>  =<  =:  =;  =.  =,  =*  =O



       /)  /)  /)  /)  /)  /)  /)  /)  /)  /)
       =W  =M  =V  =A  =~  =K  =+  =-  =F  =C
    frames: 1

  - name: what-spreads-water-right
    about: Water spreads right from any support, but not from `K`, `+`, `-`, `F` or `C`.
    tags: [quirk]
    program: |2
       =~   =~   =~   =~   =~   =~   =~   =~   =~   =~   =~
        =    /    \    >    <    :    ;    .    ,    *    O


       =~   =~   =~   =~   =~   =~   =~   =~   =~   =~
        W    M    V    A    ~    K    +    -    F    C
    frames: 1

  - name: what-spreads-water-left
    about: Water spreads left from any support, but not from `K`, `+`, `-`, `F` or `C`.
    tags: [quirk]
    program: |2
        ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=
        =    /    \    >    <    :    ;    .    ,    *    O


        ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=   ~=
        W    M    V    A    ~    K    +    -    F    C
    frames: 1

  - name: right-belt-carries-only-crates
    about: >-
      No fixture rides a belt that moves right. The water spreads, as it does on any support, and
      the `F` burns its belt.
    tags: [quirk]
    program: |2
       =   /   \   >   <   :   ;   .   ,   *   O
       >=  >=  >=  >=  >=  >=  >=  >=  >=  >=  >=


       W   M   V   A   ~   K   +   -   F   C
       >=  >=  >=  >=  >=  >=  >=  >=  >=  >=
    frames: 1

  - name: left-belt-carries-only-crates
    about: >-
      No fixture rides a belt that moves left. The water spreads, as it does on any support, and the
      `F` burns its belt.
    tags: [quirk]
    program: |2
        =   /   \   >   <   :   ;   .   ,   *   O
       =<  =<  =<  =<  =<  =<  =<  =<  =<  =<  =<


        W   M   V   A   ~   K   +   -   F   C
       =<  =<  =<  =<  =<  =<  =<  =<  =<  =<
    frames: 1

  - name: any-symbol-holds-back-a-right-belt
    about: The 5 does not ride right into any symbol, though `V`, `A`, `F` and `C` remove it.
    tags: [quirk]
    program: |2
       5=  5/  5\  5>  5<  5:  5;  5.  5,  5*  5O
       >=  >=  >=  >=  >=  >=  >=  >=  >=  >=  >=


       5W  5M  5V  5A  5~  5K  5+  5-  5F  5C
       >=  >=  >=  >=  >=  >=  >=  >=  >=  >=
    frames: 1

  - name: any-symbol-holds-back-a-left-belt
    about: The 5 does not ride left into any symbol, though `V`, `A`, `F` and `C` remove it.
    tags: [quirk]
    program: |2
       =5  /5  \5  >5  <5  :5  ;5  .5  ,5  *5  O5
       =<  =<  =<  =<  =<  =<  =<  =<  =<  =<  =<


       W5  M5  V5  A5  ~5  K5  +5  -5  F5  C5
       =<  =<  =<  =<  =<  =<  =<  =<  =<  =<
    frames: 1

  - name: swinch-lifts-only-crates-right
    about: No fixture beside a `V` is lifted to the right, or flips it.
    tags: [edge]
    program: |2

       =V   /V   \V   >V   <V   :V   ;V   .V   ,V   *V   OV



       WV   MV   VV   AV   ~V   KV   +V   -V   FV   CV
    frames: 1

  - name: swinch-lifts-only-crates-left
    about: No fixture beside a `V` is lifted to the left, or flips it.
    tags: [edge]
    program: |2

        V=   V/   V\   V>   V<   V:   V;   V.   V,   V*   VO



        VW   VM   VV   VA   V~   VK   V+   V-   VF   VC
    frames: 1

  - name: swinch-lowers-only-crates-right
    about: No fixture beside an `A` is lowered to the right, or flips it.
    tags: [edge]
    program: |2
       =A   /A   \A   >A   <A   :A   ;A   .A   ,A   *A   OA



       WA   MA   VA   AA   ~A   KA   +A   -A   FA   CA
    frames: 1

  - name: swinch-lowers-only-crates-left
    about: No fixture beside an `A` is lowered to the left, or flips it.
    tags: [edge]
    program: |2
        A=   A/   A\   A>   A<   A:   A;   A.   A,   A*   AO



        AW   AM   AV   AA   A~   AK   A+   A-   AF   AC
    frames: 1

  - name: crate-replicator-copies-no-fixture
    about: A `;` copies no fixture to the cell below it.
    tags: [edge]
    program: |2
       =  /  \  >  <  :  ;  .  ,  *  O  W  M  V  A  ~  K  +  -  F  C
       ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;  ;
    frames: 1

  - name: upward-replicator-copies-no-fixture
    about: A `.` copies no fixture to the cell above it.
    tags: [edge]
    program: |2

       .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .
       =  /  \  >  <  :  ;  .  ,  *  O  W  M  V  A  ~  K  +  -  F  C
    frames: 1

  - name: packer-adds-no-fixture-to-the-right
    about: With a fixture for its outer operand, a `+` puts no sum on its right.
    tags: [quirk]
    program: |2
        +    +    +    +    +    +    +    +    +    +    +
       =5   /5   \5   >5   <5   :5   ;5   .5   ,5   *5   O5
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


        +    +    +    +    +    +    +    +    +    +
       W5   M5   V5   A5   ~5   K5   +5   -5   F5   C5
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: packer-adds-no-fixture-to-the-left
    about: With a fixture for its outer operand, a `+` puts no sum on its left.
    tags: [quirk]
    program: |2
        +    +    +    +    +    +    +    +    +    +    +
        5=   5/   5\   5>   5<   5:   5;   5.   5,   5*   5O
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


        +    +    +    +    +    +    +    +    +    +
        5W   5M   5V   5A   5~   5K   5+   5-   5F   5C
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: unpacker-subtracts-no-fixture-to-the-right
    about: With a fixture for its inner operand, a `-` puts no difference on its right.
    tags: [quirk]
    program: |2
        -    -    -    -    -    -    -    -    -    -    -
       5=   5/   5\   5>   5<   5:   5;   5.   5,   5*   5O
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


        -    -    -    -    -    -    -    -    -    -
       5W   5M   5V   5A   5~   5K   5+   5-   5F   5C
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: unpacker-subtracts-no-fixture-to-the-left
    about: With a fixture for its inner operand, a `-` puts no difference on its left.
    tags: [quirk]
    program: |2
        -    -    -    -    -    -    -    -    -    -    -
        =5   /5   \5   >5   <5   :5   ;5   .5   ,5   *5   O5
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


        -    -    -    -    -    -    -    -    -    -
        W5   M5   V5   A5   ~5   K5   +5   -5   F5   C5
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: gate-passes-no-fixture
    about: No fixture on a `K` comes out on either side of the 8.
    tags: [quirk]
    program: |2
        =    /    \    >    <    :    ;    .    ,    *    O
        K    K    K    K    K    K    K    K    K    K    K
        8    8    8    8    8    8    8    8    8    8    8
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===  ===


        W    M    V    A    ~    K    +    -    F    C
        K    K    K    K    K    K    K    K    K    K
        8    8    8    8    8    8    8    8    8    8
       ===  ===  ===  ===  ===  ===  ===  ===  ===  ===
    frames: 1

  - name: printer-takes-no-fixture
    about: >-
      With a fixture for the upper of its two crates, an `O` prints nothing and uses nothing up.
      Only the `F` and the `C` remove their 5.
    tags: [edge]
    program: |2
       =  /  \  >  <  :  ;  .  ,  *  O  W  M  V  A  ~  K  +  -  F  C
       5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5  5
       O  O  O  O  O  O  O  O  O  O  O  O  O  O  O  O  O  O  O  O  O
       b  b  b  b  b  b  b  b  b  b  b  b  b  b  b  b  b  b  b  b  b
    frames: 1
