/*
 * Runs the clauses, with or without a fault. Each cell of a new frame is worked out by itself and
 * only when it is asked for, so trying a fault at one cell costs no more than that cell.
 */
#ifndef EXHAUSTIVE_RUBE_STEP_H
#define EXHAUSTIVE_RUBE_STEP_H

#include "base/text.h"
#include "fault.h"

typedef struct {
    int width, last_row; /* the area is columns 0 to `width`, and rows 0 to `last_row` */
    int frame;           /* the number of cells[0] */
    char cells[EARLY_STEPS + 1][BUFFER];
    uint32_t known[EARLY_STEPS + 1][BUFFER]; /* a later cell holds while this is `version` */
    uint32_t version;
} Playfield;

/* One step of a playfield: the one that reads the frame `ahead` frames after the present one. */
typedef struct {
    Playfield *playfield;
    int ahead;
} Step;

typedef struct {
    int failures;           /* of the clause's tests, counted up to two */
    int failed;             /* the last test that did */
    int lengths[MAX_LOADS]; /* of each load that it follows, without the first crate */
    int runner;             /* the address of the cell being run */
    bool applies;
} Match;

void playfield_clear(Playfield *playfield, int width, int last_row);
void playfield_load(Playfield *playfield, Text source);
void playfield_set(Playfield *playfield, int cell, char symbol);
void playfield_advance(Playfield *playfield);
bool playfield_shows(const Playfield *playfield, int cell);
bool playfield_runs(const Playfield *playfield, int cell);

/*
 * Rows or columns between one side of the area and the place where a cell is last run. Full rows
 * have no right side: ROW.
 */
int playfield_distance(const Playfield *playfield, int cell, Side side);

void step_work_out(Step step, int cell);

/* The symbol that the step reads in a cell. */
static inline char step_read(Step step, int cell) {
    if (cell < 0 || cell >= BUFFER)
        return ' ';
    if (step.ahead > 0 && step.playfield->known[step.ahead][cell] != step.playfield->version)
        step_work_out(step, cell);
    return step.playfield->cells[step.ahead][cell];
}

/* The unbroken line of crates that starts next to a cell. */
int step_count_crates(Step step, int cell, Side side);

Match step_match(Step step, const Clause *clause, int cell);

/* The clause whose write to the cell is the last, or NULL. */
const Clause *step_decider(Step step, int cell);

/* The fault changes what a trace shows of this cell after the step, or what the cell prints. */
bool step_shows_fault(Step step, const Fault *fault, int cell);

#endif
