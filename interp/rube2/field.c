/* The playfield's memory and its geography. */
#include "rube2/field.h"

#include "rube2/octet.h"

enum { BORDER = 4, PLANES = 3, SPARE_LINKS = 16 };

static bool allocate_sets(Field *field, const rube_allocator *allocator) {
    Set **sets[] = {&field->running,    &field->loose,      &field->arrived,    &field->machines,
                    &field->waiting[0], &field->waiting[1], &field->waiting[2], &field->waiting[3],
                    &field->held,       &field->claimed};
    Set *block = memory_new(allocator, COUNT_OF(sets) * field->words, sizeof *block);
    for (size_t i = 0; block && i < COUNT_OF(sets); i++)
        *sets[i] = block + i * field->words;
    return block != NULL;
}

static void lay_out(Field *field, size_t cells) {
    Place width = field->machine->width, height = field->machine->height;
    Place dead = has_quirk(field, QUIRK_DEAD_EDGE);
    for (Place row = -1; row <= height + 3; row++)
        for (Place column = -1; column < field->down - 1; column++) {
            Place at = place_of(field, row, column);
            bool wall = row < 0 || row > height + 1 || column < 0 || column > width + 1;
            field->shown[at] = wall ? WALL : EMPTY;
            if (row >= 1 && row <= height - dead && column >= 1 && column <= width - dead)
                set_add(field->running, at);
        }
    field->now = memcpy(field->shown + cells, field->shown, cells * sizeof(Cell));
    field->next = memcpy(field->now + cells, field->shown, cells * sizeof(Cell));
}

rube_status rube2_field_new(rube_machine *machine) {
    const rube_allocator *allocator = &machine->options.allocator;
    Field *field = machine->state = memory_new(allocator, 1, sizeof *field);
    if (!field)
        return RUBE_NO_MEMORY;
    /* An octet never reaches the cells below it, and the last one has cells below it too. */
    size_t columns = machine->width < OCTET ? OCTET + BORDER : (size_t)machine->width + BORDER;
    size_t rows = (size_t)machine->height + BORDER + 1;
    field->machine = machine;
    field->quirks = machine->options.quirks;
    field->down = (Place)columns;
    field->words = columns * rows / SET_BITS + 1;
    field->shown = memory_new(allocator, PLANES * columns * rows, sizeof(Cell));
    /* A push goes along or up, and perhaps down after that, but never turns back again. */
    field->chain = memory_new(allocator, columns + 2 * rows + SPARE_LINKS, sizeof(Link));
    if (!field->shown || !field->chain || !allocate_sets(field, allocator))
        return RUBE_NO_MEMORY;
    lay_out(field, columns * rows);
    return RUBE_OK;
}

void rube2_field_free(rube_machine *machine) {
    const rube_allocator *allocator = &machine->options.allocator;
    Field *field = machine->state;
    memory_free(allocator, field->shown);
    memory_free(allocator, field->running);
    memory_free(allocator, field->chain);
    memory_free(allocator, field);
}

bool rube2_is_visible(const Field *field, Place at) {
    Place row = row_of(field, at), column = column_of(field, at);
    return row >= 1 && row <= field->machine->height && column >= 1 &&
           column <= field->machine->width;
}

bool rube2_can_hold(const Field *field, Place at) {
    return has_quirk(field, QUIRK_MARGIN) || rube2_is_visible(field, at);
}

bool rube2_is_unsettled(const Field *field, Place at) {
    return has_quirk(field, QUIRK_DEAD_EDGE) && (row_of(field, at) >= field->machine->height ||
                                                 column_of(field, at) >= field->machine->width);
}
