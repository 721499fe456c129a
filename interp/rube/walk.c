/*
 * A step taken one cell at a time, in two passes down each column from the left. This order defines
 * the language. It serves an observer, and the rare push that crosses from one row into another.
 */
#define LANE_COUNT 1
#include "rube/rules.h"

typedef void Rules(Site *site);

static Site site_at(const Warehouse *warehouse, ptrdiff_t index, Probe *probe) {
    return (Site){.cells = warehouse->floor.now + index,
                  .stride = warehouse->floor.stride,
                  .quirks = warehouse->machine->options.quirks,
                  .disabled_rules = warehouse->machine->disabled_rules,
                  .nearby = NEAR_EVERYTHING,
                  .first_step = warehouse->machine->frame == 0,
                  .probe = probe};
}

static bool is_watched(const Warehouse *warehouse, ptrdiff_t index) {
    Position position = floor_position(&warehouse->floor, index);
    return position.row + 1 == warehouse->machine->watched_row &&
           position.column + 1 == warehouse->machine->watched_column;
}

static void look_for_near_misses(Probe *probe, Rules *rules) {
    for (unsigned negated = 0; negated < probe->conditions; negated++) {
        Probe trial = {.is_trial = true, .negated = negated};
        Site site = site_at(probe->warehouse, probe->index, &trial);
        rules(&site);
        probe_report_near_miss(probe, &trial);
    }
}

static Site apply(const Warehouse *warehouse, ptrdiff_t index, Rules *rules) {
    Site site = site_at(warehouse, index, NULL);
    if (!warehouse->machine->observer) {
        rules(&site);
        return site;
    }
    Probe probe = {.warehouse = warehouse, .index = index};
    site.probe = &probe;
    rules(&site);
    site.probe = NULL;
    if (warehouse->machine->watched_row != 0 && is_watched(warehouse, index))
        look_for_near_misses(&probe, rules);
    return site;
}

static void apply_clearing(Warehouse *warehouse, ptrdiff_t index, Rules *rules) {
    if (floor_is_inside(&warehouse->floor, index) &&
        mask_any(apply(warehouse, index, rules).cleared))
        warehouse->floor.next[index] = EMPTY;
}

static Load load_before(const Warehouse *warehouse, ptrdiff_t dozer, Place way) {
    Site site = site_at(warehouse, dozer, NULL);
    if (*site.cells != cell_of(dozer_going(way)) || !mask_any(is_pusher(&site, way)))
        return (Load){0, LOAD_STUCK};
    return find_load(site, way);
}

/* A load would turn its dozer, or would move, but for the cell at its far end. */
static void look_along_load(const Warehouse *warehouse, ptrdiff_t dozer, Place way, Load load) {
    ptrdiff_t end = dozer + way.right * (load.length + 1);
    if (load.fate != LOAD_TURNS_DOZER && is_watched(warehouse, dozer))
        probe_report_load_miss(warehouse, RULE_TURN_AT_LOAD, dozer, dozer, end,
                               cell_of(dozer_going(opposite(way))));
    for (ptrdiff_t index = dozer; index != end + way.right; index += way.right)
        if (load.fate != LOAD_MOVES && is_watched(warehouse, index))
            probe_report_load_miss(warehouse, push_rule(way), index, dozer, end,
                                   index == dozer ? EMPTY
                                                  : warehouse->floor.now[index - way.right]);
}

static void turn_at_load(Warehouse *warehouse, ptrdiff_t dozer, Place way) {
    Load load = load_before(warehouse, dozer, way);
    if (load.length > 0 && warehouse->machine->watched_row != 0)
        look_along_load(warehouse, dozer, way, load);
    if (load.fate != LOAD_TURNS_DOZER)
        return;
    warehouse->floor.next[dozer] = cell_of(dozer_going(opposite(way)));
    probe_report_load(warehouse, RULE_TURN_AT_LOAD, dozer, dozer,
                      dozer + way.right * (load.length + 1));
}

