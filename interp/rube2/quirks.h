/* Where Klickenklacker departs from its manual, and the accidents of its loader and edges. */
#ifndef RUBE2_QUIRKS_H
#define RUBE2_QUIRKS_H

/* X(ID, name, whether the modern dialect has it, example, meaning). The manual one has none. */
#define RUBE2_QUIRKS(X) \
    X(RAW_ENCODING, "raw-encoding", false, "\xef\xbb\xbf=\n", \
      "Each byte of a BOM, a tab or a non-ASCII character is an object, and UTF-16 is not read.") \
    X(RAW_LINE_ENDS, "raw-line-ends", false, "(\r\n===\r\n", \
      "Only LF ends a line, and a CR is an invisible object.") \
    X(LAST_BYTE_TWICE, "last-byte-twice", false, "=", \
      "A file that does not end in a newline has its last byte loaded twice.") \
    X(FIXED_SIZES, "fixed-sizes", false, "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n=\n", \
      "The source is cut to fit the playfield, and printing 2048 bytes is undefined.") \
    X(DEAD_EDGE, "dead-edge", false, "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n=\n", \
      "The last row and column do not run, and each step erases what is in them.") \
    X(MARGIN, "margin", false, "4)\nC1\n==\n", \
      "What leaves the playfield stays just outside it for a frame, and can be in the way.") \
    X(WINCHES_SWAPPED, "winches-swapped", true, "1\nW\n", \
      "W and V move a crate down, and M and A move it up.") \
    X(RESTLESS_SWINCHES, "restless-swinches", true, "V\n", \
      "A swinch flips in every step, not only when it moves a crate.") \
    X(NIBBLES_SIDEWAYS, "nibbles-sideways", true, "4C1\n===\n", \
      "C and I use the cells to their left and right, not those above C and below I.") \
    X(NUL_IS_LOST, "nul-is-lost", true, "0C0\n===\n", "A zero byte is not printed.") \
    X(FIXTURES_BURN, "fixtures-burn", true, "F=\n", "A furnace burns stationary objects too.") \
    X(SUMS_OVERWRITE, "sums-overwrite", true, "1+2\n===\n", \
      "A packer or unpacker does not wait for room, but replaces whatever is below it.") \
    X(SUMS_INHERIT, "sums-inherit", true, "1+2\n= =\n", \
      "A crate that +, - or I makes moves for one step as what was in its cell would have.") \
    X(CAPITAL_DIGITS, "capital-digits", true, "1+B\n= =\n", \
      "A packer or unpacker takes A to F for crates worth -22 to -17, and may make punctuation.") \
    X(GATES_WEIGH_ANYTHING, "gates-weigh-anything", true, "1\nK\n", \
      "A gate compares its crate with whatever is below, even an empty cell.") \
    X(MACHINES_IN_TURN, "machines-in-turn", true, "1\n:\n\n:\n", \
      "Machines act in reading order, each on what those before it have left.") \
    X(GHOST_CRATES, "ghost-crates", true, "\nM\n1\nN\n", \
      "Until the step ends, the cell of a removed crate still counts as a crate worth -55.") \
    X(TRANSFERS_FIRST, "transfers-first", true, "(1\n=W=\n", \
      "Winches, swinches and gates act before anything moves, not last of all.") \
    X(STRAYS_SINK, "strays-sink", true, "x\n", \
      "A character that is no symbol of the language is a motive object that heads down.") \
    X(BELTS_CARRY_ANYTHING, "belts-carry-anything", true, " (\n<<<\n", \
      "A belt sets the heading of dozers and rockets too, not only of crates.") \
    X(NO_SLIDING, "no-sliding", true, " 1\n /\n", "A crate rests on an incline as on a girder.") \
    X(LEDGE_DIVE, "ledge-dive", true, "(\n=\n", \
      "What moves off a ledge goes sideways and down in one step.") \
    X(STACKS_FALL_LATE, "stacks-fall-late", true, "1\n2\n(\n====\n", \
      "What stands on something that starts to fall waits until the cell below it is empty.") \
    X(CRATES_FALL_LAST, "crates-fall-last", true, " 1\n(\n===\n", \
      "Falling crates move after the dozers, not before them.") \
    X(CLIMBS_IN_TURN, "climbs-in-turn", true, "   )\n(/==\n==\n", \
      "A climb is made in the mover's turn, not after all level moves.") \
    X(PUSH_ANYTHING, "push-anything", true, " ()\n====\n", \
      "Every mover pushes whatever is not stationary, so even a head-on collision halts nothing.") \
    X(MOVERS_LINGER, "movers-linger", true, "12\n<<<\n", \
      "What has moved is still in its old cell too: a crate blocks it, a dozer can move again.") \
    X(ARRIVALS_OVERWRITE, "arrivals-overwrite", true, "1 2\n>=<\n", \
      "Of two objects that enter one cell the later destroys the earlier, and is not held back.") \
    X(TWINS_VANISH, "twins-vanish", true, "(((\n=====\n", \
      "A mover that starts to push erases a like symbol that has just entered its cell.")

typedef enum {
#define X(id, name, in_modern, example, meaning) QUIRK_##id,
    RUBE2_QUIRKS(X)
#undef X
} Quirk;

#endif
