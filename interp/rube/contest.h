/*
 * Without the quirk moves-lose-and-copy, no move loses or doubles a thing. The rules still write as
 * they do in rube.c, but each also makes an offer. After the second pass the offers are settled,
 * later rules first: each wins unless its thing or its place is taken. A loser's writes are undone.
 */
#ifndef RUBE_CONTEST_H
#define RUBE_CONTEST_H

#include "rube/state.h"

/* Inline, since offers whose address escaped would keep the rules from holding cells in registers.
 */
FOLDED void contest_add(RubeState *state, const Offer *offers, size_t count) {
    Buffer *kept = &state->offers;
    if (kept->capacity - kept->size < count * sizeof(Offer) &&
        !buffer_reserve(kept, &state->machine->options.allocator, count * sizeof(Offer))) {
        state->is_out_of_memory = true;
        return;
    }
    Offer *items = (Offer *)kept->data;
    size_t number = kept->size / sizeof(Offer);
    kept->size += count * sizeof(Offer);
    for (const Offer *offer = offers; offer < offers + count; offer++) {
        uint32_t *latest =
            &state->latest_offers[offer->kind == OFFER_LEAVE ? RANK_LEAVE
                                                             : RANK_FIRST_RULE + offer->rule];
        items[number] = *offer;
        items[number].earlier = *latest;
        *latest = (uint32_t)++number;
    }
}

/* After the second pass, with every block's `cleared` up to date. */
void contest_settle(RubeState *state);

#endif
