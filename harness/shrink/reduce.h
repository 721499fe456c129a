/* Makes a case smaller in frames, cells, input and size, while it still shows a failure. */
#ifndef SHRINK_REDUCE_H
#define SHRINK_REDUCE_H

#include "compare/compare.h"
#include "suite/case.h"

/* Where a failure shows. Row 0 means in no cell. */
typedef struct {
    bool is_in_a_frame; /* false for a crash or a hang, of which nothing more is known */
    uint64_t frame;
    uint32_t row, column;
} WrongPlace;

WrongPlace wrong_place_of(const Divergence *divergence);

/* True, with its place, if the candidate shows the failure. It is then the best so far. */
typedef bool ReduceTest(void *context, const Case *candidate, WrongPlace *place);

/*
 * Returns the last candidate that the test kept, or else a copy of the case. `before` is the frame
 * before the failure, or NULL for the built-in interpreter's.
 */
Case *reduce_case(const Case *start, WrongPlace place, const Frame *before, ReduceTest *test,
                  void *context);

/* A copy of what decides a case's frames, and of its id. */
Case *reduce_copy(const Case *test_case);

#endif
