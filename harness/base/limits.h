/* What the harness refuses to go past. docs/formats.md states each of these. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

enum {
    MEBIBYTE = 1 << 20,
    MAX_TEXT_FILE_BYTES = 16 * MEBIBYTE, /* a case file or a list of expected failures */
    MAX_REPORT_BYTES = 64 * MEBIBYTE,
    MAX_YAML_DEPTH = 32,
    MAX_YAML_NODES = 500000,
    MAX_YAML_EXPANDED_BYTES = 64 * MEBIBYTE,
    MAX_NAME_BYTES = 200,
    MAX_EXPECTATION_LINES = 500000,
    MAX_FRAMES = 10000000,
    MAX_LINE_BYTES = 16 * MEBIBYTE,
    MAX_FRAME_BYTES = 120 * MEBIBYTE,
    BASE_FRAME_ALLOWANCE = 4 * MEBIBYTE,  /* for an implementation, on top of its playfield */
    MAX_STDERR_BYTES = 64 * MEBIBYTE,     /* with nothing on standard output meanwhile */
    MAX_REFERENCE_BYTES = 512 * MEBIBYTE, /* the frames of one case from --reference */
    MAX_JOBS = 256,
};

#endif
