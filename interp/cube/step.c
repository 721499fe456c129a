/* What each command does. A command that can fail does so before it changes anything. */
#include "cube/state.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

/* Each rule notes what it writes and reads, and `explain` shows just that. */
typedef struct {
    rube_machine *machine;
    CubeState *state;
    const Command *command;
    Effects *effects; /* NULL while every rule is on and nothing observes */
} Step;

static const Cells NO_CELLS = {0}, CORE = {.core = true};
static const Cells ALL_BITS = {.bits = ALL_FACES}, ALL_DATA = {.data = ALL_FACES};

static bool has_rule(Step step, Rule rule) {
    return !step.effects || machine_has_rule(step.machine, rule);
}

static void note(Step step, Rule rule, Cells written, Cells read) {
    if (!step.effects)
        return;
    assert(step.effects->count < COUNT_OF(step.effects->writes));
    step.effects->writes[step.effects->count++] = (Write){rule, written, read};
}

static uint64_t turned(const TurnTable *table, uint64_t bits) {
    return (table->image[0][face_value(bits, 0)] | table->image[1][face_value(bits, 1)]) |
           (table->image[2][face_value(bits, 2)] | table->image[3][face_value(bits, 3)]) |
           (table->image[4][face_value(bits, 4)] | table->image[5][face_value(bits, 5)]);
}

static void write_bits(Step step, uint64_t values, uint64_t planes, Cells read) {
    Cube *cube = step.state->cube;
    cube->bits = (cube->bits & ~planes) | (values & planes);
    note(step, step.command->rule, (Cells){.bits = planes}, read);
}

static void write_data(Step step, Rule rule, uint64_t values, uint64_t planes, Cells read) {
    Cube *cube = step.state->cube;
    if ((planes & face_mask(STATIC_FACE)) && has_rule(step, RULE_STATIC_ONE)) {
        planes &= ~face_mask(STATIC_FACE);
        note(step, RULE_STATIC_ONE, (Cells){.data = face_mask(STATIC_FACE)}, NO_CELLS);
    }
    if (!planes || !has_rule(step, rule))
        return;
    cube->data = (cube->data & ~planes) | (values & planes);
    if (planes & face_mask(INPUT_FACE))
        cube->input_excess = 0;
    note(step, rule, (Cells){.data = planes}, read);
}

static void write_core(Step step, int64_t value, Cells read) {
    Cube *cube = step.state->cube;
    bool is_wide = machine_has_quirk(step.machine, QUIRK_CORE_WIDTH);
    cube->core = cube->has_byte_core ? (uint8_t)value : is_wide ? value : (int32_t)value;
    note(step, step.command->rule, CORE, read);
}

/* The cells that *, =, X or C acts on. */
static uint64_t planes_of(Step step) {
    bool has_prefix = step.command->face != EVERY_FACE && has_rule(step, RULE_PREFIX);
    return has_prefix ? face_mask(step.command->face) : ALL_FACES;
}

static bool crashes_on_floats(Step step) {
    if (step.state->cube->has_floats)
        machine_leave_defined(step.machine,
                              "the original crashes on *, X or P in a cube that C has "
                              "cleared; here the command does nothing");
    return step.state->cube->has_floats;
}

static void execute(Step step, const Cube *cube, uint64_t planes) {
    uint64_t both = cube->data & cube->bits, either = cube->data | cube->bits;
    Cells all = {ALL_FACES, ALL_FACES, false};
    write_data(step, RULE_AND, both, planes & face_mask(AND_FACE), all);
    write_data(step, RULE_OR, either, planes & face_mask(OR_FACE), all);
    if (machine_has_quirk(step.machine, QUIRK_NOT_ALONE))
        write_data(step, RULE_NOT, ~cube->bits, planes & face_mask(NOT_FACE), ALL_BITS);
    else
        write_data(step, RULE_NOT, ~either, planes & face_mask(NOT_FACE), all);
}

