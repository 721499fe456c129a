/*
 * The design of the RUBE II engine. To change the language, you need only the folder rules/.
 *
 * Steps. A step has the three stages of docs/rube2.md, which rules/step.h puts in order:
 *  1. Machines change the old frame in place (machines.h, io.h, transfers.h).
 *  2. Objects line up in ranks (ranks.h) and take turns (push.h). A turn copies an object from the
 *     old frame into `next`.
 *  3. Settling makes `next` the frame, and gives each object its flags (settle.h).
 * step.c compiles the rules for any quirks, and serves an observer. fast/ compiles them again with
 * the quirks of modern as constants, for 16 and 32 lanes: cells side by side, computed at once. It
 * also repeats the commonest turns. test_rube2_properties.c holds it to the observed step.
 *
 * The grid. A frame is a flat array of symbols and one of flags. Rows and columns count from 1.
 * Around them lies a margin one cell wide, and around that a wall of zero bytes. Three invariants:
 * - Between steps, `next` holds the stationary objects of the running cells, and blanks.
 * - The arrays are cut into blocks of 64 cells, and a step visits only those that are awake. One
 *   that is not holds nothing that can move. So whatever writes a cell must wake its block.
 * - `next` has no flags, to keep a cell under 4 bytes. It holds a symbol with its FALLING bit,
 *   which is all that settling needs of most objects. For any other it holds RARE, and the whole
 *   cell is in `rare`, whose pages the system supplies only once they are written.
 *
 * Hot loops work on a `copy` of the state, whose pointers then stay in registers.
 */
#ifndef RUBE2_STATE_H
#define RUBE2_STATE_H

#include "core/machine.h"
#include "rube2/rules/set.h"
#include "rube2/rules/symbols.h"

#define CATALOG "rube2/rules/list.h"
#include "core/catalog.h"

#include <assert.h>

enum { SYMBOL_BITS = 0x7f, RARE = 0x7f, WALL = 0 };

#ifndef ASSUME_MODERN
#define ASSUME_MODERN false
#endif

/* The cells that a rule looks at, for an observer. AHEAD is the way that a level mover faces. */
typedef uint8_t Reads;
enum { FAR_NORTH = 1, NORTH = 2, WEST = 4, EAST = 8, SOUTH = 16, FAR_SOUTH = 32 };
enum { AHEAD = 64, ABOVE_AHEAD = 128 };

/* One object's part in a push. The first link of a chain is the object whose turn it is. */
typedef struct {
    int32_t from, to;
    uint8_t own_course; /* what it gets back after the push */
    uint8_t rule;
    Reads reads;
} Link;

/* The objects after `back` as far as `front`, through which a level push has just gone straight.
 */
typedef struct {
    Index back, front, step;
    Index turns_end; /* of the row whose turns are being taken */
    bool moved, has_crate;
} Repeat;

enum { MOST_REPEATS = 4 };

typedef struct {
    rube_machine *machine;
    rube_quirk_set quirks;
    bool needs_every_rule; /* it is observed, or a rule is disabled */
    Index stride;          /* from a cell to the one below it */
    size_t block_count;

    uint8_t *planes;          /* the memory of the next three, and of `awake` */
    uint8_t *symbols, *flags; /* the old frame */
    uint8_t *next;
    Cell *rare;
    uint8_t *awake; /* for each block */

    /* A ring of the rows around the acting machine as they were before the step, or NULL. */
    uint8_t *before; /* symbols, and then flags */
    Index before_mask;

    Set *running;                   /* the cells that act and move */
    Set *machines;                  /* every cell with a machine, and some that had one */
    Set *early, *resting, *carried; /* who waits for a turn: in ranks 1 and 2, in 3, and in 4 */
    Set *held;                      /* what could not move in this rank */
    Set *claimed;                   /* the cells that a move of this rank has used */
    Set *reported_made, *reported_vacant; /* what the observer has heard in this step */
    Set *steered_early; /* what a belt has turned in this step, just before it burnt */
    int32_t *origins;   /* once observed: where what is in each cell began the step, or 0 if made */
    Link *chain;
    size_t chain_size;
    Repeat repeats[MOST_REPEATS]; /* the latest of this rank */
    size_t repeat_count;
    bool has_loose_fixtures; /* a packer has made punctuation, which may move as no other does */

    size_t printers, readers; /* no fewer than there are */
    size_t reader_turn;
    uint64_t printed, fixtures_changed;
    bool has_strays, has_started;
} Rube2State;

/* The machine or mover in one cell, applying one rule. */
typedef struct {
    Rule rule;
    Index at;
    Reads reads;
} Act;

static inline bool has_quirk(const Rube2State *state, Quirk quirk) {
    return (ASSUME_MODERN && (MODERN_QUIRKS & QUIRK_BIT(quirk))) ||
           (state->quirks & QUIRK_BIT(quirk));
}

/* Whether each cell must go through the rules themselves, and through no faster copy of them. */
static inline bool needs_every_rule(const Rube2State *state) {
    return !ASSUME_MODERN && state->needs_every_rule;
}

