/* The built-in interpreter, following a run to say which rules made its frames. */
#ifndef PLAYER_WITNESS_H
#define PLAYER_WITNESS_H

#include "diagnose/why.h"
#include "suite/case.h"
#include "trace/frame.h"

typedef struct Witness Witness;

/* The case must outlive it. */
Witness *witness_new(const Case *item);
void witness_free(Witness *witness);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Witness, witness_free)

/* How many cells a step looks at. It is 0 if the program cannot be run. */
uint64_t witness_cells(const Witness *witness);

/*
 * The step that made a frame: in every cell, or in one if `row` is not 0. It lives until the next
 * call, which is quickest for the next frame. NULL if the interpreter's own frame is another.
 */
const WhyStep *witness_ask(Witness *witness, const Frame *frame, uint32_t row, uint32_t column);

/* Runs a machine up to a frame, a halt or an interrupt. `printed` gets the end of its output. */
void witness_hurry(rube_machine *machine, uint64_t frame, GString *printed, size_t most);

#endif
