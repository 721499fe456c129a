/* rube.c's ANSI screen, byte for byte when it is the original's size. */
#ifndef CLI_RUBE_DISPLAY_H
#define CLI_RUBE_DISPLAY_H

#include "cli/session.h"

typedef struct {
    uint32_t rows, columns; /* the most of the playfield that is drawn */
    uint32_t output_column; /* where the next thing printed goes, on a line below */
    char *cells;
} RubeDisplay;

/* Clears the terminal. Outside legacy, the screen fits the playfield or the terminal. */
RubeDisplay display_open(const Session *session);
void display_draw(const RubeDisplay *display, const rube_machine *machine);
/* Shows one character or one number that the program printed. */
void display_print(RubeDisplay *display, const uint8_t *text, size_t size);
void display_close(RubeDisplay *display);

#endif
