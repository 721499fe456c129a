/*
 * Random programs in which things meet. Each takes a few kinds of symbol, so that they turn up
 * next to one another, and scatters them among small working machines, upright or mirrored.
 */
#include "rube/state.h"

enum { MAX_COLUMNS = 81, MAX_ROWS = 28, PALETTE_SIZE = 24 };

/* '#' is any crate, '?' anything in the palette, '_' left alone. */
static const char *const MACHINES[] = {
    "(##_?\n====",   "(#?\n?=?",         "#___\n>>>?",    "_#_\n_K_\n_?_",    "_+_\n##_\n===",
    "_-_\n##_\n===", "___\n_W_\n?__\n=", "?__\n=M_\n___", "___\n#V_\n=",      "#A_\n=__",
    "#\n#\nO\nb\n=", "#\n#\nO\nc\n=",    "?\n:\n_",       "#\n;\n_",          "_\n.\n#\n=",
    "___\n(_/\n===", "__,\n(__\n===",    "(_*_\n====",    "(_)\n???",         "(#_#)\n=====",
    "~__\n??_",      "(##_F\n====",      "__C\n(#_\n===", "__#\n_W=\n#__\n=", "_#_\n(##_\n=O==",
};

/* Besides the symbols of the list: more of the commonest parts, and some text. */
static const char MORE_PARTS[] = "()====><", TEXT[] = "XZ`g@!";

typedef struct {
    Random *random;
    uint32_t width, height;
    char palette[PALETTE_SIZE + 1];
    char cells[MAX_ROWS][MAX_COLUMNS];
} Program;

static void choose_palette(Program *program) {
    char parts[COUNT_OF(SYMBOL_TABLE) + sizeof MORE_PARTS] = {0};
    char inert[COUNT_OF(SYMBOL_TABLE) + sizeof TEXT] = {0};
    char *parts_end = stpcpy(parts, MORE_PARTS), *inert_end = stpcpy(inert, TEXT);
    for (size_t i = 0; i < COUNT_OF(SYMBOL_TABLE); i++)
        if (SYMBOL_TABLE[i].inert)
            *inert_end++ = SYMBOL_TABLE[i].characters[0];
        else if (SYMBOL_TABLE[i].kind != RUBE_KIND_CRATE)
            *parts_end++ = SYMBOL_TABLE[i].characters[0];
    Random *random = program->random;
    uint32_t size = random_between(random, 4, PALETTE_SIZE);
    for (uint32_t i = 0; i < size; i++) {
        const char *kind = random_percent(random, 30) ? CRATES : parts;
        program->palette[i] = random_pick(random, random_percent(random, 5) ? inert : kind);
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
static void put(Program *program, int64_t row, int64_t column, char symbol) {
    int64_t index = row * program->width + column;
    if (index >= 0 && index < (int64_t)program->width * program->height)
        program->cells[index / program->width][index % program->width] = symbol;
}

static void stamp_machine(Program *program) {
    Random *random = program->random;
    const char *machine = MACHINES[random_between(random, 0, COUNT_OF(MACHINES) - 1)];
    bool is_mirrored = random_percent(random, 50);
    int64_t row = random_between(random, 0, program->height - 2), along = 0;
    int64_t column = random_between(random, 0, program->width - 1);
    if (program->width >= ORIGINAL_WIDTH - 2 && random_percent(random, 60))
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
            symbol = random_pick(random, program->palette);
        else if (is_mirrored)
            symbol = mirrored(symbol);
        if (symbol != '_')
            put(program, row, column + (is_mirrored ? -along : along), symbol);
    }
}

static void draw(Program *program) {
    Random *random = program->random;
    uint32_t density = random_between(random, 0, 65);
    for (uint32_t row = 0; row < program->height; row++) {
        bool is_floor = random_percent(random, 15);
        for (uint32_t column = 0; column < program->width; column++) {
            char *cell = &program->cells[row][column];
            *cell = ' ';
            if (is_floor && random_percent(random, 85))
                *cell = '=';
            else if (random_percent(random, density))
                *cell = random_pick(random, program->palette);
        }
    }
    uint32_t machines = random_between(random, 1, 2 + program->width * program->height / 24);
    for (; machines > 0; machines--)
        stamp_machine(program);
}

static void append(rube_sample *sample, const char *text, size_t size) {
    memcpy(sample->source + sample->source_size, text, size);
    sample->source_size += size;
}

static void save(const Program *program, rube_sample *sample) {
    Random *random = program->random;
    const char *line_end = random_percent(random, 6) ? "\r\n" : "\n";
    /* Full rows of 80 wrap by themselves, and then lie next to one another. */
    if (program->width == ORIGINAL_WIDTH && random_percent(random, 70))
        line_end = "";
    bool trims = *line_end && random_percent(random, 60);
    if (random_percent(random, 2))
        append(sample, "\xef\xbb\xbf", 3);
    for (uint32_t row = 0; row < program->height; row++) {
        size_t length = program->width;
        while (trims && length > 0 && program->cells[row][length - 1] == ' ')
            length--;
        append(sample, program->cells[row], length);
        if (row + 1 < program->height || random_percent(random, 80))
            append(sample, line_end, strlen(line_end));
    }
    while (random_percent(random, 10) && sample->source_size < sizeof sample->source)
        append(sample, "\n", 1);
    if (sample->source_size > 0 && random_percent(random, 4))
        sample->source[random_between(random, 0, (uint32_t)sample->source_size - 1)] =
            random_pick(random, "\t\r\x01\x7f\x80\xff");
}

void generate_rube_program(Random *random, rube_sample *sample) {
    Program program = {.random = random};
    bool is_wide = random_percent(random, 12);
    program.width = is_wide ? random_between(random, ORIGINAL_WIDTH - 2, MAX_COLUMNS)
                            : random_between(random, 3, 24);
    program.height = random_between(random, 3, random_percent(random, 3) ? MAX_ROWS : 10);
    choose_palette(&program);
    draw(&program);
    save(&program, sample);
    sample->frames = random_between(random, 4, 16);
}
