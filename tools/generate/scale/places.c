/*
 * Random grids are run to collect, for each rule, the few cells that made it act. These pieces are
 * then put wherever the rule has not yet been seen to act.
 */
#include "run.h"
#include "topics.h"

const Topic LARGE_FIELDS = {"large", "Things happen all over a playfield that is very wide, tall or both."};

enum {
    STEPS = 2,
    MOST_RULES = 128,
    MOST_PIECES = 24, /* for one rule */
    REACH = 3,        /* of a piece, from the cell at which its rule acts */
    SIDE = 2 * REACH + 1,
    BLOCK = 5,
    UNSET = '\0',
};

typedef struct {
    char cells[SIDE][SIDE];
    bool needs_input;
} Piece;

typedef struct {
    Piece pieces[MOST_RULES][MOST_PIECES];
    uint32_t counts[MOST_RULES];
} Pieces;

/* A rule is to act somewhere in a rectangle. */
typedef struct {
    size_t rule;
    Place corner;
    int width, height;
} Goal;

static bool keep_cell(Piece *piece, const Grid *grid, Place centre, Place place) {
    int column = place.column - centre.column + REACH, row = place.row - centre.row + REACH;
    if (!grid_holds(grid, place.column, place.row) || MIN(column, row) < 0 ||
        MAX(column, row) >= SIDE)
        return false;
    piece->cells[row][column] = grid_get(grid, place.column, place.row);
    piece->needs_input |= piece->cells[row][column] == 'I';
    return true;
}

/* What acts in the second step needs the cells around those that it read, too. */
static void keep_piece(Pieces *pieces, const Grid *start, const Act *act, int margin) {
    Piece piece = {0};
    bool is_whole = act->read_count > 0 && keep_cell(&piece, start, act->place, act->place);
    for (int i = 0; i < act->read_count; i++)
        for (int down = -margin; down <= margin; down++)
            for (int across = -margin; across <= margin; across++)
                is_whole &= keep_cell(&piece, start, act->place,
                                      (Place){act->reads[i].column + across, act->reads[i].row + down});
    if (is_whole && pieces->counts[act->rule] < MOST_PIECES)
        pieces->pieces[act->rule][pieces->counts[act->rule]++] = piece;
}

static Pieces *collect_pieces(Maker *maker) {
    enum { GRIDS = 600, GRID_SIDE = 16 };
    g_assert(rube_language_describe(maker->language)->rule_count <= MOST_RULES);
    Pieces *pieces = g_new0(Pieces, 1);
    g_autoptr(GString) input = maker_draw_bytes(maker, GRID_SIDE, 0, UINT8_MAX);
    for (int step = 1; step <= STEPS; step++) {
        bool has_pieces[MOST_RULES];
        for (size_t rule = 0; rule < MOST_RULES; rule++)
            has_pieces[rule] = pieces->counts[rule] > 0;
        for (int i = 0; i < GRIDS / step; i++) {
            Field field = {.grid = maker_draw_grid(maker, GRID_SIDE, GRID_SIDE),
                           .input = text_of_string(input)};
            field = field_enclosed(maker, field);
            g_autoptr(Run) run = run_new(maker, &field);
            if (step > 1)
                run_step(run);
            run_watch(run, true);
            run_step(run);
            for (guint j = 0; j < run->acts->len; j++)
                if (!has_pieces[g_array_index(run->acts, Act, j).rule])
                    keep_piece(pieces, &field.grid, &g_array_index(run->acts, Act, j), step - 1);
        }
    }
    return pieces;
}

/* What is off the grid counts as empty. */
static bool put_piece(Grid *grid, const Piece *piece, Place place) {
    for (int is_writing = false; is_writing <= true; is_writing++)
        for (int i = 0; i < SIDE * SIDE; i++) {
            char symbol = piece->cells[i / SIDE][i % SIDE];
            int column = place.column + i % SIDE - REACH, row = place.row + i / SIDE - REACH;
            if (symbol == UNSET || (symbol == ' ' && !grid_holds(grid, column, row)))
                continue;
            if (is_writing)
                grid_set(grid, column, row, symbol);
            else if (!grid_holds(grid, column, row) ||
                     (grid_get(grid, column, row) != UNSET && grid_get(grid, column, row) != symbol))
                return false;
        }
    return true;
}

