/* The scale tier of RUBE. What rube.c cannot hold is `modern`. */
#include "pieces.h"
#include "topics.h"

/* From right to left, each swinch passes on every other crate, and loses the rest. */
static Grid draw_clock(Maker *maker, int frames, GString *input) {
    (void)maker;
    (void)input;
    int swinches = (int)g_bit_storage((gulong)frames) - 2, source = CLOCK_EXIT + 2 * swinches;
    Grid clock = grid_filled(source + 1, 4, '=');
    grid_set(&clock, source, 0, '7');
    grid_set(&clock, source, 1, ';');
    for (int i = 0; i < swinches; i++) {
        int column = source - 2 * i, row = 2 - i % 2;
        grid_set(&clock, column, row, ' ');
        grid_set(&clock, column - 1, row, i % 2 || i == swinches - 1 ? 'V' : 'A');
    }
    grid_set(&clock, CLOCK_EXIT, 3, ' ');
    return clock;
}

static const char *const SLEEPERS[] = {
    /* A printer eats the end of a load. That frees two dozers, and one goes on to break a wall. */
    "   _| (_512345678_)_*|   O          :|              _",
    "   _| (_5_)|   O",
    "   _|  x5123456789abcdef012345678_)|   O",
};

static const Span RESTS[] = {{64, 0, 1}, {256, 9, 3}, {1024, 1, 2}, {4096, 0, 1}, {0}};
static const Span RUNS[] = {{PAST_256, 6, 0}, {PAST_1024, 2, 0}, {0}};

/* A counter that prints, beside a printer of letters and a dozer that stays stuck. */
static const Drawing LONGEST_RUN[] = {
    {"1     4|;+_ 0 ;|__1_; _|  <M_ _|    _ O|(_x O c|    b|=", .frames = PAST_4096},
    {0},
};

static const Drawing FAR_CAUSES[] = {
    {"(_12*___)|=", {2, 2, 0}, .frames = 8},                 /* the load's way is cleared */
    {"(_12*__________________)|=", {2, 2, 0}, .frames = 23}, /* after a longer wait */
    {"(___12__|=", {4, 2, 0}, .frames = 5},                  /* a dozer reaches it */
    {"(_11__=|=", {2, 1, 0}, .frames = 6},                   /* it meets a girder */
    {"_(1=_|=|_(1x_|=|_(1__|=|__1__|=", {2, 1, 0}, {0, 8, 2}, .frames = 1}, /* like rows */
    {0},
};

