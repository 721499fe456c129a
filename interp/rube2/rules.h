/* The rules of RUBE II, in the order that they apply. */
#ifndef RUBE2_RULES_H
#define RUBE2_RULES_H

/* X(ID, name, what it reads around the cell that acts, meaning) */
#define RUBE2_RULES(X) \
    X(PACK, "pack", WEST | EAST, "A + uses up the crates beside it and puts their sum below.") \
    X(UNPACK, "unpack", WEST | EAST, \
      "A - uses up the crates beside it and puts the left less the right below.") \
    X(COPY_DOWN, "copy-down", NORTH | SOUTH, \
      "A : copies the crate above it into the empty cell below.") \
    X(COPY_UP, "copy-up", NORTH | SOUTH, \
      "A . copies the crate below it into the empty cell above.") \
    X(WINCH_DOWN, "winch-down", NORTH | SOUTH, \
      "A lowering winch or swinch moves the crate above it into the empty cell below.") \
    X(WINCH_UP, "winch-up", NORTH | SOUTH, \
      "A lifting winch or swinch moves the crate below it into the empty cell above.") \
    X(SWINCH_FLIP, "swinch-flip", NOWHERE, "A V turns into an A, and an A into a V.") \
    X(GATE_LEFT, "gate-left", NORTH | SOUTH | WEST, \
      "A K moves the crate above it to its empty left side if that is less than the one below.") \
    X(GATE_RIGHT, "gate-right", NORTH | SOUTH | EAST, \
      "A K moves the crate above it to its empty right side if that is more than the one below.") \
    X(BURN, "burn", NOWHERE, "An F empties the eight cells around it.") \
    X(PRINT_NUMBER, "print-number", NORTH, \
      "An N prints the crate above it in decimal, and leaves it there.") \
    X(PRINT_BESIDE, "print-beside", WEST | EAST, \
      "A C uses up the crates beside it and prints the byte whose high half is the left one.") \
    X(PRINT_ABOVE, "print-above", NORTH | FAR_NORTH, \
      "A C uses up the two crates on it and prints the byte whose high half is the upper one.") \
    X(INPUT_BESIDE, "input-beside", WEST | EAST, \
      "An I takes a byte, and puts its high half left and its low half right if there is room.") \
    X(INPUT_BELOW, "input-below", SOUTH | FAR_SOUTH, \
      "The I whose turn it is takes a byte once it can stack the halves below, high on low.") \
    X(EDGE_ERASES, "edge-erases", NOWHERE, "What is in the last row or column is erased.") \
    X(FALL, "fall", SOUTH, "What is not stationary and has no support moves down.") \
    X(ROCKET, "rocket", NOWHERE, "A ^ moves up.") \
    X(SINK, "sink", NOWHERE, \
      "A stray character or a fresh sum moves on its own, downwards until something turns it.") \
    X(DOZER_RIGHT, "dozer-right", SOUTH, "A ( moves right.") \
    X(DOZER_LEFT, "dozer-left", SOUTH, "A ) moves left.") \
    X(BELT_RIGHT, "belt-right", SOUTH, "A > moves what is on it to the right.") \
    X(BELT_LEFT, "belt-left", SOUTH, "A < moves what is on it to the left.") \
    X(SLIDE, "slide", SOUTH, "A crate on a / moves left, and one on a \\ moves right.") \
    X(REFLECT, "reflect", NOWHERE, \
      "A dozer that is about to pass under a comma turns round instead of moving.") \
    X(DIVE, "dive", NOWHERE, \
      "What moves sideways into a free cell with a free cell below goes into the lower one.") \
    X(CLIMB, "climb", NOWHERE, \
      "What moves right into a / or left into a \\ goes on top of it instead.") \
    X(PUSH, "push", NOWHERE, "What is in a mover's way moves the same way, to make room.") \
    X(TWIN_ERASED, "twin-erased", NOWHERE, \
      "A mover that starts to push erases a like symbol that has just entered its cell.") \
    X(BLOCKED, "blocked", NOWHERE, "A mover whose way cannot be cleared stays where it is.") \
    X(REST, "rest", SOUTH, "A supported crate that nothing moves stays where it is.")

typedef enum {
#define X(id, name, reads, meaning) RULE_##id,
    RUBE2_RULES(X)
#undef X
} Rule;

#endif
