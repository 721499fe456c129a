/* N, C and I: the machines that print and read. */
#ifndef RUBE2_IO_H
#define RUBE2_IO_H

#include "rube2/rules/act.h"

enum { ORIGINAL_OUTPUT_SIZE = 2048 };

/* The step has reserved the room. */
static inline void print(Rube2State *state, Act act, int value) {
    uint8_t byte = (uint8_t)value;
    if (byte == 0 && has_quirk(state, QUIRK_NUL_IS_LOST))
        return;
    Buffer *output = &state->machine->output;
    assert(output->size < output->capacity);
    output->data[output->size++] = byte;
    if (++state->printed == ORIGINAL_OUTPUT_SIZE && has_quirk(state, QUIRK_FIXED_SIZES))
        machine_leave_defined(state->machine,
                              "Klickenklacker overruns its memory once 2048 bytes are printed");
    if (is_observed(state))
        rube2_report(state, act, RUBE_EVENT_PRINT, act.at, ' ');
}

static inline void print_number(Rube2State *state, Index at) {
    if (!sees_crate(state, at - state->stride) || !has_rule(state, RULE_PRINT_NUMBER))
        return;
    Act act = {RULE_PRINT_NUMBER, at, NORTH};
    int value = value_of(seen(state, at - state->stride));
    if (value >= 10)
        print(state, act, '1');
    print(state, act, '0' + (value >= 10 ? value - 10 : value));
}

static inline void print_byte(Rube2State *state, Index at) {
    bool sideways = has_quirk(state, QUIRK_NIBBLES_SIDEWAYS);
    Index low = sideways ? at + 1 : at - state->stride,
          high = sideways ? at - 1 : low - state->stride;
    Act act = sideways ? (Act){RULE_PRINT_BESIDE, at, WEST | EAST}
                       : (Act){RULE_PRINT_ABOVE, at, NORTH | FAR_NORTH};
    if (!sees_crate(state, high) || !has_rule(state, act.rule))
        return;
    ask_kind(state, low);
    if (!sees_crate(state, low))
        return;
    print(state, act, 16 * value_of(seen(state, high)) + value_of(seen(state, low)));
    act_use_up(state, act, high);
    act_use_up(state, act, low);
}

static inline void read_beside(Rube2State *state, Index at, uint8_t byte) {
    Act act = {RULE_INPUT_BESIDE, at, WEST | EAST};
    state->machine->input_used++;
    if (has_room(state, at - 1))
        act_make_crate(state, act, at - 1, byte / 16);
    if (has_room(state, at + 1))
        act_make_crate(state, act, at + 1, byte % 16);
}

static inline void read_below(Rube2State *state, Index at, uint8_t byte) {
    Index high = at + state->stride, low = high + state->stride;
    if (!is_blank(seen(state, low)) || !has_room(state, high) || !has_room(state, low))
        return;
    Act act = {RULE_INPUT_BELOW, at, SOUTH | FAR_SOUTH};
    state->machine->input_used++;
    state->reader_turn++;
    act_make_crate(state, act, high, byte / 16);
    act_make_crate(state, act, low, byte % 16);
}

/* `ordinal` counts the I objects before this one. */
static inline void read_byte(Rube2State *state, Index at, size_t ordinal) {
    rube_bytes input = machine_unread_input(state->machine);
    bool sideways = has_quirk(state, QUIRK_NIBBLES_SIDEWAYS);
    if (input.size == 0 || !has_rule(state, sideways ? RULE_INPUT_BESIDE : RULE_INPUT_BELOW))
        return;
    if (sideways)
        read_beside(state, at, input.data[0]);
    else if (ordinal == state->reader_turn)
        read_below(state, at, input.data[0]);
}

#endif
