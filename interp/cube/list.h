/* Every rule and quirk of CUBE, each listed once. core/catalog.h gives the format. */

#ifdef SYMBOLS
SYMBOLS("UFRLBD", "face turn", MOVER, 0, "Turns a face a quarter clockwise.")
SYMBOLS("ufrlbd", "wide turn", MOVER, 0, "Turns a face and the slice behind it.")
SYMBOLS("MES", "slice turn", MOVER, 0, "Turns a middle slice.")
SYMBOLS("'", "prime", MOVER, 0, "Reverses the turn before it.")
SYMBOLS("*", "load", CARRIER, 0, "Spreads each data cell over its face's bit cells.")
SYMBOLS("=", "save", CARRIER, 0, "Gathers each face's bit cells into its data cell.")
SYMBOLS("X", "execute", MACHINE, 0, "Works out AND, OR and NOT on three faces.")
SYMBOLS("C", "clear", DESTROYER, 0, "Sets the cube's cells to 0.")
SYMBOLS("0123456", "plane prefix", CRATE, 0, "Names the planes for the next command.")
SYMBOLS("I", "input", PORT, 0, "Reads a value into the up data cell.")
SYMBOLS("P", "print", PORT, 0, "Prints the down data cell.")
SYMBOLS("!+-pm", "core command", MACHINE, 0, "Sets the core, or adds to it or takes from it.")
SYMBOLS("()", "loop bracket", STRUCTURE, 0, "Repeats what is inside while the core is not 0.")
SYMBOLS("[]", "move", STRUCTURE, 0, "Goes to the next cube inwards or outwards.")
SYMBOLS("{}", "send", CARRIER, 0, "Copies the data cells to the next cube inwards or outwards.")
#endif

#ifdef RULE /* the turns come first; a command is known by the first rule that needs it */
RULE(TURN_UP, "turn-up", "U", "U turns the up face a quarter clockwise, and U' anticlockwise.")
RULE(TURN_FRONT, "turn-front", "F",
     "F turns the front face a quarter clockwise, and F' anticlockwise.")
RULE(TURN_RIGHT, "turn-right", "R",
     "R turns the right face a quarter clockwise, and R' anticlockwise.")
RULE(TURN_LEFT, "turn-left", "L",
     "L turns the left face a quarter clockwise, and L' anticlockwise.")
RULE(TURN_BACK, "turn-back", "B",
     "B turns the back face a quarter clockwise, and B' anticlockwise.")
RULE(TURN_DOWN, "turn-down", "D",
     "D turns the down face a quarter clockwise, and D' anticlockwise.")
RULE(TURN_WIDE, "turn-wide", "ufrlbd",
     "A lower-case face letter turns that face and the slice behind it against the far face.")
RULE(TURN_SLICE, "turn-slice", "MES",
     "M, E and S turn a middle slice against the faces beside it, the way L, D and F turn.")
RULE(LOAD, "load", "*", "* spreads each data cell's bits over the bit cells around it.")
RULE(SAVE, "save", "=", "= gathers each face's bit cells into its data cell.")
RULE(STATIC_ONE, "static-one", "", "The front data cell holds 1, whatever is saved or cleared.")
RULE(AND, "execute-and", "X", "X stores in the right data cell its AND with that face's bits.")
RULE(OR, "execute-or", "X", "X stores in the left data cell its OR with that face's bits.")
RULE(NOT, "execute-not", "X", "X stores in the back data cell the NOT of that face's bits.")
RULE(CLEAR, "clear", "C", "C sets the current cube's cells to 0.")
RULE(PREFIX, "plane-prefix", "0123456",
     "A digit from 0 to 6 takes a step, and names the planes for the next command.")