static inline bool has_rule(const Rube2State *state, Rule rule) {
    return !needs_every_rule(state) || machine_has_rule(state->machine, rule);
}

static inline bool is_observed(const Rube2State *state) {
    return needs_every_rule(state) && state->machine->observer;
}

/* Without the margin quirk nothing stays outside, so the rows share one column between them. */
static inline Index index_of(const Rube2State *state, Index row, Index column) {
    return (row + 1) * state->stride + column + has_quirk(state, QUIRK_MARGIN);
}

static inline Index row_of(const Rube2State *state, Index at) {
    return at / state->stride - 1;
}

static inline Index column_of(const Rube2State *state, Index at) {
    return at % state->stride - has_quirk(state, QUIRK_MARGIN);
}

static inline bool is_visible(const Rube2State *state, Index at) {
    Index row = row_of(state, at), column = column_of(state, at);
    return row >= 1 && row <= (Index)state->machine->height && column >= 1 &&
           column <= (Index)state->machine->width;
}

/* False for the margin, unless a quirk keeps what goes there. */
static inline bool can_hold(const Rube2State *state, Index at) {
    return set_has(state->running, at) || has_quirk(state, QUIRK_MARGIN) || is_visible(state, at);
}

/* Where Klickenklacker never resets what it knows of a cell: from the last row and column on. */
static inline bool is_unsettled(const Rube2State *state, Index at) {
    return !set_has(state->running, at) && has_quirk(state, QUIRK_DEAD_EDGE) &&
           (row_of(state, at) >= (Index)state->machine->height ||
            column_of(state, at) >= (Index)state->machine->width);
}

/* From a cell to the next one on a course. */
static inline Index offset_of(const Rube2State *state, int course) {
    if (course == LEFT || course == RIGHT)
        return course == LEFT ? -1 : 1;
    return course == UP ? -state->stride : course == DOWN ? state->stride : 0;
}

static inline Cell cell_at(const Rube2State *state, Index at) {
    return (Cell){state->symbols[at], state->flags[at]};
}

static inline void set_cell(const Rube2State *state, Index at, Cell cell) {
    state->symbols[at] = cell.symbol;
    state->flags[at] = cell.flags;
}

static inline void set_clear(const Rube2State *state, Set *set) {
    memset(set, 0, state->block_count * sizeof *set);
}

/* Goes on to the next block with a member, if any. Each set has one beyond its last block. */
static inline bool find_block(const Rube2State *state, const Set *set, size_t *block) {
    while (!set[*block])
        ++*block;
    return *block < state->block_count;
}

static inline void wake(const Rube2State *state, Index at) {
    state->awake[block_of(at)] = true;
}

static inline uint8_t next_symbol(const Rube2State *state, Index at) {
    return state->next[at] == RARE ? state->rare[at].symbol : state->next[at] & SYMBOL_BITS;
}

static inline bool next_is_blank(const Rube2State *state, Index at) {
    return state->next[at] == ' ' || (state->next[at] == RARE && is_blank(state->rare[at]));
}

/* Whether settling can tell the rest of an object's flags from its symbol and FALLING. */
static inline bool is_usual(Cell cell) {
    int role = ROLES[cell.symbol];
    if (is_kind(cell, STATIONARY))
        return role == STATIONARY;
    return role || (cell.symbol < RARE && (cell.flags & ~(FALLING | SPENT)) == SINKING);
}

static inline void put_next(const Rube2State *state, Index at, Cell cell) {
    assert(state->next[at] != WALL || set_has(state->running, at));
    wake(state, at);
    if (is_usual(cell) && set_has(state->running, at)) {
        state->next[at] = cell.symbol | (cell.flags & FALLING);
    } else {
        state->next[at] = RARE;
        state->rare[at] = cell;
    }
}

/* grid.c, load.c, generate.c */
rube_status rube2_grid_new(rube_machine *machine);
void rube2_grid_copy(const Rube2State *state, Rube2State *copy);
void rube2_grid_free(rube_machine *machine);
rube_status rube2_load(rube_machine *machine, rube_bytes source, rube_error *error);
void rube2_generate(Random *random, rube_sample *sample);

/* step.c, fast/step_*.c. Loading sets only the symbols, while the source still takes memory. */
typedef void Stepper(Rube2State *state);
void rube2_start(Rube2State *state); /* sets the rest, unless it has already */
void rube2_put(const Rube2State *state, Index at, uint8_t symbol);
void rube2_step(Rube2State *state);
void rube2_step_by_16(Rube2State *state);
void rube2_step_by_32(Rube2State *state);

/* events.c, only while is_observed. The symbol is about to be put in `at`. */
void rube2_report(const Rube2State *state, Act act, rube_event_kind kind, Index at, uint8_t symbol);
void rube2_report_link(const Rube2State *state, const Link *link, Index at, uint8_t symbol);

static inline void report(const Rube2State *state, Act act, Index at, uint8_t symbol) {
    if (is_observed(state))
        rube2_report(state, act, RUBE_EVENT_WRITE, at, symbol);
}

#endif
