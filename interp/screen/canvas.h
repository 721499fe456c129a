/* The terminal's cells, painted in memory. Only the lines that have changed are sent. */
#ifndef SCREEN_CANVAS_H
#define SCREEN_CANVAS_H

#include <rube.h>

/* Those up to LOOK_CURSOR can be told apart without colour. The rest are then plain. */
typedef enum {
    LOOK_PLAIN,
    LOOK_DIM,
    LOOK_BOLD,
    LOOK_BAR,
    LOOK_WRONG,
    LOOK_READ,
    LOOK_WRONG_CURSOR,
    LOOK_CURSOR,
    LOOK_TEXT,
    LOOK_IDLE,
    LOOK_FIRST_KIND,
    LOOK_COUNT = LOOK_FIRST_KIND + (int)RUBE_KIND_COUNT,
} Look;

#define LOOK_OF(kind) ((Look)(LOOK_FIRST_KIND + (int)(kind)))

/* Lines and columns of the terminal, from 0. What falls outside it is not painted. */
typedef struct {
    int top, left, height, width;
} Area;

typedef struct {
    int rows, columns;
    bool has_colour;
    struct Glyph *painted, *sent;
} Canvas;

/* Takes the terminal's size, and forgets what was sent. It is empty if memory runs out. */
void canvas_resize(Canvas *canvas);
void canvas_free(Canvas *canvas);

void canvas_erase(Canvas *canvas);
Area canvas_line(const Canvas *canvas, int top);

/*
 * Paints bytes on an area's first line, and returns how many of them fit. What the locale cannot
 * show is spelt \xNN, so no text can steer the terminal. A NULL canvas only measures.
 */
size_t canvas_write(Canvas *canvas, Area area, Look look, const char *bytes, size_t size);
void canvas_text(Canvas *canvas, Area area, Look look, const char *text);

/* Changes the look of what is painted on an area's first line. */
void canvas_mark(Canvas *canvas, Area area, Look look);

void canvas_send(Canvas *canvas);

/* Writes the lines that are painted to standard output, as ordinary lines. */
void canvas_print(const Canvas *canvas);

#endif
