#include "rube2/grid.h"

#include "adapters/builtin.h"

#include <string.h>

enum { FEWEST_STEPS = 2 }; /* that Klickenklacker can be told to take */

Grid grid_filled(int width, int height, char symbol) {
    Grid grid = {.width = width, .height = height};
    g_assert(width * height <= (int)sizeof grid.cells);
    memset(grid.cells, symbol, (size_t)width * (size_t)height);
    return grid;
}

Grid grid_of_picture(const char *picture, char unsaid) {
    g_auto(GStrv) rows = g_strsplit(picture, "|", -1);
    int width = 0, height = 0;
    for (; rows[height]; height++)
        width = MAX(width, (int)strlen(rows[height]));
    Grid grid = grid_filled(width, height, unsaid);
    for (int row = 0; row < height; row++)
        for (int column = 0; rows[row][column]; column++)
            if (rows[row][column] == '_')
                grid_set(&grid, column, row, ' ');
            else if (rows[row][column] != ' ')
                grid_set(&grid, column, row, rows[row][column]);
    return grid;
}

static bool holds(const Grid *grid, int column, int row) {
    return column >= 0 && column < grid->width && row >= 0 && row < grid->height;
}

char grid_get(const Grid *grid, int column, int row) {
    g_assert(holds(grid, column, row));
    return grid->cells[row * grid->width + column];
}

void grid_set(Grid *grid, int column, int row, char symbol) {
    g_assert(holds(grid, column, row));
    grid->cells[row * grid->width + column] = symbol;
}

void grid_paste(Grid *grid, const Grid *part, int column, int row) {
    for (int y = 0; y < part->height; y++)
        for (int x = 0; x < part->width; x++)
            if (holds(grid, column + x, row + y))
                grid_set(grid, column + x, row + y, grid_get(part, x, y));
}

Grid grid_boxed(const Grid *grid) {
    Grid box = grid_filled(grid->width + 2, grid->height + 2, '=');
    grid_paste(&box, grid, 1, 1);
    return box;
}

Grid grid_boxed_playfield(const Grid *grid) {
    Grid box = grid_boxed(grid), playfield = grid_filled(box.width + 1, box.height + 1, ' ');
    grid_paste(&playfield, &box, 0, 0);
    return playfield;
}

Case *grid_case(const Grid *grid, uint64_t frames) {
    g_autoptr(GString) source = g_string_new(NULL);
    size_t kept = 1; /* an empty file is undefined */
    for (int row = 0; row < grid->height; row++) {
        int length = grid->width;
        while (length > 0 && grid_get(grid, length - 1, row) == ' ')
            length--;
        g_string_append_len(source, grid->cells + (ptrdiff_t)row * grid->width, length);
        g_string_append_c(source, '\n');
        kept = length > 0 ? source->len : kept;
    }
    Case *test_case = case_new("grid", (Text){source->str, kept});
    test_case->language = RUBE_LANGUAGE_RUBE2;
    test_case->frames = frames;
    if (grid->width != DEFAULT_COLUMNS || grid->height != DEFAULT_ROWS) {
        test_case->width = (uint32_t)grid->width;
        test_case->height = (uint32_t)grid->height;
    }
    return test_case;
}

bool grid_is_defined(const Grid *grid, uint64_t frames) {
    g_autoptr(Case) test_case = grid_case(grid, MAX(frames, FEWEST_STEPS));
    uint64_t first;
    return !builtin_undefined(test_case, test_case->frames, &first);
}

void topic_add(const Topic *topic, const Grid *playfield) {
    g_autoptr(Case) drawn = grid_case(playfield, topic->frames);
    Case *added = tier_add(topic->tier, topic->name, topic->about, text_of_bytes(drawn->program),
                           drawn->frames);
    added->width = drawn->width;
    added->height = drawn->height;
}

Tiling tiling_start(Topic topic) {
    return (Tiling){.topic = topic, .playfield = grid_filled(DEFAULT_COLUMNS, DEFAULT_ROWS, ' ')};
}

/* Neighbours share a wall. The last row and column do not run, so they stay empty. */
void tiling_add(Tiling *tiling, const Grid *tile) {
    Grid box = grid_boxed(tile);
    if (tiling->column + box.width >= DEFAULT_COLUMNS) {
        tiling->column = 0;
        tiling->row = tiling->next_row;
    }
    if (tiling->row + box.height >= DEFAULT_ROWS)
        tiling_finish(tiling);
    grid_paste(&tiling->playfield, &box, tiling->column, tiling->row);
    tiling->column += box.width - 1;
    tiling->next_row = MAX(tiling->next_row, tiling->row + box.height - 1);
}

void tiling_finish(Tiling *tiling) {
    topic_add(&tiling->topic, &tiling->playfield);
    *tiling = tiling_start(tiling->topic);
}
