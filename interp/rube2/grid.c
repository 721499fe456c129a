/* The memory of the grid that rules/state.h describes. */
#include "rube2/rules/state.h"

enum { BORDER = 4, SPARE_LINKS = 16 };

static bool allocate(Rube2State *state, const rube_allocator *allocator) {
    Set **sets[] = {&state->running,      &state->machines,      &state->early,
                    &state->resting,      &state->carried,       &state->held,
                    &state->claimed,      &state->reported_made, &state->reported_vacant,
                    &state->steered_early};
    /* The last block has cells below it too. Each plane starts a line of the cache. */
    size_t cells = (state->block_count + block_of(state->stride) + 1) * BLOCK_CELLS;
    state->running = memory_new(allocator, COUNT_OF(sets) * (state->block_count + 1), sizeof(Set));
    state->planes = memory_new(allocator, 3 * cells + state->block_count + BLOCK_CELLS, 1);
    state->rare = memory_new(allocator, cells, sizeof(Cell));
    state->chain = memory_new(allocator, state->chain_size, sizeof(Link));
    if (!state->running || !state->planes || !state->rare || !state->chain)
        return false;
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        *sets[i] = state->running + i * (state->block_count + 1);
        (*sets[i])[state->block_count] = 1; /* stops find_block */
    }
    state->symbols = state->planes + -(uintptr_t)state->planes % BLOCK_CELLS;
    state->flags = state->symbols + cells;
    state->next = state->flags + cells;
    state->awake = state->next + cells;

    if (has_quirk(state, QUIRK_MACHINES_IN_TURN) && has_quirk(state, QUIRK_TRANSFERS_FIRST) &&
        has_quirk(state, QUIRK_GHOST_CRATES))
        return true;
    /* The machines of one block look up to two rows up and three down. */
    while (state->before_mask < 5 * state->stride + 3 * (Index)BLOCK_CELLS)
        state->before_mask = 2 * state->before_mask + 1;
    state->before = memory_new(allocator, (size_t)state->before_mask + 1, 2);
    return state->before != NULL;
}

rube_status rube2_grid_new(rube_machine *machine) {
    const rube_allocator *allocator = &machine->options.allocator;
    Rube2State *state = machine->state = memory_new(allocator, 1, sizeof *state);
    if (!state)
        return RUBE_NO_MEMORY;
    Index width = (Index)machine->width, height = (Index)machine->height;
    state->machine = machine;
    state->quirks = machine->options.quirks;
    state->stride = width + (has_quirk(state, QUIRK_MARGIN) ? BORDER : 1);
    state->block_count = (size_t)(state->stride * (height + BORDER)) / BLOCK_CELLS + 2;
    /* A push goes along or up, and perhaps down after that, but never turns back again. */
    state->chain_size = (size_t)(state->stride + 2 * (height + BORDER)) + SPARE_LINKS;
    if (!allocate(state, allocator))
        return RUBE_NO_MEMORY;

    Index dead = has_quirk(state, QUIRK_DEAD_EDGE);
    for (Index row = 0; row <= height + 1; row++) {
        memset(state->symbols + index_of(state, row, 0), ' ', (size_t)width + 2);
        if (row >= 1 && row <= height - dead)
            set_put_all(state->running, index_of(state, row, 1),
                        index_of(state, row, width + 1 - dead), true);
    }
    return RUBE_OK;
}

void rube2_grid_copy(const Rube2State *state, Rube2State *copy) {
    memcpy(copy->symbols, state->symbols,
           (size_t)(state->awake - state->symbols) + state->block_count);
    memcpy(copy->machines, state->machines, state->block_count * sizeof(Set));
    for (Index at = 0; at < start_of(state->block_count); at++)
        if (state->next[at] == RARE)
            copy->rare[at] = state->rare[at];
    copy->printers = state->printers;
    copy->readers = state->readers;
    copy->reader_turn = state->reader_turn;
    copy->printed = state->printed;
    copy->has_strays = state->has_strays;
    copy->has_loose_fixtures = state->has_loose_fixtures;
    copy->has_started = state->has_started;
}

void rube2_grid_free(rube_machine *machine) {
    Rube2State *state = machine->state;
    void *blocks[] = {state->running, state->planes,  state->rare, state->chain,
                      state->before,  state->origins, state};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        memory_free(&machine->options.allocator, blocks[i]);
}
