/* The first stage of a step: each machine acts, in reading order. Belts wait for ranks.h. */
#ifndef RUBE2_MACHINES_H
#define RUBE2_MACHINES_H

#include "rube2/rules/io.h"
#include "rube2/rules/ranks.h"
#include "rube2/rules/transfers.h"

static inline bool is_operand(const Rube2State *state, Cell cell) {
    return ROLES[cell.symbol] == CRATE ||
           (cell.symbol >= 'A' && cell.symbol <= 'F' && has_quirk(state, QUIRK_CAPITAL_DIGITS));
}

static inline void run_packer(Rube2State *state, Index at, Rule rule) {
    Cell left = seen(state, at - 1), right = seen(state, at + 1);
    Index below = at + state->stride;
    if (!is_operand(state, left) || !is_operand(state, right) || !has_rule(state, rule))
        return;
    if (!has_quirk(state, QUIRK_SUMS_OVERWRITE) && !has_room(state, below))
        return;
    /* The remainder is negative only with capitals. */
    int result = value_of(left) + (rule == RULE_PACK ? value_of(right) : 16 - value_of(right));
    Act act = {rule, at, WEST | EAST};
    act_use_up(state, act, at - 1);
    act_use_up(state, act, at + 1);
    act_make_crate(state, act, below, result % 16);
}

static inline void run_replicator(Rube2State *state, Index at, Rule rule) {
    Index way = rule == RULE_COPY_DOWN ? state->stride : -state->stride;
    Index from = at - way, to = at + way;
    if (!is_blank(seen(state, to)))
        return;
    if (!is_blank(seen(state, from)))
        ask_kind(state, from);
    if (sees_crate(state, from) && has_rule(state, rule) && has_room(state, to))
        act_put(state, (Act){rule, at, NORTH | SOUTH}, to, seen(state, from));
}

static inline void burn(Rube2State *state, Index furnace, Index at) {
    Cell fuel = cell_at(state, at);
    if ((is_kind(fuel, STATIONARY) && !has_quirk(state, QUIRK_FIXTURES_BURN)) ||
        !has_rule(state, RULE_BURN))
        return;
    /* A belt that comes before the furnace has had its turn. */
    if (at < furnace && is_kind(fuel, STATIONARY))
        steer(state, at - state->stride);
    act_remove(state, (Act){RULE_BURN, furnace, 0}, at);
}

static inline void run_furnace(Rube2State *state, Index at) {
    Index down = state->stride;
    const Index around[] = {-down - 1, -down, -down + 1, -1, 1, down - 1, down, down + 1};
#pragma GCC unroll 8
    for (size_t i = 0; i < COUNT_OF(around); i++)
        if (!is_blank(cell_at(state, at + around[i])))
            burn(state, at, at + around[i]);
}

static inline void run_machine(Rube2State *state, Index at, size_t *readers) {
    uint8_t symbol = state->symbols[at];
    if (symbol == ':')
        run_replicator(state, at, RULE_COPY_DOWN);
    else if (symbol == '.')
        run_replicator(state, at, RULE_COPY_UP);
    else if (symbol == '+' || symbol == '-')
        run_packer(state, at, symbol == '+' ? RULE_PACK : RULE_UNPACK);
    else if (symbol == 'F')
        run_furnace(state, at);
    else if (symbol == 'W' || symbol == 'M' || symbol == 'V' || symbol == 'A')
        run_winch(state, at);
    else if (symbol == 'K')
        run_gate(state, at);
    else if (symbol == 'N')
        print_number(state, at);
    else if (symbol == 'C')
        print_byte(state, at);
    else if (symbol == 'I')
        read_byte(state, at, (*readers)++);
    else
        set_remove(state->machines, at);
}

/* Copies into `before` what the machines of a block can see. Returns how far it has now copied. */
static inline size_t remember_rows(const Rube2State *state, size_t block, size_t copied) {
    size_t first =
        block_of(start_of(block) > 2 * state->stride ? start_of(block) - 2 * state->stride : 0);
    size_t end = block + block_of(3 * state->stride) + 2;
    for (size_t each = first > copied ? first : copied; each < end && each < state->block_count;
         each++) {
        uint8_t *symbols = state->before + (start_of(each) & state->before_mask);
        memcpy(symbols, state->symbols + start_of(each), BLOCK_CELLS);
        memcpy(symbols + state->before_mask + 1, state->flags + start_of(each), BLOCK_CELLS);
    }
    return end;
}

__attribute__((flatten)) static inline void run_machines(Rube2State *state) {
    size_t readers = 0, copied = 0;
    for (size_t block = 0; find_block(state, state->machines, &block); block++) {
        if (!ASSUME_MODERN && state->before)
            copied = remember_rows(state, block, copied);
        /* The set is read afresh, since a packer can make a machine that acts in this same step. */
        for (Set ahead = ~(Set)0, todo; (todo = state->machines[block] & ahead);) {
            ahead = todo ^ -todo;
            run_machine(state, start_of(block) + (Index)take_first(&todo), &readers);
        }
    }
    state->readers = readers;
    if (state->reader_turn >= readers)
        state->reader_turn = 0;
}

#endif
