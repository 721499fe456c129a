/*
 * Every byte, four times over. Kept out of the compiler's sight, so that it fills a vector with a
 * symbol by one load, which is faster than the way it builds a constant.
 */
#include "rube/state.h"

#define REPEAT(byte) (UINT32_C(0x01010101) * (byte))
#define REPEAT_4(byte) REPEAT(byte), REPEAT((byte) + 1), REPEAT((byte) + 2), REPEAT((byte) + 3)
#define REPEAT_16(byte) \
    REPEAT_4(byte), REPEAT_4((byte) + 4), REPEAT_4((byte) + 8), REPEAT_4((byte) + 12)
#define REPEAT_64(byte) \
    REPEAT_16(byte), REPEAT_16((byte) + 16), REPEAT_16((byte) + 32), REPEAT_16((byte) + 48)

const uint32_t REPEATED_BYTES[UINT8_MAX + 1] = {REPEAT_64(0), REPEAT_64(64), REPEAT_64(128),
                                                REPEAT_64(192)};
