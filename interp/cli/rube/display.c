#include "cli/rube/display.h"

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

RubeDisplay display_open(const Session *session) {
    const rube_machine *machine = session->machine;
    RubeDisplay display = {ORIGINAL_ROWS, ORIGINAL_COLUMNS, 1,
                           session_require(session->options, malloc(rube_width(machine)))};
    if (session->options->dialect != RUBE_DIALECT_LEGACY) {
        display.rows = larger(display.rows, rube_height(machine));
        display.columns = larger(display.columns, rube_width(machine));
        struct winsize terminal;
        if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) == 0 && terminal.ws_row > ROWS_BELOW &&
            terminal.ws_col > 0) {
            display.rows = smaller(display.rows, terminal.ws_row - ROWS_BELOW);
            display.columns = smaller(display.columns, terminal.ws_col);
        }
    }
    fputs("\033[1;1H\033[2J", stdout);
    return display;
}

void display_draw(const RubeDisplay *display, const rube_machine *machine) {
    fputs("\033[1;1H", stdout);
    for (uint32_t row = 1; row <= smaller(display->rows, rube_height(machine)); row++) {
        rube_read_row(machine, row, display->cells);
        fwrite(display->cells, 1, smaller(display->columns, rube_width(machine)), stdout);
        putchar('\n');
    }
}

void display_print(RubeDisplay *display, const uint8_t *text, size_t size) {
    uint32_t row = display->rows + ROWS_BELOW;
    printf("\033[%" PRIu32 ";%" PRIu32 "H", row, display->output_column);
    display->output_column += (uint32_t)size;
    if (display->output_column >= display->columns) {
        printf("\033[%" PRIu32 ";1H\033[K", row);
        display->output_column = 1 + (uint32_t)size;
    }
    fwrite(text, 1, size, stdout);
}

void display_close(RubeDisplay *display) {
    printf("\033[%" PRIu32 ";1H", display->rows - 1);
    free(display->cells);
}
