/*
 * The state of a RUBE machine.
 *
 * The playfield is one flat array, so that a neighbour is a constant offset and any run of cells
 * can be loaded as a vector. Rows are `stride` apart, with a margin of unseen cells on each side
 * for crates that are pushed out. Where the margins would reach rube.c's 80 columns and addresses
 * are flat, there are none: the rows are joined end to end, as they are there.
 */
#ifndef RUBE_WAREHOUSE_H
#define RUBE_WAREHOUSE_H

#include "core/crew.h"
#include "core/machine.h"
#include "rube/symbols.h"

typedef enum {
#define RULE(id, name, meaning) RULE_##id,
#include "rube/rule_list.h"
#undef RULE
    RULE_COUNT
} Rule;

typedef enum {
#define QUIRK(id, name, dialects, meaning, example) QUIRK_##id,
#include "rube/quirk_list.h"
#undef QUIRK
    QUIRK_COUNT
} Quirk;

enum { ORIGINAL_WIDTH = 80, ORIGINAL_HEIGHT = 50 };
enum { BLOCK_CELLS = 64, TRACT_BLOCKS = 64, MAX_WAKE_DISTANCES = 10 };
enum { BLOCKS_WORTH_A_THREAD = 1024 };

/* Families of rules, which a block skips unless one of their symbols is within reach. */
typedef enum {
    NEAR_DOZERS = 1 << 0,
    NEAR_WATER = 1 << 1,
    NEAR_BELTS = 1 << 2,
    NEAR_WINCHES_UP = 1 << 3,
    NEAR_WINCHES_DOWN = 1 << 4,
    NEAR_SWINCHES = 1 << 5,
    NEAR_PACKERS = 1 << 6,
    NEAR_GATES = 1 << 7,
    NEAR_REPLICATORS = 1 << 8,
    NEAR_CRATE_REPLICATORS = 1 << 9,
    NEAR_RAMPS = 1 << 10,
    NEAR_SIGNALS = 1 << 11,
    NEAR_PRINTERS = 1 << 12,
    NEAR_CRUMBLE_WALLS = 1 << 13,
    NEAR_CRATE_KILLERS = 1 << 14,
    NEAR_FURNACES = 1 << 15,
    NEAR_OWN_DOZERS = 1 << 16, /* one has been in the block itself */
    NEAR_EVERYTHING = (1 << 17) - 1,
} Nearby;

/* 64 cells in a row of the flat array, one bit each. */
typedef struct {
    uint64_t inside;  /* in the area that runs */
    uint64_t pushers; /* dozers that face a load */
    uint64_t cleared; /* emptied by a rule of the second pass */
    uint64_t driven;  /* a dozer has been there, so the blocks around it know of dozers */
    uint64_t ports;   /* this and has_newcomers hold only while the block is newsworthy */
    uint32_t nearby;
    bool has_newcomers;
} Block;

/* 64 blocks, one bit each. A block that is not awake is the same in both frames. */
typedef struct {
    uint64_t awake, changed, pushing;
    uint64_t newsworthy; /* swept beside other threads, with ports or newcomers still to be noted */
} Tract;

typedef struct {
    ptrdiff_t stride, margin; /* the first cell of the area is at index `margin` */
    bool joined;              /* no margins: a row's end touches the next row's start */
    ptrdiff_t block_count, tract_count;
    ptrdiff_t wake_distances[MAX_WAKE_DISTANCES]; /* how many blocks away a change is felt */
    int wake_distance_count;

    Cell *now, *next; /* safe to read a vector from, three rows beyond either end */
    Block *blocks;
    Tract *tracts;
    void *now_memory, *next_memory;
} Floor;

typedef struct Warehouse Warehouse;

/* Takes steps as `Engine.run` does, but may stop early, with RUBE_OK. */
typedef rube_status Stepper(Warehouse *warehouse, uint64_t steps);

