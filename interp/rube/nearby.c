/*
 * Keeps track of which families of rules can matter to each block. Marks are only ever added, so a
 * block may run rules that it no longer needs, but never skips one that it does.
 */
#include "rube/warehouse.h"

/* The rows, relative to a symbol, in which its rules write. They reach one column either side. */
typedef struct {
    uint32_t family;
    int8_t top, bottom;
} Influence;

static const Influence INFLUENCES[SUPPORT_BIT] = {
    ['('] = {NEAR_DOZERS, -1, 1},
    [')'] = {NEAR_DOZERS, -1, 1},
    ['>'] = {NEAR_BELTS, -1, -1},
    ['<'] = {NEAR_BELTS, -1, -1},
    ['W'] = {NEAR_WINCHES_UP, -1, 1},
    ['M'] = {NEAR_WINCHES_DOWN, -1, 1},
    ['V'] = {NEAR_SWINCHES, -1, 1},
    ['A'] = {NEAR_SWINCHES, -1, 1},
    ['+'] = {NEAR_PACKERS, 1, 1},
    ['-'] = {NEAR_PACKERS, 1, 1},
    ['K'] = {NEAR_GATES, 1, 1},
    [':'] = {NEAR_REPLICATORS, 1, 1},
    [';'] = {NEAR_CRATE_REPLICATORS, 1, 1},
    ['.'] = {NEAR_CRATE_REPLICATORS, -1, -1},
    ['/'] = {NEAR_RAMPS, -1, 0},
    ['\\'] = {NEAR_RAMPS, -1, 0},
    [','] = {NEAR_SIGNALS, 1, 1},
    ['O'] = {NEAR_PRINTERS, -2, 0},
    ['*'] = {NEAR_CRUMBLE_WALLS, 0, 0},
    ['C'] = {NEAR_CRATE_KILLERS, -1, 1},
    ['F'] = {NEAR_FURNACES, -1, 1},
};

static void mark(Floor *floor, ptrdiff_t index, uint32_t family) {
    if (index >= 0 && index < floor->block_count * BLOCK_CELLS)
        floor->blocks[index / BLOCK_CELLS].nearby |= family;
}

void warehouse_note_symbol(Warehouse *warehouse, ptrdiff_t index, Cell cell) {
    if (cell == cell_of('~'))
        warehouse->everywhere |= NEAR_WATER;
    Influence influence = INFLUENCES[cell & ~SUPPORT_BIT];
    if (influence.family == 0)
        return;
    Floor *floor = &warehouse->floor;
    if (influence.family == NEAR_DOZERS) {
        floor->blocks[index / BLOCK_CELLS].driven |= bit_at(index);
        mark(floor, index, NEAR_OWN_DOZERS);
    }
    for (ptrdiff_t rows = (ptrdiff_t)influence.top; rows <= influence.bottom; rows++) {
        mark(floor, index + rows * floor->stride - 1, influence.family);
        mark(floor, index + rows * floor->stride + 1, influence.family);
    }
}

void warehouse_note_all_symbols(Warehouse *warehouse) {
    const Floor *floor = &warehouse->floor;
    for (ptrdiff_t index = 0; index < floor->block_count * BLOCK_CELLS; index++)
        if (floor->now[index] != EMPTY)
            warehouse_note_symbol(warehouse, index, floor->now[index]);
}
