#include "cli/klik/screen.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { IDLE_FRAMES = 6, LINES_BELOW = 2, OUTPUT_SHOWN = 79 };

static uint32_t at_most(uint32_t extent, uint32_t limit) {
    return limit && limit < extent ? limit : extent;
}

bool screen_open(Screen *screen, const rube_machine *machine, ScreenStyle style) {
    *screen = (Screen){.style = style,
                       .rows = at_most(rube_height(machine), style.most_rows),
                       .columns = at_most(rube_width(machine), style.most_columns),
                       .row = malloc(rube_width(machine))};
    if (style.plain)
        return screen->row != NULL;
    struct winsize terminal;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) == 0 && terminal.ws_row > LINES_BELOW) {
        screen->rows = at_most(screen->rows, terminal.ws_row - LINES_BELOW);
        screen->columns = at_most(screen->columns, terminal.ws_col);
    }
    screen->drawn = calloc(screen->rows, screen->columns);
    screen->idle = calloc(screen->rows, screen->columns);
    fputs("\033[2J", stdout);
    return screen->row && screen->drawn && screen->idle;
}

bool screen_take_output(Screen *screen, rube_machine *machine) {
    rube_bytes output = rube_take_output(machine);
    if (output.size == 0)
        return true;
    if (screen->printed_size + output.size > screen->printed_capacity) {
        size_t capacity = 2 * screen->printed_size + output.size;
        uint8_t *larger = realloc(screen->printed, capacity);
        if (!larger)
            return false;
        screen->printed = larger;
        screen->printed_capacity = capacity;
    }
    memcpy(screen->printed + screen->printed_size, output.data, output.size);
    screen->printed_size += output.size;
    size_t kept = at_most(OUTPUT_SHOWN, screen->columns);
    if (!screen->style.plain && screen->printed_size > kept) {
        memmove(screen->printed, screen->printed + screen->printed_size - kept, kept);
        screen->printed_size = kept;
    }
    return true;
}

static void draw_plain(const Screen *screen, const rube_machine *machine) {
    for (uint32_t row = 1; row <= screen->rows; row++) {
        rube_read_row(machine, row, screen->row);
        putchar('\n');
        fwrite(screen->row, 1, screen->columns, stdout);
        if (screen->columns == screen->style.most_columns)
            putchar('\n');
    }
    putchar('\n');
    if (screen->printed)
        fwrite(screen->printed, 1, screen->printed_size, stdout);
}

static void draw_row_in_color(Screen *screen, uint32_t row) {
    size_t first = (size_t)(row - 1) * screen->columns;
    for (uint32_t column = 0; column < screen->columns; column++) {
        char symbol = screen->row[column];
        uint8_t *idle = &screen->idle[first + column];
        if (symbol != screen->drawn[first + column])
            *idle = 0;
        else if (*idle < IDLE_FRAMES)
            ++*idle;
        screen->drawn[first + column] = symbol;
        printf(*idle == IDLE_FRAMES && symbol != ' ' ? "\033[34m%c\033[m" : "%c", symbol);
    }
}

static void draw_on_terminal(Screen *screen, const rube_machine *machine) {
    fputs("\033[H", stdout);
    for (uint32_t row = 1; row <= screen->rows; row++) {
        rube_read_row(machine, row, screen->row);
        if (screen->style.color)
            draw_row_in_color(screen, row);
        else
            fwrite(screen->row, 1, screen->columns, stdout);
        putchar('\n');
    }
    /* What a program prints must not steer the terminal. */
    for (size_t i = 0; i < screen->printed_size; i++)
        putchar(screen->printed[i] >= ' ' && screen->printed[i] <= '~' ? screen->printed[i] : ' ');
    fputs("\033[K\n", stdout);
}

void screen_draw(Screen *screen, const rube_machine *machine) {
    if (screen->style.plain)
        draw_plain(screen, machine);
    else
        draw_on_terminal(screen, machine);
}

void screen_close(Screen *screen) {
    free(screen->row);
    free(screen->drawn);
    free(screen->idle);
    free(screen->printed);
}
