/*
 * Without the quirk moves-lose-and-copy, no move loses or doubles a thing. The rules still write as
 * they do in rube.c, but each also makes an offer. After the second pass the offers are settled,
 * later rules first: each wins unless its thing or its place is taken. A loser's writes are undone.
 */
#include "rube/events.h"
#include "rube/rules/conditions.h"

/* From the weakest offer to the strongest: to stay, to leave the area, and each rule's moves. */
enum { RANK_STAY, RANK_LEAVE_AREA, RANK_FIRST_RULE, RANK_COUNT = RANK_FIRST_RULE + RULE_COUNT };

typedef struct {
    Offer offer;
    ptrdiff_t index; /* the cell that it is made for */
    size_t earlier;  /* the entry before it of the same rank, counted from 1; or 0 */
    Cell value;
} Entry;

struct Contest {
    RubeState *state;
    Buffer entries;
    size_t latest[RANK_COUNT];
    Buffer taken; /* a bit for each thing that has gone somewhere, and each place that is filled */
};

Contest *contest_new(RubeState *state) {
    Contest *contest = memory_new(&state->machine->options.allocator, 1, sizeof *contest);
    if (contest)
        contest->state = state;
    return contest;
}

void contest_free(Contest *contest) {
    const rube_allocator *allocator = &contest->state->machine->options.allocator;
    buffer_free(&contest->entries, allocator);
    buffer_free(&contest->taken, allocator);
    memory_free(allocator, contest);
}

void contest_begin(Contest *contest) {
    contest->entries.size = 0;
    memset(contest->latest, 0, sizeof contest->latest);
}

static ptrdiff_t other_end(const Grid *grid, const Entry *entry) {
    return entry->index + entry->offer.other.down * grid->stride + entry->offer.other.right;
}

void contest_offer(Contest *contest, Offer offer, const Cell *cells, uint64_t lanes,
                   const Cell *values) {
    const Grid *grid = &contest->state->grid;
    for (; lanes != 0; lanes &= lanes - 1) {
        int lane = __builtin_ctzll(lanes);
        Entry entry = {.offer = offer, .index = cells + lane - grid->now, .value = values[lane]};
        if (!grid_is_inside(grid, entry.index))
            continue;
        size_t rank = RANK_FIRST_RULE + offer.rule;
        if (offer.kind == OFFER_LEAVE)
            rank = grid_is_inside(grid, other_end(grid, &entry)) ? RANK_STAY : RANK_LEAVE_AREA;
        entry.earlier = contest->latest[rank];
        if (buffer_append(&contest->entries, &contest->state->machine->options.allocator, &entry,
                          sizeof entry))
            contest->latest[rank] = contest->entries.size / sizeof entry;
        else
            contest->state->is_out_of_memory = true;
    }
}

static bool is_taken(const Contest *contest, ptrdiff_t index) {
    return index >= 0 && contest->taken.data[index / 8] >> index % 8 & 1;
}

static void take(Contest *contest, ptrdiff_t index) {
    assert(index >= 0 && !is_taken(contest, index));
    contest->taken.data[index / 8] |= (uint8_t)(1 << index % 8);
}

static bool is_cleared(const Grid *grid, ptrdiff_t index) {
    return (grid->blocks[index / BLOCK_CELLS].cleared & bit_at(index)) != 0;
}

/* Being destroyed is also somewhere to go, and it comes before every move. */
static bool are_free(const Contest *contest, ptrdiff_t first, ptrdiff_t step, ptrdiff_t count) {
    for (ptrdiff_t index = first; count > 0; count--, index += step)
        if (is_taken(contest, index) || is_cleared(&contest->state->grid, index))
            return false;
    return true;
}

/* Returns whether that changed the new frame. */
static bool write_cell(Grid *grid, ptrdiff_t index, Cell cell) {
    if (grid->next[index] == cell || is_cleared(grid, index))
        return false;
    grid->next[index] = cell;
    grid_mark_changed(grid, index);
    if (cell != grid->now[index])
        note_symbol(grid, index, cell);
    return true;
}

static void correct(RubeState *state, Offer offer, ptrdiff_t index, Cell cell, ptrdiff_t cause) {
    Rule rule = cell == state->grid.now[index] ? RULE_LOSER_WAITS : offer.rule;
    if (machine_has_rule(state->machine, rule) && write_cell(&state->grid, index, cell) &&
        state->machine->observer)
        events_report_move(state, rule, index, cause, offer.count == 1);
}

