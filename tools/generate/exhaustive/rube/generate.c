/* Makes the random playfields, and then others, stage by stage, for the faults that are left. */
#include "adapters/builtin.h"
#include "builder.h"
#include "generators.h"

typedef struct {
    const char *name, *about;
} Topic;

static const Topic RANDOM = {"random", "Dense random playfields, run for several steps."};
static const Topic RANDOM_JOINED = {
    "random-joined", "Dense random playfields whose rows are so long that each touches the next."};
static const Topic UNPRINTABLE = {
    "random-unprintable",
    "Random playfields with control bytes for blanks, and byte 127 for text."};
static const Topic LOADS = {"loads", "Loads of every length, and long stacks and rows of crates."};
static const Topic LATER_STEPS = {"later-steps", "Rules whose effect the first step cannot show."};
static const Topic VALUES = {"values",
                             "Each pair of crates at each rule that computes or compares."};
static const Topic SYMBOLS = {"symbols", "Each symbol in each cell that a rule tests."};
static const Topic BYSTANDING = {
    "bystanders", "Each symbol in each cell near a rule that applies, or nearly does."};
static const Topic BORDERS = {"borders",
                              "Each rule in each row and column, the outermost included."};
static const Topic JOINED_ROWS = {"joined-rows",
                                  "Rules at the ends of rows so long that each touches the next."};
static const Topic OUTSIDE = {"outside",
                              "Loads that start outside the area and lead back into it."};

/* A stage looks for some groups of faults. Most kinds are one group, but some need their own
 * shapes. */
enum {
    FOR_LOADS = 1 << 0,
    FOR_VALUES = 1 << 1,
    FOR_SYMBOLS = 1 << 2,
    FOR_COLUMNS = 1 << 3,
    FOR_ROWS = 1 << 4,
    FOR_STEPS = 1 << 5,
    FOR_OTHERS = 1 << 6,
    FOR_OUTSIDE = 1 << 7,
    FOR_INSIDE = FOR_OUTSIDE - 1,
    FOR_MIDDLE = FOR_INSIDE & ~(FOR_COLUMNS | FOR_ROWS),
};

static unsigned group_of(const Fault *fault) {
    if (fault->clause->run_by == RUN_FOR_OUTSIDE)
        return FOR_OUTSIDE;
    switch (fault->kind) {
    case FAULT_STACK:
        /* A line of crates catches the faults of all shorter ones too. */
        return fault_distance(fault) == (fault_side(fault) < SIDE_TOP ? LONGEST_ROW : LONGEST_STACK)
                   ? FOR_LOADS
                   : 0;
    case FAULT_LOAD:
        return FOR_LOADS;
    case FAULT_VALUE:
        return FOR_VALUES;
    case FAULT_SYMBOL:
        return FOR_SYMBOLS;
    case FAULT_BORDER:
        return fault_side(fault) < SIDE_TOP ? FOR_COLUMNS : FOR_ROWS;
    case FAULT_STEP:
        return FOR_STEPS;
    default:
        return FOR_OTHERS;
    }
}

/* rube.c shows 23 rows. In 76 columns, no rule sees from the end of a row into the next. */
enum { SCREEN = 23, WIDE = 76 };

typedef struct {
    int low, high;
} Range;

typedef struct {
    const Topic *topic;
    unsigned groups;
    Range width, rows;
    int ahead;  /* the steps before the one in which its faults show */
    int tries;  /* to place one fault in one playfield */
    int enough; /* it ends when fewer of its faults are left; 1 makes it a last resort */
} Stage;

/* The random part is for the faults that the model does not know, so all of it is kept. */
static const struct {
    Stage stage;
    int count, frames;
} RANDOM_STAGES[] = {
    {{&RANDOM, FOR_INSIDE, {60, WIDE}, {SCREEN, SCREEN}, 0, 8, 0}, 12, 8},
    {{&RANDOM, FOR_INSIDE, {60, WIDE}, {SCREEN, SCREEN}, 1, 8, 0}, 40, 3},
    {{&RANDOM, FOR_INSIDE, {2, 40}, {2, 12}, 0, 8, 0}, 60, 4},
    {{&RANDOM, FOR_INSIDE, {20, 30}, {10, 14}, 0, 8, 0}, 12, 32},
    {{&RANDOM_JOINED, FOR_INSIDE, {ROW - 3, ROW}, {6, SCREEN}, 0, 8, 0}, 16, 3},
    {{&UNPRINTABLE, FOR_INSIDE, {60, WIDE}, {SCREEN, SCREEN}, 0, 8, 0}, 4, 2},
};

/*
 * Large situations come first, since small ones can fill the room that they leave. The last stages
 * have the shapes that a few faults need: in 79 columns a row's end is read from the next row, in
 * 80 one cell below the last row can be filled, and in 78 one column is outside the area.
 */
