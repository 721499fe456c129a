#include "cli/rube/screen.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { ORIGINAL_ROWS = 23, ORIGINAL_COLUMNS = 80, ROWS_BELOW = 2 };

static uint32_t smaller(uint32_t one, uint32_t other) {
    return one < other ? one : other;
}

static uint32_t larger(uint32_t one, uint32_t other) {
    return one > other ? one : other;
}

bool screen_open(Screen *screen, const rube_machine *machine, bool as_original) {
    *screen = (Screen){ORIGINAL_ROWS, ORIGINAL_COLUMNS, 1, malloc(rube_width(machine))};
    if (!as_original) {
        screen->rows = larger(screen->rows, rube_height(machine));
        screen->columns = larger(screen->columns, rube_width(machine));
        struct winsize terminal;
        if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) == 0 && terminal.ws_row > ROWS_BELOW &&
            terminal.ws_col > 0) {
            screen->rows = smaller(screen->rows, terminal.ws_row - ROWS_BELOW);
            screen->columns = smaller(screen->columns, terminal.ws_col);
        }
    }
    fputs("\033[1;1H\033[2J", stdout);
    return screen->cells != NULL;
}

void screen_draw(const Screen *screen, const rube_machine *machine) {
    fputs("\033[1;1H", stdout);
    for (uint32_t row = 1; row <= smaller(screen->rows, rube_height(machine)); row++) {
        rube_read_row(machine, row, screen->cells);
        fwrite(screen->cells, 1, smaller(screen->columns, rube_width(machine)), stdout);
        putchar('\n');
    }
}

void screen_print(Screen *screen, const uint8_t *text, size_t size) {
    uint32_t row = screen->rows + ROWS_BELOW;
    printf("\033[%" PRIu32 ";%" PRIu32 "H", row, screen->output_column);
    screen->output_column += (uint32_t)size;
    if (screen->output_column >= screen->columns) {
        printf("\033[%" PRIu32 ";1H\033[K", row);
        screen->output_column = 1 + (uint32_t)size;
    }
    fwrite(text, 1, size, stdout);
}

void screen_close(Screen *screen) {
    printf("\033[%" PRIu32 ";1H", screen->rows - 1);
    free(screen->cells);
}
