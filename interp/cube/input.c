/* The two ways in which I reads. Neither keeps more than a few bytes waiting. */
#include "cube/state.h"
#include "cube/utf8.h"

#include <string.h>

enum { MOST_DIGITS = 20 };

static void skip_rest_of_line(rube_machine *machine, CubeState *state) {
    if (!state->is_mid_line)
        return;
    rube_bytes unread = machine_unread_input(machine);
    const uint8_t *end = memchr(unread.data, '\n', unread.size);
    machine->input_used += end ? (size_t)(end + 1 - unread.data) : unread.size;
    state->is_mid_line = !end;
}

static void skip_blanks(rube_machine *machine) {
    static const char BLANKS[] = {' ', '\t', '\r', '\n'};
    rube_bytes unread = machine_unread_input(machine);
    for (size_t i = 0; i < unread.size && memchr(BLANKS, unread.data[i], sizeof BLANKS); i++)
        machine->input_used++;
}

static void take_missing(rube_machine *machine, uint32_t stand_in, uint32_t *value) {
    if (machine_has_quirk(machine, QUIRK_INPUT_CRASHES))
        machine_leave_defined(machine, "the original crashes when I meets an empty line or the "
                                       "end of the input; here the cell keeps its value");
    else
        *value = stand_in;
}

static rube_status take_line(rube_machine *machine, rube_bytes unread, uint32_t *value) {
    CubeState *state = machine->state;
    Character first = cube_first_character(unread);
    if (first.is_cut_short && !machine->input_ended)
        return RUBE_NEEDS_INPUT;
    if (first.code == '\n')
        take_missing(machine, first.code, value);
    else
        *value = first.code;
    state->is_mid_line = true;
    return RUBE_OK;
}

static rube_status take_number(rube_machine *machine, rube_bytes unread, uint32_t *value) {
    size_t digits = 0;
    uint8_t number = 0;
    for (; digits < MOST_DIGITS; digits++) {
        if (digits == unread.size && !machine->input_ended)
            return RUBE_NEEDS_INPUT;
        if (digits == unread.size || unread.data[digits] < '0' || unread.data[digits] > '9')
            break;
        number = (uint8_t)(number * 10 + unread.data[digits] - '0');
    }
    *value = digits > 0 ? number : unread.data[0];
    machine->input_used += digits > 0 ? digits : 1;
    return RUBE_OK;
}

rube_status cube_read_input(rube_machine *machine, uint32_t *value) {
    bool by_line = machine_has_quirk(machine, QUIRK_INPUT_BY_LINE);
    if (by_line)
        skip_rest_of_line(machine, machine->state);
    else
        skip_blanks(machine);
    rube_bytes unread = machine_unread_input(machine);
    if (unread.size > 0)
        return by_line ? take_line(machine, unread, value) : take_number(machine, unread, value);
    if (!machine->input_ended)
        return RUBE_NEEDS_INPUT;
    take_missing(machine, 0, value);
    return RUBE_OK;
}
