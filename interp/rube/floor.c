/* The memory under the playfield, and the margins around it. */
#include "rube/warehouse.h"

#include <string.h>

/* How far a rule looks, but for a push. With some quirks off, one looks a row further down. */
enum { REACH = 2, ROWS_REACHED = 3 };

static ptrdiff_t divide_up(ptrdiff_t count, ptrdiff_t size) {
    return (count + size - 1) / size;
}

static ptrdiff_t guard_size(const Floor *floor) {
    return (divide_up(ROWS_REACHED * floor->stride + REACH, BLOCK_CELLS) + 1) * BLOCK_CELLS;
}

/* Blocks are aligned, so that none straddles two cache lines. */
static Cell *new_frame(const Warehouse *warehouse, const Floor *floor, void **memory) {
    ptrdiff_t size = 2 * guard_size(floor) + (floor->block_count + 1) * BLOCK_CELLS;
    *memory = memory_new(&warehouse->machine->options.allocator, (size_t)size, sizeof(Cell));
    if (!*memory)
        return NULL;
    return (Cell *)*memory + -(uintptr_t)*memory % BLOCK_CELLS + guard_size(floor);
}

static void mark_inside(Floor *floor, ptrdiff_t first, ptrdiff_t count) {
    while (count > 0) {
        ptrdiff_t room = BLOCK_CELLS - first % BLOCK_CELLS, taken = count < room ? count : room;
        uint64_t bits = UINT64_MAX >> (BLOCK_CELLS - taken) << (first % BLOCK_CELLS);
        floor->blocks[first / BLOCK_CELLS].inside |= bits;
        first += taken;
        count -= taken;
    }
}

static void find_wake_distances(Floor *floor, ptrdiff_t rows_reached) {
    ptrdiff_t distance = 1;
    for (ptrdiff_t rows = 0; rows <= rows_reached; rows++) {
        ptrdiff_t nearest = (rows * floor->stride - REACH) / BLOCK_CELLS;
        ptrdiff_t furthest = divide_up(rows * floor->stride + REACH, BLOCK_CELLS);
        if (distance < nearest)
            distance = nearest;
        for (; distance <= furthest; distance++)
            floor->wake_distances[floor->wake_distance_count++] = distance;
    }
}

rube_status floor_build(const Warehouse *warehouse, ptrdiff_t margin, Floor *floor) {
    const rube_allocator *allocator = &warehouse->machine->options.allocator;
    *floor = (Floor){.stride = warehouse->width + 2 * margin, .margin = margin};
    if (warehouse_has(warehouse, QUIRK_FLAT_ADDRESSES) && floor->stride >= ORIGINAL_WIDTH &&
        warehouse->width <= ORIGINAL_WIDTH + 1)
        *floor = (Floor){.stride = ORIGINAL_WIDTH, .joined = true};
    ptrdiff_t overhang = warehouse->width > floor->stride;
    floor->block_count = divide_up(warehouse->height * floor->stride + overhang, BLOCK_CELLS);
    floor->tract_count = divide_up(floor->block_count, TRACT_BLOCKS);
    floor->now = new_frame(warehouse, floor, &floor->now_memory);
    floor->blocks = memory_new(allocator, (size_t)floor->block_count, sizeof(Block));
    floor->tracts = memory_new(allocator, (size_t)floor->tract_count, sizeof(Tract));
    if (!floor->now || !floor->blocks || !floor->tracts) {
        floor_free(warehouse, floor);
        return RUBE_NO_MEMORY;
    }
    for (ptrdiff_t row = 0; row < warehouse->height; row++)
        mark_inside(floor, floor->margin + row * floor->stride, warehouse->width);
    find_wake_distances(floor, warehouse->stock_rules ? REACH : ROWS_REACHED);
    floor_wake_all(floor);
    return RUBE_OK;
}

void floor_free(const Warehouse *warehouse, Floor *floor) {
    const rube_allocator *allocator = &warehouse->machine->options.allocator;
    memory_free(allocator, floor->now_memory);
    memory_free(allocator, floor->next_memory);
    memory_free(allocator, floor->blocks);
    memory_free(allocator, floor->tracts);
    *floor = (Floor){0};
}

Position floor_position(const Floor *floor, ptrdiff_t index) {
    ptrdiff_t row = index / floor->stride - (index % floor->stride < 0);
    return (Position){row, index - row * floor->stride - floor->margin};
}

