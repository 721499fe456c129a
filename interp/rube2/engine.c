/* RUBE II as the library sees it. */
#include "rube2/engine.h"

#include "rube2/field.h"

enum { MOST_BYTES_A_PRINTER = 2 };

/* All that can fail comes before the first change. */
static rube_status prepare(rube_machine *machine, const Field *field) {
    if (!machine->input_ended && machine_unread_input(machine).size < field->readers)
        return RUBE_NEEDS_INPUT;
    bool has_room = buffer_reserve(&machine->output, &machine->options.allocator,
                                   MOST_BYTES_A_PRINTER * field->printers);
    return has_room ? RUBE_OK : RUBE_NO_MEMORY;
}

static void step(rube_machine *machine, Field *field) {
    uint64_t printed = field->printed;
    size_t input_used = machine->input_used;
    if (field->has_strays && !has_quirk(field, QUIRK_STRAYS_SINK))
        machine_leave_defined(machine, "the manual does not say what other characters do");
    rube2_run_machines(field);
    rube2_move_objects(field);
    bool changed = rube2_settle(field);
    machine->still = !changed && field->printed == printed && machine->input_used == input_used;
    machine->frame++;
}

static rube_status run(rube_machine *machine, uint64_t steps) {
    Field *field = machine->state;
    field->observed = machine->observer != NULL;
    while (steps-- > 0) {
        rube_status status = prepare(machine, field);
        if (status != RUBE_OK)
            return status;
        step(machine, field);
        if (machine->still && !field->observed) {
            machine->frame += steps;
            break;
        }
    }
    return RUBE_OK;
}

static void read_row(const rube_machine *machine, uint32_t row, char *cells) {
    const Field *field = machine->state;
    const Cell *shown = field->shown + place_of(field, (Place)row + 1, 1);
    for (uint32_t column = 0; column < machine->width; column++)
        cells[column] = (char)symbol_of(shown[column]);
}

const Engine RUBE2_ENGINE = {
    .info = {.name = "rube2",
             .title = "RUBE II",
             .original = "Klickenklacker a47868a",
             .extension = ".rub",
             .is_grid = true,
             .rules = RULES,
             .rule_count = COUNT_OF(RULES),
             .quirks = QUIRKS,
             .quirk_count = COUNT_OF(QUIRKS)},
    .load = rube2_load,
    .run = run,
    .read_row = read_row,
    .release = rube2_field_free,
    .generate = rube2_generate,
};
