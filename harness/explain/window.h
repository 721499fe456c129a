/* A rectangle of a frame, cut out to be a program of its own. */
#ifndef EXPLAIN_WINDOW_H
#define EXPLAIN_WINDOW_H

#include "trace/frame.h"

/* Its first and last row and column, from 1. */
typedef struct {
    uint32_t top, left, bottom, right;
} Window;

/* Every line is as wide as the window, and has its newline. */
GBytes *window_cut(Window window, const Frame *frame);

#endif
