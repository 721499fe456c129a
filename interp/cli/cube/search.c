/*
 * Searches for a short program that prints some values. The fewest turns to one value may leave the
 * next one far off, so this is a beam search: the shortest programs that print the text so far are
 * all extended by the next value. Length is counted in characters, so U' costs twice what U does.
 */
#include "cli/cube/commands.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum { LINE_WIDTH = 80, WIDEST_BEAM = 128, TURNS_TRIED_A_VALUE = 1000000 };
enum { TURNS = 2 * RUBE_CUBE_FACES, NO_TURN = TURNS };

typedef union {
    uint64_t all;
    uint8_t faces[RUBE_CUBE_FACES];
} Bits;

/* The line being written, and the bit cells after it. The data cells are saved from those. */
typedef struct {
    Bits bits;
    size_t length;
    char text[2 * LINE_WIDTH];
} Line;

/* Shortest first, and no two with the same bits. */
typedef struct {
    Line lines[WIDEST_BEAM];
    size_t count;
} Beam;

typedef struct {
    uint64_t turned[TURNS][RUBE_CUBE_FACES][UINT8_MAX + 1]; /* where a face's bits go */
    Beam last, next;
    size_t width;
    uint8_t value;
    long turns_left;
} Search;

static void fill_tables(Search *search) {
    for (unsigned turn = 0; turn < TURNS; turn++)
        for (unsigned face = 0; face < RUBE_CUBE_FACES; face++)
            for (unsigned bit = 1; bit <= UINT8_MAX; bit *= 2) {
                Bits bits = {0};
                bits.faces[face] = (uint8_t)bit;
                rube_cube_turn(bits.faces, turn / 2, turn % 2);
                uint64_t *table = search->turned[turn][face];
                for (unsigned lower = 0; lower < bit; lower++)
                    table[bit + lower] = table[lower] | bits.all;
            }
}

static void append(Line *line, const char *commands) {
    assert(line->length + strlen(commands) < sizeof line->text);
    line->length = (size_t)(stpcpy(line->text + line->length, commands) - line->text);
}

/* X* is the only source of ones. Any value is in reach while four of each kind are 1, and four 0.
 */
static bool add_ones(Line *line) {
    append(line, "X*");
    line->bits.faces[RUBE_CUBE_BACK] ^= UINT8_MAX;
    line->bits.faces[RUBE_CUBE_FRONT] = 1;
    int corners = __builtin_popcountll(line->bits.all & UINT64_C(0x5555555555555555));
    int edges = __builtin_popcountll(line->bits.all) - corners;
    return corners >= 4 && corners <= 20 && edges >= 4 && edges <= 20;
}

static void keep(Beam *beam, Line line, const char *ending) {
    for (size_t i = 0; i < beam->count; i++)
        if (beam->lines[i].bits.all == line.bits.all)
            return;
    append(&line, ending);
    beam->lines[beam->count++] = line;
}

static bool has_room(const Search *search) {
    return search->next.count < search->width && search->turns_left > 0;
}

/* Tries all turns that make the line just `length` long. Opposite faces turn in one order only. */
static void try_turns(Search *search, Line *line, size_t length, unsigned last) {
    static const char *const NAMES[TURNS] = {"U", "U'", "F", "F'", "R", "R'",
                                             "L", "L'", "B", "B'", "D", "D'"};
    if (line->length == length && line->bits.faces[RUBE_CUBE_DOWN] == search->value)
        keep(&search->next, *line, "=P");
    const Bits bits = line->bits;
    const size_t start = line->length;
    for (unsigned turn = 0; turn < TURNS && start < length && has_room(search); turn++) {
        unsigned face = turn / 2, last_face = last / 2;
        if (start + 1 + turn % 2 > length || (face == last_face && (turn | last) % 2) ||
            (face + last_face == RUBE_CUBE_DOWN && face < last_face))
            continue;
        line->bits.all = 0;
        for (unsigned each = 0; each < RUBE_CUBE_FACES; each++)
            line->bits.all |= search->turned[turn][each][bits.faces[each]];
        memcpy(line->text + start, NAMES[turn], 2);
        line->length = start + 1 + turn % 2;
        search->turns_left--;
        if (line->bits.all != bits.all)
            try_turns(search, line, length, turn);
    }
}

static void add_value(Search *search, uint8_t value) {
    const Beam *last = &search->last;
    search->value = value;
    search->next.count = 0;
    search->turns_left = TURNS_TRIED_A_VALUE;
    if (last->lines->bits.faces[RUBE_CUBE_DOWN] == value) { /* it is the value before, again */
        for (size_t i = 0; i < last->count; i++)
            keep(&search->next, last->lines[i], "P");
        return;
    }
    for (size_t length = last->lines->length; has_room(search); length++)
        for (size_t i = 0; i < last->count && last->lines[i].length < length; i++) {
            Line plain = last->lines[i], with_ones = plain;
            try_turns(search, &plain, length, NO_TURN);
            if (add_ones(&with_ones))
                try_turns(search, &with_ones, length, NO_TURN);
        }
    if (search->next.count > 0)
        return;
    Line line = last->lines[0];
    rube_cube_route route = route_from(line.bits.faces, RUBE_CUBE_DOWN, value);
    assert(route.found);
    append(&line, route.turns);
    memcpy(line.bits.faces, route.bits, sizeof route.bits);
    keep(&search->next, line, "=P");
}

void write_program_that_prints(const uint8_t *values, size_t count) {
    static Search search;
    search.width = count < 1000 ? WIDEST_BEAM : 4; /* a long text would take too long */
    search.last.count = 1;
    Line *best = search.last.lines;
    fill_tables(&search);
    add_ones(best);
    for (size_t i = 0; i < count && !ferror(stdout); i++) {
        add_value(&search, values[i]);
        if (search.next.lines->length > LINE_WIDTH) {
            puts(best->text);
            best->length = 0;
            search.last.count = 1;
            add_value(&search, values[i]);
        }
        search.last = search.next;
    }
    puts(best->text);
}
