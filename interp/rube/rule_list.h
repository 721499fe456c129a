/*
 * Every rule of RUBE, in the order that they apply: a later one overwrites an earlier one.
 * Each sentence says what the rule does in the legacy dialect, or once its symbol is live.
 * The includer defines RULE(id, name, meaning).
 */

/* First pass: what arrives in an empty cell. */
RULE(CRATE_FALLS, "crate-falls", "A crate falls into the empty cell below it.")
RULE(DOZER_FALLS, "dozer-falls", "A dozer falls into the empty cell below it.")
RULE(OBJECT_FALLS, "object-falls",
     "A creature, bush, pontoon or loose supergoo falls into the empty cell below it.")
RULE(FALL_PAST_SIGNAL, "fall-past-signal",
     "A crate or dozer on a turn signal that is no surface lands in the empty cell below the "
     "signal.")
RULE(WINCH_UP_LEFT, "winch-up-left",
     "A W copies what is below and right of it to the empty cell above and left of it.")
RULE(WINCH_UP_RIGHT, "winch-up-right",
     "A W copies what is below and left of it to the empty cell above and right of it.")
RULE(SWINCH_UP_LEFT, "swinch-up-left",
     "A V lifts the crate on its right to the empty cell above and left of it.")
RULE(SWINCH_UP_RIGHT, "swinch-up-right",
     "A V lifts the crate on its left to the empty cell above and right of it.")
RULE(WINCH_DOWN_LEFT, "winch-down-left",
     "An M copies what is above and right of it to the empty cell below and left of it.")
RULE(WINCH_DOWN_RIGHT, "winch-down-right",
     "An M copies what is above and left of it to the empty cell below and right of it.")
RULE(SWINCH_DOWN_LEFT, "swinch-down-left",
     "An A lowers the crate on its right to the empty cell below and left of it.")
RULE(SWINCH_DOWN_RIGHT, "swinch-down-right",
     "An A lowers the crate on its left to the empty cell below and right of it.")
RULE(WATER_POURS, "water-pours", "Water fills the empty cell below it.")
RULE(WATER_SPREADS_RIGHT, "water-spreads-right",
     "Supported water fills the empty cell on its right.")
RULE(WATER_SPREADS_LEFT, "water-spreads-left", "Supported water fills the empty cell on its left.")
RULE(PACK_LEFT, "pack-left",
     "A + adds the crates below it and below right into the empty cell below left, modulo 16.")
RULE(PACK_RIGHT, "pack-right",
     "A + adds the crates below it and below left into the empty cell below right, modulo 16.")
RULE(UNPACK_LEFT, "unpack-left",
     "A - subtracts the crate below it from the one below right into the empty cell below "
     "left, modulo 16.")
RULE(UNPACK_RIGHT, "unpack-right",
     "A - subtracts the crate below it from the one below left into the empty cell below "
     "right, modulo 16.")
RULE(GATE_LEFT, "gate-left",
     "A crate on a K that is less than the reference below the K lands in the empty cell left "
     "of the reference.")
RULE(GATE_RIGHT, "gate-right",
     "A crate on a K that is not less than the reference below the K lands in the empty cell "
     "right of the reference.")
RULE(BELT_RIGHT, "belt-right",
     "A crate on a right-moving belt moves into the empty cell beside it.")
RULE(BELT_LEFT, "belt-left", "A crate on a left-moving belt moves into the empty cell beside it.")
RULE(REPLICATE, "replicate", "A : copies whatever is above it to the empty cell below it.")
RULE(REPLICATE_CRATE, "replicate-crate",
     "A ; copies the crate above it to the empty cell below it.")
RULE(REPLICATE_UP, "replicate-up", "A . copies the crate below it to the empty cell above it.")
RULE(DRIVE_RIGHT, "drive-right", "A supported ( drives into the empty cell on its right.")
RULE(DRIVE_LEFT, "drive-left", "A supported ) drives into the empty cell on its left.")
RULE(CLIMB_RIGHT, "climb-right",
     "A supported ( with a ramp on its right climbs into the empty cell above the ramp.")
RULE(CLIMB_LEFT, "climb-left",
     "A supported ) with a ramp on its left climbs into the empty cell above the ramp.")
RULE(PASS_DOOR, "pass-door",
     "A dozer that faces an open door comes out in the empty cell behind it.")
RULE(DOZERS_COLLIDE, "dozers-collide",
     "An empty cell with a dozer facing it from each side stays empty.")

/* First pass: what becomes of a dozer's own cell. */
RULE(DOZER_IDLES, "dozer-idles",
     "A dozer that no later rule touches keeps its place, except in the first step, when it "
     "vanishes.")
RULE(DOZER_LEAVES_RIGHT, "dozer-leaves-right",
     "A ( leaves its cell if the cell on its right is empty or holds another (.")
