# What the manual dialect does when two moves want one thing or one place. The order is ours.
tags: [manual]
language: rube
dialect: manual
cases:
  - name: belt-keeps-a-crate-from-a-winch
    about: A belt and a winch both want the 1. The belt has it, and the winch makes no copy.
    program: "\n W=\n1\n>>>\n"
    frames: 2

  - name: belt-keeps-a-crate-from-a-swinch
    about: A belt and a swinch both want the 1. The belt has it, so the swinch does not flip.
    program: "\n 1V=\n<<\n"
    frames: 2

  - name: swinch-catches-a-falling-crate
    about: The 1 could fall or be lowered. The swinch has it, and flips.
    program: "\n1A\n\n\n===\n"
    frames: 3

  - name: ramp-behind-a-waiting-dozer-spares-it
    about: Two dozers face one cell and both wait. The one with a ramp behind it stays too.
    program: "/( )\n====\n"
    frames: 2

  - name: dozer-waits-at-a-blocked-ramp
    about: A girder is on top of the ramp, so the dozer cannot climb, and waits.
    program: "  =\n( /\n===\n"
    frames: 3

  - name: two-belts-feed-one-cell
    about: The 2 rides left into the cell that both crates want, and the 1 stays where it is.
    program: "1 2\n>=<\n"
    frames: 2

  - name: falling-crate-waits-for-a-dozer
    about: The dozer takes the cell that the 1 would fall into. The 1 falls once it has gone.
    program: " 1\n(\n===\n"
    frames: 3

  - name: two-pushes-want-one-cell
    about: The push to the right fills the gap, and the other dozer and its crate stay.
    program: "(1 2)\n=====\n"
    frames: 2

  - name: push-beats-a-falling-crate
    about: The pushed 2 takes the cell that the 1 would fall into, so the 1 waits above it.
    program: "  1\n(2  =\n=====\n"
    frames: 2

  - name: crate-waits-on-text
    about: Text is no support, but the 1 has nowhere to fall, so it stays.
    program: "1\nx\n"
    frames: 2

  - name: packer-waits-for-room
    about: The packer uses up nothing while there is no empty cell for the sum.
    program: " +\n12=\n===\n"
    frames: 2

  - name: belt-waits-for-a-replicator
    about: The copy of the 7 takes the cell that the 1 would ride into, and the 1 stays.
    program: " 7\n ;\n1\n>=\n"
    frames: 2

  - name: printed-crate-is-not-also-lowered
    about: The printer uses up the 4 and the 1, so the winch that could lower the 4 makes no copy.
    program: "4\n1M\nO\nc =\n=\n"
    frames: 2
    output: "A"

  - name: input-keeps-its-cells-from-a-falling-crate
    about: The two crates that are read take the cells above the I, and the 7 waits above them.
    program: " 7\n\n\n(I\n=c\n==\n"
    input: "A"
    frames: 1

  - name: falling-dozer-waits-for-a-push
    about: In step 2 the 1 is pushed to where the upper dozer would fall, so that dozer stays.
    program: "  (\n=)1\n 1=\n =\n"
    frames: 2
