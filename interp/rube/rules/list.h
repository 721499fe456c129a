/*
 * Every symbol, rule and quirk of RUBE, each listed once. The engine, `explain`, coverage and the
 * tables of the docs all come from here. The includer defines the macro of the part that it wants.
 */

#ifdef SYMBOLS
SYMBOLS(CRATES, "crate", CRATE, RUBE_CLASS_CRATE | SUPPORT,
        "Holds a value from 0 to 15, and falls.")
#endif

/*
 * SYMBOL(character, name, kind, classes, when it acts, what it does). rube.h explains the kinds and
 * classes. A symbol that is not listed, or whose UNLESS quirk is on, is text.
 */
#ifdef SYMBOL
SYMBOL('(', "dozer", MOVER, SUPPORT, ALWAYS, "Drives right, pushes crates, and falls.")
SYMBOL(')', "dozer", MOVER, SUPPORT, ALWAYS, "Drives left, pushes crates, and falls.")
SYMBOL('>', "belt", CARRIER, SUPPORT | MANUAL_WALL, ALWAYS,
       "Carries the crate on top of it to the right.")
SYMBOL('<', "belt", CARRIER, SUPPORT | MANUAL_WALL, ALWAYS,
       "Carries the crate on top of it to the left.")
SYMBOL('=', "girder", STRUCTURE, SUPPORT | WALL, ALWAYS,
       "Holds things up, and turns a dozer round.")
SYMBOL('/', "ramp", STRUCTURE, SUPPORT, ALWAYS, "Lifts a dozer one row, from either side.")
SYMBOL('\\', "ramp", STRUCTURE, SUPPORT, ALWAYS, "The same as the other ramp.")
SYMBOL(',', "turn signal", STRUCTURE, SUPPORT, ALWAYS,
       "Turns a dozer about to pass under; a copy drives on.")
SYMBOL('W', "winch", CARRIER, SUPPORT | MANUAL_WALL, ALWAYS,
       "Lifts a crate diagonally across itself.")
SYMBOL('M', "winch", CARRIER, SUPPORT | MANUAL_WALL, ALWAYS,
       "Lowers a crate diagonally across itself.")
SYMBOL('V', "swinch", CARRIER, SUPPORT | MANUAL_WALL, ALWAYS,
       "Lifts a crate from beside it, and becomes an A.")
SYMBOL('A', "swinch", CARRIER, SUPPORT | MANUAL_WALL, ALWAYS,
       "Lowers a crate from beside it, and becomes a V.")
SYMBOL('+', "packer", MACHINE, MANUAL_WALL, ALWAYS, "Adds two crates below it.")
SYMBOL('-', "unpacker", MACHINE, MANUAL_WALL, ALWAYS, "Subtracts two crates below it.")
SYMBOL('K', "gate", MACHINE, MANUAL_WALL, ALWAYS,
       "Sends a crate left if less than the one below, else right.")
SYMBOL('~', "water", WATER, SUPPORT, ALWAYS, "Pours down and spreads sideways.")
SYMBOL(':', "replicator", MACHINE, SUPPORT | MANUAL_WALL, ALWAYS,
       "Copies whatever is above it to below it.")
SYMBOL(';', "replicator", MACHINE, SUPPORT | MANUAL_WALL, ALWAYS,
       "Copies a crate above it to below it.")
SYMBOL('.', "replicator", MACHINE, SUPPORT | MANUAL_WALL, ALWAYS,
       "Copies a crate below it to above it.")
SYMBOL('O', "printer", PORT, SUPPORT | MANUAL_WALL, ALWAYS, "Prints the two crates above it.")
SYMBOL('*', "crumble wall", STRUCTURE, SUPPORT | MANUAL_WALL, ALWAYS,
       "Turns a dozer round, and then breaks.")
SYMBOL('C', "crate killer", DESTROYER, 0, ALWAYS, "Destroys a crate on any of its four sides.")
SYMBOL('F', "furnace", DESTROYER, 0, ALWAYS, "Destroys anything on any of its four sides.")
SYMBOL('D', "dozer killer", DESTROYER, 0, UNLESS(INERT_DOZER_KILLER),
       "Destroys a dozer on any of its sides.")
SYMBOL('I', "input", PORT, SUPPORT | WALL, UNLESS(INERT_INPUT),
       "Reads two crates when a dozer bumps it.")
