/* Pieces are put wherever their rules have not yet been seen to act. */
#include "pieces.h"
#include "topics.h"

const Topic LARGE_FIELDS = {"large",
                            "Things happen all over a playfield that is very wide, tall or both."};

enum { STEPS = 2, BLOCK = 5 };

/* A rule is to act somewhere in a rectangle. */
typedef struct {
    size_t rule;
    Place corner;
    int width, height;
} Goal;

static bool try_goal(Maker *maker, Field *field, Goal goal, Place *place) {
    enum { TRIES = 12 };
    Random *random = &maker->random;
    for (int i = 0; i < TRIES; i++) {
        const Piece *piece = pieces_pick(maker->pieces, goal.rule, random);
        place->column =
            goal.corner.column + (int)random_between(random, 1, (uint32_t)goal.width) - 1;
        place->row = goal.corner.row + (int)random_between(random, 1, (uint32_t)goal.height) - 1;
        if ((!piece->needs_input || field->input.size > 0) &&
            piece_put(piece, &field->grid, *place))
            return true;
    }
    return false;
}

static void fill_rest(Grid *grid, char symbol) {
    for (int i = 0; i < grid->width * grid->height; i++)
        grid->cells[i] = (char)(grid->cells[i] == UNSET ? symbol : grid->cells[i]);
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
static GArray *list_goals(Maker *maker) {
    GArray *goals = g_array_new(false, false, sizeof(Goal));
    const Goal shapes[] = {{.width = BLOCK, .height = BLOCK},
                           {.width = 1, .height = maker->rows},
                           {.width = maker->columns, .height = 1}};
    for (const Goal *shape = shapes; shape < shapes + G_N_ELEMENTS(shapes); shape++)
        for (size_t rule = 0; rule < MOST_RULES; rule++)
            for (int row = 0; row < maker->rows && maker->pieces->counts[rule] > 0;
                 row += shape->height)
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

/* Nearer to an edge than this, many rules have no room to act. */
static void require_rows_and_columns(const Maker *maker, const Seen *seen) {
    enum { EDGE = 2 };
    const rube_language_info *info = rube_language_describe(maker->language);
    for (size_t rule = 0; rule < info->rule_count; rule++)
        if (maker->pieces->counts[rule] > 0 &&
            (memchr(seen[rule].rows + EDGE, false, (size_t)(maker->rows - 2 * EDGE)) ||
             memchr(seen[rule].columns + EDGE, false, (size_t)(maker->columns - 2 * EDGE))))
            g_error("%s does not act in every row and column", info->rules[rule].name);
}

static void add_playfields(Maker *maker) {
    enum { ATTEMPTS = 200, ONE_IN = 4, INPUT_BYTES = 200 };
    Topic topic = {"places", "Every rule acts in every row, column and part of the playfield."};
    g_autoptr(GArray) goals = list_goals(maker);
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
            if (!is_seen(&trial[goal.rule], goal) && try_goal(maker, &field, goal, &place) &&
                grid_holds(&field.grid, place.column, place.row))
                mark_seen(&trial[goal.rule], place);
        }
        /* Beside a girder, some rules of RUBE change nothing that another would not. */
        fill_rest(&field.grid, attempt % 3 == 2 && !maker_is_rube2(maker) ? 'x' : '=');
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
    if (!maker_is_rube2(maker))
        require_rows_and_columns(maker, seen);
}

/* Larger ones */

static bool shows_every_rule(const Maker *maker, const Field *tile) {
    Seen seen[MOST_RULES] = {0};
    mark_acts(maker, tile, seen);
    for (size_t rule = 0; rule < MOST_RULES; rule++)
        if (maker->pieces->counts[rule] > 0 && !maker->pieces->pieces[rule][0].needs_input &&
            !memchr(seen[rule].rows, true, sizeof seen[rule].rows))
            return false;
    return true;
}

/* One tile in which every rule acts, repeated. */
static Field draw_large(Maker *maker, Band columns, Band rows) {
    enum { COPIES = 2 };
    for (;;) {
        Grid inside = grid_filled(columns.count - 2, rows.count - 2, UNSET);
        Field field = {.grid = grid_boxed(&inside), .frames = STEPS};
        for (size_t i = 0; i < (size_t)COPIES * MOST_RULES; i++) {
            Goal goal = {i % MOST_RULES, {0, 0}, columns.count, rows.count};
            Place place;
            if (maker->pieces->counts[goal.rule] > 0)
                try_goal(maker, &field, goal, &place);
        }
        fill_rest(&field.grid, '=');
        if (!shows_every_rule(maker, &field))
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
    add_playfields(maker);
    for (size_t i = 0; i < G_N_ELEMENTS(SHAPES); i++) {
        Field field = draw_large(maker, SHAPES[i][0], SHAPES[i][1]);
        field_add(maker, LARGE_FIELDS, &field);
        field.is_modern = true;
        if (maker_is_rube2(maker))
            field_add(maker, LARGE_FIELDS, &field);
    }
}
