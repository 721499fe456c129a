/* The sweep on 32 lanes, chosen at run time where the processor has AVX2. */
#include "rube/warehouse.h"

#ifdef __x86_64__
#define LANE_COUNT 32
#include "rube/sweep.h"

rube_status warehouse_sweep_avx2(Warehouse *warehouse, uint64_t steps) {
    return sweep(warehouse, steps);
}
#endif
