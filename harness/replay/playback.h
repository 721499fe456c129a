/* A stretch of a run, or of two side by side, held in memory for the page or the stepper. */
#ifndef REPLAY_PLAYBACK_H
#define REPLAY_PLAYBACK_H

#include "run/verdict.h"

/* How much is kept of what was printed before a frame. */
enum { PLAYBACK_PRINTED_BYTES = 2000 };

/* Where a player opens. Row 0 means no cell. */
typedef struct {
    uint64_t frame;
    uint32_t row, column;
} Focus;

typedef enum { SIDE_EXPECTED, SIDE_ACTUAL, SIDE_COUNT } Side;

typedef struct {
    const Case *test_case;
    const Verdict *verdict; /* NULL if there is only the expected side */
    Focus focus;            /* its frame is among those kept */
    uint64_t first, last;
    bool has_more;       /* the run goes on after the last frame kept */
    bool is_output_only; /* the actual frames have no rows */
    uint32_t width, height;
    char *undefined; /* a sentence, if the run becomes undefined by the last frame or just after */
    GPtrArray *frames[SIDE_COUNT]; /* from the first on; either side may end before the last */
    GString *earlier;              /* the end of what was printed before the first */
} Playback;

/*
 * Each keeps the frames around one: about `budget` bytes of them, but a few however large they are.
 * The case and the verdict must outlive the playback.
 */
Playback *playback_of_program(const Case *test_case, Focus focus, size_t budget, GError **error);
Playback *playback_of_failure(const Case *test_case, FrameStream *expected, const Verdict *verdict,
                              size_t budget);
void playback_free(Playback *playback);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Playback, playback_free)

/* NULL if that side has no such frame, or it was not kept. */
const Frame *playback_frame(const Playback *playback, Side side, uint64_t number);

/* The end of what a side printed before a frame. The caller frees it. */
GString *playback_printed_before(const Playback *playback, Side side, uint64_t number);

/* Whether the two sides differ in what a frame prints; and whether they differ in it at all. */
bool playback_misprints(const Playback *playback, uint64_t number);
bool playback_differs(const Playback *playback, uint64_t number);

#endif
