/* What the rules would do in a step, kept so that a contest can undo the moves that lose. */
#ifndef RUBE_RULES_OFFERS_H
#define RUBE_RULES_OFFERS_H

#include "rube/rules/symbols.h"

typedef enum {
    OFFER_LEAVE,  /* the thing here sets out for the other cell */
    OFFER_ARRIVE, /* the thing in the other cell comes here, or a copy of it if `count` is 0 */
    OFFER_SWINCH, /* the same, and the swinch between them flips */
    OFFER_MAKE,   /* `value` is made here */
    OFFER_PUSH,
} OfferKind;

/* One rule's offer, for each of some cells. */
typedef struct {
    const Cell *cells; /* in the old frame */
    uint64_t lanes;    /* a bit for each of them; they lie within one block */
    uint32_t earlier;  /* the offer before it of the same rank, counted from 1; or 0 */
    int32_t count;     /* of the things that it moves or uses up, from the other cell outwards */
    uint8_t kind, rule;
    int8_t right, down; /* to the other cell */
    Cell value;
} Offer;

/* Offers to leave are the weakest, and then those of each rule in turn. */
enum { RANK_LEAVE, RANK_FIRST_RULE, RANK_COUNT = RANK_FIRST_RULE + RULE_COUNT };

#endif
