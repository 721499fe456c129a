/* The scale tier of RUBE II. Only what prints too much, or has no size given, is `modern`. */
#include "pieces.h"
#include "topics.h"

/* Each packer passes on one crate for every two that reach it. */
static Grid draw_packer_clock(int frames) {
    g_autoptr(GString) picture = g_string_new(" 7| :");
    for (int i = 0; 1 << i < frames; i++)
        g_string_append(picture, i % 2 ? "|_0__|_+0<| _" : "| __0_| >0+_|   _");
    Grid clock = grid_of_picture(picture->str, '=');
    return grid_mirrored(&clock);
}

/* Packers would make a long wait costly. Then a gate sorts the input, and lets the last byte by. */
static Grid draw_clock(Maker *maker, int frames, GString *input) {
    if (frames < PAST_256)
        return draw_packer_clock(frames);
    g_autoptr(GString) refused = maker_draw_bytes(maker, frames + 2, 'A', 'Z');
    g_string_append_c(g_string_append(input, refused->str), 'z');
    return grid_of_picture("___I|F_K_|__6_|   _", '=');
}

static const char *const SLEEPERS[] = {
    /* A packer takes the end of a row, which frees a dozer or a riding crate far away. */
    "   _+1234567)",
    "   _+1234567|           <",
    "   _|   :|   _|   :|   _|   :|   __|   >",
    "   _ _ _|   _ . M|   _____|   >>>>>",
};

static const Span RESTS[] = {{64, 8, 4}, {256, 1, 2}, {1024, 8, 4}, {4096, 1, 3}, {0}};
static const Span RUNS[] = {{PAST_256, 6, 0}, {PAST_1024, 3, 0}, {PAST_4096, 1, 0}, {0}};

static const Drawing FAR_CAUSES[] = {
    {"(___12__", {4, 2, 0}, .frames = 5},                      /* a dozer reaches a row */
    {"5___12__|>>>>", {4, 2, 0}, .frames = 5},                 /* a riding crate does */
    {"(121+____5|      <<<<", {1, 2, 0}, .frames = 7},         /* the row's way is cleared */
    {"1+____5|1  <<<<|1|2|^", .rows = {2, 2, 0}, .frames = 7}, /* or a column's */
    {"5___|>>>_|   :|   _", .rows = {2, 2, 0}, .frames = 5},   /* a copy goes all the way down */
    {"5___|>>>_|   W|   _", .rows = {2, 2, 0}, .frames = 5},   /* or the crate itself */
    {"1|2|_|_", .rows = {0, 2, 0}, .frames = 3},               /* a column falls as one */
    {0},
};

