#include "canvas.h"

#include "terminal.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { MOST_ROWS = 1000, MOST_COLUMNS = 1000, LONGEST_CHARACTER = 4, LONGEST_LOOK = 16 };
enum { LONGEST_LINE = (MOST_COLUMNS + 2) * (LONGEST_CHARACTER + LONGEST_LOOK) };

typedef struct Glyph {
    char bytes[LONGEST_CHARACTER + 1]; /* empty in the right half of a wide character */
    uint8_t look;
} Glyph;

static const Glyph BLANK = {" ", LOOK_PLAIN};

/* SGR parameters, with colour and without. */
static const char *const STYLES[LOOK_COUNT][2] = {
    [LOOK_PLAIN] = {"", ""},
    [LOOK_DIM] = {";2", ";2"},
    [LOOK_BOLD] = {";1", ";1"},
    [LOOK_BAR] = {";7", ";7"},
    [LOOK_WRONG] = {";7;31", ";7"},
    [LOOK_READ] = {";30;46", ";4"},
    [LOOK_WRONG_CURSOR] = {";1;4;7;31", ";1;4;7"},
    [LOOK_CURSOR] = {";1;4;7", ";1;4;7"},
    [LOOK_OF(RUBE_KIND_STRUCTURE)] = {"", ""},
    [LOOK_OF(RUBE_KIND_CRATE)] = {";33", ""},
    [LOOK_OF(RUBE_KIND_MOVER)] = {";1;32", ""},
    [LOOK_OF(RUBE_KIND_CARRIER)] = {";36", ""},
    [LOOK_OF(RUBE_KIND_MACHINE)] = {";35", ""},
    [LOOK_OF(RUBE_KIND_DESTROYER)] = {";31", ""},
    [LOOK_OF(RUBE_KIND_PORT)] = {";1", ""},
    [LOOK_OF(RUBE_KIND_WATER)] = {";1;34", ""},
    [LOOK_TEXT] = {";2", ""},
    [LOOK_IDLE] = {";34", ";34"}, /* only a flag asks for it, and that outranks NO_COLOR */
};

static size_t glyph_count(const Canvas *canvas) {
    return (size_t)canvas->rows * (size_t)canvas->columns;
}

void canvas_resize(Canvas *canvas) {
    canvas_free(canvas);
    canvas->has_colour = terminal_may_colour();
    terminal_measure(&canvas->rows, &canvas->columns);
    canvas->rows = canvas->rows < MOST_ROWS ? canvas->rows : MOST_ROWS;
    canvas->columns = canvas->columns < MOST_COLUMNS ? canvas->columns : MOST_COLUMNS;
    canvas->painted = calloc(2 * glyph_count(canvas), sizeof(Glyph));
    if (canvas->painted)
        canvas->sent = canvas->painted + glyph_count(canvas);
    else
        canvas_free(canvas);
}

void canvas_free(Canvas *canvas) {
    free(canvas->painted);
    *canvas = (Canvas){0};
}

void canvas_erase(Canvas *canvas) {
    for (size_t i = 0; i < glyph_count(canvas); i++)
        canvas->painted[i] = BLANK;
}

Area canvas_line(const Canvas *canvas, int top) {
    return (Area){top, 0, 1, canvas->columns};
}

/* NULL outside the area or the canvas. */
static Glyph *glyph_at(Canvas *canvas, Area area, int offset) {
    int column = area.left + offset;
    bool is_inside = canvas && area.height > 0 && offset < area.width && area.top >= 0 &&
                     area.top < canvas->rows && column >= 0 && column < canvas->columns;
    return is_inside ? &canvas->painted[area.top * canvas->columns + column] : NULL;
}

static void put(Canvas *canvas, Area area, int offset, Look look, const char *bytes, size_t size) {
    Glyph *glyph = glyph_at(canvas, area, offset);
    if (!glyph)
        return;
    *glyph = (Glyph){.look = (uint8_t)look};
    memcpy(glyph->bytes, bytes, size);
}

