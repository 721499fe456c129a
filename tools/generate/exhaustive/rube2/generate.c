/* The generated cases of RUBE II, a function for each topic. See docs/suite.md. */
#include "generators.h"
#include "rube2/situations.h"

#define CRATES "0123456789abcdef"

/* Value tables */

/* Tiles the picture with each of `firsts` in place of its X, and each of `seconds` for its Y. */
static void tile_pairs(Tiling *tiling, const char *picture, const char *firsts,
                       const char *seconds) {
    Grid tile = grid_of_picture(picture, '=');
    char *first = strchr(tile.cells, 'X'), *second = strchr(tile.cells, 'Y');
    for (size_t i = 0; firsts[i]; i++)
        for (size_t j = 0; seconds[j]; j++) {
            *first = firsts[i];
            *second = seconds[j];
            tiling_add(tiling, &tile);
        }
}

static void add_values(Tier *tier) {
    Tiling tiling = tiling_start(
        (Topic){tier, "values", "Every pair of values meets a packer, a gate or a printer.", 1});
    /* A V on the left has become an A by the time that the packer acts. */
    tile_pairs(&tiling, "X+Y| _", CRATES "VBCDEF", CRATES "ABCDEF");
    tile_pairs(&tiling, "X-Y| _", CRATES "VBCDEF", CRATES "ABCDEF");
    /* From W to the backquote, symbols weigh 0 to 9. The rest weigh less than 0, or over 15. */
    tile_pairs(&tiling, " X|_K_| Y", CRATES, CRATES "VWXYZ[\\]^_`g");
    tile_pairs(&tiling, "XCY", CRATES, CRATES);
    tiling_finish(&tiling);
}

static void add_control_bytes(Tier *tier) {
    Tiling tiling = tiling_start((Topic){
        tier, "control-bytes", "A control byte is an object, though no frame shows it.", 1});
    char bytes[' '] = "\x7f";
    for (int byte = 1, count = 1; byte < ' '; byte++)
        if (byte != '\n')
            bytes[count++] = (char)byte;
    tile_pairs(&tiling, "XY5_", "(", bytes);
    tile_pairs(&tiling, "X|Y|_", "5", bytes);
    tile_pairs(&tiling, " X|_K_| Y", "0", bytes);
    tiling_finish(&tiling);
}

/* A sum takes over the unseen state of what it replaces, and with a capital it may be no crate. */
static void add_sums(Tier *tier) {
    Tiling tiling = tiling_start((Topic){
        tier, "sums", "Each symbol that a packer can make replaces each kind of object.", 3});
    for (const char *replaced = "_5()^x="; *replaced; replaced++)
        for (const char *floor = "=<>"; *floor; floor++) {
            g_autofree char *picture = g_strdup_printf(" X+Y|__%c__|  %c", *replaced, *floor);
            tile_pairs(&tiling, picture, CRATES, "B");
        }
    tiling_finish(&tiling);
}

/* Encounters */

/* Some tests of a symbol decide nothing unless it has room to move, or has just moved. */
static const struct {
    const char *picture; /* X stands for every printable symbol */
    uint64_t frames;
} ENCOUNTERS[] = {
    {"5X_|>", 1},            /* a riding crate pushes it right */
    {"_X5|  <", 1},          /* or left */
    {"(5X_", 1},             /* it leads a load right */
    {"_X5)", 1},             /* or left */
    {"_|X|5|^", 1},          /* or up */
    {"(_| X| _", 1},         /* it falls away from a dozer that dives right */
    {"_)|X|_", 1},           /* or left */
    {" X|5_|>_", 1},         /* it falls into the way of a crate that rides right */
    {"X|_5|_<", 1},          /* or left */
    {" X_|5/|>", 1},         /* it is on top of one incline */
    {"_X| \\5|  <", 1},      /* or the other */
    {"  5|(X_", 1},          /* it is pushed under a falling crate */
    {"(X((_", 1},            /* it is pushed into a pusher's cell */
    {" ,|X_|>", 1},          /* it rides at a reflector */
    {"5_|>X", 1},            /* a crate rides over it */
    {" 5 | X| >| F|   ", 2}, /* it heads sideways, and starts to fall from under a crate */
};

