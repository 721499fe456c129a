#include "rube2/tiling.h"

#include "adapters/builtin.h"

enum { FEWEST_STEPS = 2 }; /* that Klickenklacker can be told to take */

Case *grid_case(const Grid *grid, uint64_t frames) {
    g_autoptr(GString) source = grid_source(grid, (Band){0}, (Band){0});
    Case *test_case = case_new("grid", text_of_string(source));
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
    tier_add(topic->tier, topic->name, topic->about, grid_case(playfield, topic->frames));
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
