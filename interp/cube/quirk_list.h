/* Where CUBE's interpreter departs from its manual. core/catalog.h gives the format. */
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
QUIRK(CLEAR_CORE, "clear-resets-core", ALSO_MODERN,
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