SYMBOL('T', "scale", MACHINE, SUPPORT | WALL, UNLESS(INERT_SCALE),
       "With a crate on it, opens a door below.")
SYMBOL('|', "door", STRUCTURE, SUPPORT | WALL, UNLESS(INERT_DOOR),
       "Lets a dozer through while it is open.")
SYMBOL('k', "monkey", MOVER, SUPPORT | WALL | FALLS, UNLESS(INERT_MONKEYS), "Falls.")
SYMBOL('m', "monkey", MOVER, SUPPORT | WALL | FALLS, UNLESS(INERT_MONKEYS), "Falls.")
SYMBOL('w', "weasel", MOVER, SUPPORT | WALL | FALLS, UNLESS(INERT_WEASELS), "Falls.")
SYMBOL('l', "weasel", MOVER, SUPPORT | WALL | FALLS, UNLESS(INERT_WEASELS), "Falls.")
SYMBOL('H', "mulberry bush", STRUCTURE, SUPPORT | WALL | FALLS, UNLESS(INERT_MULBERRY_BUSH),
       "Falls.")
SYMBOL('Q', "supergoo", WATER, SUPPORT | WALL, UNLESS(INERT_SUPERGOO),
       "Falls until it touches anything.")
SYMBOL('u', "pontoon", WATER, SUPPORT | WALL, UNLESS(INERT_PONTOON), "Falls, but floats on water.")
SYMBOL('s', "electric eel", MOVER, FALLS, UNLESS(INERT_EELS),
       "Kills a crate or dozer beside or on it.")
SYMBOL('z', "electric eel", MOVER, FALLS, UNLESS(INERT_EELS),
       "Kills a crate or dozer beside or on it.")
#endif

/*
 * RULE(id, name, needs, meaning), in the order that they apply: a later one overwrites an earlier.
 * It needs a symbol of each set, and spaces part the sets.
 * Each sentence says what the rule does in the legacy dialect, or once its symbol acts.
 */
#ifdef RULE
/* First pass: what arrives in an empty cell. */
RULE(CRATE_FALLS, "crate-falls", CRATES, "A crate falls into the empty cell below it.")
RULE(DOZER_FALLS, "dozer-falls", "()", "A dozer falls into the empty cell below it.")
RULE(OBJECT_FALLS, "object-falls", "",
     "A creature, bush, pontoon or loose supergoo falls into the empty cell below it.")
RULE(FALL_PAST_SIGNAL, "fall-past-signal", ",",
     "A crate or dozer on a turn signal that is no surface lands in the empty cell below the "
     "signal.")
RULE(WINCH_UP_LEFT, "winch-up-left", "W",
     "A W copies what is below and right of it to the empty cell above and left of it.")
RULE(WINCH_UP_RIGHT, "winch-up-right", "W",
     "A W copies what is below and left of it to the empty cell above and right of it.")
RULE(SWINCH_UP_LEFT, "swinch-up-left", "V " CRATES,
     "A V lifts the crate on its right to the empty cell above and left of it.")
RULE(SWINCH_UP_RIGHT, "swinch-up-right", "V " CRATES,
     "A V lifts the crate on its left to the empty cell above and right of it.")
RULE(WINCH_DOWN_LEFT, "winch-down-left", "M",
     "An M copies what is above and right of it to the empty cell below and left of it.")
RULE(WINCH_DOWN_RIGHT, "winch-down-right", "M",
     "An M copies what is above and left of it to the empty cell below and right of it.")
RULE(SWINCH_DOWN_LEFT, "swinch-down-left", "A " CRATES,
     "An A lowers the crate on its right to the empty cell below and left of it.")
RULE(SWINCH_DOWN_RIGHT, "swinch-down-right", "A " CRATES,
     "An A lowers the crate on its left to the empty cell below and right of it.")
RULE(WATER_POURS, "water-pours", "~", "Water fills the empty cell below it.")
RULE(WATER_SPREADS_RIGHT, "water-spreads-right", "~",
     "Supported water fills the empty cell on its right.")
RULE(WATER_SPREADS_LEFT, "water-spreads-left", "~",
     "Supported water fills the empty cell on its left.")
RULE(PACK_LEFT, "pack-left", "+ " CRATES,
     "A + adds the crates below it and below right into the empty cell below left, modulo 16.")
