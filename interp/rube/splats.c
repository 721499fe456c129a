/*
 * Every byte, four times over. Kept out of the compiler's sight, so that it fills a vector with a
 * symbol by one load, which is faster than the way it builds a constant.
 */
#include "rube/symbols.h"

#define SPLAT(byte) (UINT32_C(0x01010101) * (byte))
#define SPLAT_4(byte) SPLAT(byte), SPLAT((byte) + 1), SPLAT((byte) + 2), SPLAT((byte) + 3)
#define SPLAT_16(byte) SPLAT_4(byte), SPLAT_4((byte) + 4), SPLAT_4((byte) + 8), SPLAT_4((byte) + 12)
#define SPLAT_64(byte) \
    SPLAT_16(byte), SPLAT_16((byte) + 16), SPLAT_16((byte) + 32), SPLAT_16((byte) + 48)

const uint32_t SPLATS[UINT8_MAX + 1] = {SPLAT_64(0), SPLAT_64(64), SPLAT_64(128), SPLAT_64(192)};
