/* What the rules ask of neighbouring cells at once. */
#ifndef RUBE2_LANES_H
#define RUBE2_LANES_H

#ifndef LANE_COUNT
#define LANE_COUNT 16
#endif

#include "core/lanes.h"

LANEWISE Mask is(Lanes lanes, uint8_t byte) {
    return lanes_equal(lanes, lanes_of(byte));
}

/* Shifts the range to the least signed values, so that one comparison tests both of its ends. */
LANEWISE Mask lanes_between(Lanes lanes, uint8_t low, uint8_t high) {
    return lanes_less_signed(lanes + lanes_of((uint8_t)(0x80 - low)),
                             lanes_of((uint8_t)(0x80 + high - low + 1)));
}

LANEWISE Mask lanes_with_crates(Lanes symbols) {
    return lanes_between(symbols, '0', '9') | lanes_between(symbols, 'a', 'f');
}

/* Moves one bit of each lane to the top, for mask_bits. The others become noise. */
LANEWISE Lanes lanes_bit(Lanes lanes, unsigned bit) {
    typedef uint16_t Pairs __attribute__((vector_size(LANE_COUNT)));
    return (Lanes)((Pairs)lanes << (7 - __builtin_ctz(bit)));
}

#endif