/* The columns of the character that starts here, or 0 if it cannot be shown. */
static int measure_character(const char *bytes, size_t size, size_t *length) {
    *length = 1;
    if ((unsigned char)*bytes < 0x80)
        return *bytes >= ' ' && *bytes <= '~';
    wchar_t character;
    size_t found = mbrtowc(&character, bytes, size, &(mbstate_t){0});
    if (found < 2 || found > LONGEST_CHARACTER || wcwidth(character) < 1)
        return 0;
    *length = found;
    return wcwidth(character);
}

size_t canvas_write(Canvas *canvas, Area area, Look look, const char *bytes, size_t size) {
    size_t used = 0, length;
    for (int offset = 0, columns; used < size; used += length, offset += columns) {
        char spelt[sizeof "\\xNN"] = "";
        columns = measure_character(bytes + used, size - used, &length);
        if (columns == 0)
            columns = snprintf(spelt, sizeof spelt, "\\x%02x", (unsigned char)bytes[used]);
        if (offset + columns > area.width)
            break;
        for (int i = 0; i < columns; i++)
            put(canvas, area, offset + i, look, *spelt ? &spelt[i] : bytes + used,
                *spelt || i == 0 ? length : 0);
    }
    return used;
}

void canvas_text(Canvas *canvas, Area area, Look look, const char *text) {
    canvas_write(canvas, area, look, text, strlen(text));
}

void canvas_mark(Canvas *canvas, Area area, Look look) {
    Glyph *glyph;
    for (int offset = 0; (glyph = glyph_at(canvas, area, offset)); offset++)
        glyph->look = (uint8_t)look;
}

static const Glyph *row_at(const Canvas *canvas, int row) {
    return canvas->painted + (size_t)row * (size_t)canvas->columns;
}

static int length_of(const Canvas *canvas, int row) {
    int length = canvas->columns;
    while (length > 0 && memcmp(&row_at(canvas, row)[length - 1], &BLANK, sizeof BLANK) == 0)
        length--;
    return length;
}

/* Returns the end of what it wrote. The line starts and ends in the plain look. */
static char *spell_row(const Canvas *canvas, int row, char *out) {
    const Glyph *glyphs = row_at(canvas, row);
    const char *current = "";
    for (int column = 0, length = length_of(canvas, row); column < length; column++) {
        const char *style = STYLES[glyphs[column].look][!canvas->has_colour];
        if (strcmp(style, current) != 0)
            out += snprintf(out, LONGEST_LOOK, "\033[0%sm", style);
        current = style;
        out = stpcpy(out, glyphs[column].bytes);
    }
    return stpcpy(out, *current ? "\033[0m" : "");
}

void canvas_send(Canvas *canvas) {
    size_t row_size = (size_t)canvas->columns * sizeof(Glyph);
    for (int row = 0; row < canvas->rows; row++) {
        Glyph *sent = canvas->sent + (size_t)row * (size_t)canvas->columns;
        if (memcmp(sent, row_at(canvas, row), row_size) == 0)
            continue;
        memcpy(sent, row_at(canvas, row), row_size);
        char line[LONGEST_LINE];
        char *end = spell_row(canvas, row, line + snprintf(line, sizeof line, "\033[%dH", row + 1));
        /* After a full line the cursor is on the last character, which this would erase. */
        if (length_of(canvas, row) < canvas->columns)
            end = stpcpy(end, "\033[K");
        terminal_write(line, (size_t)(end - line));
    }
}

void canvas_print(const Canvas *canvas) {
    int rows = canvas->rows;
    while (rows > 0 && length_of(canvas, rows - 1) == 0)
        rows--;
    for (int row = 0; row < rows; row++) {
        char line[LONGEST_LINE];
        spell_row(canvas, row, line);
        puts(line);
    }
}
