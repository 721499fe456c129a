/*
 * Where Klickenklacker departs from its manual, and the accidents of its loader and edges.
 * core/catalog.h gives the format.
 */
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
