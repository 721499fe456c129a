/* Every rule, quirk and symbol of RUBE II, each listed once. core/catalog.h gives the format. */

#ifdef SYMBOLS
SYMBOLS(CRATES, "crate", CRATE, RUBE_CLASS_CRATE, "Holds a value from 0 to 15, and falls.")
#endif

#ifdef SYMBOL /* any other character is a stray */
SYMBOL('(', "dozer", MOVER, MOVES(RIGHT), ALWAYS, "Drives right, pushes, and falls.")
SYMBOL(')', "dozer", MOVER, MOVES(LEFT), ALWAYS, "Drives left, pushes, and falls.")
SYMBOL('^', "rocket", MOVER, MOVES(UP), ALWAYS, "Moves up, and pushes.")
SYMBOL('=', "girder", STRUCTURE, STANDS, ALWAYS, "Holds things up, and stands in their way.")
SYMBOL(',', "reflector", STRUCTURE, STANDS, ALWAYS,
       "Turns round a dozer that is about to pass under it.")
SYMBOL('/', "incline", STRUCTURE, STANDS, ALWAYS, "Lifts what moves right into it.")
SYMBOL('\\', "incline", STRUCTURE, STANDS, ALWAYS, "Lifts what moves left into it.")
SYMBOL('>', "belt", CARRIER, STANDS, ALWAYS, "Carries what is on it to the right.")
SYMBOL('<', "belt", CARRIER, STANDS, ALWAYS, "Carries what is on it to the left.")
SYMBOL('W', "winch", CARRIER, STANDS, ALWAYS,
       "Moves a crate down through itself; up by the manual.")
SYMBOL('M', "winch", CARRIER, STANDS, ALWAYS,
       "Moves a crate up through itself; down by the manual.")
SYMBOL('V', "swinch", CARRIER, STANDS, ALWAYS, "Works as a W, and becomes an A.")
SYMBOL('A', "swinch", CARRIER, STANDS, ALWAYS, "Works as an M, and becomes a V.")
SYMBOL('+', "packer", MACHINE, STANDS, ALWAYS, "Adds the crates beside it.")
SYMBOL('-', "unpacker", MACHINE, STANDS, ALWAYS, "Subtracts the crates beside it.")
SYMBOL(':', "replicator", MACHINE, STANDS, ALWAYS, "Copies a crate above it to below it.")
SYMBOL('.', "replicator", MACHINE, STANDS, ALWAYS, "Copies a crate below it to above it.")
SYMBOL('K', "gate", MACHINE, STANDS, ALWAYS, "Sends a crate left or right, by its value.")
SYMBOL('F', "furnace", DESTROYER, STANDS, ALWAYS, "Empties the eight cells around it.")
SYMBOL('I', "input", PORT, STANDS, ALWAYS, "Reads a byte as two crates.")
SYMBOL('N', "number printer", PORT, STANDS, ALWAYS, "Prints the crate on it in decimal.")
SYMBOL('C', "character printer", PORT, STANDS, ALWAYS, "Prints two crates as one byte.")
#endif

#ifdef RULE /* in the order that they apply */
RULE(PACK, "pack", "+", "A + uses up the crates beside it and puts their sum below.")
RULE(UNPACK, "unpack", "-",
     "A - uses up the crates beside it and puts the left less the right below.")
RULE(COPY_DOWN, "copy-down", ":", "A : copies the crate above it into the empty cell below.")
RULE(COPY_UP, "copy-up", ".", "A . copies the crate below it into the empty cell above.")
RULE(WINCH_DOWN, "winch-down", "WMVA",
     "A lowering winch or swinch moves the crate above it into the empty cell below.")
RULE(WINCH_UP, "winch-up", "WMVA",
     "A lifting winch or swinch moves the crate below it into the empty cell above.")
RULE(SWINCH_FLIP, "swinch-flip", "VA", "A V turns into an A, and an A into a V.")
RULE(GATE_LEFT, "gate-left", "K",
     "A K moves the crate above it to its empty left side if that is less than the one below.")
