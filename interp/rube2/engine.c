/* RUBE II as the library sees it. */
#include "core/processor.h"
#include "rube2/rules/state.h"

enum { MOST_BYTES_A_PRINTER = 2, STEPS_A_STILL_CHECK = 128 };

/* All that can fail comes before the first change. */
static rube_status prepare(rube_machine *machine, Rube2State *state) {
    if (!machine->input_ended && machine_unread_input(machine).size < state->readers)
        return RUBE_NEEDS_INPUT;
    if (is_observed(state)) {
        size_t count = state->block_count * BLOCK_CELLS;
        if (!state->origins)
            state->origins = memory_new(&machine->options.allocator, count, sizeof(int32_t));
        if (!state->origins)
            return RUBE_NO_MEMORY;
        for (size_t at = 0; at < count; at++)
            state->origins[at] = (int32_t)at;
    }
    bool has_room = buffer_reserve(&machine->output, &machine->options.allocator,
                                   MOST_BYTES_A_PRINTER * state->printers);
    return has_room ? RUBE_OK : RUBE_NO_MEMORY;
}

/*
 * No copy of the last frame is kept, to save memory. So stillness is judged by a 64-bit hash of all
 * that a step can change, hidden state included.
 */
static uint64_t hash_of(const Rube2State *state) {
    uint64_t sum = state->printed + state->fixtures_changed + state->machine->input_used;
    for (size_t block = 0; block < state->block_count; block++)
        for (size_t at = block * BLOCK_CELLS; state->awake[block] && at < (block + 1) * BLOCK_CELLS;
             at += 8) {
            uint64_t symbols, flags;
            memcpy(&symbols, state->symbols + at, sizeof symbols);
            memcpy(&flags, state->flags + at, sizeof flags);
            Random hash = {symbols + at * UINT64_C(0xd1342543de82ef95)};
            hash.state = random_next(&hash) ^ flags;
            sum += random_next(&hash);
        }
    return sum;
}

static Stepper *fastest_step(const Rube2State *state) {
    if (needs_every_rule(state) || !has_modern_quirks(state->quirks))
        return rube2_step;
#ifdef __x86_64__
    if (lanes_available(&state->machine->options) >= 32)
        return rube2_step_by_32;
#endif
    return rube2_step_by_16;
}

static void step(rube_machine *machine, Rube2State *state, Stepper *take_step, bool checks_still) {
    uint64_t before = checks_still ? hash_of(state) : 0;
    if (state->has_strays && !has_quirk(state, QUIRK_STRAYS_SINK))
        machine_leave_defined(machine, "the manual does not say what other characters do");
    if (needs_every_rule(state)) {
        set_clear(state, state->steered_early);
        set_clear(state, state->reported_made);
        set_clear(state, state->reported_vacant);
    }
    take_step(state);
    machine->still = checks_still && hash_of(state) == before;
    machine->frame++;
}

static rube_status run(rube_machine *machine, uint64_t steps) {
    Rube2State *state = machine->state;
    state->needs_every_rule = machine->observer || machine->any_rule_disabled;
    Stepper *take_step = fastest_step(state);
    rube2_start(state);
    while (steps-- > 0) {
        rube_status status = prepare(machine, state);
        if (status != RUBE_OK)
            return status;
        /* The caller sees only the last step. Before it, to notice late merely costs time. */
        step(machine, state, take_step, steps % STEPS_A_STILL_CHECK == 0);
        if (machine->still && !is_observed(state)) {
            machine->frame += steps;
            break;
        }
    }
    return RUBE_OK;
}

static void read_row(const rube_machine *machine, uint32_t row, char *cells) {
    const Rube2State *state = machine->state;
    memcpy(cells, state->symbols + index_of(state, (Index)row + 1, 1), machine->width);
}

static void write_cell(rube_machine *machine, uint32_t row, uint32_t column, char symbol) {
    Rube2State *state = machine->state;
    rube2_start(state);
    state->printers += symbol == 'N' || symbol == 'C';
    state->readers += symbol == 'I';
    state->has_strays |= symbol != ' ' && !ROLES[(uint8_t)symbol];
    rube2_put(state, index_of(state, (Index)row + 1, (Index)column + 1), (uint8_t)symbol);
}

static rube_status copy(const rube_machine *machine, rube_machine *made) {
    rube_status status = rube2_grid_new(made);
    if (status == RUBE_OK)
        rube2_grid_copy(machine->state, made->state);
    return status;
}

static bool same_state(const rube_machine *one, const rube_machine *other) {
    Rube2State *state = one->state, *twin = other->state;
    rube2_start(state);
    rube2_start(twin);
    size_t size = state->block_count * BLOCK_CELLS;
    return state->block_count == twin->block_count && state->reader_turn == twin->reader_turn &&
           memcmp(state->symbols, twin->symbols, size) == 0 &&
           memcmp(state->flags, twin->flags, size) == 0;
}

const Engine RUBE2_ENGINE = {
    .info = {.name = "rube2",
             .title = "RUBE II",
             .original = "Klickenklacker a47868a",
             .extension = ".rub",
             .is_grid = true,
             CATALOG_FIELDS},
    .load = rube2_load,
    .run = run,
    .read_row = read_row,
    .write_cell = write_cell,
    .copy = copy,
    .same_state = same_state,
    .release = rube2_grid_free,
    .generate = rube2_generate,
};
