/* A rectangle of a frame. */
#ifndef EXPLAIN_WINDOW_H
#define EXPLAIN_WINDOW_H

#include "trace/frame.h"

typedef struct {
    uint32_t top, left, width, height; /* the first row and column count from 1 */
} Window;

/* Its cells as a program. Every line is as wide as the window, and has its newline. */
GBytes *window_cut(Window window, const Frame *frame);

#endif