/* A dozer that turns stays, even if it also drives on: that is how a turn signal makes a copy. */
static bool has_turned(const Grid *grid, ptrdiff_t index) {
    Lanes before = lanes_of(grid->now[index]);
    return mask_any(holds_dozer(before)) && grid->next[index] == turned(before)[0];
}

static void settle_arrival(Contest *contest, const Entry *entry) {
    RubeState *state = contest->state;
    const Grid *grid = &state->grid;
    Offer offer = entry->offer;
    ptrdiff_t to = entry->index, from = other_end(grid, entry), step = from - to;
    ptrdiff_t count = grid->now[from] == EMPTY ? 0 : offer.count;
    if (is_taken(contest, to))
        return;
    if (!are_free(contest, from, step, count)) {
        correct(state, offer, to, grid->now[to], from);
        return;
    }
    take(contest, to);
    correct(state, offer, to, entry->value, from);
    for (ptrdiff_t index = from; count > 0; count--, index += step) {
        take(contest, index);
        if (!has_turned(grid, index))
            correct(state, offer, index, EMPTY, to);
    }
    /* Taking the swinch keeps its flip from being undone. It may serve both sides at once. */
    ptrdiff_t swinch = from - offer.other.right / 2;
    if (offer.kind == OFFER_ARRIVE_BY_SWINCH && !is_taken(contest, swinch))
        take(contest, swinch);
}

static void settle_push(Contest *contest, const Entry *entry) {
    RubeState *state = contest->state;
    Grid *grid = &state->grid;
    ptrdiff_t dozer = entry->index, way = entry->offer.other.right, count = entry->offer.count;
    ptrdiff_t end = dozer + way * count;
    if (is_taken(contest, end) || !are_free(contest, dozer, way, count))
        return;
    ptrdiff_t last = grid_is_inside(grid, end) || grid_keeps_outside(state, end) ? end : end - way;
    for (ptrdiff_t index = dozer; index != last + way; index += way) {
        take(contest, index);
        write_cell(grid, index, index == dozer ? EMPTY : grid->now[index - way]);
        if (state->machine->observer && !is_cleared(grid, index))
            events_report_load(state, RUBE_EVENT_WRITE, entry->offer.rule, index, grid->next[index],
                               dozer, end);
    }
}

static void settle_leaving(Contest *contest, const Entry *entry, bool leaves_area) {
    const Grid *grid = &contest->state->grid;
    ptrdiff_t index = entry->index;
    if (is_taken(contest, index) || has_turned(grid, index))
        return;
    take(contest, index);
    if (!leaves_area)
        correct(contest->state, entry->offer, index, grid->now[index], other_end(grid, entry));
}

/* A block in which everything was undone has not changed after all. */
static void forget_undone_changes(Grid *grid) {
    for (ptrdiff_t group = 0; group < grid->group_count; group++)
        for (uint64_t bits = grid->groups[group].changed; bits != 0; bits &= bits - 1) {
            ptrdiff_t block = group * GROUP_BLOCKS + __builtin_ctzll(bits),
                      first = block * BLOCK_CELLS;
            if (memcmp(grid->now + first, grid->next + first, BLOCK_CELLS) == 0)
                grid->groups[group].changed &= ~bit_at(block);
        }
}

void contest_settle(Contest *contest) {
    RubeState *state = contest->state;
    Grid *grid = &state->grid;
    size_t size = (size_t)(grid->block_count + 1) * BLOCK_CELLS / 8;
    if (!buffer_reserve(&contest->taken, &state->machine->options.allocator, size))
        state->is_out_of_memory = true;
    if (state->is_out_of_memory)
        return;
    memset(contest->taken.data, 0, size);
    const Entry *entries = (const Entry *)contest->entries.data;
    for (size_t rank = RANK_COUNT; rank-- > 0;)
        for (size_t number = contest->latest[rank]; number != 0;
             number = entries[number - 1].earlier) {
            const Entry *entry = &entries[number - 1];
            if (entry->offer.kind == OFFER_LEAVE) {
                settle_leaving(contest, entry, rank == RANK_LEAVE_AREA);
                continue;
            }
            (entry->offer.kind == OFFER_PUSH ? settle_push : settle_arrival)(contest, entry);
            /* The offer must be made again, even if nothing changes within reach. */
            ptrdiff_t block = entry->index / BLOCK_CELLS;
            grid->groups[block / GROUP_BLOCKS].awake |= bit_at(block);
        }
    forget_undone_changes(grid);
}