RULE(INPUT, "input", "I", "I reads a value into the up data cell.")
RULE(PRINT, "print", "P", "P prints the down data cell as a character.")
RULE(CORE_SET, "core-set", "!", "! copies the up data cell to the core.")
RULE(CORE_ADD, "core-add", "+", "+ adds the up data cell to the core.")
RULE(CORE_SUBTRACT, "core-subtract", "-", "- subtracts the up data cell from the core.")
RULE(CORE_INCREMENT, "core-increment", "p", "p adds 1 to the core.")
RULE(CORE_DECREMENT, "core-decrement", "m", "m subtracts 1 from the core.")
RULE(LOOP_ENTER, "loop-enter", "(", "( goes on to the next command if the core is not 0.")
RULE(LOOP_SKIP, "loop-skip", "(", "( goes to the command after its ) if the core is 0.")
RULE(LOOP_REPEAT, "loop-repeat", ")", ") goes to the command after its ( if the core is not 0.")
RULE(LOOP_LEAVE, "loop-leave", ")", ") goes on to the next command if the core is 0.")
RULE(MOVE_IN, "move-in", "[", "[ makes the next cube inwards the current one.")
RULE(MOVE_OUT, "move-out", "]", "] makes the next cube outwards the current one.")
RULE(SEND_IN, "send-in", "{", "{ copies the six data cells to the next cube inwards.")
RULE(SEND_OUT, "send-out", "}", "} copies the six data cells to the next cube outwards.")
#endif

#ifdef QUIRK /* where the original departs from its manual */
QUIRK(RAW_SOURCE, "raw-source", LEGACY_ONLY,
      "The file is read as UTF-8 with no cleaning, so a byte-order mark is its first character and "
      "bad UTF-8 is undefined.",
      "\xef\xbb\xbfp)")
QUIRK(UNMATCHED_OPEN, "unmatched-open-ends", LEGACY_ONLY,
      "A ( with no partner is no error, and skips to the end of the program.", "(p")
QUIRK(UNMATCHED_CLOSE, "unmatched-close-restarts", LEGACY_ONLY,
      "A ) with no partner is no error, and goes back to the file's second character.", "pp)")
QUIRK(CORE_WIDTH, "core-changes-width", LEGACY_ONLY,
      "The core is not 32 bits wide: from a ! to the next m, p or C it wraps as a byte, and "
      "otherwise it never wraps.",
      "*R=!--")
QUIRK(FLOATS, "clear-makes-floats", LEGACY_ONLY,
      "After C a cube's data cells are floats: input and the core no longer wrap as bytes, and *, "
      "X and a character P are undefined there.",
      "C*")
QUIRK(INPUT_CRASHES, "missing-input-crashes", LEGACY_ONLY,
      "An I that meets an empty line or the end of the input is undefined.", "*R=III")
QUIRK(UTF8_OUTPUT, "utf8-output", LEGACY_ONLY,
      "P prints a value from 128 as a two-byte UTF-8 character, not as one byte.", "X*RD'=P")
QUIRK(INPUT_BY_LINE, "input-by-line", ALSO_MODERN,
      "I takes a whole line and keeps the code of its first UTF-8 character, instead of reading a "
      "number.",
      "*R=II")
QUIRK(CLEAR_CORE, "clear-resets-core", EVERY_DIALECT,
      "C sets the core to 0 as well as the six planes.", "pC")
QUIRK(PREFIX_IGNORED, "prefixes-ignored", ALSO_MODERN,
      "A plane prefix selects nothing: *, =, X and C always act on every plane.", "2*")
QUIRK(NOT_ALONE, "not-ignores-own-value", ALSO_MODERN,
      "NOT looks at the bit cells alone, instead of at their OR with its data cell.", "XX")
QUIRK(WIDE_TURN, "wide-turns-far-face", ALSO_MODERN,
      "A lower-case turn leaves its two layers in place, and is the opposite face's turn.", "*u")
QUIRK(SLICE_TURN, "slice-turns-outer-faces", ALSO_MODERN,
      "M, E and S leave their slice in place, and turn the two faces beside it the other way.",
      "*M")
#endif
