/* Between the machines and the moves: belts and inclines steer, and the objects line up. */
#ifndef RUBE2_RANKS_H
#define RUBE2_RANKS_H

#include "rube2/rules/lanes.h"
#include "rube2/rules/state.h"

/* The rules and quirks that matter here, each as a condition. */
typedef struct {
    Lanes belt_left, belt_right, slide, carry_motive;
} Conditions;

static inline Conditions conditions_of(const Rube2State *state) {
    return (Conditions){
        mask_all(has_rule(state, RULE_BELT_LEFT)), mask_all(has_rule(state, RULE_BELT_RIGHT)),
        mask_all(has_rule(state, RULE_SLIDE) && !has_quirk(state, QUIRK_NO_SLIDING)),
        mask_all(has_quirk(state, QUIRK_BELTS_CARRY_ANYTHING))};
}

/* The flags of some cells, with the headings that the cells below give them. */
static inline Lanes steered(const Rube2State *state, const Conditions *on, Index first) {
    Lanes flags = lanes_load(state->flags + first), kinds = flags & lanes_of(KIND);
    Lanes floors = lanes_load(state->symbols + first + state->stride) &
                   is(lanes_load(state->flags + first + state->stride), STATIONARY);
    Lanes rides = is(kinds, CRATE) | (is(kinds, MOTIVE) & on->carry_motive);
    Lanes slides = is(kinds, CRATE) & on->slide;
    Lanes left = (rides & is(floors, '<') & on->belt_left) | (slides & is(floors, '/'));
    Lanes right = (rides & is(floors, '>') & on->belt_right) | (slides & is(floors, '\\'));
    return (flags & ~((left | right) & lanes_of(COURSE))) | (left & lanes_of(LEFT)) |
           (right & lanes_of(RIGHT));
}

/* For one object, whose floor is about to go. */
static inline void steer(const Rube2State *state, Index at) {
    Conditions on = conditions_of(state);
    state->flags[at] = steered(state, &on, at - at % LANE_COUNT)[at % LANE_COUNT];
    if (state->symbols[at + state->stride] == ((state->flags[at] & HEADING) == RIGHT ? '>' : '<'))
        set_add(state->steered_early, at);
}

/* The rule that gave an object its heading. */
static inline Rule heading_rule(const Rube2State *state, Index at) {
    Cell cell = cell_at(state, at);
    int heading = cell.flags & HEADING;
    uint8_t floor = state->symbols[at + state->stride];
    Rule belt = heading == RIGHT ? RULE_BELT_RIGHT : RULE_BELT_LEFT;
    if (is_kind(cell, CRATE) && (heading & SIDEWAYS))
        return is_incline(floor) ? RULE_SLIDE : belt;
    if ((floor == (heading == RIGHT ? '>' : '<') || set_has(state->steered_early, at)) &&
        has_rule(state, belt) && has_quirk(state, QUIRK_BELTS_CARRY_ANYTHING))
        return belt;
    if (!(ROLES[cell.symbol] & HEADING))
        return RULE_SINK;
    return cell.symbol == '^'   ? RULE_ROCKET
           : cell.symbol == '(' ? RULE_DOZER_RIGHT
                                : RULE_DOZER_LEFT;
}

/* The objects of a block that can take a turn. */
static inline Set mobile_in(const Rube2State *state, size_t block) {
    Set mobile = 0;
#pragma GCC unroll 4
    for (int part = 0; part < BLOCK_CELLS; part += LANE_COUNT) {
        Index first = start_of(block) + part;
        mobile |= mask_bits(lanes_bit(lanes_load(state->flags + first), MOBILE) &
                            ~is(lanes_load(state->symbols + first), ' '))
                  << part;
    }
    return mobile & state->running[block];
}

static inline void line_up_block(const Rube2State *state, const Conditions *on, size_t block) {
    Set mobile = mobile_in(state, block), late = 0, level = 0;
#pragma GCC unroll 4
    for (int part = 0; part < BLOCK_CELLS; part += LANE_COUNT) {
        Index first = start_of(block) + part;
        Lanes flags = steered(state, on, first);
        lanes_store(state->flags + first, flags);
        /* Only the top bit of a lane counts here. In the flags, that bit is FALLING. */
        Lanes falls_early = flags & mask_all(!has_quirk(state, QUIRK_CRATES_FALL_LAST));
        late |= mask_bits(lanes_bit(flags, CRATE ^ MOTIVE) & ~falls_early) << part;
        level |= mask_bits(lanes_bit(flags, SIDEWAYS) & ~flags) << part;
    }
    state->early[block] = mobile & ~late;
    state->resting[block] = mobile & late & ~level;
    state->carried[block] = mobile & late & level;
}

/* Steers every object, and notes who takes a turn in which rank. */
static inline void line_up(const Rube2State *shared) {
    const Rube2State copy = *shared, *state = &copy;
    const Conditions on = conditions_of(state);
    for (size_t block = 0; block < state->block_count; block++)
        if (state->awake[block])
            line_up_block(state, &on, block);
        else
            state->early[block] = state->resting[block] = state->carried[block] = 0;
}

/* The order in which objects move. */
typedef enum {
    RANK_VERTICAL, /* rockets, and whatever is motive and falls */
    RANK_DRIVING,  /* dozers */
    RANK_RESTING,  /* crates that fall or stay */
    RANK_CARRIED,  /* crates on belts and inclines */
} Rank;

static inline Set *waiting_in(const Rube2State *state, Rank rank) {
    return rank == RANK_CARRIED   ? state->carried
           : rank == RANK_RESTING ? state->resting
                                  : state->early;
}

/* Since it lined up, an object may have been pushed, or have lost its footing and so its rank. */
static inline bool takes_turn(Cell cell, Rank rank) {
    bool is_level = (cell.flags & (SIDEWAYS | FALLING)) == SIDEWAYS;
    return !is_blank(cell) && !(cell.flags & SPENT) &&
           is_level == (rank == RANK_DRIVING || rank == RANK_CARRIED);
}

#endif
