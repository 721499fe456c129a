#include "cli/klik/display.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { LINES_BELOW = 2, OUTPUT_SHOWN = 79 };

static uint32_t at_most(uint32_t extent, uint32_t limit) {
    return limit && limit < extent ? limit : extent;
}

KlikDisplay display_open(const Session *session, KlikStyle style) {
    uint32_t width = rube_width(session->machine);
    KlikDisplay display = {.style = style,
                           .rows = at_most(rube_height(session->machine), style.most_rows),
                           .columns = at_most(width, style.most_columns),
                           .row = session_require(session->options, malloc(width))};
    if (style.plain)
        return display;
    struct winsize terminal;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) == 0 && terminal.ws_row > LINES_BELOW) {
        display.rows = at_most(display.rows, terminal.ws_row - LINES_BELOW);
        display.columns = at_most(display.columns, terminal.ws_col);
    }
    display.ages = session_require(session->options,
                                   calloc((size_t)display.rows * display.columns, sizeof(CellAge)));
    fputs("\033[2J", stdout);
    return display;
}

void display_take_output(KlikDisplay *display, const Session *session) {
    rube_bytes output = rube_take_output(session->machine);
    if (output.size == 0)
        return;
    if (display->printed_size + output.size > display->printed_capacity) {
        display->printed_capacity = 2 * display->printed_size + output.size;
        display->printed =
            session_require(session->options, realloc(display->printed, display->printed_capacity));
    }
    memcpy(display->printed + display->printed_size, output.data, output.size);
    display->printed_size += output.size;
    size_t kept = at_most(OUTPUT_SHOWN, display->columns);
    if (!display->style.plain && display->printed_size > kept) {
        memmove(display->printed, display->printed + display->printed_size - kept, kept);
        display->printed_size = kept;
    }
}

static void draw_plain(const KlikDisplay *display, const rube_machine *machine) {
    for (uint32_t row = 1; row <= display->rows; row++) {
        rube_read_row(machine, row, display->row);
        putchar('\n');
        fwrite(display->row, 1, display->columns, stdout);
        if (display->columns == display->style.most_columns)
            putchar('\n');
    }
    putchar('\n');
    if (display->printed)
        fwrite(display->printed, 1, display->printed_size, stdout);
}

static void draw_row_in_color(KlikDisplay *display, uint32_t row, uint64_t frame) {
    CellAge *ages = display->ages + (size_t)(row - 1) * display->columns;
    for (uint32_t column = 0; column < display->columns; column++) {
        char symbol = display->row[column];
        printf(cell_is_idle(&ages[column], symbol, frame) ? "\033[34m%c\033[m" : "%c", symbol);
    }
}

static void draw_on_terminal(KlikDisplay *display, const rube_machine *machine) {
    fputs("\033[H", stdout);
    for (uint32_t row = 1; row <= display->rows; row++) {
        rube_read_row(machine, row, display->row);
        if (display->style.color)
            draw_row_in_color(display, row, rube_frame(machine));
        else
            fwrite(display->row, 1, display->columns, stdout);
        putchar('\n');
    }
    /* What a program prints must not steer the terminal. */
    for (size_t i = 0; i < display->printed_size; i++)
        putchar(display->printed[i] >= ' ' && display->printed[i] <= '~' ? display->printed[i]
                                                                         : ' ');
    fputs("\033[K\n", stdout);
}

void display_draw(KlikDisplay *display, const rube_machine *machine) {
    if (display->style.plain)
        draw_plain(display, machine);
    else
        draw_on_terminal(display, machine);
}

void display_close(KlikDisplay *display) {
    free(display->row);
    free(display->ages);
    free(display->printed);
}