static bool try_goal(Maker *maker, const Pieces *pieces, Field *field, Goal goal, Place *place) {
    enum { TRIES = 12 };
    Random *random = &maker->random;
    for (int i = 0; i < TRIES; i++) {
        const Piece *piece =
            &pieces->pieces[goal.rule][random_between(random, 0, pieces->counts[goal.rule] - 1)];
        place->column = goal.corner.column + (int)random_between(random, 1, (uint32_t)goal.width) - 1;
        place->row = goal.corner.row + (int)random_between(random, 1, (uint32_t)goal.height) - 1;
        if ((!piece->needs_input || field->input.size > 0) && put_piece(&field->grid, piece, *place))
            return true;
    }
    return false;
}

static void fill_with_girders(Grid *grid) {
    for (int i = 0; i < grid->width * grid->height; i++)
        grid->cells[i] = (char)(grid->cells[i] == UNSET ? '=' : grid->cells[i]);
}

/* The original's playfield */

enum { MOST_COLUMNS = 80, MOST_ROWS = 50 };

/* Where one rule has acted. */
typedef struct {
    bool columns[MOST_COLUMNS], rows[MOST_ROWS], blocks[MOST_ROWS / BLOCK][MOST_COLUMNS / BLOCK];
} Seen;

/* Returns how many goals that meets. */
static int mark_seen(Seen *seen, Place place) {
    bool *marks[] = {&seen->columns[place.column], &seen->rows[place.row],
                     &seen->blocks[place.row / BLOCK][place.column / BLOCK]};
    int count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        count += !*marks[i];
        *marks[i] = true;
    }
    return count;
}

static bool is_seen(const Seen *seen, Goal goal) {
    if (goal.width == BLOCK)
        return seen->blocks[goal.corner.row / BLOCK][goal.corner.column / BLOCK];
    return goal.width == 1 ? seen->columns[goal.corner.column] : seen->rows[goal.corner.row];
}

/* Each row, column and block for each rule, shuffled. */
static GArray *list_goals(Maker *maker, const Pieces *pieces) {
    GArray *goals = g_array_new(false, false, sizeof(Goal));
    const Goal shapes[] = {{.width = BLOCK, .height = BLOCK},
                           {.width = 1, .height = maker->rows},
                           {.width = maker->columns, .height = 1}};
    for (const Goal *shape = shapes; shape < shapes + G_N_ELEMENTS(shapes); shape++)
        for (size_t rule = 0; rule < MOST_RULES; rule++)
            for (int row = 0; row < maker->rows && pieces->counts[rule] > 0; row += shape->height)
                for (int column = 0; column < maker->columns; column += shape->width) {
                    Goal goal = {rule, {column, row}, shape->width, shape->height};
                    g_array_append_val(goals, goal);
                    guint other = random_between(&maker->random, 0, goals->len - 1);
                    g_array_index(goals, Goal, goals->len - 1) = g_array_index(goals, Goal, other);
                    g_array_index(goals, Goal, other) = goal;
                }
    return goals;
}

/* rube.c can load its last column or its last row, but not both, nor the end of the last row. */
static Grid blank_playfield(const Maker *maker, bool is_wide) {
    if (maker_is_rube2(maker)) {
        Grid inside = grid_filled(maker->columns - 3, maker->rows - 3, UNSET);
        return grid_boxed(&inside);
    }
    Grid grid = grid_filled(maker->columns, maker->rows - is_wide, UNSET);
    for (int row = is_wide ? grid.height - 1 : 0; row < grid.height; row++)
        grid_set(&grid, grid.width - 1, row, ' ');
    grid_set(&grid, grid.width - 2, grid.height - 1, ' ');
    return grid;
}

/* Returns how many goals the field meets, or 0 if it is undefined. */
static int mark_acts(const Maker *maker, const Field *field, Seen *seen) {
    g_autoptr(Run) run = run_new(maker, field);
    run_watch(run, true);
    int count = 0;
    for (int step = 0; step < STEPS; step++) {
        run_step(run);
        for (guint i = 0; i < run->acts->len; i++) {
            const Act *act = &g_array_index(run->acts, Act, i);
            count += mark_seen(&seen[act->rule], act->place);
        }
    }
    return field_is_defined(maker, field) ? count : 0;
}