/*
 * A push is made when its first crate runs, so never if that crate is outside the area. If such a
 * load leads back into the area, its last crate still arrives, as a copy.
 */
static void arrive_from_outside(Warehouse *warehouse, ptrdiff_t index, Place way) {
    Floor *floor = &warehouse->floor;
    Site site = site_at(warehouse, index, NULL);
    if (!floor->joined || !has_rule(&site, push_rule(way)) || !mask_any(is_open(&site, HERE)))
        return;
    while (mask_any(is_load(&site, opposite(way), way)))
        site.cells -= way.right;
    ptrdiff_t head = site.cells - floor->now;
    if (floor_is_inside(floor, head) || load_before(warehouse, head - way.right, way).length == 0)
        return;
    floor->next[index] = floor->now[index - way.right];
    probe_report_load(warehouse, push_rule(way), index, head - way.right, index);
}

static bool decide(Warehouse *warehouse, ptrdiff_t index, bool is_repeat) {
    Site site = apply(warehouse, index, first_pass);
    Cell cell = site.result[0];
    warehouse->floor.next[index] = cell;
    if (cell != warehouse->floor.now[index])
        warehouse_note_symbol(warehouse, index, cell);
    turn_at_load(warehouse, index, EAST);
    turn_at_load(warehouse, index, WEST);
    arrive_from_outside(warehouse, index, EAST);
    arrive_from_outside(warehouse, index, WEST);
    return !mask_any(site.ports) || is_repeat || warehouse_add_port(warehouse, index);
}

static void push_from(Warehouse *warehouse, ptrdiff_t head, Place way) {
    ptrdiff_t dozer = head - way.right;
    Load load = load_before(warehouse, dozer, way);
    if (load.fate != LOAD_MOVES)
        return;
    ptrdiff_t last = push(warehouse, dozer, way, load.length);
    for (ptrdiff_t index = dozer; index != last + way.right; index += way.right) {
        probe_report_load(warehouse, push_rule(way), index, dozer,
                          dozer + way.right * (load.length + 1));
        if (!warehouse_has(warehouse, QUIRK_PUSHES_OUTRUN_FIRE)) {
            apply_clearing(warehouse, index, printers_eat);
            apply_clearing(warehouse, index, destroy);
        }
    }
}

static void second_pass(Warehouse *warehouse, ptrdiff_t index) {
    const Floor *floor = &warehouse->floor;
    /* Crates are eaten when their printer runs, not when they do. */
    if (floor->now[index] == cell_of('O')) {
        apply_clearing(warehouse, index - floor->stride, printers_eat);
        apply_clearing(warehouse, index - 2 * floor->stride, printers_eat);
    }
    push_from(warehouse, index, WEST);
    push_from(warehouse, index, EAST);
    apply_clearing(warehouse, index, destroy);
}

rube_status warehouse_walk(Warehouse *warehouse, uint64_t steps) {
    (void)steps;
    Floor *floor = &warehouse->floor;
    size_t size = (size_t)floor->block_count * BLOCK_CELLS;
    memcpy(floor->next, floor->now, size);
    warehouse->ports.size = 0;
    for (ptrdiff_t column = 0; column < warehouse->width; column++)
        for (ptrdiff_t row = 0; row < warehouse->height; row++) {
            /* An 81st column is the first again, a row lower; only its last cell is new. */
            bool is_repeat = column == floor->stride && row < warehouse->height - 1;
            if (!decide(warehouse, floor->margin + row * floor->stride + column, is_repeat))
                return RUBE_NO_MEMORY;
        }
    for (ptrdiff_t column = 0; column < warehouse->width; column++)
        for (ptrdiff_t row = 0; row < warehouse->height; row++)
            second_pass(warehouse, floor->margin + row * floor->stride + column);

    rube_status status = warehouse->ports.size ? warehouse_serve_ports(warehouse) : RUBE_OK;
    if (status != RUBE_OK)
        return status;
    warehouse_finish_step(warehouse, memcmp(floor->next, floor->now, size) != 0);
    floor_wake_all(floor);
    return RUBE_OK;
}