static void add_encounters(Tier *tier) {
    Tiling tiling = tiling_start((Topic){
        tier, "encounters", "Every symbol pushes, is pushed, rides or falls beside a mover.", 1});
    for (size_t i = 0; i < G_N_ELEMENTS(ENCOUNTERS); i++) {
        if (tiling.topic.frames != ENCOUNTERS[i].frames)
            tiling_finish(&tiling);
        tiling.topic.frames = ENCOUNTERS[i].frames;
        Grid tile = grid_of_picture(ENCOUNTERS[i].picture, '=');
        char *varied = strchr(tile.cells, 'X');
        for (int symbol = ' '; symbol <= '~'; symbol++) {
            *varied = (char)symbol;
            tiling_add(&tiling, &tile);
        }
    }
    tiling_finish(&tiling);
}

/* Later steps */

/* Works that never run down, in which the same rules act again and again. */
static const char *const WORKS[] = {
    "3 5|: :|_+_| _| _|___|_F_",                       /* a packer, over a furnace */
    "9 5|: :|_-_| _| _|___|_F_",                       /* an unpacker */
    "4 1|: :|_C_|=|7|N",                               /* printers */
    " 7| :| _| W| _|___|_F_",                          /* lowering */
    "_F_|___| M| _| .| 7",                             /* lifting */
    "  3|  :|  _| _K| _5| _|___|_F_",                  /* gates */
    "7|:|_|K_|5_| _|___|_F_",                          /* the other way */
    "7|V|_",                                           /* a swinch */
    ",_______,|__(/=\\___",                            /* climbing, diving and reflecting */
    "7     7|:     :|__   __|>_   _<|_______|_F___F_", /* riding */
    "7       7|:       :|___   ___|> _   _ <| _______| _F___F_", /* pushing */
};

static void add_later_steps(Tier *tier) {
    Tiling tiling = tiling_start(
        (Topic){tier, "later-steps", "Works that never run down go on for many steps.", 100});
    for (size_t i = 0; i < G_N_ELEMENTS(WORKS); i++) {
        Grid tile = grid_of_picture(WORKS[i], '=');
        tiling_add(&tiling, &tile);
    }
    tiling_finish(&tiling);
}

/* Long loads */

typedef struct {
    char mover; /* at the back of the load */
    char floor; /* under the mover, if the load is level */
    int dx, dy; /* the way that it goes */
} Push;

static const Push PUSHES[] = {
    {'(', '=', 1, 0},  {')', '=', -1, 0}, {'7', '>', 1, 0},
    {'7', '<', -1, 0}, {'^', '=', 0, -1}, {'7', '=', 0, 1},
};

/* The mover, that many crates and the cell in front of them. */
static Grid draw_load(const Push *push, int crates, char front, Random *random) {
    int length = crates + 2;
    Grid load = push->dx ? grid_filled(length, 1, ' ') : grid_filled(1, length, ' ');
    int back = push->dx + push->dy > 0 ? 0 : length - 1;
    for (int i = 0; i < length; i++)
        load.cells[i] = random_pick(random, CRATES);
    load.cells[back] = push->mover;
    load.cells[length - 1 - back] = front;
    if (push->floor == '=')
        return load;
    Grid belted = grid_filled(length, 2, '=');
    grid_paste(&belted, &load, 0, 0);
    grid_set(&belted, back, 1, push->floor);
    return belted;
}

/* Dozers, rockets and gravity move every length that the default playfield has room to box. */
static void add_loads(Tier *tier, Random *random) {
    Topic topic = {tier, "loads", "Rows and stacks of every length move as one, or not at all.", 1};
    Tiling tiling = tiling_start(topic);
    for (const Push *push = PUSHES; push < PUSHES + G_N_ELEMENTS(PUSHES); push++) {
        int most = (push->dx ? DEFAULT_COLUMNS : DEFAULT_ROWS) - 5;
        for (int crates = push->floor == '=' ? 1 : most; crates <= most; crates++) {
            Grid load = draw_load(push, crates, ' ', random);
            tiling_add(&tiling, &load);
        }
        Grid blocked = draw_load(push, most, '=', random);
        tiling_add(&tiling, &blocked);
    }
    tiling_finish(&tiling);
    for (const Push *push = PUSHES; push < PUSHES + G_N_ELEMENTS(PUSHES); push++) {
        Grid load = draw_load(push, push->dx ? 260 : 130, ' ', random);
        Grid playfield = grid_boxed_playfield(&load);
        topic_add(&topic, &playfield);
    }
}

/* Borders */

enum { STRIP_DEPTH = 6, STRIP_ROWS = 25 };

/* A narrow playfield, with situations along one of its long sides. */
typedef struct {
    bool is_upright, is_far_side;
    Grid playfield;
    int used;
} Strip;