RULE(GATE_RIGHT, "gate-right", "K",
     "A K moves the crate above it to its empty right side if that is more than the one below.")
RULE(BURN, "burn", "F", "An F empties the eight cells around it.")
RULE(PRINT_NUMBER, "print-number", "N",
     "An N prints the crate above it in decimal, and leaves it there.")
RULE(PRINT_BESIDE, "print-beside", "C",
     "A C uses up the crates beside it and prints the byte whose high half is the left one.")
RULE(PRINT_ABOVE, "print-above", "C",
     "A C uses up the two crates on it and prints the byte whose high half is the upper one.")
RULE(INPUT_BESIDE, "input-beside", "I",
     "An I takes a byte, and puts its high half left and its low half right if there is room.")
RULE(INPUT_BELOW, "input-below", "I",
     "The I whose turn it is takes a byte once it can stack the halves below, high on low.")
RULE(EDGE_ERASES, "edge-erases", "", "What is in the last row or column is erased.")
RULE(FALL, "fall", "", "What is not stationary and has no support moves down.")
RULE(ROCKET, "rocket", "^", "A ^ moves up.")
RULE(SINK, "sink", "",
     "A stray character or a fresh sum moves on its own, downwards until something turns it.")
RULE(DOZER_RIGHT, "dozer-right", "(", "A ( moves right.")
RULE(DOZER_LEFT, "dozer-left", ")", "A ) moves left.")
RULE(BELT_RIGHT, "belt-right", ">", "A > moves what is on it to the right.")
RULE(BELT_LEFT, "belt-left", "<", "A < moves what is on it to the left.")
RULE(SLIDE, "slide", "/\\", "A crate on a / moves left, and one on a \\ moves right.")
RULE(REFLECT, "reflect", ",",
     "A dozer that is about to pass under a comma turns round instead of moving.")
RULE(DIVE, "dive", "",
     "What moves sideways into a free cell with a free cell below goes into the lower one.")
RULE(CLIMB, "climb", "/\\",
     "What moves right into a / or left into a \\ goes on top of it instead.")
RULE(PUSH, "push", "", "What is in a mover's way moves the same way, to make room.")
RULE(TWIN_ERASED, "twin-erased", "",
     "A mover that starts to push erases a like symbol that has just entered its cell.")
RULE(BLOCKED, "blocked", "", "A mover whose way cannot be cleared stays where it is.")
RULE(REST, "rest", "", "A supported crate that nothing moves stays where it is.")
#endif

#ifdef QUIRK /* where Klickenklacker departs from its manual */
QUIRK(RAW_ENCODING, "raw-encoding", LEGACY_ONLY,
      "Each byte of a BOM, a tab or a non-ASCII character is an object, and UTF-16 is not read.",
      "\xef\xbb\xbf=\n")
QUIRK(RAW_LINE_ENDS, "raw-line-ends", LEGACY_ONLY,
      "Only LF ends a line, and a CR is an invisible object.", "(\r\n===\r\n")
QUIRK(LAST_BYTE_TWICE, "last-byte-twice", LEGACY_ONLY,
      "A file that does not end in a newline has its last byte loaded twice.", "=")
QUIRK(FIXED_SIZES, "fixed-sizes", LEGACY_ONLY,
      "The source is cut to fit the playfield, and printing 2048 bytes is undefined.",
      "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n=\n")
QUIRK(DEAD_EDGE, "dead-edge", LEGACY_ONLY,
      "The last row and column do not run, and each step erases what is in them.",
      "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n=\n")
QUIRK(MARGIN, "margin", LEGACY_ONLY,
      "What leaves the playfield stays just outside it for a frame, and can be in the way.",
      "4)\nC1\n==\n")
QUIRK(WINCHES_SWAPPED, "winches-swapped", ALSO_MODERN,
      "W and V move a crate down, and M and A move it up.", "1\nW\n")
QUIRK(RESTLESS_SWINCHES, "restless-swinches", ALSO_MODERN,
      "A swinch flips in every step, not only when it moves a crate.", "V\n")
