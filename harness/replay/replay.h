/* The built-in interpreter, following a run to say which rules made its frames. */
#ifndef REPLAY_REPLAY_H
#define REPLAY_REPLAY_H

#include "replay/why.h"
#include "suite/case.h"
#include "trace/frame.h"

typedef struct Replay Replay;

/* The case must outlive it. */
Replay *replay_new(const Case *test_case);
void replay_free(Replay *replay);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Replay, replay_free)

/* How many cells a step looks at. It is 0 if the program cannot be run. */
uint64_t replay_cells(const Replay *replay);

/*
 * The step that made a frame: in every cell, or in one if `row` is not 0. It lives until the next
 * call, which is quickest for the next frame. NULL if the interpreter's own frame is another.
 */
const WhyStep *replay_step_to(Replay *replay, const Frame *frame, uint32_t row, uint32_t column);

#endif
