#include "rube/contest.h"

#include "rube/area.h"
#include "rube/events.h"
#include "rube/rules/conditions.h"

typedef struct {
    RubeState *state;
    Grid *grid;
    uint64_t *taken; /* each thing that has gone somewhere, and each place that is filled */
    uint32_t *taken_blocks;
    size_t taken_block_count;
    /* The cell that last stopped a push. Dozers in one row share a load, and so that cell. */
    ptrdiff_t obstacle;
} Contest;

static bool is_taken(const Contest *contest, ptrdiff_t index) {
    return index >= 0 && (contest->taken[(size_t)index / BLOCK_CELLS] & bit_at(index));
}

static inline void take_in(Contest *contest, size_t block, uint64_t cells) {
    assert(!(contest->taken[block] & cells));
    contest->taken_blocks[contest->taken_block_count] = (uint32_t)block;
    contest->taken_block_count += !contest->taken[block] && cells;
    contest->taken[block] |= cells;
}

static void take(Contest *contest, ptrdiff_t index) {
    assert(index >= 0);
    take_in(contest, (size_t)index / BLOCK_CELLS, bit_at(index));
}

static bool is_cleared(const Grid *grid, ptrdiff_t index) {
    return (grid->blocks[(size_t)index / BLOCK_CELLS].cleared & bit_at(index)) != 0;
}

/* Being destroyed is also somewhere to go, and it comes before every move. */
static uint64_t gone_in(const Contest *contest, size_t block) {
    return contest->taken[block] | contest->grid->blocks[block].cleared;
}

/* Counts the things that are free to move, up to `most`. */
static ptrdiff_t count_free(const Contest *contest, ptrdiff_t index, ptrdiff_t step,
                            ptrdiff_t most) {
    ptrdiff_t count = 0;
    for (; count < most && !(gone_in(contest, (size_t)index / BLOCK_CELLS) & bit_at(index));
         count++)
        index += step;
    return count;
}

/* Returns whether that changed the new frame. */
static bool write_cell(Grid *grid, ptrdiff_t index, Cell cell) {
    if (grid->next[index] == cell || is_cleared(grid, index))
        return false;
    grid->next[index] = cell;
    grid_mark_changed(grid, index);
    ptrdiff_t block = index / BLOCK_CELLS, first = block * BLOCK_CELLS;
    if (cell != grid->now[index] && needs_note(cell))
        grid_note(grid, index, cell);
    /* A block in which everything is undone has not changed after all. */
    if (cell == grid->now[index] && memcmp(grid->now + first, grid->next + first, BLOCK_CELLS) == 0)
        grid->groups[block / GROUP_BLOCKS].changed &= ~bit_at(block);
    return true;
}

static void correct(RubeState *state, const Offer *offer, ptrdiff_t index, Cell cell,
                    ptrdiff_t cause) {
    Rule rule = cell == state->grid.now[index] ? RULE_LOSER_WAITS : offer->rule;
    if (machine_has_rule(state->machine, rule) && write_cell(&state->grid, index, cell) &&
        state->machine->observer)
        events_report_move(state, rule, index, cause, offer->count == 1);
}

/* A dozer that turns stays, even if it also drives on: that is how a turn signal makes a copy. */
static bool has_turned(const Grid *grid, ptrdiff_t index) {
    Lanes before = lanes_of(grid->now[index]);
    return mask_any(holds_dozer(before)) && grid->next[index] == turned(before)[0];
}

static ptrdiff_t distance_of(const Grid *grid, const Offer *offer) {
    return offer->down * grid->shape.stride + offer->right;
}

static void settle_arrival(Contest *contest, const Offer *offer, ptrdiff_t to) {
    RubeState *state = contest->state;
    const Grid *grid = contest->grid;
    ptrdiff_t step = distance_of(grid, offer), from = to + step;
    ptrdiff_t count = grid->now[from] == EMPTY ? 0 : offer->count;
    if (is_taken(contest, to))
        return;
    if (count_free(contest, from, step, count) < count) {
        correct(state, offer, to, grid->now[to], from);
        return;
    }
    take(contest, to);
    correct(state, offer, to, offer->kind == OFFER_MAKE ? offer->value : grid->now[from], from);
    for (ptrdiff_t index = from; count > 0; count--, index += step) {
        take(contest, index);
        if (!has_turned(grid, index))
            correct(state, offer, index, EMPTY, to);
    }
    /* Taking the swinch keeps its flip from being undone. It may serve both sides at once. */
    ptrdiff_t swinch = from - offer->right / 2;
    if (offer->kind == OFFER_SWINCH && !is_taken(contest, swinch))
        take(contest, swinch);
}

/*
 * For speed only: settles at once those arrivals in a block that win, and that the rules have
 * already written rightly. Returns the others.
 */
