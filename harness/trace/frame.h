/* One frame of a run, in the one form that every source of frames is brought to. */
#ifndef TRACE_FRAME_H
#define TRACE_FRAME_H

#include "base/text.h"

typedef struct {
    uint64_t number;
    /* Printable ASCII, a newline after each row; no row ends in a blank, the last is not empty. */
    GString *rows;
    GString *output; /* what the step that made this frame printed */
    bool halted;
    uint32_t visible_rows; /* if not 0, the rows below this many could not be seen */
    bool output_is_held;   /* what the step printed, if anything, comes with a later frame */
    size_t blank_rows;     /* for frame_add_row: the empty rows that no other has followed yet */
} Frame;

Frame *frame_new(void);
Frame *frame_copy(const Frame *frame);
void frame_assign(Frame *frame, const Frame *from);
void frame_clear(Frame *frame);
void frame_free(Frame *frame);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Frame, frame_free)

/* Appends a row. Bytes outside printable ASCII become blanks. */
void frame_add_row(Frame *frame, Text cells);

/* These search the rows from the top; to visit them all, use text_next_line on `rows`. */
Text frame_row(const Frame *frame, uint32_t row);
char frame_cell(const Frame *frame, uint32_t row, uint32_t column);

/* A blank if the row is shorter. */
char frame_cell_in(Text row, uint32_t column);

/* There is a frame, and its adapter could see this row. */
bool frame_shows_row(const Frame *frame, uint32_t row);

void frame_measure(const Frame *frame, uint32_t *width, uint32_t *height);

/* The same rows, output and halt. */
bool frame_equal(const Frame *a, const Frame *b);

/* Appends the frame in the trace format. */
void frame_write(const Frame *frame, GString *trace);

#endif
