/* A stretch of a run, or of two side by side, held in memory for the page or the stepper. */
#ifndef PLAYER_FOOTAGE_H
#define PLAYER_FOOTAGE_H

#include "run/verdict.h"

/* How much is kept of what was printed before a frame. */
enum { FOOTAGE_PRINTED_BYTES = 2000 };

/* Where a player opens. Row 0 means no cell. */
typedef struct {
    uint64_t frame;
    uint32_t row, column;
} Focus;

typedef enum { SIDE_EXPECTED, SIDE_ACTUAL, SIDE_COUNT } Side;

typedef struct {
    const Case *item;
    const Verdict *verdict; /* NULL if there is only the expected side */
    Focus focus;            /* its frame is among those kept */
    uint64_t first, last;
    bool has_more;       /* the run goes on after the last frame kept */
    bool is_output_only; /* the actual frames have no rows */
    uint32_t width, height;
    char *undefined; /* a sentence, if the run becomes undefined by the last frame or just after */
    GPtrArray *frames[SIDE_COUNT]; /* from the first on; either side may end before the last */
    GString *earlier;              /* the end of what was printed before the first */
} Footage;

/*
 * Each keeps the frames around one: about `budget` bytes of them, but a few however large they are.
 * The case and the verdict must outlive the footage.
 */
Footage *footage_of_program(const Case *item, Focus focus, size_t budget, GError **error);
Footage *footage_of_failure(const Case *item, FrameStream *expected, const Verdict *verdict,
                            size_t budget);
void footage_free(Footage *footage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Footage, footage_free)

/* NULL if that side has no such frame, or it was not kept. */
const Frame *footage_frame(const Footage *footage, Side side, uint64_t number);

/* The end of what a side printed before a frame. The caller frees it. */
GString *footage_printed_before(const Footage *footage, Side side, uint64_t number);

/* Whether the two sides differ in what a frame prints; and whether they differ in it at all. */
bool footage_misprints(const Footage *footage, uint64_t number);
bool footage_differs(const Footage *footage, uint64_t number);

#endif