RULE(PACK_RIGHT, "pack-right", "+ " CRATES,
     "A + adds the crates below it and below left into the empty cell below right, modulo 16.")
RULE(UNPACK_LEFT, "unpack-left", "- " CRATES,
     "A - subtracts the crate below it from the one below right into the empty cell below "
     "left, modulo 16.")
RULE(UNPACK_RIGHT, "unpack-right", "- " CRATES,
     "A - subtracts the crate below it from the one below left into the empty cell below "
     "right, modulo 16.")
RULE(GATE_LEFT, "gate-left", "K " CRATES,
     "A crate on a K that is less than the reference below the K lands in the empty cell left "
     "of the reference.")
RULE(GATE_RIGHT, "gate-right", "K " CRATES,
     "A crate on a K that is not less than the reference below the K lands in the empty cell "
     "right of the reference.")
RULE(BELT_RIGHT, "belt-right", "> " CRATES,
     "A crate on a right-moving belt moves into the empty cell beside it.")
RULE(BELT_LEFT, "belt-left", "< " CRATES,
     "A crate on a left-moving belt moves into the empty cell beside it.")
RULE(REPLICATE, "replicate", ":", "A : copies whatever is above it to the empty cell below it.")
RULE(REPLICATE_CRATE, "replicate-crate", "; " CRATES,
     "A ; copies the crate above it to the empty cell below it.")
RULE(REPLICATE_UP, "replicate-up", ". " CRATES,
     "A . copies the crate below it to the empty cell above it.")
RULE(DRIVE_RIGHT, "drive-right", "(", "A supported ( drives into the empty cell on its right.")
RULE(DRIVE_LEFT, "drive-left", ")", "A supported ) drives into the empty cell on its left.")
RULE(CLIMB_RIGHT, "climb-right", "( /\\",
     "A supported ( with a ramp on its right climbs into the empty cell above the ramp.")
RULE(CLIMB_LEFT, "climb-left", ") /\\",
     "A supported ) with a ramp on its left climbs into the empty cell above the ramp.")
RULE(PASS_DOOR, "pass-door", "() | T " CRATES,
     "A dozer that faces an open door comes out in the empty cell behind it.")
RULE(DOZERS_COLLIDE, "dozers-collide", "( )",
     "An empty cell with a dozer facing it from each side stays empty.")

/* First pass: what becomes of a dozer's own cell. */
RULE(DOZER_IDLES, "dozer-idles", "()",
     "A dozer that no later rule touches keeps its place, except in the first step, when it "
     "vanishes.")
RULE(DOZER_LEAVES_RIGHT, "dozer-leaves-right", "(",
     "A ( leaves its cell if the cell on its right is empty or holds another (.")
RULE(DOZER_LEAVES_LEFT, "dozer-leaves-left", ")",
     "A ) leaves its cell if the cell on its left is empty or holds another ).")
RULE(DOZER_DROPS, "dozer-drops", "()",
     "A dozer leaves its cell if the cell below is empty or holds a dozer that faces the same "
     "way.")
RULE(DOZER_LEAVES_BY_RAMP, "dozer-leaves-by-ramp", "() /\\",
     "A dozer leaves its cell if there is a ramp below it or on either side.")
RULE(TURN_AT_WALL, "turn-at-wall", "()",
     "A dozer that faces a girder or a crumble wall turns round.")
RULE(TURN_AT_SIGNAL, "turn-at-signal", "() ,",
     "A dozer with a turn signal above the cell in front of it turns round.")
RULE(DOZER_ENTERS_DOOR, "dozer-enters-door", "() | T " CRATES,
     "A dozer leaves its cell to go through an open door.")
RULE(TURN_AT_LOAD, "turn-at-load", "()",
     "A dozer that faces a row of supported crates with a girder at its far end turns round.")

/* First pass: what becomes of a fixture. */
RULE(STAND, "stand", "", "Anything but a crate or a dozer stays where it is.")
RULE(PRINT_NUMBER, "print-number", "O b",
     "An O with two crates above it and a b below prints their value in decimal, then a space.")
RULE(PRINT_CHARACTER, "print-character", "O c",
     "An O with two crates above it and a c below prints their value as one byte.")
RULE(PRINTER_TURNS_SWINCH, "printer-turns-swinch", "O " CRATES,
     "An O with a crate beside it becomes a V.")
