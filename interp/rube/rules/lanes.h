/*
 * A rule runs on cells that lie side by side, one in each lane. `Lanes` holds a symbol for each,
 * and a `Mask` a truth value, which takes & | and ~. There is one lane, unless fast/lanes.h has
 * been included first and supplied the same for more.
 */
#ifndef RUBE_RULES_LANES_H
#define RUBE_RULES_LANES_H

#include "rube/rules/symbols.h"

#include <string.h>

#ifndef LANE_COUNT
#define LANE_COUNT 1
#define LANEWISE static inline

typedef Cell Lanes __attribute__((vector_size(1)));
typedef int8_t Mask __attribute__((vector_size(1)));

LANEWISE Lanes lanes_of(Cell cell) {
    return (Lanes){cell};
}

LANEWISE Lanes lanes_choose(Mask mask, Lanes if_set, Lanes otherwise) {
    return mask[0] ? if_set : otherwise;
}

LANEWISE uint64_t mask_bits(Mask mask) {
    return mask[0] != 0;
}
#endif

#if LANE_COUNT < 64
LANEWISE Mask lanes_equal(Lanes one, Lanes other) {
    return (Mask)(one == other);
}

LANEWISE Mask lanes_less_signed(Lanes one, Lanes other) {
    return (Mask)((Mask)one < (Mask)other);
}
#endif

LANEWISE Lanes lanes_load(const Cell *cells) {
    Lanes lanes;
    memcpy(&lanes, cells, sizeof lanes);
    return lanes;
}

LANEWISE Mask mask_all(bool truth) {
    return truth ? ~(Mask){0} : (Mask){0};
}

LANEWISE bool mask_any(Mask mask) {
    return mask_bits(mask) != 0;
}

#endif
