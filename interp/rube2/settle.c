/* The end of a step: each object gets the kind and heading of its symbol, and feels its support. */
#include "rube2/field.h"

enum { MACHINE = STATIONARY | ACTS };

const uint16_t RUBE2_ROLES[256] = {
    ['='] = STATIONARY,  [','] = STATIONARY,     ['/'] = MACHINE, ['\\'] = MACHINE,
    ['>'] = MACHINE,     ['<'] = MACHINE,        ['W'] = MACHINE, ['M'] = MACHINE,
    ['V'] = MACHINE,     ['A'] = MACHINE,        ['+'] = MACHINE, ['-'] = MACHINE,
    [':'] = MACHINE,     ['.'] = MACHINE,        ['K'] = MACHINE, ['F'] = MACHINE,
    ['I'] = MACHINE,     ['N'] = MACHINE,        ['C'] = MACHINE, ['0'] = CRATE,
    ['1'] = CRATE,       ['2'] = CRATE,          ['3'] = CRATE,   ['4'] = CRATE,
    ['5'] = CRATE,       ['6'] = CRATE,          ['7'] = CRATE,   ['8'] = CRATE,
    ['9'] = CRATE,       ['a'] = CRATE,          ['b'] = CRATE,   ['c'] = CRATE,
    ['d'] = CRATE,       ['e'] = CRATE,          ['f'] = CRATE,   [')'] = MOTIVE | LEFT,
    ['^'] = MOTIVE | UP, ['('] = MOTIVE | RIGHT,
};

/* A stray keeps its kind and heading, and has speed only if it is motive. */
static Cell with_role(Cell cell) {
    int role = RUBE2_ROLES[symbol_of(cell)] & ROLE_BITS;
    if (role)
        return cell_with(cell, KIND | COURSE | SPENT, role);
    return cell_with(cell, STALLED | SPENT, is_kind(cell, MOTIVE) ? 0 : STALLED);
}

static bool is_falling(const Field *field, Cell cell, Cell below) {
    if (is_kind(cell, STATIONARY) || symbol_of(cell) == '^')
        return false;
    if (is_blank(below))
        return true;
    return (below & FALLING) && ((cell & FALLING) || !has_quirk(field, QUIRK_STACKS_FALL_LATE));
}

static Cell settled(const Field *field, Cell cell, Cell below) {
    if (is_blank(cell))
        return EMPTY;
    cell = with_role(cell);
    return cell_with(cell, FALLING, is_falling(field, cell, below) ? FALLING : 0);
}

bool rube2_settle(Field *field) {
    Cell *shown = field->shown, *now = field->now, *next = field->next;
    Place down = field->down;
    int changes = 0;
    /* From the bottom up, so that the cell below is done first. */
    for (size_t word = field->words; word-- > 0;) {
        Set loose = 0, running = field->running[word];
        for (Set todo = field->loose[word] | field->arrived[word]; todo;) {
            Place at = set_take_last(&todo, word);
            Cell cell = next[at];
            bool runs = (running & set_bit(at)) != 0;
            if (runs || !rube2_is_unsettled(field, at))
                cell = settled(field, cell, shown[at + down]);
            changes |= cell ^ shown[at];
            shown[at] = now[at] = cell;
            bool stays = runs && is_kind(cell, STATIONARY);
            next[at] = stays ? cell : EMPTY;
            loose |= stays || cell == EMPTY ? 0 : set_bit(at);
            if (stays && (RUBE2_ROLES[symbol_of(cell)] & ACTS))
                set_add(field->machines, at);
        }
        field->loose[word] = loose;
        field->arrived[word] = 0;
    }
    return changes != 0;
}
