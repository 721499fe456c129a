/* What each command does. A command that can fail does so before it changes anything. */
#include "cube/state.h"

#include <inttypes.h>
#include <stdio.h>

static uint64_t turned(const TurnTable *table, uint64_t bits) {
    return (table->image[0][face_value(bits, 0)] | table->image[1][face_value(bits, 1)]) |
           (table->image[2][face_value(bits, 2)] | table->image[3][face_value(bits, 3)]) |
           (table->image[4][face_value(bits, 4)] | table->image[5][face_value(bits, 5)]);
}

static uint64_t merged(uint64_t old, uint64_t fresh, uint64_t planes) {
    return (old & ~planes) | (fresh & planes);
}

/* No write reaches the static cell. */
static void write_data(Cube *cube, uint64_t values, uint64_t planes) {
    cube->data = merged(cube->data, values, planes & ~face_mask(STATIC_FACE));
    if (planes & face_mask(INPUT_FACE))
        cube->input_excess = 0;
}

static void write_input(Cube *cube, uint32_t value) {
    write_data(cube, on_face(INPUT_FACE, (uint8_t)value), face_mask(INPUT_FACE));
    cube->input_excess = cube->has_floats ? (uint16_t)(value >> FACE_BITS) : 0;
}

bool cube_trips_on_floats(const State *state, const Command *command) {
    return state->cube->has_floats && (command->rule == RULE_LOAD || command->rule == RULE_AND ||
                                       (command->rule == RULE_PRINT && !state->prints_numbers));
}

static bool crashes(rube_machine *machine, const Command *command) {
    if (!cube_trips_on_floats(machine->state, command))
        return false;
    machine_leave_defined(machine, "The original crashes on *, X or P in a cube that C has "
                                   "cleared; here the command does nothing.");
    return true;
}

static void execute(const rube_machine *machine, Cube *cube, uint64_t planes) {
    uint64_t both = cube->data & cube->bits, either = cube->data | cube->bits;
    uint64_t negated = machine_has_quirk(machine, QUIRK_NOT_ALONE) ? ~cube->bits : ~either;
    write_data(cube, both, planes & face_mask(AND_FACE));
    write_data(cube, either, planes & face_mask(OR_FACE));
    write_data(cube, negated, planes & face_mask(NOT_FACE));
}

static void clear(const rube_machine *machine, Cube *cube, uint64_t planes) {
    write_data(cube, 0, planes);
    cube->bits &= ~planes;
    cube->has_byte_core = false;
    if (planes != ALL_FACES)
        return;
    cube->has_floats = machine_has_quirk(machine, QUIRK_FLOATS);
    if (machine_has_quirk(machine, QUIRK_CLEAR_CORE))
        cube->core = 0;
}

static void set_core(const rube_machine *machine, Cube *cube) {
    cube->core = data_cell(cube, INPUT_FACE);
    cube->has_byte_core = machine_has_quirk(machine, QUIRK_CORE_WIDTH) && !cube->has_floats;
}

static void add_to_core(const rube_machine *machine, Cube *cube, int64_t amount) {
    uint64_t sum = (uint64_t)cube->core + (uint64_t)amount;
    if (cube->has_byte_core)
        cube->core = (uint8_t)sum;
    else
        cube->core = machine_has_quirk(machine, QUIRK_CORE_WIDTH) ? (int64_t)sum : (int32_t)sum;
}

static void count_in_core(const rube_machine *machine, Cube *cube, int64_t amount) {
    cube->has_byte_core = false;
    add_to_core(machine, cube, amount);
}

static rube_status input(rube_machine *machine, State *state) {
    uint32_t value = data_cell(state->cube, INPUT_FACE);
    rube_status status = cube_read_input(machine, &value);
    if (status != RUBE_OK)
        return status;
    write_input(state->cube, value);
    state->inputs++;
    return RUBE_OK;
}

static rube_status print(rube_machine *machine, const State *state) {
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
    return RUBE_OK;
}

static Cube *cube_at(const State *state, int32_t depth) {
    return depth >= 0 ? (Cube *)state->inner.data + depth
                      : (Cube *)state->outer.data + (-1 - depth);
}

