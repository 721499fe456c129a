/* Random programs: small working scenes, dropped over floors and into each other, then marred. */
#include "rube2/rules/state.h"

enum { MOST_COLUMNS = 28, MOST_ROWS = 14 };

typedef struct {
    char cells[MOST_ROWS][MOST_COLUMNS];
    uint32_t width, height;
} Sketch;

static const char MORE_SYMBOLS[] = "=1279af    ";
static const char STRAYS[] = "BDEx#*\r\t\xe9";

/* ? is any crate, $ one of two crates, ~ any floor, % a winch, & a packer and ! any symbol. */
static const char *const SCENES[] = {
    "(??  |~~~~~",
    "  ?\?)|~~~~~",
    "(($$  |======",
    "( ? )|=====",
    " () |====",
    "???  |>>>>>",
    "  ?$$|<<<<<",
    "? ?|>~<",
    "(? /|====",
    "  /=|(/|==",
    "\\ ?)|====",
    "?  /|>>>=",
    ",    ,|  ( ?|======",
    " ,|! |>>=",
    "?|%| |~",
    " |%|?|~",
    "?|%| |%",
    "?&?|~ ~",
    "?&?|=!=",
    "? ?|: :| & |= =",
    "?|:| |>>>",
    " |.|?|=",
    " ?| K| ?| =",
    " ?|!K!| !",
    "?C?|~ ~",
    "4 ?|: :| C|===",
    "(??? |==N==",
    "?|N",
    "F?| N",
    "?|?|?| |!",
    "?|?|^",
    "!| |^",
    " ?|(|===",
    " ?| |F",
    "?&C|=",
    "A&?|  =",
    "F?C?| = =",
    " I |~~~",
    "(|??|===",
    "0C0|===",
};

static char draw_symbol(Random *random, char pattern) {
    switch (pattern) {
    case '?':
        return random_pick(random, CRATES);
    case '$':
        return random_pick(random, "1112");
    case '~':
        return random_pick(random, "======><N");
    case '%':
        return random_pick(random, "WMVA");
    case '&':
        return random_pick(random, "+-");
    case '!':
        if (random_percent(random, 15))
            return random_pick(random, STRAYS);
        if (random_percent(random, 30))
            return random_pick(random, MORE_SYMBOLS);
        return SYMBOL_TABLE[random_between(random, 0, COUNT_OF(SYMBOL_TABLE) - 1)].characters[0];
    default:
        return pattern;
    }
}

static void draw_floor(Random *random, Sketch *sketch) {
    uint32_t row = random_between(random, 1, sketch->height - 1);
    uint32_t first = random_between(random, 0, sketch->width - 1);
    uint32_t last = random_between(random, first, sketch->width - 1);
    memset(&sketch->cells[row][first], random_pick(random, "===><"), last - first + 1);
}

static void draw_scene(Random *random, Sketch *sketch) {
    const char *scene = SCENES[random_between(random, 0, COUNT_OF(SCENES) - 1)];
    uint32_t row = random_between(random, 0, sketch->height - 2);
    uint32_t left = random_between(random, 1, sketch->width - 4), column = left;
    for (; *scene; scene++) {
        if (*scene == '|') {
            row++;
            column = left;
        } else if (row < sketch->height && column < sketch->width) {
            sketch->cells[row][column++] = draw_symbol(random, *scene);
        }
    }
}

static void mar(Random *random, Sketch *sketch) {
    uint32_t row = random_between(random, 0, sketch->height - 1);
    uint32_t column = random_between(random, 0, sketch->width - 1);
    sketch->cells[row][column] = draw_symbol(random, random_pick(random, "!!?"));
}

/* Most moves off the edges are undefined, so most programs get a lid, a floor and walls. */
static void enclose(Random *random, Sketch *sketch) {
    if (memchr(sketch->cells, '^', sizeof sketch->cells))
        memset(sketch->cells[0], '=', sketch->width);
    memset(sketch->cells[sketch->height - 1], random_pick(random, "===><"), sketch->width);
    for (uint32_t row = 1; row < sketch->height; row++)
        sketch->cells[row][0] = sketch->cells[row][sketch->width - 1] = '=';
}

static void write_source(Random *random, const Sketch *sketch, rube_sample *sample) {
    const char *line_end = random_percent(random, 5) ? "\r\n" : "\n";
    char *end = sample->source;
    for (uint32_t row = 0; row < sketch->height; row++) {
        size_t length = sketch->width;
        while (length > 0 && sketch->cells[row][length - 1] == ' ')
            length--;
        memcpy(end, sketch->cells[row], length);
        end = stpcpy(end + length, line_end);
    }
    sample->source_size = (size_t)(end - sample->source) - random_percent(random, 8);
}

void rube2_generate(Random *random, rube_sample *sample) {
    Sketch sketch;
    memset(sketch.cells, ' ', sizeof sketch.cells);
    sketch.width = random_between(random, 7, MOST_COLUMNS);
    sketch.height = random_between(random, 5, MOST_ROWS);
    uint32_t scenes = 1 + sketch.width * sketch.height / random_between(random, 12, 40);
    for (uint32_t floors = random_between(random, 0, scenes / 2); floors > 0; floors--)
        draw_floor(random, &sketch);
    for (uint32_t i = 0; i < scenes; i++)
        draw_scene(random, &sketch);
    for (uint32_t marks = random_between(random, 0, 2 * scenes); marks > 0; marks--)
        mar(random, &sketch);
    if (random_percent(random, 88))
        enclose(random, &sketch);
    write_source(random, &sketch, sample);

    /* A tight playfield brings the last row and column into play, and may cut the source. */
    bool tight = random_percent(random, 12);
    sample->width = sketch.width + random_between(random, tight ? 0 : 3, tight ? 2 : 5) - tight;
    sample->height = sketch.height + random_between(random, tight ? 0 : 1, tight ? 2 : 5) - tight;
    sample->frames = random_between(random, 6, 24);
}
