#include "search.h"

#include "pieces.h"

static uint32_t goal_at(const Scene *scene, guint index) {
    return g_array_index(scene->goals, uint32_t, index);
}

void scene_meet(Scene *scene, uint32_t goal, uint64_t frame) {
    for (guint i = 0; i < scene->goals->len; i++)
        if (goal_at(scene, i) == goal)
            return;
    g_array_append_val(scene->goals, goal);
    scene->frames = MAX(scene->frames, frame);
}

static void scene_free(gpointer data) {
    Scene *scene = data;
    g_array_unref(scene->goals);
    g_free(scene);
}

/* Mostly one of its crates or dozers is left out, for another to arrive in its place. */
static void paste_piece(Maker *maker, Grid *grid) {
    Random *random = &maker->random;
    const Piece *piece = NULL;
    while (!piece)
        piece = pieces_pick(maker->pieces, random_between(random, 0, MOST_RULES - 1), random);
    int column = (int)random_between(random, 1, (uint32_t)grid->width) - 1 - PIECE_REACH;
    int row = (int)random_between(random, 1, (uint32_t)grid->height) - 1 - PIECE_REACH;
    bool wants_gap = random_percent(random, 70);
    for (int i = 0; i < PIECE_SIDE * PIECE_SIDE; i++) {
        char symbol = piece->cells[i / PIECE_SIDE][i % PIECE_SIDE];
        bool is_gap = wants_gap && (g_ascii_isxdigit(symbol) || symbol == '(' || symbol == ')') &&
                      random_percent(random, 60);
        wants_gap &= !is_gap;
        if (symbol != UNSET && grid_holds(grid, column + i % PIECE_SIDE, row + i / PIECE_SIDE))
            grid_set(grid, column + i % PIECE_SIDE, row + i / PIECE_SIDE,
                     (char)(is_gap ? ' ' : symbol));
    }
}

/* Most are a good scene with a small change, since chance alone seldom builds a machine. */
static Scene *draw_scene(Maker *maker, const Search *search, const GPtrArray *kept) {
    Random *random = &maker->random;
    uint32_t last_cell = (uint32_t)(search->width * search->height) - 1;
    Scene *scene = g_new(Scene, 1);
    if (kept->len > 0 && random_percent(random, 65)) {
        *scene = *(const Scene *)kept->pdata[random_between(random, kept->len / 2, kept->len - 1)];
    } else {
        scene->grid = grid_filled(search->width, search->height, ' ');
        for (uint32_t cell = 0; cell <= last_cell; cell++)
            scene->grid.cells[cell] = random_pick(random, "  =");
        scene->variant = random_between(random, 0, search->variants - 1);
        paste_piece(maker, &scene->grid);
    }
    if (random_percent(random, 60))
        paste_piece(maker, &scene->grid);
    for (uint32_t left = random_between(random, 0, 2); left > 0; left--) {
        uint32_t cell = random_between(random, 0, last_cell);
        scene->grid.cells[cell] = maker_draw_symbol(maker);
    }
    scene->frames = 0;
    scene->goals = g_array_new(false, false, sizeof(uint32_t));
    return scene;
}

/* `records` has, for each goal, the most goals that any scene which met it has met. */
static bool sets_a_record(GHashTable *records, const Scene *scene) {
    bool has_set = false;
    for (guint i = 0; i < scene->goals->len; i++) {
        gpointer goal = GUINT_TO_POINTER(goal_at(scene, i));
        if (GPOINTER_TO_UINT(g_hash_table_lookup(records, goal)) < scene->goals->len) {
            g_hash_table_insert(records, goal, GUINT_TO_POINTER(scene->goals->len));
            has_set = true;
        }
    }
    return has_set;
}

/* Takes out of `kept` the scene that meets the most of the unmet goals, and strikes those off. */
static Scene *take_best(GPtrArray *kept, GHashTable *unmet) {
    guint best = 0, best_count = 0;
    for (guint i = 0; i < kept->len; i++) {
        const Scene *scene = kept->pdata[i];
        guint count = 0;
        for (guint j = 0; j < scene->goals->len; j++)
            count += (guint)g_hash_table_contains(unmet, GUINT_TO_POINTER(goal_at(scene, j)));
        if (count > best_count) {
            best = i;
            best_count = count;
        }
    }
    Scene *scene = g_ptr_array_steal_index(kept, best);
    for (guint i = 0; i < scene->goals->len; i++)
        g_hash_table_remove(unmet, GUINT_TO_POINTER(goal_at(scene, i)));
    return scene;
}

GPtrArray *search_scenes(Maker *maker, Search search) {
    g_autoptr(GPtrArray) kept = g_ptr_array_new_with_free_func(scene_free);
    g_autoptr(GHashTable) records = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < search.tries; i++) {
        Scene *scene = draw_scene(maker, &search, kept);
        if (search.judge(maker, scene) && sets_a_record(records, scene))
            g_ptr_array_add(kept, scene);
        else
            scene_free(scene);
    }
    GPtrArray *chosen = g_ptr_array_new_with_free_func(scene_free);
    while (g_hash_table_size(records) > 0)
        g_ptr_array_add(chosen, take_best(kept, records));
    return chosen;
}
