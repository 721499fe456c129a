/* The looks of things on the screen, and text that keeps to its place there. */
#ifndef STEPPER_PAINT_H
#define STEPPER_PAINT_H

#include <curses.h>

typedef enum { LOOK_PLAIN, LOOK_DIM, LOOK_BOLD, LOOK_BAR, LOOK_WRONG, LOOK_READ, LOOK_CURSOR } Look;

typedef struct {
    int top, left, height, width;
} Area;

/* Call it once curses has started. Each look can be told from the others without colour. */
void paint_start(bool coloured);
attr_t paint_attributes(Look look);

/* Writes safe UTF-8 on an area's first line, cut to its width. Returns the columns taken. */
int paint_text(Area area, Look look, const char *text);

#endif