static const Drawing TRAVELLERS[] = {
    {"(__=|=", {1, 1, 0}, .frames = 6, .frames_a_repeat = 1},
    {"(5__=|=", {2, 1, 0}, .frames = 6, .frames_a_repeat = 1},
    {"5__=|>>>", {1, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    {"=~__=|=", {2, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    {"5 ( ~|_ _ _|=", .rows = {1, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    /* These go two cells a step, through the odd cells and through the even ones. */
    {"  _| W M|x   _", {1, 4, 0}, .frames = 1, .frames_a_repeat = 2},
    {"   _|  W M| x   _ ", {2, 4, 0}, .frames = 1, .frames_a_repeat = 2},
    {"x|:|_", .rows = {1, 2, 0}, .frames = 1, .frames_a_repeat = 1},
    {"=|x|:|_", .rows = {2, 2, 0}, .frames = 1, .frames_a_repeat = 1},
    {"_|.|5|=", .rows = {0, 2, 0}, .frames = 1, .frames_a_repeat = 1},
    {"=|_|.|5|=", .rows = {1, 2, 0}, .frames = 1, .frames_a_repeat = 1},
    {0},
};

/* Winches hand a letter along a diagonal, through the corners of any square tiles. */
static void add_diagonals(Maker *maker) {
    enum { SIDE = 32 };
    for (int variant = 0; variant < 8; variant++) {
        int first = variant & 1;
        bool rises = variant & 2;
        Grid grid = grid_filled(SIDE, SIDE, '=');
        for (int i = first; i < SIDE; i++) {
            const char *symbols = i == first ? "xx" : (i - first) % 2 ? "MW" : "  ";
            grid_set(&grid, i, rises ? SIDE - 1 - i : i, symbols[rises]);
        }
        Field field = {.grid = variant & 4 ? grid_mirrored(&grid) : grid, .frames = SIDE / 2};
        field_add(maker, JOURNEYS, &field);
    }
}

static const Worker WORKERS[] = {
    {"5|_", '5', true},       {"(_|=", '(', true},
    {"_)|=", ')', false},     {"(_x|=", 'x', false},
    {"(5_|=", '=', true},     {"_5)|=", 0, false},
    {"5_|>", '>', true},      {"_5| <", '<', false},
    {"~|_", '~', true},       {"  _| W|5", 'W', false},
    {"5| M|  _", 'M', false}, {"  _|5V|=", 'V', false},
    {"5A|  _", 'A', false},   {" +|12_|=", '+', false},
    {" -|52_|=", '-', false}, {"5|K|3_|=", 'K', false},
    {"5|:|_", ':', false},    {"5|;|_", ';', false},
    {"_|.|5|=", '.', false},  {"c|1|O", 0, true},
    {"b|7|O", 0, false},      {"4|1|O|c", 'O', false},
    {"*(_|=", '*', false},    {"5C|=", 'C', false},
    {"Fx=|=", 'F', false},    {" _|(/|=", '/', false},
    {" ,|(_|=", ',', false},  {0},
};

static const Drawing LONGEST_SIDES[] = {
    {"(5_|=", {0, 3, 0}, .frames = 1},
    {"5|_|~", .rows = {0, 3, 0}, .frames = 1},
    /* In 13 bytes, so that a CR LF and a long character lie across the end of any buffer. */
    {"1\xe2\x82\xac(\r|====\r_", .rows = {0, 2, PAST_65536 / 13}, .frames = 1},
    {0},
};

/* Only the first step, and a crate outside the area, can make one frame lead to two others. */
static const Drawing HIDDEN_STATES[] = {
    {" ( | :|x)x|=", .frames = 6},
    {"5 )_ |; :|___|/", .frames = 10},
    {"5 _(_ |; :|___|/", .frames = 16},
    {0},
};

void generate_rube(Tier *tier, uint64_t seed) {
    Maker maker = {
        .tier = tier,
        .language = RUBE_LANGUAGE_RUBE,
        .random = {seed},
        .symbols = "                 #######55bc========(())<<>>/\\,WWMMVA+-K~:;.OO*CFx",
        .columns = 80,
        .rows = 50,
    };
    maker.pieces = pieces_collect(&maker);
    add_places(&maker);
    add_drawings(&maker, LARGE_FIELDS, LONGEST_SIDES, PAST_65536);
    add_crowds(&maker, WORKERS);
    add_bytes(&maker, " 5|(X_|=");
    add_drawings_both_ways(&maker, DISTANCES, FAR_CAUSES, 0);
    add_drawings_both_ways(&maker, DISTANCES, FAR_CAUSES, PAST_4096);
    /* Where rows are joined, the two ends of a long load are near each other. These are not. */
    add_drawings_both_ways(&maker, DISTANCES, FAR_CAUSES, maker.columns * 3 / 5);
    add_drawings_both_ways(&maker, JOURNEYS, TRAVELLERS, 0);
    add_drawings(&maker, JOURNEYS, TRAVELLERS, PAST_256);
    add_diagonals(&maker);
    add_wakes(&maker, 120000);
    add_rests(&maker, (Rests){draw_clock, 10, 4, SLEEPERS, RESTS});
    add_long_runs(&maker, RUNS);
    add_drawings(&maker, LONG_RUNS, LONGEST_RUN, 0);
    add_drawings(&maker, LOOK_ALIKES, HIDDEN_STATES, 0);
    g_free(maker.pieces);
}
