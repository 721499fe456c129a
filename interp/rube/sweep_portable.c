/* The sweep on 16 lanes, which the compiler can make for any processor. */
#define LANE_COUNT 16
#include "rube/sweep.h"

rube_status warehouse_sweep_portable(Warehouse *warehouse, uint64_t steps) {
    return sweep(warehouse, steps);
}
