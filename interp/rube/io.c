/* Output and input. The rules find the printers and inputs in any order; they are served column by
 * column. */
#include "rube/state.h"

#include <string.h>

enum { FEW_CELLS = 24, LONGEST_PRINT = 4, RADIX_BITS = 8, RADIX = 1 << RADIX_BITS };

typedef struct {
    uint32_t column, index;
} IoCell;

static bool append(RubeState *state, IoCell cell) {
    Buffer *cells = &state->io_cells;
    if (cells->capacity - cells->size < sizeof cell &&
        !buffer_reserve(cells, &state->machine->options.allocator, sizeof cell))
        return false;
    memcpy(cells->data + cells->size, &cell, sizeof cell);
    cells->size += sizeof cell;
    return true;
}

bool io_add(RubeState *state, ptrdiff_t index) {
    IoCell cell = {(uint32_t)index % (uint32_t)state->grid.stride, (uint32_t)index};
    if (cell.column == 0 && runs_first_column_twice(state) &&
        state->grid.now[index] == cell_of('O') &&
        !append(state, (IoCell){ORIGINAL_WIDTH, cell.index}))
        return false;
    return append(state, cell);
}

static void sort_few(IoCell *cells, size_t count) {
    for (size_t i = 1; i < count; i++) {
        IoCell cell = cells[i];
        size_t place = i;
        for (; place > 0 && cells[place - 1].column > cell.column; place--)
            cells[place] = cells[place - 1];
        cells[place] = cell;
    }
}

static void sort_by_digit(const IoCell *from, IoCell *to, size_t count, unsigned shift) {
    uint32_t starts[RADIX + 1] = {0};
    for (size_t i = 0; i < count; i++)
        starts[(from[i].column >> shift) % RADIX + 1]++;
    for (size_t digit = 1; digit < RADIX; digit++)
        starts[digit] += starts[digit - 1];
    for (size_t i = 0; i < count; i++)
        to[starts[(from[i].column >> shift) % RADIX]++] = from[i];
}

/* Within a column the cells came in from the top, so a stable sort by column is enough. */
static const IoCell *sort_by_column(RubeState *state, size_t count) {
    IoCell *cells = (IoCell *)state->io_cells.data;
    if (count <= FEW_CELLS) {
        sort_few(cells, count);
        return cells;
    }
    if (!buffer_reserve(&state->sorted_io_cells, &state->machine->options.allocator,
                        count * sizeof(IoCell)))
        return NULL;
    IoCell *spare = (IoCell *)state->sorted_io_cells.data;
    for (unsigned shift = 0; state->grid.stride >> shift > 0; shift += RADIX_BITS) {
        sort_by_digit(cells, spare, count, shift);
        IoCell *sorted = spare;
        spare = cells;
        cells = sorted;
    }
    return cells;
}

static void print(RubeState *state, const Cell *printer) {
    ptrdiff_t stride = state->grid.stride;
    int value = (printer[-2 * stride] & CRATE_VALUE) << 4 | (printer[-stride] & CRATE_VALUE);
    Buffer *output = &state->machine->output;
    uint8_t *next = output->data + output->size;
    if (printer[stride] == cell_of('c')) {
        *next++ = (uint8_t)value;
    } else {
        if (value >= 100)
            *next++ = (uint8_t)('0' + value / 100);
        if (value >= 10)
            *next++ = (uint8_t)('0' + value / 10 % 10);
        *next++ = (uint8_t)('0' + value % 10);
        if (state_has(state, QUIRK_SPACE_AFTER_NUMBER))
            *next++ = ' ';
    }
    size_t size = (size_t)(next - output->data) - output->size;
    output->size += size;
    Buffer *sizes = &state->machine->print_sizes;
    sizes->data[sizes->size++] = (uint8_t)size;
}

static bool is_digit(uint8_t byte) {
    return byte >= '0' && byte <= '9';
}

/* Takes a byte, or the next decimal number modulo 256. The value is -1 at the end of input. */
static rube_status take_input(rube_machine *machine, bool as_number, int *value) {
    rube_bytes input = machine_unread_input(machine);
    size_t used = 0;
    *value = -1;
    if (as_number) {
        while (used < input.size && !is_digit(input.data[used]))
            used++;
        for (; used < input.size && is_digit(input.data[used]); used++)
            *value = ((*value < 0 ? 0 : *value * 10) + input.data[used] - '0') % 256;
    }
    if (used == input.size && !machine->input_ended)
        return RUBE_NEEDS_INPUT;
    if (!as_number && input.size > 0)
        *value = input.data[used++];
    machine->input_used += used;
    return RUBE_OK;
}

static void put_input_crate(RubeState *state, ptrdiff_t reader, ptrdiff_t rows_up, int value) {
    Grid *grid = &state->grid;
    ptrdiff_t index = reader - rows_up * grid->stride;
    grid->next[index] = (Cell)(SUPPORT_BIT | value);
    grid_mark_changed(grid, index);

    Position at = grid_position(grid, reader);
    int32_t row = (int32_t)at.row + 1, column = (int32_t)at.column + 1;
    rube_span reads[] = {{row, column - 1, 3}, {row + 1, column, 1}};
    machine_report(state->machine, &(rube_event){.kind = RUBE_EVENT_WRITE,
                                                 .rule = RULE_READ_INPUT,
                                                 .row = row - (int32_t)rows_up,
                                                 .column = column,
                                                 .symbol = symbol_of(grid->next[index]),
                                                 .reads = reads,
                                                 .read_count = COUNT_OF(reads)});
}

static rube_status read_input(RubeState *state, ptrdiff_t reader) {
    const Grid *grid = &state->grid;
    if (!grid_is_inside(grid, reader - 2 * grid->stride))
        return RUBE_OK;
    int value;
    bool as_number = grid->now[reader + grid->stride] == cell_of('b');
    rube_status status = take_input(state->machine, as_number, &value);
    if (status == RUBE_OK && value >= 0) {
        put_input_crate(state, reader, 2, value >> 4);
        put_input_crate(state, reader, 1, value & CRATE_VALUE);
    }
    return status;
}

rube_status io_serve(RubeState *state) {
    rube_machine *machine = state->machine;
    size_t count = state->io_cells.size / sizeof(IoCell);
    const IoCell *cells = sort_by_column(state, count);
    machine->print_sizes.size = 0;
    if (!cells || !buffer_reserve(&machine->print_sizes, &machine->options.allocator, count) ||
        !buffer_reserve(&machine->output, &machine->options.allocator, count * LONGEST_PRINT))
        return RUBE_NO_MEMORY;
    size_t printed = machine->output.size, used = machine->input_used;
    for (size_t i = 0; i < count; i++) {
        const Cell *cell = state->grid.now + cells[i].index;
        if (*cell == cell_of('O')) {
            print(state, cell);
        } else if (read_input(state, cells[i].index) == RUBE_NEEDS_INPUT) {
            machine->output.size = printed;
            machine->input_used = used;
            return RUBE_NEEDS_INPUT;
        }
    }
    return RUBE_OK;
}
