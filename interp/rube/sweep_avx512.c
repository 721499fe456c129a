/* The sweep on 64 lanes, chosen at run time where the processor has AVX-512. */
#include "rube/warehouse.h"

#ifdef __x86_64__
#define LANE_COUNT 64
#include "rube/sweep.h"

rube_status warehouse_sweep_avx512(Warehouse *warehouse, uint64_t steps) {
    return sweep(warehouse, steps);
}
#endif
