/* N, C and I: the machines that print and read. */
#include "rube2/act.h"

enum { ORIGINAL_OUTPUT_SIZE = 2048 };

/* The step has reserved the room. */
static void print(const Act *act, int value) {
    Field *field = act->field;
    uint8_t byte = (uint8_t)value;
    if (byte == 0 && has_quirk(field, QUIRK_NUL_IS_LOST))
        return;
    Buffer *output = &field->machine->output;
    output->data[output->size++] = byte;
    if (++field->printed == ORIGINAL_OUTPUT_SIZE && has_quirk(field, QUIRK_FIXED_SIZES))
        machine_leave_defined(field->machine,
                              "Klickenklacker overruns its memory once 2048 bytes are printed");
    if (field->observed)
        rube2_report_print(field, act->rule, act->at);
}

void rube2_print_number(Field *field, Place at) {
    if (!sees_crate(field, at - field->down))
        return;
    Act act = {field, RULE_PRINT_NUMBER, at};
    int value = value_of(field->seen[at - field->down]);
    if (value >= 10)
        print(&act, '1');
    print(&act, '0' + (value >= 10 ? value - 10 : value));
}

void rube2_print_byte(Field *field, Place at) {
    bool sideways = has_quirk(field, QUIRK_NIBBLES_SIDEWAYS);
    Place low = sideways ? at + 1 : at - field->down, high = sideways ? at - 1 : low - field->down;
    if (!sees_crate(field, high))
        return;
    rube2_ask_kind(field, low);
    if (!sees_crate(field, low))
        return;
    Act act = {field, sideways ? RULE_PRINT_BESIDE : RULE_PRINT_ABOVE, at};
    print(&act, 16 * value_of(field->seen[high]) + value_of(field->seen[low]));
    rube2_use_up(&act, high);
    rube2_use_up(&act, low);
}

static void read_beside(Field *field, Place at, uint8_t byte) {
    Act act = {field, RULE_INPUT_BESIDE, at};
    field->machine->input_used++;
    if (rube2_has_room(field, at - 1))
        rube2_make_crate(&act, at - 1, byte / 16);
    if (rube2_has_room(field, at + 1))
        rube2_make_crate(&act, at + 1, byte % 16);
}

static void read_below(Field *field, Place at, uint8_t byte) {
    Place high = at + field->down, low = high + field->down;
    if (!is_blank(field->seen[low]) || !rube2_has_room(field, high) || !rube2_has_room(field, low))
        return;
    Act act = {field, RULE_INPUT_BELOW, at};
    field->machine->input_used++;
    field->reader_turn++;
    rube2_make_crate(&act, high, byte / 16);
    rube2_make_crate(&act, low, byte % 16);
}

void rube2_read_byte(Field *field, Place at, size_t ordinal) {
    rube_bytes input = machine_unread_input(field->machine);
    if (input.size == 0)
        return;
    if (has_quirk(field, QUIRK_NIBBLES_SIDEWAYS))
        read_beside(field, at, input.data[0]);
    else if (ordinal == field->reader_turn)
        read_below(field, at, input.data[0]);
}