QUIRK(NIBBLES_SIDEWAYS, "nibbles-sideways", ALSO_MODERN,
      "C and I use the cells to their left and right, not those above C and below I.", "4C1\n===\n")
QUIRK(NUL_IS_LOST, "nul-is-lost", ALSO_MODERN, "A zero byte is not printed.", "0C0\n===\n")
QUIRK(FIXTURES_BURN, "fixtures-burn", ALSO_MODERN, "A furnace burns stationary objects too.",
      "F=\n")
QUIRK(SUMS_OVERWRITE, "sums-overwrite", ALSO_MODERN,
      "A packer or unpacker does not wait for room, but replaces whatever is below it.",
      "1+2\n===\n")
QUIRK(SUMS_INHERIT, "sums-inherit", ALSO_MODERN,
      "A crate that +, - or I makes moves for one step as what was in its cell would have.",
      "1+2\n= =\n")
QUIRK(CAPITAL_DIGITS, "capital-digits", ALSO_MODERN,
      "A packer or unpacker takes A to F for crates worth -22 to -17, and may make punctuation.",
      "1+B\n= =\n")
QUIRK(GATES_WEIGH_ANYTHING, "gates-weigh-anything", ALSO_MODERN,
      "A gate compares its crate with whatever is below, even an empty cell.", "1\nK\n")
QUIRK(MACHINES_IN_TURN, "machines-in-turn", ALSO_MODERN,
      "Machines act in reading order, each on what those before it have left.", "1\n:\n\n:\n")
QUIRK(GHOST_CRATES, "ghost-crates", ALSO_MODERN,
      "Until the step ends, the cell of a removed crate still counts as a crate worth -55.",
      "\nM\n1\nN\n")
QUIRK(TRANSFERS_FIRST, "transfers-first", ALSO_MODERN,
      "Winches, swinches and gates act before anything moves, not last of all.", "(1\n=W=\n")
QUIRK(STRAYS_SINK, "strays-sink", ALSO_MODERN,
      "A character that is no symbol of the language is a motive object that heads down.", "x\n")
QUIRK(BELTS_CARRY_ANYTHING, "belts-carry-anything", ALSO_MODERN,
      "A belt sets the heading of dozers and rockets too, not only of crates.", " (\n<<<\n")
QUIRK(NO_SLIDING, "no-sliding", ALSO_MODERN, "A crate rests on an incline as on a girder.",
      " 1\n /\n")
QUIRK(LEDGE_DIVE, "ledge-dive", ALSO_MODERN,
      "What moves off a ledge goes sideways and down in one step.", "(\n=\n")
QUIRK(STACKS_FALL_LATE, "stacks-fall-late", ALSO_MODERN,
      "What stands on something that starts to fall waits until the cell below it is empty.",
      "1\n2\n(\n====\n")
QUIRK(CRATES_FALL_LAST, "crates-fall-last", ALSO_MODERN,
      "Falling crates move after the dozers, not before them.", " 1\n(\n===\n")
QUIRK(CLIMBS_IN_TURN, "climbs-in-turn", ALSO_MODERN,
      "A climb is made in the mover's turn, not after all level moves.", "   )\n(/==\n==\n")
QUIRK(PUSH_ANYTHING, "push-anything", ALSO_MODERN,
      "Every mover pushes whatever is not stationary, so even a head-on collision halts nothing.",
      " ()\n====\n")
QUIRK(MOVERS_LINGER, "movers-linger", ALSO_MODERN,
      "What has moved is still in its old cell too: a crate blocks it, a dozer can move again.",
      "12\n<<<\n")
QUIRK(ARRIVALS_OVERWRITE, "arrivals-overwrite", ALSO_MODERN,
      "Of two objects that enter one cell the later destroys the earlier, and is not held back.",
      "1 2\n>=<\n")
QUIRK(TWINS_VANISH, "twins-vanish", ALSO_MODERN,
      "A mover that starts to push erases a like symbol that has just entered its cell.",
      "(((\n=====\n")
#endif