static uint64_t settle_plain_arrivals(Contest *contest, const Offer *offer, size_t block,
                                      uint64_t cells) {
    const Grid *grid = contest->grid;
    size_t first = block * BLOCK_CELLS, from = first + (size_t)distance_of(grid, offer);
    size_t from_block = from / BLOCK_CELLS, shift = from % BLOCK_CELLS;
    if (offer->kind != OFFER_ARRIVE || from_block >= (size_t)grid->block_count - 1)
        return cells;
    uint64_t plain = cells, moves = offer->count ? UINT64_MAX : 0;
    plain &= ~(moves & (gone_in(contest, from_block) >> shift | gone_in(contest, from_block + 1)
                                                                    << 1 << (63 - shift)));
    const Cell *made = grid->next + first, *sent = grid->now + from, *left = grid->next + from;
    for (uint64_t rest = plain; rest != 0; rest &= rest - 1) {
        int lane = __builtin_ctzll(rest);
        if (((made[lane] ^ sent[lane]) | (left[lane] & moves)) != 0 || sent[lane] == EMPTY)
            plain &= ~bit_at(lane);
    }
    take_in(contest, block, plain);
    take_in(contest, from_block, (plain & moves) << shift);
    take_in(contest, from_block + 1, (plain & moves) >> 1 >> (63 - shift));
    return cells & ~plain;
}

static void settle_push(Contest *contest, const Offer *offer, ptrdiff_t dozer) {
    RubeState *state = contest->state;
    Grid *grid = contest->grid;
    ptrdiff_t way = distance_of(grid, offer), end = dozer + way * offer->count;
    ptrdiff_t free = (contest->obstacle - dozer) * way;
    if (is_taken(contest, end) || (free >= 0 && free < offer->count))
        return;
    free = count_free(contest, dozer, way, offer->count);
    if (free < offer->count) {
        contest->obstacle = dozer + way * free;
        return;
    }
    ptrdiff_t last = grid_is_inside(grid, end) || area_keeps_outside(state, end) ? end : end - way;
    for (ptrdiff_t index = dozer; index != last + way; index += way) {
        take(contest, index);
        write_cell(grid, index, index == dozer ? EMPTY : grid->now[index - way]);
        if (state->machine->observer && !is_cleared(grid, index))
            events_report_load(state, RUBE_EVENT_WRITE, offer->rule, index, grid->next[index],
                               dozer, end);
    }
}

/* What has arrived nowhere stays, unless it has left the area. Those that have come first. */
static void settle_leaving(Contest *contest, const Offer *offer, ptrdiff_t index, bool stays) {
    const Grid *grid = contest->grid;
    ptrdiff_t goal = index + distance_of(grid, offer);
    if (stays != grid_is_inside(grid, goal) || has_turned(grid, index))
        return;
    take(contest, index);
    if (stays)
        correct(contest->state, offer, index, grid->now[index], goal);
}

FOLDED void settle_rank(Contest *contest, size_t rank, bool stays) {
    Grid *grid = contest->grid;
    Offer *offers = (Offer *)contest->state->offers.data;
    uint32_t *link = &contest->state->latest_offers[rank], number = *link;
    while (number != 0) {
        Offer *offer = &offers[number - 1];
        /* Those that have nothing left to settle drop out, before the second round of leaving. */
        *link = number = offer->earlier;
        size_t index = (size_t)(offer->cells - grid->now), block = index / BLOCK_CELLS;
        if (block >= (size_t)grid->block_count)
            continue;
        uint64_t cells = offer->lanes << index % BLOCK_CELLS & grid->blocks[block].inside;
        if (rank == RANK_LEAVE) {
            cells &= ~gone_in(contest, block);
        } else if (cells != 0) {
            /* The offer must be made again, even if nothing changes within reach. */
            grid->groups[block / GROUP_BLOCKS].awake |= bit_at((ptrdiff_t)block);
            cells = settle_plain_arrivals(contest, offer, block, cells & ~contest->taken[block]);
        }
        if (cells != 0) {
            *link = (uint32_t)(offer - offers) + 1;
            link = &offer->earlier;
        }
        for (; cells != 0; cells &= cells - 1) {
            ptrdiff_t cell = (ptrdiff_t)block * BLOCK_CELLS + __builtin_ctzll(cells);
            if (rank == RANK_LEAVE)
                settle_leaving(contest, offer, cell, stays);
            else
                (offer->kind == OFFER_PUSH ? settle_push : settle_arrival)(contest, offer, cell);
        }
    }
}

/* `taken` is all 0 between steps. */
static bool reserve_taken(RubeState *state) {
    const rube_allocator *allocator = &state->machine->options.allocator;
    size_t count = (size_t)state->grid.block_count + 2, size = count * sizeof(uint64_t);
    if (state->taken.size >= size)
        return true;
    if (!buffer_reserve(&state->taken_blocks, allocator, count * sizeof(uint32_t)) ||
        !buffer_reserve(&state->taken, allocator, size - state->taken.size))
        return false;
    memset(state->taken.data, 0, state->taken.size = size);
    return true;
}

void contest_settle(RubeState *state) {
    if (!reserve_taken(state))
        state->is_out_of_memory = true;
    Contest contest = {
        state, &state->grid, (uint64_t *)state->taken.data, (uint32_t *)state->taken_blocks.data, 0,
        -1};
    if (state->is_out_of_memory)
        return;
    for (size_t rank = RANK_COUNT - 1; rank != RANK_LEAVE; rank--)
        settle_rank(&contest, rank, false);
    settle_rank(&contest, RANK_LEAVE, false);
    settle_rank(&contest, RANK_LEAVE, true);
    for (size_t i = 0; i < contest.taken_block_count; i++)
        contest.taken[contest.taken_blocks[i]] = 0;
}
