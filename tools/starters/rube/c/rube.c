/* The start of a RUBE interpreter. Comments name the rules as the specification does. */
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CRATES "0123456789abcdef"
#define DOZERS "()"
#define SUPPORTS CRATES DOZERS "/\\=><:;.,*OWMVA~"

enum { ROW = 80, ROWS = 50, CELLS = ROW * ROWS, EMPTY = ' ' };

typedef struct {
    char cells[CELLS];       /* row after row, so the cell below is ROW further on */
    int width, height;       /* of the area that runs */
    char printed[4 * CELLS]; /* by the last step */
    size_t printed_size;
} Playfield;

/* The cell that is being run. */
typedef struct {
    const Playfield *playfield;
    int address;
} Place;

/* The specification's [i,j]: what was i columns right of a cell and j rows below it. */
static char old(Place at, int i, int j) {
    int address = at.address + ROW * j + i;
    return (char)(address >= 0 && address < CELLS ? at.playfield->cells[address] : EMPTY);
}

static bool is_in(char symbol, const char *symbols) {
    return strchr(symbols, symbol) != NULL;
}

/* The rules are in order, and the last that applies wins. */
static char next_of_empty(Place at) {
    char cell = EMPTY;
    if (is_in(old(at, 0, -1), CRATES DOZERS)) /* crate-falls, dozer-falls */
        cell = old(at, 0, -1);
    if (old(at, -1, 0) == '(' && is_in(old(at, -1, 1), SUPPORTS)) /* drive-right */
        cell = '(';
    if (old(at, 1, 0) == ')' && is_in(old(at, 1, 1), SUPPORTS)) /* drive-left */
        cell = ')';
    return cell;
}

static char next_of_dozer(Place at) {
    char dozer = old(at, 0, 0), cell = dozer;
    int d = dozer == '(' ? 1 : -1;
    if (old(at, d, 0) == EMPTY || old(at, d, 0) == dozer) /* dozer-leaves-right and -left */
        cell = EMPTY;
    if (old(at, 0, 1) == EMPTY || old(at, 0, 1) == dozer) /* dozer-drops */
        cell = EMPTY;
    return cell;
}

static char next_of_crate(Place at) {
    char cell = old(at, 0, 0);           /* crate-rests */
    if (!is_in(old(at, 0, 1), SUPPORTS)) /* crate-drops */
        cell = EMPTY;
    return cell;
}

/* Rules read the old frame and write the new one. */
static void step(Playfield *playfield) {
    char next[CELLS];
    memcpy(next, playfield->cells, CELLS);
    playfield->printed_size = 0;
    for (int x = 0; x < playfield->width; x++)
        for (int y = 0; y < playfield->height && ROW * y + x < CELLS; y++) {
            Place at = {playfield, ROW * y + x};
            if (old(at, 0, 0) == EMPTY)
                next[at.address] = next_of_empty(at);
            else if (is_in(old(at, 0, 0), DOZERS))
                next[at.address] = next_of_dozer(at);
            else if (is_in(old(at, 0, 0), CRATES))
                next[at.address] = next_of_crate(at);
        }
    memcpy(playfield->cells, next, CELLS);
}

/* False if the program has too many rows. */
static bool load(Playfield *playfield, FILE *program) {
    memset(playfield->cells, EMPTY, CELLS);
    int x = 0, y = 0, width = 0;
    for (int byte = 0; byte != EOF && y < ROWS;) {
        byte = getc(program); /* The end of the file takes a cell. */
        if (byte != '\n') {
            playfield->cells[ROW * y + x++] = (char)(byte > 32 && byte < 128 ? byte : EMPTY);
            width = x > width ? x : width;
        }
        if (byte == '\n' || x == ROW)
            x = 0, y++;
    }
    playfield->width = width + 1;
    playfield->height = y + 1;
    playfield->printed_size = 0;
    return y < ROWS;
}

static void print_frame(const Playfield *playfield, unsigned long number) {
    printf("frame %lu\n", number);
    for (int y = 0; y < playfield->height; y++) {
        putchar('|');
        for (int x = 0; x < playfield->width && x < ROW; x++) {
            char cell = playfield->cells[ROW * y + x];
            putchar(cell == 127 ? ' ' : cell);
        }
        putchar('\n');
    }
    if (playfield->printed_size > 0) {
        fputs("out \"", stdout);
        for (size_t i = 0; i < playfield->printed_size; i++)
            printf("\\x%02x", (unsigned char)playfield->printed[i]);
        puts("\"");
    }
}

static _Noreturn void fail(const char *what, const char *why) {
    fprintf(stderr, "rube: %s: %s\n", what, why);
    exit(EXIT_FAILURE);
}

static void print_trace(const char *path, const char *frames) {
    if (frames[strspn(frames, "0123456789")] != '\0')
        fail(frames, "not a number of frames");
    Playfield playfield;
    FILE *program = fopen(path, "rb");
    if (!program)
        fail(path, strerror(errno));
    if (!load(&playfield, program))
        fail(path, "too many rows");
    fclose(program);
    print_frame(&playfield, 0);
    for (unsigned long frame = 1, last = strtoul(frames, NULL, 10); frame <= last; frame++) {
        step(&playfield);
        print_frame(&playfield, frame);
    }
}

static void answer_requests(void) {
    for (char request[16384]; fgets(request, sizeof request, stdin);) {
        const char *frames = strtok(request, "\t"), *path = strtok(NULL, "\t\n");
        if (!path)
            fail("--batch", "a request needs a number of frames, a tab and a path");
        print_trace(path, frames);
        puts("end");
        fflush(stdout);
    }
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "--batch") == 0)
        answer_requests();
    else if (argc == 5 && strcmp(argv[1], "--frames") == 0 && strcmp(argv[3], "--trace") == 0)
        print_trace(argv[4], argv[2]);
    else
        fail("usage", "rube --frames N --trace FILE, or rube --batch");
    return EXIT_SUCCESS;
}