rube_status cube_reach(rube_machine *machine, int32_t depth, Cube **cube) {
    State *state = machine->state;
    Buffer *side = depth >= 0 ? &state->inner : &state->outer;
    size_t index = (size_t)(depth >= 0 ? depth : -1 - depth);
    if (index == side->size / sizeof(Cube)) {
        if (depth > RUBE_CUBE_MAX_DEPTH || depth < -RUBE_CUBE_MAX_DEPTH)
            return RUBE_TOO_LARGE;
        Cube fresh = {.data = on_face(STATIC_FACE, 1)};
        if (!buffer_append(side, &machine->options.allocator, &fresh, sizeof fresh))
            return RUBE_NO_MEMORY;
        state->cube = cube_at(state, state->depth); /* its array may have moved */
    }
    *cube = cube_at(state, depth);
    return RUBE_OK;
}

static rube_status move(rube_machine *machine, State *state, int32_t way) {
    rube_status status = cube_reach(machine, state->depth + way, &state->cube);
    if (status == RUBE_OK)
        state->depth += way;
    return status;
}

static rube_status send(rube_machine *machine, const State *state, int32_t way) {
    Cube *neighbour;
    rube_status status = cube_reach(machine, state->depth + way, &neighbour);
    if (status != RUBE_OK)
        return status;
    neighbour->data = state->cube->data;
    write_input(neighbour, data_cell(state->cube, INPUT_FACE));
    return RUBE_OK;
}

/* `next` arrives naming the command after this one. */
static rube_status obey(rube_machine *machine, State *state, const Command *command,
                        uint32_t *next) {
    Cube *cube = state->cube;
    switch (command->rule) {
    case RULE_LOAD:
        if (!crashes(machine, command))
            cube->bits = merged(cube->bits, cube->data, command_planes(command));
        break;
    case RULE_SAVE:
        write_data(cube, cube->bits, command_planes(command));
        break;
    case RULE_AND:
        if (!crashes(machine, command))
            execute(machine, cube, command_planes(command));
        break;
    case RULE_CLEAR:
        clear(machine, cube, command_planes(command));
        break;
    case RULE_PREFIX:
        break;
    case RULE_INPUT:
        return input(machine, state);
    case RULE_PRINT:
        return crashes(machine, command) ? RUBE_OK : print(machine, state);
    case RULE_CORE_SET:
        set_core(machine, cube);
        break;
    case RULE_CORE_ADD:
        add_to_core(machine, cube, data_cell(cube, INPUT_FACE));
        break;
    case RULE_CORE_SUBTRACT:
        add_to_core(machine, cube, -(int64_t)data_cell(cube, INPUT_FACE));
        break;
    case RULE_CORE_INCREMENT:
        count_in_core(machine, cube, 1);
        break;
    case RULE_CORE_DECREMENT:
        count_in_core(machine, cube, -1);
        break;
    case RULE_LOOP_ENTER:
        if (cube->core == 0)
            *next = command->link;
        break;
    case RULE_LOOP_REPEAT:
        if (cube->core != 0)
            *next = command->link;
        break;
    case RULE_MOVE_IN:
        return move(machine, state, 1);
    case RULE_MOVE_OUT:
        return move(machine, state, -1);
    case RULE_SEND_IN:
        return send(machine, state, 1);
    case RULE_SEND_OUT:
        return send(machine, state, -1);
    default:
        cube->bits = turned(state->program.tables[command->link], cube->bits);
    }
    return RUBE_OK;
}

/* A ) that jumps to itself. In frame 1 it may follow a command that did change something. */
static bool is_stuck(const rube_machine *machine, const State *state) {
    const Command *command = &state->program.commands[state->next];
    return command->rule == RULE_LOOP_REPEAT && command->link == state->next &&
           state->cube->core != 0 && machine->frame > 1;
}

rube_status cube_take_steps(rube_machine *machine, uint64_t steps) {
    State *state = machine->state;
    const Command *commands = state->program.commands;
    uint32_t here = state->next, count = state->program.count;
    uint64_t left = steps;
    rube_status status = RUBE_OK;
    for (; left > 0 && here < count; left--) {
        uint32_t next = here + 1;
        status = obey(machine, state, &commands[here], &next);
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
