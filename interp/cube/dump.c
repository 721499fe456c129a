#include "cube/dump.h"

#include <string.h>

enum { NUMBER_WIDTH = 3, FACE_ROWS = 3, FACE_COLUMNS = 12, NO_FACE = RUBE_CUBE_FACES };

/* The original's labels, with | and & each on the other's face. */
static const char *const LABELS[FACE_ROWS] = {"I0|&~O", "012345", FACE_LETTERS};

static const uint8_t NET[][4] = {
    {NO_FACE, RUBE_CUBE_UP, NO_FACE, NO_FACE},
    {RUBE_CUBE_LEFT, RUBE_CUBE_FRONT, RUBE_CUBE_RIGHT, RUBE_CUBE_BACK},
    {NO_FACE, RUBE_CUBE_DOWN, NO_FACE, NO_FACE},
};

typedef struct {
    char *cells;
    uint32_t row, used;
} Row;

static void put_text(Row *out, const char *text) {
    for (; *text; text++)
        out->cells[out->used++] = *text;
}

/* Right-aligned in `width` cells, or in more if it needs them. */
static rube_span put_number(Row *out, int64_t number, uint32_t width) {
    char text[sizeof "-9223372036854775808"] = {0};
    char *end = text + sizeof text - 1, *start = end;
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do
        *--start = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    if (number < 0)
        *--start = '-';
    while (end - start < width)
        *--start = ' ';
    rube_span span = {(int32_t)out->row + 1, (int32_t)out->used + 1, (uint32_t)(end - start)};
    put_text(out, start);
    return span;
}

static void put_totals(Row *out, const Cube *cube, Dump *dump) {
    put_text(out, "Core Cell: ");
    dump->core = put_number(out, cube->core, 1);
    put_text(out, "Sum of Bit Cell: ");
    for (rube_cube_face face = 0; face < RUBE_CUBE_FACES; face++) {
        dump->sums[face] = put_number(out, face_value(cube->bits, face), NUMBER_WIDTH);
        put_text(out, ",");
    }
}

static void put_face_row(Row *out, const Cube *cube, rube_cube_face face, uint32_t line,
                         Dump *dump) {
    put_text(out, (const char[]){' ', LABELS[line][face], ' ', '\0'});
    for (int right = -1; right <= 1; right++) {
        unsigned bit = cube_bit_at((Offset){right, 1 - (int)line});
        unsigned sticker = face * FACE_BITS + bit;
        if (bit == CENTRE)
            dump->data[face] = put_number(out, data_cell(cube, face), NUMBER_WIDTH);
        else
            dump->bits[sticker] =
                put_number(out, (uint8_t)(cube->bits >> sticker) & 1, NUMBER_WIDTH);
    }
}

void cube_draw_row(const Cube *cube, uint32_t row, Dump *dump) {
    Row out = {memset(dump->rows[row], ' ', DUMP_COLUMNS), row, 0};
    if (row == 0) {
        put_totals(&out, cube, dump);
        return;
    }
    const uint8_t *faces = NET[(row - 1) / FACE_ROWS];
    for (size_t i = 0; i < COUNT_OF(NET[0]); i++) {
        if (faces[i] == NO_FACE)
            out.used += FACE_COLUMNS;
        else
            put_face_row(&out, cube, faces[i], (row - 1) % FACE_ROWS, dump);
    }
}

void cube_draw(const Cube *cube, Dump *dump) {
    for (uint32_t row = 0; row < DUMP_ROWS; row++)
        cube_draw_row(cube, row, dump);
}
