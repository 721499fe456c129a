/* Finds the first place where two runs differ. */
#ifndef COMPARE_COMPARE_H
#define COMPARE_COMPARE_H

#include "trace/log.h"

typedef enum {
    DIVERGENCE_NONE,
    DIVERGENCE_CELL,
    DIVERGENCE_OUTPUT,
    DIVERGENCE_HALT,       /* one halts at this frame, and the other does not */
    DIVERGENCE_MISSING,    /* the actual run ends before this frame */
    DIVERGENCE_EXTRA,      /* the expected run ends before this frame */
    DIVERGENCE_TRANSCRIPT, /* they agree, but not with the transcript given: see `output` */
} DivergenceKind;

typedef struct {
    DivergenceKind kind;
    uint64_t frame;
    uint32_t row, column;              /* of a cell; otherwise 0 */
    Frame *before, *expected, *actual; /* each is NULL if there is no such frame */
    guint digest; /* of the actual frames from here on, to tell one wrong answer from another */
} Divergence;

typedef struct {
    GBytes *transcript; /* all that must be printed, or NULL */
    FrameLog *log;      /* gets the actual frames, those around the divergence first; or NULL */
    bool stops_early;   /* leaves both streams at the divergence, so their endings are not known */
} CompareOptions;

/*
 * Reads both streams to their ends, but an output-only one just as far as is expected. Their
 * endings are for the caller to judge. `options` may be NULL.
 */
Divergence compare_streams(FrameStream *expected, FrameStream *actual,
                           const CompareOptions *options);

/* It is a wrong cell, output or halt. */
bool divergence_is_in_a_frame(const Divergence *divergence);

/* A copy without the frames. */
Divergence divergence_place(const Divergence *divergence);

/* The order of two places: by frame, and in one frame the cells in reading order, then the rest. */
int divergence_compare(const Divergence *one, const Divergence *other);

/* Frees its frames, and keeps its place. */
void divergence_drop_frames(Divergence *divergence);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Divergence, divergence_drop_frames)

/* Finds the first differing cell in reading order, among the rows that both frames can see. */
bool compare_find_cell(const Frame *expected, const Frame *actual, uint32_t *row, uint32_t *column);

#endif
