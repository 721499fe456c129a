/* A rectangle of a frame. */
#ifndef EXPLAIN_WINDOW_H
#define EXPLAIN_WINDOW_H

#include "trace/frame.h"

typedef struct {
    uint32_t top, left, width, height; /* the first row and column count from 1 */
} Window;

/* So many rows and columns to each side of a cell, as far as the top and left edges allow. */
Window window_around(uint32_t row, uint32_t column, uint32_t rows, uint32_t columns);

/* Its cells as a program. Every line is as wide as the window, and has its newline. */
GBytes *window_cut(Window window, const Frame *frame);

#endif