RULE(SWINCH_FLIPS_UP, "swinch-flips-up", "A " CRATES, "An A with a crate beside it becomes a V.")
RULE(SWINCH_FLIPS_DOWN, "swinch-flips-down", "V " CRATES,
     "A V with a crate beside it becomes an A.")
RULE(OBJECT_DROPS, "object-drops", "",
     "A creature, bush, pontoon or loose supergoo leaves its cell to fall.")

/* First pass: what becomes of a crate's own cell. */
RULE(CRATE_RESTS, "crate-rests", CRATES, "A crate on a support stays where it is.")
RULE(CRATE_DROPS, "crate-drops", CRATES, "A crate with no support below it leaves its cell.")
RULE(BELT_TAKES_RIGHT, "belt-takes-right", "> " CRATES,
     "A crate on a right-moving belt leaves its cell if the cell on its right is empty.")
RULE(BELT_TAKES_LEFT, "belt-takes-left", "< " CRATES,
     "A crate on a left-moving belt leaves its cell if the cell on its left is empty.")
RULE(WINCH_TAKES_UP_RIGHT, "winch-takes-up-right", "W " CRATES,
     "A crate with a W above and right of it goes once an equal crate is two up and two right.")
RULE(WINCH_TAKES_UP_LEFT, "winch-takes-up-left", "W " CRATES,
     "A crate with a W above and left of it goes once an equal crate is two up and two right, "
     "on the wrong side.")
RULE(WINCH_TAKES_DOWN_RIGHT, "winch-takes-down-right", "M " CRATES,
     "A crate with an M below and right of it goes once an equal crate is two down and two "
     "right.")
RULE(WINCH_TAKES_DOWN_LEFT, "winch-takes-down-left", "M " CRATES,
     "A crate with an M below and left of it goes once an equal crate is two down and two "
     "left.")
RULE(SWINCH_TAKES_UP, "swinch-takes-up", "V " CRATES, "A crate beside a V leaves its cell.")
RULE(SWINCH_TAKES_DOWN, "swinch-takes-down", "A " CRATES, "A crate beside an A leaves its cell.")
RULE(PACKER_TAKES_FAR, "packer-takes-far", "+- " CRATES,
     "A crate beside a crate that is under a + or a - is used up.")
RULE(PACKER_TAKES_NEAR, "packer-takes-near", "+- " CRATES,
     "A crate under a + or a -, with a crate beside it, is used up.")
RULE(GATE_TAKES, "gate-takes", "K " CRATES,
     "A crate resting on a K leaves its cell when it can land beside the reference.")

/* Second pass, in column order. */
RULE(WALL_CRUMBLES, "wall-crumbles", "() *",
     "A * with a dozer beside it that faces away from it disappears.")
RULE(PRINTER_EATS, "printer-eats", "O " CRATES, "An O with two crates above it uses them up.")
RULE(PUSH_LEFT, "push-left", ")",
     "A ) pushes a row of supported crates one cell left if the cell at its far end is empty.")
RULE(PUSH_RIGHT, "push-right", "(",
     "A ( pushes a row of supported crates one cell right if the cell at its far end is empty.")
RULE(CRATE_KILLER, "crate-killer", "C " CRATES, "A crate next to a C is destroyed.")
RULE(DOZER_KILLER, "dozer-killer", "D ()", "A dozer next to a D is destroyed.")
RULE(EEL_SHOCKS, "eel-shocks", "sz", "A crate or dozer beside an eel or on top of it is destroyed.")
RULE(FURNACE_BURNS, "furnace-burns", "F", "A cell next to an F is emptied.")
RULE(READ_INPUT, "read-input", "I () bc",
     "An I with a b or c below it, bumped by a dozer, reads a byte into the two empty cells "
     "above it.")

/* After both passes, once moves-lose-and-copy is off. */
RULE(LOSER_WAITS, "loser-waits", "",
     "A move is undone if its thing has nowhere to go, or if a later rule took that thing or its "
     "place.")
#endif

/* QUIRK(id, name, dialects, meaning, example), in any order. The legacy dialect has them all. */
#ifdef QUIRK
#define TEN(text) text text text text text text text text text text

/* The file. */
QUIRK(RAW_ENCODING, "raw-encoding", LEGACY_ONLY,
      "Each byte of a BOM, of UTF-16 or of a non-ASCII character takes a cell.", "\xef\xbb\xbf=\n")
