/*
 * Why a frame is as it is: one observed step, with what its rules did filed by cell.
 *
 *     g_autoptr(WhyStep) step = why_step(machine);
 *     WhyCell cell = why_cell(step, row, column);
 *     if (cell.decided)
 *         puts(language->rules[cell.decided->rule].name);
 *
 * No rule makes frame 0. An observed step is some hundreds of times slower than a plain one.
 */
#ifndef REPLAY_WHY_H
#define REPLAY_WHY_H

#include "adapters/builtin.h"

typedef struct WhyStep WhyStep;

/* Events in the order that they happened. They live as long as their step. */
typedef struct {
    const rube_event *items;
    size_t count;
} WhyEvents;

typedef struct {
    const rube_event *decided; /* the last write, or NULL if the cell kept what it held */
    WhyEvents overridden;      /* the writes before that one */
    WhyEvents prints;
    WhyEvents near_misses; /* only of a cell that was watched */
} WhyCell;

/* Runs a machine up to a frame, a halt or an interrupt. `printed` gets the end of its output. */
rube_status why_run_to(rube_machine *machine, uint64_t frame, GString *printed, size_t most);

/* A machine at that frame of a case, its output dropped. Halting before it is an error. */
rube_machine *why_replay(const Case *test_case, uint64_t frame, GError **error);

/*
 * Takes one step and keeps what happened in every cell. Returns NULL, leaving the machine as it
 * was, if it has halted or the step fails. What the step printed is left to be taken.
 */
WhyStep *why_step(rube_machine *machine);

/* The same, with one cell's near misses as well. */
WhyStep *why_step_watching(rube_machine *machine, int32_t row, int32_t column);

/*
 * The same, keeping only one cell's events and its near misses, besides the prints and the rules
 * that show in no cell. It needs little memory, however large the playfield.
 */
WhyStep *why_step_at(rube_machine *machine, int32_t row, int32_t column);

void why_step_free(WhyStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WhyStep, why_step_free)

/* Row 0, column 0 holds the rules that show in no cell. The step may be NULL. */
WhyCell why_cell(const WhyStep *step, int32_t row, int32_t column);

/* Every event, by cell in reading order. The step may be NULL. */
WhyEvents why_events(const WhyStep *step);

/* "belt-right: a crate on ...", for a rule or a quirk. Free it with g_free. */
char *why_caption(const char *name, const char *meaning);

#endif
