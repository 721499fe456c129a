/* In a file of its own, since a compiler that sees the values builds them, and a load is faster. */
#include "core/memory.h"

#define WORD(byte) (UINT64_C(0x0101010101010101) * (byte))
#define ROW(byte) {WORD(byte), WORD(byte), WORD(byte), WORD(byte)},
#define ROWS_4(byte) ROW(byte) ROW((byte) + 1) ROW((byte) + 2) ROW((byte) + 3)
#define ROWS_16(byte) ROWS_4(byte) ROWS_4((byte) + 4) ROWS_4((byte) + 8) ROWS_4((byte) + 12)
#define ROWS_64(byte) ROWS_16(byte) ROWS_16((byte) + 16) ROWS_16((byte) + 32) ROWS_16((byte) + 48)

_Alignas(32) const uint64_t REPEATED_BYTES[][4] = {ROWS_64(0) ROWS_64(64) ROWS_64(128)
                                                       ROWS_64(192)};
