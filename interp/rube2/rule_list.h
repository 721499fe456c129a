/* The rules of RUBE II, in the order that they apply. core/catalog.h gives the format. */
RULE(PACK, "pack", "A + uses up the crates beside it and puts their sum below.")
RULE(UNPACK, "unpack", "A - uses up the crates beside it and puts the left less the right below.")
RULE(COPY_DOWN, "copy-down", "A : copies the crate above it into the empty cell below.")
RULE(COPY_UP, "copy-up", "A . copies the crate below it into the empty cell above.")
RULE(WINCH_DOWN, "winch-down",
     "A lowering winch or swinch moves the crate above it into the empty cell below.")
RULE(WINCH_UP, "winch-up",
     "A lifting winch or swinch moves the crate below it into the empty cell above.")
RULE(SWINCH_FLIP, "swinch-flip", "A V turns into an A, and an A into a V.")
RULE(GATE_LEFT, "gate-left",
     "A K moves the crate above it to its empty left side if that is less than the one below.")
RULE(GATE_RIGHT, "gate-right",
     "A K moves the crate above it to its empty right side if that is more than the one below.")
RULE(BURN, "burn", "An F empties the eight cells around it.")
RULE(PRINT_NUMBER, "print-number",
     "An N prints the crate above it in decimal, and leaves it there.")
RULE(PRINT_BESIDE, "print-beside",
     "A C uses up the crates beside it and prints the byte whose high half is the left one.")
RULE(PRINT_ABOVE, "print-above",
     "A C uses up the two crates on it and prints the byte whose high half is the upper one.")
RULE(INPUT_BESIDE, "input-beside",
     "An I takes a byte, and puts its high half left and its low half right if there is room.")
RULE(INPUT_BELOW, "input-below",
     "The I whose turn it is takes a byte once it can stack the halves below, high on low.")
RULE(EDGE_ERASES, "edge-erases", "What is in the last row or column is erased.")
RULE(FALL, "fall", "What is not stationary and has no support moves down.")
RULE(ROCKET, "rocket", "A ^ moves up.")
RULE(SINK, "sink",
     "A stray character or a fresh sum moves on its own, downwards until something turns it.")
RULE(DOZER_RIGHT, "dozer-right", "A ( moves right.")
RULE(DOZER_LEFT, "dozer-left", "A ) moves left.")
RULE(BELT_RIGHT, "belt-right", "A > moves what is on it to the right.")
RULE(BELT_LEFT, "belt-left", "A < moves what is on it to the left.")
RULE(SLIDE, "slide", "A crate on a / moves left, and one on a \\ moves right.")
RULE(REFLECT, "reflect",
     "A dozer that is about to pass under a comma turns round instead of moving.")
RULE(DIVE, "dive",
     "What moves sideways into a free cell with a free cell below goes into the lower one.")
RULE(CLIMB, "climb", "What moves right into a / or left into a \\ goes on top of it instead.")
RULE(PUSH, "push", "What is in a mover's way moves the same way, to make room.")
RULE(TWIN_ERASED, "twin-erased",
     "A mover that starts to push erases a like symbol that has just entered its cell.")
RULE(BLOCKED, "blocked", "A mover whose way cannot be cleared stays where it is.")
RULE(REST, "rest", "A supported crate that nothing moves stays where it is.")
