/* Frames without the shared screen: Klickenklacker's plain text, or legacy's animation. */
#ifndef CLI_KLIK_DISPLAY_H
#define CLI_KLIK_DISPLAY_H

#include "cli/idle.h"
#include "cli/session.h"

typedef struct {
    bool plain, color;
    uint32_t most_rows, most_columns; /* 0 for all */
} KlikStyle;

typedef struct {
    KlikStyle style;
    uint32_t rows, columns;
    char *row;
    CellAge *ages;    /* of each cell that is drawn on a terminal */
    uint8_t *printed; /* all that the program has printed, or on a terminal the end of it */
    size_t printed_size, printed_capacity;
} KlikDisplay;

KlikDisplay display_open(const Session *session, KlikStyle style);
void display_take_output(KlikDisplay *display, const Session *session);
void display_draw(KlikDisplay *display, const rube_machine *machine);
void display_close(KlikDisplay *display);

#endif