QUIRK(RAW_LINE_ENDS, "raw-line-ends", LEGACY_ONLY,
      "A carriage return is an empty cell, not the end of a line.", "=\r=\r")
QUIRK(RAW_TRAILING_BLANKS, "raw-trailing-blanks", LEGACY_ONLY,
      "Blanks at the end of a line widen the area that runs.", "~   \n=\n")
QUIRK(RAW_FILE_END, "raw-file-end", LEGACY_ONLY,
      "Empty lines at the end of the file, and its last newline, decide how far down the area "
      "reaches.",
      "1\n\n\n")
QUIRK(END_OF_FILE_IS_A_CELL, "end-of-file-is-a-cell", EVERY_DIALECT,
      "The end of the file counts as one more character of its last line.", "~\n=")
QUIRK(WRAP_AT_80, "wrap-at-80", LEGACY_ONLY,
      "A line wraps after 80 characters, so one of exactly 80 is followed by an empty row.",
      TEN("========") "\n=\n")
QUIRK(FIFTY_ROWS, "fifty-rows", LEGACY_ONLY, "The loader stops after 50 rows.",
      TEN("\n\n\n\n\n") "=\n")

/* The edges. */
QUIRK(SPARE_COLUMN, "spare-column", EVERY_DIALECT,
      "The area that runs is one column wider than the longest line.", "1\n>\n")
QUIRK(SPARE_ROW, "spare-row", EVERY_DIALECT,
      "The area that runs includes the empty row after the last newline.", "1\n")
QUIRK(FLAT_ADDRESSES, "flat-addresses", LEGACY_ONLY,
      "The cell left of a row's first is the 80th of the row above.",
      TEN("=======") "=========F=\n")
QUIRK(FIRST_COLUMN_RUNS_TWICE, "first-column-runs-twice", LEGACY_ONLY,
      "With an 80-wide line loaded, the first column runs again as an 81st, and prints twice.",
      "4\n1\nO\nc\n" TEN("========"))
QUIRK(OUTSIDE_CRATES_STAY, "outside-crates-stay", ALSO_MODERN,
      "A crate pushed out of the area stays there, unseen, and is felt by its neighbours.",
      "\n12)\n===\n")

/* Dozers. */
QUIRK(FIRST_STEP_DROPS_DOZERS, "first-step-drops-dozers", ALSO_MODERN,
      "A dozer that no rule touches vanishes in the first step.", "(x\n==\n")
QUIRK(IDLE_DOZERS_STAY, "idle-dozers-stay", EVERY_DIALECT,
      "After the first step, a dozer that no rule touches keeps its place.", "( x\n===\n")
QUIRK(ONLY_GIRDERS_TURN, "only-girders-turn", ALSO_MODERN,
      "Belts, replicators, winches and the other machines do not turn a dozer.", "( K\n===\n")
QUIRK(DOZERS_SWALLOW_DOZERS, "dozers-swallow-dozers", ALSO_MODERN,
      "A dozer that runs into or stands on one facing the same way vanishes, instead of pushing"
      " it or resting there.",
      "((\n====\n")
QUIRK(DOZERS_ANNIHILATE, "dozers-annihilate", ALSO_MODERN,
      "Two dozers that head for the same cell both vanish, instead of waiting.", "(   )\n=====\n")
QUIRK(AIRBORNE_DOZERS_WORK, "airborne-dozers-work", ALSO_MODERN,
      "A dozer with no support still pushes and turns, so that a copy of it falls.", "(1\n =\n")
QUIRK(CRUMBLE_LOOKS_BEHIND, "crumble-looks-behind", ALSO_MODERN,
      "A crumble wall breaks when the dozer beside it faces away, not when it is hit.", "*(\n===\n")
QUIRK(PUSHES_OUTRUN_FIRE, "pushes-outrun-fire", ALSO_MODERN,
      "A crate pushed into a column that has already run escapes furnaces, killers and printers"
      " for a step.",
      "F 1)\n ===\n")

/* Surfaces. */
QUIRK(MACHINES_BEAR_NOTHING, "machines-bear-nothing", ALSO_MODERN,
      "K, +, - and C are no surface: what stands on one is lost.", "1\n+\n")
QUIRK(SIGNALS_BEAR_WEIGHT, "signals-bear-weight", ALSO_MODERN, "A turn signal is a surface.",
      "1\n,\n")
