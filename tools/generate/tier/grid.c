#include "tier/grid.h"

#include <string.h>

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

bool grid_holds(const Grid *grid, int column, int row) {
    return column >= 0 && column < grid->width && row >= 0 && row < grid->height;
}

char grid_get(const Grid *grid, int column, int row) {
    g_assert(grid_holds(grid, column, row));
    return grid->cells[row * grid->width + column];
}

void grid_set(Grid *grid, int column, int row, char symbol) {
    g_assert(grid_holds(grid, column, row));
    grid->cells[row * grid->width + column] = symbol;
}

void grid_paste(Grid *grid, const Grid *part, int column, int row) {
    for (int y = 0; y < part->height; y++)
        for (int x = 0; x < part->width; x++)
            if (grid_holds(grid, column + x, row + y))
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

Grid grid_mirrored(const Grid *grid) {
    static const char PAIRS[] = "()<>/\\";
    Grid mirrored = *grid;
    for (int row = 0; row < grid->height; row++)
        for (int column = 0; column < grid->width; column++) {
            char symbol = grid_get(grid, grid->width - 1 - column, row);
            const char *found = symbol ? strchr(PAIRS, symbol) : NULL;
            grid_set(&mirrored, column, row, *(found ? &PAIRS[(found - PAIRS) ^ 1] : &symbol));
        }
    return mirrored;
}

int band_length(Band band, int length) {
    return length + band.count * (band.times - 1);
}

/* The column or row of the grid that comes at this place once the band is repeated. */
static int band_origin(Band band, int place) {
    if (place >= band.first + band.count * band.times)
        return place - band.count * (band.times - 1);
    return place < band.first ? place : band.first + (place - band.first) % band.count;
}

GString *grid_source(const Grid *grid, Band columns, Band rows) {
    GString *source = g_string_new(NULL);
    size_t kept = 1; /* an empty file is undefined in RUBE II */
    for (int row = 0; row < band_length(rows, grid->height); row++) {
        size_t start = source->len, end = start;
        for (int column = 0; column < band_length(columns, grid->width); column++) {
            char symbol = grid_get(grid, band_origin(columns, column), band_origin(rows, row));
            g_string_append_c(source, symbol);
            end = symbol == ' ' ? end : source->len;
        }
        g_string_append_c(g_string_truncate(source, end), '\n');
        kept = end > start ? source->len : kept;
    }
    return g_string_truncate(source, kept);
}