struct Warehouse {
    rube_machine *machine;
    ptrdiff_t width, height; /* of the area that runs; 81 wide when the first column runs twice */
    Floor floor;
    bool cramped;        /* a crate has reached the end of a margin */
    bool stock_rules;    /* every quirk that the rules consult is on */
    uint32_t everywhere; /* families of rules whose symbols roam */
    Buffer ports, sorted_ports;
    Stepper *stepper;
    Crew *crew; /* NULL unless the floor is large and threads are allowed */
};

typedef struct {
    ptrdiff_t row, column; /* from 0; outside the area in a margin */
} Position;

static inline bool warehouse_has(const Warehouse *warehouse, Quirk quirk) {
    return machine_has_quirk(warehouse->machine, quirk);
}

static inline bool warehouse_runs_twice(const Warehouse *warehouse) {
    return warehouse->width > warehouse->floor.stride;
}

static inline uint64_t bit_at(ptrdiff_t index) {
    return UINT64_C(1) << ((size_t)index % 64);
}

static inline bool floor_is_inside(const Floor *floor, ptrdiff_t index) {
    return index >= 0 && index < floor->block_count * BLOCK_CELLS &&
           (floor->blocks[(size_t)index / BLOCK_CELLS].inside & bit_at(index)) != 0;
}

static inline void floor_mark_changed(Floor *floor, ptrdiff_t index) {
    ptrdiff_t block = (ptrdiff_t)((size_t)index / BLOCK_CELLS);
    floor->tracts[(size_t)block / TRACT_BLOCKS].changed |= bit_at(block);
}

static inline void warehouse_finish_step(Warehouse *warehouse, bool changed) {
    Floor *floor = &warehouse->floor;
    Cell *made = floor->next;
    void *made_memory = floor->next_memory;
    floor->next = floor->now;
    floor->next_memory = floor->now_memory;
    floor->now = made;
    floor->now_memory = made_memory;
    warehouse->machine->still = !changed && warehouse->ports.size == 0;
    warehouse->machine->frame++;
}

/* load.c */
rube_status warehouse_load(Warehouse *warehouse, rube_bytes source, rube_error *error);

/* floor.c */
rube_status floor_build(const Warehouse *warehouse, ptrdiff_t margin, Floor *floor);
void floor_free(const Warehouse *warehouse, Floor *floor);
Position floor_position(const Floor *floor, ptrdiff_t index);
void floor_wake_all(Floor *floor);
/* Enough blocks are awake for a second thread to pay. */
bool floor_is_busy(const Floor *floor);
/* Wakes the blocks that can see a change. Returns whether there was any. */
bool floor_wake_neighbours(Floor *floor);
/* Before a step: widens cramped margins, and makes the second frame if there is none yet. */
rube_status warehouse_make_room(Warehouse *warehouse);
/* A crate is pushed to a cell outside the area. Returns whether it is kept there. */
bool warehouse_keeps_outside(Warehouse *warehouse, ptrdiff_t index);

/* nearby.c */
void warehouse_note_symbol(Warehouse *warehouse, ptrdiff_t index, Cell cell);
void warehouse_note_all_symbols(Warehouse *warehouse);

/* ports.c: a port is an O that prints or an I that reads in this step. */
bool warehouse_add_port(Warehouse *warehouse, ptrdiff_t index);
/* Serves the ports in column order, or fails having printed and read nothing. */
rube_status warehouse_serve_ports(Warehouse *warehouse);

/* walk.c: one step, cell by cell in rube.c's order, told to the observer. */
rube_status warehouse_walk(Warehouse *warehouse, uint64_t steps);

/* sweep_*.c: steps on 16, 32 and 64 lanes. */
rube_status warehouse_sweep_portable(Warehouse *warehouse, uint64_t steps);
rube_status warehouse_sweep_avx2(Warehouse *warehouse, uint64_t steps);
rube_status warehouse_sweep_avx512(Warehouse *warehouse, uint64_t steps);

/* generate.c */
void warehouse_generate(Random *random, rube_sample *sample);

#endif