static void strip_clear(Strip *strip) {
    strip->playfield = strip->is_upright ? grid_filled(STRIP_DEPTH, STRIP_ROWS, ' ')
                                         : grid_filled(DEFAULT_COLUMNS, STRIP_DEPTH, ' ');
    strip->used = 0;
}

/* To push what was loaded into the last row or column is undefined, but to move there is not. */
static void clear_idle_cells(Grid *playfield) {
    for (int row = 0; row < playfield->height; row++)
        grid_set(playfield, playfield->width - 1, row, ' ');
    for (int column = 0; column < playfield->width; column++)
        grid_set(playfield, column, playfield->height - 1, ' ');
}

/* Adds the box with `cut` of its rows or columns past the border, unless that is undefined. */
static void strip_add(Strip *strip, const Topic *topic, const Grid *box, int cut) {
    int length = strip->is_upright ? box->height : box->width;
    int depth = strip->is_upright ? box->width : box->height;
    if (strip->used + length >= (strip->is_upright ? STRIP_ROWS : DEFAULT_COLUMNS)) {
        topic_add(topic, &strip->playfield);
        strip_clear(strip);
    }
    int across = strip->is_far_side ? STRIP_DEPTH - 1 - depth + cut : -cut;
    Grid playfield = strip->playfield;
    grid_paste(&playfield, box, strip->is_upright ? across : strip->used,
               strip->is_upright ? strip->used : across);
    if (!grid_is_defined(&playfield, topic->frames))
        clear_idle_cells(&playfield);
    if (grid_is_defined(&playfield, topic->frames)) {
        strip->playfield = playfield;
        strip->used += length - 1;
    }
}

static void add_borders(Tier *tier) {
    Topic topic = {tier, "borders", "Each situation touches a border, or lies across it.", 2};
    for (int side = 0; side < 4; side++) {
        Strip strip = {.is_upright = side / 2, .is_far_side = side % 2};
        strip_clear(&strip);
        for (size_t i = 0; i < SITUATION_COUNT; i++) {
            Grid tile = grid_of_picture(SITUATIONS[i].picture, '='), box = grid_boxed(&tile);
            for (int cut = 1; cut < (strip.is_upright ? box.width : box.height); cut++)
                strip_add(&strip, &topic, &box, cut);
        }
        topic_add(&topic, &strip.playfield);
    }
}

/* Random playfields */

typedef struct {
    const char *symbols; /* ? stands for any crate, and ! for any printable symbol */
    int width, height;
    bool has_walls;
    int count;
    uint64_t frames;
} Recipe;

static const Recipe RECIPES[] = {
    {"??????     ===<>()^/\\,WMVA+-:.KFNCI!", 30, 12, true, 8, 5},
    {"???????    =+-:.WMVAKNC<>", 30, 12, true, 8, 5},      /* machines feed each other */
    {"????BDE    ==+-+-<>/\\,:.", 30, 12, true, 6, 5},      /* sums of capitals make strays */
    {"12       ===(())<>/\\,^x", 30, 12, true, 8, 5},       /* like symbols crowd each other */
    {"???    =<>()^/\\,WMVA+-:.KFNCx", 8, 6, false, 40, 4}, /* things go over the borders */
};

static Grid draw_random(const Recipe *recipe, Random *random) {
    Grid grid = grid_filled(recipe->width, recipe->height, ' ');
    for (int i = 0; i < grid.width * grid.height; i++) {
        grid.cells[i] = random_pick(random, recipe->symbols);
        if (grid.cells[i] == '?')
            grid.cells[i] = random_pick(random, CRATES);
        else if (grid.cells[i] == '!')
            grid.cells[i] = (char)random_between(random, '!', '~');
    }
    return recipe->has_walls ? grid_boxed_playfield(&grid) : grid;
}

static void add_random(Tier *tier, Random *random) {
    for (const Recipe *recipe = RECIPES; recipe < RECIPES + G_N_ELEMENTS(RECIPES); recipe++) {
        Topic topic = {tier, "random", "A dense random playfield runs for several steps.",
                       recipe->frames};
        for (int added = 0; added < recipe->count;) {
            Grid playfield = draw_random(recipe, random);
            if (grid_is_defined(&playfield, topic.frames)) {
                topic_add(&topic, &playfield);
                added++;
            }
        }
    }
}

void generate_rube2(Tier *tier, uint64_t seed) {
    Random random = {seed};
    vary_situations(tier, &random);
    add_values(tier);
    add_control_bytes(tier);
    add_sums(tier);
    add_encounters(tier);
    add_later_steps(tier);
    add_loads(tier, &random);
    add_borders(tier);
    add_random(tier, &random);
}
