/* The blunders in writing a trace that make every program fail, whatever its rules do. */
#ifndef COMPARE_BLUNDER_H
#define COMPARE_BLUNDER_H

#include "trace/log.h"

typedef enum {
    BLUNDER_NONE,
    BLUNDER_LAST_FRAME_MISSING,
    BLUNDER_FRAMES_AHEAD,
    BLUNDER_FRAMES_BEHIND,
    BLUNDER_OUTPUT_EARLY,
    BLUNDER_OUTPUT_LATE,
    BLUNDER_OUTPUT_REPEATED,
    BLUNDER_HALT_MISSING,
    BLUNDER_SHIFTED,
    BLUNDER_TRANSPOSED,
    BLUNDER_COUNT,
} BlunderKind;

typedef struct {
    BlunderKind kind;
    int32_t down, right; /* how far a shifted grid has moved */
} Blunder;

/* The blunder that turns the expected frames into the actual ones, if they leave no doubt of it. */
Blunder blunder_find(const FrameLog *expected, const FrameLog *actual);

/* The frames are what that blunder would give, though they may be too few to prove it. */
bool blunder_fits(Blunder blunder, const FrameLog *expected, const FrameLog *actual);

const char *blunder_name(BlunderKind kind);

/* What went wrong and what is right, in a sentence or two. Free it with g_free. */
char *blunder_describe(Blunder blunder);

#endif
