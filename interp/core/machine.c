/* The life of a machine: the public calls, passed on to its language's engine. */
#include "core/machine.h"

#include <string.h>

static rube_status start(const rube_options *options, rube_bytes source, rube_machine **made,
                         rube_error *error) {
    const Engine *engine = engine_for(options->language);
    if (!engine)
        return error_set(error, RUBE_BAD_OPTION, 0, 0, "there is no such language");
    if (options->quirks & ~rube_dialect_quirks(options->language, RUBE_DIALECT_LEGACY))
        return error_set(error, RUBE_BAD_OPTION, 0, 0, "%s has no such quirk", engine->info.title);
    if (options->unbounded && options->language != RUBE_LANGUAGE_RUBE)
        return error_set(error, RUBE_BAD_OPTION, 0, 0, "only RUBE can be unbounded, not %s",
                         engine->info.title);
    if (source.size > RUBE_MAX_SOURCE_BYTES)
        return error_set(error, RUBE_TOO_LARGE, 0, 0, "the program is over the limit of %u MiB",
                         RUBE_MAX_SOURCE_BYTES >> 20);
    rube_machine *machine = memory_new(&options->allocator, 1, sizeof *machine);
    if (!machine)
        return RUBE_NO_MEMORY;
    machine->engine = engine;
    machine->options = *options;
    *made = machine;
    return engine->load(machine, source, error);
}

rube_status rube_load(const rube_options *options, const void *source, size_t size,
                      rube_machine **machine, rube_error *error) {
    rube_error why = {0};
    *machine = NULL;
    rube_status status = start(options, (rube_bytes){size ? source : "", size}, machine, &why);
    if (status == RUBE_OK)
        return RUBE_OK;
    rube_free(*machine);
    *machine = NULL;
    if (!why.message[0])
        error_set(&why, status, 0, 0, "%s", rube_status_message(status));
    if (error)
        *error = why;
    return status;
}

void rube_free(rube_machine *machine) {
    if (!machine)
        return;
    rube_allocator allocator = machine->options.allocator;
    if (machine->state)
        machine->engine->release(machine);
    buffer_free(&machine->output, &allocator);
    buffer_free(&machine->print_sizes, &allocator);
    buffer_free(&machine->input, &allocator);
    memory_free(&allocator, machine);
}

rube_status rube_copy(const rube_machine *machine, rube_machine **copy) {
    const rube_allocator *allocator = &machine->options.allocator;
    rube_machine *made = *copy = memory_copy(allocator, machine, sizeof *machine);
    if (!made)
        return RUBE_NO_MEMORY;
    made->state = NULL;
    made->observer = NULL;
    made->output = made->print_sizes = made->input = (Buffer){0};
    made->input_used = 0;
    rube_bytes input = machine_unread_input(machine), sizes = rube_print_sizes(machine);
    if (buffer_append(&made->input, allocator, input.data, input.size) &&
        buffer_append(&made->output, allocator, machine->output.data, machine->output.size) &&
        buffer_append(&made->print_sizes, allocator, sizes.data, sizes.size) &&
        machine->engine->copy(machine, made) == RUBE_OK)
        return RUBE_OK;
    rube_free(made);
    *copy = NULL;
    return RUBE_NO_MEMORY;
}

bool rube_same_state(const rube_machine *one, const rube_machine *other) {
    size_t unread = one->input.size - one->input_used;
    return one->engine == other->engine && unread == other->input.size - other->input_used &&
           one->engine->same_state(one, other) &&
           memcmp(machine_unread_input(one).data, machine_unread_input(other).data, unread) == 0;
}

rube_status rube_step(rube_machine *machine) {
    return rube_run(machine, 1);
}

rube_status rube_run(rube_machine *machine, uint64_t steps) {
    if (steps == 0 || machine->halted)
        return RUBE_OK;
    return machine->engine->run(machine, steps);
}

uint64_t rube_frame(const rube_machine *machine) {
    return machine->frame;
}

bool rube_is_halted(const rube_machine *machine) {
    return machine->halted;
}

bool rube_is_still(const rube_machine *machine) {
    return machine->still || machine->halted;
}

const char *rube_undefined(const rube_machine *machine) {
    return machine->undefined;
}

uint32_t rube_width(const rube_machine *machine) {
    return machine->width;
}

uint32_t rube_height(const rube_machine *machine) {
    return machine->height;
}

size_t rube_read_row(const rube_machine *machine, uint32_t row, char *cells) {
    size_t length = machine->width;
    if (row == 0 || row > machine->height) {
        memset(cells, ' ', length);
        return 0;
    }
    machine->engine->read_row(machine, row - 1, cells);
    for (size_t i = 0; i < length; i++)
        if (cells[i] < ' ' || cells[i] > '~')
            cells[i] = ' ';
    while (length > 0 && cells[length - 1] == ' ')
        length--;
    return length;
}

bool rube_write_cell(rube_machine *machine, uint32_t row, uint32_t column, char symbol) {
    if (!machine->engine->write_cell || row - 1 >= machine->height || column - 1 >= machine->width)
        return false;
    machine->engine->write_cell(machine, row - 1, column - 1, symbol);
    machine->still = false;
    return true;
}

rube_bytes rube_take_output(rube_machine *machine) {
    rube_bytes taken = buffer_bytes(&machine->output, 0);
    machine->output.size = 0;
    return taken;
}

rube_bytes rube_print_sizes(const rube_machine *machine) {
    return buffer_bytes(&machine->print_sizes, 0);
}

rube_status rube_give_input(rube_machine *machine, const void *bytes, size_t size) {
    if (machine->input_used == machine->input.size)
        machine->input_used = machine->input.size = 0;
    bool kept = buffer_append(&machine->input, &machine->options.allocator, bytes, size);
    return kept ? RUBE_OK : RUBE_NO_MEMORY;
}

void rube_end_input(rube_machine *machine) {
    machine->input_ended = true;
}

rube_bytes machine_unread_input(const rube_machine *machine) {
    return buffer_bytes(&machine->input, machine->input_used);
}

void rube_observe(rube_machine *machine, rube_observer *observer, void *context) {
    machine->observer = observer;
    machine->observer_context = context;
}

void rube_watch_cell(rube_machine *machine, int32_t row, int32_t column) {
    machine->watched_row = row;
    machine->watched_column = column;
}

static bool set_disabled(rube_machine *machine, size_t rule, bool disabled) {
    if (rule >= machine->engine->info.rule_count)
        return false;
    machine->disabled_rules[rule] = disabled;
    machine->any_rule_disabled = memchr(machine->disabled_rules, true, MAX_RULES) != NULL;
    machine->rules_changed = true;
    machine->still = false;
    return true;
}

bool rube_disable_rule(rube_machine *machine, size_t rule) {
    return set_disabled(machine, rule, true);
}

bool rube_enable_rule(rube_machine *machine, size_t rule) {
    return set_disabled(machine, rule, false);
}

bool rube_set_class(rube_machine *machine, char symbol, rube_class member, bool is_member) {
    if (machine->options.language != RUBE_LANGUAGE_RUBE || symbol <= ' ' || symbol > '~' ||
        (member != RUBE_CLASS_CRATE && member != RUBE_CLASS_SUPPORT && member != RUBE_CLASS_WALL))
        return false;
    ClassChange *change = &machine->classes[(uint8_t)symbol];
    change->changed |= (uint8_t)member;
    change->members = (uint8_t)(is_member ? change->members | member : change->members & ~member);
    machine->any_class_changed = true;
    machine->still = false;
    return true;
}