static const Stage STAGES[] = {
    {&LOADS, FOR_LOADS, {WIDE, WIDE}, {SCREEN, SCREEN}, 0, 256, 2},
    {&LOADS, FOR_LOADS, {WIDE, WIDE}, {SCREEN, SCREEN}, 1, 256, 1},
    {&LATER_STEPS, FOR_MIDDLE, {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 1, 32, 20},
    {&VALUES, FOR_VALUES, {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 0, 64, 20},
    {&SYMBOLS, FOR_SYMBOLS, {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 0, 64, 20},
    {&BYSTANDING, FOR_MIDDLE, {WIDE - 1, WIDE}, {SCREEN, SCREEN}, 0, 128, 20},
    {&JOINED_ROWS, FOR_MIDDLE, {ROW, ROW}, {SCREEN, SCREEN}, 0, 1024, 1},
    {&LATER_STEPS, FOR_MIDDLE, {12, 40}, {8, 16}, 1, 512, 1},
    {&LATER_STEPS, FOR_STEPS, {30, 40}, {12, 16}, 2, 256, 1},
    {&JOINED_ROWS, FOR_OTHERS, {ROW, ROW}, {8, 8}, 0, 16384, 1},
    {&LATER_STEPS, FOR_OTHERS, {12, 20}, {8, 10}, 1, 16384, 1},
    {&BORDERS, FOR_COLUMNS | FOR_ROWS, {ROW - 1, ROW - 1}, {SCREEN, SCREEN}, 0, 256, 1},
    {&BORDERS, FOR_COLUMNS, {ROW, ROW}, {SCREEN, SCREEN}, 0, 256, 1},
    {&BORDERS, FOR_COLUMNS, {ROW - 1, ROW - 1}, {SCREEN, SCREEN}, 1, 2048, 1},
    {&BORDERS, FOR_ROWS, {ROW, ROW}, {5, 5}, 0, 256, 1},
    {&BORDERS, FOR_ROWS, {ROW, ROW}, {5, 5}, 1, 512, 1},
    {&BORDERS, FOR_ROWS, {ROW, ROW}, {5, 5}, 2, 16384, 1},
    {&OUTSIDE, FOR_OUTSIDE | FOR_SYMBOLS, {ROW - 2, ROW - 2}, {SCREEN, SCREEN}, 1, 128, 1},
    {&OUTSIDE, FOR_OUTSIDE | FOR_SYMBOLS, {ROW - 2, ROW - 2}, {SCREEN, SCREEN}, 2, 256, 1},
    {&OUTSIDE, FOR_OUTSIDE | FOR_SYMBOLS, {ROW - 2, ROW - 2}, {8, 8}, 2, 4096, 1},
};

typedef struct {
    Tier *tier;
    Score *score;
    Random random;
    Playfield playfield;
} Generator;

/* A fault that a stage wants to catch. It gives up after so many playfields. */
typedef struct {
    uint32_t number;
    int attempts;
} Wanted;

enum { MAX_ATTEMPTS = 6, MAX_FAILURES_IN_A_ROW = 60 };

static int pick(Generator *generator, Range range) {
    return (int)random_between(&generator->random, (uint32_t)range.low, (uint32_t)range.high);
}

/* The uncaught faults that the first step can show, or that only a later one can, or both. */
static GArray *list_wanted(const Score *score, unsigned groups, bool in_first, bool in_later) {
    GArray *list = g_array_new(false, false, sizeof(Wanted));
    for (uint32_t number = 0, limit = (uint32_t)fault_number_limit(); number < limit; number++) {
        uint8_t status = score->statuses[number];
        if (status == UNCAUGHT ? !in_first : status != UNCAUGHT_LATER || !in_later)
            continue;
        Fault fault = fault_numbered(number);
        if (groups & group_of(&fault))
            g_array_append_vals(list, &(Wanted){number, 0}, 1);
    }
    return list;
}

static void drop_finished(const Score *score, GArray *list) {
    guint kept = 0;
    for (guint i = 0; i < list->len; i++) {
        Wanted wanted = g_array_index(list, Wanted, i);
        if (status_is_uncaught(score->statuses[wanted.number]) && wanted.attempts < MAX_ATTEMPTS)
            g_array_index(list, Wanted, kept++) = wanted;
    }
    g_array_set_size(list, kept);
}

/* Places faults in a random order, until there is no room or no luck. Returns how many. */
static int place_some(Generator *generator, Builder *builder, GArray *list, int room, int tries) {
    int placed = 0, failures = 0;
    for (guint i = 0; i < list->len && placed < room && failures < MAX_FAILURES_IN_A_ROW; i++) {
        Wanted *rest = &g_array_index(list, Wanted, i);
        int chosen = pick(generator, (Range){0, (int)(list->len - i - 1)});
        Wanted wanted = rest[chosen];
        rest[chosen] = *rest;
        *rest = wanted;
        if (!status_is_uncaught(generator->score->statuses[wanted.number]))
            continue;
        Fault fault = fault_numbered(wanted.number);
        bool is_placed = builder_place(builder, &fault, tries);
        /* Once some are placed, a failure may only mean that the playfield is crowded. */
        rest->attempts += is_placed || placed == 0;
        placed += is_placed;
        failures = is_placed ? 0 : failures + 1;
    }
    return placed;
}

static bool is_defined(Text source, int frames) {
    g_autoptr(Case) test_case = case_new("generated", source);
    uint64_t first;
    /* rube.c takes one more step after it has drawn the last frame. */
    return !builtin_undefined(test_case, (uint64_t)frames + 1, &first);
}

/* NULL if none of the stage's own faults could be placed. Others fill the room that is left. */
static GString *make_program(Generator *generator, const Stage *stage, GArray *own,
                             GArray *others) {
    Layout layout = {.ahead = stage->ahead};
    layout.width = pick(generator, stage->width);
    layout.last_row = pick(generator, stage->rows) - 1;
    layout.ends_in_newline = random_percent(&generator->random, 20);
    g_autoptr(Builder) builder = builder_new(layout, generator->score, &generator->random);
    int room = 1 + layout.width * layout.last_row / (stage->ahead == 0 ? 6 : 16);
    int placed = place_some(generator, builder, own, room, stage->tries);
    if (placed == 0)
        return NULL;
    if (others)
        place_some(generator, builder, others, room - placed, 32);
    builder_fill(builder);
    return builder_source(builder);
}

/* Returns whether the program catches a fault that no earlier one did. */
static bool add_to_score(Generator *generator, Text source, int frames) {
    size_t before = generator->score->caught;
    playfield_load(&generator->playfield, source);
    for (int frame = 0; frame < frames; frame++) {
        score_step(generator->score, &generator->playfield);
        playfield_advance(&generator->playfield);
    }
    return generator->score->caught > before;
}

static void keep(Generator *generator, const Topic *topic, Text source, int frames) {
    Case *test_case = case_new("playfield", source);
    test_case->frames = (uint64_t)frames;
    tier_add(generator->tier, topic->name, topic->about, test_case);
}

static void generate_stage(Generator *generator, const Stage *stage) {
    Score *score = generator->score;
    bool is_first = stage->ahead == 0, is_last_resort = stage->enough == 1;
    g_autoptr(GArray) own =
        list_wanted(score, stage->groups, is_first || is_last_resort, !is_first);
    g_autoptr(GArray) others =
        is_last_resort ? NULL
                       : list_wanted(score, FOR_INSIDE & ~stage->groups, is_first, !is_first);
    int frames = stage->ahead + 1;
    for (; own->len >= (guint)stage->enough; drop_finished(score, own)) {
        g_autoptr(GString) source = make_program(generator, stage, own, others);
        if (source && is_defined(text_of_string(source), frames) &&
            add_to_score(generator, text_of_string(source), frames))
            keep(generator, stage->topic, text_of_string(source), frames);
    }
}

/* No rule tells a control byte from a blank, or byte 127 from other text. */
static void make_unprintable(Generator *generator, GString *source) {
    for (char *byte = source->str; *byte; byte++) {
        char control = (char)pick(generator, (Range){1, ' ' - 1});
        /* A line's end is no cell, and the harness warns of a tab or a carriage return. */
        if (*byte == ' ' && !strchr("\n\t\r", control))
            *byte = control;
        else if (g_ascii_islower(*byte) && !is_crate(*byte))
            *byte = 127;
    }
}

static void generate_random(Generator *generator, const Stage *stage, int count, int frames) {
    g_autoptr(GArray) wanted = list_wanted(generator->score, stage->groups, true, stage->ahead > 0);
    while (count > 0) {
        g_autoptr(GString) source = make_program(generator, stage, wanted, NULL);
        if (!source || !is_defined(text_of_string(source), frames))
            continue;
        if (stage->topic == &UNPRINTABLE)
            make_unprintable(generator, source);
        add_to_score(generator, text_of_string(source), frames);
        keep(generator, stage->topic, text_of_string(source), frames);
        count--;
    }
}

void generate_rube(Tier *tier, uint64_t seed) {
    g_autoptr(Score) score = score_new();
    g_autofree Generator *generator = g_new0(Generator, 1);
    generator->tier = tier;
    generator->score = score;
    generator->random = (Random){seed};
    for (size_t i = 0; i < G_N_ELEMENTS(RANDOM_STAGES); i++)
        generate_random(generator, &RANDOM_STAGES[i].stage, RANDOM_STAGES[i].count,
                        RANDOM_STAGES[i].frames);
    for (size_t i = 0; i < G_N_ELEMENTS(STAGES); i++)
        generate_stage(generator, &STAGES[i]);
}