static void clear(Step step, Cube *cube, uint64_t planes) {
    write_bits(step, 0, planes, NO_CELLS);
    write_data(step, RULE_CLEAR, 0, planes, NO_CELLS);
    cube->has_byte_core = false;
    if (planes != ALL_FACES)
        return;
    cube->has_floats = machine_has_quirk(step.machine, QUIRK_FLOATS);
    if (machine_has_quirk(step.machine, QUIRK_CLEAR_CORE))
        write_core(step, 0, NO_CELLS);
}

static void keep_excess(Cube *cube, uint32_t input) {
    cube->input_excess = cube->has_floats ? (uint16_t)(input >> FACE_BITS) : 0;
}

static rube_status input(Step step, Cube *cube) {
    uint32_t value = data_cell(cube, INPUT_FACE);
    rube_status status = cube_read_input(step.machine, &value);
    if (status != RUBE_OK)
        return status;
    write_data(step, RULE_INPUT, on_face(INPUT_FACE, (uint8_t)value), face_mask(INPUT_FACE),
               NO_CELLS);
    keep_excess(cube, value);
    step.state->inputs++;
    return RUBE_OK;
}

static rube_status print(Step step, rube_machine *machine, const CubeState *state) {
    enum { LONGEST = sizeof "255 " };
    Buffer *output = &machine->output;
    if (!buffer_reserve(output, &machine->options.allocator, LONGEST))
        return RUBE_NO_MEMORY;
    uint8_t value = face_value(state->cube->data, OUTPUT_FACE);
    if (state->prints_numbers) {
        output->size +=
            (size_t)snprintf((char *)output->data + output->size, LONGEST, "%3" PRIu8 " ", value);
    } else if (value >= 0x80 && machine_has_quirk(machine, QUIRK_UTF8_OUTPUT)) {
        output->data[output->size++] = (uint8_t)(0xc0 | value >> 6);
        output->data[output->size++] = (uint8_t)(0x80 | (value & 0x3f));
    } else {
        output->data[output->size++] = value;
    }
    note(step, RULE_PRINT, NO_CELLS, (Cells){.data = face_mask(OUTPUT_FACE)});
    return RUBE_OK;
}

static Cube *cube_at(const CubeState *state, int32_t depth) {
    return depth >= 0 ? (Cube *)state->inner.data + depth
                      : (Cube *)state->outer.data + (-1 - depth);
}

rube_status cube_reach(rube_machine *machine, int32_t depth, Cube **cube) {
    CubeState *state = machine->state;
    Buffer *side = depth >= 0 ? &state->inner : &state->outer;
    size_t index = (size_t)(depth >= 0 ? depth : -1 - depth);
    if (index == side->size / sizeof(Cube)) {
        if (depth > RUBE_CUBE_MAX_DEPTH || depth < -RUBE_CUBE_MAX_DEPTH)
            return RUBE_TOO_LARGE;
        Cube fresh = fresh_cube();
        if (!buffer_append(side, &machine->options.allocator, &fresh, sizeof fresh))
            return RUBE_NO_MEMORY;
        state->cube = cube_at(state, state->depth); /* its array may have moved */
    }
    *cube = cube_at(state, depth);
    return RUBE_OK;
}

static rube_status move(Step step, CubeState *state, int32_t way) {
    rube_status status = cube_reach(step.machine, state->depth + way, &state->cube);
    if (status != RUBE_OK)
        return status;
    state->depth += way;
    /* The new cube was in no earlier frame, so nothing that it shows was read from one. */
    note(step, step.command->rule, (Cells){ALL_FACES, ALL_FACES, true}, NO_CELLS);
    return RUBE_OK;
}

static rube_status send(Step step, const CubeState *state, int32_t way) {
    Cube *neighbour;
    rube_status status = cube_reach(step.machine, state->depth + way, &neighbour);
    if (status != RUBE_OK)
        return status;
    neighbour->data = state->cube->data;
    keep_excess(neighbour, data_cell(state->cube, INPUT_FACE));
    note(step, step.command->rule, NO_CELLS, ALL_DATA);
    return RUBE_OK;
}

