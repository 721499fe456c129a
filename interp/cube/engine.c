/* CUBE's place in the library. */
#include "cube/dump.h"

#include <string.h>

static rube_status load(rube_machine *machine, rube_bytes source, rube_error *error) {
    CubeState *state = machine->state = memory_new(&machine->options.allocator, 1, sizeof *state);
    if (!state)
        return RUBE_NO_MEMORY;
    machine->width = DUMP_COLUMNS;
    machine->height = DUMP_ROWS;
    rube_status status = cube_program_read(machine, source, &state->program, error);
    machine->halted = state->program.count == 0;
    return status == RUBE_OK ? cube_reach(machine, 0, &state->cube) : status;
}

static rube_status run(rube_machine *machine, uint64_t steps) {
    if (!machine->observer && !machine->any_rule_disabled)
        return cube_take_steps(machine, steps);
    rube_status status = RUBE_OK;
    for (; steps > 0 && status == RUBE_OK && !machine->halted; steps--)
        status = machine->observer ? cube_take_observed_step(machine)
                                   : cube_take_step(machine, &(Effects){0});
    return status;
}

static void read_row(const rube_machine *machine, uint32_t row, char *cells) {
    const CubeState *state = machine->state;
    Dump dump;
    cube_draw_row(state->cube, row, &dump);
    memcpy(cells, dump.rows[row], DUMP_COLUMNS);
}

static rube_status copy(const rube_machine *machine, rube_machine *made) {
    const rube_allocator *allocator = &made->options.allocator;
    const CubeState *state = machine->state;
    CubeState *twin = made->state = memory_copy(allocator, state, sizeof *state);
    if (!twin)
        return RUBE_NO_MEMORY;
    twin->program = (Program){0};
    twin->inner = twin->outer = (Buffer){0};
    if (!cube_program_copy(&state->program, allocator, &twin->program) ||
        !buffer_append(&twin->inner, allocator, state->inner.data, state->inner.size) ||
        !buffer_append(&twin->outer, allocator, state->outer.data, state->outer.size))
        return RUBE_NO_MEMORY;
    return cube_reach(made, twin->depth, &twin->cube);
}

static bool same_cube(Cube one, Cube other) {
    return one.bits == other.bits && one.data == other.data && one.core == other.core &&
           one.input_excess == other.input_excess && one.has_floats == other.has_floats &&
           one.has_byte_core == other.has_byte_core;
}

static Cube cube_in(const Buffer *side, size_t index) {
    return index < side->size / sizeof(Cube) ? ((const Cube *)side->data)[index] : fresh_cube();
}

static bool same_cubes(const Buffer *one, const Buffer *other) {
    for (size_t i = (one->size > other->size ? one : other)->size / sizeof(Cube); i-- > 0;)
        if (!same_cube(cube_in(one, i), cube_in(other, i)))
            return false;
    return true;
}

static bool same_state(const rube_machine *one, const rube_machine *other) {
    const CubeState *state = one->state, *twin = other->state;
    return state->next == twin->next && state->depth == twin->depth &&
           state->is_mid_line == twin->is_mid_line && same_cube(*state->cube, *twin->cube) &&
           same_cubes(&state->inner, &twin->inner) && same_cubes(&state->outer, &twin->outer);
}

static void release(rube_machine *machine) {
    const rube_allocator *allocator = &machine->options.allocator;
    CubeState *state = machine->state;
    cube_program_free(&state->program, allocator);
    buffer_free(&state->inner, allocator);
    buffer_free(&state->outer, allocator);
    memory_free(allocator, state);
}

const Engine CUBE_ENGINE = {
    .info = {.name = "cube",
             .title = "CUBE",
             .original = "r3coder/cube e2ae2f8",
             .extension = ".cube",
             CATALOG_FIELDS},
    .load = load,
    .run = run,
    .read_row = read_row,
    .copy = copy,
    .same_state = same_state,
    .release = release,
    .generate = cube_generate,
};

bool rube_cube_inspect(const rube_machine *machine, rube_cube_view *view) {
    if (machine->engine != &CUBE_ENGINE)
        return false;
    const CubeState *state = machine->state;
    *view = (rube_cube_view){.depth = state->depth, .inputs = state->inputs};
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++)
        view->bits[face] = face_value(state->cube->bits, face);
    if (machine->halted)
        return true;
    const Command *command = &state->program.commands[state->next];
    view->next[0] = command->letter;
    view->next[1] = command->reversed ? '\'' : '\0';
    view->next_line = state->program.positions[state->next].line;
    view->next_column = state->program.positions[state->next].column;
    view->next_rule = deciding_rule(command, state->cube);
    return true;
}

bool rube_cube_print_numbers(rube_machine *machine, bool numbers) {
    if (machine->engine != &CUBE_ENGINE)
        return false;
    CubeState *state = machine->state;
    state->prints_numbers = numbers;
    return true;
}
