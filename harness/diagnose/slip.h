/* The slips in writing a trace that make every program fail, whatever its rules do. */
#ifndef DIAGNOSE_SLIP_H
#define DIAGNOSE_SLIP_H

#include "trace/log.h"

typedef enum {
    SLIP_NONE,
    SLIP_LAST_FRAME_MISSING,
    SLIP_FRAMES_AHEAD,
    SLIP_FRAMES_BEHIND,
    SLIP_OUTPUT_EARLY,
    SLIP_OUTPUT_LATE,
    SLIP_OUTPUT_REPEATED,
    SLIP_SHIFTED,
    SLIP_TRANSPOSED,
    SLIP_COUNT,
} SlipKind;

typedef struct {
    SlipKind kind;
    int32_t down, right; /* how far a shifted grid has moved */
} Slip;

/* The slip that turns the expected frames into the actual ones, if they leave no doubt of it. */
Slip slip_find(const FrameLog *expected, const FrameLog *actual);

/* The frames are what that slip would give, though they may be too few to prove it. */
bool slip_fits(Slip slip, const FrameLog *expected, const FrameLog *actual);

const char *slip_name(SlipKind kind);

/* What went wrong and what is right, in a sentence or two. Free it with g_free. */
char *slip_describe(Slip slip);

#endif
