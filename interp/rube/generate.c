/*
 * Random programs in which things meet. Each takes a few kinds of symbol, so that they turn up
 * next to one another, and scatters them among small working machines, upright or mirrored.
 */
#include "rube/warehouse.h"

enum { MAX_COLUMNS = 81, MAX_ROWS = 28, PALETTE_SIZE = 24 };

/* '#' is any crate, '?' anything in the palette, '_' left alone. */
static const char *const MACHINES[] = {
    "(##_?\n====",   "(#?\n?=?",         "#___\n>>>?",    "_#_\n_K_\n_?_",    "_+_\n##_\n===",
    "_-_\n##_\n===", "___\n_W_\n?__\n=", "?__\n=M_\n___", "___\n#V_\n=",      "#A_\n=__",
    "#\n#\nO\nb\n=", "#\n#\nO\nc\n=",    "?\n:\n_",       "#\n;\n_",          "_\n.\n#\n=",
    "___\n(_/\n===", "__,\n(__\n===",    "(_*_\n====",    "(_)\n???",         "(#_#)\n=====",
    "~__\n??_",      "(##_F\n====",      "__C\n(#_\n===", "__#\n_W=\n#__\n=", "_#_\n(##_\n=O==",
};

static const char SYMBOLS[] = "()()=====/\\><><:;.,*OWMVA+-KFC~";
static const char STRANGERS[] = "DIT|kmwlHQuszXZ`g@!";
static const char CRATES[] = "0123456789abcdef";

typedef struct {
    Random *random;
    uint32_t width, height;
    char palette[PALETTE_SIZE + 1];
    char cells[MAX_ROWS][MAX_COLUMNS];
} Sketch;

static void choose_palette(Sketch *sketch) {
    Random *random = sketch->random;
    uint32_t size = random_between(random, 4, PALETTE_SIZE);
    for (uint32_t i = 0; i < size; i++) {
        const char *kind = random_percent(random, 30) ? CRATES : SYMBOLS;
        sketch->palette[i] = random_pick(random, random_percent(random, 5) ? STRANGERS : kind);
    }
}

static char mirrored(char symbol) {
    static const char PAIRS[] = "()/\\<>";
    const char *found = strchr(PAIRS, symbol);
    if (!found)
        return symbol;
    return PAIRS[(found - PAIRS) ^ 1];
}

/* A machine that runs off one side comes back in at the other, a row away, as addresses do. */
static void put(Sketch *sketch, int64_t row, int64_t column, char symbol) {
    int64_t index = row * sketch->width + column;
    if (index >= 0 && index < (int64_t)sketch->width * sketch->height)
        sketch->cells[index / sketch->width][index % sketch->width] = symbol;
}

static void stamp_machine(Sketch *sketch) {
    Random *random = sketch->random;
    const char *machine = MACHINES[random_between(random, 0, COUNT_OF(MACHINES) - 1)];
    bool is_mirrored = random_percent(random, 50);
    int64_t row = random_between(random, 0, sketch->height - 2), along = 0;
    int64_t column = random_between(random, 0, sketch->width - 1);
    if (sketch->width >= ORIGINAL_WIDTH - 2 && random_percent(random, 60))
        column = (int64_t)random_between(random, 0, 7) - 4;
    for (; *machine; machine++, along++) {
        char symbol = *machine;
        if (symbol == '\n') {
            row++;
            along = -1;
            continue;
        }
        if (symbol == '#')
            symbol = random_pick(random, CRATES);
        else if (symbol == '?' || random_percent(random, 4))
            symbol = random_pick(random, sketch->palette);
        else if (is_mirrored)
            symbol = mirrored(symbol);
        if (symbol != '_')
            put(sketch, row, column + (is_mirrored ? -along : along), symbol);
    }
}

static void draw(Sketch *sketch) {
    Random *random = sketch->random;
    uint32_t density = random_between(random, 0, 65);
    for (uint32_t row = 0; row < sketch->height; row++) {
        bool is_floor = random_percent(random, 15);
        for (uint32_t column = 0; column < sketch->width; column++) {
            char *cell = &sketch->cells[row][column];
            *cell = ' ';
            if (is_floor && random_percent(random, 85))
                *cell = '=';
            else if (random_percent(random, density))
                *cell = random_pick(random, sketch->palette);
        }
    }
    uint32_t machines = random_between(random, 1, 2 + sketch->width * sketch->height / 24);
    for (; machines > 0; machines--)
        stamp_machine(sketch);
}

static void append(rube_sample *sample, const char *text, size_t size) {
    memcpy(sample->source + sample->source_size, text, size);
    sample->source_size += size;
}

static void save(const Sketch *sketch, rube_sample *sample) {
    Random *random = sketch->random;
    const char *line_end = random_percent(random, 6) ? "\r\n" : "\n";
    /* Full rows of 80 wrap by themselves, and then lie next to one another. */
    if (sketch->width == ORIGINAL_WIDTH && random_percent(random, 70))
        line_end = "";
    bool trims = *line_end && random_percent(random, 60);
    if (random_percent(random, 2))
        append(sample, "\xef\xbb\xbf", 3);
    for (uint32_t row = 0; row < sketch->height; row++) {
        size_t length = sketch->width;
        while (trims && length > 0 && sketch->cells[row][length - 1] == ' ')
            length--;
        append(sample, sketch->cells[row], length);
        if (row + 1 < sketch->height || random_percent(random, 80))
            append(sample, line_end, strlen(line_end));
    }
    while (random_percent(random, 10) && sample->source_size < sizeof sample->source)
        append(sample, "\n", 1);
    if (sample->source_size > 0 && random_percent(random, 4))
        sample->source[random_between(random, 0, (uint32_t)sample->source_size - 1)] =
            random_pick(random, "\t\r\x01\x7f\x80\xff");
}

void warehouse_generate(Random *random, rube_sample *sample) {
    Sketch sketch = {.random = random};
    bool is_wide = random_percent(random, 12);
    sketch.width = is_wide ? random_between(random, ORIGINAL_WIDTH - 2, MAX_COLUMNS)
                           : random_between(random, 3, 24);
    sketch.height = random_between(random, 3, random_percent(random, 3) ? MAX_ROWS : 10);
    choose_palette(&sketch);
    draw(&sketch);
    save(&sketch, sample);
    sample->frames = random_between(random, 4, 16);
}
