/* Output and input. The rules find the ports in any order; they are served column by column. */
#include "rube/warehouse.h"

#include <string.h>

enum { FEW_PORTS = 24, LONGEST_PRINT = 4, RADIX_BITS = 8, RADIX = 1 << RADIX_BITS };

typedef struct {
    uint32_t column, index;
} Port;

static bool append(Warehouse *warehouse, Port port) {
    Buffer *ports = &warehouse->ports;
    if (ports->capacity - ports->size < sizeof port &&
        !buffer_reserve(ports, &warehouse->machine->options.allocator, sizeof port))
        return false;
    memcpy(ports->data + ports->size, &port, sizeof port);
    ports->size += sizeof port;
    return true;
}

bool warehouse_add_port(Warehouse *warehouse, ptrdiff_t index) {
    Port port = {(uint32_t)index % (uint32_t)warehouse->floor.stride, (uint32_t)index};
    if (port.column == 0 && warehouse_runs_twice(warehouse) &&
        warehouse->floor.now[index] == cell_of('O') &&
        !append(warehouse, (Port){ORIGINAL_WIDTH, port.index}))
        return false;
    return append(warehouse, port);
}

static void sort_few(Port *ports, size_t count) {
    for (size_t i = 1; i < count; i++) {
        Port port = ports[i];
        size_t place = i;
        for (; place > 0 && ports[place - 1].column > port.column; place--)
            ports[place] = ports[place - 1];
        ports[place] = port;
    }
}

static void sort_by_digit(const Port *from, Port *to, size_t count, unsigned shift) {
    uint32_t starts[RADIX + 1] = {0};
    for (size_t i = 0; i < count; i++)
        starts[(from[i].column >> shift) % RADIX + 1]++;
    for (size_t digit = 1; digit < RADIX; digit++)
        starts[digit] += starts[digit - 1];
    for (size_t i = 0; i < count; i++)
        to[starts[(from[i].column >> shift) % RADIX]++] = from[i];
}

/* Within a column the ports came in from the top, so a stable sort by column is enough. */
static const Port *sort_ports(Warehouse *warehouse, size_t count) {
    Port *ports = (Port *)warehouse->ports.data;
    if (count <= FEW_PORTS) {
        sort_few(ports, count);
        return ports;
    }
    if (!buffer_reserve(&warehouse->sorted_ports, &warehouse->machine->options.allocator,
                        count * sizeof(Port)))
        return NULL;
    Port *spare = (Port *)warehouse->sorted_ports.data;
    for (unsigned shift = 0; warehouse->floor.stride >> shift > 0; shift += RADIX_BITS) {
        sort_by_digit(ports, spare, count, shift);
        Port *sorted = spare;
        spare = ports;
        ports = sorted;
    }
    return ports;
}

static void print(Warehouse *warehouse, const Cell *printer) {
    ptrdiff_t stride = warehouse->floor.stride;
    int value = (printer[-2 * stride] & CRATE_VALUE) << 4 | (printer[-stride] & CRATE_VALUE);
    Buffer *output = &warehouse->machine->output;
    uint8_t *next = output->data + output->size;
    if (printer[stride] == cell_of('c')) {
        *next++ = (uint8_t)value;
    } else {
        if (value >= 100)
            *next++ = (uint8_t)('0' + value / 100);
        if (value >= 10)
            *next++ = (uint8_t)('0' + value / 10 % 10);
        *next++ = (uint8_t)('0' + value % 10);
        if (warehouse_has(warehouse, QUIRK_SPACE_AFTER_NUMBER))
            *next++ = ' ';
    }
    size_t size = (size_t)(next - output->data) - output->size;
    output->size += size;
    Buffer *sizes = &warehouse->machine->print_sizes;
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

static void put_input_crate(Warehouse *warehouse, ptrdiff_t reader, ptrdiff_t rows_up, int value) {
    Floor *floor = &warehouse->floor;
    ptrdiff_t index = reader - rows_up * floor->stride;
    floor->next[index] = (Cell)(SUPPORT_BIT | value);
    floor_mark_changed(floor, index);

    Position at = floor_position(floor, reader);
    int32_t row = (int32_t)at.row + 1, column = (int32_t)at.column + 1;
    rube_span reads[] = {{row, column - 1, 3}, {row + 1, column, 1}};
    machine_report(warehouse->machine, &(rube_event){.kind = RUBE_EVENT_WRITE,
                                                     .rule = RULE_READ_INPUT,
                                                     .row = row - (int32_t)rows_up,
                                                     .column = column,
                                                     .symbol = symbol_of(floor->next[index]),
                                                     .reads = reads,
                                                     .read_count = COUNT_OF(reads)});
}

static rube_status read_input(Warehouse *warehouse, ptrdiff_t reader) {
    const Floor *floor = &warehouse->floor;
    if (!floor_is_inside(floor, reader - 2 * floor->stride))
        return RUBE_OK;
    int value;
    bool as_number = floor->now[reader + floor->stride] == cell_of('b');
    rube_status status = take_input(warehouse->machine, as_number, &value);
    if (status == RUBE_OK && value >= 0) {
        put_input_crate(warehouse, reader, 2, value >> 4);
        put_input_crate(warehouse, reader, 1, value & CRATE_VALUE);
    }
    return status;
}

rube_status warehouse_serve_ports(Warehouse *warehouse) {
    rube_machine *machine = warehouse->machine;
    size_t count = warehouse->ports.size / sizeof(Port);
    const Port *ports = sort_ports(warehouse, count);
    machine->print_sizes.size = 0;
    if (!ports || !buffer_reserve(&machine->print_sizes, &machine->options.allocator, count) ||
        !buffer_reserve(&machine->output, &machine->options.allocator, count * LONGEST_PRINT))
        return RUBE_NO_MEMORY;
    size_t printed = machine->output.size, used = machine->input_used;
    for (size_t i = 0; i < count; i++) {
        const Cell *cell = warehouse->floor.now + ports[i].index;
        if (*cell == cell_of('O')) {
            print(warehouse, cell);
        } else if (read_input(warehouse, ports[i].index) == RUBE_NEEDS_INPUT) {
            machine->output.size = printed;
            machine->input_used = used;
            return RUBE_NEEDS_INPUT;
        }
    }
    return RUBE_OK;
}
