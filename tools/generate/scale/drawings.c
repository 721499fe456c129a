/* Cases that are drawn small, and made large by repeating a part. */
#include "topics.h"

const Topic DISTANCES = {"distances", "What a cell becomes depends on another that is far away."};
const Topic JOURNEYS = {"journeys",
                        "One thing goes a long way through a playfield that is otherwise still."};

/* How many columns and rows of the original's playfield are left free, for girders and the like. */
enum { SPARE = 3 };

static Band fit(Band band, int side, int length) {
    if (band.count > 0 && band.times == 0)
        band.times = (length - side) / band.count + 1;
    return band;
}

static void add_drawing(Maker *maker, Topic topic, const Drawing *drawing, int length,
                        bool is_mirrored) {
    Grid grid = grid_of_picture(drawing->picture, '=');
    Field field = {
        .grid = is_mirrored ? grid_mirrored(&grid) : grid,
        .columns = fit(drawing->columns, grid.width, length ? length : maker->columns - SPARE),
        .rows = fit(drawing->rows, grid.height, length ? length : maker->rows - SPARE),
    };
    if (is_mirrored)
        field.columns.first = grid.width - field.columns.first - field.columns.count;
    int repeats = MAX(field.columns.times, field.rows.times);
    field.frames =
        (uint64_t)drawing->frames + (uint64_t)drawing->frames_a_repeat * (uint64_t)repeats;
    field = field_enclosed(maker, field);
    field_add(maker, topic, &field);
}

void add_drawings(Maker *maker, Topic topic, const Drawing *drawings, int length) {
    for (const Drawing *drawing = drawings; drawing->picture; drawing++)
        add_drawing(maker, topic, drawing, length, false);
}

void add_drawings_both_ways(Maker *maker, Topic topic, const Drawing *drawings, int length) {
    for (const Drawing *drawing = drawings; drawing->picture; drawing++) {
        add_drawing(maker, topic, drawing, length, false);
        if (drawing->columns.count > 0)
            add_drawing(maker, topic, drawing, length, true);
    }
}

static const Topic CROWDS = {"crowds", "A playfield holds as many of one thing as it can."};

/* As many copies as fit in that many columns and rows, all at work. */
static void add_workers(Maker *maker, const Grid *worker, int columns, int rows) {
    Field field = {.grid = *worker,
                   .columns = {0, worker->width, columns / worker->width},
                   .rows = {0, worker->height, rows / worker->height},
                   .frames = 2};
    field = field_enclosed(maker, field);
    field.is_modern = !field_is_defined(maker, &field); /* it prints too much for the original */
    field_add(maker, CROWDS, &field);
}

/* The symbol everywhere, and at work in the first and last corners. */
static void add_heap(Maker *maker, const Grid *worker, char symbol, int columns, int rows) {
    Grid box = grid_boxed(worker);
    Field field = {.grid = grid_filled(columns, rows, symbol), .frames = 1};
    grid_paste(&field.grid, &box, -1, -1);
    grid_paste(&field.grid, &box, columns - box.width, rows - box.height);
    field = field_enclosed(maker, field);
    field_add(maker, CROWDS, &field);
}

void add_crowds(Maker *maker, const Worker *workers) {
    enum { SIDE_PAST_4096 = 65, HEAP_COLUMNS = 78, HEAP_ROWS = 55 };
    /* rube.c runs one more column than it loads, and RUBE II needs its girders. */
    int columns = maker->columns - (maker_is_rube2(maker) ? SPARE : 1);
    int rows = maker->rows - (maker_is_rube2(maker) ? SPARE : 1);
    for (const Worker *worker = workers; worker->picture; worker++) {
        Grid grid = grid_of_picture(worker->picture, '=');
        add_workers(maker, &grid, columns, rows);
        if (worker->goes_higher)
            add_workers(maker, &grid, SIDE_PAST_4096 * grid.width, SIDE_PAST_4096 * grid.height);
        if (worker->symbol && !maker_is_rube2(maker))
            add_heap(maker, &grid, worker->symbol, columns - 1, rows);
        if (worker->symbol)
            add_heap(maker, &grid, worker->symbol, HEAP_COLUMNS, HEAP_ROWS);
    }
}

void add_bytes(Maker *maker, const char *picture) {
    enum { ACROSS = 16 };
    Grid tile = grid_of_picture(picture, '=');
    Field field = {.grid = grid_filled(ACROSS * tile.width, ACROSS * tile.height, '='),
                   .frames = 2};
    char *varied = strchr(tile.cells, 'X');
    for (int byte = 0; byte <= UINT8_MAX; byte++) {
        *varied = (char)(byte == '\n' ? ' ' : byte);
        grid_paste(&field.grid, &tile, byte % ACROSS * tile.width, byte / ACROSS * tile.height);
    }
    field = field_enclosed(maker, field);
    field_add(maker, (Topic){"bytes", "Every byte is loaded, and shows what it is taken for."},
              &field);
}
