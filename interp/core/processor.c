#include "core/processor.h"

int lanes_available(const rube_options *options) {
    uint32_t most = options->max_lanes ? options->max_lanes : UINT32_MAX;
#ifdef __x86_64__
    if (most >= 32 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2"))
        return most >= 64 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")
                   ? 64
                   : 32;
#endif
    return most >= 16 ? 16 : 1;
}

/* Not in a header, since a compiler that sees the values builds them, and a load is faster. */
#define WORD(byte) (UINT64_C(0x0101010101010101) * (byte))
#define ROW(byte) {WORD(byte), WORD(byte), WORD(byte), WORD(byte)},
#define ROWS_4(byte) ROW(byte) ROW((byte) + 1) ROW((byte) + 2) ROW((byte) + 3)
#define ROWS_16(byte) ROWS_4(byte) ROWS_4((byte) + 4) ROWS_4((byte) + 8) ROWS_4((byte) + 12)
#define ROWS_64(byte) ROWS_16(byte) ROWS_16((byte) + 16) ROWS_16((byte) + 32) ROWS_16((byte) + 48)

_Alignas(32) const uint64_t REPEATED_BYTES[][4] = {ROWS_64(0) ROWS_64(64) ROWS_64(128)
                                                       ROWS_64(192)};
