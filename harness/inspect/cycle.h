/* Finds when a program starts to repeat, in the memory of three machines. */
#ifndef INSPECT_CYCLE_H
#define INSPECT_CYCLE_H

#include "suite/case.h"

enum { PRINTED_BYTES_KEPT = 200 };

/* What was printed over some frames: how much, and how it starts. */
typedef struct {
    uint64_t size;
    char start[PRINTED_BYTES_KEPT];
} Printed;

typedef struct {
    /* From frame `start` the whole state comes back every `period` steps. 0 if it was not seen to.
     */
    uint64_t start, period;
    uint64_t frames;    /* how many were searched */
    rube_status status; /* of the step after those, if it could not be taken */
    bool halts;
    uint64_t cells;        /* in a frame; at least 1 */
    Printed before, round; /* up to `start`, or in all the frames; and in each period */
} Cycle;

/* It finds any cycle whose first round ends within the case's frames. */
bool cycle_find(const Case *test_case, Cycle *cycle, GError **error);

Text printed_start(const Printed *printed);

#endif
