/* CUBE's place in the library. */
#include "cube/engine.h"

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
             .rules = RULES,
             .rule_count = COUNT_OF(RULES),
             .quirks = QUIRKS,
             .quirk_count = COUNT_OF(QUIRKS)},
    .load = load,
    .run = run,
    .read_row = read_row,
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
