/*
 * Random programs. A blank cube hides every mistake, so each starts by spreading some bits, and
 * its loops count down a core that their bodies leave alone.
 */
#include "cube/state.h"

#include <string.h>

enum { MOST_FRAMES = 200, DEEPEST_LOOP = 2 };

typedef struct {
    Random *random;
    rube_sample *sample;
} Writer;

static void put_letter(Writer *writer, char letter) {
    rube_sample *sample = writer->sample;
    if (sample->source_size + 1 < sizeof sample->source)
        sample->source[sample->source_size++] = letter;
}

static void put(Writer *writer, const char *text) {
    for (; *text; text++)
        put_letter(writer, *text);
}

static void put_some(Writer *writer, const char *letters, uint32_t fewest, uint32_t most) {
    for (uint32_t left = random_between(writer->random, fewest, most); left > 0; left--)
        put_letter(writer, random_pick(writer->random, letters));
}

static const char *pick(Random *random, const char *const *choices, size_t count) {
    return choices[random_between(random, 0, (uint32_t)count - 1)];
}

static void put_turns(Writer *writer) {
    for (uint32_t left = random_between(writer->random, 1, 4); left > 0; left--) {
        put_some(writer, FACE_LETTERS FACE_LETTERS "ufrlbdMESMES", 1, 1);
        if (random_percent(writer->random, 45))
            put(writer, "'");
    }
}

static void put_noise(Writer *writer) {
    static const char *const NOISE[] = {" ", "\n", "\r\n", "'", " '",
                                        "7", "9",  "x",    "c", "\xc3\xa9"};
    put(writer, pick(writer->random, NOISE, COUNT_OF(NOISE)));
}

/* Leaves the core as it is, and ends in the cube where it began. */
static void put_work(Writer *writer) {
    static const char *const VISITS[] = {"{[*", "}]*", "[X*", "]X*"};
    uint32_t choice = random_between(writer->random, 1, 100);
    if (choice <= 40) {
        put_turns(writer);
    } else if (choice <= 65) {
        if (random_percent(writer->random, 20))
            put_some(writer, "0123456", 1, 1);
        put_some(writer, "==*XX", 1, 2);
    } else if (choice <= 78) {
        put(writer, "=P");
    } else if (choice <= 86) {
        put(writer, random_percent(writer->random, 60) ? "I*" : "I");
    } else if (choice <= 94) {
        const char *errand = pick(writer->random, VISITS, COUNT_OF(VISITS));
        put(writer, errand);
        put_turns(writer);
        put(writer, strchr(errand, '[') ? "=}]" : "={[");
    } else {
        put_noise(writer);
    }
}

/* A loop inside another counts in the next cube's core. */
static void put_loop(Writer *writer, unsigned depth) {
    bool counts_down = random_percent(writer->random, 70);
    put_some(writer, counts_down ? "p" : "m", 0, 3);
    put(writer, "(");
    for (uint32_t left = random_between(writer->random, 0, 2); left > 0; left--)
        put_work(writer);
    if (depth < DEEPEST_LOOP && random_percent(writer->random, 25)) {
        put(writer, "{[*");
        put_loop(writer, depth + 1);
        put(writer, "]");
    }
    put(writer, counts_down ? "m)" : "p)");
}

/* What the original can still do in a cleared cube, which is then left for good. */
static void put_clearing(Writer *writer) {
    put(writer, "C");
    put_some(writer, "III!!+-+-mp=U", 0, 6);
    put(writer, random_percent(writer->random, 50) ? "{[X*" : "}]X*");
}

/* Loops come first, while every core is still 0. */
static void put_program(Writer *writer) {
    static const char *const OPENINGS[] = {"X*", "X*", "IX*", "I*", "X*LR'=X*", "IX*FR=X*"};
    Random *random = writer->random;
    if (random_percent(random, 8))
        put_noise(writer);
    put(writer, pick(random, OPENINGS, COUNT_OF(OPENINGS)));
    for (uint32_t left = random_between(random, 1, 4); left > 0; left--) {
        if (random_percent(random, 30))
            put_loop(writer, 1);
        else
            put_work(writer);
    }
    for (uint32_t left = random_between(random, 1, 7); left > 0; left--) {
        uint32_t choice = random_between(random, 1, 100);
        if (choice <= 55) {
            put_work(writer);
        } else if (choice <= 80) {
            put(writer, random_percent(random, 50) ? "=!" : "=");
            put_some(writer, "+++---mp!", 1, 4);
        } else if (choice <= 90) {
            put_some(writer, "[]{}", 1, 3);
        } else if (choice <= 96) {
            put_clearing(writer);
        } else {
            put_some(writer, "()", 1, 2);
        }
    }
}

static void write_input(Random *random, rube_sample *sample) {
    static const char *const ODD_LINES[] = {"\xc3\xa9", "\xe2\x82\xac", "\xf0\x9f\x8e\xb2",
                                            "42",       " x",           "\r"};
    enum { LONGEST_LINE = 5 };
    while (sample->input_size + LONGEST_LINE <= sizeof sample->input) {
        const char plain[] = {(char)random_between(random, '!', '~'), '\0'};
        const char *line =
            random_percent(random, 25) ? pick(random, ODD_LINES, COUNT_OF(ODD_LINES)) : plain;
        for (; *line; line++)
            sample->input[sample->input_size++] = (uint8_t)*line;
        sample->input[sample->input_size++] = '\n';
    }
}

void cube_generate(Random *random, rube_sample *sample) {
    Writer writer = {random, sample};
    put_program(&writer);
    if (random_percent(random, 80))
        put(&writer, "\n");
    if (memchr(sample->source, 'I', sample->source_size))
        write_input(random, sample);
    sample->frames = MOST_FRAMES;
}