QUIRK(SOLID_WATER, "solid-water", ALSO_MODERN,
      "Water is a surface and an obstacle: nothing sinks or wades.", " 1\n=~=\n===\n")

/* Machines. */
QUIRK(WINCHES_COPY_ANYTHING, "winches-copy-anything", ALSO_MODERN,
      "W and M copy any symbol, not just crates.", "\n W\n=\n")
QUIRK(WINCHES_LAG, "winches-lag", ALSO_MODERN,
      "A winch removes a crate only once an equal one is at the other end, a step after copying"
      " it.",
      "\n W=\n1\n=\n")
QUIRK(WINCH_LOOKS_RIGHT, "winch-looks-right", ALSO_MODERN,
      "A crate lifted up and to its left is removed by a test that looks up and to its right.",
      "\n=W\n  1\n  =\n")
QUIRK(COPIERS_COPY_BLANKS, "copiers-copy-blanks", ALSO_MODERN,
      "A :, W or M with nothing to copy writes a blank over whatever else was arriving.",
      " :\n~\n==\n")
QUIRK(SWINCHES_LOSE_CRATES, "swinches-lose-crates", ALSO_MODERN,
      "A swinch takes a crate and flips even if there is no room to put it down.", "  =\n1V\n=\n")
QUIRK(GATE_COMPARES_ANYTHING, "gate-compares-anything", ALSO_MODERN,
      "A gate compares against whatever is below it, crate or not.", " 1\n K\n =\n")
QUIRK(UNPACKER_TAKES_NEAR_FROM_FAR, "unpacker-takes-near-from-far", ALSO_MODERN,
      "An unpacker subtracts the crate below it from the one beside that, not the other way "
      "round.",
      " -\n52\n===\n")
QUIRK(PRINTER_TURNS_SWINCH, "printer-turns-swinch", ALSO_MODERN,
      "An O with a crate beside it becomes a V.", "1O\n=\n")
QUIRK(PRINTER_ALWAYS_EATS, "printer-always-eats", ALSO_MODERN,
      "An O uses up the two crates above it even with no b or c below.", "1\n2\nO\n")
QUIRK(SPACE_AFTER_NUMBER, "space-after-number", EVERY_DIALECT,
      "A number is printed with a space after it.", "0\n7\nO\nb\n=\n")

/* Symbols that the manual lists and rube.c treats as any other text. */
QUIRK(INERT_DOZER_KILLER, "inert-dozer-killer", ALSO_MODERN,
      "D does not destroy dozers, and is no surface for crates.", "( D\n===\n")
QUIRK(INERT_INPUT, "inert-input", ALSO_MODERN, "I reads nothing, turns no dozer and is no surface.",
      "1\nI\n")
QUIRK(INERT_SCALE, "inert-scale", ALSO_MODERN, "T opens no door, turns no dozer and is no surface.",
      "1\nT\n")
QUIRK(INERT_DOOR, "inert-door", ALSO_MODERN, "| never opens, turns no dozer and is no surface.",
      "1\n|\n")
QUIRK(INERT_MONKEYS, "inert-monkeys", ALSO_MODERN,
      "k and m do not fall, turn no dozer and are no surface.", "km\n")
QUIRK(INERT_WEASELS, "inert-weasels", ALSO_MODERN,
      "w and l do not fall, turn no dozer and are no surface.", "wl\n")
QUIRK(INERT_MULBERRY_BUSH, "inert-mulberry-bush", ALSO_MODERN,
      "H does not fall, turns no dozer and is no surface.", "H\n")
QUIRK(INERT_SUPERGOO, "inert-supergoo", ALSO_MODERN,
      "Q does not fall, turns no dozer and is no surface.", "Q\n")
QUIRK(INERT_PONTOON, "inert-pontoon", ALSO_MODERN,
      "u does not fall or float, turns no dozer and is no surface.", "u\n")
QUIRK(INERT_EELS, "inert-eels", ALSO_MODERN, "s and z do not fall, and shock nothing.", "sz\n")

/* Contests. */
QUIRK(MOVES_LOSE_AND_COPY, "moves-lose-and-copy", ALSO_MODERN,
      "Leaving a cell and arriving in another are separate rules, so a thing that moves can be "
      "lost or copied.",
      "1 2\n>=<\n")
#endif
