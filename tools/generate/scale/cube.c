/* The scale tier of CUBE. A frame is large, so each long program is no longer than it must be. */
#include "adapters/builtin.h"
#include "core/random.h"
#include "scale.h"

enum { MOST_FRAMES = 10000, PAST_4096_BY_LITTLE = 4104 };

typedef struct {
    Tier *tier;
    Random random;
    GString *source, *input; /* of the program that is being written */
} Writer;

static void repeat(GString *text, const char *part, int times) {
    for (int i = 0; i < times; i++)
        g_string_append(text, part);
}

static void put(Writer *writer, const char *commands, int times) {
    repeat(writer->source, commands, times);
}

static void put_input(Writer *writer, gunichar character) {
    g_string_append_c(g_string_append_unichar(writer->input, character), '\n');
    put(writer, "I", 1);
}

/* Adds the program, to be run to its end, and starts the next. */
static void finish(Writer *writer, const char *topic, const char *about) {
    Case *test_case = case_new("program", text_of_string(writer->source));
    test_case->language = RUBE_LANGUAGE_CUBE;
    test_case->about = g_strdup(about);
    if (writer->input->len > 0)
        test_case->input = g_bytes_new(writer->input->str, writer->input->len);
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    if (!machine || rube_run(machine, MOST_FRAMES) != RUBE_OK || !rube_is_halted(machine))
        g_error("this program does not end: %s", about);
    test_case->frames = rube_frame(machine);
    tier_add(writer->tier, topic, "A program goes past the limits that people pick.", test_case);
    g_string_truncate(writer->source, 0);
    g_string_truncate(writer->input, 0);
}

static void add_loops(Writer *writer) {
    /* The outermost loop ends in the next cube, whose core lets it go round once more. */
    put(writer, "[p]pp(m", 1);
    put(writer, "(", PAST_4096_BY_LITTLE);
    put(writer, "pp(m)", 1);
    put(writer, ")", PAST_4096_BY_LITTLE);
    put(writer, "[)X*", 1);
    finish(writer, "loops",
           "Brackets nest over 4,096 deep, and the innermost and outermost repeat.");

    put(writer, "pp(m[(", 1);
    put(writer, "(U)", PAST_65536 / 3);
    put(writer, ")X*R])F", 1);
    finish(writer, "loops", "Both brackets jump over more than 65,536 commands.");

    put(writer, "(p)", PAST_4096_BY_LITTLE / 4);
    put(writer, "pp(m)", 1);
    finish(writer, "loops", "Over 1,024 loops follow one another.");

    put(writer, "C", 1);
    put_input(writer, PAST_4096_BY_LITTLE);
    put(writer, "+(m)p", 1);
    finish(writer, "loops", "A loop goes round over 4,096 times, and then ends.");
}

/* Goes far one way, marking some of the cubes, and comes back to find the marks. */
static void add_walk(Writer *writer, const char *away, const char *send, const char *back) {
    enum { MARKS_APART = 61, CARRIED = 40 };
    put(writer, "X*R=p", 1);
    for (int cube = 1; cube <= PAST_4096_BY_LITTLE; cube++) {
        put(writer, "X", cube == PAST_4096_BY_LITTLE - CARRIED);
        put(writer, send, cube <= CARRIED || cube >= PAST_4096_BY_LITTLE - CARRIED);
        put(writer, away, 1);
        if (cube % MARKS_APART == 0 || cube == PAST_4096_BY_LITTLE - 2)
            put(writer, cube % 2 ? "p" : "X*m", 1);
    }
    put(writer, back, PAST_4096_BY_LITTLE + 2);
    finish(writer, "cubes", "Over 4,096 cubes in a row each keep what they were given.");
}

/* Adds or subtracts the input so many times, and tests the core at each power of two. */
static void put_sum(Writer *writer, gunichar input, const char *command, int times) {
    put_input(writer, input);
    for (int count = 1; count <= times + 2; count++) {
        put(writer, command, 1);
        if ((count & (count - 1)) == 0)
            put(writer, "(pmmp[)]", 1);
    }
}

static void add_cores(Writer *writer) {
    for (int is_negative = false; is_negative <= true; is_negative++) {
        put_sum(writer, 1 << 7, is_negative ? "-" : "+", 1 << 9);
        finish(writer, "core", "The core passes 16 bits, and is not 0 at any power of two.");
        put(writer, "C", 1);
        put_sum(writer, 1 << 20, is_negative ? "-" : "+", is_negative ? 1 << 11 : 1 << 12);
        finish(writer, "core", "In a cleared cube the core passes 32 bits, and stays exact.");
    }
}

static void add_output(Writer *writer) {
    enum { SAME_IN_A_ROW = 15 };
    g_autoptr(Case) start = case_new("start", text_of("X*RUF=X*"));
    start->language = RUBE_LANGUAGE_CUBE;
    g_autoptr(rube_machine) machine = builtin_load(start, NULL);
    rube_cube_view view;
    if (!machine || rube_run(machine, MOST_FRAMES) != RUBE_OK || !rube_cube_inspect(machine, &view))
        g_error("a program of turns cannot be run");
    text_append(writer->source, text_of_bytes(start->program));
    for (int byte = 0; byte <= UINT8_MAX; byte++) {
        rube_cube_route route;
        /* Values that differ in one bit are few turns apart. */
        if (rube_cube_find(view.bits, RUBE_CUBE_DOWN, (uint8_t)(byte ^ byte >> 1), NULL, &route) !=
                RUBE_OK ||
            !route.found)
            g_error("no turns bring a byte to the down face");
        memcpy(view.bits, route.bits, sizeof view.bits);
        put(writer, route.turns, 1);
        put(writer, "=P", 1);
        put(writer, "P", SAME_IN_A_ROW + byte % 2);
    }
    finish(writer, "output", "Over 4,096 characters are printed, with every value among them.");
}

