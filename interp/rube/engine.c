/* RUBE as the rest of the library sees it. */
#include "rube/engine.h"

#include "rube/warehouse.h"

#define TEN_TIMES(text) text text text text text text text text text text
#define EIGHTY_WIDE TEN_TIMES("========")
#define SEVENTY_NINE_WIDE TEN_TIMES("=======") "========="
#define FIFTY_ROWS TEN_TIMES("\n\n\n\n\n")

enum { LEGACY_ONLY, ALSO_MODERN, EVERY_DIALECT };

static const rube_rule RULES[] = {
#define RULE(id, name, meaning) {name, meaning},
#include "rube/rule_list.h"
#undef RULE
};

static const rube_quirk QUIRKS[] = {
#define QUIRK(id, name, dialects, meaning, example) \
    {name, meaning, example, (dialects) != LEGACY_ONLY, (dialects) == EVERY_DIALECT},
#include "rube/quirk_list.h"
#undef QUIRK
};

static Stepper *widest_stepper(uint32_t max_lanes) {
    uint32_t lanes = max_lanes ? max_lanes : UINT32_MAX;
#ifdef __x86_64__
    if (lanes >= 64 && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("bmi2"))
        return warehouse_sweep_avx512;
    if (lanes >= 32 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
        return warehouse_sweep_avx2;
#endif
    return lanes >= 16 ? warehouse_sweep_portable : warehouse_walk;
}

static rube_status hire_crew(Warehouse *warehouse) {
    const rube_options *options = &warehouse->machine->options;
    ptrdiff_t useful = warehouse->floor.block_count / BLOCKS_WORTH_A_THREAD;
    uint32_t size = useful < options->max_threads ? (uint32_t)useful : options->max_threads;
    if (size < 2 || !warehouse->stock_rules)
        return RUBE_OK;
    warehouse->crew = crew_new(&options->allocator, size);
    return warehouse->crew ? RUBE_OK : RUBE_NO_MEMORY;
}

static rube_status load(rube_machine *machine, rube_bytes source, rube_error *error) {
    Warehouse *warehouse = memory_new(&machine->options.allocator, 1, sizeof *warehouse);
    if (!warehouse)
        return RUBE_NO_MEMORY;
    machine->state = warehouse;
    warehouse->machine = machine;
    warehouse->stepper = widest_stepper(machine->options.max_lanes);
    /* The quirks before this one in the list are about the file and the edges. */
    rube_quirk_set off = ~machine->options.quirks & (bit_at(QUIRK_COUNT) - 1);
    warehouse->stock_rules = off >> QUIRK_FIRST_STEP_DROPS_DOZERS == 0;
    rube_status status = warehouse_load(warehouse, source, error);
    return status == RUBE_OK ? hire_crew(warehouse) : status;
}

static rube_status run(rube_machine *machine, uint64_t steps) {
    Warehouse *warehouse = machine->state;
    Stepper *stepper = machine->observer ? warehouse_walk : warehouse->stepper;
    while (steps > 0) {
        uint64_t start = machine->frame;
        rube_status status = warehouse_make_room(warehouse);
        if (status == RUBE_OK)
            status = stepper(warehouse, steps);
        if (status != RUBE_OK) {
            /* The half-made frame must be made again in full. */
            floor_wake_all(&warehouse->floor);
            return status;
        }
        steps -= machine->frame - start;
    }
    return RUBE_OK;
}

static void read_row(const rube_machine *machine, uint32_t row, char *cells) {
    const Floor *floor = &((const Warehouse *)machine->state)->floor;
    const Cell *first = floor->now + floor->margin + (ptrdiff_t)row * floor->stride;
    for (uint32_t column = 0; column < machine->width; column++)
        cells[column] = symbol_of(first[column]);
}

static void release(rube_machine *machine) {
    Warehouse *warehouse = machine->state;
    crew_free(&machine->options.allocator, warehouse->crew);
    floor_free(warehouse, &warehouse->floor);
    buffer_free(&warehouse->ports, &machine->options.allocator);
    buffer_free(&warehouse->sorted_ports, &machine->options.allocator);
    memory_free(&machine->options.allocator, warehouse);
}

const Engine WAREHOUSE_ENGINE = {
    .info = {.name = "rube",
             .title = "RUBE",
             .original = "rube.c 1.6",
             .extension = ".rub",
             .is_grid = true,
             .rules = RULES,
             .rule_count = RULE_COUNT,
             .quirks = QUIRKS,
             .quirk_count = QUIRK_COUNT},
    .load = load,
    .run = run,
    .read_row = read_row,
    .release = release,
    .generate = warehouse_generate,
};
