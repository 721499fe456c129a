/*
 * Every quirk of RUBE. The legacy dialect has them all.
 * The includer defines QUIRK(id, name, dialects, meaning, example).
 */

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
      EIGHTY_WIDE "\n=\n")
QUIRK(FIFTY_ROWS, "fifty-rows", LEGACY_ONLY, "The loader stops after 50 rows.", FIFTY_ROWS "=\n")

/* The edges. */
QUIRK(SPARE_COLUMN, "spare-column", EVERY_DIALECT,
      "The area that runs is one column wider than the longest line.", "1\n>\n")
QUIRK(SPARE_ROW, "spare-row", EVERY_DIALECT,
      "The area that runs includes the empty row after the last newline.", "1\n")
QUIRK(FLAT_ADDRESSES, "flat-addresses", LEGACY_ONLY,
      "The cell left of a row's first is the 80th of the row above.", SEVENTY_NINE_WIDE "F=\n")
QUIRK(FIRST_COLUMN_RUNS_TWICE, "first-column-runs-twice", LEGACY_ONLY,
      "With an 80-wide line loaded, the first column runs again as an 81st, and prints twice.",
      "4\n1\nO\nc\n" EIGHTY_WIDE)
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
