/* The end of a step: each object gets the kind and heading of its symbol, and feels its support. */
#include "rube2/field.h"
#include "rube2/octet.h"

enum { MACHINE = STATIONARY | ACTS };

const uint16_t RUBE2_ROLES[256] = {
    ['='] = STATIONARY,  [','] = STATIONARY,     ['/'] = STATIONARY, ['\\'] = STATIONARY,
    ['>'] = STATIONARY,  ['<'] = STATIONARY,     ['W'] = MACHINE,    ['M'] = MACHINE,
    ['V'] = MACHINE,     ['A'] = MACHINE,        ['+'] = MACHINE,    ['-'] = MACHINE,
    [':'] = MACHINE,     ['.'] = MACHINE,        ['K'] = MACHINE,    ['F'] = MACHINE,
    ['I'] = MACHINE,     ['N'] = MACHINE,        ['C'] = MACHINE,    ['0'] = CRATE,
    ['1'] = CRATE,       ['2'] = CRATE,          ['3'] = CRATE,      ['4'] = CRATE,
    ['5'] = CRATE,       ['6'] = CRATE,          ['7'] = CRATE,      ['8'] = CRATE,
    ['9'] = CRATE,       ['a'] = CRATE,          ['b'] = CRATE,      ['c'] = CRATE,
    ['d'] = CRATE,       ['e'] = CRATE,          ['f'] = CRATE,      [')'] = MOTIVE | LEFT,
    ['^'] = MOTIVE | UP, ['('] = MOTIVE | RIGHT,
};

/* A stray keeps its kind and heading, and has speed only if it is motive. */
static Cell with_role(Cell cell) {
    int role = RUBE2_ROLES[symbol_of(cell)] & ROLE_BITS;
    if (role)
        return cell_with(cell, KIND | COURSE | SPENT, role);
    return cell_with(cell, STALLED | SPENT, is_kind(cell, MOTIVE) ? 0 : STALLED);
}

/* FALLING or 0. `prompt` is FALLING if a stack starts to fall all at once. */
static inline Octet falling(Octet cells, Octet below, Octet prompt) {
    return (((below & SYMBOL) == ' ') | (below & (cells | prompt))) & FALLING;
}

/* Returns what any arrival becomes, and notes whether the next step need visit it. */
static Cell settle_cell(Field *field, Place at, bool falls) {
    Cell cell = field->next[at];
    bool runs = set_has(field->running, at);
    if (runs || !rube2_is_unsettled(field, at)) {
        cell = is_blank(cell) ? EMPTY : with_role(cell);
        falls = falls && (cell & MOBILE) && symbol_of(cell) != '^';
        cell = cell_with(cell, FALLING, falls ? FALLING : 0);
    }
    bool stays = runs && is_kind(cell, STATIONARY);
    field->next[at] = stays ? cell : EMPTY;
    if (stays || cell == EMPTY)
        set_remove(field->loose, at);
    if (stays && (RUBE2_ROLES[symbol_of(cell)] & ACTS))
        set_add(field->machines, at);
    return cell;
}

static inline Octet holds_crate(Octet cells) {
    Octet symbols = cells & SYMBOL;
    return ((symbols > '0' - 1) & (symbols < '9' + 1)) |
           ((symbols > 'a' - 1) & (symbols < 'f' + 1));
}

/* The arrivals are counted from the octet's first cell. */
static Octet settle_one_by_one(Field *field, Place first, Set arrivals, Octet falls) {
    Cell cells[OCTET];
    memcpy(cells, field->next + first, sizeof cells);
    while (arrivals) {
        Place lane = set_take_first(&arrivals, 0);
        cells[lane] = settle_cell(field, first + lane, falls[lane]);
    }
    return octet_at(cells);
}

/* Returns the bits that changed. Most octets have nothing new but crates in running cells. */
static inline Octet settle_word(Field *field, size_t word, Octet prompt) {
    Cell *shown = field->shown, *now = field->now, *next = field->next;
    Set arrived = field->arrived[word], running = field->running[word];
    Set todo = arrived | field->loose[word];
    field->loose[word] = arrived;
    field->arrived[word] = 0;
    Octet changes = {0};
    while (todo) {
        int bit = octet_take_last(&todo);
        Place first = (Place)(word * SET_BITS) + bit;
        Octet cells = octet_at(next + first), crates = holds_crate(cells);
        Octet falls = falling(cells, octet_at(shown + first + field->down), prompt);
        if ((arrived >> bit & ~(octet_members(crates) & running >> bit)) & UINT8_MAX) {
            cells = settle_one_by_one(field, first, arrived >> bit & UINT8_MAX, falls);
        } else {
            octet_store(next + first, octet_choose(crates, (Octet){0} + EMPTY, cells));
            cells = octet_choose(crates, (cells & SYMBOL) | CRATE | falls, cells);
        }
        changes |= cells ^ octet_at(shown + first);
        octet_store(shown + first, cells);
        octet_store(now + first, cells);
    }
    return changes;
}

bool rube2_settle(Field *field) {
    Octet prompt = octet_if(!has_quirk(field, QUIRK_STACKS_FALL_LATE)), changes = {0};
    /* From the bottom up, so that the cells below are done first. */
    for (size_t word = field->words; word-- > 0;)
        if (field->arrived[word] | field->loose[word])
            changes |= settle_word(field, word, prompt);
    return octet_members(changes != 0) != 0;
}
