/*
 * A symbol that changes a situation's outcome gets a tile of its own, so that nothing else can hide
 * it. The other symbols are bystanders, and one tile holds as many as leave the outcome alone.
 */
#include "rube2/situations.h"

#include "adapters/builtin.h"

const Situation SITUATIONS[] = {
    {"9+4| _", 1, 0, 1, 1},   {"9-4| _", 1, 0, 1, 1}, /* packers */
    {"5|:|_", 0, 1, 1, 1},    {"_|.|5", 0, 1, 1, 1},  /* replicators */
    {"5|W|_", 0, 1, 1, 1},    {"_|M|5", 0, 1, 1, 1},  /* winches */
    {"5|V|_", 0, 1, 1, 1},    {"_|A|5", 0, 1, 1, 1},  /* swinches */
    {" 3|_K| 5", 1, 1, 1, 1}, {"7|K_|5", 0, 1, 1, 1}, /* gates */
    {"c|N", 0, 1, 1, 1},      {"4C1", 1, 0, 1, 1},    /* printers */
    {"F", 0, 0, 1, 1},                                /* a furnace */
    {"5|_", 0, 0, 1, 1},      {"_|^", 0, 1, 1, 1},    /* falling and rising */
    {"(_", 0, 0, 1, 1},       {"_)", 1, 0, 1, 1},     /* driving */
    {"5_|>", 0, 0, 1, 2},     {"_5| <", 1, 0, 1, 2},  /* riding */
    {"(_| _", 0, 0, 1, 1},    {"_)|_", 1, 0, 1, 1},   /* diving */
    {" ,|(_", 0, 1, 1, 1},    {",|_)", 1, 1, 1, 1},   /* reflecting */
    {" _|(/", 0, 1, 1, 1},    {"_|\\)", 1, 1, 1, 1},  /* climbing */
    {"(5_", 0, 0, 2, 1},      {"_5)", 1, 0, 2, 1},    /* pushing */
    {"_|5|^", 0, 1, 1, 2},    {"6|5|_", 0, 0, 1, 2},  /* pushing up and down */
};
const size_t SITUATION_COUNT = G_N_ELEMENTS(SITUATIONS);

enum { REACH = 2, MOST_SIDE = 2 * REACH + 2, MOST_CELLS = MOST_SIDE * MOST_SIDE, TRIES = 6 };

/* A situation in the middle of a block of girders. */
typedef struct {
    Grid plain;
    int cell_count;
    bool is_drawn[MOST_CELLS];
    GString *outcome;
    GString *bystanders[MOST_CELLS]; /* the symbols that leave the outcome alone */
} Scene;

/* A symbol that one of these rules removes or covers is gone before the later rules can see it. */
static const char *const CHANGING_RULES[] = {
    "pack",      "unpack",     "copy-down", "copy-up",      "winch-down", "winch-up",
    "gate-left", "gate-right", "burn",      "print-beside", NULL,
};

static void note_change(void *outcome, const rube_event *event) {
    const char *rule = rube_language_describe(RUBE_LANGUAGE_RUBE2)->rules[event->rule].name;
    if (event->kind == RUBE_EVENT_WRITE && g_strv_contains(CHANGING_RULES, rule))
        g_string_append(outcome, rule);
}

/* What the machines did in a step, the drawn cells after it, and what it printed. */
static GString *outcome_of(const Scene *scene, const Grid *tile) {
    Grid playfield = grid_boxed_playfield(tile);
    g_autoptr(Case) test_case = grid_case(&playfield, 1);
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    g_assert(machine);
    GString *outcome = g_string_new(NULL);
    rube_observe(machine, note_change, outcome);
    if (rube_step(machine) != RUBE_OK)
        g_error("a tile of RUBE II cannot be run");
    for (int row = 0; row < tile->height; row++) {
        char cells[MOST_SIDE + 3];
        rube_read_row(machine, (uint32_t)row + 2, cells);
        for (int column = 0; column < tile->width; column++)
            if (scene->is_drawn[row * tile->width + column])
                g_string_append_c(outcome, cells[column + 1]);
    }
    rube_bytes printed = rube_take_output(machine);
    return g_string_append_len(outcome, (const char *)printed.data, (gssize)printed.size);
}

static bool keeps_outcome(const Scene *scene, const Grid *tile) {
    g_autoptr(GString) outcome = outcome_of(scene, tile);
    return g_string_equal(outcome, scene->outcome);
}