static void add_playfields(Maker *maker, const Pieces *pieces) {
    enum { ATTEMPTS = 200, ONE_IN = 4, INPUT_BYTES = 200 };
    Topic topic = {"places", "Every rule acts in every row, column and part of the playfield."};
    g_autoptr(GArray) goals = list_goals(maker, pieces);
    Seen seen[MOST_RULES] = {0}, trial[MOST_RULES];
    for (int attempt = 0, wanted = G_MAXINT / 2; attempt < ATTEMPTS; attempt++) {
        bool is_rare_kind = attempt % ONE_IN == ONE_IN - 1;
        g_autoptr(GString) input = maker_draw_bytes(
            maker, is_rare_kind && maker_is_rube2(maker) ? INPUT_BYTES : 0, 0, UINT8_MAX);
        Field field = {.grid = blank_playfield(maker, is_rare_kind),
                       .frames = STEPS,
                       .input = text_of_string(input)};
        memcpy(trial, seen, sizeof seen);
        for (guint i = 0; i < goals->len; i++) {
            Goal goal = g_array_index(goals, Goal, i);
            Place place;
            if (!is_seen(&trial[goal.rule], goal) && try_goal(maker, pieces, &field, goal, &place) &&
                grid_holds(&field.grid, place.column, place.row))
                mark_seen(&trial[goal.rule], place);
        }
        fill_with_girders(&field.grid);
        memcpy(trial, seen, sizeof seen);
        /* A field must do nearly as well as the last, so that the few hard goals share fields. */
        int met = mark_acts(maker, &field, trial);
        if (met > 0 && (attempt == 0 || met >= wanted)) {
            field_add(maker, topic, &field);
            memcpy(seen, trial, sizeof seen);
            wanted = met;
        }
        wanted = wanted * 4 / 5;
    }
    if (getenv("DEBUG"))
        for (guint i = 0; i < goals->len; i++) {
            Goal g = g_array_index(goals, Goal, i);
            if (!is_seen(&seen[g.rule], g))
                g_printerr("%s %d,%d %dx%d\n", rube_language_describe(maker->language)->rules[g.rule].name, g.corner.column + 1, g.corner.row + 1, g.width, g.height);
        }
}

/* Larger ones */

static bool shows_every_rule(const Maker *maker, const Pieces *pieces, const Field *tile) {
    Seen seen[MOST_RULES] = {0};
    mark_acts(maker, tile, seen);
    for (size_t rule = 0; rule < MOST_RULES; rule++)
        if (pieces->counts[rule] > 0 && !pieces->pieces[rule][0].needs_input &&
            !memchr(seen[rule].rows, true, sizeof seen[rule].rows))
            return false;
    return true;
}

/* One tile in which every rule acts, repeated. */
static Field draw_large(Maker *maker, const Pieces *pieces, Band columns, Band rows) {
    enum { COPIES = 2 };
    for (;;) {
        Grid inside = grid_filled(columns.count - 2, rows.count - 2, UNSET);
        Field field = {.grid = grid_boxed(&inside), .frames = STEPS};
        for (size_t i = 0; i < (size_t)COPIES * MOST_RULES; i++) {
            Goal goal = {i % MOST_RULES, {0, 0}, columns.count, rows.count};
            Place place;
            if (pieces->counts[goal.rule] > 0)
                try_goal(maker, pieces, &field, goal, &place);
        }
        fill_with_girders(&field.grid);
        if (!shows_every_rule(maker, pieces, &field))
            continue;
        field.columns = columns;
        field.rows = rows;
        if (field_is_defined(maker, &field))
            return field;
    }
}

void add_places(Maker *maker) {
    /* The sides of the tiles are odd, so that no coordinate can wrap and land on a like cell. */
    static const Band SHAPES[][2] = {
        {{0, 37, 8}, {0, 29, 10}},
        {{0, 71, 60}, {0, 15, 1}},
        {{0, 21, 1}, {0, 47, 90}},
    };
    g_autofree Pieces *pieces = collect_pieces(maker);
    add_playfields(maker, pieces);
    for (size_t i = 0; i < G_N_ELEMENTS(SHAPES); i++) {
        Field field = draw_large(maker, pieces, SHAPES[i][0], SHAPES[i][1]);
        field_add(maker, LARGE_FIELDS, &field);
        field.is_modern = true;
        if (maker_is_rube2(maker))
            field_add(maker, LARGE_FIELDS, &field);
    }
}