static void add_input(Writer *writer) {
    static const gunichar WIDE[] = {0x80,   0x85,   0xa0,    0xff,    0x100,  0x7ff,
                                    0x800,  0x2028, 0x2029,  0xd7ff,  0xe000, 0xfeff,
                                    0xfffd, 0xffff, 0x10000, 0x10ffff};
    for (int is_cleared = false; is_cleared <= true; is_cleared++) {
        put(writer, "C", is_cleared);
        put_input(writer, 0xfeff);
        for (int byte = 0; byte <= UINT8_MAX; byte++)
            if (byte != '\n') {
                g_string_append_c(writer->input, (char)byte);
                g_string_append(writer->input, byte % 2 ? "z\n" : "\n");
                put(writer, "I", 1);
            }
        for (size_t i = 0; i < G_N_ELEMENTS(WIDE); i++)
            put_input(writer, WIDE[i]);
        /* Too long, a surrogate, too large, and cut short. */
        g_string_append(writer->input,
                        "\xc0\x81\n\xe0\x80\x82\n\xed\xa0\x83\n\xf4\x90\x80\x84\n\xe2\x82\n");
        put(writer, "I", 5);
        finish(writer, "input",
               "A line starts with every byte, and with characters of every size.");
    }

    g_string_append_c(writer->input, 'a');
    for (int byte = 0; byte <= UINT8_MAX; byte++)
        g_string_append_c(writer->input, (char)(byte == '\n' ? ' ' : byte));
    g_string_append(writer->input, "\xc2\x85z\xe2\x80\xa8z\xe2\x80\xa9z\n");
    put(writer, "I", 1);
    for (int limit = 16; limit <= PAST_65536; limit *= limit < 4096 ? 2 : 16)
        for (int length = limit < 65536 ? limit - 2 : limit + 1; length <= limit + 1; length++) {
            g_string_append_c(writer->input, (char)random_between(&writer->random, 'A', 'Z'));
            repeat(writer->input, "z", length - 2);
            put_input(writer, 'y');
        }
    put_input(writer, '!');
    finish(writer, "input", "The rest of a line is dropped, whatever it holds and however long.");

    for (int line = 0; line < PAST_4096_BY_LITTLE; line++)
        put_input(writer,
                  0xe0 + (gunichar)line % 23); /* three bytes, to lie across a buffer's end */
    finish(writer, "input", "Over 4,096 lines are read.");
}

static void add_sources(Writer *writer) {
    static const char COMMANDS[] = "UDLRFBudlrfbMES*=XC0123456IP!+-pm()[]{}'";
    put(writer, "X*", 1);
    for (int byte = 0; byte <= INT8_MAX; byte++)
        if (byte == 0 || !strchr(COMMANDS, byte)) {
            g_string_append_c(g_string_append_c(writer->source, "RUF"[byte % 3]), (char)byte);
            put(writer, "'", 1);
        }
    finish(writer, "sources",
           "Every other ASCII character is skipped, and parts a turn from its '.");

    /* Each has a command for its low byte, or for the low seven bits of one of its bytes. */
    static const gunichar BLOCKS[] = {0x80, 0x100, 0x2000, 0xfee0, 0x10000};
    put(writer, "X*R", 1);
    for (size_t i = 0; i < G_N_ELEMENTS(BLOCKS); i++) {
        for (gunichar low = 0; low <= INT8_MAX; low++)
            g_string_append_unichar(writer->source, BLOCKS[i] + low);
        put(writer, "pp(\xd9\xa3U\xe2\x80\x99m)", 1);
    }
    finish(writer, "sources", "Characters of several bytes are skipped, however like a command.");

    /* A turn and its ' lie across each limit, and the loop is longer than them all. */
    static const int LIMITS[] = {64,   100,  128,  256,   512,   1000,  1024,
                                 2048, 4096, 8192, 10000, 16384, 32768, 65536};
    put(writer, "X*pp(m", 1);
    for (size_t i = 0; i < G_N_ELEMENTS(LIMITS); i++) {
        put(writer, LIMITS[i] == 16384 ? "\n" : ".", LIMITS[i] - 1 - (int)writer->source->len);
        put(writer, "R'U", 1);
    }
    put(writer, ")=P", 1);
    finish(writer, "sources", "Commands lie far apart in over 65,536 bytes.");
}

/* Every command but I and C, in a loop, while the cube's state seldom comes back. */
static void add_long_run(Writer *writer) {
    enum { ROUNDS = 66 };
    put_input(writer, ROUNDS);
    put(writer, "!X*(", 1);
    put(writer, "UD'LRF'Bud'lrfbME'S=P{[X*2R=}p+-m]X*FUm", 1);
    put(writer, "u'R'L'f'E=PU'B'M'S'b'l'r'D(d[)]4F=PX*RUE", 1);
    put(writer, ")", 1);
    finish(writer, "long-runs", "Commands of every kind run for over 4,096 steps.");
}

void generate_cube(Tier *tier, uint64_t seed) {
    g_autoptr(GString) source = g_string_new(NULL), input = g_string_new(NULL);
    Writer writer = {tier, {seed}, source, input};
    add_loops(&writer);
    add_walk(&writer, "[", "{", "]");
    add_walk(&writer, "]", "}", "[");
    add_cores(&writer);
    add_output(&writer);
    add_input(&writer);
    add_sources(&writer);
    add_long_run(&writer);
}