RULE(DOZER_LEAVES_LEFT, "dozer-leaves-left",
     "A ) leaves its cell if the cell on its left is empty or holds another ).")
RULE(DOZER_DROPS, "dozer-drops",
     "A dozer leaves its cell if the cell below is empty or holds a dozer that faces the same "
     "way.")
RULE(DOZER_LEAVES_BY_RAMP, "dozer-leaves-by-ramp",
     "A dozer leaves its cell if there is a ramp below it or on either side.")
RULE(TURN_AT_WALL, "turn-at-wall", "A dozer that faces a girder or a crumble wall turns round.")
RULE(TURN_AT_SIGNAL, "turn-at-signal",
     "A dozer with a turn signal above the cell in front of it turns round.")
RULE(DOZER_ENTERS_DOOR, "dozer-enters-door", "A dozer leaves its cell to go through an open door.")
RULE(TURN_AT_LOAD, "turn-at-load",
     "A dozer that faces a row of supported crates with a girder at its far end turns round.")

/* First pass: what becomes of a fixture. */
RULE(STAND, "stand", "Anything but a crate or a dozer stays where it is.")
RULE(PRINT_NUMBER, "print-number",
     "An O with two crates above it and a b below prints their value in decimal, then a space.")
RULE(PRINT_CHARACTER, "print-character",
     "An O with two crates above it and a c below prints their value as one byte.")
RULE(PRINTER_TURNS_SWINCH, "printer-turns-swinch", "An O with a crate beside it becomes a V.")
RULE(SWINCH_FLIPS_UP, "swinch-flips-up", "An A with a crate beside it becomes a V.")
RULE(SWINCH_FLIPS_DOWN, "swinch-flips-down", "A V with a crate beside it becomes an A.")
RULE(OBJECT_DROPS, "object-drops",
     "A creature, bush, pontoon or loose supergoo leaves its cell to fall.")

/* First pass: what becomes of a crate's own cell. */
RULE(CRATE_RESTS, "crate-rests", "A crate on a support stays where it is.")
RULE(CRATE_DROPS, "crate-drops", "A crate with no support below it leaves its cell.")
RULE(BELT_TAKES_RIGHT, "belt-takes-right",
     "A crate on a right-moving belt leaves its cell if the cell on its right is empty.")
RULE(BELT_TAKES_LEFT, "belt-takes-left",
     "A crate on a left-moving belt leaves its cell if the cell on its left is empty.")
RULE(WINCH_TAKES_UP_RIGHT, "winch-takes-up-right",
     "A crate with a W above and right of it goes once an equal crate is two up and two right.")
RULE(WINCH_TAKES_UP_LEFT, "winch-takes-up-left",
     "A crate with a W above and left of it goes once an equal crate is two up and two right, "
     "on the wrong side.")
RULE(WINCH_TAKES_DOWN_RIGHT, "winch-takes-down-right",
     "A crate with an M below and right of it goes once an equal crate is two down and two "
     "right.")
RULE(WINCH_TAKES_DOWN_LEFT, "winch-takes-down-left",
     "A crate with an M below and left of it goes once an equal crate is two down and two "
     "left.")
RULE(SWINCH_TAKES_UP, "swinch-takes-up", "A crate beside a V leaves its cell.")
RULE(SWINCH_TAKES_DOWN, "swinch-takes-down", "A crate beside an A leaves its cell.")
RULE(PACKER_TAKES_FAR, "packer-takes-far",
     "A crate beside a crate that is under a + or a - is used up.")
RULE(PACKER_TAKES_NEAR, "packer-takes-near",
     "A crate under a + or a -, with a crate beside it, is used up.")
RULE(GATE_TAKES, "gate-takes",
     "A crate resting on a K leaves its cell when it can land beside the reference.")

/* Second pass, in column order. */
RULE(WALL_CRUMBLES, "wall-crumbles",
     "A * with a dozer beside it that faces away from it disappears.")
RULE(PRINTER_EATS, "printer-eats", "An O with two crates above it uses them up.")
RULE(PUSH_LEFT, "push-left",
     "A ) pushes a row of supported crates one cell left if the cell at its far end is empty.")
RULE(PUSH_RIGHT, "push-right",
     "A ( pushes a row of supported crates one cell right if the cell at its far end is empty.")
RULE(CRATE_KILLER, "crate-killer", "A crate next to a C is destroyed.")
RULE(DOZER_KILLER, "dozer-killer", "A dozer next to a D is destroyed.")
RULE(EEL_SHOCKS, "eel-shocks", "A crate or dozer beside an eel or on top of it is destroyed.")
RULE(FURNACE_BURNS, "furnace-burns", "A cell next to an F is emptied.")
RULE(READ_INPUT, "read-input",
     "An I with a b or c below it, bumped by a dozer, reads a byte into the two empty cells "
     "above it.")