static Scene scene_of(const Situation *situation) {
    int width = situation->width + 2 * REACH, height = situation->height + 2 * REACH;
    g_assert(width <= MOST_SIDE && height <= MOST_SIDE);
    Grid drawn = grid_filled(width, height, '\0'), part = grid_of_picture(situation->picture, '\0');
    grid_paste(&drawn, &part, REACH - situation->column, REACH - situation->row);
    Scene scene = {.plain = grid_filled(width, height, '='), .cell_count = width * height};
    for (int cell = 0; cell < MOST_CELLS; cell++) {
        scene.is_drawn[cell] = drawn.cells[cell] != '\0';
        if (scene.is_drawn[cell])
            scene.plain.cells[cell] = drawn.cells[cell];
        scene.bystanders[cell] = g_string_new(NULL);
    }
    scene.outcome = outcome_of(&scene, &scene.plain);
    return scene;
}

static void scene_clear(Scene *scene) {
    g_string_free(scene->outcome, true);
    for (int cell = 0; cell < MOST_CELLS; cell++)
        g_string_free(scene->bystanders[cell], true);
}

/* Without the girders round it, which its box will give back. */
static Grid cropped(const Grid *tile) {
    int left = REACH, right = REACH, top = REACH, bottom = REACH;
    for (int cell = 0; cell < tile->width * tile->height; cell++)
        if (tile->cells[cell] != '=') {
            left = MIN(left, cell % tile->width);
            right = MAX(right, cell % tile->width);
            top = MIN(top, cell / tile->width);
            bottom = MAX(bottom, cell / tile->width);
        }
    Grid crop = grid_filled(right - left + 1, bottom - top + 1, '=');
    grid_paste(&crop, tile, -left, -top);
    return crop;
}

/* Tiles the symbols that matter, unless `seen` has that tile, and notes the rest as bystanders. */
static void try_every_symbol(Scene *scene, Tiling *tiling, GHashTable *seen) {
    for (int cell = 0; cell < scene->cell_count; cell++)
        for (int symbol = ' '; symbol <= '~'; symbol++) {
            Grid tile = scene->plain;
            tile.cells[cell] = (char)symbol;
            if (!scene->is_drawn[cell] && keeps_outcome(scene, &tile)) {
                g_string_append_c(scene->bystanders[cell], (char)symbol);
                continue;
            }
            Grid crop = cropped(&tile);
            if (g_hash_table_add(seen, g_strdup_printf("%d %s", crop.width, crop.cells)))
                tiling_add(tiling, &crop);
        }
}

/* Puts one of the cell's bystanders in the tile and strikes it off, if one is found to fit. */
static bool place_bystander(Scene *scene, Grid *tile, int cell, Random *random) {
    GString *symbols = scene->bystanders[cell];
    for (int i = 0; i < TRIES && symbols->len > 0; i++) {
        uint32_t index = random_between(random, 0, (uint32_t)symbols->len - 1);
        tile->cells[cell] = symbols->str[index];
        if (keeps_outcome(scene, tile)) {
            g_string_erase(symbols, (gssize)index, 1);
            return true;
        }
        tile->cells[cell] = '=';
    }
    return false;
}

/* The cell with the most left goes first, where any of them fits: so each gets its turn. */
static void tile_bystanders(Scene *scene, Tiling *tiling, Random *random) {
    for (;;) {
        int first = 0;
        for (int cell = 0; cell < scene->cell_count; cell++)
            if (scene->bystanders[cell]->len > scene->bystanders[first]->len)
                first = cell;
        Grid tile = scene->plain;
        if (!place_bystander(scene, &tile, first, random))
            return;
        for (int i = 1; i < scene->cell_count; i++)
            place_bystander(scene, &tile, (first + i) % scene->cell_count, random);
        tiling_add(tiling, &tile);
    }
}

void vary_situations(Tier *tier, Random *random) {
    Tiling symbols = tiling_start(
        (Topic){tier, "symbols",
                "Each box holds a situation that one rule decides, with one symbol changed.", 1});
    Tiling bystanders = tiling_start(
        (Topic){tier, "bystanders",
                "In the middle of each box a rule acts, among symbols that must not stop it.", 1});
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (size_t i = 0; i < SITUATION_COUNT; i++) {
        Scene scene = scene_of(&SITUATIONS[i]);
        try_every_symbol(&scene, &symbols, seen);
        tile_bystanders(&scene, &bystanders, random);
        scene_clear(&scene);
    }
    tiling_finish(&symbols);
    tiling_finish(&bystanders);
}
