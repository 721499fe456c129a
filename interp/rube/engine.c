/* RUBE as the rest of the library sees it. */
#include "rube/area.h"
#include "rube/step.h"

static Stepper *stepper_for(const RubeState *state) {
    if (state->lanes == 1 || state->machine->observer || state->machine->any_class_changed)
        return step_by_cell;
#ifdef __x86_64__
    if (state->lanes > 16)
        return state->lanes == 64 ? step_by_64 : step_by_32;
#endif
    return step_by_16;
}

static rube_status start_threads(RubeState *state) {
    const rube_options *options = &state->machine->options;
    ptrdiff_t useful = state->grid.block_count / BLOCKS_WORTH_A_THREAD;
    uint32_t size = useful < options->max_threads ? (uint32_t)useful : options->max_threads;
    if (size < 2 || !has_modern_quirks(options->quirks))
        return RUBE_OK;
    state->pool = thread_pool_new(&options->allocator, size);
    return state->pool ? RUBE_OK : RUBE_NO_MEMORY;
}

static rube_status new_state(rube_machine *machine) {
    RubeState *state = memory_new(&machine->options.allocator, 1, sizeof *state);
    if (!state)
        return RUBE_NO_MEMORY;
    machine->state = state;
    state->machine = machine;
    state->lanes = lanes_available(&machine->options);
    state->has_contest = !state_has(state, QUIRK_MOVES_LOSE_AND_COPY);
    return RUBE_OK;
}

static rube_status load(rube_machine *machine, rube_bytes source, rube_error *error) {
    rube_status status = new_state(machine);
    if (status == RUBE_OK)
        status = load_playfield(machine->state, source, error);
    return status == RUBE_OK ? start_threads(machine->state) : status;
}

static rube_status copy(const rube_machine *machine, rube_machine *made) {
    const RubeState *state = machine->state;
    rube_status status = new_state(made);
    if (status != RUBE_OK)
        return status;
    RubeState *twin = made->state;
    twin->margin_is_full = state->margin_is_full;
    status = area_lay_out(twin, &state->grid, state->grid.shape);
    return status == RUBE_OK ? start_threads(twin) : status;
}

static bool same_state(const rube_machine *one, const rube_machine *other) {
    return area_same_cells(one->state, &((const RubeState *)other->state)->grid) &&
           ((one->frame == 0) == (other->frame == 0) || !first_step_differs(one->state));
}

static rube_status run(rube_machine *machine, uint64_t steps) {
    RubeState *state = machine->state;
    Stepper *stepper = stepper_for(state);
    if (machine->rules_changed)
        grid_wake_all(&state->grid);
    machine->rules_changed = false;
    while (steps > 0) {
        uint64_t start = machine->frame;
        rube_status status = area_make_room(state);
        if (status == RUBE_OK)
            status = stepper(state, machine->options.unbounded ? 1 : steps);
        if (status != RUBE_OK) {
            /* The half-made frame must be made again in full. */
            grid_wake_all(&state->grid);
            return status;
        }
        steps -= machine->frame - start;
    }
    return RUBE_OK;
}

static void read_row(const rube_machine *machine, uint32_t row, char *cells) {
    const Grid *grid = &((const RubeState *)machine->state)->grid;
    const Cell *first = grid->now + grid_index(grid, (ptrdiff_t)row, 0);
    for (uint32_t column = 0; column < machine->width; column++)
        cells[column] = symbol_of(first[column]);
}

static void write_cell(rube_machine *machine, uint32_t row, uint32_t column, char symbol) {
    Grid *grid = &((RubeState *)machine->state)->grid;
    ptrdiff_t index = grid_index(grid, (ptrdiff_t)row, (ptrdiff_t)column);
    grid->now[index] = cell_of((uint8_t)symbol);
    grid_note(grid, index, grid->now[index]);
    grid_mark_changed(grid, index);
    grid_wake_near_changes(grid);
}

static void release(rube_machine *machine) {
    RubeState *state = machine->state;
    thread_pool_free(&machine->options.allocator, state->pool);
    grid_free(&machine->options, &state->grid);
    buffer_free(&state->io_cells, &machine->options.allocator);
    buffer_free(&state->offers, &machine->options.allocator);
    buffer_free(&state->taken, &machine->options.allocator);
    buffer_free(&state->taken_blocks, &machine->options.allocator);
    memory_free(&machine->options.allocator, state);
}

const Engine RUBE1_ENGINE = {
    .info = {.name = "rube",
             .title = "RUBE",
             .original = "rube.c 1.6",
             .extension = ".rub",
             .is_grid = true,
             CATALOG_FIELDS},
    .load = load,
    .run = run,
    .read_row = read_row,
    .write_cell = write_cell,
    .copy = copy,
    .same_state = same_state,
    .release = release,
    .generate = generate_rube_program,
};