static void forget_blocks_past_the_end(Floor *floor) {
    size_t missing = -(size_t)floor->block_count % TRACT_BLOCKS;
    floor->tracts[floor->tract_count - 1].awake &= UINT64_MAX >> missing;
}

void floor_wake_all(Floor *floor) {
    for (ptrdiff_t tract = 0; tract < floor->tract_count; tract++)
        floor->tracts[tract] = (Tract){.awake = UINT64_MAX};
    forget_blocks_past_the_end(floor);
}

bool floor_is_busy(const Floor *floor) {
    int awake = 0;
    for (ptrdiff_t tract = 0; tract < floor->tract_count; tract++)
        awake += __builtin_popcountll(floor->tracts[tract].awake);
    return awake >= 2 * BLOCKS_WORTH_A_THREAD;
}

static void wake(Floor *floor, ptrdiff_t tract, uint64_t blocks) {
    if (tract >= 0 && tract < floor->tract_count)
        floor->tracts[tract].awake |= blocks;
}

bool floor_wake_neighbours(Floor *floor) {
    bool any = false;
    for (ptrdiff_t tract = 0; tract < floor->tract_count; tract++) {
        uint64_t changed = floor->tracts[tract].changed;
        if (changed == 0)
            continue;
        any = true;
        wake(floor, tract, changed);
        for (int i = 0; i < floor->wake_distance_count; i++) {
            ptrdiff_t tracts = floor->wake_distances[i] / TRACT_BLOCKS;
            ptrdiff_t shift = floor->wake_distances[i] % TRACT_BLOCKS;
            wake(floor, tract + tracts, changed << shift);
            wake(floor, tract + tracts + 1, changed >> 1 >> (TRACT_BLOCKS - 1 - shift));
            wake(floor, tract - tracts, changed >> shift);
            wake(floor, tract - tracts - 1, changed << 1 << (TRACT_BLOCKS - 1 - shift));
        }
    }
    forget_blocks_past_the_end(floor);
    return any;
}

/* Between steps the second frame holds nothing, and a large one is better not held twice. */
static void drop_next_frame(Warehouse *warehouse) {
    Floor *floor = &warehouse->floor;
    memory_free(&warehouse->machine->options.allocator, floor->next_memory);
    floor->next = floor->next_memory = NULL;
}

static rube_status widen_margins(Warehouse *warehouse) {
    Floor *narrow = &warehouse->floor, wide;
    drop_next_frame(warehouse);
    rube_status status = floor_build(warehouse, 2 * narrow->margin, &wide);
    if (status != RUBE_OK)
        return status;
    for (ptrdiff_t row = 0; row < warehouse->height; row++)
        memcpy(wide.now + row * wide.stride + wide.margin - narrow->margin,
               narrow->now + row * narrow->stride, (size_t)narrow->stride);
    floor_free(warehouse, narrow);
    warehouse->floor = wide;
    warehouse->cramped = false;
    warehouse_note_all_symbols(warehouse);
    return RUBE_OK;
}

rube_status warehouse_make_room(Warehouse *warehouse) {
    rube_status status = warehouse->cramped ? widen_margins(warehouse) : RUBE_OK;
    Floor *floor = &warehouse->floor;
    if (status != RUBE_OK || floor->next)
        return status;
    floor->next = new_frame(warehouse, floor, &floor->next_memory);
    return floor->next ? RUBE_OK : RUBE_NO_MEMORY;
}

bool warehouse_keeps_outside(Warehouse *warehouse, ptrdiff_t index) {
    const Floor *floor = &warehouse->floor;
    /* However large its buffer, rube.c reads nothing before the start of it. */
    if (index < floor->margin) {
        if (warehouse_has(warehouse, QUIRK_FLAT_ADDRESSES))
            machine_leave_defined(warehouse->machine,
                                  "rube.c overruns its memory when a crate is "
                                  "pushed left of the very first cell; it is lost");
        return false;
    }
    if (!warehouse_has(warehouse, QUIRK_OUTSIDE_CRATES_STAY))
        return false;
    /* A crate at the end of a margin would be felt from the other end of the next row. */
    ptrdiff_t offset = index % floor->stride;
    if (!floor->joined && (offset == 0 || offset == floor->stride - 1))
        warehouse->cramped = true;
    return true;
}