/* `next` arrives naming the command after this one. */
static rube_status run_command(Step step, uint32_t *next) {
    CubeState *state = step.state;
    Cube *cube = state->cube;
    const Cells input_cell = {.data = face_mask(INPUT_FACE)},
                with_core = {0, input_cell.data, true};
    Rule rule = step.command->rule;
    if (!has_rule(step, deciding_rule(step.command, cube)) && rule != RULE_AND)
        return RUBE_OK;
    switch (rule) {
    case RULE_LOAD:
        if (!crashes_on_floats(step))
            write_bits(step, cube->data, planes_of(step), ALL_DATA);
        break;
    case RULE_SAVE:
        write_data(step, rule, cube->bits, planes_of(step), ALL_BITS);
        break;
    case RULE_AND:
        if (!crashes_on_floats(step))
            execute(step, cube, planes_of(step));
        break;
    case RULE_CLEAR:
        clear(step, cube, planes_of(step));
        break;
    case RULE_PREFIX:
        note(step, rule, NO_CELLS, NO_CELLS);
        break;
    case RULE_INPUT:
        return input(step, cube);
    case RULE_PRINT:
        return !state->prints_numbers && crashes_on_floats(step) ? RUBE_OK
                                                                 : print(step, step.machine, state);
    case RULE_CORE_SET:
        cube->has_byte_core =
            machine_has_quirk(step.machine, QUIRK_CORE_WIDTH) && !cube->has_floats;
        write_core(step, data_cell(cube, INPUT_FACE), input_cell);
        break;
    case RULE_CORE_ADD:
        write_core(step, cube->core + data_cell(cube, INPUT_FACE), with_core);
        break;
    case RULE_CORE_SUBTRACT:
        write_core(step, cube->core - data_cell(cube, INPUT_FACE), with_core);
        break;
    case RULE_CORE_INCREMENT:
    case RULE_CORE_DECREMENT:
        cube->has_byte_core = false;
        write_core(step, cube->core + (rule == RULE_CORE_INCREMENT ? 1 : -1), CORE);
        break;
    case RULE_LOOP_ENTER:
    case RULE_LOOP_REPEAT:
        rule = deciding_rule(step.command, cube);
        if (rule == RULE_LOOP_SKIP || rule == RULE_LOOP_REPEAT)
            *next = step.command->link;
        note(step, rule, NO_CELLS, CORE);
        break;
    case RULE_MOVE_IN:
    case RULE_MOVE_OUT:
        return move(step, state, rule == RULE_MOVE_IN ? 1 : -1);
    case RULE_SEND_IN:
    case RULE_SEND_OUT:
        return send(step, state, rule == RULE_SEND_IN ? 1 : -1);
    default:
        cube->bits = turned(state->program.tables[step.command->link], cube->bits);
        note(step, rule, ALL_BITS, ALL_BITS);
    }
    return RUBE_OK;
}

/* A ) that jumps to itself. In frame 1 it may follow a command that did change something. */
static bool is_stuck(const rube_machine *machine, const CubeState *state) {
    const Command *command = &state->program.commands[state->next];
    return command->rule == RULE_LOOP_REPEAT && command->link == state->next &&
           state->cube->core != 0 && machine->frame > 1 &&
           machine_has_rule(machine, RULE_LOOP_REPEAT);
}

static rube_status take_steps(rube_machine *machine, uint64_t steps, Effects *effects) {
    CubeState *state = machine->state;
    const Command *commands = state->program.commands;
    uint32_t here = state->next, count = state->program.count;
    uint64_t left = steps;
    rube_status status = RUBE_OK;
    for (; left > 0 && here < count; left--) {
        uint32_t next = here + 1;
        status = run_command((Step){machine, state, &commands[here], effects}, &next);
        if (status != RUBE_OK)
            break;
        here = next;
    }
    state->next = here;
    machine->frame += steps - left;
    machine->halted = here == count;
    machine->still = !machine->halted && is_stuck(machine, state);
    return status;
}

/* Flattened, so that the notes cost nothing. */
__attribute__((flatten)) rube_status cube_take_steps(rube_machine *machine, uint64_t steps) {
    return take_steps(machine, steps, NULL);
}

rube_status cube_take_step(rube_machine *machine, Effects *effects) {
    return take_steps(machine, 1, effects);
}