static const Drawing TRAVELLERS[] = {
    {"(__", {1, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    {"(5__", {2, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    {"5__|>>>", {1, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    {"5 ( x|_ _ _", .rows = {1, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    {"_|^", .rows = {0, 1, 0}, .frames = 3, .frames_a_repeat = 1},
    /* These go two cells a step, through the odd cells and through the even ones. */
    {"_|.|5", .rows = {0, 2, 0}, .frames = 1, .frames_a_repeat = 1},
    {"=|_|M|5", .rows = {1, 2, 0}, .frames = 1, .frames_a_repeat = 1},
    {0},
};

static const Worker WORKERS[] = {
    {"5|_", '5', true},
    {"(_|=", '(', true},
    {"_)|=", ')', false},
    {"_|^", '^', true},
    {"x|_", 'x', false},
    {"(5_|=", '=', true},
    {"5_|>", '>', true},
    {"_5| <", '<', false},
    {"1+2| _", '+', false},
    {"5-2| _", '-', false},
    {"5|:|_", ':', false},
    {"_|.|5|=", '.', false},
    {"5|W|_", 'W', false},
    {"_|M|5|=", 'M', false},
    {"5|V|_", 'V', false},
    {"_|A|5|=", 'A', false},
    {"7|K_|5|=", 'K', false},
    {"Fx=|=|=", 'F', false},
    {"7|N", 'N', true},
    {"4C1|=", 'C', true},
    {" _|(/|=", '/', false},
    {" ,|(_|=", ',', false},
    {0},
};

static const Drawing LONGEST_SIDES[] = {
    {"(5_", {0, 3, 0}, .frames = 1},
    {"5|_|=", .rows = {0, 3, 0}, .frames = 1},
    {"4C1|=", {0, 3, 45}, {0, 2, 45}, .frames = 1}, /* a step prints nearly all that fits */
    {0},
};

static void add_source(Maker *maker, Text source, rube_dialect dialect) {
    Case *test_case = case_new("source", source);
    test_case->dialect = dialect;
    test_case->frames = 2;
    tier_add(maker->tier, dialect == RUBE_DIALECT_MODERN ? "modern-sources" : "sources",
             "A file has long lines, many lines, or characters of several bytes.", test_case);
}

/* `text` over and over, to that length, and then a newline. */
static void append_line(GString *source, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        g_string_append_c(source, text[i % strlen(text)]);
    g_string_append_c(source, '\n');
}

/* The original cuts these to its playfield, and `modern` makes room for them. */
static void add_sources(Maker *maker) {
    g_autoptr(GString) source = g_string_new(NULL);
    for (size_t limit = 128; limit <= 4096; limit *= limit == 128 ? 2 : 4)
        for (size_t length = limit - 1; length <= limit + 1; length++)
            append_line(source, "=,N", length);
    add_source(maker, text_of_string(g_string_append(source, "(1\n====\n")), RUBE_DIALECT_LEGACY);

    append_line(g_string_truncate(source, 0), "=,N", PAST_65536);
    add_source(maker, text_of_string(g_string_append(source, "(1\n====\n")), RUBE_DIALECT_LEGACY);

    g_string_truncate(source, 0);
    for (int i = 0; i < PAST_4096 / 2; i++)
        g_string_append(source, i < 10 ? "(1\n====\n" : "==\n,\n");
    add_source(maker, text_of_string(source), RUBE_DIALECT_LEGACY);

    add_source(maker,
               text_of("(\xc3\xa9"
                       "1\n(\xe2\x82\xac"
                       "2\n(\xf0\x9f\x93\xa6"
                       "3\n=========\n"),
               RUBE_DIALECT_LEGACY);
}

static const Topic INPUT = {"input", "Every byte is read, by one I or by many, for a long time."};

/* Runs of one byte make frames that look the same, though the input has moved on. */
static void add_echo(Maker *maker, int count, bool is_modern) {
    g_autoptr(GString) input = g_string_new(NULL);
    for (int byte = 0; byte <= UINT8_MAX; byte++)
        g_string_append_c(input, (char)(UINT8_MAX - byte));
    for (int i = 0; (int)input->len < count; i++)
        for (int left = 1 << i % 9; left >= 0 && (int)input->len < count; left--)
            g_string_append_c(input, (char)('a' + i % 26));
    Field field = {.grid = grid_of_picture("_I_|_C_", '='),
                   .frames = (uint64_t)count + 4,
                   .input = text_of_string(input),
                   .is_modern = is_modern};
    field = field_enclosed(maker, field);
    field_add(maker, INPUT, &field);
}

static void add_input(Maker *maker) {
    enum { MOST_PRINTED = 2047, ACROSS = 65, FIELDS = 10, STEPS = 6, BYTES = 80 };
    add_echo(maker, MOST_PRINTED, false);
    add_echo(maker, PAST_4096, true);

    g_autoptr(GString) bytes = maker_draw_bytes(maker, ACROSS * ACROSS, 0, UINT8_MAX);
    Field crowd = {grid_of_picture("_I_|=", '='), {0, 3, ACROSS}, {0, 2, ACROSS}, 1,
                   text_of_string(bytes),         false};
    crowd = field_enclosed(maker, crowd);
    field_add(maker, INPUT, &crowd);

    maker->symbols = "          ###IIII====()^<>/\\,WMVA+-:.KFNCx";
    for (int added = 0; added < FIELDS;) {
        g_autoptr(GString) input = maker_draw_bytes(maker, BYTES, 0, UINT8_MAX);
        Field field = {.grid = maker_draw_grid(maker, 16, 10),
                       .frames = STEPS,
                       .input = text_of_string(input)};
        field = added % 2 ? field_enclosed(maker, field) : field;
        if (field_is_defined(maker, &field)) {
            field_add(maker, INPUT, &field);
            added++;
        }
    }
}

/* It prints all that the original has room for. */
static const Drawing LONGEST_OUTPUT[] = {{"7|N", .frames = 2047}, {0}};

void generate_rube2(Tier *tier, uint64_t seed) {
    Maker maker = {
        .tier = tier,
        .language = RUBE_LANGUAGE_RUBE2,
        .random = {seed},
        .symbols = "              ######========()^<<>>/\\,WMVA++-:.KKFNCIx",
        .columns = 80,
        .rows = 22,
    };
    maker.pieces = pieces_collect(&maker);
    add_places(&maker);
    add_drawings(&maker, LARGE_FIELDS, LONGEST_SIDES, PAST_65536);
    add_crowds(&maker, WORKERS);
    add_bytes(&maker, "(X5_|=");
    add_bytes(&maker, " 0|_K_| X");
    add_sources(&maker);
    add_drawings_both_ways(&maker, DISTANCES, FAR_CAUSES, 0);
    add_drawings_both_ways(&maker, DISTANCES, FAR_CAUSES, PAST_4096);
    add_drawings_both_ways(&maker, JOURNEYS, TRAVELLERS, 0);
    add_drawings(&maker, JOURNEYS, TRAVELLERS, PAST_256);
    add_wakes(&maker, 40000);
    add_rests(&maker, (Rests){draw_clock, 6, 6, SLEEPERS, RESTS});
    add_long_runs(&maker, RUNS);
    add_drawings(&maker, LONG_RUNS, LONGEST_OUTPUT, 0);
    add_look_alikes(&maker);
    add_input(&maker);
    g_free(maker.pieces);
}
