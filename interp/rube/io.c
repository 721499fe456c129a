#include "rube/io.h"

enum { LONGEST_PRINT = 4 };

/* The key has the column above the index, so that sorting gives rube.c's order. */
static void append(RubeState *state, uint64_t column, ptrdiff_t index) {
    uint64_t key = column << 32 | (uint64_t)index;
    if (!buffer_append(&state->io_cells, &state->machine->options.allocator, &key, sizeof key))
        state->is_out_of_memory = true;
}

void io_add(RubeState *state, ptrdiff_t index) {
    uint32_t column = (uint32_t)index % (uint32_t)state->grid.shape.stride;
    append(state, column, index);
    if (column == 0 && runs_first_column_twice(&state->grid) &&
        state->grid.now[index] == cell_of('O'))
        append(state, ORIGINAL_WIDTH, index);
}

static void print(RubeState *state, const Cell *printer) {
    ptrdiff_t stride = state->grid.shape.stride;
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
    assert(size <= LONGEST_PRINT);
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
    ptrdiff_t index = reader - rows_up * grid->shape.stride;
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
    if (!grid_is_inside(grid, reader - 2 * grid->shape.stride))
        return RUBE_OK;
    int value;
    bool as_number = grid->now[reader + grid->shape.stride] == cell_of('b');
    rube_status status = take_input(state->machine, as_number, &value);
    if (status == RUBE_OK && value >= 0) {
        put_input_crate(state, reader, 2, value >> 4);
        put_input_crate(state, reader, 1, value & CRATE_VALUE);
    }
    return status;
}

/* Shell's method, with gaps that shrink to 5/11. qsort would bypass the caller's allocator. */
static void sort_keys(uint64_t *keys, size_t count) {
    for (size_t gap = count; gap > 1;) {
        gap = gap < 11 ? 1 : gap / 11 * 5 | 1;
        for (size_t i = gap; i < count; i++) {
            uint64_t key = keys[i];
            size_t to = i;
            for (; to >= gap && keys[to - gap] > key; to -= gap)
                keys[to] = keys[to - gap];
            keys[to] = key;
        }
    }
}

rube_status io_serve(RubeState *state) {
    rube_machine *machine = state->machine;
    size_t count = state->io_cells.size / sizeof(uint64_t);
    uint64_t *keys = (uint64_t *)state->io_cells.data;
    sort_keys(keys, count);
    machine->print_sizes.size = 0;
    if (!buffer_reserve(&machine->print_sizes, &machine->options.allocator, count) ||
        !buffer_reserve(&machine->output, &machine->options.allocator, count * LONGEST_PRINT))
        return RUBE_NO_MEMORY;
    size_t printed = machine->output.size, used = machine->input_used;
    for (size_t i = 0; i < count; i++) {
        const Cell *cell = state->grid.now + (uint32_t)keys[i];
        if (*cell == cell_of('O')) {
            print(state, cell);
        } else if (read_input(state, cell - state->grid.now) == RUBE_NEEDS_INPUT) {
            machine->output.size = printed;
            machine->input_used = used;
            return RUBE_NEEDS_INPUT;
        }
    }
    return RUBE_OK;
}
