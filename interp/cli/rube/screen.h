/* rube.c's ANSI screen, byte for byte when it is the original's size. */
#ifndef CLI_RUBE_SCREEN_H
#define CLI_RUBE_SCREEN_H

#include "rube.h"

typedef struct {
    uint32_t rows, columns; /* the most of the playfield that is drawn */
    uint32_t output_column; /* where the next thing printed goes, on a line below */
    char *cells;
} Screen;

/* Clears the terminal. A screen that is not the original's fits the playfield or the terminal. */
bool screen_open(Screen *screen, const rube_machine *machine, bool as_original);
void screen_draw(const Screen *screen, const rube_machine *machine);
/* Shows one character or one number that the program printed. */
void screen_print(Screen *screen, const uint8_t *text, size_t size);
void screen_close(Screen *screen);

#endif
